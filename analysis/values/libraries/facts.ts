/** Looks up what is known of a value that comes from a package. */
import type * as t from '@babel/types';
import { memoize } from '../../memoize.js';
import { originOf } from '../../project/origins.js';
import type { Project } from '../../project/project.js';
import { mayUseVersion, rangeOf } from '../../project/versions.js';
import { isHookCall, isHookName } from '../../react/api.js';
import { bindingOf, importOf } from '../../syntax/bindings.js';
import { fileOf } from '../../syntax/source-file.js';
import { words } from '../builtins.js';
import { ELEMENT, isInvocation, type Invocation, type Key, type Value } from '../flow/value.js';
import { HOOK_LIBRARIES } from './hooks.js';
import type { Fact, FactLists, Library } from './library.js';
import { UTILITIES } from './utilities.js';

export const LIBRARIES: readonly Library[] = [...UTILITIES, ...HOOK_LIBRARIES];

export interface LibraryUse {
  source: string;
  /** The export, then all that is done to it. */
  path: readonly Key[];
  /** The names in `path`: `useQuery` and `data`, for `useQuery(options).data`. */
  names: string[];
  /** The call in `path` that is a call of a hook, under whatever name. */
  hook: Invocation | undefined;
  /** The first of these facts that holds, for all the names or for some leading ones. */
  find<Wanted extends Fact>(...wanted: Wanted[]): { fact: Wanted; isExact: boolean } | undefined;
}

type Facts = ReadonlyMap<string, readonly Fact[]>;

const factsOf = memoize((lists: FactLists): Facts => {
  const facts = new Map<string, Fact[]>();
  for (const [fact, list] of Object.entries(lists) as [Fact, string][]) {
    for (const name of words(list)) facts.set(name, [...(facts.get(name) ?? []), fact]);
  }
  return facts;
});

const isWithin = (source: string, name: string): boolean =>
  source === name || source.startsWith(`${name}/`);

/** `lodash.isequal` is `lodash/isEqual`, published on its own. */
function withoutPerMethodName(source: string): string {
  const [, method] = /^lodash\.(\w+)$/.exec(source) ?? [];
  const names =
    method &&
    UTILITIES.flatMap((it) => [...factsOf(it.facts).keys()].map((key) => key.replace(/^\./, '')));
  return names ? `lodash/${names.find((it) => it.toLowerCase() === method) ?? method}` : source;
}

/** The entry that covers a module. The curried `fp` builds share only their names with the rest. */
const libraryOf = (source: string): Library | undefined =>
  /\/fp\b/.test(source)
    ? undefined
    : LIBRARIES.find(({ packages }) => packages.some((it) => isWithin(source, it)));

