/** What a piece of render holds, in its own code and in all the components, hooks and helpers below. */
import type * as t from '@babel/types';
import { conditionsOf } from '../component/conditions.js';
import { statesBehind } from '../component/inputs.js';
import { effectDeclaredBy, isUnit, unitAround, walkRender } from '../component/phases.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isReactCall } from '../react/api.js';
import { ownerOfFunction } from '../react/hooks.js';
import { isDomElement, isElement, tagOf, type Element } from '../react/passed-props.js';
import { stateOfValue } from '../react/state-uses.js';
import { bindingOf, constantValueOf, isModuleLevel } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import {
  callOfCallee,
  closest,
  contains,
  findInside,
  isCall,
  isFunction,
  isMember,
  isName,
  isTypeWrapper,
  parentOf,
  type Call,
} from '../syntax/tree.js';
import { PURE_METHODS } from '../values/builtins.js';
import { featuresOf, featuresOfTag, keepsOldResult } from './features.js';
import type { Feature } from './features/feature.js';
import { isGivenContent, isGivenUnseen, markupNamedBy } from './given-content.js';
import { keyOfPlace, nodeAt, placeOf, type Place } from './places.js';
import { calleesOf, receiversBehind } from './receivers.js';

/** What is entered besides hooks and helpers. Each costs the reading of more files. */
type Search = 'own render' | 'children' | 'sources';

interface Contents {
  features: Partial<Record<Feature | 'unknown' | 'limit', Place>>;
  /** The hooks and helpers that it calls, and the components that it renders. */
  calls: Place[];
  children: Place[];
  /** Those of the components that don't render again with it: memos without props. */
  steadyChildren: Place[];
  /** Where its values from outside are made: a module's constants, and the providers of contexts. */
  sources: Place[];
  /** The contexts that it reads. */
  contexts: Place[];
  /** Whether these hold anything takes long to tell, so it is asked last. */
  memos: Place[];
}

const NOTHING: Contents = {
  features: {},
  calls: [],
  children: [],
  steadyChildren: [],
  sources: [],
  contexts: [],
  memos: [],
};

/** Past this many functions, what the rest hold is unknown. */
const MOST_FUNCTIONS = 250;
/** The same for all that a component renders, which is more than a branch does. */
const MOST_IN_AN_UPDATE = 1000;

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

/** A package's component that keeps a value of its own, or can have the focus. */
const isUncontrolled = ({ attributes }: t.JSXOpeningElement): boolean =>
  attributes.some(
    (it) =>
      it.type === 'JSXAttribute' &&
      /^(default|initial|on(Change|Click)$)/.test(String(it.name.name)),
  );

function isSteady(element: t.JSXOpeningElement, project: Project): boolean {
  if (!element.selfClosing || element.attributes.length > 0) return false;
  const origin = originOf(element.name, project);
  const made =
    origin.kind === 'binding'
      ? constantValueOf(origin.binding)
      : origin.kind === 'expression' && origin.node;
  return !!made && isReactCall(made, 'memo');
}

/** The code that a tag renders, and what can be said of it from outside. */
function addElement(element: Element, contents: Contents, project: Project): void {
  const note = (...features: (Feature | 'unknown')[]): void =>
    features.forEach((it) => (contents.features[it] ??= placeOf(element)));
  const isJsx = element.type === 'JSXOpeningElement';
  if (isDomElement(element)) return note(...featuresOfTag(element));
  const origin = originOf(tagOf(element), project);
  // A server that renders to a string gives up on a component that is still loading.
  if (origin.kind === 'binding' && isReactCall(constantValueOf(origin.binding), 'lazy')) {
    note('browser', 'bail-out');
  }
  for (const receiver of receiversBehind(tagOf(element), project)) {
    if (receiver.kind === 'function') {
      contents[isJsx && isSteady(element, project) ? 'steadyChildren' : 'children'].push(
        placeOf(receiver.fn),
      );
    } else if (receiver.kind === 'unknown') note('unknown');
    else if (receiver.kind === 'outside' && (!isJsx || isUncontrolled(element))) note('state');
    else if (receiver.kind === 'class') {
      const members = receiver.node.body.body;
      const isNamed = (member: t.Node, name: RegExp): boolean =>
        member.type === 'ClassMethod' && isName(member.key) && name.test(member.key.name);
      const runsInRender = (member: t.Node): boolean =>
        member.type === 'ClassProperty'
          ? !isFunction(member.value)
          : isNamed(member, /^(render|constructor)/);
      note('state');
      if (members.some((it) => isNamed(it, /^componentDid(Mount|Update)$/))) {
        note('action', 'callback');
      }
      if (members.some((it) => isNamed(it, /^componentDidUpdate$/))) note('reaction');
      if (members.some((it) => isNamed(it, /^componentWillUnmount$/))) note('parting');
      contents.children.push(...members.filter(runsInRender).map(placeOf));
    }
  }
}

