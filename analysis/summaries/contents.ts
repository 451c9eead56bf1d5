/** What a piece of render holds, in its own code and in all the components, hooks and helpers below. */
import type * as t from '@babel/types';
import { conditionsOf } from '../component/conditions.js';
import { statesBehind } from '../component/inputs.js';
import { effectDeclaredBy, isUnit, phaseAt, unitAround, walkRender } from '../component/phases.js';
import { commitWritesOf } from '../component/writers.js';
import { modelOf } from '../effects/model.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isHookCall, isReactCall } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import { isInDependencyList } from '../react/dependencies.js';
import { ownerOfFunction, type Effect } from '../react/hooks.js';
import { isDomElement, tagNameOf } from '../react/passed-props.js';
import { isSetterCall, stateOfValue } from '../react/state-uses.js';
import { bindingOf, constantValueOf, isModuleLevel } from '../syntax/bindings.js';
import { memberChainAt, rootOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { textOf } from '../syntax/source-file.js';
import {
  callOfCallee,
  closest,
  findInside,
  isCall,
  isFunction,
  isMember,
  isName,
  isTypeWrapper,
  keyOf,
  parentOf,
  type FunctionNode,
} from '../syntax/tree.js';
import { PURE_METHODS } from '../values/builtins.js';
import { spell } from '../values/spelling.js';
import { differsOnServer, isBrowserCode } from './browser-code.js';
import { isLiveRegion } from './flow/elements.js';
import { keyOfPlace, nodeAt, placeOf, type Place } from './places.js';
import { calleesOf, receiversBehind } from './receivers.js';

export type Feature =
  /** A state, a memo, a field or the focus: something that a remount resets. */
  | 'state'
  /** An effect or a live region, which a remount starts again. */
  | 'restart'
  /** Code that throws on a server, or gives other markup there. */
  | 'browser'
  /** A value in which a server and a browser differ, although it works on both. */
  | 'differs'
  /** An effect that sets state, so that something here is a render behind. */
  | 'update'
  /** An effect that acts on the outside. */
  | 'action'
  /** An effect that calls back into the components above, or acts after it is gone. */
  | 'callback'
  /** A read of a ref or a shared variable, which only a later render can show up to date. */
  | 'late-read'
  /** A set during render, after which React discards the pass. */
  | 'adjustment'
  /** Code that gives up the render: it suspends, or throws. */
  | 'bail-out';

/** What is entered besides hooks and helpers. Each costs the reading of more files. */
type Search = 'own render' | 'children' | 'sources';

interface Contents {
  features: Partial<Record<Feature | 'unknown', Place>>;
  /** The hooks and helpers that it calls, and the components that it renders. */
  calls: Place[];
  children: Place[];
  /** Where its values from outside are made: a module's constants, and the providers of contexts. */
  sources: Place[];
}

/** Past this many functions, what the rest hold is unknown. */
const MOST_FUNCTIONS = 250;

function sourcesNamedBy(node: t.Node, project: Project): t.Node[] {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  if (!binding || !isModuleLevel(binding) || binding.id === node || callOfCallee(node)) return [];
  if (parentOf(node)?.type.startsWith('TS') && !isTypeWrapper(parentOf(node))) return [];
  const origin = originOf(node, project);
  const value = origin.kind === 'binding' ? constantValueOf(origin.binding) : undefined;
  if (!value || isFunction(value) || origin.kind !== 'binding') return [];
  if (!isReactCall(value, 'createContext')) return [value];
  return origin.binding.references.flatMap(
    (it) => (it.type === 'JSXIdentifier' && unitAround(it)) || [],
  );
}

export const acts = (effect: Effect): boolean =>
  modelOf(effect).actions.some(({ isCommand, phase }) => isCommand && phase === 'effect');

export const callsBack = (effect: Effect): boolean =>
  modelOf(effect).actions.some(({ node, target, isCommand, phase }) => {
    const root = bindingOf(rootOf(target));
    const isGiven =
      !!root &&
      root.scope.node === effect.owner.fn &&
      !isReactCall(constantValueOf(root), 'useRef');
    return isCall(node) && isCommand && phase !== 'later' && isGiven;
  });

function outlasts(effect: Effect): boolean {
  const { actions, hasCleanup } = modelOf(effect);
  return !hasCleanup && actions.some(({ isCommand, phase }) => isCommand && phase === 'later');
}

/** Directly, or in a function that an effect of the same file calls. */
function runsInEffect(node: t.Node): boolean {
  const unit = unitAround(node);
  const callers = (unit && definitionOf(unit).binding?.references) || [];
  return [node, ...callers].some((it) => phaseAt(it) === 'effect');
}

/** `if (!ref.current) ref.current = …` fills a ref in render, so it is never late. */
function isLateRead(node: t.Node): boolean {
  const isRef = isMember(node) && keyOf(node) === 'current';
  const binding = bindingOf(isRef ? node.object : node);
  if (!binding || isAssignedTo(node) || isInDependencyList(memberChainAt(node))) return false;
  if (!isRef) return isName(node) && isModuleLevel(binding) && binding.writes.some(runsInEffect);
  const isOwnRef = isReactCall(constantValueOf(binding), 'useRef');
  if (!/ref$/i.test(binding.name) && !isOwnRef && binding.kind !== 'param') return false;
  const writes = binding.references.filter((it) => isAssignedTo(memberChainAt(it)));
  const isHandedOn = binding.references.some((it) => !isMember(parentOf(it)));
  if (binding.kind === 'param' || isHandedOn) return true;
  return writes.some(
    (it) => phaseAt(it) !== 'render' || parentOf(memberChainAt(it))?.type === 'UpdateExpression',
  );
}

/** A component that holds code back with a state of its own still does so. */
function isHeldBack(node: t.Node, root: t.Node): boolean {
  const owner = isFunction(root) && ownerOfFunction(root);
  return (
    !!owner &&
    conditionsOf(node, root).some(
      ({ test }) =>
        findInside(test, (it) => !!stateOfValue(it)) && statesBehind(test, owner).length > 0,
    )
  );
}

/** `setPage(0)`, where a hook or a parent has handed out `setPage`. */
function callsHooksSetter(node: t.Node): boolean {
  const callee = isCall(node) ? bindingOf(node.callee) : undefined;
  return !!callee && !isModuleLevel(callee) && /^set[A-Z]/.test(callee.name);
}

/** A package's component that keeps a value of its own, or can have the focus. */
const isUncontrolled = ({ attributes }: t.JSXOpeningElement): boolean =>
  attributes.some(
    (it) =>
      it.type === 'JSXAttribute' &&
      /^(default|initial|on(Change|Click)$)/.test(String(it.name.name)),
  );

/** `children`, or the result of a render prop: elements that may hold anything. */
function isGivenContent(node: t.Node): boolean {
  const value = isCall(node) ? node.callee : node;
  const binding = bindingOf(isMember(value) ? value.object : value);
  if (binding?.kind !== 'param' || !isUnit(binding.declaration as FunctionNode)) return false;
  const name = (isMember(value) ? keyOf(value) : binding.name) ?? '';
  return name === 'children' || (isCall(node) && !PURE_METHODS.has(name));
}

function contentsOf(root: t.Node, project: Project, search: Search): Contents {
  const contents: Contents = { features: {}, calls: [], children: [], sources: [] };
  const note = (feature: Feature | 'unknown', node: t.Node): void => {
    contents.features[feature] ??= placeOf(node);
  };
  const visitElement = (element: t.JSXOpeningElement): void => {
    // A server that renders to a string gives up on a component that is still loading.
    const origin = isDomElement(element) ? undefined : originOf(element.name, project);
    if (origin?.kind === 'binding' && isReactCall(constantValueOf(origin.binding), 'lazy')) {
      note('browser', element);
    }
    if (isDomElement(element)) {
      if (
        /^(a|button|input|select|textarea|video|audio|iframe|details)$/.test(tagNameOf(element))
      ) {
        note('state', element);
      }
      return;
    }
    for (const receiver of receiversBehind(element.name, project)) {
      if (receiver.kind === 'function') contents.children.push(placeOf(receiver.fn));
      else if (receiver.kind === 'unknown') note('unknown', element);
      else if (receiver.kind === 'class') {
        note('state', element);
        const methods = receiver.node.body.body.filter((it) => it.type === 'ClassMethod');
        const named = (name: RegExp): t.Node[] =>
          methods.filter((it) => isName(it.key) && name.test(it.key.name));
        if (named(/^componentDid(Mount|Update)$/).length > 0) {
          for (const it of ['action', 'callback'] as const) note(it, element);
        }
        contents.children.push(...named(/^(render|constructor)/).map(placeOf));
      } else if (receiver.kind === 'outside' && isUncontrolled(element)) {
        note('state', element);
      }
    }
  };
  walkRender(root, (node) => {
    const effect = isCall(node) ? effectDeclaredBy(node) : undefined;
    if (effect && acts(effect)) note('action', node);
    if (effect && (callsBack(effect) || outlasts(effect))) note('callback', node);
    if (effect && (acts(effect) || modelOf(effect).hasCleanup)) note('restart', node);
    if (node.type === 'JSXOpeningElement' && isLiveRegion(node)) note('restart', node);
    const holdsValue =
      isCall(node) &&
      isReactCall(node, 'useRef') &&
      !/^(null)?$/.test(node.arguments.map(textOf).join());
    if (holdsValue || isReactCall(node, 'useState', 'useReducer', 'useMemo', 'useCallback')) {
      note('state', node);
    }
    if (isBrowserCode(node) && !isHeldBack(node, root)) {
      note('browser', isName(node) ? memberChainAt(node) : node);
    }
    if (effect && (commitWritesOf(effect).length > 0 || callsBack(effect))) note('update', node);
    if (differsOnServer(node)) note('differs', node);
    if (search === 'sources') contents.sources.push(...sourcesNamedBy(node, project).map(placeOf));
    if (isLateRead(node)) note('late-read', node);
    if (isSetterCall(node) || callsHooksSetter(node)) note('adjustment', node);
    if (!(isFunction(root) && isUnit(root)) && isGivenContent(node)) note('state', node);
    const suspends =
      isReactCall(node, 'use') || (isCall(node) && /^useSuspense/.test(calleeNameOf(node) ?? ''));
    const isPromise =
      node.type === 'ThrowStatement' && !/^new \w*Error\b/.test(spell(node.argument));
    if (suspends || isPromise) note('bail-out', node);
    if (search === 'children' && node.type === 'JSXOpeningElement' && !isHeldBack(node, root)) {
      visitElement(node);
    }
    if (
      !isCall(node) ||
      effect ||
      (isMember(node.callee) && PURE_METHODS.has(calleeNameOf(node) ?? ''))
    ) {
      return;
    }
    if (isHookCall(node) && /^usePrev/.test(calleeNameOf(node) ?? '')) note('late-read', node);
    for (const fn of calleesOf(node.callee, project).functions) {
      if (isUnit(fn) || !closest(fn, (it) => it === root)) contents.calls.push(placeOf(fn));
    }
  });
  return contents;
}

export interface Found {
  place: Place;
  /** The search was lost there, so the feature may lie beyond. */
  isUnknown: boolean;
}

/** The nearest place with a feature. */
export function findIn(
  roots: readonly Place[],
  feature: Feature,
  project: Project,
  search: Search = 'children',
  mostFunctions = MOST_FUNCTIONS,
): Found | undefined {
  const pending = new Map(roots.map((place) => [keyOfPlace(place), place]));
  let lost: Place | undefined;
  let count = 0;
  for (const [key, place] of pending) {
    if (count++ > mostFunctions) return { place: roots[0] as Place, isUnknown: true };
    const { features, calls, children, sources } = project.remember(
      `contents by ${search}`,
      key,
      () => contentsOf(nodeAt(place, project), project, search),
    );
    const found = features[feature];
    if (found) return { place: found, isUnknown: false };
    lost ??= features.unknown;
    for (const next of [...calls, ...children, ...sources]) {
      if (!pending.has(keyOfPlace(next))) pending.set(keyOfPlace(next), next);
    }
  }
  return lost && { place: lost, isUnknown: true };
}
