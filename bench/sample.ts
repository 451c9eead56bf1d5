/**
 * `npm run bench:sample`: counts the verdicts on effect findings, and writes seeded samples of the
 * findings and rewrites to a folder, to be read and judged.
 */
import { createPatch } from 'diff';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Finding } from '../index.js';
import { check } from '../runner/run.js';
import { bodyAt, packageBodies, pathAsTyped, type Body } from './corpus.js';
import { EFFECT_RULES } from './measure/effect-rules.js';
import { shuffled } from './measure/shuffle.js';
import { printTable, share, tally } from './measure/tables.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', multiple: true, default: ['1'] },
    /** Without it, only the counts are printed. */
    out: { type: 'string' },
    only: { type: 'boolean' },
  },
});

type Verdict = 'safe' | 'unsafe' | 'declined';

interface Draw {
  place: string;
  verdict: Verdict;
  finding: Finding;
  code: string;
  diff: string;
}

const SAMPLES: { name: Verdict | 'findings'; size: number }[] = [
  { name: 'findings', size: 100 },
  { name: 'declined', size: 60 },
  { name: 'safe', size: 40 },
  { name: 'unsafe', size: 40 },
];

async function drawsFrom({ name, folder }: Body): Promise<Draw[]> {
  console.error(`Checking ${name}`);
  const run = await check({ cwd: folder, rules: EFFECT_RULES, cache: false }, { wantsEdits: true });
  return run.report.findings.map((finding) => {
    const { file, line, endLine, fix } = finding;
    const patches = run
      .changesOf(finding)
      .map((it) => createPatch(it.file, it.before, it.after).replace(/^(.*\n){3}/, ''));
    return {
      place: `${name}/${file}:${line}`,
      verdict: fix?.safety ?? 'declined',
      finding,
      code: (run.textOf(file) ?? '')
        .split('\n')
        .slice(line - 1, endLine)
        .join('\n'),
      diff: patches.join(''),
    };
  });
}

function entryOf({ place, finding, code, diff }: Draw, index: number, showsDiff: boolean): string {
  const { rule, message, fix, declined } = finding;
  const notes = showsDiff
    ? (fix?.risks ?? []).map((it) => `Risk (${it.code}): ${it.message}`)
    : [message, ...(declined ? [`Declined: ${declined.reason}`] : [])];
  return [`## ${index + 1}. ${place} ${rule}`, ...notes, '', showsDiff ? diff : code, ''].join(
    '\n',
  );
}

function writeSamples(draws: readonly Draw[], seed: string, folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const { name, size } of SAMPLES) {
    const among = draws.filter((it) => name === 'findings' || it.verdict === name);
    const entries = shuffled(among, `${seed} ${name}`)
      .slice(0, size)
      .map((it, index) => entryOf(it, index, name === 'safe' || name === 'unsafe'));
    writeFileSync(join(folder, `${name}-${seed}.md`), entries.join('\n'));
  }
}

const draws: Draw[] = [];
for (const body of [...(values.only ? [] : packageBodies()), ...positionals.map(bodyAt)]) {
  draws.push(...(await drawsFrom(body)));
}
if (values.out) for (const seed of values.seed) writeSamples(draws, seed, pathAsTyped(values.out));

const verdicts = tally(draws.map((it) => it.verdict));
const shareOf = (verdict: Verdict): string => share(verdicts.get(verdict) ?? 0, draws.length);
printTable(
  ['Effect findings', 'Safe', 'Unsafe', 'No rewrite'],
  [[draws.length, shareOf('safe'), shareOf('unsafe'), shareOf('declined')]],
);

const codeSets = draws.map(({ finding }) => [...new Set(finding.fix?.risks.map((it) => it.code))]);
const alone = tally(codeSets.filter((it) => it.length === 1).flat());
console.log();
printTable(
  ['Risk', 'Rewrites with it', 'With it alone'],
  [...tally(codeSets.flat())]
    .sort(([, a], [, b]) => b - a)
    .map(([code, count]) => [code, count, alone.get(code) ?? 0]),
);
