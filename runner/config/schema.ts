/** What a config may say. Rule names and their options come from the rules themselves. */
import * as v from 'valibot';
import { RISK_CODES } from '../../analysis/risks.js';
import type { Rule, RuleOptions } from '../../analysis/rule.js';
import { rules } from '../../detectors/index.js';
import { GROUP_NAMES, withGroupsExpanded } from '../../transforms/groups.js';
import { transforms } from '../../transforms/index.js';
import type { Config, Level } from './config.js';
import { settingsSchema } from './settings.js';
import { expected, flag, objectOf, oneOf, parseAs, wholeNumberFrom } from './shapes.js';

const level = oneOf<Level>('severity', ['error', 'warn', 'off']);
const count = wholeNumberFrom(0);

function entryFor({ defaults }: Rule) {
  const shapes = Object.entries(defaults).map(
    ([name, value]) => [name, typeof value === 'boolean' ? flag : count] as const,
  );
  const options = objectOf('option', Object.fromEntries(shapes));
  const pair = v.strictTuple(
    [level, v.optional(options)],
    'Expected [severity, options], and no more.',
  );
  return v.pipe(
    v.lazy((input) => (Array.isArray(input) ? pair : level)),
    v.transform((entry) => {
      const [level, options = {}] = Array.isArray(entry) ? entry : [entry];
      const given = Object.entries(options).filter(([, value]) => value !== undefined);
      return { level, options: Object.fromEntries(given) as RuleOptions };
    }),
  );
}

const transformName = oneOf('transform', [...transforms.map(({ name }) => name), ...GROUP_NAMES]);
const glob = v.pipe(v.string(expected('a glob')), v.regex(/[^!./]/, expected('a glob')));
const filled = (what: string): v.GenericSchema<unknown, string> =>
  v.pipe(v.string(expected(what)), v.regex(/\S/, expected(what)));
const command = filled('a command');

const schema = objectOf('key', {
  $schema: v.unknown(),
  rules: objectOf('rule', Object.fromEntries(rules.map((rule) => [rule.name, entryFor(rule)]))),
  skip: v.array(transformName, expected('a list of transforms')),
  ignore: v.array(glob, expected('a list of globs')),
  accept: v.array(oneOf('risk code', RISK_CODES), expected('a list of risk codes')),
  formatter: oneOf('formatter', ['auto', 'none']),
  verify: v.lazy((input) => (Array.isArray(input) ? v.array(command) : command)),
  baseline: filled('a path'),
  cache: flag,
  cacheLocation: filled('a path'),
  settings: settingsSchema,
});

/** Throws a `UsageError` that names `source` and the key. */
export function parseConfig(input: unknown, source: string): Config {
  const written = parseAs(schema, input, source);
  const { rules = {}, skip = [], ignore = [], accept = [], verify = [], settings = {} } = written;
  const { formatter, baseline, cache, cacheLocation } = written;
  return {
    rules,
    skip: withGroupsExpanded(skip),
    ignore,
    accept,
    verify: [verify].flat(),
    settings,
    formatter,
    baseline,
    cache,
    cacheLocation,
  };
}
