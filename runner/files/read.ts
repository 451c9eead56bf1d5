/** Reads a source file, or refuses one that is binary or too large. */
import { closeSync, constants, fstatSync, openSync, readFileSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { parseText } from '../../analysis/syntax/parse.js';
import { decode, type Encoding } from './encoding.js';
import { causeOf } from './errors.js';

const MOST_MEGABYTES = 5;
export const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;
export const TOO_LARGE = `The file is too large: the limit is ${MOST_MEGABYTES} MB.`;

export interface DiskFile {
  bytes: Buffer;
  text: string;
  encoding: Encoding;
}

/** `undefined` past the limit. */
function readBytes(path: string): Buffer | undefined {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    return stats.size > MOST_BYTES ? undefined : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** What a word or a punctuation mark can come to in the two syntax trees that a rewrite needs. */
const BYTES_PER_TOKEN = 600;

/** Running out of heap ends the whole process, so a file that might is refused beforehand. */
function outgrowsHeap(text: string): boolean {
  if (text.length < 100_000) return false;
  const most = getHeapStatistics().heap_size_limit / BYTES_PER_TOKEN;
  if (text.length < most) return false;
  const token = /\w+|\S/g;
  let count = 0;
  while (token.test(text)) count++;
  return count > most;
}

/** A string literal may hold a zero byte, so that alone does not settle it. */
function isBinary(path: string, text: string): boolean {
  if (!text.includes('\0')) return false;
  try {
    parseText(path, text);
    return false;
  } catch {
    return true;
  }
}

/** Throws an error whose message is fit for the report. */
export function readSource(path: string): DiskFile {
  let bytes;
  try {
    bytes = readBytes(path);
  } catch (cause) {
    throw new Error(`The file could not be read: ${causeOf(cause)}.`, { cause });
  }
  const advice = "Add it to the config's `ignore`.";
  if (!bytes) throw new Error(`${TOO_LARGE} ${advice}`);
  const { text, encoding } = decode(bytes);
  if (isBinary(path, text)) throw new Error(`The file is binary, not source code. ${advice}`);
  if (outgrowsHeap(text)) {
    throw new Error(`The file is too large for Node's heap (--max-old-space-size). ${advice}`);
  }
  return { bytes, text, encoding };
}
