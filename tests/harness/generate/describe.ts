/** What a search prints. */
import { diffOf } from '../diff.js';
import { changedPaths } from '../mend.js';
import { discardedShare, type Attempt, type Tally } from './search.js';

export const kindsOf = ({ choices }: Attempt): string => [...choices.kinds].join(', ') || 'plain';

/** The case as a fixture, by path. */
export const fixtureOf = ({ name, generated }: Attempt): [string, string][] => [
  ...Object.entries(generated.files).map(([file, text]): [string, string] => [
    `${name}.input/${file}`,
    text,
  ]),
  [`${name}.script.ts`, generated.script],
];

export function describeFailure(failure: Attempt): string {
  const { input, fixed, fault } = failure.result;
  return [
    `=== ${failure.generated.folder}/${failure.name}: ${kindsOf(failure)}`,
    ...fixtureOf(failure).map(([path, text]) => `--- ${path}\n${text.trimEnd()}`),
    ...changedPaths(input, fixed.files).map((it) =>
      diffOf(it, input.get(it), fixed.files.get(it), 0).trimEnd(),
    ),
    ...fixed.applied.map(({ safety, transform, risks }) =>
      [`${safety} (${transform})`, ...risks.map((it) => it.code)].join(' '),
    ),
    `FAULT: ${fault}`,
  ].join('\n');
}

export function describeTally(tally: Tally): string {
  const { size, grades, transforms, discarded, failures } = tally;
  return [
    ...Object.entries(transforms).map(
      ([name, it]) => `  ${name}: ${it.safe} safe, ${it.unsafe} unsafe`,
    ),
    `${size} cases: ${grades.safe} with a safe rewrite, ${grades.unsafe} with only unsafe ones, ${grades.none} with none.`,
    `${discarded.length} discarded (${(discardedShare(tally) * 100).toFixed(1)}% of those replayed), ${failures.length} failed.`,
  ].join('\n');
}
