/** Where the lock and the journal of a project are kept: outside all that git tracks. */
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { digestOf } from '../../engine/fingerprint.js';
import { projectRootFinder } from '../files/paths.js';

export interface Home {
  /** The top of the project. */
  root: string;
  /** It exists only while a run writes, or after one was killed. */
  folder: string;
}

/** The folder, if it is there and can be written to. */
function usable(find: () => string): string | undefined {
  try {
    const folder = find();
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    return undefined;
  }
}

/** In a linked worktree or a submodule, `.git` is a file that names the real folder. */
function gitFolderOf(root: string): string {
  const path = join(root, '.git');
  if (statSync(path).isDirectory()) return path;
  return resolve(
    root,
    readFileSync(path, 'utf8')
      .replace(/^gitdir:/, '')
      .trim(),
  );
}

function folderFor(root: string): string {
  const gitFolder = usable(() => gitFolderOf(root));
  if (gitFolder) return join(gitFolder, 'react-mend');
  // A temporary folder may not outlast a power cut, so it is the last resort.
  const user = usable(homedir);
  const state = process.env.XDG_STATE_HOME || (user ? join(user, '.local', 'state') : tmpdir());
  return join(state, 'react-mend', `${basename(root)}-${digestOf(root)}`);
}

/** The homes of the projects that hold these files, in an order that is the same for every run. */
export function homesOf(paths: readonly string[], cwd: string): Home[] {
  const folders = new Set(paths.length > 0 ? paths.map((path) => dirname(path)) : [cwd]);
  const roots = new Set([...folders].map(projectRootFinder(cwd)));
  return [...roots].sort().map((root) => ({ root, folder: folderFor(root) }));
}
