/** Tells the files that a program wrote, and would write again over any rewrite. */
import { closeSync, openSync, readSync } from 'node:fs';
import { decode } from './encoding.js';

/** Enough to get past a licence. */
const head = Buffer.alloc(4096);

/** The comments before the first statement, with a `#!` line and directives among them. */
const HEADER = /^(?:\s+|#!.*|\/\/.*|\/\*[^]*?(?:\*\/|$)|(['"])use [\w ]+\1;?)*/;

function saysGenerated(header: string): boolean {
  if (/@generated\b|\bDO NOT (EDIT|MODIFY)\b/.test(header)) return true;
  // In small letters, "do not edit" alone may be one colleague's word to another.
  return /generated\b/i.test(header) && /\b(do not|don't) (edit|modify)\b/i.test(header);
}

export function isGenerated(path: string): boolean {
  if (/[.-]min\.[cm]?js$/.test(path)) return true;
  let length;
  try {
    const descriptor = openSync(path, 'r');
    try {
      length = readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Whoever reads the whole file will say what is wrong with it.
    return false;
  }
  return saysGenerated(HEADER.exec(decode(head.subarray(0, length)).text)?.[0] ?? '');
}
