/** Checks the options of the API, where a mistyped `dryRun` would otherwise write files. */
import * as v from 'valibot';
import { expected, flag, objectOf, oneOf, parseAs, wholeNumberFrom } from './config/shapes.js';

const text = v.string(expected('a string'));
const list = v.array(text, expected('a list'));
const path = v.pipe(text, v.nonEmpty(expected('a path')));

const command = v.pipe(text, v.regex(/\S/, expected('a command')));

const shared = {
  rules: list,
  transforms: list,
  skip: list,
  only: list,
  accept: list,
  unsafe: flag,
};

/** A check takes the options of a fix too, so that one object can serve both. */
const SCHEMAS = {
  paths: objectOf('option', {
    ...shared,
    paths: v.array(path, expected('a list')),
    cwd: text,
    config: path,
    jobs: wholeNumberFrom(1),
    dryRun: flag,
    force: flag,
    formatter: oneOf('formatter', ['auto', 'none']),
    verify: v.lazy((input) => (Array.isArray(input) ? v.array(command) : command)),
    commit: flag,
    changed: v.pipe(text, v.nonEmpty(expected('a git ref'))),
    baseline: v.union([path, v.literal(false)], expected('a path, or false')),
    updateBaseline: flag,
    cache: flag,
    cacheLocation: path,
    signal: v.instance(AbortSignal, expected('an AbortSignal')),
  }),
  source: objectOf('option', { ...shared, file: path, config: v.unknown() }),
};

/** Throws a `UsageError` that names the option. */
export function validateOptions(worksOn: keyof typeof SCHEMAS, options: unknown): void {
  parseAs<object>(SCHEMAS[worksOn], options, 'The options');
}
