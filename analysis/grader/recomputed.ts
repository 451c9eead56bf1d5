/** A state holds on to what it was given. A computed value is worked out again, and holds nothing. */
import type * as t from '@babel/types';
import { initialValueOf } from '../component/initial-values.js';
import { phaseAt } from '../component/phases.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { State } from '../react/hooks.js';
import { usesOf } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { keepsOldValue, onlyAwaitsAnswer } from '../state-effects/derivable.js';
import { departingOf, namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { hasSuspense, mayBeHidden, maySuspend } from '../summaries/hiding.js';
import { sinksOfValue } from '../summaries/reach.js';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import { contains, isCall, unwrap } from '../syntax/tree.js';
import { changeInPlaceOf } from '../values/in-place.js';
import type { Move } from './move.js';

/** May something act each time that the state is a new object? A memo must then change as often. */
export function isIdentityWatched(state: State, from: StateEffect, project: Project): boolean {
  const departing = departingOf(from);
  const isTakenWhole = (read: t.Node): boolean =>
    memberChainAt(read) === read && !departing.some((it) => contains(it, read));
  return (
    usesOf(state).reads.some((it) => isInDependencyList(it) || isTakenWhole(it)) ||
    sinksOfValue(state, departing, project).some(({ kind }) =>
      /^(trace|action|store|unknown)$/.test(kind),
    )
  );
}

/** React runs an effect again as it shows a hidden tree, and that overruled the other writers. */
function reshownRisks(from: StateEffect, project: Project): Risk[] {
  const { owner, kind, call } = from.effect;
  const isShared = (state: State): boolean =>
    usesOf(state).setters.some((it) => !contains(call, it) && !isInDependencyList(it));
  const shared = from.states.filter(isShared);
  if (shared.length === 0) return [];
  const suspends = kind === 'layout' && (hasSuspense(owner, project) || maySuspend(owner, project));
  if (!suspends && !mayBeHidden(owner, project)) return [];
  const hider = suspends ? 'a `<Suspense>`' : 'an `<Activity>`';
  const message = `Nothing resets ${namesOf(shared)} now when ${hider} shows the component after hiding it.`;
  return [risk('recomputed', call, message)];
}

/** An effect ran after the others had sorted or filled what it reads, and only for its list. */
function inPlaceRisks({ from, to, compared = [] }: Move, project: Project): Risk[] {
  const names = namesOf(from.states);
  const listed: t.Node[] = Array.isArray(from.dependencies) ? from.dependencies : [];
  // An adjustment that compares no dependency is tested in each render, as a value is computed.
  const follows =
    to === 'value' || (to === 'adjustment' && !compared.some((it) => listed.includes(it)));
  const counts = (change: t.Node, isByChild: boolean): boolean =>
    follows || phaseAt(change) === 'effect' || (isByChild && phaseAt(change) === 'render');
  return from.code
    .flatMap((it) => changeInPlaceOf(it, project, counts) ?? [])
    .map(({ read, change, isLost }) =>
      isLost
        ? risk(
            'unknown',
            change,
            `Too much code holds ${quote(read)} to tell whether some of it changes that in place.`,
          )
        : risk(
            'recomputed',
            change,
            follows
              ? `${quote(read)} is changed in place here, and ${names} may now follow that, which the effect did not.`
              : `Render now sets ${names} before ${phaseAt(change) === 'effect' ? 'an effect' : 'a child'} changes ${quote(read)} in place.`,
          ),
    );
}

function lostMemoryRisks(state: State, from: StateEffect): Risk[] {
  const name = quote(state.name);
  const fallback = quote(initialValueOf(state) ?? 'undefined');
  const when = onlyAwaitsAnswer(state, from) ? 'if a later answer is empty, where' : 'where';
  const forgets = `${name} now falls back to ${fallback} ${when} it used to keep its last value.`;
  const unsynced = `${quote(state.call.callee)} no longer stores or syncs ${name}.`;
  return [
    ...(keepsOldValue(state, from) ? [risk('recomputed', from.effect.call, forgets)] : []),
    ...(state.isCustom ? [risk('unknown', state.call, unsynced)] : []),
  ];
}

/** `last.current !== NaN` holds on mount too, where the block does not run. */
function notANumberRisks({ memory, states }: StateEffect): Risk[] {
  const value = memory?.value && (constantValueOf(bindingOf(memory.value)) ?? memory.value);
  const isParsed = (node: t.Node): boolean =>
    isCall(node) && /^(Number|parse(Int|Float)?|getTime)$/.test(calleeNameOf(node) ?? '');
  if (!value || !isParsed(unwrap(value))) return [];
  return [
    risk(
      'recomputed',
      value,
      `If ${quote(value)} is \`NaN\` on mount, that no longer sets ${namesOf(states)}.`,
    ),
  ];
}

export function recomputedRisks(move: Move, project: Project): Risk[] {
  const { from, to, uncompared = [], unlisted = [] } = move;
  const followed = (it: t.Node): Risk =>
    risk(
      'recomputed',
      it,
      `A change of ${quote(it)}, which the effect did not list, now also changes ${namesOf(from.states)}.`,
    );
  const unfollowed = (it: t.Node): Risk =>
    risk(
      'recomputed',
      it,
      `A new ${quote(it)} alone no longer sets ${namesOf(from.states)} again.`,
    );
  return [
    ...inPlaceRisks(move, project),
    ...(to === 'value'
      ? [...unlisted.map(followed), ...from.states.flatMap((state) => lostMemoryRisks(state, from))]
      : [...uncompared.map(unfollowed), ...reshownRisks(from, project), ...notANumberRisks(from)]),
  ];
}
