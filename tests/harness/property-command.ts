/** `npm run property`: searches random components for a rewrite that breaks its promise. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { describeFailure, describeTally, fixtureOf, kindsOf } from './generate/describe.js';
import { discardedShare, MOST_DISCARDED, search, shrink, type Attempt } from './generate/search.js';

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    size: { type: 'string', default: '1000' },
    from: { type: 'string', default: '0' },
    kind: { type: 'string' },
    shrink: { type: 'string', default: '10' },
    out: { type: 'string' },
    discarded: { type: 'boolean' },
  },
});

function wholeNumber(flag: 'size' | 'from' | 'shrink'): number {
  if (/^\d+$/.test(flags[flag])) return Number(flags[flag]);
  console.error(`--${flag} takes a whole number, not '${flags[flag]}'.`);
  process.exit(2);
}

function save(failure: Attempt, folder: string): void {
  for (const [path, text] of fixtureOf(failure)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

const mostShrunk = wholeNumber('shrink');
const tally = await search(flags.seed, wholeNumber('size'), {
  kind: flags.kind,
  from: wholeNumber('from'),
});
const shrunk: Attempt[] = [];
const others: string[] = [];
for (const failure of tally.failures) {
  const { kinds } = failure.choices;
  const twin = shrunk.find(
    ({ choices }) => choices.kinds.size > 0 && [...choices.kinds].every((it) => kinds.has(it)),
  );
  if (twin || shrunk.length >= mostShrunk) {
    const fault = failure.result.fault?.split('\n')[0]?.replace(/ (after|at) ".*"/, '');
    others.push(`${failure.name}: ${twin ? `like ${twin.name}` : `${kindsOf(failure)}. ${fault}`}`);
    continue;
  }
  const smallest = await shrink(failure);
  shrunk.push(smallest);
  console.log(`${describeFailure(smallest)}\n`);
  if (flags.out) save(smallest, flags.out);
}
if (others.length > 0) console.log(`Also failed:\n${others.join('\n')}\n`);
if (flags.discarded) for (const it of tally.discarded) console.log(`${it.name}: ${it.reason}`);
console.log(describeTally(tally));
process.exitCode = tally.failures.length > 0 || discardedShare(tally) > MOST_DISCARDED ? 1 : 0;
