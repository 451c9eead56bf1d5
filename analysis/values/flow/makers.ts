/**
 * Follows a value further than one render: to what callers pass, setters store and providers give.
 * That shows what a value can be, and says nothing of when it is made.
 */
import type * as t from '@babel/types';
import { callSitesOf } from '../../project/call-sites.js';
import { valuesOfProp } from '../../project/given-values.js';
import type { Project } from '../../project/project.js';
import { referencesOf } from '../../project/references.js';
import type { SearchOptions } from '../../project/use-search.js';
import { isReactCall } from '../../react/api.js';
import { statesIn, type State } from '../../react/hooks.js';
import { usesOf } from '../../react/state-uses.js';
import { bindingOf } from '../../syntax/bindings.js';
import { fileOf } from '../../syntax/source-file.js';
import type { Call, FunctionNode } from '../../syntax/tree.js';
import { callOfCallee, closest, isCall, isFunction, parentOf, unwrap } from '../../syntax/tree.js';
import { classOfInstance, lineageOf, membersNamed, valuesAssignedIn } from './classes.js';
import { isNullish, rootsOf, trace } from './trace.js';
import { frameOf, identityOf, invocationOf, valueOf, type Key, type Value } from './value.js';

const MOST_HOPS = 40;
/** A search for callers reads other files, so only the nearest few are made. */
const MOST_SEARCHES = 3;

/** What an element gives for the prop at the head of the path. */
function givenBy(element: t.JSXOpeningElement, prop: string, rest: readonly Key[]): Value[] {
  const spreads = element.attributes.flatMap((it) =>
    it.type === 'JSXSpreadAttribute' ? valueOf(it.argument, undefined, [prop, ...rest]) : [],
  );
  return [...spreads, ...valuesOfProp(element, prop).map((it) => valueOf(it, undefined, rest))];
}

function fromCallers(
  root: Value,
  fn: FunctionNode,
  project: Project,
  options?: SearchOptions,
): Value[] {
  const { sites, unknown } = callSitesOf(fn, project, options);
  const [prop, ...rest] = root.path;
  const lost = { ...root, isLost: true };
  const given = sites.flatMap((site): Value[] => {
    if (!isCall(site)) {
      if (fn.params[0] !== root.node) return [];
      return typeof prop === 'string' ? givenBy(site, prop, rest) : [lost];
    }
    if (isReactCall(site, 'createElement')) {
      return site.arguments.slice(1, 2).map((props) => valueOf(props, undefined, root.path));
    }
    return [
      { ...root, frame: { fn, invocation: invocationOf(site, undefined), closure: root.frame } },
    ];
  });
  return unknown || sites.length === 0 ? [...given, lost] : given;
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

function fromProviders({ node, path, frame }: Value, project: Project): Value[] | undefined {
  const [context] = (node as Call).arguments;
  const [made] = context ? rootsOf(valueOf(context, frame), project) : [];
  if (!made || !isReactCall(made.node, 'createContext')) return undefined;
  const holder = closest(made.node, (it) => it.type === 'VariableDeclarator');
  const binding = holder?.type === 'VariableDeclarator' ? bindingOf(holder.id) : undefined;
  if (!binding) return undefined;
  const provided = referencesOf(binding, project).references.flatMap((reference) => {
    const tag =
      parentOf(reference)?.type === 'JSXMemberExpression' ? parentOf(reference) : reference;
    const element = tag && parentOf(tag);
    return element?.type === 'JSXOpeningElement' ? givenBy(element, 'value', path) : [];
  });
  return [...(made.node as Call).arguments.map((it) => valueOf(it, undefined, path)), ...provided];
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

/** Finds what callers pass for a parameter, and providers for a context, at most so many times. */
export function searchFor(
  most: number,
  options?: SearchOptions,
): (root: Value, project: Project) => Value[] | undefined {
  let left = most;
  return (root, project) => {
    const fn = root.isTarget ? parentOf(root.node) : undefined;
    if (isFunction(fn) && !frameOf(fn, root.frame) && !/Method$/.test(fn.type)) {
      return left-- > 0 ? fromCallers(root, fn, project, options) : undefined;
    }
    const isContext = isReactCall(root.node, 'useContext', 'use');
    return isContext && left-- > 0 ? fromProviders(root, project) : undefined;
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
 * Where a value may have been made. What can't be followed further stays in the list as it is.
 * Without `searches`, no other file is searched for callers or providers. `visit` sees each step.
 */
export function makersOf(
  start: Value,
  project: Project,
  searches = true,
  visit?: (value: Value) => void,
): Value[] {
  const search = searchFor(searches ? MOST_SEARCHES : 0);
  const hop = (root: Value): Value[] | undefined =>
    search(root, project) ??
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
      const further = root.isLost || pending.length > MOST_HOPS ? undefined : hop(root);
      if (further) pending.push(...further);
      else makers.push(root);
    }
  }
  return makers;
}
