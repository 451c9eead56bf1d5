/** The ignore files of git that are in force in a folder. */
import ignore, { type Ignore } from 'ignore';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { foldersUpFrom, repositoryOf } from './paths.js';

interface IgnoreFile {
  /** The folder from which its patterns start, with a final separator. */
  base: string;
  patterns: Ignore;
}

/** Nearest first: the first file with an opinion decides. */
export type IgnoreFiles = readonly IgnoreFile[];

export function ignoreFileIn(folder: string, name = '.gitignore'): IgnoreFiles {
  try {
    const lines = readFileSync(resolve(folder, name), 'utf8');
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
    return [{ base: join(folder, sep), patterns }];
  } catch {
    // As in git, an ignore file that can't be read ignores nothing.
    return [];
  }
}

function opinionOf({ base, patterns }: IgnoreFile, path: string, isFolder: boolean) {
  return patterns.test(path.slice(base.length).replaceAll(sep, '/') + (isFolder ? '/' : ''));
}

export function isIgnored(files: IgnoreFiles, path: string, isFolder: boolean): boolean {
  for (const file of files) {
    const { ignored, unignored } = opinionOf(file, path, isFolder);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/**
 * What stays in force inside a folder that is entered. A file that ignores the folder itself has
 * been overruled, by the user who named it or by a `!` pattern, and has no more say.
 */
export const inForceInside = (files: IgnoreFiles, folder: string): IgnoreFiles =>
  files.filter((file) => file.base === join(folder, sep) || !opinionOf(file, folder, true).ignored);

/** Where a file of git's points, if it is there: `.git` in a worktree or submodule, or `commondir`. */
function targetOf(folder: string, name: string): string | undefined {
  try {
    const pointer = readFileSync(join(folder, name), 'utf8');
    return resolve(folder, pointer.replace(/^gitdir:/, '').trim());
  } catch {
    return undefined;
  }
}

/** The repository's own excludes, and then the user's. */
function excludesOf(top: string): IgnoreFiles {
  const own = targetOf(top, '.git') ?? join(top, '.git');
  const common = targetOf(own, 'commondir') ?? own;
  const { status, stdout } = spawnSync(
    'git',
    [`--git-dir=${own}`, 'config', '--path', '--get', 'core.excludesFile'],
    { cwd: top, encoding: 'utf8' },
  );
  const configs = process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
  const ofUser = status === 0 ? stdout.trimEnd() : join(configs, 'git', 'ignore');
  return [join(common, 'info', 'exclude'), ofUser].flatMap((path) => ignoreFileIn(top, path));
}

/** Those above a folder, as far as the top of its repository. */
export function ignoreFilesAbove(folder: string): IgnoreFiles {
  const top = repositoryOf(folder);
  const above = foldersUpFrom(folder).slice(1);
  if (top === undefined) return above.flatMap((it) => ignoreFileIn(it));
  const within = above.filter((it) => it.length >= top.length);
  return [...within.flatMap((it) => ignoreFileIn(it)), ...excludesOf(top)];
}
