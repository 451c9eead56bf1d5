/** One thread's work on the files of a run. Nothing is written here. */
import { quoteAll } from '../analysis/phrases.js';
import type { ProjectHost } from '../analysis/project/host.js';
import { Project } from '../analysis/project/project.js';
import { SourceFile } from '../analysis/syntax/source-file.js';
import { splicesWithImports } from '../edits/imports.js';
import { sortSplices, type Splice } from '../edits/splice.js';
import { type Problem } from '../engine/detect.js';
import { messageOf } from '../engine/faults.js';
import {
  FixLoop,
  runToEnd,
  wantsGrade,
  type FixContext,
  type Question,
} from '../engine/fix-loop.js';
import { History, type Revision } from '../engine/history.js';
import type { Verdict } from '../engine/judge.js';
import { toFinding } from '../engine/judge.js';
import type { Applied, Finding } from '../engine/results.js';
import { transformsOf } from '../transforms/index.js';
import { Texts } from './files/texts.js';
import type { Decision, RangeEdit } from './options.js';
import { selectionOf, type Plan } from './plan.js';
import { createHost } from './project/host.js';

/** What came of one file. Paths are real paths. Plain data, so that it can cross threads. */
export interface Visit {
  applied: Applied[];
  revisions: Revision[];
  /** What is left, each with its rewrite if the plan wants edits. */
  findings: { finding: Finding; edits: RangeEdit[] }[];
  /** The text to which the findings refer, if there are any. */
  text?: string;
  errors: string[];
  /** The files on which all this rests. */
  consulted: string[];
}

export const failedVisit = (message: string): Visit => ({
  applied: [],
  revisions: [],
  findings: [],
  errors: [message],
  consulted: [],
});

/**
 * A file that no rule's text test matches need not be parsed. In a small run it is parsed all
 * the same, since that costs little and tells the user of a syntax error.
 */
const PARSE_ALL = { mostFiles: 100, mostCharacters: 200_000 };

function editsOf(verdict: Verdict): RangeEdit[] {
  if (verdict.kind !== 'rewrite') return [];
  return verdict.files.flatMap((patch) =>
    sortSplices(splicesWithImports(patch)).map((splice) => toRangeEdit(patch.file, splice)),
  );
}

function toRangeEdit(file: SourceFile, { start, end, text }: Splice): RangeEdit {
  const { line: endLine, column: endColumn } = file.positionAt(end);
  return { file: file.path, ...file.positionAt(start), endLine, endColumn, text };
}

/** A rule's bare advice would suggest that no rewrite is known, when none was tried. */
function withOmissions(verdict: Verdict, { rule }: Problem, plan: Plan): Verdict {
  if (verdict.kind !== 'declined' || verdict.reason !== rule.advice) return verdict;
  const omitted = transformsOf(rule).filter((name) => !plan.transforms.includes(name));
  if (omitted.length === 0) return verdict;
  return { ...verdict, reason: `This run leaves out ${quoteAll(omitted)}. ${rule.advice}` };
}

function stackOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const stack = error.stack ?? error.message;
  return error.cause === undefined ? stack : `${stack}\nCaused by ${stackOf(error.cause)}`;
}

export class Visitor {
  readonly history: History;
  readonly #context: FixContext;
  readonly #texts = new Texts();
  readonly #rejected = new Set<string>();
  #hasStopped = false;

  /** Without a `host`, the files are those on disk. */
  constructor(
    readonly plan: Plan,
    host?: ProjectHost,
  ) {
    this.history = new History(new Project(host ?? this.#hostOnDisk(), plan.settings));
    const isOfGrade = wantsGrade(plan.applies === 'unsafe');
    this.#context = {
      ...selectionOf(plan),
      history: this.history,
      wants: (rewrite) => plan.applies !== 'nothing' && !this.#hasStopped && isOfGrade(rewrite),
    };
  }

  #hostOnDisk(): ProjectHost {
    const writable = new Set(this.plan.paths);
    return createHost({
      read: this.#texts.read,
      isWritable: (path) => writable.has(path),
      defaultRoot: this.plan.cwd,
    });
  }

  /** Checks or fixes a file. The rewrites stay in `history`, for the next file to see. */
  visit(path: string): Visit {
    return runToEnd(this.#steps(path, this.#context));
  }

  /** Like `visit`, with a question before each rewrite. */
  async review(path: string, ask: (question: Question) => Promise<Decision>): Promise<Visit> {
    const steps = this.#steps(path, { ...this.#context, rejected: this.#rejected });
    let step = steps.next(true);
    while (!step.done) {
      const answer = await ask(step.value);
      this.#hasStopped = answer === 'stop';
      step = steps.next(answer === 'accept');
    }
    return step.value;
  }

  /** Throws if the file can't be had. Apart from `#steps`, which would keep the first tree alive. */
  #open(path: string): void {
    const file = this.history.project.file(path);
    if (!file) throw this.#texts.failureOf(path);
    if (
      this.plan.paths.length <= PARSE_ALL.mostFiles &&
      file.text.length <= PARSE_ALL.mostCharacters
    ) {
      file.parse();
    }
  }

  *#steps(path: string, context: FixContext): Generator<Question, Visit, boolean> {
    const { project, log } = this.history;
    const { wantsEdits, debug } = this.plan;
    const describe = debug ? stackOf : messageOf;
    const start = log.length;
    let visit: Visit;
    try {
      this.#open(path);
      const { applied, remaining, faults } = yield* new FixLoop(path, context).steps();
      visit = {
        applied,
        revisions: log.slice(start),
        findings: remaining.map(({ problem, verdict }) => ({
          finding: toFinding(problem, withOmissions(verdict, problem, this.plan)),
          edits: wantsEdits ? editsOf(verdict) : [],
        })),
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
