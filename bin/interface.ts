/** The commands, flags and exit codes. Parsing and `--help` are both driven by these tables. */

export const EXIT = { done: 0, findings: 1, failed: 2, interrupted: 130 } as const;

export const COMMANDS = {
  check: { operands: '[paths..]', describe: 'Report findings; never writes (the default)' },
  fix: { operands: '[paths..]', describe: 'Apply safe rewrites, and sum up what is left' },
  list: { operands: '', describe: 'List the rules, transforms and risk codes' },
  explain: { operands: '<name>', describe: 'Explain a rule, transform or risk code' },
} as const;

export type Command = keyof typeof COMMANDS;

export const FORMATS = ['pretty', 'json', 'sarif', 'github', 'markdown', 'html'] as const;
export type Format = (typeof FORMATS)[number];

interface Flag {
  describe: string;
  /** An example of its value. A flag without one is a switch. */
  value?: string;
  alias?: string;
  /** The commands that take it. Default: all. */
  commands?: readonly Command[];
}

const commands = ['check', 'fix'] as const;

export const FLAGS: Readonly<Record<string, Flag>> = {
  transform: {
    commands,
    value: 'derive-state,lazy-init',
    describe: 'Use only these transforms or groups: a,b',
  },
  skip: {
    commands,
    value: 'arrow-components',
    describe: 'Leave out these transforms or groups: a,b',
  },
  rule: { commands, value: 'no-derived-state', describe: 'Use only these rules: a,b' },
  only: { commands, value: '3f9c2a71', describe: 'Take only the findings with these ids: a,b' },
  changed: {
    commands,
    value: 'origin/main',
    describe: 'Take only the files changed since this ref',
  },
  // `check` shows every grade and writes nothing, so these four are harmless there.
  unsafe: { commands, describe: 'Apply unsafe rewrites too' },
  accept: {
    commands,
    value: 'server-render',
    describe: 'Apply rewrites with only these risks too: a,b',
  },
  formatter: { commands, value: 'none', describe: "Use the project's formatter: auto or none" },
  force: { commands, describe: 'Rewrite files that have uncommitted changes' },
  'dry-run': { commands: ['fix'], describe: 'Write nothing; print a diff for `git apply`' },
  interactive: {
    commands: ['fix'],
    alias: 'i',
    describe: 'Review each rewrite before it is applied',
  },
  verify: {
    commands: ['fix'],
    value: '"npm test"',
    describe: 'Keep only rewrites with which this command succeeds',
  },
  commit: { commands: ['fix'], describe: 'Make one commit for each transform' },
  'update-baseline': {
    commands: ['check'],
    describe: "Record today's findings, so that only new ones fail",
  },
  baseline: {
    commands,
    value: 'react-mend.baseline.json',
    describe: 'Use this baseline, not the nearest',
  },
  'no-baseline': { commands, describe: 'Report what is in the baseline too' },
  format: {
    commands: [...commands, 'list'],
    value: 'json',
    describe: `Output: ${FORMATS.join(', ')}`,
  },
  config: {
    commands,
    value: 'react-mend.config.json',
    describe: 'Use this config file, not the nearest',
  },
  cache: { commands, describe: 'Reuse the results of earlier runs' },
  'cache-location': {
    commands,
    value: '.cache/react-mend',
    describe: 'Keep the cache in this folder',
  },
  jobs: { commands, value: '4', describe: 'Use at most this many threads' },
  debug: { describe: 'Show stack traces' },
  help: { alias: 'h', describe: 'Show this help' },
  version: { alias: 'v', describe: 'Show the version' },
};
