/**
 * Obligation: the same write wins. Render comes before every effect, so whatever used to come
 * before the moved code now comes after it.
 */
import type * as t from '@babel/types';
import { conditionsOf, outcomeGiven } from '../component/conditions.js';
import type { Write } from '../component/operations.js';
import { blocksWriting, effectsWriting } from '../component/writers.js';
import { decline, type Declined } from '../declined.js';
import { modelOf } from '../effects/model.js';
import { capitalize, quote } from '../phrases.js';
import { placeOf } from '../project/places.js';
import type { Project } from '../project/project.js';
import { isReactCall } from '../react/api.js';
import type { Effect, State } from '../react/hooks.js';
import { risk, type Risk } from '../risks.js';
import { initialValues } from '../state-effects/mount.js';
import { resultOf } from '../state-effects/results.js';
import { departingOf, type StateEffect } from '../state-effects/state-effect.js';
import { stepsOf } from '../state-effects/steps.js';
import { findIn, findSurely } from '../summaries/contents.js';
import { describe, nodeAt } from '../summaries/places.js';
import { sinksOfSetter } from '../summaries/reach.js';
import { bySourceOrder, contains, findInside, isCall, isMember, keyOf } from '../syntax/tree.js';
import { constantOf, oracleFor } from '../values/constants.js';
import {
  callsAbove,
  commandsBefore,
  isThroughRef,
  layoutCommandsAbove,
  mayNotify,
  runsAfter,
} from './earlier-commands.js';
import { findAround } from './early-code.js';
import { selfTriggersOf, type Change, type Move } from './move.js';
import { runsWithTrigger } from './stale-render.js';

/** The writes that an effect makes while React commits, apart from those that move. */
const commitWritesTo = (state: State, effect: Effect, from: StateEffect): Write[] =>
  modelOf(effect).writes.filter(
    (it) =>
      it.state === state &&
      it.phase !== 'later' &&
      (effect !== from.effect || it.phase === 'cleanup'),
  );

/** If all set the same constant, it doesn't matter which wins. */
function allAgree(values: readonly (t.Node | undefined)[]): boolean {
  const constants = values.map((it) => it && constantOf(it));
  return constants.every((it) => it && Object.is(it.value, constants[0]?.value));
}

/** Does the effect leave the state alone in the commit that mounts it? */
const skipsMount = ({ callback }: Pick<Effect, 'callback'>, state: State): boolean =>
  !!callback && resultOf(stepsOf(callback), state, oracleFor(initialValues)).kind === 'kept';

/** Can one commit run both these writes and the moved ones? */
function mayMeet(
  rival: Effect,
  writes: readonly Write[],
  state: State,
  from: StateEffect,
  project: Project,
): boolean {
  if (rival === from.effect) return true;
  if (skipsMount(from, state) && !runsWithTrigger(rival.call, from, project)) return false;
  const isAtOnce = ({ phase, frame }: Write): boolean =>
    phase === 'effect' && frame.fn === rival.callback;
  if (!writes.every(isAtOnce)) return true;
  if (modelOf(from.effect).isMountOnly && skipsMount(rival, state)) return false;
  // A cleanup aside, both see the same render, so `if (open)` and `if (!open)` exclude each other.
  const ours = from.writes.filter((it) => it.state === state);
  const excludes = (one: t.Node, { guards }: Write): boolean =>
    guards.some(
      ({ test, outcome }) =>
        outcome !== undefined &&
        !findInside(test, (it) => isCall(it) || (isMember(it) && keyOf(it) === 'current')) &&
        outcomeGiven(conditionsOf(one, from.callback), test) === !outcome,
    );
  return !ours.every(
    ({ node }) => contains(from.callback, node) && writes.every((it) => excludes(node, it)),
  );
}

