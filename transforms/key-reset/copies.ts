/** State that is a copy of the very value which would be the key. It is synced more than reset. */
import type * as t from '@babel/types';
import { quote } from '../../analysis/phrases.js';
import type { State } from '../../analysis/react/hooks.js';
import { propOfRead } from '../../analysis/react/prop-uses.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import {
  contains,
  enclosingFunction,
  findInside,
  isCall,
  unwrap,
} from '../../analysis/syntax/tree.js';
import { decline, type Declined } from '../../engine/transform.js';
import { deepReadsIn, isListed } from '../../analysis/component/inputs.js';
import { namesOf, type StateEffect } from '../../analysis/state-effects/state-effect.js';
import { describeLoss, type Loss } from './loss-phrases.js';

/** The callback prop that is called along with the state's setter. */
function reporterOf(state: State, { effect }: StateEffect): t.Node | undefined {
  for (const setter of usesOf(state).setters) {
    const handler = enclosingFunction(setter);
    if (!handler || handler === effect.owner.fn || contains(effect.call, setter)) continue;
    const report = findInside(handler, (it) => isCall(it) && !!propOfRead(unwrap(it.callee)));
    if (isCall(report)) return report.callee;
  }
  return undefined;
}

/** Declines where a remount for each new value is surely not what the author had in mind. */
export function obstacleInCopies(
  own: StateEffect,
  dependencies: readonly t.Node[],
  losses: readonly Loss[],
): Declined | undefined {
  const copies = own.states.filter(
    ({ initial, owner }) =>
      initial && deepReadsIn(initial, owner).some((read) => isListed(read, dependencies)),
  );
  for (const state of copies) {
    const reporter = reporterOf(state, own);
    if (!reporter) continue;
    return decline(
      `${quote(reporter)} reports edits of ${namesOf([state])}, which may come back as a prop and remount the component mid-edit; use the prop itself in place of the state.`,
    );
  }
  // A field that is given a new value may as well lose its focus.
  const loss = losses.find(({ kind }) => kind !== 'focus');
  if (!loss || copies.length < own.states.length) return undefined;
  return decline(
    `The effect only keeps ${namesOf(copies)} in step with a prop, and a remount for that ${describeLoss(loss)}; set the state during render instead.`,
  );
}
