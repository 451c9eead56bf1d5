/** Whether a project shows any sign of rendering on a server. It decides a tip, never a grade. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { foldersInRepositoryFrom } from '../files/paths.js';
import { walkSources } from '../files/walk.js';
import { readJson } from './read.js';

const FRAMEWORKS =
  /^(next|gatsby|astro|vike|waku|razzle|blitz|rwsdk|react_on_rails|react-on-rails|expo-router|@remix-run\/(react|dev)|@react-router\/dev|@tanstack\/(react-)?start|@docusaurus\/core|@redwoodjs\/.*|@shopify\/hydrogen|@inertiajs\/react)$/;
const FRAMEWORK_CONFIGS = /^((next|astro|remix|docusaurus)\.|gatsby-)config\./;
/** Not `renderToString` alone: apps that have no server use it for tooltips and exports. */
const SERVER_CODE =
  /\bhydrateRoot\b|\bReactDOM\.hydrate\b|\brenderTo(Pipeable|Readable|Node)Stream\b|\{\s*hydrate\b[^}]*\}\s*from\s*['"]react-dom/;

type Manifest = Partial<Record<`${'d' | 'devD' | 'peerD'}ependencies`, object>> & {
  private?: boolean;
};

function hasSignIn(manifestPath: string): boolean {
  const manifest = readJson(manifestPath) as Manifest;
  const { dependencies, devDependencies, peerDependencies = {} } = manifest;
  // Nobody knows where the users of a library render it.
  if ('react' in peerDependencies && !manifest.private) return true;
  const names = Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
  return names.some((name) => FRAMEWORKS.test(name));
}

/** The manifests above a file, nearest first, as far as the top of its repository. */
const manifestsAbove = (folder: string): string[] =>
  foldersInRepositoryFrom(folder)
    .map((it) => join(it, 'package.json'))
    .filter((path) => existsSync(path));

/** Any app of a monorepo may render any of its packages, so all of it is searched. */
function hasSignBelow(root: string): boolean {
  let isFound = false;
  walkSources(root, {
    skips: () => isFound,
    onError: () => (isFound = true),
    onFile(path) {
      isFound ||=
        FRAMEWORK_CONFIGS.test(basename(path)) || SERVER_CODE.test(readFileSync(path, 'latin1'));
    },
  });
  return isFound;
}

/** What can't be read counts as a sign: wrong advice would cost more than none. */
export function mayRenderOnServer(paths: readonly string[], cwd: string): boolean {
  const chains = [...new Set(paths.map((path) => dirname(path)))].map(manifestsAbove);
  const roots = chains.map((chain) => dirname(chain.at(-1) ?? join(cwd, 'package.json')));
  try {
    return [...new Set(chains.flat())].some(hasSignIn) || [...new Set(roots)].some(hasSignBelow);
  } catch {
    return true;
  }
}
