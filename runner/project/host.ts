/** The project as it lies on disk. Nothing is read or loaded until a question needs it. */
import { basename, dirname, join, relative, sep } from 'node:path';
import { addTo, remembered } from '../../analysis/collections.js';
import type { ProjectHost } from '../../analysis/project/host.js';
import { isScriptPath, moduleIdOf } from '../../analysis/project/module-paths.js';
import { namesIn } from './disk.js';
import {
  exposedModulesIn,
  isLibrary,
  isLoadedByFramework,
  isPackageEntry,
} from './entry-points.js';
import { listProject, type Listing } from './listing.js';
import { isTooWide, Manifests } from './manifests.js';
import { Resolver } from './resolver.js';

function scriptsByModuleIn(folder: string): Map<string, string[]> {
  const modules = new Map<string, string[]>();
  for (const name of namesIn(folder).filter(isScriptPath)) {
    addTo(modules, moduleIdOf(name), join(folder, name));
  }
  return modules;
}

interface HostOptions extends Pick<ProjectHost, 'read' | 'isWritable'> {
  /** A real path: the project of the files below it, if no config or repository marks one. */
  defaultRoot?: string;
}

/** What a host learns of folders and configs it keeps, so make a new one for each run. */
export function createHost({ read, isWritable, defaultRoot }: HostOptions): ProjectHost {
  const manifests = new Manifests();
  const listings = new Map<string, Listing>();
  const folders = new Map<string, Map<string, string[]>>();
  const exposed = new Map<string, string[]>();
  let resolver: Resolver | undefined;

  function listingAround(path: string): Listing | undefined {
    const isBelowDefault =
      defaultRoot && !isTooWide(defaultRoot) && path.startsWith(defaultRoot + sep);
    const root = manifests.rootOf(dirname(path)) ?? (isBelowDefault ? defaultRoot : undefined);
    return root === undefined ? undefined : remembered(listings, root, () => listProject(root));
  }

  function variantsOf(path: string): string[] {
    const folder = dirname(path);
    const modules = remembered(folders, folder, () => scriptsByModuleIn(folder));
    return modules.get(moduleIdOf(basename(path))) ?? [path];
  }

  const loadResolver = (): Resolver =>
    (resolver ??= new Resolver({ manifests, listingAround, variantsOf }));

  function isPublished(path: string): boolean {
    const above = manifests.above(dirname(path));
    const isExposed = above.some(({ folder }) =>
      remembered(exposed, folder, () => exposedModulesIn(folder)).includes(moduleIdOf(path)),
    );
    if (isExposed || isLoadedByFramework(path, above)) return true;
    const manifest = above.find((it) => it.name !== undefined) ?? above[0];
    if (!manifest || !isLibrary(manifest)) return false;
    if (isPackageEntry(path, manifest)) return true;

    // A package that maps `its-name/*` to its sources means every one of them to be imported.
    const deepImport = `${manifest.name}/${moduleIdOf(relative(join(manifest.folder, 'src'), path))}`;
    return !deepImport.includes('/../') && loadResolver().aliasOf(deepImport, path) === path;
  }

  return {
    read,
    isWritable,
    resolve: (specifier, importer) => loadResolver().resolve(specifier, importer),
    isPublished,
    tsconfigsOf: (path) => loadResolver().tsconfigsOf(path),
    filesAround(path) {
      const listing = listingAround(path);
      // A file in a folder that the listing skips has neighbours that we have not seen.
      const isListed = listing?.byName.get(basename(moduleIdOf(path)))?.includes(path);
      return isListed && listing?.isComplete ? listing.files : undefined;
    },
  };
}
