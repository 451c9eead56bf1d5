/** Times whole processes. */
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Contender } from './contenders.js';

export interface Result {
  name: string;
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
  count: number;
}

export class TimeoutError extends Error {}

export function runOnce(contender: Contender, cwd: string, mostSeconds = 3600): Result {
  const { name, args } = contender;
  contender.prepare?.();
  // Into a file, so that no tool is held up by a pipe.
  const folder = mkdtempSync(join(tmpdir(), 'react-mend-output-'));
  const outputPath = join(folder, 'output.txt');
  const output = openSync(outputPath, 'w');
  const start = performance.now();
  const child = spawnSync(
    process.execPath,
    ['--require', join(import.meta.dirname, 'usage.cjs'), ...args],
    {
      cwd,
      stdio: ['ignore', output, 'pipe', 'pipe'],
      maxBuffer: Infinity,
      timeout: mostSeconds * 1000,
      killSignal: 'SIGKILL',
    },
  );
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);

  const printed = readFileSync(outputPath, 'utf8');
  rmSync(folder, { recursive: true });
  if (child.error && seconds >= mostSeconds) throw new TimeoutError(`${name} took too long.`);
  const count = printed === '' ? 0 : contender.count(printed);
  if (printed === '' || (count === 0 && !contender.mayFindNothing)) {
    throw new Error(`${name} reported nothing, so its time means nothing.\n${child.stderr}`);
  }
  const usage = JSON.parse(String(child.output[3])) as NodeJS.ResourceUsage;
  const cpuSeconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return { name, seconds, cpuSeconds, megabytes: usage.maxRSS / 1024, count };
}

const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** The medians of each contender. They take turns, so that a busy spell falls on all alike. */
export function race<Key extends string>(
  contenders: Record<Key, Contender>,
  { runs, cwd }: { runs: number; cwd: string },
): Record<Key, Result> {
  const entries = Object.entries<Contender>(contenders).map(([key, contender]) => ({
    key,
    contender,
    results: [] as Result[],
  }));
  for (let run = 1; run <= runs; run++) {
    for (const { contender, results } of entries) {
      const result = runOnce(contender, cwd);
      console.error(`${run}/${runs} ${result.name}: ${result.seconds.toFixed(2)} s`);
      results.push(result);
    }
  }
  const medians = entries.map(({ key, contender: { name }, results }) => {
    const fields = ['seconds', 'cpuSeconds', 'megabytes', 'count'] as const;
    const figures = fields.map((field) => [field, median(results.map((it) => it[field]))]);
    return [key, { name, ...Object.fromEntries(figures) }];
  });
  return Object.fromEntries(medians);
}
