import {
  aboutTheRest,
  eachEffect,
  listStates,
  mightSetStateInEffect,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import { guardSourcesOf, valueSourcesOf, type EffectModel } from '../analysis/effects/model.js';
import { readsBackFromInstance } from '../analysis/effects/plain-writes.js';
import { hasKind } from '../analysis/component/sources.js';
import type { Rule } from '../analysis/rule.js';

function describe(model: EffectModel): string | undefined {
  const writes = model.writes.filter(
    (write) =>
      write.phase !== 'later' &&
      !hasKind([...valueSourcesOf(write), ...guardSourcesOf(write)], 'ref') &&
      !readsBackFromInstance(write, model),
  );
  const sync = writes.filter((write) => write.phase === 'effect');
  if (sync.length > 0) {
    return `This effect sets ${listStates(sync)} synchronously, which takes a second render.${aboutTheRest(model)}`;
  }
  if (writes.length === 0) return undefined;
  return `This effect's cleanup sets ${listStates(writes)}, which takes a second render, or does nothing on unmount.`;
}

export const setStateInEffect: Rule<EffectEvidence> = {
  name: 'set-state-in-effect',
  summary: 'An effect, or its cleanup, calls a setter synchronously',
  advice:
    'Compute the value during render, or set it in the handler or callback that causes the change.',
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
