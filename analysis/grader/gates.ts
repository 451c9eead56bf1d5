/** A stale value that decides what is rendered can hide code, show it or keep it for one render. */
import type * as t from '@babel/types';
import { conditionsOf } from '../component/conditions.js';
import { readsIn } from '../component/inputs.js';
import { sourcesOf, type Source } from '../component/sources.js';
import { isAmong } from '../effects/causes.js';
import { modelOf } from '../effects/model.js';
import { quote } from '../phrases.js';
import { Project } from '../project/project.js';
import { functionOf, type State } from '../react/hooks.js';
import { isHandlerName, nameOfEntry } from '../react/passed-props.js';
import { risk, type Risk } from '../risks.js';
import { initialValues } from '../state-effects/mount.js';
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
import { closest } from '../syntax/tree.js';
import { oracleFor } from '../values/constants.js';
import { selfTriggersOf, type Change } from './move.js';

/** Was this code in the first render, with the initial values? `undefined` if that is not known. */
export function isShownAtFirst(
  place: Place,
  { owner }: State,
  project: Project,
): boolean | undefined {
  if (!isWithin(placeOf(owner.fn), place)) return undefined;
  const decide = oracleFor(initialValues);
  const outcomes = conditionsOf(nodeAt(place, project), owner.fn).map(({ test, outcome }) =>
    outcome === undefined || decide(test) === undefined ? undefined : decide(test) === outcome,
  );
  if (outcomes.includes(false)) return false;
  return outcomes.length > 0 && outcomes.every(Boolean) ? true : undefined;
}

/** Does the code take in anything, apart from the state, that can change as the effect is set off? */
function takesOtherInput(code: t.Node, state: State, { effect }: StateEffect): boolean {
  const { triggers } = modelOf(effect);
  // A parent may change any two props at once.
  const isGiven = ({ kind }: Source): boolean => kind === 'prop' || kind === 'hook';
  return readsIn(code, state.owner)
    .filter(({ node }) => !functionOf(node) && !closest(node, isHandlerAttribute))
    .flatMap(({ node }) => sourcesOf(memberChainAt(node)))
    .some(
      (source) =>
        source.state !== state &&
        (isAmong(triggers, source) || (isGiven(source) && triggers.some(isGiven))),
    );
}

const isHandlerAttribute = (node: t.Node): boolean =>
  node.type === 'JSXAttribute' && isHandlerName(nameOfEntry(node) ?? '');

export function gateRisks(
  sink: Reached,
  change: Change,
  from: StateEffect,
  project: Project,
): Risk[] {
  const { state, onMount, onUpdate } = change;
  const { regions = [], exit } = sink;
  const placesOf = (isMeant: (region: Region) => boolean | undefined): Place[] =>
    regions.filter(isMeant).map(({ place }) => place);
  const bounces = selfTriggersOf(from).includes(state);
  const isKey = (place: Place): boolean =>
    sink.place.type === 'JSXAttribute' && isWithin(place, sink.place);
  const isOwn = (place: Place): boolean => isWithin(placeOf(state.owner.fn), place);

  const flickering = placesOf(({ mayRemount }) => onUpdate && (mayRemount || bounces));
  const fleeting = placesOf(
    ({ place }) => onMount && (isKey(place) || isShownAtFirst(place, state, project)),
  );
  const lingering = placesOf(
    ({ place }) =>
      onUpdate && takesOtherInput(nodeAt(isOwn(place) ? place : exit, project), state, from),
  );
  const searches: [Place[], Feature, string][] = [
    [flickering, 'state', 'reset'],
    [flickering, 'restart', 'restart'],
    [[...flickering, ...fleeting], 'callback', 'start'],
    [lingering, 'reaction', 'run'],
    [placesOf(() => onUpdate), 'parting', 'delay the cleanup of'],
  ];
  for (const [places, feature, verb] of searches) {
    const found = findIn(places, feature, project);
    if (!found) continue;
    const test = nodeAt(sink.place, project);
    const victim = describe(nodeAt(found.place, project), state.owner.fn);
    const message = `With the stale ${quote(state.name)}, ${shortFormOf(test)} could ${verb} ${victim}. It no longer does.`;
    return [risk('stale-value', test, message)];
  }
  return [];
}
