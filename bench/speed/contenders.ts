/** How to run each tool, and how to count what it reported. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Report } from '../../engine/results.js';
import { built } from '../../tests/harness/build.js';

export interface Contender {
  name: string;
  /** For `node`. */
  args: string[];
  /** Runs before each start, off the clock. */
  prepare?(): void;
  /** How many findings, or changed files, the standard output holds. */
  count(output: string): number;
  /** A count of nothing is no sign that it failed. */
  mayFindNothing?: boolean;
}

const PEERS = join(import.meta.dirname, '../peers');
const COMMAND = join(built(), 'bin/react-mend.js');
const installed = (path: string): string => join(PEERS, 'node_modules', path);

if (!existsSync(installed('.package-lock.json'))) {
  execFileSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd: PEERS, stdio: ['ignore', 2, 2] });
}
const { plugins, rules } = await import('../peers/rules.js');

const NATIVE_RULES = {
  'react/set-state-in-effect': 'error',
  'react/no-deriving-state-in-effects': 'error',
};

export const check = (args: string[]): Contender => ({
  name: '`check`',
  args: [COMMAND, 'check', '--format=json', ...args],
  count: (output) => (JSON.parse(output) as Report).findings.length,
});

/** Each start follows an edit to one file. The cache must be filled by a start before. */
export const cachedCheck = (args: string[], location: string, edited?: string): Contender => ({
  ...check([...args, `--cache-location=${location}`]),
  name: '`check --cache`',
  prepare: () => edited && appendFileSync(edited, '// Edited.\n'),
});

export const dryRun = (args: string[]): Contender => ({
  name: '`fix`',
  args: [COMMAND, 'fix', '--unsafe', '--dry-run', '--formatter=none', ...args],
  count: (output) => output.match(/^diff --git /gm)?.length ?? 0,
});

export const eslint = (path: string): Contender => ({
  name: 'ESLint',
  args: [
    installed('eslint/bin/eslint.js'),
    '-c',
    join(PEERS, 'eslint.peer.js'),
    '-f',
    'json',
    path,
  ],
  count: (output) =>
    (JSON.parse(output) as { messages: { ruleId: string }[] }[])
      .flatMap(({ messages }) => messages)
      .filter(({ ruleId }) => ruleId in rules).length,
});

interface OxlintReport {
  diagnostics: { code?: string }[];
  number_of_files: number;
  number_of_rules: number;
}

function oxlint(name: string, path: string, file: string, config: { rules: object }): Contender {
  writeFileSync(file, JSON.stringify({ categories: { correctness: 'off' }, ...config }));
  const names = Object.keys(config.rules).map((rule) => rule.replace(/.*\//, ''));
  const command = installed('oxlint/bin/oxlint');
  return {
    name,
    args: [command, '-c', file, '--disable-nested-config', '-f', 'json', path],
    count(output) {
      const report = JSON.parse(output) as OxlintReport;
      if (report.number_of_files === 0 || report.number_of_rules !== names.length) {
        throw new Error(`${name} did not run its ${names.length} rules.`);
      }
      const found = report.diagnostics.map(({ code = '' }) => /\((.*)\)/.exec(code)?.[1] ?? '');
      return found.filter((rule) => names.includes(rule)).length;
    },
  };
}

export function oxlintWithPlugins(path: string, cwd: string): Contender {
  const jsPlugins = Object.entries(plugins).map(([name, source]) => ({
    name,
    specifier: fileURLToPath(source),
  }));
  const config = { plugins: [], jsPlugins, settings: { react: { version: '19.0.0' } }, rules };
  return oxlint('oxlint, plugins', path, join(cwd, 'oxlint-plugins.json'), config);
}

export function oxlintNative(path: string, cwd: string): Contender {
  const config = { plugins: ['react'], rules: NATIVE_RULES };
  const file = join(cwd, 'oxlint-native.json');
  return { ...oxlint('oxlint, native', path, file, config), mayFindNothing: true };
}
