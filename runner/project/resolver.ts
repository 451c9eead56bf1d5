/** Where an import leads: for certain if the project's own configs say, else where it might. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, sep } from 'node:path';
import type * as Oxc from 'oxc-resolver';
import { remembered } from '../../analysis/collections.js';
import type { Resolution } from '../../analysis/project/host.js';
import {
  isRelative,
  isScriptPath,
  moduleIdOf,
  PLATFORMS,
  withoutLoaders,
} from '../../analysis/project/module-paths.js';
import { inRootDir, sourcesAmong, targetsOf } from './entry-points.js';
import type { Listing } from './listing.js';
import type { Manifest, Manifests } from './manifests.js';

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mts', '.mjs', '.cts', '.cjs'];
const PLATFORM_EXTENSIONS = PLATFORMS.flatMap((name) => EXTENSIONS.map((it) => `.${name}${it}`));
const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

const OPTIONS: Oxc.NapiResolveOptions = {
  tsconfig: 'auto',
  extensions: [...EXTENSIONS, '.d.ts', '.json'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs'],
    '.cjs': ['.cts', '.cjs'],
  },
  conditionNames: ['source', 'development', 'import', 'require'],
  mainFields: ['source', 'module', 'main'],
  builtinModules: true,
  // Installed packages are never read, and workspaces are found by name, installed or not.
  modules: [],
  nodePath: false,
};

const BROWSER_OPTIONS: Oxc.NapiResolveOptions = {
  ...OPTIONS,
  conditionNames: ['browser', ...(OPTIONS.conditionNames ?? [])],
  mainFields: ['browser', ...(OPTIONS.mainFields ?? [])],
  aliasFields: ['browser'],
  // The field may put a file in place of one of Node's own modules.
  builtinModules: false,
};

const filesOf = (resolution: Resolution): readonly string[] => {
  if (resolution.kind === 'package') return [];
  return resolution.kind === 'file' ? [resolution.path] : (resolution.candidates ?? []);
};

/** What the resolver needs to know of the project around a file. */
interface Surroundings {
  manifests: Manifests;
  listingAround(path: string): Listing | undefined;
  /** The scripts that share a file's module id, itself included. */
  variantsOf(path: string): string[];
}

/** Is this a package's compiled output, whose source lies elsewhere? */
function isBuilt(path: string, { folder }: Manifest): boolean {
  const [top = ''] = relative(folder, path).split(sep);
  if (/\.([cm]?ts|[jt]sx)$/.test(path) && !path.endsWith('.d.ts')) return false;
  return /^(dist|build|out\b)/.test(top) || (top !== 'src' && existsSync(join(folder, 'src')));
}

/** The files whose path ends as the specifier does, once an alias is taken off its front. */
function filesEndingLike(specifier: string, listing: Listing): string[] {
  const parts = moduleIdOf(specifier)
    .split('/')
    .map((part, index) => (index === 0 ? part.replace(/^\W+/, '') : part))
    .filter(Boolean);
  const named = listing.byName.get(parts.at(-1) ?? '') ?? [];
  const aliasLength = specifier.startsWith('@') && !specifier.startsWith('@/') ? 2 : 1;
  for (let dropped = 0; dropped <= aliasLength && dropped < parts.length; dropped++) {
    const ending = `/${parts.slice(dropped).join('/')}`;
    const candidates = named.filter((path) => moduleIdOf(path).endsWith(ending));
    if (candidates.length > 0) return candidates;
  }
  return [];
}

export class Resolver {
  readonly #oxc: Oxc.ResolverFactory;
  /** Finds a module that exists only in forms such as `Card.ios.tsx`. */
  readonly #platformOxc: Oxc.ResolverFactory;
  readonly #browserOxc: Oxc.ResolverFactory;
  readonly #workspaces = new Map<Listing, Map<string | undefined, Manifest>>();
  readonly #inWorkspaces = new Map<string, Resolution>();
  readonly #guesses = new Map<Listing, Map<string, string[]>>();

  constructor(private readonly around: Surroundings) {
    const { ResolverFactory } = createRequire(import.meta.url)('oxc-resolver') as typeof Oxc;
    this.#oxc = new ResolverFactory(OPTIONS);
    this.#platformOxc = this.#oxc.cloneWithOptions({ ...OPTIONS, extensions: PLATFORM_EXTENSIONS });
    this.#browserOxc = this.#oxc.cloneWithOptions(BROWSER_OPTIONS);
  }

  resolve(written: string, importer: string): Resolution {
    const specifier = withoutLoaders(written);
    const resolution = this.#resolveEverywhere(specifier, importer);
    // What a loader makes of a file is anyone's guess.
    const isTransformed = specifier !== written && resolution.kind === 'file';
    return isTransformed ? { kind: 'unknown', candidates: [resolution.path] } : resolution;
  }

  /** Where the configs alone send an import, with no guess where they don't. */
  aliasOf(specifier: string, importer: string): string | undefined {
    return this.#oxc.resolveFileSync(importer, specifier).path;
  }

  tsconfigsOf(path: string): string[] {
    try {
      return this.#oxc.findTsconfigSync(path)?.tsconfigFilePaths ?? [];
    } catch {
      // A broken tsconfig says nothing that can be relied on.
      return [];
    }
  }

