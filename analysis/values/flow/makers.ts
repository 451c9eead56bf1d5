/**
 * Follows a value further than one render: to what callers pass, setters store and providers give.
 * That shows what a value can be, and says nothing of when it is made.
 */
import type * as t from '@babel/types';
import { callSitesOf } from '../../project/call-sites.js';
import { definitionBehind } from '../../project/components.js';
import { valuesOfProp } from '../../project/given-values.js';
import { isTestPath } from '../../project/module-paths.js';
import type { Project } from '../../project/project.js';
import { referencesOf } from '../../project/references.js';
import { isReactCall } from '../../react/api.js';
import { statesIn, type State } from '../../react/hooks.js';
import { usesOf } from '../../react/state-uses.js';
import { bindingOf } from '../../syntax/bindings.js';
import { fileOf } from '../../syntax/source-file.js';
import type { Call, FunctionNode } from '../../syntax/tree.js';
import { callOfCallee, closest, isCall, isFunction, parentOf, unwrap } from '../../syntax/tree.js';
import { classOfInstance, isClass, lineageOf, membersNamed, valuesAssignedIn } from './classes.js';
import { isNullish, rootsOf, trace } from './trace.js';
import { frameOf, identityOf, invocationOf, valueOf, type Key, type Value } from './value.js';

const MOST_HOPS = 1000;
const MOST_SEARCHES = 60;

/** What an element gives for the prop at the head of the path. */
function givenBy(element: t.JSXOpeningElement, prop: string, rest: readonly Key[]): Value[] {
  const spreads = element.attributes.flatMap((it) =>
    it.type === 'JSXSpreadAttribute' ? valueOf(it.argument, undefined, [prop, ...rest]) : [],
  );
  return [...spreads, ...valuesOfProp(element, prop).map((it) => valueOf(it, undefined, rest))];
}

/** If there may be callers out of sight, `root` itself is among the results. */
function fromCallers(
  root: Value,
  fn: FunctionNode | t.Class,
  project: Project,
  isExact: boolean,
): Value[] {
  const found = callSitesOf(fn, project, { isExhaustive: true, pastWrappers: !isExact });
  const sites = found.sites.filter((it) => isExact || !isTestPath(fileOf(it).path));
  const [prop, ...rest] = root.path.slice(isClass(fn) ? 1 : 0);
  const given = sites.flatMap((site): Value[] => {
    if (!isCall(site)) {
      if (!isClass(fn) && fn.params[0] !== root.node) return [];
      return typeof prop === 'string' ? givenBy(site, prop, rest) : [root];
    }
    if (isClass(fn)) return [root];
    if (isReactCall(site, 'createElement')) {
      return site.arguments.slice(1, 2).map((props) => valueOf(props, undefined, root.path));
    }
    return [
      { ...root, frame: { fn, invocation: invocationOf(site, undefined), closure: root.frame } },
    ];
  });
  return found.unknown || sites.length === 0 ? [...given, root] : given;
}

export const stateOfCall = (node: t.Node): State | undefined =>
  isReactCall(node, 'useState')
    ? statesIn(fileOf(node)).find(({ call }) => call === node)
    : undefined;

function fromState({ node, path, frame }: Value): Value[] | undefined {
  const state = path[0] === '0' && stateOfCall(node);
  if (!state) return undefined;
  const calls = usesOf(state).setters.map(callOfCallee);
  return [state.call, ...calls].flatMap((call): Value[] => {
    const given = call?.arguments[0];
    if (!call || !given) return [];
    const run = { site: valueOf(call, frame), args: [], isOpen: true };
    return [valueOf(given, frame, [...(isFunction(unwrap(given)) ? [run] : []), ...path.slice(1)])];
  });
}

/** The `createContext` call behind a name, and each use of its result. */
export function usesOfContext(
  context: Value,
  project: Project,
): { made: Call; uses: t.Node[] } | undefined {
  const name = context.node.type === 'JSXIdentifier' && definitionBehind(context.node, project);
  const made = name || rootsOf(context, project)[0]?.node;
  if (!isCall(made) || !isReactCall(made, 'createContext')) return undefined;
  const holder = closest(made, (it) => it.type === 'VariableDeclarator');
  const binding = holder?.type === 'VariableDeclarator' ? bindingOf(holder.id) : undefined;
  const uses = binding && referencesOf(binding, project, { isExhaustive: true }).references;
  return uses && { made, uses: uses.filter((it) => !isTestPath(fileOf(it).path)) };
}

