import {
  eachEffect,
  listNames,
  mightSetStateInEffect,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import type { EffectModel } from '../analysis/effects/model.js';
import { holdsInstance } from '../analysis/effects/triggers.js';
import { isHookName } from '../analysis/react/api.js';
import type { Rule } from '../analysis/rule.js';
import { handOffsOf } from './effect-rules/hand-offs.js';

function describe(model: EffectModel): string | undefined {
  const handOffs = handOffsOf(
    model,
    ({ kind, state }) => kind === 'state' && !(state && holdsInstance(state)),
  );
  if (!handOffs) return undefined;
  const otherwise = isHookName(model.effect.owner.name ?? '')
    ? 'return the state'
    : 'lift the state up';
  return `This effect passes ${listNames(handOffs.values)} to ${listNames(handOffs.callbacks)}, one render late. Make the call where the state is set, or ${otherwise}.`;
}

export const noPassLiveStateToParent: Rule<EffectEvidence> = {
  name: 'no-pass-live-state-to-parent',
  summary: "An effect hands the component's own state to a callback prop",
  advice: 'Call the prop where the state is set, or move the state to the parent.',
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
