/** The `package.json` files around a path, and the project that they outline. */
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { remembered } from '../../analysis/collections.js';
import { textIn } from './disk.js';

export interface Manifest {
  folder: string;
  name: string | undefined;
  fields: Record<string, unknown>;
  dependencies: ReadonlySet<string>;
  /** It declares workspaces, or depends on a package by its path. */
  hasLocalPackages: boolean;
  /** It has a `browser` field or condition, so an import may lead elsewhere in a browser. */
  hasBrowserForms: boolean;
}

const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
];
const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'];
const PROJECT_FILES = ['package.json', 'tsconfig.json', 'jsconfig.json'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A `package.json` that is not JSON counts as an empty one. */
function fieldsIn(path: string): Record<string, unknown> {
  try {
    const fields: unknown = JSON.parse(textIn(path));
    return isRecord(fields) ? fields : {};
  } catch {
    return {};
  }
}

function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return undefined;
  const fields = fieldsIn(path);
  const lists = DEPENDENCY_FIELDS.map((field) => fields[field]).filter(isRecord);
  const name = typeof fields.name === 'string' ? fields.name : undefined;
  const ranges = lists.flatMap(Object.values).map(String);
  const hasLocalPackages =
    !!fields.workspaces ||
    holdsAny(folder, WORKSPACE_FILES) ||
    ranges.some((range) => /^(workspace:|file:|link:|portal:|\.|\*$)/.test(range));
  return {
    folder,
    name,
    fields,
    dependencies: new Set(lists.flatMap(Object.keys)),
    hasLocalPackages,
    hasBrowserForms:
      !!fields.browser || JSON.stringify([fields.exports, fields.imports]).includes('"browser"'),
  };
}

const holdsAny = (folder: string, names: string[]): boolean =>
  names.some((name) => existsSync(join(folder, name)));

/** The repository around a submodule may import from it. */
const isSubmodule = (folder: string): boolean =>
  /^gitdir:.*\.git[\\/]modules[\\/]/.test(textIn(join(folder, '.git')));

/** A stray `package.json` or a dotfiles repository in the home folder makes no project. */
export const isTooWide = (folder: string): boolean =>
  folder === dirname(folder) || folder === homedir();

interface Surroundings {
  /** Nearest first. */
  manifests: Manifest[];
  root: string | undefined;
}

export class Manifests {
  readonly #folders = new Map<string, Surroundings>();

  /** The manifests in a folder and above it, nearest first. */
  above(folder: string): readonly Manifest[] {
    return this.#surroundingsOf(folder).manifests;
  }

  /** The repository that holds a folder, or else the outermost workspace or package. */
  rootOf(folder: string): string | undefined {
    return this.#surroundingsOf(folder).root;
  }

  #surroundingsOf(folder: string): Surroundings {
    return remembered(this.#folders, folder, () => this.#survey(folder));
  }

  #survey(folder: string): Surroundings {
    if (isTooWide(folder)) return { manifests: [], root: undefined };

    const outer = this.#surroundingsOf(dirname(folder));
    const own = readManifest(folder);
    const manifests = own ? [own, ...outer.manifests] : outer.manifests;
    if (holdsAny(folder, ['.git'])) {
      return { manifests, root: isSubmodule(folder) ? (outer.root ?? folder) : folder };
    }
    const isProject = !outer.root && holdsAny(folder, [...PROJECT_FILES, ...WORKSPACE_FILES]);
    return { manifests, root: isProject ? folder : outer.root };
  }
}
