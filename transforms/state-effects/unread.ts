/** A state that nothing reads needs no value at all. */
import { decline, type Declined } from '../../analysis/declined.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import {
  departingOf,
  namesOf,
  type StateEffect,
} from '../../analysis/state-effects/state-effect.js';
import { contains } from '../../analysis/syntax/tree.js';

export function isUnread(state: State, own: StateEffect): boolean {
  const { reads, escapes } = usesOf(state);
  return !escapes && reads.every((read) => departingOf(own).some((it) => contains(it, read)));
}

export const unreadStateOf = (own: StateEffect): Declined | undefined =>
  own.states.every((state) => isUnread(state, own))
    ? decline(
        `Nothing reads ${namesOf(own.states)}, so setting it only forces a render; remove it if that is not needed.`,
      )
    : undefined;
