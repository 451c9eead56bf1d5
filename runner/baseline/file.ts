/** Reads and writes `react-mend.baseline.json`. */
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseJson } from '../config/read.js';
import { decode } from '../files/encoding.js';
import { causeOf } from '../files/errors.js';
import { compareNames } from '../files/paths.js';
import { UsageError } from '../options.js';
import { replaceTogether } from '../writing/replace.js';
import { bytesAt } from '../writing/restore.js';

const VERSION = 1;

/** For each file, by its path from the baseline's folder: the rule of each finding, by its id within the file. */
export type Entries = Map<string, Map<string, string>>;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function entriesIn(text: string): Entries {
  if (/^<{7} /m.test(text)) throw new Error('it holds a merge conflict');
  const data = parseJson(text);
  const { version, files } = isObject(data) ? data : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION) {
    throw new UsageError(
      `The baseline has version ${version}, and this react-mend reads version ${VERSION}. Update react-mend.`,
    );
  }
  if (version !== VERSION) throw new Error(`its \`version\` is not ${VERSION}`);
  if (!isObject(files)) throw new Error('its `files` is not an object');
  return new Map(
    Object.entries(files).map(([file, findings]) => {
      const pairs = isObject(findings) ? Object.entries(findings) : undefined;
      if (!pairs?.every((pair): pair is [string, string] => typeof pair[1] === 'string')) {
        throw new Error(`the entry for ${file} is not an object of rule names`);
      }
      return [file.normalize(), new Map(pairs)];
    }),
  );
}

/** `name` is the file as messages call it. */
export function readBaseline(path: string, name: string): Entries {
  try {
    return entriesIn(decode(readFileSync(path)).text);
  } catch (cause) {
    const problem =
      cause instanceof UsageError
        ? cause.message
        : `The baseline could not be read: ${causeOf(cause)}. Repair it, or delete it and run \`react-mend check --update-baseline\`.`;
    throw new UsageError(`${name}: ${problem}`, { cause });
  }
}

/** Sorted, and a line for each finding, so that git can merge it. An object would put ids like `12345678` first. */
function block(entries: Iterable<readonly [string, string]>, indent: string): string {
  const lines = [...entries]
    .sort(([a], [b]) => compareNames(a, b))
    .map(([key, value]) => `${indent}  ${JSON.stringify(key)}: ${value}`);
  return lines.length > 0 ? `{\n${lines.join(',\n')}\n${indent}}` : '{}';
}

function textOf(entries: Entries): string {
  const files = [...entries]
    .filter(([, findings]) => findings.size > 0)
    .map(([file, findings]) => {
      const rules = [...findings].map(([id, rule]) => [id, JSON.stringify(rule)] as const);
      return [file, block(rules, '    ')] as const;
    });
  return `{\n  "version": ${VERSION},\n  "files": ${block(files, '  ')}\n}\n`;
}

/** The text to store. A baseline that is there keeps its indentation and line ends. */
export function baselineText(path: string, entries: Entries): string {
  const before = bytesAt(path);
  const old = before ? decode(before).text : '';
  const indent = /^[ \t]+(?=")/m.exec(old)?.[0] ?? '  ';
  return textOf(entries)
    .replace(/^( {2})+/gm, (blanks) => indent.repeat(blanks.length / 2))
    .replaceAll('\n', old.includes('\r\n') ? '\r\n' : '\n');
}

export function writeBaseline(path: string, name: string, text: string): void {
  const before = bytesAt(path);
  let problem: string | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (!before) writeFileSync(path, text);
    else if (text !== decode(before).text) {
      problem = replaceTogether([
        { path: realpathSync(path), before, after: Buffer.from(text) },
      ])?.message;
    }
  } catch (error) {
    problem = `The baseline could not be written: ${causeOf(error)}.`;
  }
  if (problem) throw new UsageError(`${name}: ${problem}`);
}
