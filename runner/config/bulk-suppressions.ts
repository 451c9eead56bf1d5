/**
 * The bulk suppressions of ESLint and oxlint: for a file and a rule, how many findings are known.
 * They are debt, not decisions, so they hide findings from `check` and never from `fix`.
 */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { addTo, remembered } from '../../analysis/collections.js';
import type { Finding } from '../../engine/results.js';
import { rulesNamedBy } from '../../engine/rule-names.js';
import { causeOf } from '../files/errors.js';
import { pathFrom } from '../files/paths.js';
import { UsageError } from '../options.js';
import { readJson } from './read.js';

const NAMES = ['eslint-suppressions.json', 'oxlint-suppressions.json'];

/** Each plugin but ours also reports these effects under its `set-state-in-effect`. */
const STATE_SETTING_RULES = [
  'set-state-in-effect',
  'no-derived-state',
  'no-adjust-state-on-prop-change',
  'no-reset-all-state-on-prop-change',
  'no-chain-state-updates',
  'no-initialize-state',
  'no-external-store-subscription',
];

interface Entry {
  /** The rule, as that linter spells it. */
  written: string;
  count: number;
}

/** By absolute path. */
type Entries = ReadonlyMap<string, Entry[]>;

function fieldsOf(value: unknown): [string, unknown][] {
  if (typeof value === 'object' && value && !Array.isArray(value)) return Object.entries(value);
  throw new Error('it should have the shape { file: { rule: { count } } }');
}

function readEntries(path: string, cwd: string): Entries {
  try {
    return new Map(
      fieldsOf(readJson(path)).map(([file, rules]) => [
        resolve(dirname(path), file),
        fieldsOf(rules).map(([written, entry]) => {
          const { count } = Object.fromEntries(fieldsOf(entry));
          if (typeof count === 'number') return { written, count };
          throw new Error(`\`${written}\` has no count for ${file}`);
        }),
      ]),
    );
  } catch (cause) {
    const problem = `The suppressions could not be read: ${causeOf(cause)}.`;
    throw new UsageError(`${pathFrom(cwd, path)}: ${problem}`, { cause });
  }
}

/** A count can't say which finding is the new one. So, as in ESLint, one too many shows them all. */
function coveredBy({ written, count }: Entry, findings: readonly Finding[]): Finding[] {
  const named = rulesNamedBy(written);
  const isBroad = named.includes('set-state-in-effect') && !written.startsWith('react-mend/');
  const readings = isBroad ? [[...named, ...STATE_SETTING_RULES], named] : [named];
  const groups = readings.map((rules) => findings.filter(({ rule }) => rules.includes(rule)));
  return groups.find((group) => group.length <= count) ?? [];
}

/** Leaves out the findings that a bulk file above them, in their repository, has counted. */
export function withoutBulkSuppressed(findings: readonly Finding[], cwd: string): Finding[] {
  const known = new Map<string, Entries[]>();
  const bulkFilesFrom = (folder: string): Entries[] =>
    remembered(known, folder, () => {
      const paths = NAMES.map((name) => join(folder, name)).filter((path) => existsSync(path));
      const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
      const above = isTop ? [] : bulkFilesFrom(dirname(folder));
      return [...paths.map((path) => readEntries(path, cwd)), ...above];
    });

  const byPath = new Map<string, Finding[]>();
  for (const finding of findings) addTo(byPath, resolve(cwd, finding.file), finding);
  const covered = new Set(
    [...byPath].flatMap(([path, inFile]) =>
      bulkFilesFrom(dirname(path))
        .flatMap((entries) => entries.get(path) ?? [])
        .flatMap((entry) => coveredBy(entry, inFile)),
    ),
  );
  return findings.filter((finding) => !covered.has(finding));
}
