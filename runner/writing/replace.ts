/** Replaces files so that each is always wholly old or wholly new, and a set of them all or none. */
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { digestOf } from '../../engine/fingerprint.js';
import { causeOf } from '../files/errors.js';

/** `path` is a real path, so a link to the file stays a link. */
export interface Replacement {
  path: string;
  before: Uint8Array;
  after: Uint8Array;
}

export const CHANGED_ON_DISK = 'The file changed on disk during the run, so it is left alone.';

/** The replacement that went wrong. Files that could not be put back are in `stranded`. */
export interface WriteFailure {
  path: string;
  message: string;
  stranded: string[];
}

export const unwritable = (error: unknown): string =>
  `The file could not be written, and is left as it was: ${causeOf(error)}.`;

/** Where a file's next text is put together. The name is fixed, so that recovery can clear it up. */
export const draftOf = (path: string): string =>
  join(dirname(path), `.react-mend-${digestOf(basename(path))}.tmp`);

function keepOwner(draft: string, { uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(draft, uid, gid);
  } catch {
    // Only root may give a file away. For anyone else it becomes theirs, as with an editor.
  }
}

/** Writes the bytes to a new file beside `path`, which is added to `drafts` for clearing up. */
function stage(path: string, bytes: Uint8Array, drafts: Set<string>): string {
  // A rename would get past a read-only file's protection.
  fs.accessSync(path, fs.constants.W_OK);
  const stats = fs.statSync(path);
  const draft = draftOf(path);
  drafts.add(draft);
  fs.rmSync(draft, { force: true });
  fs.writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
  keepOwner(draft, stats);
  fs.chmodSync(draft, stats.mode);
  return draft;
}

function putBack({ path, before }: Replacement, drafts: Set<string>): boolean {
  try {
    fs.renameSync(stage(path, before, drafts), path);
    return true;
  } catch {
    return false;
  }
}

/** All the writing comes before the first rename, so a full disk leaves nothing to undo. */
export function replaceTogether(replacements: readonly Replacement[]): WriteFailure | undefined {
  const drafts = new Set<string>();
  const done: Replacement[] = [];
  let current = '';
  try {
    const staged = replacements.map((it) => {
      current = it.path;
      return { ...it, draft: stage(it.path, it.after, drafts) };
    });
    for (const { path, before } of staged) {
      current = path;
      if (!fs.readFileSync(path).equals(before)) {
        return { path, message: CHANGED_ON_DISK, stranded: [] };
      }
    }
    for (const replacement of staged) {
      current = replacement.path;
      fs.renameSync(replacement.draft, replacement.path);
      drafts.delete(replacement.draft);
      done.push(replacement);
    }
    return undefined;
  } catch (error) {
    const stranded = done.filter((it) => !putBack(it, drafts)).map((it) => it.path);
    return { path: current, message: unwritable(error), stranded };
  } finally {
    for (const draft of drafts) fs.rmSync(draft, { force: true });
  }
}
