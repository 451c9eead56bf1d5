/** Builds the result up in stages that each pass `--verify`: one, or one for each transform. */
import { addTo } from '../../analysis/collections.js';
import { keyOf, type Answer } from '../../engine/answers.js';
import type { Applied, Rejected } from '../../engine/results.js';
import { SUPPRESSING } from '../../engine/suppress.js';
import { transforms } from '../../transforms/index.js';
import { UsageError } from '../options.js';
import { findCulprits, type Culprit, type Trials } from './bisect.js';
import { changesOf, type Changes } from './changes.js';
import type { Rewriter, Version } from './rewriter.js';
import type { Failure, Verifier } from './verifier.js';

/** A stage holds the rewrites of all those before it too. */
export interface Stage {
  transform: string;
  changes: Changes;
  /** The rewrites that are new in it. */
  applied: Applied[];
}

export interface Staged {
  stages: Stage[];
  last: Version;
  rejected: Rejected[];
}

const appliedIn = ({ visits }: Version): Map<string, Applied> =>
  new Map(
    [...visits].flatMap(([path, { applied }]) =>
      applied.map((it) => [keyOf({ path, id: it.id }), it] as const),
    ),
  );

export function byTransform(answers: readonly Answer[]): Answer[][] {
  const groups = new Map<string, Answer[]>();
  for (const answer of answers) addTo(groups, answer.transform, answer);
  // A suppression comes first, since other rewrites keep out of the code that it covers.
  return [SUPPRESSING, ...transforms.map(({ name }) => name)]
    .map((name) => groups.get(name) ?? [])
    .filter((group) => group.length > 0);
}

/** The culprits, and the rewrites that could not be made without one of them. */
function rejectedOf(
  whole: Version,
  last: Version,
  tried: readonly Answer[],
  culprits: readonly Culprit<Answer, Failure>[],
): Rejected[] {
  const [planned, made] = [appliedIn(whole), appliedIn(last)];
  return tried.flatMap((answer) => {
    const applied = planned.get(keyOf(answer));
    if (!applied || made.has(keyOf(answer))) return [];
    const tied = whole.groups.find(({ paths }) => paths.includes(answer.path))?.paths ?? [];
    const culprit =
      culprits.find(({ item }) => item === answer) ??
      culprits.find(({ item }) => tied.includes(item.path)) ??
      culprits[0];
    const { id, file, line, transform } = applied;
    return culprit ? [{ id, file, line, transform, command: culprit.failure.command }] : [];
  });
}

/** `whole` has every rewrite of the run, and each of the `batches` makes a stage. */
export async function buildStages(
  whole: Version,
  batches: readonly (readonly Answer[])[],
  rewriter: Rewriter,
  verifier: Verifier,
): Promise<Staged> {
  const { nameOf } = rewriter.prepared;
  let last = await rewriter.replay([]);
  const failureWith = async (answers: readonly Answer[]): Promise<Failure | undefined> => {
    const version =
      answers.length === whole.answers.length ? whole : await rewriter.replay(answers);
    const unsaved = version.groups.find(({ failure }) => failure)?.failure;
    if (unsaved) {
      throw new UsageError(`${nameOf(unsaved.path)}: ${unsaved.message}`);
    }
    const failure = await verifier.failureWith(changesOf(version.groups), version.answers.length);
    if (failure === undefined) last = version;
    return failure;
  };

  const planned = appliedIn(whole);
  const trials: Trials<Answer, Failure> = {
    failureWith,
    // A type checker or a linter names the files that it objects to.
    pointsTo: ({ ending }, { path }) =>
      [ending.stdout, ending.stderr].some((it) => it.includes(nameOf(path))),
    onCulprit({ item, failure }) {
      const place = [nameOf(item.path), planned.get(keyOf(item))?.line].filter(Boolean).join(':');
      verifier.announce(`${item.transform} at ${place}`, failure);
    },
  };

  const stages: Stage[] = [];
  const culprits: Culprit<Answer, Failure>[] = [];
  let offered: Answer[] = [];
  for (const batch of batches) {
    const before = appliedIn(last);
    const made = new Set(last.answers.map(keyOf));
    // A rewrite that needs one of a later stage joins that stage.
    const waiting = offered.filter((it) => !made.has(keyOf(it)));
    const passing = offered.filter((it) => made.has(keyOf(it)));
    culprits.push(...(await findCulprits(passing, [...batch, ...waiting], trials)));
    offered = [...offered, ...batch].filter((it) => !culprits.some(({ item }) => item === it));
    stages.push({
      transform: batch[0]?.transform ?? '',
      changes: changesOf(last.groups),
      applied: [...appliedIn(last)].flatMap(([key, applied]) => (before.has(key) ? [] : applied)),
    });
  }
  return { stages, last, rejected: rejectedOf(whole, last, batches.flat(), culprits) };
}
