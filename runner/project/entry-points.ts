/** The files that are imported from outside: by a package's users, or by a framework. */
import { createRequire } from 'node:module';
import { basename, join, posix } from 'node:path';
import type * as Jsonc from 'jsonc-parser';
import { remembered } from '../../analysis/collections.js';
import { memoize } from '../../analysis/memoize.js';
import { moduleIdOf } from '../../analysis/project/module-paths.js';
import { pathFrom } from '../files/paths.js';
import { namesIn, textIn } from './disk.js';
import { isRecord, type Manifest } from './manifests.js';

const ENTRY_FIELDS = ['main', 'module', 'browser', 'source', 'types', 'typings', 'react-native'];

/** The folders in front of a module that differ between its source and its built copies. */
const LAYOUT_FOLDERS =
  /^(\.\/)?((src|source|lib|es|esm|cjs|umd|types|typescript|module|commonjs|out|(dist|build)[\w-]*)(\/|$))*/;

/** Folders and files that a framework loads by their name, by the package that brings it. */
const CONVENTIONS: [framework: RegExp, files: RegExp][] = [
  [
    /^next$/,
    /^(src\/)?(pages\/|mdx-components$|app\/(.*\/)?(page|layout|template|loading|default|forbidden|unauthorized|(global-)?(error|not-found))$)/,
  ],
  [/^gatsby$/, /^(src\/(pages|templates)\/|src\/html$|gatsby-)/],
  [/^expo-router$/, /^(src\/)?app\//],
  [/^(expo|react-native)$/, /^App$/],
  [/^@(remix-run|react-router)\/dev$/, /^app\/(root$|routes\/)/],
  [/^@tanstack\/(react-start|router-plugin)$/, /^(src|app)\/routes\//],
  [/^@docusaurus\/core$/, /^src\/(pages|theme)\//],
  [/^(@umijs\/max|umi)$/, /^(src\/)?(pages|layouts)\//],
  [/^(vike|waku|@redwoodjs\/web)$/, /^(src\/)?(pages|layouts|renderer)\//],
];

/** Every path under a field of `package.json`, whatever its conditions. */
function targetsIn(field: unknown): string[] {
  if (typeof field === 'string') return [field];
  return isRecord(field) ? Object.values(field).flatMap(targetsIn) : [];
}

const mainTargetsOf = ({ fields }: Manifest): string[] =>
  ENTRY_FIELDS.flatMap((field) => targetsIn(fields[field]));

/** The files that `package.json` gives for a subpath such as `.` or `./forms`. */
export function targetsOf(manifest: Manifest, subpath: string): string[] {
  const { exports } = manifest.fields;
  const entries = Object.entries(isRecord(exports) ? exports : {}).filter(
    ([key]) => key[0] === '.',
  );
  if (entries.length === 0 && subpath !== '.') return exports ? [] : [subpath];
  if (entries.length === 0) return exports ? targetsIn(exports) : mainTargetsOf(manifest);
  // The key that spells out most of the subpath wins.
  const headOf = (key: string): string => key.split('*')[0] ?? '';
  for (const [key, field] of entries.sort(([a], [b]) => headOf(b).length - headOf(a).length)) {
    if (key === subpath) return targetsIn(field);
    const [head = '', tail] = key.split('*');
    if (tail === undefined || !subpath.startsWith(head) || !subpath.endsWith(tail)) continue;
    const match = subpath.slice(head.length, subpath.length - tail.length);
    return targetsIn(field).map((target) => target.split('*').join(match));
  }
  return [];
}

const compilerOptionsOf = memoize(({ folder }: Manifest): Record<string, unknown> => {
  const { parse } = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
  const config: unknown = parse(textIn(join(folder, 'tsconfig.json')));
  return isRecord(config) && isRecord(config.compilerOptions) ? config.compilerOptions : {};
});

/** A target in the `outDir` of the package's tsconfig, moved to its `rootDir`. */
export function inRootDir(target: string, manifest: Manifest): string {
  const { outDir, rootDir } = compilerOptionsOf(manifest);
  if (typeof outDir !== 'string' || typeof rootDir !== 'string') return target;
  const within = posix.relative(outDir, target);
  return within.startsWith('..') ? target : posix.join(rootDir, within);
}

/** What a source file and its built copies share: `forms/Field` for `dist/esm/forms/Field.js`. */
function layoutFreeIdOf(pathInPackage: string): string {
  const id = moduleIdOf(pathInPackage.replace(/\.(d|esm?|cjs|umd|min|modern)(?=\.\w+$)/, ''));
  return id.replace(LAYOUT_FOLDERS, '').replace(/^(index|\.)$/, '');
}

const knownIdsOf = memoize<Manifest, Map<string, string>>(() => new Map());

/** The files that `package.json` names as targets, or their sources. A target may hold a `*`. */
export function sourcesAmong(
  files: readonly string[],
  targets: readonly string[],
  manifest: Manifest,
): string[] {
  const patterns = targets.map((target) => layoutFreeIdOf(target).split('*'));
  return files.filter((path) => {
    const id = remembered(knownIdsOf(manifest), path, () =>
      layoutFreeIdOf(pathFrom(manifest.folder, path)),
    );
    return patterns.some(([head = '', ...rest]) => {
      const tail = rest.at(-1);
      return tail === undefined ? id === head : `${id}/`.startsWith(head) && id.endsWith(tail);
    });
  });
}

/** Could the package be on a registry? */
export const isLibrary = ({ fields }: Manifest): boolean => fields.private !== true;

export function isPackageEntry(path: string, manifest: Manifest): boolean {
  const { exports, publishConfig, files, bin } = manifest.fields;
  const published = isRecord(publishConfig) ? publishConfig.exports : undefined;
  const declared = [...mainTargetsOf(manifest), ...targetsIn([exports, published])];
  if (declared.length === 0) {
    // Node falls back on `index.js`. Other files that are shipped are imported one by one.
    return path === join(manifest.folder, 'index.js') || (!!files && !bin);
  }
  // A bundle's name need not say what it was built from, so the usual sources always count.
  const usual = ['index', 'main', basename(manifest.name ?? 'index')];
  return sourcesAmong([path], [...usual, ...declared], manifest).length > 0;
}

/** The ids of the modules that a bundler config in this folder hands to Module Federation. */
export function exposedModulesIn(folder: string): string[] {
  const configs = namesIn(folder).filter((name) => /\.config\.|^(webpack|rspack)\./.test(name));
  const blocks = configs.flatMap(
    (name) => textIn(join(folder, name)).match(/\bexposes['"]?\s*:\s*\{[^}]*/g) ?? [],
  );
  const paths = blocks.flatMap(
    (block) => block.match(/(?<=['"`])[\w./-]+(?=['"`]\s*[^\s:]|['"`]\s*$)/g) ?? [],
  );
  return paths.map((path) => moduleIdOf(join(folder, path)));
}

/** `manifests` are those above the file, nearest first. */
export function isLoadedByFramework(path: string, manifests: readonly Manifest[]): boolean {
  const dependencies = manifests.flatMap((manifest) => [...manifest.dependencies]);
  const [nearest] = manifests;
  if (!nearest) return false;
  const id = pathFrom(nearest.folder, path).replace(/\.[^/]*$/, '');
  return CONVENTIONS.some(
    ([framework, files]) => files.test(id) && dependencies.some((name) => framework.test(name)),
  );
}
