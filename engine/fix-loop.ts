/** Applies rewrites, parses again and looks again, until there is nothing left to apply. */
import type { Project } from '../analysis/project/project.js';
import { spanOf } from '../analysis/syntax/tree.js';
import { Batch } from './batch.js';
import type { Problem } from './detect.js';
import type { Draft } from './draft.js';
import { draft } from './draft.js';
import { detectSafely, FAILED, judgeSafely, transformFault } from './faults.js';
import { History, type Revision } from './history.js';
import type { Selection, Verdict } from './judge.js';
import { fixOf } from './judge.js';
import type { Applied } from './results.js';
import { isSafe, type Rewrite } from './transform.js';

export interface FixContext extends Selection {
  history: History;
  /** Which rewrites to make. */
  wants(rewrite: Rewrite): boolean;
  /** If set, each rewrite is put as a question, and those turned down are remembered here. */
  rejected?: Set<string>;
}

/** What the loop yields. The answer is whether to make the rewrite. */
export interface Question extends Applied {
  message: string;
  revisions: Revision[];
}

export interface Judged {
  problem: Problem;
  verdict: Verdict;
}

interface Mended {
  applied: Applied[];
  /** The problems of the final text. */
  remaining: Judged[];
  /** The rules and rewrites that failed. The others went ahead. */
  faults: Error[];
}

interface Candidate extends Judged {
  verdict: Extract<Verdict, Rewrite>;
}

/** Even one rewrite a pass, each leading to a few more, stays below this. */
const mostPassesFor = (problems: number): number => 20 + 4 * problems;

export const wantsGrade =
  (unsafe: boolean) =>
  (rewrite: Rewrite): boolean =>
    unsafe || isSafe(rewrite);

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
  *steps(): Generator<Question, Mended, boolean> {
    const { history, rules } = this.context;
    const start = history.log.length;
    try {
      for (let pass = 0, limit = Infinity; pass < limit; pass++) {
        const file = history.project.file(this.path);
        if (!file) throw new Error('The file could not be read.');
        const faults: Error[] = [];
        const problems = detectSafely(file, rules, faults);
        if (pass === 0) limit = mostPassesFor(problems.length);
        const remaining = yield* this.#pass(problems, faults);
        if (remaining) return { applied: this.#applied, remaining, faults };
      }
      const last = this.#applied.at(-1)?.transform;
      throw new Error(`The rewrites never settle, so none is made. The last was \`${last}\`.`);
    } catch (error) {
      history.rewind(start);
      throw error;
    }
  }

  /** Returns the verdicts if there was nothing to apply. */
  *#pass(problems: Problem[], faults: Error[]): Generator<Question, Judged[] | undefined, boolean> {
    const { history, wants, rejected } = this.context;
    const batch = new Batch();
    const chosen: Candidate[] = [];
    const judged: Judged[] = [];
    for (const problem of problems) {
      if (batch.isLikelyToWait(problem)) continue;
      let verdict = judgeSafely(problem, this.context, history.project, faults);
      if (verdict.kind === 'rewrite' && wants(verdict)) {
        const candidate = { problem, verdict };
        const key = this.#keyOf(candidate);
        if (this.#broken.has(key)) {
          faults.push(transformFault(verdict.transform, problem, this.#broken.get(key)));
          verdict = FAILED;
        } else if (!rejected) {
          if (batch.admit(problem, verdict)) chosen.push(candidate);
        } else if (!rejected.has(key)) {
          const drafts = this.#draft([candidate]);
          if (!drafts) return undefined;
          const revisions = drafts.map(({ revision }) => revision);
          if (yield { ...this.#describe(candidate), message: problem.message, revisions }) {
            this.#commit([candidate], drafts);
            return undefined;
          }
          rejected.add(key);
        }
      }
      judged.push({ problem, verdict });
    }
    if (chosen.length === 0) return judged;
    this.#applyMost(chosen);
    return undefined;
  }

  /** Halves the batch until it parses. What is left out comes up again in the next pass. */
  #applyMost(chosen: Candidate[]): void {
    for (let count = chosen.length; count > 0; count >>= 1) {
      const part = chosen.slice(0, count);
      const drafts = this.#draft(part);
      if (drafts) return this.#commit(part, drafts);
    }
  }

  /** A rewrite that fails on its own is not tried again. */
  #draft(candidates: Candidate[]): Draft[] | undefined {
    try {
      return draft(candidates.map(({ verdict }) => verdict));
    } catch (error) {
      const [only, second] = candidates;
      if (only && !second) this.#broken.set(this.#keyOf(only), error);
      return undefined;
    }
  }

  #commit(candidates: Candidate[], drafts: Draft[]): void {
    for (const candidate of candidates) this.#applied.push(this.#describe(candidate));
    for (const { revision, file } of drafts) this.context.history.record(revision, file);
  }

  #originOf({ file, at }: Problem): { offset: number; line: number } {
    return this.context.history.originOf(file, spanOf(at).start);
  }

  /** Stays the same from pass to pass, while the code around the problem moves. */
  #keyOf({ problem, verdict }: Candidate): string {
    const { offset } = this.#originOf(problem);
    return `${this.path} ${offset} ${problem.rule.name} ${verdict.transform}`;
  }

  #describe({ problem, verdict }: Candidate): Applied {
    const { line } = this.#originOf(problem);
    return { file: this.path, line, rule: problem.rule.name, ...fixOf(verdict) };
  }
}

/** The result of some steps, with nobody to ask. */
export function runToEnd<Result>(steps: Generator<Question, Result, boolean>): Result {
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
