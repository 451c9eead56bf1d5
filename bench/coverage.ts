/** `npm run bench:coverage`: how many effects in real code are removed, and what stands in the way. */
import { diffLines } from 'diff';
import type { Report } from '../engine/results.js';
import { changedPaths } from '../tests/harness/mend.js';
import type { Files } from '../tests/harness/replay/modules.js';
import { transforms } from '../transforms/index.js';
import type { Body } from './corpus.js';
import { countStateOnlyEffects } from './measure/census.js';
import { readCommandLine } from './measure/command-line.js';
import { EFFECT_RULES } from './measure/effect-rules.js';
import { printTable, share, tally } from './measure/tables.js';
import { withCopy } from './measure/working-copy.js';

const { bodies, flags, switches } = readCommandLine({ all: 'Print the ranking of reasons whole' });

const effectTransforms = transforms
  .filter(({ rules }) => rules.some(({ name }) => EFFECT_RULES.includes(name)))
  .map(({ name }) => name);

const MODES = [
  { name: 'fix', flags: [] },
  { name: 'fix --unsafe', flags: ['--unsafe'] },
  { name: 'and on request', flags: ['--unsafe', `--transform=${effectTransforms.join()}`] },
];

interface Outcome {
  report: Report;
  effectsRemoved: number;
  linesAdded: number;
  linesRemoved: number;
}

interface Measurement {
  name: string;
  stateOnly: number;
  /** One for each mode. */
  outcomes: Outcome[];
}

const sum = <T>(items: readonly T[], count: (item: T) => number): number =>
  items.reduce((total, item) => total + count(item), 0);

const stateOnlyIn = (files: Files, paths = [...files.keys()]): number =>
  sum(paths, (path) => countStateOnlyEffects(path, files.get(path)));

function outcomeOf(report: Report, before: Files, after: Files): Outcome {
  const paths = changedPaths(before, after);
  const parts = paths.flatMap((it) => diffLines(before.get(it) ?? '', after.get(it) ?? ''));
  return {
    report,
    effectsRemoved: stateOnlyIn(before, paths) - stateOnlyIn(after, paths),
    linesAdded: sum(parts, (it) => (it.added ? it.count : 0)),
    linesRemoved: sum(parts, (it) => (it.removed ? it.count : 0)),
  };
}

function measure(body: Body): Measurement {
  console.error(`Measuring ${body.name}`);
  return withCopy(body, (copy) => {
    const before = copy.read();
    const outcomes = MODES.map((mode) => {
      const report = copy.fix([`--rule=${EFFECT_RULES.join()}`, ...mode.flags, ...flags]);
      for (const { file, message } of report.errors) console.error(`  ${file}: ${message}`);
      const after = copy.read();
      copy.restore(before, changedPaths(before, after));
      return outcomeOf(report, before, after);
    });
    return { name: body.name, stateOnly: stateOnlyIn(before), outcomes };
  });
}

const outcomesOf = (group: Measurement[], mode: number): Outcome[] =>
  group.flatMap((it) => it.outcomes[mode] ?? []);

function rowOf(name: string, group: Measurement[]): (string | number)[] {
  const total = sum(group, (it) => it.stateOnly);
  const removed = MODES.map((_, mode) => sum(outcomesOf(group, mode), (it) => it.effectsRemoved));
  return [name, total, ...removed.map((count) => share(count, total))];
}

const measurements = bodies.map(measure);
printTable(
  ['Code', 'State-only effects', ...MODES.map(({ name }) => name)],
  [...measurements.map((it) => rowOf(it.name, [it])), rowOf('All', measurements)],
);

console.log();
printTable(
  ['Run', 'Lines added', 'Lines removed', 'Ratio', 'Rewrites by transform'],
  MODES.map(({ name }, mode) => {
    const outcomes = outcomesOf(measurements, mode);
    const added = sum(outcomes, (it) => it.linesAdded);
    const removed = sum(outcomes, (it) => it.linesRemoved);
    const made = tally(outcomes.flatMap(({ report }) => report.applied.map((it) => it.transform)));
    const list = [...made].sort(([, a], [, b]) => b - a).map(([it, count]) => `${count} ${it}`);
    return [name, added, removed, (added / removed).toFixed(2), list.join(', ')];
  }),
);

// The code's own names are blanked, so that like counts with like.
const reasons = outcomesOf(measurements, MODES.length - 1)
  .flatMap(({ report }) => report.findings.flatMap((it) => it.declined?.reason ?? []))
  .map((it) => it.replace(/`[^`]*`((,| and| or) `[^`]*`)*/g, '_'));
const ranking = [...tally(reasons)].sort(([a, m], [b, n]) => n - m || a.localeCompare(b));
console.log('\nReasons for declining:\n');
for (const [reason, count] of ranking.slice(0, switches.has('all') ? undefined : 20)) {
  console.log(`${String(count).padStart(5)}  ${reason}`);
}
