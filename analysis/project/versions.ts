/** Which versions of a package a file may run with. */
import { dirname, join } from 'node:path';
import type { Project } from './project.js';
import readers from './version-readers.cjs';

const { semver, yaml } = readers;

/** The files in which pnpm, Yarn and Bun keep the ranges that `catalog:` stands for. */
const CATALOGS = ['pnpm-workspace.yaml', '.yarnrc.yml', 'package.json'];

/** The value under some keys in a JSON or YAML file. One that can't be read has none. */
function entryIn(path: string, keys: string[], project: Project): unknown {
  const data = project.remember('manifest', path, (): unknown => {
    const text = project.text(path);
    try {
      return text && (path.endsWith('.json') ? JSON.parse(text) : yaml().parse(text));
    } catch {
      return undefined;
    }
  });
  return keys.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], data);
}

function foldersFrom(folder: string): string[] {
  return [folder, ...(dirname(folder) === folder ? [] : foldersFrom(dirname(folder)))];
}

function catalogEntry(name: string, catalog: string, folder: string, project: Project): unknown {
  const named = ['catalogs', catalog || 'default', name];
  const places = /^(default)?$/.test(catalog) ? [['catalog', name], named] : [named];
  return foldersFrom(folder)
    .flatMap((above) => CATALOGS.map((file) => join(above, file)))
    .flatMap((path) =>
      places.map(
        (keys) => entryIn(path, keys, project) ?? entryIn(path, ['workspaces', ...keys], project),
      ),
    )
    .find((entry) => entry !== undefined);
}

/** Nothing for a tag, a link, an alias of another package, or an experimental `0.0.0-…`. */
function asRange(given: unknown, name: string): string | undefined {
  if (typeof given !== 'string' && typeof given !== 'number') return undefined;
  const range = String(given)
    .replace(`npm:${name}@`, '')
    // A release candidate counts as the release that it leads to.
    .replace(/(?<=\d\.\d+\.\d+)-[\w.-]+/g, '');
  return range !== '0.0.0' && semver().validRange(range) ? range : undefined;
}

function findRange(name: string, start: string, project: Project): string | undefined {
  const folders = foldersFrom(start);
  const declaredIn = (folder: string, field: string): unknown => {
    const given = entryIn(join(folder, 'package.json'), [field, name], project);
    const [, catalog] = /^catalog:(.*)/.exec(String(given)) ?? [];
    return catalog === undefined ? given : (catalogEntry(name, catalog, folder, project) ?? given);
  };
  const copyIn = (folder: string, field: string): unknown =>
    entryIn(join(folder, 'node_modules', name, 'package.json'), [field], project);
  const ownIn = (folder: string): unknown =>
    declaredIn(folder, 'dependencies') ??
    declaredIn(folder, 'devDependencies') ??
    declaredIn(folder, 'optionalDependencies');

  const owner = folders.find((it) => ownIn(it) ?? declaredIn(it, 'peerDependencies'));
  const declared = owner && asRange(ownIn(owner) ?? declaredIn(owner, 'peerDependencies'), name);
  const holder = folders.find((it) => copyIn(it, 'version'));
  const isAlias = holder && (copyIn(holder, 'name') ?? name) !== name;
  const installed = holder && !isAlias ? asRange(copyIn(holder, 'version'), name) : undefined;
  // A copy further up that the range rules out was installed for another package.
  const isForeign =
    installed && declared && holder !== owner && !semver().satisfies(installed, declared);
  const own = installed && !isForeign ? installed : declared;

  // A published package also runs with whatever its users have.
  const isPublished = owner && !entryIn(join(owner, 'package.json'), ['private'], project);
  const peers = isPublished && asRange(declaredIn(owner, 'peerDependencies'), name);
  return own && peers ? `${own} || ${peers}` : own || peers || undefined;
}

/** The installed version, or else the nearest declared range; `undefined` if neither is known. */
export function rangeOf(name: string, path: string, project: Project): string | undefined {
  const folder = dirname(path);
  return project.remember('version', `${name} ${folder}`, () => findRange(name, folder, project));
}

/** May the file run with a version in this range? True if the version is not known. */
export function mayUseVersion(
  name: string,
  range: string,
  path: string,
  project: Project,
): boolean {
  const own = rangeOf(name, path, project);
  return (
    !own || project.remember('ranges', `${own}, ${range}`, () => semver().intersects(own, range))
  );
}
