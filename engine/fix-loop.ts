/** Applies rewrites, parses again and looks again, until there is nothing left to apply. */
import type { Project } from '../analysis/project/project.js';
import type { RiskCode } from '../analysis/risks.js';
import { spanOf } from '../analysis/syntax/tree.js';
import { splicesWithImports } from '../edits/imports.js';
import { answerOf, repeat, type Answer } from './answers.js';
import { Batch } from './batch.js';
import type { Problem } from './detect.js';
import { draft, type Draft } from './draft.js';
import { detectSafely, FAILED, judgeSafely, transformFault } from './faults.js';
import { History, type Revision } from './history.js';
import { Identities, type Ids } from './identities.js';
import { fixOf, type Candidate, type Selection, type Verdict } from './judge.js';
import type { Applied } from './results.js';
import { SUPPRESSING, suppressing } from './suppress.js';
import type { Rewrite } from './transform.js';

export interface FixContext extends Selection {
  history: History;
  /** Which rewrites to make. */
  wants(rewrite: Rewrite): boolean;
  /** If set, the findings with other ids are neither rewritten nor reported. */
  covers?(id: string): boolean;
  /** If set, it takes the place of `wants`: each finding gets the answer that it had before. */
  replay?(id: string): Answer | undefined;
  /** If set, each rewrite is put as a question, and those turned down are remembered here. */
  rejected?: Set<string>;
  /** Note on each revision the splices of each of its rewrites. */
  keepsSplices?: boolean;
}

export interface Option extends Applied {
  revisions: Revision[];
}

/** What the loop yields. */
export interface Question extends Option {
  message: string;
  alternatives: Option[];
}

/** Make the rewrite or not, make the alternative with this index, or suppress the finding. */
export type Reply = boolean | { alternative: number } | { reason: string };

export interface Judged {
  problem: Problem;
  verdict: Verdict;
}

export interface Identified extends Judged {
  id: string;
}

interface Mended {
  applied: Applied[];
  /** The problems of the final text. */
  remaining: Identified[];
  /** The rules and rewrites that failed. The others went ahead. */
  faults: Error[];
  /** The ids of the findings that the file had before the run, if `covers` is set. */
  ids: string[];
}

interface Chosen extends Identified {
  candidate: Candidate;
}

/** Even one rewrite a pass, each leading to a few more, stays below this. */
const mostPassesFor = (problems: number): number => 20 + 4 * problems;

/** The safe rewrites, and those whose every risk is accepted. */
export const wantsGrade =
  (unsafe: boolean, accepted: readonly RiskCode[] = []) =>
  ({ risks }: Rewrite): boolean =>
    unsafe || risks.every(({ code }) => accepted.includes(code));

/** The work on one file, and on any other that its rewrites reach. Nothing is written. */
export class FixLoop {
  readonly #applied: Applied[] = [];
  /** The problems whose rewrite came out wrong, by `#keyOf`, with what went wrong. */
  readonly #broken = new Map<string, unknown>();

  constructor(
    readonly path: string,
    readonly context: FixContext,
  ) {}

  /** Throws, with every rewrite taken back, if the file doesn't parse or never settles. */
  *steps(): Generator<Question, Mended, Reply> {
    const { history, rules, covers } = this.context;
    const identities = new Identities(history, rules);
    const start = history.log.length;
    try {
      for (let pass = 0, limit = Infinity; pass < limit; pass++) {
        const file = history.project.file(this.path);
        if (!file) throw new Error('The file could not be read.');
        const faults: Error[] = [];
        const problems = detectSafely(file, rules, faults);
        if (pass === 0) limit = mostPassesFor(problems.length);
        const ids: Ids = problems.length > 0 || covers ? identities.of(file, problems) : new Map();
        const remaining = yield* this.#pass(problems, ids, faults);
        if (!remaining) continue;
        return {
          applied: this.#applied,
          remaining,
          faults,
          ids: covers ? identities.original : [],
        };
      }
      const last = this.#applied.at(-1)?.transform;
      throw new Error(`The rewrites never settle, so none is made. The last was \`${last}\`.`);
    } catch (error) {
      history.rewind(start);
      throw error;
    }
  }

