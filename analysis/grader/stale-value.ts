/** Obligation: all that the in-between render left behind is overwritten by the next one. */
import type * as t from '@babel/types';
import { readsIn, statesBehind } from '../component/inputs.js';
import { effectDeclaredBy } from '../component/phases.js';
import { blocksWriting, commitWritesOf } from '../component/writers.js';
import { isOnlyWriter, modelOf } from '../effects/model.js';
import { capitalize, quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { State } from '../react/hooks.js';
import { isSetterCall, stateOfSetter, stateOfValue, usesOf } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { isLatch, resultOf } from '../state-effects/results.js';
import { namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { updaterOf } from '../state-effects/steps.js';
import { mayMountLater } from '../summaries/flow/elements.js';
import { describe, nodeAt } from '../summaries/places.js';
import type { Reached } from '../summaries/reach.js';
import {
  callOfCallee,
  closest,
  contains,
  enclosingFunction,
  findOwn,
  isCall,
  isFunction,
} from '../syntax/tree.js';
import { fieldRisks } from './fields.js';
import { gateRisks, isShownAtFirst } from './gates.js';
import { selfTriggersOf, type Change, type Move } from './move.js';
import { announcementRisk, observerRisks } from './observers.js';
import { startsTransition } from './purpose.js';
import { secondRenderRisks } from './second-render.js';
import { adjustmentBehind } from './throwing.js';

/** Can an event set the state and a dependency at once, so that the effect then overruled it? */
function mayBounce(state: State, from: StateEffect): boolean {
  if (selfTriggersOf(from).includes(state)) return true;
  const triggers = statesBehind(from.effect.call.arguments[1] ?? from.callback, state.owner);
  return usesOf(state).setters.some((setter) => {
    if (contains(from.effect.call, setter) || isInDependencyList(setter)) return false;
    const call = callOfCallee(setter);
    const handler = call && enclosingFunction(call);
    if (!handler) return true;
    return findOwn(handler.body, (it) => it.type === 'ExpressionStatement').some((statement) => {
      const { expression } = statement as t.ExpressionStatement;
      const other = isCall(expression) && stateOfSetter(expression.callee);
      return isSetterCall(expression) ? !!other && triggers.includes(other) : true;
    });
  });
}

/** May the sink's component mount in a render that shows a stale value? */
function mountsInStaleRender(
  sink: Reached,
  { state, onMount, onUpdate }: Change,
  project: Project,
): boolean {
  if (onMount && isShownAtFirst(sink.exit, state, project) !== false) return true;
  if (!onUpdate || sink.isConditional) return onUpdate;
  const exit = nodeAt(sink.exit, project);
  const element =
    exit.type === 'JSXElement' ? exit : closest(exit, (it) => it.type === 'JSXElement');
  // A test of the state alone comes out in the stale render as it did in the one before.
  const isOfStateAlone = (test: t.Node): boolean =>
    readsIn(test, state.owner).every(({ node }) => stateOfValue(node) === state);
  return !!element && mayMountLater(element, isOfStateAlone);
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
  if (!mayBounce(state, from) && others.every((it) => commitWritesOf(it).length === 0)) return [];
  const message = `${capitalize(describe(effect.call, state.owner.fn))} runs after every render, and may now act on one ${quote(state.name)} more or less often.`;
  return [risk('stale-value', effect.call, message)];
}

/** A dependency that went there and back ran the effect twice, and now doesn't run it at all. */
function roundTripRisks(
  sink: Reached,
  { state, onUpdate }: Change,
  from: StateEffect,
  project: Project,
): Risk[] {
  if (!onUpdate || !(sink.seesUpdates || mayBounce(state, from))) return [];
  const at = nodeAt(sink.place, project);
  const message = `The stale ${quote(state.name)} could set off ${describe(at, state.owner.fn)}, and so reset a state. It no longer does.`;
  return [risk('stale-value', at, message)];
}

function riskOfSeeing({ kind, place }: Reached, state: State, project: Project): Risk {
  const at = nodeAt(place, project);
  const name = quote(state.name);
  const what = describe(at, state.owner.fn);
  const seer = capitalize(what);
  switch (kind) {
    case 'capture':
      return risk(
        'first-value',
        at,
        `${seer} keeps the first ${name} that it sees: now the new one, not the stale one.`,
      );
    case 'live-region':
      return announcementRisk(at, state);
    case 'unlisted':
      return risk(
        'stale-value',
        at,
        `${seer} doesn't follow ${name}, and now gets the new value, not the stale one.`,
      );
    case 'unknown': {
      const way = isFunction(at)
        ? `is returned by ${what}, whose callers can't all be seen`
        : `goes into ${what}, which could not be followed`;
      return risk('unknown', at, `${name} ${way}, and may keep its stale value.`);
    }
    default:
      return risk(
        'stale-value',
        at,
        `${seer} no longer runs with the stale ${name}, which left a trace.`,
      );
  }
}

function risksAt(sink: Reached, change: Change, from: StateEffect, project: Project): Risk[] {
  const { state, onMount, onUpdate } = change;
  if (sink.kind === 'gate') return sink.isDelayed ? [] : gateRisks(sink, change, from, project);
  if (sink.kind === 'lookup') return [];
  if (sink.kind === 'reset') return roundTripRisks(sink, change, from, project);
  if (sink.kind === 'action') return everyRenderRisks(sink, state, from, project);
  if (sink.kind === 'field') return sink.isDelayed ? [] : fieldRisks(sink, change, from, project);
  const takesOnce = sink.kind === 'capture' || sink.kind === 'live-region';
  if (takesOnce && sink.isDelayed) return [];
  const seesUpdate = !takesOnce && onUpdate && (sink.seesUpdates || mayBounce(state, from));
  if (!seesUpdate && !(onMount && sink.isDelayed) && !mountsInStaleRender(sink, change, project)) {
    return [];
  }

  return [riskOfSeeing(sink, state, project)];
}

/** An effect never saw the pass that a render-time adjustment discards. Moved code does. */
function discardedPassRisks({ from, to }: Move, project: Project): Risk[] {
  const { effect, code, dependencies, states, steps, writes } = from;
  const behind = (root: t.Node): State[] => statesBehind(root, effect.owner);
  const listed = (Array.isArray(dependencies) ? dependencies : code).flatMap(behind);
  const remembers =
    to !== 'value' &&
    (writes.some(updaterOf) ||
      states.some((it) => isLatch(resultOf(steps, it)) || !isOnlyWriter(modelOf(effect), it)));
  const unsettled = [...code.flatMap(behind), ...listed].find(
    (it) =>
      !states.includes(it) && blocksWriting(it).length > 0 && (remembers || !listed.includes(it)),
  );
  const elsewhere = remembers && !unsettled ? adjustmentBehind(from, project) : undefined;
  if (elsewhere) {
    return [
      risk(
        'stale-value',
        elsewhere,
        `Render now also works out ${namesOf(states)} in the pass that ${describe(elsewhere, effect.owner.fn)} discards.`,
      ),
    ];
  }
  const [block] = unsettled ? blocksWriting(unsettled) : [];
  return unsettled && block
    ? [
        risk(
          'stale-value',
          block,
          `Render now also works out ${namesOf(states)} from the old ${quote(unsettled.name)}, before that is adjusted.`,
        ),
      ]
    : [];
}

export function staleValueUnobserved(
  move: Move,
  changes: readonly Change[],
  project: Project,
): Risk[] {
  const { from } = move;
  return [
    ...changes.flatMap((change) =>
      change.sinks.flatMap((sink) => risksAt(sink, change, from, project)),
    ),
    ...changes
      .filter(({ state, onMount }) => onMount && startsTransition(state))
      .map(({ state }) =>
        risk(
          'first-value',
          state.call,
          `${quote(state.name)} now has its value as the element mounts, so no transition starts.`,
        ),
      ),
    ...observerRisks(changes, project),
    ...secondRenderRisks(from, project),
    ...discardedPassRisks(move, project),
  ];
}