function contentsOf(root: t.Node, project: Project, search: Search): Contents {
  const contents: Contents = structuredClone(NOTHING);
  const isWhole = isFunction(root) && isUnit(root);
  walkRender(root, (node) => {
    for (const feature of featuresOf(node)) {
      if (feature !== 'browser' || !isHeldBack(node, root)) {
        contents.features[feature] ??= placeOf(isName(node) ? memberChainAt(node) : node);
      }
    }
    if (search === 'sources') contents.sources.push(...sourcesNamedBy(node, project).map(placeOf));
    if (search === 'children' && !isWhole) {
      const markup = markupNamedBy(node);
      if (markup && !contains(root, markup)) contents.children.push(placeOf(markup));
      if (isGivenContent(node)) contents.features.state ??= placeOf(node);
      if (node === root && isGivenUnseen(node, project)) {
        contents.features.unknown ??= placeOf(node);
      }
    }
    if (search === 'children' && isElement(node) && !isHeldBack(node, root)) {
      addElement(node, contents, project);
    }
    if (!isCall(node) || effectDeclaredBy(node)) return;
    if (isReactCall(node, 'useContext', 'use') && node.arguments[0]) {
      contents.contexts.push(placeOf(node.arguments[0]));
    }
    if (isReactCall(node, 'useMemo', 'useCallback')) contents.memos.push(placeOf(node));
    if (isMember(node.callee) && PURE_METHODS.has(calleeNameOf(node) ?? '')) return;
    for (const fn of calleesOf(node.callee, project).functions) {
      if (isUnit(fn) || !closest(fn, (it) => it === root)) contents.calls.push(placeOf(fn));
    }
  });
  return contents;
}

interface Limits {
  /** Only what renders again when the roots do. */
  onUpdate?: boolean;
  /** A function that is not entered. */
  except?: Place;
}

/** The code below the roots, nearest first. Past the limit, one last entry that is `unknown`. */
export function* contentsBelow(
  roots: readonly Place[],
  project: Project,
  search: Search = 'children',
  { onUpdate, except }: Limits = {},
): Generator<[Place, Contents]> {
  const pending = new Map(roots.map((place) => [keyOfPlace(place), place]));
  let count = 0;
  for (const [key, place] of pending) {
    if (except && key === keyOfPlace(except)) continue;
    if (count++ > (onUpdate ? MOST_IN_AN_UPDATE : MOST_FUNCTIONS)) {
      return yield [
        place,
        { ...NOTHING, features: { unknown: roots[0] as Place, limit: roots[0] as Place } },
      ];
    }
    const contents = project.remember(`contents by ${search}`, key, () =>
      contentsOf(nodeAt(place, project), project, search),
    );
    yield [place, contents];
    const { calls, children, steadyChildren, sources } = contents;
    for (const next of [...calls, ...children, ...(onUpdate ? [] : steadyChildren), ...sources]) {
      if (!pending.has(keyOfPlace(next))) pending.set(keyOfPlace(next), next);
    }
  }
}

export interface Found {
  place: Place;
  /** The search was lost there, so the feature may lie beyond. */
  isUnknown: boolean;
  /** It was lost for the size of the code, and not because any is out of sight. */
  isAtLimit?: boolean;
}

/** The nearest place with a feature. */
export function findIn(
  roots: readonly Place[],
  feature: Feature,
  project: Project,
  search: Search = 'children',
  limits: Limits = {},
): Found | undefined {
  let lost: Place | undefined;
  const memos: Place[] = [];
  for (const [, contents] of contentsBelow(roots, project, search, limits)) {
    const found = contents.features[feature];
    if (found) return { place: found, isUnknown: false };
    if (contents.features.limit) {
      return { place: contents.features.limit, isUnknown: true, isAtLimit: true };
    }
    lost ??= contents.features.unknown;
    if (feature === 'state') memos.push(...contents.memos);
  }
  const memo = memos.find((it) => keepsOldResult(nodeAt(it, project) as Call, project));
  return memo ? { place: memo, isUnknown: false } : lost && { place: lost, isUnknown: true };
}

/** The same, for a caller that has another risk for a search that is lost, or assumes the best. */
export function findSurely(...search: Parameters<typeof findIn>): Found | undefined {
  const found = findIn(...search);
  return found?.isUnknown ? undefined : found;
}
