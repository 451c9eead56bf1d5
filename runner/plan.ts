/** What a run is to do with each file: the options and the config, checked and combined. */
import type { RuleOptions } from '../analysis/rule.js';
import type { Settings } from '../analysis/settings.js';
import { rules } from '../detectors/index.js';
import type { Selection } from '../engine/judge.js';
import { unknownName } from '../engine/nearest-name.js';
import { transforms } from '../transforms/index.js';
import type { Config, Level } from './config/config.js';
import { UsageError, type CheckOptions } from './options.js';

/** Rules and transforms by name. Plain data, so that it can cross threads. */
interface Choice {
  rules: Record<string, { level: Level; options: RuleOptions }>;
  transforms: string[];
  requested: readonly string[];
  settings: Settings;
}

export interface Plan extends Choice {
  /** The real paths of the files, in the order of the report. */
  paths: string[];
  /** The real path of the working directory: the project, if nothing else marks one. */
  cwd?: string;
  applies: 'nothing' | 'safe' | 'unsafe';
  wantsEdits?: boolean;
  debug?: boolean;
}

const NAMES = {
  rule: rules.map(({ name }) => name),
  transform: transforms.map(({ name }) => name),
};

function checkNames(kind: keyof typeof NAMES, given: readonly string[] = []): void {
  const wrong = given.find((name) => !NAMES[kind].includes(name));
  if (wrong === undefined) return;
  const other = kind === 'rule' ? 'transform' : 'rule';
  if (!NAMES[other].includes(wrong)) throw new UsageError(unknownName(kind, wrong, NAMES[kind]));
  const related = transforms.flatMap((transform) =>
    transform.rules.map((rule) => ({ rule: rule.name, transform: transform.name })),
  );
  const meant = related.find((pair) => pair[other] === wrong)?.[kind];
  const hint = meant ? ` Did you mean \`${meant}\`?` : '';
  throw new UsageError(`\`${wrong}\` is a ${other}, not a ${kind}.${hint}`);
}

/** A rule or transform that the options name is on, whatever the config says. */
export function choose(
  options: Pick<CheckOptions, 'rules' | 'transforms' | 'skip'>,
  config: Config,
): Choice {
  checkNames('rule', options.rules);
  checkNames('transform', options.transforms);
  checkNames('transform', options.skip);

  const entries = rules.map(({ name, defaults }) => {
    const entry = config.rules[name];
    let level = entry?.level ?? 'error';
    if (options.rules && !options.rules.includes(name)) level = 'off';
    else if (options.rules && level === 'off') level = 'error';
    return [name, { level, options: { ...defaults, ...entry?.options } }] as const;
  });
  const isOn = (name: string): boolean =>
    (options.transforms?.includes(name) ?? !config.skip.includes(name)) &&
    !options.skip?.includes(name);
  return {
    rules: Object.fromEntries(entries),
    transforms: NAMES.transform.filter(isOn),
    requested: options.transforms ?? [],
    settings: config.settings,
  };
}

export const selectionOf = (choice: Choice): Selection => ({
  rules: rules.map((rule) => {
    const { level = 'off', options = rule.defaults } = choice.rules[rule.name] ?? {};
    return { rule, severity: level, options };
  }),
  transforms: transforms.filter(({ name }) => choice.transforms.includes(name)),
  requested: choice.requested,
});
