/** react-mend beside the linters, on each body of real code. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { discover } from '../../runner/files/discover.js';
import { exclusionsOf } from '../../runner/files/globs.js';
import type { Body } from '../corpus.js';
import { printTable } from '../measure/tables.js';
import * as tools from './contenders.js';
import { grouped, ratioOf, secondsOf } from './figures.js';
import { race, runOnce, type Result } from './race.js';

export interface Setup {
  /** An empty folder to work in. */
  scratch: string;
  flags: string[];
  runs: number;
}

interface Measured {
  name: string;
  files: number;
  results: Record<'check' | 'cached' | 'fix' | 'plugins' | 'native', Result>;
}

/** Copies a body's project, without the linters' own configs. Returns the folder of its source. */
export function copy({ project, folder }: Body, target: string): string {
  const filter = (path: string): boolean =>
    !/^(node_modules|\.git|\.(es|ox)lint.*)$/.test(basename(path));
  cpSync(project, target, { recursive: true, verbatimSymlinks: true, filter });
  return relative(project, folder) || '.';
}

const filesIn = (path: string, cwd: string): string[] => [
  ...discover([path], cwd, exclusionsOf([], cwd)).names.keys(),
];

/** Of the files with a state and an effect, the one of median length. */
function typicalAmong(files: string[]): string {
  const stateful = files
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }))
    .filter(({ text }) => text.includes('useEffect(') && text.includes('useState'))
    .sort((a, b) => a.text.length - b.text.length);
  const file = stateful[stateful.length >> 1];
  if (!file) throw new Error('This code has no effect to report.');
  return file.path;
}

export function measureProject(body: Body, { scratch, flags, runs }: Setup): Measured {
  const cwd = join(scratch, 'project');
  const path = copy(body, cwd);
  execFileSync('git', ['init', '--quiet'], { cwd });
  const files = filesIn(path, cwd);
  const args = [path, ...flags];
  const cached = tools.cachedCheck(args, join(scratch, 'cache'), typicalAmong(files));
  runOnce(cached, cwd);
  const contenders = {
    check: tools.check(args),
    cached,
    fix: tools.dryRun(args),
    plugins: tools.oxlintWithPlugins(path, scratch),
    native: tools.oxlintNative(path, scratch),
  };
  const results = race(contenders, { runs, cwd });
  if (results.cached.count !== results.check.count) {
    throw new Error('The cache changed the result.');
  }
  return { name: body.name, files: files.length, results };
}

const RATIOS = [
  ['`check` ÷ plugins', 'check', 'plugins'],
  ['`check` ÷ native', 'check', 'native'],
  ['`--cache` ÷ native', 'cached', 'native'],
  ['`fix` ÷ `check`', 'fix', 'check'],
] as const;

export function printProjects(projects: Measured[]): void {
  const table = (title: string, cell: (result: Result) => string): void => {
    const names = Object.values(projects[0]?.results ?? {}).map(({ name }) => name);
    console.log(`\n${title}\n`);
    printTable(
      ['Code', 'Files', ...names],
      projects.map((it) => [it.name, grouped(it.files), ...Object.values(it.results).map(cell)]),
    );
  };
  table(
    'Time, and CPU time in brackets:',
    (it) => `${secondsOf(it)} (${it.cpuSeconds.toFixed(1)})`,
  );

  const rows = projects.map(({ results }) =>
    RATIOS.map(([, a, b]) => ratioOf(results[a], results[b])),
  );
  const ranges = RATIOS.map((_, column) => {
    const sorted = rows.map((row) => row[column]).sort((a, b) => Number(a) - Number(b));
    return `${sorted[0]} to ${sorted.at(-1)}`;
  });
  console.log('\nRatios of those times:\n');
  printTable(
    ['Code', ...RATIOS.map(([title]) => title)],
    [
      ...projects.map(({ name }, index) => [name, ...(rows[index] ?? [])]),
      ['**Range**', ...ranges],
    ],
  );

  table('Peak memory:', ({ megabytes }) => `${Math.round(megabytes)} MiB`);
  table('Findings, or for `fix` the files changed:', ({ count }) => grouped(count));
}
