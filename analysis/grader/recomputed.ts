/** A state holds on to what it was given. A computed value is worked out again, and holds nothing. */
import { initialValueOf } from '../component/initial-values.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import type { State } from '../react/hooks.js';
import { risk, type Risk } from '../risks.js';
import { isLatch, resultOf } from '../state-effects/results.js';
import { departingOf, namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { sinksOfValue } from '../summaries/reach.js';
import { changeInPlaceOf } from '../values/in-place.js';
import type { Move } from './move.js';

/** Does something act each time that the state is a new object? A memo must then change as often. */
export const isIdentityWatched = (state: State, from: StateEffect, project: Project): boolean =>
  sinksOfValue(state, departingOf(from), project).some(({ kind }) =>
    /^(trace|action|store|unknown)$/.test(kind),
  );

export function recomputedRisks({ from, to, uncompared = [] }: Move, project: Project): Risk[] {
  if (to !== 'value') {
    return uncompared.map((it) =>
      risk(
        'recomputed',
        it,
        `${namesOf(from.states)} is no longer set again when only ${quote(it)} is a new one.`,
      ),
    );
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
