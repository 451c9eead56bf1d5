/** Turns the paths given into the files of a run. */
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isScriptPath } from '../../analysis/project/module-paths.js';
import { nearestName } from '../../engine/nearest-name.js';
import type { FileError } from '../../engine/results.js';
import { UsageError } from '../options.js';
import { someOf } from '../wording.js';
import { causeOf } from './errors.js';
import { isGenerated } from './generated.js';
import { exclusionsOf, isGlob, matcherOf, type Exclusions } from './globs.js';
import { compareNames, foldersUpFrom, isWithin, pathFrom, repositoryOf } from './paths.js';
import { statOf, walkSources } from './walk.js';

interface Discovery {
  /** From each file's real path to its name in the report, in the order of the names. */
  names: ReadonlyMap<string, string>;
  errors: FileError[];
  /** A line for each kind of thing that was left out, where the user might not expect it. */
  notices: string[];
}

/** The deepest folder of a path that exists, and the rest. So `app/[id]` is tried as a name first. */
function splitAtMissing(path: string): { folder: string; rest: string } {
  const folder = foldersUpFrom(path).find((it) => statOf(it)?.isDirectory()) ?? path;
  return { folder, rest: pathFrom(folder, path) };
}

function missing(given: string, cwd: string): UsageError {
  const { folder, rest } = splitAtMissing(resolve(cwd, given));
  const [first = '', ...below] = rest.split('/');
  const others = readdirSync(folder).filter((name) => name !== first);
  const nearest = nearestName(first, others);
  const meant = nearest && join(folder, nearest, ...below);
  const hint = meant && statOf(meant) ? ` Did you mean \`${pathFrom(cwd, meant)}\`?` : '';
  return new UsageError(`${given}: no such file or folder.${hint}`);
}

/** Parts the paths to take from the `!patterns` to leave out. */
function splitNegated(
  words: readonly string[],
  cwd: string,
): { paths: string[]; negated: Exclusions } {
  const isNegated = (word: string): boolean =>
    /^![^(]/.test(word) && !statOf(resolve(cwd, word.replace(/\/.*/, '')));
  const paths = words.filter((word) => !isNegated(word));
  const patterns = words
    .filter(isNegated)
    .map((word) => word.slice(1))
    .map((pattern) => (isAbsolute(pattern) ? `./${pathFrom(cwd, pattern)}` : pattern));
  return {
    paths: paths.length === 0 && patterns.length > 0 ? ['.'] : paths,
    negated: exclusionsOf(patterns, cwd),
  };
}

const noticeOf = (what: string, names: readonly string[]): string[] =>
  names.length > 0
    ? [`Left out as ${what}, unless named: ${someOf(names.toSorted(compareNames))}.`]
    : [];

export function discover(words: readonly string[], cwd: string, ignored: Exclusions): Discovery {
  const { paths, negated } = splitNegated(words, cwd);
  const isExcluded = (path: string): boolean => ignored.hasFile(path) || negated.hasFile(path);
  const found = new Map<string, string>();
  const errors = new Map<string, string>();
  const notSources: string[] = [];
  const generated = new Set<string>();
  const nested = new Set<string>();

  const add = (path: string, real: string): void => {
    const name = pathFrom(cwd, path);
    const known = found.get(real);
    // Of several ways to one file, the report uses its own name, or else the first in order.
    const isBetter =
      !known || path === real || (resolve(cwd, known) !== real && compareNames(name, known) < 0);
    if (isBetter) found.set(real, name);
  };
  const onError = (path: string, error: unknown): void => {
    errors.set(pathFrom(cwd, path) || '.', `It could not be read: ${causeOf(error)}.`);
  };
  /** A link that nobody named must not lead out of the project, or to what is left out. */
  const isFairTarget = (real: string, realFolder: string): boolean => {
    const realCwd = realpathSync.native(cwd);
    return (
      (isWithin(realFolder, real) || isWithin(realCwd, real)) &&
      !pathFrom(realFolder, real).split('/').includes('node_modules') &&
      [repositoryOf(realFolder), undefined].includes(repositoryOf(dirname(real))) &&
      !isExcluded(join(cwd, pathFrom(realCwd, real)))
    );
  };
  /** Returns how many files matched. */
  const addBelow = (folder: string, pattern?: string): number => {
    const isMatch = pattern === undefined ? undefined : matcherOf(pattern);
    const realFolder = realpathSync.native(folder);
    const skips = (path: string): boolean => {
      if (!isMatch && (ignored.hasFolder(path) || negated.hasFolder(path))) return true;
      // Repositories that only stand side by side, in a plain folder, are nested in none.
      const isNested = existsSync(join(path, '.git')) && repositoryOf(dirname(path)) !== undefined;
      if (isNested) nested.add(path);
      return isNested;
    };
    let count = 0;
    walkSources(folder, {
      onError,
      skips,
      onFile(path, isLink) {
        if (isMatch && !isMatch(pathFrom(folder, path))) return;
        count++;
        if (isExcluded(path)) return;
        const real = isLink
          ? realpathSync.native(path)
          : join(realFolder, path.slice(folder.length));
        if (isLink && !isFairTarget(real, realFolder)) return;
        if (isGenerated(real)) generated.add(real);
        else add(path, real);
      },
    });
    return count;
  };
  const addGiven = (given: string, path: string): void => {
    const stats = statOf(path);
    if (stats?.isDirectory()) {
      addBelow(path);
    } else if (stats) {
      if (!stats.isFile() || !isScriptPath(path)) notSources.push(given);
      else if (!isExcluded(path)) add(path, realpathSync.native(path));
    } else if (isGlob(given)) {
      const { folder, rest } = splitAtMissing(path);
      if (addBelow(folder, rest) === 0) throw new UsageError(`${given}: no file matches.`);
    } else {
      throw missing(given, cwd);
    }
  };

  for (const given of paths) {
    const path = resolve(cwd, given);
    try {
      addGiven(given, path);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      onError(path, error);
    }
  }
  // A shell's `src/*` brings style sheets along. Only if there is nothing else is that a mistake.
  if (notSources.length > 0 && notSources.length === paths.length) {
    throw new UsageError(`${notSources[0]}: not a JavaScript or TypeScript file.`);
  }
  const named = paths.map((given) => resolve(cwd, given));
  const realCwd = realpathSync.native(cwd);
  return {
    notices: [
      ...noticeOf(
        'generated',
        [...generated].filter((real) => !found.has(real)).map((real) => pathFrom(realCwd, real)),
      ),
      ...noticeOf(
        'another repository',
        [...nested]
          .filter((folder) => !named.some((path) => isWithin(folder, path)))
          .map((folder) => pathFrom(cwd, folder)),
      ),
    ],
    names: new Map([...found].sort(([, a], [, b]) => compareNames(a, b))),
    errors: [...errors].map(([file, message]) => ({ file, message })),
  };
}