function fromProviders({ node, path, frame }: Value, project: Project): Value[] | undefined {
  const [name] = (node as Call).arguments;
  const context = name && usesOfContext(valueOf(name, frame), project);
  if (!context) return undefined;
  const provided = context.uses.flatMap((reference) => {
    const tag =
      parentOf(reference)?.type === 'JSXMemberExpression' ? parentOf(reference) : reference;
    const element = tag && parentOf(tag);
    return element?.type === 'JSXOpeningElement' ? givenBy(element, 'value', path) : [];
  });
  return [...context.made.arguments.map((it) => valueOf(it, undefined, path)), ...provided];
}

/** What a class puts into a field. A parameter of the constructor is left to its declared type. */
function fromField({ node, path: [key, ...rest] }: Value, project: Project): Value[] | undefined {
  const own = classOfInstance(node, project);
  if (!own || typeof key !== 'string') return undefined;
  const values = [
    ...membersNamed(key, own, project).flatMap(
      (it) => (it.type === 'ClassProperty' && it.value) || [],
    ),
    ...lineageOf(own, project).flatMap((it) => valuesAssignedIn(it, key)),
  ];
  return values.length > 0 ? values.map((it) => valueOf(it, undefined, rest)) : undefined;
}

/**
 * Finds what callers pass for a parameter, and providers for a context. After `most` searches, the
 * value is lost. With `isExact`, a caller beyond a wrapper such as `connect` counts as unseen.
 */
export function searchFor(
  most: number,
  { isExact = false } = {},
): (root: Value, project: Project) => Value[] | undefined {
  let left = most;
  return (root, project) => {
    const fn = root.isTarget ? parentOf(root.node) : undefined;
    const isParameter = isFunction(fn) && !frameOf(fn, root.frame) && !/Method$/.test(fn.type);
    const isOwnProps = !isExact && root.node.type === 'ThisExpression' && root.path[0] === 'props';
    const called = isParameter ? fn : isOwnProps && closest(root.node, isClass);
    if (!called && !isReactCall(root.node, 'useContext', 'use')) return undefined;
    if (left-- <= 0) return [{ ...root, isLost: true }];
    return called ? fromCallers(root, called, project, isExact) : fromProviders(root, project);
  };
}

function fromRef({ node, path: [key, ...rest], frame }: Value): Value[] | undefined {
  const [first] = key === 'current' && isReactCall(node, 'useRef') ? (node as Call).arguments : [];
  return first && [valueOf(first, frame, rest)];
}

function fromReducer({ node, path: [key, ...rest], frame }: Value): Value[] | undefined {
  const [reducer, initial, init] =
    key === '0' && isReactCall(node, 'useReducer') ? (node as Call).arguments : [];
  if (!reducer || !initial) return undefined;
  const run = [{ site: valueOf(node, frame), args: [], isOpen: true }, ...rest];
  return [
    valueOf(reducer, frame, run),
    init ? valueOf(init, frame, run) : valueOf(initial, frame, rest),
  ];
}

/**
 * Where a value may have been made. What can't be followed further stays in the list as it is,
 * and what lies beyond a limit `isLost`.
 * Without `searches`, no other file is searched for callers or providers. `visit` sees each step.
 */
export function makersOf(
  start: Value,
  project: Project,
  searches = true,
  visit?: (value: Value) => void,
): Value[] {
  const search = searches ? searchFor(MOST_SEARCHES) : undefined;
  const hop = (root: Value): Value[] | undefined =>
    search?.(root, project) ??
    fromState(root) ??
    fromReducer(root) ??
    fromRef(root) ??
    fromField(root, project);

  const makers: Value[] = [];
  const seen = new Set<string>();
  const pending = [start];
  for (const value of pending) {
    for (const root of value.isLost ? [value] : trace(value, project, visit).roots) {
      const identity = `${root.isLost} ${identityOf(root)}`;
      if (isNullish(root) || seen.has(identity)) continue;
      seen.add(identity);
      const isLost = root.isLost || pending.length > MOST_HOPS;
      const further = isLost ? undefined : hop(root);
      if (!further || further.includes(root)) makers.push({ ...root, isLost });
      pending.push(...(further ?? []).filter((it) => it !== root));
    }
  }
  return makers;
}

/** May the value be made at a place that passes the test? Beyond a limit, it may. */
export const mayBeMadeBy = (
  test: (maker: Value) => boolean,
  value: Value,
  project: Project,
  searches = true,
): boolean => makersOf(value, project, searches).some((maker) => maker.isLost || test(maker));
