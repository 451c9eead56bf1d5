/** Obligation: effects act in the same order. One that waited for the state now runs a commit sooner. */
import type * as t from '@babel/types';
import { effectDeclaredBy, unitAround } from '../component/phases.js';
import { effectsWriting } from '../component/writers.js';
import { modelOf } from '../effects/model.js';
import type { Place } from '../project/places.js';
import type { Project } from '../project/project.js';
import type { Effect } from '../react/hooks.js';
import { risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { findIn, findSurely } from '../summaries/contents.js';
import { acts } from '../summaries/features/effects.js';
import { describe, nodeAt } from '../summaries/places.js';
import { sinksOfValue, type Reached } from '../summaries/reach.js';
import { effectsOfHosts } from '../summaries/surroundings.js';
import { isSameCode } from '../syntax/sameness.js';
import { runsAfter } from './earlier-commands.js';
import { earlyCodeRisks, noLongerWaits } from './early-code.js';
import type { Change, Move } from './move.js';
import { isShownAtFirst, runsWithTrigger } from './stale-render.js';

function sharesDependency(
  { dependencies: ours }: Effect,
  { dependencies: theirs }: Effect,
): boolean {
  if (!Array.isArray(ours) || !Array.isArray(theirs)) return true;
  return ours.some((one) => theirs.some((other) => isSameCode(one, other)));
}

/** Any two dependencies can change at once, which matters where two effects address one thing. */
function actOnSame(one: Effect, other: Effect): boolean {
  const targetsOf = (it: Effect): t.Node[] =>
    modelOf(it).actions.flatMap(({ isCommand, target }) => (isCommand ? target : []));
  return targetsOf(one).some((ours) => targetsOf(other).some((theirs) => isSameCode(ours, theirs)));
}

/** An action that waits for another effect's state, and so still comes a commit later, but came first. */
function stillWaitingBefore(
  waiter: Effect,
  { onMount }: Change,
  from: StateEffect,
  project: Project,
): t.Node | undefined {
  const { states } = from.effect.owner;
  const lags = (effect: Effect): boolean => onMount || runsWithTrigger(effect.call, from, project);
  const laggards = states.filter(
    (it) => !from.states.includes(it) && effectsWriting(it).some(lags),
  );
  const actionAt = ({ kind, place, regions = [] }: Reached): Place | undefined =>
    /^(action|trace|unlisted)$/.test(kind)
      ? place
      : findSurely(
          regions.map((it) => it.place),
          'action',
          project,
        )?.place;
  const cameFirst = (node: t.Node): boolean => {
    const other = effectDeclaredBy(node);
    if (other?.owner !== waiter.owner) {
      return unitAround(node) !== waiter.owner.fn || node.type === 'JSXOpeningElement';
    }
    return other !== waiter && acts(other) && runsAfter(waiter, other);
  };
  for (const sink of laggards.flatMap((it) => sinksOfValue(it, [], project))) {
    const place = sink.isDelayed ? undefined : actionAt(sink);
    if (place && cameFirst(nodeAt(place, project))) return nodeAt(place, project);
  }
  return undefined;
}

/** An effect that waited for the state ran a commit after the others. Now it may run before them. */
function effectOrderRisks(change: Change, { from }: Move, project: Project): Risk[] {
  const { state, sinks, onMount } = change;
  const { effect, leaving } = from;
  const { fn } = effect.owner;
  const effects = effectsOfHosts(fn, project);
  const actsAlong = (it: Effect): boolean =>
    (it !== effect || !!leaving) &&
    (onMount || (it.owner.fn === fn && sharesDependency(effect, it))) &&
    acts(it);
  const atHome = effects.filter(actsAlong);
  for (const sink of sinks.filter(({ isDelayed }) => !isDelayed)) {
    const isEffect = sink.kind === 'action' || sink.kind === 'trace';
    const regions = (atHome.length > 0 ? (sink.regions ?? []) : [])
      .map((it) => it.place)
      .filter((it) => !onMount || !isShownAtFirst(it, state, project));
    const place = isEffect ? sink.place : findIn(regions, 'action', project)?.place;
    if (!place) continue;
    const at = nodeAt(place, project);
    const waiter = isEffect ? effectDeclaredBy(at) : undefined;
    const siblings =
      waiter?.owner.effects.filter((it) => onMount || !modelOf(it).isMountOnly) ?? [];
    const overtaken =
      siblings.find(
        (it) =>
          runsAfter(it, waiter as Effect) && (actsAlong(it) || actOnSame(it, waiter as Effect)),
      ) ?? (waiter?.owner.fn === fn ? undefined : atHome[0]);
    const passed =
      overtaken?.call ??
      (waiter && acts(waiter) && stillWaitingBefore(waiter, change, from, project));
    if (passed) {
      const message = `${noLongerWaits(at, state)}, and may run before ${describe(passed, fn)}.`;
      return [risk('write-order', at, message)];
    }
  }
  return [];
}

export const effectOrder = (move: Move, changes: readonly Change[], project: Project): Risk[] =>
  changes.flatMap((change) => [
    ...effectOrderRisks(change, move, project),
    ...earlyCodeRisks(change, project),
  ]);
