/** A state holds on to what it was given. A computed value is worked out again, and holds nothing. */
import type * as t from '@babel/types';
import { initialValueOf } from '../component/initial-values.js';
import { phaseAt } from '../component/phases.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { State } from '../react/hooks.js';
import { usesOf } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { isLatch, resultOf } from '../state-effects/results.js';
import { departingOf, namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { mayBeHidden, maySuspend } from '../summaries/hiding.js';
import { sinksOfValue } from '../summaries/reach.js';
import { memberChainAt } from '../syntax/members.js';
import { contains } from '../syntax/tree.js';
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
  const suspends = kind === 'layout' && maySuspend(owner, project);
  if (!suspends && !mayBeHidden(owner, project)) return [];
  const hider = suspends ? 'a `<Suspense>`' : 'an `<Activity>`';
  const message = `${namesOf(shared)} is no longer set again when ${hider} shows the component after hiding it.`;
  return [risk('recomputed', call, message)];
}

/** Render comes before the effect that sorts or fills what the code reads. */
const unpreparedRisks = ({ code, states }: StateEffect, project: Project): Risk[] =>
  code
    .flatMap((it) => changeInPlaceOf(it, project) ?? [])
    .filter(({ change }) => phaseAt(change) === 'effect')
    .map(({ read, change }) =>
      risk(
        'recomputed',
        change,
        `${namesOf(states)} is now set before an effect changes ${quote(read)} in place.`,
      ),
    );

export function recomputedRisks({ from, to, uncompared = [] }: Move, project: Project): Risk[] {
  if (to !== 'value') {
    const message = (it: t.Node): string =>
      `${namesOf(from.states)} is no longer set again when only ${quote(it)} is a new one.`;
    return [
      ...uncompared.map((it) => risk('recomputed', it, message(it))),
      ...reshownRisks(from, project),
      ...unpreparedRisks(from, project),
    ];
  }
  const mutated = from.code
    .flatMap((it) => changeInPlaceOf(it, project) ?? [])
    .map(({ read, change }) =>
      risk(
        'recomputed',
        change,
        `${quote(read)} is changed in place here, and ${namesOf(from.states)} may now follow that, which the effect did not.`,
      ),
    );
  return [
    ...mutated,
    ...from.states.flatMap((state) => {
      const name = quote(state.name);
      const fallback = quote(initialValueOf(state) ?? 'undefined');
      return [
        ...(isLatch(resultOf(from.steps, state))
          ? [
              risk(
                'recomputed',
                from.effect.call,
                `${name} now falls back to ${fallback} where it used to keep its last value.`,
              ),
            ]
          : []),
        ...(state.isCustom
          ? [
              risk(
                'unknown',
                state.call,
                `${quote(state.call.callee)} no longer stores or syncs ${name}.`,
              ),
            ]
          : []),
      ];
    }),
  ];
}
