/** What the components above one do with its markup. They see a value without being given it. */
import type * as t from '@babel/types';
import { unitAround } from '../component/phases.js';
import { callSitesOf } from '../project/call-sites.js';
import { isTestPath } from '../project/module-paths.js';
import type { Project } from '../project/project.js';
import { fileOf } from '../syntax/source-file.js';
import { closest, type FunctionNode } from '../syntax/tree.js';
import { isLiveRegion, isReactTag } from './flow/elements.js';
import { effectsLookingAt, effectsSearchingDocument } from './flow/refs.js';
import { keyOfPlace, nodeAt, placeOf, type Place } from './places.js';

export interface Observer {
  kind: 'live-region' | 'hidden' | 'effect';
  place: Place;
}

/** How many components up the search goes. That none further up looks is an assumption. */
const HIGHEST = 3;

function observersAround(node: t.Node): Observer[] {
  const element = closest(node, (it): it is t.JSXElement => it.type === 'JSXElement');
  if (!element) return [];
  const { openingElement } = element;
  const place = placeOf(openingElement);
  return [
    ...(isLiveRegion(openingElement) ? [{ kind: 'live-region', place } as const] : []),
    ...(isReactTag(openingElement, /Activity$/) ? [{ kind: 'hidden', place } as const] : []),
    ...effectsLookingAt(openingElement).map(
      ({ call }) => ({ kind: 'effect', place: placeOf(call) }) as const,
    ),
    ...observersAround(element),
  ];
}

function summaryAbove(
  fn: FunctionNode,
  project: Project,
): { observers: Observer[]; searchers: Observer[]; parents: Place[] } {
  const { sites } = callSitesOf(fn, project, { isExhaustive: true });
  const inApp = sites.filter((site) => !isTestPath(fileOf(site).path));
  const parents = [...new Set(inApp.flatMap((site) => unitAround(site) ?? []))];
  return {
    observers: inApp.flatMap(observersAround),
    searchers: parents
      .flatMap(effectsSearchingDocument)
      .map(({ call }) => ({ kind: 'effect', place: placeOf(call) })),
    parents: parents.map(placeOf),
  };
}

export function observersAbove(fn: FunctionNode, project: Project): Observer[] {
  const found: Observer[] = [];
  const heights = new Map([[keyOfPlace(placeOf(fn)), { place: placeOf(fn), height: 1 }]]);
  for (const [key, { place, height }] of heights) {
    const { observers, searchers, parents } = project.remember('surroundings', key, () =>
      summaryAbove(nodeAt(place, project) as FunctionNode, project),
    );
    found.push(...observers, ...(height === 1 ? searchers : []));
    for (const parent of height < HIGHEST ? parents : []) {
      if (!heights.has(keyOfPlace(parent))) {
        heights.set(keyOfPlace(parent), { place: parent, height: height + 1 });
      }
    }
  }
  return found;
}