  /** The same code may run in a browser and on a server, so an import may mean either's file. */
  #resolveEverywhere(specifier: string, importer: string): Resolution {
    const usual = this.#resolvePlain(specifier, importer);
    const hasBrowserForms = (path: string): boolean =>
      this.around.manifests.above(dirname(path)).some((it) => it.hasBrowserForms);
    if (!hasBrowserForms(importer) && !filesOf(usual).some(hasBrowserForms)) return usual;
    const { path } = this.#browserOxc.resolveFileSync(importer, specifier);
    return this.#orInBrowser(usual, path, specifier);
  }

  #orInBrowser(usual: Resolution, path: string | undefined, specifier: string): Resolution {
    const files = filesOf(usual);
    if (!path) return usual;
    const inBrowser = this.#fileAt(path, specifier);
    if (usual.kind === 'unknown' && files.every((it) => it === path)) return inBrowser;
    if (files.includes(path)) return usual;
    return { kind: 'unknown', candidates: [...files, ...filesOf(inBrowser)] };
  }

  #resolvePlain(specifier: string, importer: string): Resolution {
    const { path, builtin } = this.#oxc.resolveFileSync(importer, specifier);
    if (builtin) return { kind: 'package' };
    const name = PACKAGE_NAME.exec(specifier)?.[0];
    const manifests = this.around.manifests.above(dirname(importer));
    const isDeclared = !!name && manifests.some((it) => it.dependencies.has(name));
    const found =
      path ??
      (isDeclared ? undefined : this.#platformOxc.resolveFileSync(importer, specifier).path) ??
      // A broken tsconfig fails every import, even those that don't need it.
      (isRelative(specifier) ? this.#oxc.sync(dirname(importer), specifier).path : undefined);
    if (found && isRelative(specifier)) return this.#fileAt(found, specifier);
    if (isRelative(specifier)) return { kind: 'unknown' };

    // Finding the workspaces takes a walk of the project, which `react` alone should not cost.
    const mayBeLocal = !isDeclared || manifests.some((it) => it.hasLocalPackages);
    const workspace = name && mayBeLocal ? this.#workspaceNamed(name, importer) : undefined;
    if (found && !(workspace && isBuilt(found, workspace))) return this.#fileAt(found, specifier);
    if (name && workspace) {
      const subpath = `.${specifier.slice(name.length)}`;
      return remembered(this.#inWorkspaces, join(workspace.folder, subpath), () =>
        this.#inWorkspace(workspace, subpath),
      );
    }

    if (isDeclared) return { kind: 'package' };
    const candidates = this.#guessAlias(specifier, importer);
    if (name && candidates.length === 0) return { kind: 'package', isUndeclared: true };
    return { kind: 'unknown', candidates };
  }

  #fileAt(path: string, specifier: string): Resolution {
    if (path.includes(`${sep}node_modules${sep}`)) return { kind: 'package' };
    const isSpelledOut = !isScriptPath(path) || basename(specifier) === basename(path);
    const candidates = isSpelledOut ? [] : this.around.variantsOf(path);
    return candidates.length > 1 ? { kind: 'unknown', candidates } : { kind: 'file', path };
  }

  #workspaceNamed(name: string, importer: string): Manifest | undefined {
    const listing = this.around.listingAround(importer);
    if (!listing) return undefined;
    const workspaces = remembered(this.#workspaces, listing, () => {
      const all = listing.packageFolders.flatMap((it) => this.around.manifests.above(it)[0] ?? []);
      // Of two with one name, the first counts.
      return new Map(all.reverse().map((manifest) => [manifest.name, manifest]));
    });
    return workspaces.get(name);
  }

  /** `subpath` is `.` or `./forms`, as in the `exports` field. */
  #inWorkspace(workspace: Manifest, subpath: string): Resolution {
    const { folder, name, fields } = workspace;
    const request = fields.exports ? `${name}${subpath.slice(1)}` : join(folder, subpath);
    const sourceBy = (oxc: Oxc.ResolverFactory): string | undefined => {
      const { path } = oxc.sync(folder, request);
      return path && !isBuilt(path, workspace) ? path : undefined;
    };
    const path = sourceBy(this.#oxc);
    const usual = path ? this.#fileAt(path, subpath) : this.#sourceOfBuilt(workspace, subpath);
    const inBrowser = workspace.hasBrowserForms ? sourceBy(this.#browserOxc) : undefined;
    return this.#orInBrowser(usual, inBrowser, subpath);
  }

  /** What a package builds mirrors its source, so an entry with just one source is that file. */
  #sourceOfBuilt(workspace: Manifest, subpath: string): Resolution {
    const manifestPath = join(workspace.folder, 'package.json');
    const inside = workspace.folder + sep;
    const files = this.around.listingAround(manifestPath)?.files ?? [];
    const own = files.filter((file) => file.startsWith(inside));
    const built = targetsOf(workspace, subpath);
    const targets = built.map((it) => inRootDir(it, workspace));

    const [source, other] = sourcesAmong(own, targets, workspace).filter(
      (path) => isScriptPath(path) && !path.endsWith('.d.ts') && !isBuilt(path, workspace),
    );
    // A script at the top of a package may be written by hand, and a browser may get another.
    const isMirrored = built.some((it) => /\w\//.test(it)) && !workspace.hasBrowserForms;
    if (source && !other && isMirrored) return { kind: 'file', path: source };
    return { kind: 'unknown', candidates: sourcesAmong(own, [subpath, ...targets], workspace) };
  }

  #guessAlias(specifier: string, importer: string): string[] {
    const listing = this.around.listingAround(importer);
    if (!listing) return [];
    const guesses = remembered(this.#guesses, listing, () => new Map<string, string[]>());
    return remembered(guesses, specifier, () => filesEndingLike(specifier, listing));
  }
}
