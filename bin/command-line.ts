/** A command for the user to run, with their own paths and flags, safe to paste into a shell. */
import { CONTROLS, unicodeEscape } from '../reporters/text.js';
import type { Request } from './arguments.js';

function shellWord(word: string): string {
  if (/^[\p{L}\p{N}_./][\p{L}\p{N}_./,:@+-]*$/u.test(word)) return word;
  if (process.platform === 'win32') return `"${word}"`;
  if (word.search(CONTROLS) < 0) return `'${word.replaceAll("'", "'\\''")}'`;
  return `$'${word.replace(/['\\]/g, '\\$&').replace(CONTROLS, unicodeEscape)}'`;
}

type Flag = [name: string, value: string | boolean | undefined];

function wordsOf([name, value]: Flag): string[] {
  if (typeof value !== 'string') return value ? [`--${name}`] : [];
  // On its own, such a value would be taken for a flag.
  return value.startsWith('-')
    ? [`--${name}=${shellWord(value)}`]
    : [`--${name}`, shellWord(value)];
}

export function commandLine(
  { operands, options }: Request,
  command: 'check' | 'fix',
  ...switches: string[]
): string {
  const writes = command === 'fix' && !switches.includes('--dry-run');
  const ofAnyRun: Flag[] = Object.entries({
    rule: options.rules?.join(','),
    transform: options.transforms?.join(','),
    skip: options.skip?.join(','),
    only: options.only?.join(','),
    changed: options.changed,
    accept: options.accept?.join(','),
    formatter: options.formatter,
    config: options.config,
    baseline: options.baseline,
    'no-baseline': options.baseline === false,
  });
  const ofWriting: Flag[] = [
    ...[options.verify ?? []].flat().map((it): Flag => ['verify', it]),
    ['commit', options.commit],
    ['force', options.force],
  ];
  return [
    // Started by npx or a package script, the command is probably not on the user's PATH.
    process.env.npm_command ? 'npx react-mend' : 'react-mend',
    command,
    ...operands.map((path) => shellWord(path.startsWith('-') ? `./${path}` : path)),
    ...ofAnyRun.flatMap(wordsOf),
    ...switches,
    ...(writes ? ofWriting.flatMap(wordsOf) : []),
  ].join(' ');
}
