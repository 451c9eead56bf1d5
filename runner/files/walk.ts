/** Lists the source files below a folder. */
import { readdirSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join } from 'node:path';
import { isScriptPath } from '../../analysis/project/module-paths.js';
import {
  ignoreFileIn,
  ignoreFilesAbove,
  inForceInside,
  isIgnored,
  type IgnoreFiles,
} from './gitignore.js';

const NEVER_ENTERED = new Set(['node_modules', '.git', '.hg', '.svn', '.yarn']);

/** What a path leads to. A dangling link, or a loop of links, leads to nothing. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EINVAL'].includes(code)) return undefined;
    throw error;
  }
}

interface Walker {
  onFile(path: string, isLink: boolean): void;
  onError(path: string, error: unknown): void;
  skips(folder: string): boolean;
}

/**
 * Visits the source files below a folder that git does not ignore. Like git, it does not follow
 * a link to a folder, so it can neither loop nor stray into the folders above.
 */
export function walkSources(root: string, walker: Walker): void {
  const take = (path: string, entry: Dirent, ignores: IgnoreFiles): void => {
    if (entry.isDirectory()) {
      const isLeftOut = NEVER_ENTERED.has(entry.name) || isIgnored(ignores, path, true);
      if (!isLeftOut && !walker.skips(path)) enter(path, ignores);
    } else if (isScriptPath(entry.name) && !isIgnored(ignores, path, false)) {
      if (entry.isFile()) walker.onFile(path, false);
      else if (statOf(path)?.isFile()) walker.onFile(path, true);
    }
  };
  const enter = (folder: string, outer: IgnoreFiles): void => {
    const entries = readdirSync(folder, { withFileTypes: true });
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const ignores = [
      ...(has('.gitignore') ? ignoreFileIn(folder) : []),
      ...inForceInside(has('.git') && folder !== root ? ignoreFilesAbove(folder) : outer, folder),
    ];
    for (const entry of entries) {
      const path = join(folder, entry.name);
      try {
        take(path, entry, ignores);
      } catch (error) {
        walker.onError(path, error);
      }
    }
  };
  try {
    enter(root, ignoreFilesAbove(root));
  } catch (error) {
    walker.onError(root, error);
  }
}
