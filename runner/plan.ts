/** What a run is to do with each file: the options and the config, checked and combined. */
import { RISK_CODES, type RiskCode } from '../analysis/risks.js';
import type { RuleOptions } from '../analysis/rule.js';
import type { Settings } from '../analysis/settings.js';
import { rules } from '../detectors/index.js';
import type { Answer } from '../engine/answers.js';
import type { Selection } from '../engine/judge.js';
import { unknownName } from '../engine/nearest-name.js';
import { GROUP_NAMES, withGroupsExpanded } from '../transforms/groups.js';
import { transforms } from '../transforms/index.js';
import type { Config, Level } from './config/config.js';
import { isWithin } from './files/paths.js';
import { UsageError, type FixOptions } from './options.js';

/** Rules and transforms by name. Plain data, so that it can cross threads. */
export interface Choice {
  rules: Record<string, { level: Level; options: RuleOptions }>;
  transforms: string[];
  requested: readonly string[];
  accept: readonly RiskCode[];
  only?: readonly string[];
  settings: Settings;
}

export interface Plan extends Choice {
  /** The real paths of the files, in the order of the report. */
  paths: string[];
  /** The real path of the working directory: the project, if nothing else marks one. */
  cwd?: string;
  /** The choices of the folders that have a config of their own, the deepest first. */
  nested?: (Choice & { folder: string })[];
  applies: 'nothing' | 'safe' | 'unsafe';
  /** Set to make some of an earlier run's rewrites again, and no others. */
  replay?: {
    answers: readonly Answer[];
    /** The paths of that run, which its rewrites may reach. */
    writable: readonly string[];
    /** The texts from which it started, where the disk may now hold others. */
    originals: [path: string, text: string][];
  };
  wantsEdits?: boolean;
  debug?: boolean;
}

const NAMES = {
  rule: rules.map(({ name }) => name),
  transform: [...transforms.map(({ name }) => name), ...GROUP_NAMES],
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
  options: Pick<FixOptions, 'rules' | 'transforms' | 'skip' | 'accept' | 'only'>,
  config: Config,
): Choice {
  checkNames('rule', options.rules);
  checkNames('transform', options.transforms);
  checkNames('transform', options.skip);
  const wrongCode = options.accept?.find((code) => !RISK_CODES.includes(code));
  if (wrongCode !== undefined) {
    throw new UsageError(unknownName('risk code', wrongCode, RISK_CODES));
  }

  const entries = rules.map(({ name, defaults }) => {
    const entry = config.rules[name];
    let level = entry?.level ?? 'error';
    if (options.rules && !options.rules.includes(name)) level = 'off';
    else if (options.rules && level === 'off') level = 'error';
    return [name, { level, options: { ...defaults, ...entry?.options } }] as const;
  });
  const named = options.transforms ?? [];
  const chosen = options.transforms && withGroupsExpanded(named);
  const skipped = withGroupsExpanded(options.skip ?? []);
  // A group does not bring back what the config rules out: that takes the transform's own name.
  const isOn = (name: string): boolean =>
    (chosen?.includes(name) ?? true) &&
    (named.includes(name) || !config.skip.includes(name)) &&
    !skipped.includes(name);
  return {
    rules: Object.fromEntries(entries),
    transforms: transforms.map(({ name }) => name).filter(isOn),
    requested: named,
    accept: [...config.accept, ...(options.accept ?? [])],
    only: options.only,
    settings: config.settings,
  };
}

export const choiceFor = (plan: Plan, path: string): Choice =>
  plan.nested?.find(({ folder }) => isWithin(folder, path)) ?? plan;

export const selectionOf = (choice: Choice): Selection => ({
  rules: rules.map((rule) => {
    const { level = 'off', options = rule.defaults } = choice.rules[rule.name] ?? {};
    return { rule, severity: level, options };
  }),
  transforms: transforms.filter(({ name }) => choice.transforms.includes(name)),
  requested: choice.requested,
  isPicked: choice.only !== undefined,
});
