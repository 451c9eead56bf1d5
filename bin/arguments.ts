/** From the words on the command line to a checked request. */
import { existsSync } from 'node:fs';
// yargs itself takes a tenth of a second to load, so only `--help` pays for more than its parser.
import parse from 'yargs-parser';
import { nearestName, unknownName } from '../engine/nearest-name.js';
import { UsageError, type FixOptions } from '../runner/options.js';
import { COMMANDS, FLAGS, FORMATS, type Command, type Format } from './interface.js';

export interface Request {
  command: Command | 'help' | 'version';
  /** The words after the command: paths, or the name to explain. */
  operands: string[];
  options: FixOptions;
  format: Format;
  interactive: boolean;
  debug: boolean;
}

const flags = Object.entries(FLAGS);
const isCommand = (word: string): word is Command => Object.hasOwn(COMMANDS, word);

/** The parser accepts any flag, and reads `--unsafe=yes` as false. */
function checkFlagSpelling(argv: readonly string[]): void {
  for (const word of argv) {
    if (word === '--') return;
    if (!/^-./.test(word)) continue;
    const [spelling = word, value] = word.split('=');
    const [, flag] =
      flags.find(
        ([name, { alias }]) => spelling === `--${name}` || (alias && spelling === `-${alias}`),
      ) ?? [];
    if (!flag && isCommand(spelling.slice(2))) {
      throw new UsageError(
        `Unknown flag \`${spelling}\`. Did you mean \`react-mend ${spelling.slice(2)}\`?`,
      );
    }
    if (!flag) {
      const known = flags.map(([name]) => `--${name}`);
      throw new UsageError(unknownName('flag', spelling, known));
    }
    if (!flag.value && value !== undefined) throw new UsageError(`\`${spelling}\` takes no value.`);
  }
}

/** The first word is the command if it names one, and else a path for `check`. */
function splitCommand(words: string[]): [Request['command'], string[]] {
  const [first, ...rest] = words;
  if (first === undefined) return ['check', words];
  if (isCommand(first)) return [first, rest];
  if (existsSync(first)) return ['check', words];
  if (first === 'help' || first === 'version') return [first, rest];
  const commands = Object.keys(COMMANDS);
  if (/^\w+$/.test(first) && nearestName(first, commands)) {
    throw new UsageError(unknownName('command or path', first, commands));
  }
  return ['check', words];
}

function checkFlagsSuit(command: Command, parsed: parse.Arguments): void {
  for (const [name, { commands }] of flags) {
    if (!parsed[name] || !commands || commands.includes(command)) continue;
    throw new UsageError(
      `\`--${name}\` is not a flag of \`${command}\`. Did you mean \`react-mend ${commands[0]} --${name}\`?`,
    );
  }
}

const missingValue = (name: string): UsageError =>
  new UsageError(`\`--${name}\` needs a value, as in \`--${name} ${FLAGS[name]?.value}\`.`);

/** One value for each time that the flag was given. */
function valuesOf(name: string, parsed: parse.Arguments): string[] {
  const values = [(parsed[name] as string | string[] | undefined) ?? []].flat();
  if (values.some((value) => value.trim() === '')) throw missingValue(name);
  return values;
}

function namesOf(name: string, parsed: parse.Arguments): string[] | undefined {
  if (parsed[name] === undefined) return undefined;
  const names = valuesOf(name, parsed).flatMap((value) => value.match(/[^,\s]+/g) ?? []);
  if (names.length === 0) throw missingValue(name);
  return [...new Set(names)];
}

function jobsOf(value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new UsageError(`\`--jobs\` needs a whole number of 1 or more, not \`${value}\`.`);
}

function oneOf<const Name extends string>(
  kind: string,
  names: readonly Name[],
  value: string,
): Name {
  const name = names.find((known) => known === value);
  if (name) return name;
  throw new UsageError(unknownName(kind, value, names));
}

export function parseArguments(argv: string[]): Request {
  checkFlagSpelling(argv);
  const switches = flags.filter(([, { value }]) => !value).map(([name]) => name);
  const parsed = parse(argv, {
    string: flags.filter(([, { value }]) => value).map(([name]) => name),
    boolean: switches,
    // Else a switch would swallow a following path named `true` or `false`.
    narg: Object.fromEntries(switches.map((name) => [name, 0])),
    alias: Object.fromEntries(flags.flatMap(([name, { alias }]) => (alias ? [[name, alias]] : []))),
    configuration: {
      'parse-positional-numbers': false,
      'populate--': true,
      'boolean-negation': false,
    },
  });
  const isOn = (name: string): boolean => Boolean(parsed[name]);

  const [named, words] = splitCommand(parsed._.map(String));
  const command = (['help', 'version'] as const).find(isOn) ?? named;
  if (isCommand(command)) checkFlagsSuit(command, parsed);
  const operands = [...words, ...(parsed['--'] ?? []).map(String)];
  // An unset shell variable must not come to mean the whole working directory.
  if (operands.includes('')) {
    throw new UsageError('An argument is empty. Write `.` for this folder.');
  }
  const last = (name: string): string | undefined => valuesOf(name, parsed).at(-1);
  const formatter = last('formatter');
  return {
    command,
    operands,
    options: {
      paths: operands.length > 0 ? operands : undefined,
      config: last('config'),
      rules: namesOf('rule', parsed),
      transforms: namesOf('transform', parsed),
      skip: namesOf('skip', parsed),
      jobs: jobsOf(last('jobs')),
      only: namesOf('only', parsed),
      changed: last('changed'),
      // The runner checks these, as it does the API's.
      accept: namesOf('accept', parsed) as FixOptions['accept'],
      unsafe: isOn('unsafe'),
      dryRun: isOn('dry-run'),
      force: isOn('force'),
      formatter:
        formatter === undefined ? undefined : oneOf('formatter', ['auto', 'none'], formatter),
      verify: parsed.verify === undefined ? undefined : valuesOf('verify', parsed),
      commit: isOn('commit'),
      baseline: isOn('no-baseline') ? false : last('baseline'),
      updateBaseline: isOn('update-baseline'),
      cache: isOn('cache') || undefined,
      cacheLocation: last('cache-location'),
    },
    format: oneOf('format', FORMATS, last('format') ?? 'pretty'),
    interactive: isOn('interactive'),
    debug: isOn('debug'),
  };
}