/** The export that a subpath is named after. `moment/moment` and `dayjs/esm` are whole packages. */
function exportNamedBy(source: string, { packages }: Library): string | undefined {
  const file = source.replace(/(\/index)?(\.[cm]?js)?$/, '');
  // Version 1 of date-fns has `date-fns/is_today`.
  const name = file.replace(/^.*\//, '').replace(/(?<=\w)_\w/g, (it) => it.slice(1).toUpperCase());
  const isWhole = packages.some((it) => it === file || name.startsWith(it));
  return isWhole || /^(core|esm)$/.test(name) ? undefined : name;
}

/** `_.map`, `lodash/map` and `{ map }` all name the export `map`. */
function pathFromExport(source: string, library: Library | undefined, full: Key[]): Key[] {
  // Redux's `useSelector.withTypes()` is `useSelector`.
  const typed = full.indexOf('withTypes');
  const path = typed < 0 ? full : full.toSpliced(typed, 2);
  const [pattern, name] = library?.generated ?? [];
  const generated = path.findIndex((key) => typeof key === 'string' && pattern?.test(key));
  if (pattern && name && generated >= 0) {
    return [String(path[generated]).replace(pattern, name), ...path.slice(generated + 1)];
  }

  const rest = path[0] === 'default' ? path.slice(1) : path;
  const isWhole = rest !== path || typeof path[0] !== 'string';
  const named = isWhole && library && exportNamedBy(source, library);
  if (named) return [named, ...rest];
  return typeof rest[0] === 'string' ? rest : ['default', ...rest];
}

/** The spellings under which a fact may be listed, most specific first. */
function spellingsOf(names: readonly string[]): { spelling: string; isExact: boolean }[] {
  const method = { spelling: `.${names.at(-1)}`, isExact: true };
  const prefixes = names.flatMap((_, dropped) => {
    const kept = names.slice(0, names.length - dropped);
    const spellings = [kept, [...kept.slice(0, -1), '*']];
    return spellings.map((parts) => ({ spelling: parts.join('.'), isExact: dropped === 0 }));
  });
  // `moment.locale` is not the method `.locale`.
  return prefixes.toSpliced(1, 0, method);
}

/** The facts for the versions that a file may run with, the exceptions first. */
function tablesOf(library: Library, source: string, path: string, project: Project): Facts[] {
  const name = source.replace(/^((?:@[^/]+\/)?[^/]+).*/, '$1');
  const exceptions = Object.entries(library.except ?? {})
    .filter(([range]) => mayUseVersion(name, range, path, project))
    .map(([, lists]) => (rangeOf(name, path, project) ? lists : asDoubts(lists)));
  return [...exceptions, library.facts].map(factsOf);
}

/** What is new each time in some versions only may be, where the version is not known. */
const asDoubts = memoize(({ unstable, ...rest }: FactLists): FactLists =>
  unstable ? { ...rest, doubtful: `${unstable} ${rest.doubtful ?? ''}` } : rest,
);

/** Zustand's `create(…)` and `create()(…)` give a hook, which need not be named like one. */
function hookIn(source: string, path: readonly Key[]): Invocation | undefined {
  const makesStore =
    isWithin(source, 'zustand') && /^(create(WithEqualityFn)?|default)$/.test(String(path[0]));
  return path.filter(isInvocation).find((call) => {
    const callee = path[path.indexOf(call) - 1];
    if (isInvocation(callee) && makesStore) return callee.args.length > 0;
    return (
      isHookCall(call.site.node) ||
      (typeof callee === 'string' && isHookName(callee) && callee !== 'use')
    );
  });
}

/** Is this an import from a workspace package whose facts count, although its source is in sight? */
export function isDescribed(name: t.Node): boolean {
  const source = importOf(bindingOf(name))?.source;
  if (!source || source.startsWith('.')) return false;
  const claimed = Object.keys(fileOf(name).settings.libraries ?? {});
  // Under a `baseUrl`, a name without a scope may be a folder of the project's.
  return claimed.some((it) => isWithin(source, it)) || (source[0] === '@' && !!libraryOf(source));
}

export function libraryUseOf(root: Value, project: Project): LibraryUse | undefined {
  const imported = root.isTarget ? undefined : importOf(bindingOf(root.node));
  if (!imported) return undefined;
  const origin = originOf(root.node, project);
  // A package that is not installed, or an alias, still has the facts listed under its name.
  const { source: specifier, path: exported } =
    origin.kind === 'package'
      ? origin
      : { source: imported.source, path: imported.name === '*' ? [] : [imported.name] };

  const source = withoutPerMethodName(specifier);
  const library = libraryOf(source);
  const path = pathFromExport(source, library, [...exported, ...root.path]);
  const names = path
    .filter((key) => !isInvocation(key))
    .map((key) => (key === ELEMENT ? '*' : String(key)));
  const file = fileOf(root.node);
  const claims = Object.entries(file.settings.libraries ?? {})
    .filter(([name]) => isWithin(specifier, name))
    .map(
      ([, claimed]): Facts => new Map(Object.entries(claimed).map(([it, claim]) => [it, [claim]])),
    );
  const tables = library ? [...claims, ...tablesOf(library, source, file.path, project)] : claims;

  const find: LibraryUse['find'] = (...wanted) => {
    for (const table of tables) {
      for (const { spelling, isExact } of spellingsOf(names)) {
        const fact = wanted.find((it) => table.get(spelling)?.includes(it));
        if (fact) return { fact, isExact };
      }
    }
    return undefined;
  };
  return { source, path, names, hook: hookIn(source, path), find };
}

/** The selector in a call of a `selecting` hook. Zustand's `useStore` takes the store first. */
export const selectorOf = ({ names }: LibraryUse, { args }: Invocation): Value | undefined =>
  args[names[0] === 'useStore' ? 1 : 0]?.[0];
