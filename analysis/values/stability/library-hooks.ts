/** What a package's hooks and functions give on a re-render, by the table of libraries. */
import { quote } from '../../phrases.js';
import { mayUseVersion } from '../../project/versions.js';
import { calleeNameOf } from '../../react/api.js';
import { fileOf } from '../../syntax/source-file.js';
import { isCall, type Call } from '../../syntax/tree.js';
import { isNullish, rootsOf, trace } from '../flow/trace.js';
import {
  ELEMENT,
  isInvocation,
  moveTo,
  STORED,
  valueOf,
  type Invocation,
  type Key,
  type Value,
} from '../flow/value.js';
import { kindsOfValue } from '../kinds.js';
import { isOnly } from '../kinds/kind-sets.js';
import { libraryUseOf, selectorOf, type LibraryUse } from '../libraries/facts.js';
import { spell } from '../spelling.js';
import { someVaries } from './contents.js';
import { judgeDependencies } from './react-hooks.js';
import {
  CONSTANT,
  STABLE,
  unknown,
  unstable,
  worstOf,
  type Judge,
  type Stability,
} from './verdicts.js';

/** Options with which a query's `data` is made during render, and not taken from the cache. */
function dataOptionsOf({ source, names }: LibraryUse): string[] {
  if (source.startsWith('@reduxjs')) return ['selectFromResult'];
  if (source.startsWith('swr')) return ['fallback', 'fallbackData'];
  // Only a selector that throws can make an error.
  return names[1] === 'error' ? ['select'] : ['select', 'placeholderData'];
}

const nameOf = ({ site }: Invocation): string =>
  quote(spell((site.node as Call).callee ?? site.node));

function judgeSelector(
  use: LibraryUse,
  hook: Invocation,
  rest: readonly Key[],
  judge: Judge,
): Stability {
  const selector = selectorOf(use, hook);
  if (!selector) {
    return hook.isOpen ? unknown(`the selector of ${nameOf(hook)} is out of sight`) : STABLE;
  }
  const run = { site: hook.site, args: [[valueOf(STORED)]], isOpen: false };
  const { node } = selector;
  const [shallow] = isCall(node) && calleeNameOf(node) === 'useShallow' ? node.arguments : [];
  if (shallow) {
    // It keeps the last result for as long as the members of the new one are the same.
    const path: Key[] = [run, ...(rest.length > 0 ? rest : ([ELEMENT] as const))];
    return worstOf([STABLE, judge.stabilityOf(moveTo(selector, shallow, path), 'identity')]);
  }
  const picked = judge.stabilityOf({ ...selector, path: [run, ...rest] }, 'identity');
  if (picked.kind !== 'unstable') return worstOf([STABLE, picked]);
  // Some versions skip a selector that is itself unchanged; all run one that is written in place.
  return judge.isStable(selector)
    ? unknown(`the selector ${quote(selector.node)} builds a new value`)
    : picked;
}

/** The contents of what a package's hook gives are as repeatable as the selector that it runs. */
export function judgeSelection(root: Value, judge: Judge): Stability {
  const use = libraryUseOf(root, judge.project);
  const selector = use?.hook && use.find('selecting') && selectorOf(use, use.hook);
  return selector && someVaries(rootsOf(selector, judge.project), /nondeterministic/, judge)
    ? unknown(`the selector ${quote(selector.node)} gives a different result each time`)
    : STABLE;
}

/** A `createSelector` result: the same as last time, if it lasts and its inputs are the same. */
function judgeCachedSelector(use: LibraryUse, judge: Judge): Stability | undefined {
  const [made, run, ...others] = use.path.filter(isInvocation);
  if (!made || !run || others.length > 0) return undefined;
  // With further arguments, two users of one selector may push each other out of its cache.
  const inputs = run.args.length === 1 && !run.isOpen ? [made.site, ...run.args.flat()] : [];
  if (inputs.length > 0 && inputs.every(judge.isStable)) return STABLE;

  const result = resultOfSelector(made, run, use.path.slice(use.path.indexOf(run) + 1));
  return result && judge.isStable(result) ? STABLE : undefined;
}

/** What `createSelector(inputs, combine)` computes when it has nothing cached. */
function resultOfSelector(
  made: Invocation,
  run: Invocation,
  rest: readonly Key[],
): Value | undefined {
  const parts = made.args.flat();
  const combine = parts.pop();
  const first = parts[0];
  if (!combine || !first || made.isOpen) return undefined;
  const args =
    first.node.type === 'ArrayExpression'
      ? first.node.elements.map((_, index) => [{ ...first, path: [String(index), run] }])
      : parts.map((input) => [{ ...input, path: [run] }]);
  return { ...combine, path: [{ site: run.site, args, isOpen: true }, ...rest] };
}

/** The versions of TanStack Query that run even an unchanged option again until a new key is committed. */
const RERUN_IN: Partial<Record<string, string>> = { select: '<5.108.9', placeholderData: '<5' };

/** Does the hook keep what an option gave, for as long as the option stays the same? */
function keepsResultOf(
  option: string,
  given: Value,
  { source, hook }: LibraryUse,
  judge: Judge,
): boolean {
  const { project } = judge;
  if (!hook || !judge.isStable(given)) return false;
  if (/^fallback/.test(option)) return true;
  const range = /^@(trpc\/|tanstack\/react-query)/.test(source) && RERUN_IN[option];
  const { path } = fileOf(hook.site.node);
  if (!range || mayUseVersion('@tanstack/react-query', range, path, project)) return false;
  return option === 'select' || !kindsOfValue(given, project).possible.has('function');
}

