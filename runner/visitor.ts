/** One thread's work on the files of a run. Nothing is written here. */
import { remembered } from '../analysis/collections.js';
import { quoteAll } from '../analysis/phrases.js';
import type { ProjectHost } from '../analysis/project/host.js';
import { Project } from '../analysis/project/project.js';
import type { Settings } from '../analysis/settings.js';
import { SourceFile } from '../analysis/syntax/source-file.js';
import { splicesWithImports } from '../edits/imports.js';
import { sortSplices, type Splice } from '../edits/splice.js';
import { keyOf, type Answer } from '../engine/answers.js';
import { messageOf } from '../engine/faults.js';
import {
  FixLoop,
  runToEnd,
  wantsGrade,
  type FixContext,
  type Identified,
  type Question,
  type Reply,
} from '../engine/fix-loop.js';
import { History, type Revision } from '../engine/history.js';
import { toFinding, type Selection, type Verdict } from '../engine/judge.js';
import type { Applied, Finding } from '../engine/results.js';
import { transformsOf } from '../transforms/index.js';
import { Texts } from './files/texts.js';
import { longIdsFrom, shortened, type LongId } from './ids.js';
import type { Decision, RangeEdit } from './options.js';
import { choiceFor, selectionOf, type Choice, type Plan } from './plan.js';
import { createHost } from './project/host.js';

interface Edit {
  splice: Splice;
  range: RangeEdit;
}

/** What came of one file, with real paths and the ids within the file. Plain data, so that it can cross threads. */
export interface Visit {
  applied: Applied[];
  revisions: Revision[];
  /** What is left, each with its rewrite if the plan wants edits. */
  findings: { finding: Finding; edits: Edit[] }[];
  /** The text to which the findings refer, if there are any. */
  text?: string;
  /** The ids of all the findings that it had, if the plan names only some. */
  ids: string[];
  errors: string[];
  /** The files on which all this rests. */
  consulted: string[];
}

export const failedVisit = (message: string): Visit => ({
  applied: [],
  revisions: [],
  findings: [],
  ids: [],
  errors: [message],
  consulted: [],
});

/**
 * A file that no rule's text test matches need not be parsed. In a small run it is parsed all
 * the same, since that costs little and tells the user of a syntax error.
 */
const PARSE_ALL = { mostFiles: 100, mostCharacters: 200_000 };

export const isSmallRun = (plan: Plan): boolean => plan.paths.length <= PARSE_ALL.mostFiles;

function editsOf(verdict: Verdict): Edit[] {
  if (verdict.kind !== 'rewrite') return [];
  return verdict.files.flatMap((patch) =>
    sortSplices(splicesWithImports(patch)).map((splice) => ({
      splice,
      range: toRangeEdit(patch.file, splice),
    })),
  );
}

function toRangeEdit(file: SourceFile, { start, end, text }: Splice): RangeEdit {
  const { line: endLine, column: endColumn } = file.positionAt(end);
  return { file: file.path, ...file.positionAt(start), endLine, endColumn, text };
}

/** A rule's bare advice would suggest that no rewrite is known, when none was tried. */
function findingOf({ id, problem, verdict }: Identified, { transforms }: Choice): Finding {
  const finding = toFinding(problem, verdict, id);
  const { rule } = problem;
  const skipped = transformsOf(rule).filter((name) => !transforms.includes(name));
  if (finding.declined?.reason !== rule.advice || skipped.length === 0) return finding;
  const reason = `This run leaves out ${quoteAll(skipped)}. ${rule.advice}`;
  return { ...finding, declined: { reason }, skipped };
}

function stackOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const stack = error.stack ?? error.message;
  return error.cause === undefined ? stack : `${stack}\nCaused by ${stackOf(error.cause)}`;
}

const replyTo = (decision: Decision): Reply =>
  typeof decision === 'string' ? decision === 'accept' : decision;

export class Visitor {
  readonly history: History;
  readonly #texts: Texts;
  readonly #selections = new Map<Choice, Selection>();
  readonly #only: ReadonlySet<string> | undefined;
  readonly #answers: ReadonlyMap<string, Answer> | undefined;
  readonly #rejected = new Set<string>();
  #hasStopped = false;

