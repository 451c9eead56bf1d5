/** What the name of a file says about the imports that reach it. */
import { basename, dirname } from 'node:path';

/** Code that we can parse. */
export const isScriptPath = (path: string): boolean => /\.([cm]?[jt]s|[jt]sx)$/i.test(path);

/** Files that can import a component, in a language that we search but don't parse. */
export const isTemplatePath = (path: string): boolean =>
  /\.(mdx?|vue|astro|svelte|marko|html)$/i.test(path);

export const isMarkdownPath = (path: string): boolean => /\.md$/i.test(path);

export const isTestPath = (path: string): boolean =>
  /\.(test|spec|cy|stories|story)\.\w+$|[\\/]__(tests|mocks)__[\\/]/.test(path);

export const PLATFORMS = ['native', 'ios', 'android', 'web', 'windows', 'macos'];

const ENDING = new RegExp(`(\\.(${PLATFORMS.join('|')}))?(\\.[cm]?[jt]sx?)?$`, 'i');

/** A path as an import would spell it: no extension, no platform, no `/index`. */
export function moduleIdOf(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(ENDING, '')
    .replace(/\/(index)?$/, '');
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** A specifier without a bundler's loaders before it or query after it. */
export const withoutLoaders = (specifier: string): string =>
  specifier.replace(/^.*!|(?<=.)[?#].*$/g, '');

/** For a message: `list.tsx`, or with its folder `list/index.tsx` and `__mocks__/list.tsx`. */
export function shortNameOf(path: string): string {
  const folder = basename(dirname(path));
  const name = basename(path);
  return name.startsWith('index.') || folder === '__mocks__' ? `${folder}/${name}` : name;
}
