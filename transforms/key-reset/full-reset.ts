/** Whether an effect does just what a remount would do to the component's state. */
import { modelOf } from '../../analysis/effects/model.js';
import { plainWritesOf } from '../../analysis/effects/plain-writes.js';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { decline, type Declined } from '../../engine/transform.js';
import { statesBehind } from '../../analysis/component/inputs.js';
import { resultOf } from '../../analysis/state-effects/results.js';
import { namesOf, type StateEffect } from '../../analysis/state-effects/state-effect.js';
import { allSteps, updaterOf } from '../../analysis/state-effects/steps.js';

/** The rule has seen to it that each plain write restores the initial expression. */
export function obstacleToRemount(own: StateEffect): Declined | undefined {
  const { effect, states, steps, writes } = own;
  const custom = states.filter(({ isCustom }) => isCustom);
  if (custom.length > 0) {
    return decline(
      `${namesOf(custom)} may be stored outside the component, where a remount would not reset it; reset it in the event that causes the change.`,
    );
  }
  const plain = plainWritesOf(modelOf(effect)).map(({ node }) => node);
  const other =
    allSteps(steps).find((step) => step.kind === 'other') ??
    writes.find(({ node }) => !plain.includes(node));
  if (other) {
    return decline(
      `The effect also runs ${quote(other.node)}, which a key would not do; move that into an effect of its own first.`,
    );
  }
  const guarded = effect.owner.states.filter((state) => resultOf(steps, state).kind !== 'write');
  if (guarded.length > 0) {
    return decline(
      `The effect resets ${namesOf(guarded)} only under a condition, and a key would do so on every change; reset it in the event that meets the condition.`,
    );
  }
  const dependent = writes.find(
    (write) =>
      !!updaterOf(write)?.params.length ||
      (!!write.value && statesBehind(write.value, effect.owner).length > 0),
  );
  return (
    dependent &&
    decline(
      `The new value of ${namesOf([dependent.state])} is made from state that a remount would already have dropped; make it from props first.`,
    )
  );
}

/** The effect made each initial value a second time, which only an impure one would notice. */
export function initializerCaveats({ states }: StateEffect, project: Project): string[] {
  return states.flatMap((state) => {
    const impurities = state.initial ? impuritiesOf(state.initial, project) : [];
    const first = impurities.find(({ kind }) => kind !== 'browser' && kind !== 'mutable-read');
    return first ? `${quote(first.node)} no longer runs a second time after mounting.` : [];
  });
}