  /** Returns the verdicts if there was nothing to apply. */
  *#pass(
    problems: Problem[],
    ids: Ids,
    faults: Error[],
  ): Generator<Question, Identified[] | undefined, Reply> {
    const { history, covers, rejected } = this.context;
    const batch = new Batch();
    const admitted: Chosen[] = [];
    const remaining: Identified[] = [];
    for (const problem of problems) {
      const id = ids.get(problem) as string;
      if (covers?.(id) === false || batch.isLikelyToWait(problem)) continue;
      const verdict = judgeSafely(problem, this.context, history.project, faults);
      const judged = { id, problem, verdict };
      const candidate = this.#candidateFor(judged);
      if (candidate) {
        const chosen = { ...judged, candidate };
        const key = this.#keyOf(chosen);
        if (this.#broken.has(key)) {
          faults.push(transformFault(candidate.transform, problem, this.#broken.get(key)));
          judged.verdict = FAILED;
        } else if (!rejected) {
          if (batch.admit(problem, candidate)) admitted.push(chosen);
        } else if (!rejected.has(key)) {
          if (yield* this.#ask(chosen)) return undefined;
          rejected.add(key);
        }
      }
      remaining.push(judged);
    }
    if (admitted.length === 0) return remaining;
    this.#applyMost(admitted);
    return undefined;
  }

  #candidateFor({ id, problem, verdict }: Identified): Candidate | undefined {
    const { wants, replay } = this.context;
    if (!replay) return verdict.kind === 'rewrite' && wants(verdict) ? verdict : undefined;
    const answer = replay(id);
    return answer && repeat(answer, problem, verdict);
  }

  /** Returns false if the rewrite is turned down, and the file is as it was. */
  *#ask(chosen: Chosen): Generator<Question, boolean, Reply> {
    const { problem, verdict } = chosen;
    const drafted = (candidate: Candidate): { chosen: Chosen; drafts: Draft[] }[] => {
      const option = { ...chosen, candidate };
      const drafts = this.#draft([option]);
      return drafts ? [{ chosen: option, drafts }] : [];
    };
    const [first] = drafted(chosen.candidate);
    if (!first) return true;
    const others = verdict.alternatives.filter(this.context.wants).flatMap(drafted);
    const shown = (it: typeof first): Option => ({
      ...this.#describe(it.chosen),
      revisions: it.drafts.map(({ revision }) => revision),
    });

    const reply = yield {
      ...shown(first),
      message: problem.message,
      alternatives: others.map(shown),
    };
    let taken = reply ? first : undefined;
    if (typeof reply === 'object') {
      taken =
        'reason' in reply
          ? drafted(suppressing(problem, reply.reason))[0]
          : others[reply.alternative];
    }
    if (taken) this.#record([taken.chosen], taken.drafts);
    return taken !== undefined;
  }

  /** Halves the batch until it parses. What is left out comes up again in the next pass. */
  #applyMost(admitted: Chosen[]): void {
    for (let count = admitted.length; count > 0; count >>= 1) {
      const part = admitted.slice(0, count);
      const drafts = this.#draft(part);
      if (drafts) return this.#record(part, drafts);
    }
  }

  /** A rewrite that fails on its own is not tried again. */
  #draft(part: Chosen[]): Draft[] | undefined {
    try {
      return draft(part.map(({ candidate }) => candidate));
    } catch (error) {
      const [only, second] = part;
      if (only && !second) this.#broken.set(this.#keyOf(only), error);
      return undefined;
    }
  }

  #record(part: Chosen[], drafts: Draft[]): void {
    const { history, keepsSplices } = this.context;
    const revisions = new Map(drafts.map(({ revision }) => [revision.path, revision]));
    for (const chosen of part) {
      const { id, problem, candidate } = chosen;
      if (candidate.transform !== SUPPRESSING) this.#applied.push(this.#describe(chosen));
      const answer = answerOf(problem, id, candidate);
      for (const patch of candidate.files) {
        const revision = revisions.get(patch.file.path);
        const splices = keepsSplices ? splicesWithImports(patch) : undefined;
        if (revision) (revision.answers ??= []).push({ answer, splices });
      }
    }
    for (const { revision, file } of drafts) history.record(revision, file);
  }

  #keyOf({ id, candidate }: Chosen): string {
    return `${this.path} ${id} ${candidate.transform}`;
  }

  #describe({ id, problem, candidate }: Chosen): Applied {
    const { history } = this.context;
    const { line } = history.originOf(problem.file, spanOf(problem.at).start);
    const fix = fixOf(candidate, (file, offset) => history.originOf(file, offset).line);
    return { id, file: this.path, line, rule: problem.rule.name, ...fix };
  }
}

/** The result of some steps, with nobody to ask. */
export function runToEnd<Result>(steps: Generator<Question, Result, Reply>): Result {
  for (;;) {
    const step = steps.next(true);
    if (step.done) return step.value;
  }
}

/** Fixes one file in `project`, for callers that want the first fault thrown at them. */
export function fixFile(
  path: string,
  { unsafe, ...selection }: Selection & { unsafe: boolean },
  project: Project,
): Applied[] {
  const context = { ...selection, history: new History(project), wants: wantsGrade(unsafe) };
  const { applied, faults } = runToEnd(new FixLoop(path, context).steps());
  if (faults[0]) throw faults[0];
  return applied;
}
