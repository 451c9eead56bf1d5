/** Where the value of an expression in a component or hook comes from. */
import type * as t from '@babel/types';
import { changeThrough } from '../effects/changes.js';
import {
  holdsElement,
  isPropsObject,
  isRefBinding,
  isRefName,
  needsDom,
  readsRef,
} from '../effects/holders.js';
import { Notes } from '../memoize.js';
import { calleeNameOf, isHookCall, isReactCall } from '../react/api.js';
import { functionOf, ownerOfFunction, type State } from '../react/hooks.js';
import { mirroredBy } from '../react/refs.js';
import { stateOfSetter, stateOfValue } from '../react/state-uses.js';
import { bindingOf, isModuleLevel, type Binding } from '../syntax/bindings.js';
import { textOf } from '../syntax/source-file.js';
import {
  contains,
  findInside,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  spanOf,
  unwrap,
  walk,
  withWrappers,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { isPromiseMethod, iterates } from './callbacks.js';

type SourceKind =
  /** A component's prop, or a custom hook's argument. */
  | 'prop'
  /** The value of a `useState` or a `useReducer`. */
  | 'state'
  /** The result of any other hook, a context included. */
  | 'hook'
  /** A ref, a DOM node, or a measurement of one. */
  | 'ref'
  /** A browser global. */
  | 'browser'
  /** An import, or something else declared outside the component. */
  | 'module'
  | 'awaited'
  /** A parameter of a callback or helper, until a call says what it is given. */
  | 'argument';

export interface Source {
  kind: SourceKind;
  /** The user's own spelling. */
  name: string;
  state?: State;
  binding?: Binding;
  /** For a `hook`, the hook's name and its call. */
  hook?: string;
  call?: Call;
}

const BROWSER_GLOBALS =
  /^(window|document|navigator|location|history|screen|self|globalThis|(local|session)Storage|matchMedia|getComputedStyle|getSelection|inner(Width|Height)|scroll[XY]|page[XY]Offset|visualViewport|devicePixelRatio|CSS|HTML\w*Element)$/;

const cache = new Notes<Binding, readonly Source[]>();

export function distinct(sources: readonly Source[]): Source[] {
  const identify = ({ kind, name, binding }: Source): string =>
    `${kind} ${name} ${kind === 'argument' && binding ? spanOf(binding.id).start : ''}`;
  return [...new Map(sources.map((source) => [identify(source), source])).values()];
}

export const ofKind = (sources: readonly Source[], ...kinds: SourceKind[]): Source[] =>
  sources.filter((source) => kinds.includes(source.kind));

export const hasKind = (sources: readonly Source[], ...kinds: SourceKind[]): boolean =>
  sources.some((source) => kinds.includes(source.kind));

/** The browser's own `document` or another part of the DOM, and not a prop of that name. */
export const hasDocument = (sources: readonly Source[]): boolean =>
  sources.some(({ kind, name }) => kind === 'browser' && /^(document$|CSS$|HTML)/.test(name));

/** A ref that comes from a parent or from another hook is known only by its name. */
const refOr = (kind: SourceKind, name: string): SourceKind => (isRefName(name) ? 'ref' : kind);

/** Everything that the value is computed from, through locals, memos and helpers. */
export function sourcesOf(root: t.Node): Source[] {
  const found: Source[] = [];
  walk(root, (node) => {
    if (/^TS.*(Type|Annotation|Reference|Query|Instantiation)$/.test(node.type)) return false;
    if (node.type === 'AwaitExpression' || (isCall(node) && isPromiseMethod(node))) {
      found.push({ kind: 'awaited', name: 'await' });
    }
    const direct = directSourcesOf(node);
    if (direct) found.push(...direct);
    return !direct;
  });
  return distinct(found);
}

/** What the hook behind a source is given. */
export const hookInputsOf = ({ call }: Source): Source[] =>
  call?.arguments.flatMap(sourcesOf) ?? [];

/** The sources of a node that needs no looking into; `undefined` for any other. */
function directSourcesOf(node: t.Node): readonly Source[] | undefined {
  if (needsDom(node)) return [{ kind: 'ref', name: textOf(node) }];
  if (isCall(node)) {
    const passesThrough = isReactCall(node, 'useMemo', 'useCallback', 'useEffectEvent');
    if (passesThrough) return node.arguments.slice(0, 1).flatMap(sourcesOf);
    if (!isHookCall(node) || isReactCall(node, 'useDeferredValue')) return undefined;
    const hook = calleeNameOf(node) ?? 'use';
    return [
      { kind: isReactCall(node, 'useRef') ? 'ref' : 'hook', name: `${hook}()`, hook, call: node },
    ];
  }
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier' && !isMember(node)) return;
  if (stateOfSetter(node)) return [];
  const state = stateOfValue(node);
  if (state) return [{ kind: holdsElement(state) ? 'ref' : 'state', name: state.name, state }];

  if (isMember(node)) {
    const binding = bindingOf(node.object);
    const mirrored = mirroredBy(node);
    if (mirrored) return sourcesOf(mirrored);
    if (readsRef(node)) return [{ kind: 'ref', name: textOf(unwrap(node.object)), binding }];
    const key = keyOf(node);
    if (!binding || key === undefined || !isPropsObject(binding)) return undefined;
    return [{ kind: refOr('prop', key), name: `${binding.name}.${key}` }];
  }
  const binding = bindingOf(node);
  if (binding) return binding.id === node ? [] : sourcesOfBinding(binding);
  const parent = parentOf(node);
  const isKey =
    (isMember(parent) && parent.property === node && !parent.computed) ||
    (parent?.type === 'ObjectProperty' && parent.key === node && !parent.computed) ||
    node.type === 'JSXIdentifier';
  return !isKey && BROWSER_GLOBALS.test(node.name) ? [{ kind: 'browser', name: node.name }] : [];
}

function sourcesOfBinding(binding: Binding): readonly Source[] {
  let sources = cache.get(binding);
  if (!sources) {
    // A name that leads back to itself adds nothing the second time.
    cache.set(binding, []);
    sources = distinct(findSources(binding));
    cache.set(binding, sources);
  }
  return sources;
}

function findSources(binding: Binding): Source[] {
  const { name, declaration } = binding;
  if (isModuleLevel(binding)) {
    const helper = functionOf(binding.id);
    const measures = helper && findInside(helper, needsDom);
    return [{ kind: measures ? 'ref' : 'module', name, binding }];
  }
  if (isRefBinding(binding)) return [{ kind: 'ref', name, binding }];
  if (binding.kind === 'param' && isFunction(declaration)) {
    return sourcesOfParameter(binding, declaration);
  }
  if (isFunction(declaration)) return sourcesOf(declaration.body);
  if (declaration.type !== 'VariableDeclarator') return [];

  const loop = parentOf(parentOf(declaration) ?? declaration);
  const isLoopVariable = loop?.type === 'ForOfStatement' || loop?.type === 'ForInStatement';
  const init = declaration.init ? unwrap(declaration.init) : undefined;
  if (!init) return isLoopVariable ? sourcesOf(loop.right) : sourcesOfChanges(binding);

  if (isReactCall(init, 'useReducer') && declaration.id.type === 'ArrayPattern') {
    const [value] = declaration.id.elements;
    return value && contains(value, binding.id) ? [{ kind: 'state', name, binding }] : [];
  }
  const holder = bindingOf(init);
  if (holder && isPropsObject(holder)) return [{ kind: refOr('prop', name), name, binding }];
  const initial = sourcesOf(init);
  const [only] = initial;
  if (only?.kind === 'hook' && isHookCall(init)) {
    return [{ ...only, kind: refOr('hook', name), name, binding }];
  }
  // In `const { id } = useUser() ?? {}`, the hook's result has no better name than this one.
  const named = initial.map((it) =>
    it.kind === 'hook' && !it.binding ? { ...it, name, binding } : it,
  );
  return [...named, ...sourcesOfChanges(binding)];
}

function sourcesOfParameter(binding: Binding, fn: FunctionNode): Source[] {
  const { name } = binding;
  if (ownerOfFunction(fn)) return [{ kind: refOr('prop', name), name, binding }];
  const call = parentOf(withWrappers(fn));
  if (!isCall(call) || !iterates(call)) return [{ kind: 'argument', name, binding }];
  const callee = unwrap(call.callee);
  const collections = call.arguments.filter((argument) => !isFunction(unwrap(argument)));
  return [...(isMember(callee) ? [callee.object] : []), ...collections].flatMap(sourcesOf);
}

/** What a local takes in after its declaration, and the tests and loops that decide it. */
function sourcesOfChanges(binding: Binding): Source[] {
  return binding.references.flatMap((reference) => {
    const change = changeThrough(reference, binding.writes.includes(reference));
    if (!change) return [];
    const found = sourcesOf(change);
    let node = parentOf(change);
    for (; node && node !== binding.scope.node; node = parentOf(node)) {
      if ('test' in node && node.test) found.push(...sourcesOf(node.test));
      if (node.type === 'SwitchStatement') found.push(...sourcesOf(node.discriminant));
      if (node.type === 'ForOfStatement') found.push(...sourcesOf(node.right));
    }
    return found;
  });
}
