/**
 * Code that waited for the state ran a commit after the effects all around it: those of its
 * ancestors, its siblings and its contexts. Now it runs before them, or among them.
 */
import type * as t from '@babel/types';
import { effectsWriting } from '../component/writers.js';
import { modelOf } from '../effects/model.js';
import { capitalize, quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { ownerOfFunction, type State } from '../react/hooks.js';
import { isElement } from '../react/passed-props.js';
import { risk, type Risk } from '../risks.js';
import { contentsBelow, findIn, findSurely, type Found } from '../summaries/contents.js';
import type { Channel, Feature } from '../summaries/features/feature.js';
import { mayTransition } from '../summaries/hiding.js';
import {
  describe,
  keyOfPlace,
  nodeAt,
  placeOf,
  withinAny,
  type Place,
} from '../summaries/places.js';
import { sinksWithin } from '../summaries/reach.js';
import { providersOf } from '../summaries/receivers.js';
import { ancestorsOf } from '../summaries/surroundings.js';
import { findAll, isFunction, type FunctionNode } from '../syntax/tree.js';
import type { Change } from './move.js';
import { isShownAtFirst } from './stale-render.js';

/** What early code does, and what the code around it must do for the order to matter. */
const RIVALS: [Channel, Channel][] = [
  ['focus', 'focus'],
  ['global', 'global'],
  ['dispatch', 'listener'],
];

export const noLongerWaits = (code: t.Node, { name, owner }: State): string =>
  `${capitalize(describe(code, owner.fn))} no longer waits for ${quote(name)}`;

/** The branches that the state now shows a render sooner. */
const earlyRegionsOf = ({ state, sinks, onMount, onUpdate }: Change, project: Project): Place[] =>
  sinks
    .flatMap(({ regions = [], isDelayed }) => (isDelayed ? [] : regions))
    .map(({ place }) => place)
    .filter((place) => onUpdate || (onMount && !isShownAtFirst(place, state, project)));

/** In the component's ancestors, or in its siblings and all that they render. */
export const findAround = (
  fn: FunctionNode,
  feature: Feature,
  project: Project,
): Found | undefined =>
  findIn(ancestorsOf(fn, project), feature, project, 'own render') ??
  findIn(ancestorsOf(fn, project, 1), feature, project, 'children', { except: placeOf(fn) });

/** Like components that register with a parent do so in the order in which they mount. */
function overtakingTwin(
  early: readonly Place[],
  regions: readonly Place[],
  fn: FunctionNode,
  project: Project,
): Found | undefined {
  const isEarly = withinAny(regions);
  for (const feature of ['callback', 'fills-given'] as const) {
    const caller = findSurely(early, feature, project);
    if (!caller) continue;
    const others = findSurely(regions, feature, project)
      ? findAll(fn, isElement)
          .map(placeOf)
          .filter((it) => !isEarly(it))
      : [];
    const rivals = [
      ...[...contentsBelow(others, project)].map(([, it]) => it.features[feature]),
      findAround(fn, feature, project)?.place,
    ];
    if (rivals.some((it) => it && keyOfPlace(it) === keyOfPlace(caller.place))) return caller;
  }
  return undefined;
}

function rivalRisks(change: Change, regions: readonly Place[], project: Project): Risk[] {
  const { fn } = change.state.owner;
  const effects = change.sinks.filter((it) => it.kind === 'action' && !it.isDelayed);
  const early = [...regions, ...effects.map(({ place }) => place)];
  const around = (feature: Feature): Found | undefined => findAround(fn, feature, project);
  const overtakes = (ours: Found, theirs: string): Risk[] => {
    const at = nodeAt(ours.place, project);
    const message = `${noLongerWaits(at, change.state)}, and may run before ${theirs}.`;
    return [risk('write-order', at, message)];
  };
  const find = (feature: Feature): Found | undefined => findSurely(early, feature, project);

  for (const [feature, rivalFeature] of RIVALS) {
    const ours = find(feature);
    if (!ours) continue;
    const isOther = (it: Place | undefined): it is Place =>
      !!it && keyOfPlace(it) !== keyOfPlace(ours.place);
    const beside = [...contentsBelow([placeOf(fn)], project)].map(
      ([, it]) => it.features[rivalFeature],
    );
    const theirs = beside.find(isOther) ?? around(rivalFeature)?.place;
    if (theirs) return overtakes(ours, describe(nodeAt(theirs, project), fn));
  }
  const caller = change.onMount ? overtakingTwin(early, regions, fn, project) : undefined;
  if (caller) return overtakes(caller, 'that of a sibling');
  const reader =
    change.onMount && ancestorsOf(fn, project, 1).length > 0 ? find('given-ref') : undefined;
  return reader ? overtakes(reader, 'the ref from above is filled') : [];
}

/** The states that effects set in the hooks, the ancestors and the providers of some code. */
function laggardsAround(
  fn: FunctionNode,
  below: readonly [Place, { contexts: Place[] }][],
  project: Project,
): { states: State[]; scope: Place[] } {
  const givers = [
    ...contentsBelow([placeOf(fn), ...ancestorsOf(fn, project)], project, 'own render'),
  ];
  const own = [...contentsBelow([placeOf(fn)], project, 'own render')];
  const providers = [...own, ...below]
    .flatMap(([, { contexts }]) => contexts)
    .flatMap((it) => providersOf(nodeAt(it, project), project));
  const all = [...givers, ...contentsBelow(providers.map(placeOf), project, 'own render')];
  const owners = all.flatMap(([place, { features }]) => {
    const node = features.update && nodeAt(place, project);
    return (isFunction(node) && node !== fn && ownerOfFunction(node)) || [];
  });
  return {
    states: [...new Set(owners)].flatMap(({ states }) =>
      states.filter((it) => effectsWriting(it).length > 0),
    ),
    scope: [...all, ...below].map(([place]) => place),
  };
}

function lagRisks(change: Change, regions: readonly Place[], project: Project): Risk[] {
  const { state, sinks, onMount } = change;
  const { fn } = state.owner;
  const lookups = sinks.filter((it) => it.kind === 'lookup' && !it.isDelayed).map((it) => it.place);
  if (regions.length + lookups.length === 0) return [];
  const below = [...contentsBelow(regions, project)];
  const ofOwnRender = [...contentsBelow([placeOf(fn)], project, 'own render')].map(([it]) =>
    keyOfPlace(it),
  );
  const early = [
    ...lookups,
    ...below.map(([it]) => it).filter((it) => !ofOwnRender.includes(keyOfPlace(it))),
  ];
  const { states, scope } = laggardsAround(fn, below, project);

  const [isEarly, isInScope] = [withinAny(early), withinAny([...scope, ...lookups])];
  const lags = (laggard: State): boolean =>
    onMount || effectsWriting(laggard).some((it) => !modelOf(it).isMountOnly);

  for (const laggard of states.filter(lags)) {
    const sink = sinksWithin(laggard, isInScope, project).find(
      ({ kind, place, isDelayed }) =>
        /^(capture|lookup|store)$/.test(kind) && !isDelayed && isEarly(place),
    );
    if (!sink) continue;
    const at = nodeAt(sink.place, project);
    const message = `${noLongerWaits(at, state)}, and may get ${quote(laggard.name)} before an effect has set that.`;
    return [risk(sink.kind === 'capture' ? 'first-value' : 'can-throw', at, message)];
  }
  return [];
}

/** React keeps the old page while a transition suspends, and shows a fallback for any other update. */
function suspenseRisks(
  { state, onUpdate }: Change,
  regions: readonly Place[],
  project: Project,
): Risk[] {
  const found =
    onUpdate && mayTransition(state.owner, project) && findSurely(regions, 'bail-out', project);
  if (!found) return [];
  const at = nodeAt(found.place, project);
  const message = `${noLongerWaits(at, state)}, so a transition may wait for it, with no fallback.`;
  return [risk('stale-value', at, message)];
}

export function earlyCodeRisks(change: Change, project: Project): Risk[] {
  const regions = earlyRegionsOf(change, project);
  return [
    ...rivalRisks(change, regions, project),
    ...lagRisks(change, regions, project),
    ...suspenseRisks(change, regions, project),
  ];
}
