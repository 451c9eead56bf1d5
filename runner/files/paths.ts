/** Relates and orders paths, alike on every platform. */
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { remembered } from '../../analysis/collections.js';

/** An empty, `.` or `..` part. */
const NEEDS_NORMALISING = /(^|[\\/])\.{0,2}([\\/]|$)/;

/** A relative path with `/`, as reports and ignore patterns spell it. */
export function pathFrom(folder: string, path: string): string {
  // Most paths lie plainly below the folder, and `relative` is slow enough to show in a profile.
  const below = path.startsWith(folder + sep) ? path.slice(folder.length + 1) : '';
  const way = NEEDS_NORMALISING.test(below) ? relative(folder, path) : below;
  return way.replaceAll(sep, '/');
}

/** A folder and all those above it, nearest first. */
export const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

/** The top of the git work tree that holds a folder. */
export const repositoryOf = (folder: string): string | undefined =>
  foldersUpFrom(folder).find((it) => existsSync(join(it, '.git')));

/** A folder and those above it, as far as the top of its repository. */
export function foldersInRepositoryFrom(folder: string): string[] {
  const folders = foldersUpFrom(folder);
  const top = repositoryOf(folder);
  return top ? folders.slice(0, folders.indexOf(top) + 1) : folders;
}

/** By code unit, so that the order depends on no locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

export function isWithin(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return way.split('/')[0] !== '..' && !isAbsolute(way);
}

/** `repositoryOf` for many folders, which looks in each only once. */
export function repositoryFinder(): (folder: string) => string | undefined {
  const known = new Map<string, string | undefined>();
  const find = (folder: string): string | undefined =>
    remembered(known, folder, () => {
      if (existsSync(join(folder, '.git'))) return folder;
      return dirname(folder) === folder ? undefined : find(dirname(folder));
    });
  return find;
}

/** The repository around a folder, or else its outermost package, or else `cwd` if that holds it. */
export function projectRootFinder(cwd: string): (folder: string) => string {
  const findRepository = repositoryFinder();
  const manifests = new Map<string, boolean>();
  const isPackage = (folder: string): boolean =>
    remembered(manifests, folder, () => existsSync(join(folder, 'package.json')));
  return (folder) =>
    findRepository(folder) ??
    foldersUpFrom(folder).findLast(isPackage) ??
    (isWithin(cwd, folder) ? cwd : folder);
}