  /** Without a `host`, the files are those on disk. */
  constructor(
    readonly plan: Plan,
    host?: ProjectHost,
    readonly longIdOf: LongId = longIdsFrom(plan.cwd ?? process.cwd()),
  ) {
    this.#texts = new Texts(plan.replay?.originals);
    this.#only = plan.only && new Set(plan.only);
    this.#answers = plan.replay && new Map(plan.replay.answers.map((it) => [keyOf(it), it]));
    const settingsOf = (path: string): Settings => choiceFor(plan, path).settings;
    this.history = new History(new Project(host ?? this.#hostOnDisk(), settingsOf));
  }

  #hostOnDisk(): ProjectHost {
    const writable = new Set(this.plan.replay?.writable ?? this.plan.paths);
    return createHost({
      read: this.#texts.read,
      isWritable: (path) => writable.has(path),
      defaultRoot: this.plan.cwd,
    });
  }

  /** Checks or fixes a file. The rewrites stay in `history`, for the next file to see. */
  visit(path: string): Visit {
    const context = this.#contextFor(path);
    const answers = this.#answers;
    if (answers) {
      context.replay = (id) => answers.get(keyOf({ path, id }));
      context.covers = (id) => answers.has(keyOf({ path, id }));
    }
    return runToEnd(this.#steps(path, context));
  }

  /** Checks a file as it now is, whatever the plan would apply. */
  check(path: string): Visit {
    return runToEnd(this.#steps(path, { ...this.#contextFor(path), wants: () => false }));
  }

  /** Like `visit`, with a question before each rewrite. */
  async review(path: string, ask: (question: Question) => Promise<Decision>): Promise<Visit> {
    const steps = this.#steps(path, { ...this.#contextFor(path), rejected: this.#rejected });
    let step = steps.next(true);
    while (!step.done) {
      const decision = await ask(step.value);
      this.#hasStopped = decision === 'stop';
      step = steps.next(replyTo(decision));
    }
    return step.value;
  }

  #contextFor(path: string): FixContext {
    const { applies, wantsEdits } = this.plan;
    const choice = choiceFor(this.plan, path);
    const isOfGrade = wantsGrade(applies === 'unsafe', choice.accept);
    const only = this.#only;
    const isAmong = (ids: ReadonlySet<string>, longId: string): boolean =>
      ids.has(shortened(longId)) || ids.has(longId);
    return {
      ...remembered(this.#selections, choice, () => selectionOf(choice)),
      history: this.history,
      keepsSplices: wantsEdits,
      wants: (rewrite) => applies !== 'nothing' && !this.#hasStopped && isOfGrade(rewrite),
      covers: only && ((id) => isAmong(only, this.longIdOf(path, id))),
    };
  }

  /** Throws if the file can't be had. Apart from `#steps`, which would keep the first tree alive. */
  #open(path: string): void {
    const file = this.history.project.file(path);
    if (!file) throw this.#texts.failureOf(path);
    if (isSmallRun(this.plan) && file.text.length <= PARSE_ALL.mostCharacters) {
      file.parse();
    }
  }

  *#steps(path: string, context: FixContext): Generator<Question, Visit, Reply> {
    const { project, log } = this.history;
    const { wantsEdits, debug } = this.plan;
    const describe = debug ? stackOf : messageOf;
    const start = log.length;
    let visit: Visit;
    try {
      this.#open(path);
      const { applied, remaining, faults, ids } = yield* new FixLoop(path, context).steps();
      visit = {
        applied,
        revisions: log.slice(start),
        findings: remaining.map((judged) => ({
          finding: findingOf(judged, choiceFor(this.plan, path)),
          edits: wantsEdits ? editsOf(judged.verdict) : [],
        })),
        ids,
        text: remaining[0]?.problem.file.text,
        errors: faults.map(describe),
        consulted: [],
      };
    } catch (error) {
      this.history.rewind(start);
      visit = failedVisit(describe(error));
    }
    return { ...visit, consulted: [...project.release(path)] };
  }
}
