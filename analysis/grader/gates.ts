/** A stale value that decides what is rendered can hide code, show it or keep it for one render. */
import type * as t from '@babel/types';
import { readsIn } from '../component/inputs.js';
import { quote } from '../phrases.js';
import { Project } from '../project/project.js';
import { functionOf } from '../react/hooks.js';
import { isHandlerName, nameOfEntry } from '../react/passed-props.js';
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
import { closest } from '../syntax/tree.js';
import type { Change } from './move.js';
import {
  changesWithTrigger,
  isHiddenAfterwards,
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
  const bounces = overrulesOthers(state, from, project);
  const isKey = (place: Place): boolean =>
    sink.place.type === 'JSXAttribute' && isWithin(place, sink.place);
  const isOwn = (place: Place): boolean => isWithin(placeOf(state.owner.fn), place);

  const [test, entry] = [nodeAt(sink.place, project), nodeAt(exit, project)];
  const mayFlicker =
    onUpdate &&
    (bounces ||
      (regions.some((it) => it.mayRemount) &&
        changesWithTrigger([test], from, project, { entry })));
  const flickering = placesOf(
    ({ place, mayRemount }) =>
      mayFlicker &&
      (bounces || mayRemount) &&
      !isHiddenAfterwards(isOwn(place) ? place : exit, state, from, project),
  );
  const fleeting = placesOf(
    ({ place }) => onMount && (isKey(place) || isShownAtFirst(place, state, project)),
  );
  const updated = placesOf(() => onUpdate);
  const lingering = (findIn(updated, 'reaction', project) ? updated : []).filter((place) =>
    changesWithTrigger(
      otherInputsOf(isOwn(place) ? nodeAt(place, project) : entry, from),
      from,
      project,
    ),
  );
  const searches: [Place[], Feature, string][] = [
    [flickering, 'state', 'reset'],
    [flickering, 'restart', 'restart'],
    [[...flickering, ...fleeting], 'callback', 'start'],
    [lingering, 'reaction', 'run'],
    [updated, 'parting', 'delay the cleanup of'],
  ];
  for (const [places, feature, verb] of searches) {
    const found = findIn(places, feature, project);
    if (!found) continue;
    const victim = describe(nodeAt(found.place, project), state.owner.fn);
    const message = `With the stale ${quote(state.name)}, ${shortFormOf(test)} could ${verb} ${victim}. It no longer does.`;
    return [risk('stale-value', test, message)];
  }
  return [];
}
