/** Finds the cases under `__testfixtures__/`, and reads one. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { rules } from '../../detectors/index.js';
import type { Transform } from '../../engine/transform.js';
import { ROOT } from '../../scripts/root.js';
import { transforms } from '../../transforms/index.js';
import { hostInMemory, type Setup } from './mend.js';
import { Recorder } from './replay/calls.js';
import { createLoader, type Files } from './replay/modules.js';
import type { Props, Script } from './script.js';

export const FIXTURES = join(ROOT, '__testfixtures__');
const INPUT = /\.input(\.\w+)?$/;
const SOURCE = /\.[cm]?[jt]sx?$/;

export interface Case {
  /** `<folder>/<case>` */
  name: string;
  /** The input: a file, or a folder of them. */
  path: string;
  folder: string;
  isDetectorCase: boolean;
}

export function caseAt(path: string, folder = basename(dirname(path))): Case {
  const name = `${folder}/${basename(path).replace(INPUT, '')}`;
  return { name, path, folder, isDetectorCase: rules.some((rule) => rule.name === folder) };
}

export function listCases(): Case[] {
  return readdirSync(FIXTURES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) =>
      readdirSync(join(FIXTURES, name))
        .filter((file) => INPUT.test(file))
        .map((file) => caseAt(join(FIXTURES, name, file))),
    );
}

/** The path of one of the case's other files, such as `verdict.txt`. */
export const companionOf = ({ path }: Case, suffix: string): string =>
  `${path.replace(INPUT, '').replace(SOURCE, '')}.${suffix}`;

export const outputPathOf = ({ path }: Case): string => path.replace(INPUT, '.output$1');

/** The source files at a path, which may be one of them, a folder, or nothing. */
export function readSources(path: string): Files {
  if (!existsSync(path)) return new Map();
  const paths = statSync(path).isDirectory()
    ? readdirSync(path, { recursive: true, encoding: 'utf8' }).map((it) => join(path, it))
    : [path];
  const sources = paths.filter((it) => SOURCE.test(it) && statSync(it).isFile()).sort();
  return new Map(sources.map((it) => [it, readFileSync(it, 'utf8')]));
}

const SCRIPT_KEYS: Record<keyof Script, true> = {
  props: true,
  steps: true,
  render: true,
  entry: true,
  mocks: true,
  globals: true,
  reactVersion: true,
  differs: true,
  comparesNames: true,
  countsRenderCalls: true,
  dropsComments: true,
  noReplay: true,
  transforms: true,
  requested: true,
  takesAlternative: true,
  rules: true,
  settings: true,
  outsideRun: true,
};

export function scriptOf(testCase: Case, globals: Props = new Recorder().globals): Script {
  const path = ['script.ts', 'script.tsx'].map((it) => companionOf(testCase, it)).find(existsSync);
  if (!path) return {};
  const script = { ...createLoader({ files: readSources(path), globals })(path) };
  const unknown = Object.keys(script).find((key) => !(key in SCRIPT_KEYS));
  if (unknown) throw new Error(`${path} exports '${unknown}', which means nothing to the harness.`);
  return script;
}

/** The transform as it is for a user who picks its alternative for each finding that has one. */
export const takingAlternatives = (transform: Transform): Transform => ({
  ...transform,
  rewrite(...args) {
    const outcomes = [transform.rewrite(...args) ?? []].flat();
    const picked = outcomes.flatMap((it) =>
      it.kind === 'rewrite' && it.isAlternativeOnly ? { ...it, isAlternativeOnly: false } : [],
    );
    return picked.length > 0 ? picked : outcomes;
  },
});

function selectionOf({ folder }: Case, script: Script): Setup {
  const names = [folder, ...(script.transforms ?? []), ...Object.keys(script.rules ?? {})];
  const known = ['all', ...[...rules, ...transforms].map((it) => it.name)];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`'${unknown}' is neither a rule nor a transform.`);

  const isChosen = ({ name }: { name: string }): boolean =>
    folder === 'all' || names.includes(name);
  const chosen = transforms.filter(isChosen);
  return {
    transforms: script.takesAlternative ? chosen.map(takingAlternatives) : chosen,
    requested: script.requested ?? names,
    rules: rules
      .filter((rule) => isChosen(rule) || chosen.some((it) => it.rules.includes(rule)))
      .flatMap((rule) => {
        const options = script.rules?.[rule.name];
        if (options === 'off') return [];
        return { rule, severity: 'error' as const, options: { ...rule.defaults, ...options } };
      }),
  };
}

export function setupOf(testCase: Case, script: Script, files: Files): Setup {
  const isInRun = (path: string): boolean =>
    files.has(path) && !script.outsideRun?.includes(relative(testCase.path, path));
  const inMemory = hostInMemory(files);
  const manifest = join(FIXTURES, testCase.folder, 'package.json');
  const read = (path: string) =>
    path === manifest && existsSync(path) ? readFileSync(path, 'utf8') : inMemory.read(path);
  const host = { ...inMemory, read, isWritable: isInRun };
  return { ...selectionOf(testCase, script), settings: script.settings, host };
}

/** The file to render: the script's choice, or else the one named App, or else the only one. */
export function entryOf(testCase: Case, script: Script, files: Files): string {
  if (files.has(testCase.path)) return testCase.path;
  const entry = script.entry
    ? join(testCase.path, script.entry)
    : [...files.keys()].find((path) => /^app\./i.test(basename(path)));
  if (entry && files.has(entry)) return entry;
  throw new Error(`${testCase.name} needs a file named App, or an \`entry\` in its script.`);
}
