/** Tries many random cases, counts how they end, and shrinks those that fail. */
import type { Applied } from '../../../engine/results.js';
import { Choices } from './choices.js';
import { faultsInTexts, trial, type Trial } from './trial.js';
import { writeCase, type GeneratedCase } from './write-case.js';

export const MOST_DISCARDED = 0.1;
/** One rewritten case in this many also gets the slower checks. */
const TEXT_SAMPLE = 10;
const TEXT_BATCH = 50;

export interface Attempt {
  name: string;
  choices: Choices;
  generated: GeneratedCase;
  result: Trial;
  /** The fault was found by the slower checks. */
  isInText?: boolean;
}

export interface Tally {
  size: number;
  /** Cases by their best rewrite. */
  grades: Record<'safe' | 'unsafe' | 'none', number>;
  /** Cases by the transforms that rewrote them. */
  transforms: Record<string, { safe: number; unsafe: number }>;
  discarded: { name: string; reason: string }[];
  failures: Attempt[];
}

/** Of the cases that were replayed, since no other could be discarded. */
export const discardedShare = ({ discarded, size, grades }: Tally): number =>
  discarded.length / Math.max(1, size - grades.none);

function count(tally: Tally, { name, result }: Attempt): void {
  const { safe, fixed, discarded } = result;
  tally.size++;
  if (discarded) return void tally.discarded.push({ name, reason: discarded });
  if (safe.length > 0) tally.grades.safe++;
  else tally.grades[fixed.applied.length > 0 ? 'unsafe' : 'none']++;
  const add = (rewrites: Applied[], grade: 'safe' | 'unsafe'): void => {
    for (const it of new Set(rewrites.map(({ transform }) => transform))) {
      (tally.transforms[it] ??= { safe: 0, unsafe: 0 })[grade]++;
    }
  };
  add(safe, 'safe');
  add(
    fixed.applied.filter((it) => it.safety === 'unsafe'),
    'unsafe',
  );
}

const failingInText = (attempts: readonly Attempt[]): Attempt[] =>
  faultsInTexts(attempts.map((it) => it.result)).flatMap((fault, index) => {
    const attempt = attempts[index] as Attempt;
    return fault ? { ...attempt, result: { ...attempt.result, fault }, isInText: true } : [];
  });

interface Narrowing {
  /** Only cases that have this entry of the grammar. */
  kind?: string;
  /** The number of the first case. */
  from?: number;
}

export async function search(
  seed: string,
  size: number,
  { kind, from = 0 }: Narrowing = {},
): Promise<Tally> {
  const grades = { safe: 0, unsafe: 0, none: 0 };
  const tally: Tally = { size: 0, grades, transforms: {}, discarded: [], failures: [] };
  const sample: Attempt[] = [];
  for (let index = from; tally.size < size; index++) {
    const name = `case-${index}`;
    const choices = new Choices(`${seed} ${index}`);
    const generated = writeCase(choices);
    if (kind && !choices.kinds.has(kind)) {
      if (tally.size === 0 && index > from + 5000) {
        throw new Error(`No case is of the kind '${kind}'.`);
      }
      continue;
    }
    const attempt = { name, choices, generated, result: await trial(generated, name) };
    const { fault, discarded, fixed } = attempt.result;
    count(tally, attempt);
    if (fault) tally.failures.push(attempt);
    else if (!discarded && fixed.applied.length > 0 && index % TEXT_SAMPLE === 0) {
      sample.push(attempt);
    }
    if (sample.length === TEXT_BATCH || tally.size === size) {
      tally.failures.push(...failingInText(sample.splice(0)));
    }
  }
  return tally;
}

/** Makes one decision after another the plainest way, as long as the case still fails. */
export async function shrink(failure: Attempt): Promise<Attempt> {
  let best = failure;
  const textOf = (generated: GeneratedCase): string => JSON.stringify(generated);
  const tried = new Set([textOf(failure.generated)]);
  for (let last; last !== best;) {
    last = best;
    for (const decision of last.choices.made) {
      if (!best.choices.made.has(decision)) continue;
      const choices = best.choices.without(decision);
      const generated = writeCase(choices);
      if (tried.has(textOf(generated))) continue;
      tried.add(textOf(generated));
      const attempt = {
        name: best.name,
        choices,
        generated,
        result: await trial(generated, best.name),
      };
      if (failure.isInText) best = failingInText([attempt])[0] ?? best;
      else if (attempt.result.fault) best = attempt;
    }
  }
  return best;
}
