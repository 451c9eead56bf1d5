/** A state holds on to what it was given. A computed value is worked out again, and holds nothing. */
import { initialValueOf } from '../component/initial-values.js';
import { quote } from '../phrases.js';
import { risk, type Risk } from '../risks.js';
import { isLatch, resultOf } from '../state-effects/results.js';
import type { Move } from './move.js';

export function recomputedRisks({ from, to }: Move): Risk[] {
  return (to === 'value' ? from.states : []).flatMap((state) => {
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
  });
}
