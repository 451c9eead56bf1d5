/** For each place that the value reaches: could it see a stale render, and keep something of it? */
import type * as t from '@babel/types';
import { initialConstantOf, initialValueOf } from '../component/initial-values.js';
import { readsIn, statesBehind } from '../component/inputs.js';
import { effectDeclaredBy } from '../component/phases.js';
import { commitWritesOf } from '../component/writers.js';
import { capitalize, quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import type { State } from '../react/hooks.js';
import { stateOfValue } from '../react/state-uses.js';
import { hasEnoughOf, risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { findIn } from '../summaries/contents.js';
import { mayMountLater } from '../summaries/flow/elements.js';
import { describe, nodeAt, shortFormOf } from '../summaries/places.js';
import type { Reached } from '../summaries/reach.js';
import { ancestorsOf } from '../summaries/surroundings.js';
import { closest, isFunction, isName } from '../syntax/tree.js';
import { fieldRisks, focusHandlerRisks } from './fields.js';
import { gateRisks } from './gates.js';
import type { Change } from './move.js';
import { announcementRisk } from './observers.js';
import {
  changesWithTrigger,
  isHiddenWhileStale,
  isShownAtFirst,
  mayBounce,
  runsWithTrigger,
} from './stale-render.js';

/** May the sink's component mount in a render that shows a stale value? */
function mountsInStaleRender(
  sink: Reached,
  { state, onMount, onUpdate }: Change,
  from: StateEffect,
  project: Project,
): boolean {
  if (onMount && isShownAtFirst(sink.exit, state, project) !== false) return true;
  if (!onUpdate || sink.isConditional) return onUpdate;
  const exit = nodeAt(sink.exit, project);
  const element =
    exit.type === 'JSXElement' ? exit : closest(exit, (it) => it.type === 'JSXElement');
  // Such a test comes out in the stale render as it did in the one before.
  const isSettled = (test: t.Node): boolean =>
    readsIn(test, state.owner).every(({ node }) => stateOfValue(node) === state) ||
    !changesWithTrigger([test], from, project);
  return !!element && mayMountLater(element, isSettled);
}

/** An effect with no list also acts on a render that another state, or a way there and back, causes. */
function everyRenderRisks(
  sink: Reached,
  state: State,
  from: StateEffect,
  project: Project,
): Risk[] {
  const effect = effectDeclaredBy(nodeAt(sink.place, project));
  if (effect?.dependencies !== 'always') return [];
  const others = [...state.owner.effects, ...effect.owner.effects].filter(
    (it) => it !== from.effect,
  );
  const rendersAgain =
    mayBounce(state, from, project) ||
    others.some((it) => commitWritesOf(it).length > 0) ||
    findIn(ancestorsOf(state.owner.fn, project), 'update', project, 'own render');
  if (!rendersAgain) return [];
  const message = `${capitalize(describe(effect.call, state.owner.fn))} runs after every render, and may now act on one ${quote(state.name)} more or less often.`;
  return [risk('stale-value', effect.call, message)];
}

/** A dependency that went there and back ran the effect twice, and now doesn't run it at all. */
function roundTripRisks(
  sink: Reached,
  change: Change,
  from: StateEffect,
  project: Project,
): Risk[] {
  if (!seesStaleUpdate(sink, change, from, project)) return [];
  const { state } = change;
  const at = nodeAt(sink.place, project);
  const message = `The old ${quote(state.name)} could set off ${describe(at, state.owner.fn)}, and so reset a state. It no longer does.`;
  return [risk('stale-value', at, message)];
}

/** May the sink's code run in a stale render after the first, and tell it from the render before? */
function seesStaleUpdate(
  sink: Reached,
  { state, onUpdate }: Change,
  from: StateEffect,
  project: Project,
): boolean {
  const [hook, entry] = [nodeAt(sink.place, project), nodeAt(sink.exit, project)];
  const runs = (): boolean => sink.isDelayed || runsWithTrigger(hook, from, project, { entry });
  return onUpdate && ((sink.seesUpdates && runs()) || mayBounce(state, from, project));
}

function riskOfSeeing(
  { kind, place, cause }: Reached,
  { state, onMount }: Change,
  project: Project,
): Risk {
  const at = nodeAt(place, project);
  const name = quote(state.name);
  const what = describe(at, state.owner.fn);
  const seer = capitalize(what);
  const first =
    onMount && initialConstantOf(state)
      ? quote(initialValueOf(state) ?? 'undefined')
      : 'the old one';
  switch (kind) {
    case 'capture':
      return risk(
        'first-value',
        at,
        `${seer} keeps the first ${name} that it sees: now the new one, not ${first}.`,
      );
    case 'live-region':
      return announcementRisk(at, state);
    case 'style':
      return risk(
        'stale-value',
        at,
        `${seer} overlaps a style beside it, and with ${name} set sooner the other one may win.`,
      );
    case 'unlisted':
      return risk(
        'stale-value',
        at,
        `${seer} doesn't run again for ${name}, and now sees the new value, not ${first}.`,
      );
    case 'unknown': {
      const way = isFunction(at)
        ? `is returned by ${what}, whose callers can't all be seen`
        : `goes into ${what}, which could not be followed`;
      return risk('unknown', at, `${name} ${way}, and may keep its stale value.`);
    }
    default: {
      const act = cause ? `gets to ${shortFormOf(nodeAt(cause, project))}` : 'runs';
      return risk('stale-value', at, `${seer} no longer ${act} with the old ${name} first.`);
    }
  }
}

/** In other functions, any dependency may be the state's own object. */
function listsState({ place }: Reached, state: State, project: Project): boolean {
  const { owner, dependencies } = effectDeclaredBy(nodeAt(place, project)) ?? {};
  return (
    Array.isArray(dependencies) &&
    (owner !== state.owner ||
      dependencies.some((it) => isName(it) && statesBehind(it, state.owner).includes(state)))
  );
}

function risksAt(sink: Reached, change: Change, from: StateEffect, project: Project): Risk[] {
  const { state, onMount } = change;
  if (isHiddenWhileStale(sink.exit, state, from, project)) return [];
  if (sink.kind === 'gate') return sink.isDelayed ? [] : gateRisks(sink, change, from, project);
  if (sink.kind === 'lookup' || sink.kind === 'parse') return [];
  if (sink.kind === 'focus-handler') {
    return sink.isDelayed ? [] : focusHandlerRisks(sink, change, from, project);
  }
  if (sink.kind === 'reset') return roundTripRisks(sink, change, from, project);
  if (sink.kind === 'action') return everyRenderRisks(sink, state, from, project);
  if (sink.kind === 'field') return sink.isDelayed ? [] : fieldRisks(sink, change, from, project);
  if (
    sink.kind === 'trace' &&
    !onMount &&
    change.isRemadeOnMount &&
    listsState(sink, state, project)
  ) {
    const at = nodeAt(sink.place, project);
    const message = `${capitalize(describe(at, state.owner.fn))} ran a second time on mount, for a new ${quote(state.name)} that was equal. Now it runs once.`;
    return [risk('stale-value', at, message)];
  }
  const takesOnce = sink.kind === 'capture' || sink.kind === 'live-region';
  if (takesOnce && sink.isDelayed) return [];
  const seesUpdate = !takesOnce && seesStaleUpdate(sink, change, from, project);
  if (
    !seesUpdate &&
    !(onMount && sink.isDelayed) &&
    !mountsInStaleRender(sink, change, from, project)
  ) {
    return [];
  }

  return [riskOfSeeing(sink, change, project)];
}

export function sinkRisks(changes: readonly Change[], from: StateEffect, project: Project): Risk[] {
  const risks: Risk[] = [];
  for (const change of changes) {
    for (const sink of change.sinks) {
      // These take longest to judge, and give only a code of which no more would be shown.
      const isCostly = /^(gate|trace|unlisted|reset)$/.test(sink.kind);
      if (isCostly && hasEnoughOf('stale-value', risks)) continue;
      risks.push(...risksAt(sink, change, from, project));
    }
  }
  return risks;
}
