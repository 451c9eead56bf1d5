/**
 * A child that waited for the state mounted after its parent's effects had run. Now that it mounts
 * in the same commit, its effects come first.
 */
import { modelOf } from '../../../analysis/effects/model.js';
import { capitalize } from '../../../analysis/phrases.js';
import type { Project } from '../../../analysis/project/project.js';
import { ownerOfFunction, type Effect, type State } from '../../../analysis/react/hooks.js';
import { isSameCode } from '../../../analysis/syntax/sameness.js';
import { findHeldBack } from '../reading/held-back.js';
import type { Place } from '../reading/sightings.js';
import { namesOf, type StateEffect } from '../reading/state-effect.js';
import { placeOf } from './in-between.js';

const acts = (effect: Effect): boolean =>
  modelOf(effect).actions.some(({ isCommand, phase }) => isCommand && phase === 'effect');

const isActingEffect = ({ node, fn }: Place): boolean =>
  !!ownerOfFunction(fn)?.effects.some((it) => it.call === node && acts(it));

function shareDependency(
  { dependencies: ours }: Effect,
  { dependencies: theirs }: Effect,
): boolean {
  if (!Array.isArray(ours) || !Array.isArray(theirs)) return true;
  return ours.some((one) => theirs.some((other) => isSameCode(one, other)));
}

/** `changedOnMount` are the states that now leave their initial value in the first render. */
export function mountOrderCaveats(
  { effect, states }: StateEffect,
  changedOnMount: readonly State[],
  project: Project,
): string[] {
  const { effects, fn } = effect.owner;
  for (const state of states) {
    const runsAlong = (other: Effect): boolean =>
      changedOnMount.includes(state) || shareDependency(effect, other);
    const parents = effects.find((other) => other !== effect && runsAlong(other) && acts(other));
    const childs = parents && findHeldBack(state, project, isActingEffect);
    if (childs) {
      return [
        `${capitalize(placeOf(childs, fn))} no longer waits for ${namesOf([state])}, and may now run before ${placeOf({ node: parents.call, fn }, fn)}.`,
      ];
    }
  }
  return [];
}
