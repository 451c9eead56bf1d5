/** `--help`, laid out by yargs from the tables of commands and flags. */
import yargs from 'yargs';
import { COMMANDS, FLAGS } from './interface.js';

const EXAMPLES: [string, string][] = [
  ['$0 src', 'See what there is to fix'],
  ['$0 fix src --dry-run', 'Preview the safe rewrites'],
  ['$0 fix --transform lazy-init', 'Apply one transform'],
  ['$0 fix --unsafe --interactive', 'Review rewrites one by one'],
  ['$0 fix --verify "npm test" --commit', 'Commit the rewrites that pass'],
  ['$0 --update-baseline', 'Let only new findings fail'],
  ['$0 --format github', 'Annotate a pull request'],
  ['$0 explain derive-state', 'Read about a transform'],
];

const EXIT_CODES = `Exit codes:
  0  Done
  1  \`check\` found something of severity error
  2  Wrong usage, a missing path, or a file that could not be processed
After a signal it is 128 plus the signal's number.`;

export async function helpText(): Promise<string> {
  const program = yargs([])
    .scriptName('react-mend')
    .locale('en')
    .usage('$0 [command] [paths..] [options]')
    .usage(
      '\nFinds unnecessary React effects and state patterns, and rewrites them.\nPaths are files, folders or globs; the default is the working directory.',
    )
    .help(false)
    .version(false)
    .example(EXAMPLES)
    .epilogue(EXIT_CODES)
    .wrap(80);
  for (const [name, { operands, describe }] of Object.entries(COMMANDS)) {
    program.command(`${name} ${operands}`.trim(), describe);
  }
  for (const [name, { alias, describe }] of Object.entries(FLAGS)) {
    program.option(name, { alias, describe });
  }
  return `${await program.getHelp()}\n`;
}
