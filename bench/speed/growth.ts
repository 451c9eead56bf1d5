/** What ten times the input costs. */
import { join } from 'node:path';
import type { Report } from '../../engine/results.js';
import type { Body } from '../corpus.js';
import { printTable } from '../measure/tables.js';
import { check, dryRun } from './contenders.js';
import { grouped, secondsOf } from './figures.js';
import { writeProject, type Shape } from './generated.js';
import { copy, type Setup } from './projects.js';
import { runOnce, TimeoutError } from './race.js';

type Row = string[];

/** A run on ten times the input is stopped once it has taken this many times as long. */
const MOST_GROWTH = 20;

/** One run each: a cliff is far larger than the noise. */
function cellsFor(small: string, large: string, flags: string[]): Row {
  // Past its limits a rewrite is declined, so the sign of work is a finding, rewritten or not.
  const count = (output: string): number => {
    const { applied, findings } = JSON.parse(output) as Report;
    return applied.length + findings.length;
  };
  const fix = { ...dryRun([...flags, '--format=json']), count };
  return [check(flags), fix].flatMap((contender) => {
    const once = runOnce(contender, small);
    try {
      const tenfold = runOnce(contender, large, Math.ceil(once.seconds * MOST_GROWTH));
      const factor = (tenfold.seconds / once.seconds).toFixed(1);
      return [`${secondsOf(once)}, ${secondsOf(tenfold)}`, `× ${factor}`];
    } catch (error) {
      if (!(error instanceof TimeoutError)) throw error;
      return [`${secondsOf(once)}, stopped`, `over × ${MOST_GROWTH}`];
    }
  });
}

export function measureShape({ name, size, files }: Shape, { scratch, flags }: Setup): Row {
  const [small, large] = [join(scratch, 'small'), join(scratch, 'large')];
  writeProject(small, files(size));
  writeProject(large, files(size * 10));
  return [name, `${grouped(size)}, ${grouped(size * 10)}`, ...cellsFor(small, large, flags)];
}

export function measureCopies(body: Body, { scratch, flags }: Setup): Row {
  for (let index = 0; index < 10; index++) copy(body, join(scratch, String(index)));
  return [`Copies of ${body.name}`, '1, 10', ...cellsFor(join(scratch, '0'), scratch, flags)];
}

export function printGrowth(rows: Row[]): void {
  console.log('\nTen times the input:\n');
  printTable(['Input', 'Sizes', '`check`', 'Growth', '`fix`', 'Growth'], rows);
}