/** The arguments that may hold a query's options. */
function optionsOf({ source }: LibraryUse, hook: Invocation, { project }: Judge): Value[] {
  const [first, ...others] = hook.args.flat();
  if (!first || !/react-(query|router)$/.test(source) || source.startsWith('@trpc')) return others;
  // Only in the older form does a key come first, and then a function.
  const isKey =
    isOnly(kindsOfValue(first, project), 'array', 'string') ||
    (others[0] && kindsOfValue(others[0], project).possible.has('function'));
  if (isKey) return others;
  // tRPC's `queryOptions(input, options)`.
  const [root, other] = rootsOf(first, project);
  const made = root && !other ? libraryUseOf(root, project) : undefined;
  const call =
    made?.source.startsWith('@trpc') &&
    /ueryOptions$/.test(made.names.at(-1) ?? '') &&
    made.path.at(-1);
  return call && isInvocation(call) && !call.isOpen ? call.args.flat().slice(1) : [first];
}

function judgeQueryData(use: LibraryUse, hook: Invocation, judge: Judge): Stability {
  if (hook.isOpen) return unknown(`the options of ${nameOf(hook)} are out of sight`);
  const isAbsent = (root: Value): boolean =>
    isNullish(root) || (root.path.length > 0 && /Literal$|Function|^Array/.test(root.node.type));
  for (const argument of optionsOf(use, hook, judge)) {
    for (const option of dataOptionsOf(use)) {
      const value = { ...argument, path: [option] };
      if (trace(value, judge.project).roots.every(isAbsent)) continue;
      if (keepsResultOf(option, value, use, judge)) continue;
      return unknown(
        `a ${quote(option)} option can make ${nameOf(hook)} return new data on every render`,
      );
    }
  }
  return STABLE;
}

/** `useQueryParam('tab', withDefault(StringParam, ''))`, or `useWatch({ control, name: 'city' })`. */
function judgeKeyedRead(
  { source }: LibraryUse,
  call: Invocation,
  judge: Judge,
): Stability | undefined {
  const isMadeOfStableParts = (value: Value): boolean => {
    if (judge.isStable(value)) return true;
    const [root, other] = isCall(value.node) ? rootsOf(value, judge.project) : [];
    const made = root && !other ? libraryUseOf(root, judge.project) : undefined;
    const calls = made?.source === source ? made.path.filter(isInvocation) : [];
    return (
      calls.length > 0 &&
      calls.every((it) => !it.isOpen && it.args.flat().every(isMadeOfStableParts))
    );
  };
  const [first, ...others] = call.args.flat();
  if (!first || call.isOpen) return undefined;
  const hasOptions = first.node.type === 'ObjectExpression';
  const key = { ...first, path: hasOptions ? ['name'] : [] };
  const name = judge.stabilityOf(key, 'identity');
  const isText = isOnly(kindsOfValue(key, judge.project), 'string');
  const parts = hasOptions ? [{ ...first, path: [ELEMENT] as const }, ...others] : others;
  return isText && name.kind === 'stable' && name.neverChanges && parts.every(isMadeOfStableParts)
    ? STABLE
    : undefined;
}

/** `memoize(format)` is followed to `format` for what it does, but is itself a new function. */
export function isNewWrapper(value: Value, { project }: Judge): boolean {
  const use = value.path.some(isInvocation) ? libraryUseOf(value, project) : undefined;
  return use?.path.length === 2 && !!use.find('forwarding', 'indexing') && !!use.find('unstable');
}

export function judgeLibraryResult(root: Value, judge: Judge): Stability | undefined {
  const use = libraryUseOf(root, judge.project);
  const last = use?.path.findLast(isInvocation);
  if (!use || !last) return undefined;
  const found = use.find(
    'doubtful',
    'query',
    'keyed',
    'selecting',
    'memoizing',
    'caching',
    'constant',
    'stable',
    'unstable',
  );
  const rest = use.path.slice(use.path.indexOf(last) + 1);
  if (found?.fact === 'caching') return judgeCachedSelector(use, judge);
  if (found?.fact === 'unstable' && found.isExact) {
    return unstable(`${nameOf(last)} returns a new value on every render`);
  }
  if (found?.fact === 'keyed') {
    // `watch` itself, which is not called here.
    if (use.names[1] === 'watch' && last === use.hook) return STABLE;
    return use.path.filter(isInvocation).length > (use.names[1] === 'watch' ? 2 : 1)
      ? undefined
      : judgeKeyedRead(use, last, judge);
  }
  const isOnlyCall = use.path.filter(isInvocation).length === 1;
  if (use.hook !== last && !(isOnlyCall && found?.fact === 'stable')) return undefined;
  switch (found?.fact) {
    case 'constant':
      return found.isExact ? CONSTANT : STABLE;
    case 'stable':
      return STABLE;
    case 'query':
      return judgeQueryData(use, last, judge);
    case 'selecting':
      return judgeSelector(use, last, rest, judge);
    case 'memoizing': {
      const { node, frame } = last.site;
      const kept = judgeDependencies((node as Call).arguments[1], use.names[0] ?? '', frame, judge);
      return kept.kind === 'stable' ? STABLE : { ...kept, kind: 'unknown' };
    }
    default:
      return undefined;
  }
}
