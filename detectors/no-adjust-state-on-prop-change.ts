import {
  aboutTheRest,
  eachEffect,
  listStates,
  mightSetStateInEffect,
  whenChanged,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import { valueSourcesOf, type EffectModel } from '../analysis/effects/model.js';
import { plainWritesOf } from '../analysis/effects/plain-writes.js';
import { hasKind, ofKind } from '../analysis/component/sources.js';
import type { Rule } from '../analysis/rule.js';

function describe(model: EffectModel): string | undefined {
  const props = ofKind(model.triggers, 'prop');
  const writes = plainWritesOf(model).filter((write) => !hasKind(valueSourcesOf(write), 'prop'));
  if (props.length === 0 || writes.length === 0) return undefined;
  return `This effect adjusts ${listStates(writes)} when ${whenChanged(props)}, one render late. Adjust the state during render.${aboutTheRest(model)}`;
}

export const noAdjustStateOnPropChange: Rule<EffectEvidence> = {
  name: 'no-adjust-state-on-prop-change',
  summary: 'An effect adjusts state when a prop changes',
  advice:
    "Keep the prop's previous value in state, compare the two during render, and set the state there.",
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
