/** Which files may define or change something of a given name. It spares most searches. */
import { addTo, remembered } from '../../collections.js';
import { memoize } from '../../memoize.js';
import { defineLookup } from '../../project/lookups.js';
import type { Project } from '../../project/project.js';
import type { SourceFile } from '../../syntax/source-file.js';
import { COLLECTION_WRITERS, MUTATING_METHODS, PURE_METHODS } from '../builtins.js';

const oneOf = (...lists: Iterable<string>[]): string => lists.flatMap((it) => [...it]).join('|');

/** The first group of each is the name. */
const PATTERNS = {
  getter: /\bget\s+([\w$]+)\s*\(/g,
  /** A function of the project's own that is named like a built-in method. */
  method: new RegExp(
    String.raw`[\s{,](${oneOf(PURE_METHODS.keys(), MUTATING_METHODS)})(?:(?:<.*>)?\([^\n]*\{|\($|\s*[:=]\s*(?:function|(?:\(.*\)|\w+)(?::.*)?\s*=>))`,
    'gm',
  ),
  /** A statement that changes the object of that name. */
  change: new RegExp(
    String.raw`(?:[\n;{]|=>)[ \t]*(?:delete |Object\.assign\((?=\w+,))?([\w$]+)(?:(?:\.[\w$]+|\[[^\]\n]*\])+(?:\s*[-+|?&]{0,2}=[^=>]|\+\+|--|(?<=\.(?:${oneOf(MUTATING_METHODS, COLLECTION_WRITERS)}))\(|(?<=delete \S+))|(?<=assign\(\w+),)`,
    'g',
  ),
};

type Sort = keyof typeof PATTERNS;
type Index = Map<string, string[]>;

const namesIn = (text: string, sort: Sort): Set<string> =>
  new Set(Array.from(text.matchAll(PATTERNS[sort]), ([, name = '']) => name));

const indexesOf = memoize<Project, Map<string, Index>>(() => new Map());

// No rewrite adds or removes any of these, so an answer lasts for the run.
const lookUp = defineLookup('names', 'run', (project, sort: Sort, name: string, around: string) => {
  const files = project.host.filesAround(around);
  if (!files) return undefined;
  const index = remembered(indexesOf(project), `${sort} ${files.length} ${files[0]}`, () => {
    const built: Index = new Map();
    for (const path of files) {
      for (const it of namesIn(project.text(path) ?? '', sort)) addTo(built, it, path);
    }
    return built;
  });
  return index.get(name) ?? [];
});

/** The paths of those files; `undefined` when there is no project around to search. */
export const filesWith = (
  sort: Sort,
  name: string,
  { path }: SourceFile,
  project: Project,
): readonly string[] | undefined => lookUp(project, sort, name, path);
