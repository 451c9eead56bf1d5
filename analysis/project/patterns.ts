/** Which files a glob, a `require.context` or a computed import can load. */
import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import { isRelative } from './module-paths.js';

/** A set of paths, as plain data. */
export interface Pattern {
  /** The part in front that is spelled out: `./pages/` or `@/icons/Icon`. */
  head: string;
  /** What follows it. */
  rest:
    | { glob: string }
    /** The texts that come after each computed part. */
    | { pieces: string[] }
    | { filter: string | undefined; isRecursive: boolean };
  /** The globs whose matches are left out. */
  except?: Pattern[];
}

const SCRIPT_EXTENSION = /\.([cm]?[jt]s|[jt]sx)$/i;

export function globPattern(glob: string): Pattern {
  const head = /^([^*?{[(\\]*\/)?/.exec(glob)?.[0] ?? '';
  return { head, rest: { glob: glob.slice(head.length) } };
}

const escaped = (text: string): string => text.replace(/[^\w/]/g, '\\$&');

/** The ways in which an import can name a file. */
function spellingsOf(path: string): string[] {
  const bare = path.replace(SCRIPT_EXTENSION, '');
  const folders = /(^|\/)index$/.test(bare) ? [bare.slice(0, -5), bare.slice(0, -6)] : [];
  return [path, bare, ...folders];
}

function filterOf(literal: string | undefined): RegExp {
  const [, source = '', flags = ''] = /^\/(.*)\/(\w*)$/.exec(literal ?? '') ?? [];
  try {
    return new RegExp(source, flags.replace(/[gy]/g, ''));
  } catch {
    return /^/;
  }
}

function testOfRest({ rest }: Pattern): (rest: string) => boolean {
  if ('glob' in rest) return picomatch(rest.glob || '**', { dot: true });
  if ('filter' in rest) {
    const filter = filterOf(rest.filter);
    return (path) =>
      (rest.isRecursive || !path.includes('/')) &&
      spellingsOf(path).some((it) => filter.test(`./${it}`));
  }
  // TypeScript lets `.js` stand for `.tsx`, so any script's extension is as good as another.
  const ending = rest.pieces.map(escaped).join('.*');
  const whole = new RegExp(`${ending.replace(/\\\.([cm]?[jt]s|[jt]sx)$/, '(\\.\\w+)?')}$`);
  return (path) => spellingsOf(path).some((it) => whole.test(it));
}

/** What is left of the path after each place where the head could end. */
function restsOf(path: string, head: string, importer: string): string[] {
  if (isRelative(head)) {
    // A stand-in for what follows, so that `join` keeps a last dot or slash.
    const start = join(dirname(importer), `${head}_`).slice(0, -1).replaceAll('\\', '/');
    return path.startsWith(start) ? [path.slice(start.length)] : [];
  }
  // The first part may be an alias, or the project's root.
  const [first = '', ...others] = head.split('/');
  const named = others.join('/') || (/^\w/.test(first) ? head : '');
  return Array.from(path.matchAll(new RegExp(`(?=(/${escaped(named)}))`, 'g')), (match) =>
    path.slice(match.index + named.length + 1),
  );
}

/** A test for the paths that a pattern in `importer` can load. */
export function matcherOf(pattern: Pattern, importer: string): (path: string) => boolean {
  const test = testOfRest(pattern);
  // Under an alias, it is not certain enough what an exception leaves out.
  const exceptions = (pattern.except ?? [])
    .filter(({ head }) => head === '' || isRelative(head))
    .map((it) => matcherOf(it, importer));
  return (path) =>
    restsOf(path.replaceAll('\\', '/'), pattern.head, importer).some((rest) => test(rest)) &&
    !exceptions.some((isLeftOut) => isLeftOut(path));
}