function risksFromRivals({ state, sinks }: Change, { from, at }: Move, project: Project): Risk[] {
  const { effect } = from;
  const home = effect.owner.fn;
  const name = quote(state.name);
  const comesLast = (node: t.Node): Risk =>
    risk(
      'write-order',
      node,
      `${capitalize(describe(node, home))} also sets ${name}, and now wins when both run.`,
    );
  const own = from.writes.filter((it) => it.state === state).map(({ value }) => value);

  const fromEffects = effectsWriting(state).flatMap((rival) => {
    const writes = commitWritesTo(state, rival, from);
    if (writes.length === 0 || allAgree([...own, ...writes.map(({ value }) => value)])) return [];
    if (!mayMeet(rival, writes, state, from, project)) return [];
    const wonAlready = runsAfter(rival, effect) && writes.every(({ phase }) => phase === 'effect');
    if (!wonAlready || selfTriggersOf(from).includes(state)) return comesLast(rival.call);
    // Its write used to hide ours. Now ours is committed first.
    const watcher = sinks.find(
      ({ kind, regions = [] }) =>
        kind !== 'gate' ||
        findIn(
          regions.map((it) => it.place),
          'state',
          project,
        ),
    );
    if (!watcher) return [];
    const seer = capitalize(describe(nodeAt(watcher.place, project), home));
    return risk(
      'write-order',
      rival.call,
      `${seer} may now see the ${name} that ${describe(rival.call, home)} overwrote at once.`,
    );
  });

  // A store may call its listener at once. That still comes last if it did before.
  const isCounted = (node: t.Node): boolean =>
    (node === effect.call && callsAbove(from).length === 0) ||
    effectsWriting(state).some(
      (it) => it.call === node && commitWritesTo(state, it, from).length > 0,
    );
  const fromElsewhere = sinksOfSetter(state, departingOf(from), project).flatMap(
    ({ kind, place }) => {
      const node = nodeAt(place, project);
      if (kind === 'commit') return isCounted(node) ? [] : comesLast(node);
      if (kind === 'listener' || kind === 'handle') {
        const isHandle = isReactCall(node, 'useImperativeHandle');
        const commands = [
          ...commandsBefore(from),
          ...(isHandle ? layoutCommandsAbove(effect, project) : []),
        ];
        const cause = commands.find(kind === 'handle' ? isThroughRef : mayNotify);
        const message = `${quote(cause ?? node)} may set ${name} through ${describe(node, home)}, and then wins.`;
        return cause ? risk('write-order', cause, message) : [];
      }
      if (kind === 'focus') {
        const mover =
          findSurely([placeOf(home)], 'focus', project) ?? findAround(home, 'focus', project);
        const cause = mover && !mover.isUnknown && describe(nodeAt(mover.place, project), home);
        const message = `${describe(node, home)} also sets ${name}, and now wins when ${cause} moves the focus.`;
        return cause ? risk('write-order', node, message) : [];
      }
      if (kind === 'unknown') {
        return risk(
          'unknown',
          node,
          `The setter of ${name} goes into ${describe(node, home)}, which could not be followed.`,
        );
      }
      return risk(
        'write-order',
        node,
        `A pending transition from ${describe(node, home)} now overwrites the new ${name}.`,
      );
    },
  );
  const laterBlocks = blocksWriting(state).filter(
    (block) => block !== at && bySourceOrder(block, at) > 0,
  );
  return [...fromEffects, ...laterBlocks.map(comesLast), ...fromElsewhere];
}

export const rivalRisks = (move: Move, changes: readonly Change[], project: Project): Risk[] =>
  move.to === 'value' ? [] : changes.flatMap((change) => risksFromRivals(change, move, project));

/** An effect that takes back, as it mounts, the constant that an earlier one sets then, is meant to win. */
export function overruledOnMount(from: StateEffect): Declined | undefined {
  for (const { state, value } of from.writes) {
    const setsOther = (write: Write): boolean =>
      write.phase === 'effect' &&
      !!write.value &&
      !!constantOf(write.value) &&
      !allAgree([value, write.value]);
    const rival = effectsWriting(state).find(
      (it) =>
        runsAfter(from.effect, it) &&
        modelOf(it).isMountOnly &&
        commitWritesTo(state, it, from).some(setsOther) &&
        !skipsMount(it, state),
    );
    if (rival && value && constantOf(value) && !skipsMount(from, state)) {
      return decline(
        `On mount this overrules the effect above, which also sets ${quote(state.name)}, and render would lose to it; merge them first.`,
      );
    }
  }
  return undefined;
}
