/** What the components above one do with its markup. They see a value without being given it. */
import type * as t from '@babel/types';
import { unitAround } from '../component/phases.js';
import { callSitesOf } from '../project/call-sites.js';
import { isTestPath } from '../project/module-paths.js';
import type { Project } from '../project/project.js';
import { isNothing } from '../props/keys.js';
import { calleeNameOf, isHookName } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import { ownerOfFunction, type Effect } from '../react/hooks.js';
import { tagNameOf } from '../react/passed-props.js';
import { propUsesOf } from '../react/prop-uses.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import { closest, findAll, isCall, returnedValuesOf, type FunctionNode } from '../syntax/tree.js';
import { classAround, usesOfRefsTo } from './element-refs.js';
import { isLiveRegion, isReactTag } from './flow/elements.js';
import { commitCodeRunning, effectsSearchingDocument, looksOnce, readsContent } from './looks.js';
import { keyOfPlace, nodeAt, placeOf, type Place } from './places.js';
import { receiversBehind } from './receivers.js';

/** Elements in which the browser treats some others specially. */
export type Container = 'p' | 'a' | 'button' | 'form' | 'select';

const CONTAINERS = /^(p|a|button|form|select)$/;

export interface Observer {
  /** A `reader` is an effect that takes text or nodes from the page. Any other look is a `measurer`. */
  kind: 'live-region' | 'hidden' | 'reader' | 'measurer' | Container;
  place: Place;
}

interface Surroundings {
  observers: Observer[];
  /** The parents' effects that search the whole document. */
  searchers: Observer[];
  parents: Place[];
  /** Its markup is not within its parents' elements. */
  isPortal: boolean;
}

/** Where the components that a tag may render put their `children`. */
const slotsOf = ({ name }: t.JSXOpeningElement, project: Project): t.Node[] =>
  receiversBehind(name, project).flatMap((receiver) => {
    if (receiver.kind === 'function') return propUsesOf(receiver.fn, 'children').reads;
    return receiver.kind === 'class'
      ? findAll(
          receiver.node,
          (it) => it.type === 'JSXExpressionContainer' && /\bchildren\b/.test(textOf(it)),
        )
      : [];
  });

/** Those of the elements around a node, and of the elements that these put around it in turn. */
export function observersAround(node: t.Node, project: Project): Observer[] {
  const element = closest(node, (it): it is t.JSXElement => it.type === 'JSXElement');
  if (!element) return [];
  const { openingElement } = element;
  const place = placeOf(openingElement);
  const tag = tagNameOf(openingElement);
  const inside =
    node === openingElement
      ? []
      : slotsOf(openingElement, project).flatMap((slot) =>
          project.rememberFor(
            'observers of a slot',
            slot,
            () => observersAround(slot, project),
            [],
          ),
        );
  return [
    ...(CONTAINERS.test(tag) ? [{ kind: tag as Container, place }] : []),
    ...(isLiveRegion(openingElement) ? [{ kind: 'live-region', place } as const] : []),
    ...(isReactTag(openingElement, /Activity$/) ? [{ kind: 'hidden', place } as const] : []),
    ...usesOfRefsTo(openingElement, project)
      .filter(looksOnce)
      .flatMap((look) =>
        commitCodeRunning(look).map((code): Observer => ({
          kind: readsContent(look) ? 'reader' : 'measurer',
          place: placeOf(code),
        })),
      ),
    ...inside,
    ...observersAround(element, project),
  ];
}

function surroundingsOf(fn: FunctionNode, project: Project): Surroundings {
  const component = classAround(fn) ?? fn;
  const { sites } = callSitesOf(component, project, { isExhaustive: true, pastWrappers: true });
  const inApp = sites.filter((site) => !isTestPath(fileOf(site).path));
  const parents = [...new Set(inApp.flatMap((site) => unitAround(site) ?? []))];
  const shown = returnedValuesOf(fn).filter((it) => !isNothing(it));
  return {
    observers: inApp.flatMap((site) => observersAround(site, project)),
    searchers: parents
      .flatMap(effectsSearchingDocument)
      .map(({ call }) => ({ kind: 'reader', place: placeOf(call) })),
    parents: parents.map(placeOf),
    isPortal:
      shown.length > 0 && shown.every((it) => isCall(it) && calleeNameOf(it) === 'createPortal'),
  };
}

interface Level extends Surroundings {
  height: number;
  /** A portal lies between this level and the function that was asked about. */
  isPastPortal: boolean;
}

function* levelsAbove(fn: FunctionNode, project: Project): Generator<Level> {
  const pending = [{ place: placeOf(fn), height: 1, isPast: false }];
  const seen = new Set<string>();
  for (const { place, height, isPast } of pending) {
    const key = keyOfPlace(place);
    if (seen.size === seen.add(`${isPast} ${key}`).size) continue;
    const level = project.remember('surroundings', key, () =>
      surroundingsOf(nodeAt(place, project) as FunctionNode, project),
    );
    const isPastPortal = isPast || level.isPortal;
    yield { ...level, height, isPastPortal };
    pending.push(
      ...level.parents.map((it) => ({ place: it, height: height + 1, isPast: isPastPortal })),
    );
  }
}

export function observersAbove(fn: FunctionNode, project: Project): Observer[] {
  return [...levelsAbove(fn, project)].flatMap(({ observers, searchers, height, isPastPortal }) => [
    ...observers.filter(({ kind }) => kind === 'hidden' || !isPastPortal),
    ...(height === 1 ? searchers : []),
  ]);
}

/** The components that render a function, up to this many levels above it. */
export function ancestorsOf(fn: FunctionNode, project: Project, highest = Infinity): Place[] {
  const found: Place[] = [];
  for (const { height, parents } of levelsAbove(fn, project)) {
    if (height > highest) break;
    found.push(...parents);
  }
  return found;
}

/** The function itself and, for a hook, all the hooks and components that call it. */
export function hostsOf(fn: FunctionNode, project: Project): FunctionNode[] {
  const hosts = new Set([fn]);
  for (const host of hosts) {
    if (!isHookName(definitionOf(host).name ?? '')) continue;
    for (const site of callSitesOf(host, project, { isExhaustive: true }).sites) {
      const caller = unitAround(site);
      if (caller && !isTestPath(fileOf(site).path)) hosts.add(caller);
    }
  }
  return [...hosts];
}

/** Its own effects, and those of the hosts that it runs in. */
export const effectsOfHosts = (fn: FunctionNode, project: Project): Effect[] =>
  hostsOf(fn, project).flatMap((it) => ownerOfFunction(it)?.effects ?? []);
