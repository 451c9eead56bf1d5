/** What a piece of render holds, in its own code and in all the components, hooks and helpers below. */
import type * as t from '@babel/types';
import { isResultUnused } from '../component/callbacks.js';
import { conditionsOf } from '../component/conditions.js';
import { isListed, readsIn, statesBehind } from '../component/inputs.js';
import { effectDeclaredBy, isUnit, phaseAt, unitAround, walkRender } from '../component/phases.js';
import { commitWritesOf } from '../component/writers.js';
import { modelOf } from '../effects/model.js';
import { neverChanges } from '../effects/triggers.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isHookCall, isReactCall } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import { isInDependencyList, readDependencies } from '../react/dependencies.js';
import { ownerOfFunction, type Effect } from '../react/hooks.js';
import { isDomElement, nameOfEntry, tagNameOf } from '../react/passed-props.js';
import { looksLikeSetterCall, stateOfValue } from '../react/state-uses.js';
import { bindingOf, constantValueOf, isModuleLevel } from '../syntax/bindings.js';
import { memberChainAt, rootOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { textOf } from '../syntax/source-file.js';
import {
  callOfCallee,
  closest,
  enclosingFunction,
  findInside,
  isCall,
  isFunction,
  isMember,
  isName,
  isTypeWrapper,
  keyOf,
  parentOf,
  withWrappers,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { PURE_METHODS } from '../values/builtins.js';
import { constantOf } from '../values/constants.js';
import { impuritiesOf } from '../values/purity.js';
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
  /** An effect that does so, or stores under a key, again for each new input. */
  | 'reaction'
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

const storesUnderKey = (effect: Effect): boolean =>
  modelOf(effect).actions.some(
    ({ node }) =>
      isCall(node) && calleeNameOf(node) === 'setItem' && !constantOf(node.arguments[0] ?? node),
  );

function featuresOfEffect(effect: Effect): Feature[] {
  const { hasCleanup, isMountOnly } = modelOf(effect);
  const holds = {
    action: acts(effect),
    callback: callsBack(effect) || outlasts(effect),
    reaction: !isMountOnly && (callsBack(effect) || storesUnderKey(effect)),
    restart: acts(effect) || hasCleanup,
    update: commitWritesOf(effect).length > 0 || callsBack(effect),
  };
  return (Object.keys(holds) as (keyof typeof holds)[]).filter((feature) => holds[feature]);
}

/** Directly, or in a function that an effect of the same file calls. */
function runsInEffect(node: t.Node): boolean {
  const unit = unitAround(node);
  const callers = (unit && definitionOf(unit).binding?.references) || [];
  return [node, ...callers].some((it) => phaseAt(it) === 'effect');
}

/** Not so an initial value, which is read once, nor a ref that `if (!ref.current) …` fills in render. */
function isLateRead(node: t.Node): boolean {
  const isRef = isMember(node) && keyOf(node) === 'current';
  const binding = bindingOf(isRef ? node.object : node);
  if (!binding || isAssignedTo(node) || isInDependencyList(memberChainAt(node))) return false;
  if (closest(node, (it) => isReactCall(it, 'useState', 'useRef'))) return false;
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

/** Could a memo that starts afresh give something else than it has kept? */
export function keepsOldResult(call: Call, project: Project): boolean {
  const [compute = call, list] = call.arguments;
  const fn = enclosingFunction(call);
  const listed = readDependencies(list);
  if (!fn || !Array.isArray(listed)) return listed !== 'always';
  if (isReactCall(call, 'useMemo') && impuritiesOf(compute, project).length > 0) return true;
  return readsIn(compute, { fn }).some(
    (read) => !isListed(read, listed) && !neverChanges(read.node),
  );
}

/** A package's component that keeps a value of its own, or can have the focus. */
const isUncontrolled = ({ attributes }: t.JSXOpeningElement): boolean =>
  attributes.some(
    (it) =>
      it.type === 'JSXAttribute' &&
      /^(default|initial|on(Change|Click)$)/.test(String(it.name.name)),
  );

/** A result that is dropped, tested or made a key is no element on the page. */
function isShown(node: t.Node): boolean {
  const parent = parentOf(withWrappers(node));
  const attribute = parent?.type === 'JSXExpressionContainer' ? parentOf(parent) : undefined;
  if (attribute?.type === 'JSXAttribute') return nameOfEntry(attribute) !== 'key';
  return (
    !isResultUnused(node) && !/^(IfStatement|(Unary|Binary)Expression)$/.test(parent?.type ?? '')
  );
}

/** `children`, or the result of a render prop: elements that may hold anything. */
function isGivenContent(node: t.Node): boolean {
  const value = isCall(node) ? node.callee : node;
  const binding = bindingOf(isMember(value) ? value.object : value);
  if (binding?.kind !== 'param' || !isUnit(binding.declaration as FunctionNode)) return false;
  const name = (isMember(value) ? keyOf(value) : binding.name) ?? '';
  if (!isCall(node)) return name === 'children';
  return !PURE_METHODS.has(name) && isShown(node);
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
    for (const feature of effect ? featuresOfEffect(effect) : []) note(feature, node);
    if (node.type === 'JSXOpeningElement' && isLiveRegion(node)) note('restart', node);
    const holdsValue =
      isCall(node) &&
      isReactCall(node, 'useRef') &&
      !/^(null)?$/.test(node.arguments.map(textOf).join());
    const holdsResult =
      isCall(node) && isReactCall(node, 'useMemo', 'useCallback') && keepsOldResult(node, project);
    if (holdsValue || holdsResult || isReactCall(node, 'useState', 'useReducer')) {
      note('state', node);
    }
    if (isBrowserCode(node) && !isHeldBack(node, root)) {
      note('browser', isName(node) ? memberChainAt(node) : node);
    }
    if (differsOnServer(node)) note('differs', node);
    if (search === 'sources') contents.sources.push(...sourcesNamedBy(node, project).map(placeOf));
    if (isLateRead(node)) note('late-read', node);
    if (looksLikeSetterCall(node)) note('adjustment', node);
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
