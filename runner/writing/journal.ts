/** The record of a write that is under way. It is on disk before the first file changes. */
import { closeSync, existsSync, fsyncSync, openSync, readFileSync, rmSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf } from '../files/errors.js';
import { isWithin, pathFrom } from '../files/paths.js';
import { UsageError } from '../options.js';
import type { Home } from './home.js';

const VERSION = 1;

/** A file is ours to replace as long as it holds one of these three. */
export interface Entry {
  path: string;
  original: Uint8Array;
  /** What it held when this write began: the original, unless the run wrote it before. */
  before: Uint8Array;
  after: Uint8Array;
}

/** What the new texts were written for: to stay, to be committed, or to be tried by `--verify`. */
export type Purpose = 'keep' | 'commit' | 'verify';

export interface Journal {
  purpose: Purpose;
  /** The commit that was checked out, if any. */
  head?: string;
  entries: Entry[];
}

interface Stored extends Omit<Journal, 'entries'> {
  version: number;
  /** Paths start at the project's top, which may be moved. Bytes are in base64. */
  entries: { path: string; original: string; before?: string; after: string }[];
}

const journalIn = ({ folder }: Home): string => join(folder, 'journal.json');
const draftIn = (home: Home): string => `${journalIn(home)}.tmp`;

export const hasJournal = (home: Home): boolean => existsSync(journalIn(home));

/** Makes the renames in a folder outlast a power cut, on the systems that can. */
export function flushFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(folder, 'r');
    fsyncSync(descriptor);
  } catch {
    // Windows does not open folders.
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export async function writeJournal(home: Home, { entries, ...about }: Journal): Promise<void> {
  const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
  const stored: Stored = {
    version: VERSION,
    ...about,
    entries: entries.map(({ path, original, before, after }) => ({
      path: pathFrom(home.root, path),
      original: base64(original),
      before: before === original ? undefined : base64(before),
      after: base64(after),
    })),
  };
  await writeFile(draftIn(home), JSON.stringify(stored), { mode: 0o600, flush: true });
  await rename(draftIn(home), journalIn(home));
  flushFolder(home.folder);
}

export function readJournal(home: Home): Journal {
  try {
    const { version, entries, ...about } = JSON.parse(
      readFileSync(journalIn(home), 'utf8'),
    ) as Stored;
    if (version !== VERSION) throw new Error('another version of react-mend wrote it');
    const toEntry = ({
      path,
      original,
      before = original,
      after,
    }: Stored['entries'][number]): Entry => {
      if (!isWithin(home.root, join(home.root, path))) {
        throw new Error('it names a file outside the project');
      }
      return {
        path: join(home.root, path),
        original: Buffer.from(original, 'base64'),
        before: Buffer.from(before, 'base64'),
        after: Buffer.from(after, 'base64'),
      };
    };
    return { ...about, entries: entries.map(toEntry) };
  } catch (error) {
    throw new UsageError(
      `An earlier \`fix\` was cut off, and its journal can't be read: ${causeOf(error)}. ` +
        `Look over your changed files, then delete ${journalIn(home)}`,
    );
  }
}

export function removeJournal(home: Home): void {
  for (const path of [draftIn(home), journalIn(home)]) rmSync(path, { force: true });
}
