/** Glob patterns, from the command line and from the config's `ignore`. */
import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';
import { pathFrom } from './paths.js';

const picomatch = (): typeof Picomatch => createRequire(import.meta.url)('picomatch');

export const isGlob = (pattern: string): boolean => /[*?[{]|[@+!]\(/.test(pattern);

/** Matches what the pattern names, and all below it. Plain parentheses stand for themselves. */
export function matcherOf(pattern: string): (path: string) => boolean {
  const literal = pattern.replace(/[@+!*?]\([^)]*\)|\\.|[()]/g, (it) =>
    it.length === 1 ? `\\${it}` : it,
  );
  // One system stores `ö` as one character and another as two, whatever the pattern has.
  const bare = literal.replace(/\/+$/, '').normalize();
  const isMatch = picomatch()([bare, `${bare}/**`], { dot: true });
  return (path) => isMatch(path.normalize());
}

/** A backslash that escapes nothing, as in `src\legacy\**`. */
const WINDOWS_SEPARATOR = /\\(?=[\p{L}\p{N}_]|\*[*.]|$)/gu;

export interface Exclusions {
  hasFile(path: string): boolean;
  /** Is everything below the folder excluded? */
  hasFolder(path: string): boolean;
}

/**
 * The config's `ignore`. Patterns start from `base`; one without a slash matches at any depth;
 * `!` takes files back in; and the last pattern that matches decides.
 */
export function exclusionsOf(patterns: readonly string[], base: string): Exclusions {
  const tests = patterns.map((written) => {
    const excludes = !written.startsWith('!');
    const pattern = (excludes ? written : written.slice(1)).replace(WINDOWS_SEPARATOR, '/');
    const glob = /\/./.test(pattern) ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
    const isMatch = matcherOf(glob);
    // `**` does not match `..`, but such a pattern is meant for files outside `base` too.
    const isAnywhere = glob.startsWith('**/');
    const matches = (path: string): boolean =>
      isMatch(isAnywhere ? path.replace(/^(\.\.\/)+/, '') : path);
    return { excludes, matches };
  });
  const hasFile = (path: string): boolean => {
    if (tests.length === 0) return false;
    const relative = pathFrom(base, path);
    return tests.findLast(({ matches }) => matches(relative))?.excludes ?? false;
  };
  const hasExceptions = tests.some(({ excludes }) => !excludes);
  return { hasFile, hasFolder: (path) => !hasExceptions && hasFile(path) };
}
