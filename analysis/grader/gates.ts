/** A stale value that decides what is rendered can hide code, show it or keep it for one render. */
import type * as t from '@babel/types';
import { conditionsOf } from '../component/conditions.js';
import { readsIn } from '../component/inputs.js';
import { effectDeclaredBy, unitAround } from '../component/phases.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { functionOf } from '../react/hooks.js';
import {
  givenValueOf,
  isDomElement,
  isHandlerName,
  nameOfEntry,
  tagNameOf,
} from '../react/passed-props.js';
import { stateOfValue } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { findIn } from '../summaries/contents.js';
import type { Feature } from '../summaries/features/feature.js';
import {
  describe,
  isWithin,
  nodeAt,
  placeOf,
  shortFormOf,
  type Place,
} from '../summaries/places.js';
import type { Reached } from '../summaries/reach.js';
import type { Region } from '../summaries/taint.js';
import { memberChainAt } from '../syntax/members.js';
import { closest, findOwn, isFunction, parentOf } from '../syntax/tree.js';
import type { Change } from './move.js';
import {
  changesWithTrigger,
  isHiddenAfterwards,
  isHiddenWhileStale,
  isShownAtFirst,
  overrulesOthers,
} from './stale-render.js';

/** What the code shows or passes on, without its handlers and the moved states. */
const otherInputsOf = (code: t.Node, { effect, states }: StateEffect): t.Node[] =>
  readsIn(code, effect.owner)
    .filter(({ node }) => !functionOf(node) && !closest(node, isHandlerAttribute))
    .filter(({ node }) => !states.some((it) => stateOfValue(node) === it))
    .map(({ node }) => memberChainAt(node));

const isHandlerAttribute = (node: t.Node): boolean =>
  node.type === 'JSXAttribute' && isHandlerName(nameOfEntry(node) ?? '');

const keyOfElement = (node: t.Node): t.Node[] => {
  const key = node.type === 'JSXElement' && givenValueOf(node.openingElement, 'key');
  return key && key !== true ? [key] : [];
};

/** The keys of a region's own elements. Those in a list belong to its items. */
const keysIn = (region: t.Node): t.Node[] =>
  isFunction(region) ? [] : findOwn(region, (it) => it.type === 'JSXElement').flatMap(keyOfElement);

/** The tests and keys around some code, which decide when it mounts. */
function decidersAround(node: t.Node): t.Node[] {
  const unit = unitAround(node) ?? node;
  const keys: t.Node[] = [];
  for (let it = parentOf(node); it && it !== unit; it = parentOf(it)) {
    keys.push(...keyOfElement(it));
  }
  return [...conditionsOf(node, unit).map(({ test }) => test), ...keys];
}

/** What the stale render did to some code, and what happens now. */
type Outcome = (name: string, victim: t.Node) => string;

function remounted(name: string, victim: t.Node): string {
  const holdsOnlyFocus =
    victim.type === 'JSXOpeningElement' &&
    isDomElement(victim) &&
    /^(a|button)$/.test(tagNameOf(victim));
  const now = effectDeclaredBy(victim)
    ? "doesn't restart"
    : `keeps ${holdsOnlyFocus ? 'the focus' : 'its state'}`;
  return `remount ${name}. Now that ${now}`;
}

/** The regions of a gate, by what a stale render can do to them. */
interface Fates {
  /** Hidden by it, and shown again. */
  flickering: Place[];
  /** Mounted by it, and gone with the next render. */
  flashing: Place[];
  /** The same, in the very first render. */
  fleeting: Place[];
  /** Kept by it, with new props, before they go. */
  lingering: Place[];
  /** Unmounted a render later because of it. */
  updated: Place[];
}

function fatesOf(sink: Reached, change: Change, from: StateEffect, project: Project): Fates {
  const { state, onMount, onUpdate } = change;
  const { regions = [], exit } = sink;
  const placesOf = (isMeant: (region: Region) => boolean | undefined): Place[] =>
    regions.filter(isMeant).map(({ place }) => place);
  const bounces = overrulesOthers(state, from, project);
  const isKey = (place: Place): boolean =>
    sink.place.type === 'JSXAttribute' && isWithin(place, sink.place);
  const isOwn = (place: Place): boolean => isWithin(placeOf(state.owner.fn), place);

  const [test, entry] = [nodeAt(sink.place, project), nodeAt(exit, project)];
  const isMixed = regions.some((it) => it.mayRemount || it.mayFlash);
  const mayFlip =
    onUpdate && (bounces || (isMixed && changesWithTrigger([test], from, project, { entry })));
  const ownPart = (place: Place): Place => (isOwn(place) ? place : exit);
  const flickering = placesOf(
    ({ place, mayRemount }) =>
      mayFlip &&
      (bounces || mayRemount) &&
      !isHiddenAfterwards(ownPart(place), state, from, project),
  );
  const mountsAnew = (place: Place): boolean =>
    !!(findIn([place], 'focus', project) ?? findIn([place], 'callback', project)) &&
    changesWithTrigger(
      [
        ...decidersAround(test),
        ...(entry === test ? [] : decidersAround(entry)),
        ...keysIn(nodeAt(place, project)),
      ],
      from,
      project,
      { entry },
    );
  const flashing = placesOf(
    ({ place, mayFlash }) =>
      ((mayFlip && (bounces || mayFlash)) || (onUpdate && mountsAnew(place))) &&
      !isHiddenWhileStale(ownPart(place), state, from, project),
  );
  const fleeting = placesOf(
    ({ place }) => onMount && (isKey(place) || isShownAtFirst(place, state, project)),
  );
  const updated = placesOf(() => onUpdate);
  const lingering = (findIn(updated, 'reaction', project) ? updated : []).filter((place) =>
    changesWithTrigger(otherInputsOf(nodeAt(ownPart(place), project), from), from, project),
  );
  return { flickering, flashing, fleeting, lingering, updated };
}

const mounted: Outcome = (name) => `mount ${name} for one render. That no longer runs`;

/** The feature that makes each fate matter. */
const HARMS: [keyof Fates, Feature, Outcome][] = [
  ['flickering', 'state', remounted],
  ['flickering', 'restart', remounted],
  ['flickering', 'callback', remounted],
  ['flashing', 'callback', mounted],
  ['fleeting', 'callback', mounted],
  ['flashing', 'focus', (name) => `show ${name} for one render. That no longer takes the focus`],
  ['lingering', 'reaction', (name) => `run ${name} once more. It no longer does`],
  ['updated', 'parting', (name) => `delay the cleanup of ${name}. That now runs a render sooner`],
];

export function gateRisks(
  sink: Reached,
  change: Change,
  from: StateEffect,
  project: Project,
): Risk[] {
  const { name, owner } = change.state;
  const fates = fatesOf(sink, change, from, project);
  for (const [fate, feature, outcome] of HARMS) {
    const found = findIn(fates[fate], feature, project);
    if (!found) continue;
    const [test, victim] = [nodeAt(sink.place, project), nodeAt(found.place, project)];
    const rest = outcome(describe(victim, owner.fn), victim);
    return [
      risk('stale-value', test, `With the old ${quote(name)}, ${shortFormOf(test)} could ${rest}.`),
    ];
  }
  return [];
}
