/** Brings the files of a journal to their old or their new text, but never over someone's edit. */
import { readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { flushFolder, type Entry } from './journal.js';
import { draftOf, replaceTogether } from './replace.js';

export interface Restored {
  /** The files that hold none of the run's texts, and were left alone. */
  edited: string[];
  /** The files that could not be written. */
  stranded: string[];
}

/** `undefined` for a file that is gone. */
export function bytesAt(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

export const isEdited = ({ original, before, after }: Entry, bytes: Buffer | undefined): boolean =>
  ![original, before, after].some((it) => bytes?.equals(it));

export function flushFoldersOf(entries: readonly Entry[]): void {
  for (const folder of new Set(entries.map(({ path }) => dirname(path)))) flushFolder(folder);
}

export function restore(entries: readonly Entry[], to: 'original' | 'after'): Restored {
  const restored: Restored = { edited: [], stranded: [] };
  for (const entry of entries) {
    const { path, [to]: after } = entry;
    rmSync(draftOf(path), { force: true });
    const before = bytesAt(path);
    if (!before || isEdited(entry, before)) restored.edited.push(path);
    else if (!before.equals(after) && replaceTogether([{ path, before, after }])) {
      restored.stranded.push(path);
    }
  }
  flushFoldersOf(entries);
  return restored;
}
