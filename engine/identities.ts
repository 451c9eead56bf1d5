/** Gives the problems of one file their ids, which stay with them from one version to the next. */
import { addTo } from '../analysis/collections.js';
import { SourceFile } from '../analysis/syntax/source-file.js';
import { spanOf } from '../analysis/syntax/tree.js';
import type { EnabledRule, Problem } from './detect.js';
import { detectSafely } from './faults.js';
import { digestOf, fingerprintOf, kindOf } from './fingerprint.js';
import type { History } from './history.js';

export type Ids = ReadonlyMap<Problem, string>;

/** The ids of one version of the file, by the place and kind of their problems. */
interface Version {
  /** How many revisions led to it. */
  revisions: number;
  ids: Map<string, string[]>;
}

const offsetOf = ({ at, effect }: Problem): number => spanOf(effect ?? at).start;
const placeOf = (problem: Problem, offset = offsetOf(problem)): string =>
  `${offset} ${kindOf(problem)}`;

/** An id for each problem that has none in `ids`, unique in its file and not among `spent`. */
export function identify(
  problems: readonly Problem[],
  ids = new Map<Problem, string>(),
  spent: ReadonlySet<string> = new Set(),
): Ids {
  const taken = new Set(ids.values());
  const counts = new Map<string, number>();
  for (const problem of problems.filter((it) => !ids.has(it))) {
    const fingerprint = fingerprintOf(problem);
    let count = counts.get(fingerprint) ?? 0;
    let id: string;
    do id = digestOf(fingerprint, count++);
    while (taken.has(id) || spent.has(id));
    counts.set(fingerprint, count);
    taken.add(id);
    ids.set(problem, id);
  }
  return ids;
}

export class Identities {
  /** The ids of the file as it was before the run. Filled by the first call of `of`. */
  readonly original: string[] = [];
  #latest: Version | undefined;

  constructor(
    readonly history: History,
    readonly rules: readonly EnabledRule[],
  ) {}

  /** `problems` are all those of `file`, which is the current version. */
  of(file: SourceFile, problems: readonly Problem[]): Ids {
    const { history } = this;
    const original = history.changeTo(file.path)?.before;
    if (!this.#latest && original !== undefined) {
      const first = new SourceFile(file.path, original, file.settings);
      this.#remember(identify(detectSafely(first, this.rules, [])), 0);
    }
    const spent = history.answeredIn(file.path);
    const carried = new Map<Problem, string>();
    for (const problem of problems) {
      if (!this.#latest) break;
      const offset = history.traceBack(file.path, offsetOf(problem), this.#latest.revisions);
      const waiting = this.#latest.ids.get(placeOf(problem, offset)) ?? [];
      let id = waiting.shift();
      while (id !== undefined && spent.has(id)) id = waiting.shift();
      if (id !== undefined) carried.set(problem, id);
    }
    const ids = identify(problems, carried, spent);
    this.#remember(ids, history.revisionsOf(file.path).length);
    return ids;
  }

  #remember(ids: Ids, revisions: number): void {
    if (!this.#latest) for (const id of ids.values()) this.original.push(id);
    this.#latest = { revisions, ids: new Map() };
    for (const [problem, id] of ids) addTo(this.#latest.ids, placeOf(problem), id);
  }
}
