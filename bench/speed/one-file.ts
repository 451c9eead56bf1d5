/** One file, as an editor or a commit hook would check it. Starting up is most of the time. */
import { join } from 'node:path';
import type { Body } from '../corpus.js';
import { printTable } from '../measure/tables.js';
import { check as findingsIn } from '../../index.js';
import { check, eslint, oxlintNative, oxlintWithPlugins } from './contenders.js';
import { secondsOf } from './figures.js';
import { copy, type Setup } from './projects.js';
import { race, type Result } from './race.js';

export async function measureOneFile(
  body: Body,
  { scratch, flags, runs }: Setup,
): Promise<Result[]> {
  const cwd = join(scratch, 'project');
  const paths = [copy(body, cwd)];
  const rules = ['no-derived-state'];
  const { findings } = await findingsIn({ cwd, paths, rules, transforms: [], jobs: 1 });
  const file = findings[findings.length >> 1]?.file;
  if (!file) throw new Error('This code has no effect to report.');
  const contenders = {
    check: check([file, ...flags]),
    plugins: oxlintWithPlugins(file, scratch),
    native: oxlintNative(file, scratch),
    eslint: eslint(file),
  };
  return Object.values(race(contenders, { runs, cwd }));
}

export function printOneFile({ name }: Body, results: Result[]): void {
  console.log(`\nOne file of ${name}, with a finding to grade:\n`);
  printTable(
    results.map((it) => it.name),
    [results.map(secondsOf)],
  );
}
