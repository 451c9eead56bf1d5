import type { Write } from '../analysis/component/operations.js';
import { hasKind, ofKind, type Source } from '../analysis/component/sources.js';
import { causesOfWrite } from '../analysis/effects/causes.js';
import {
  eachEffect,
  mightSetStateInEffect,
  whenChanged,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import { valueSourcesOf, type EffectModel } from '../analysis/effects/model.js';
import { plainWritesOf } from '../analysis/effects/plain-writes.js';
import type { Rule } from '../analysis/rule.js';
import {
  aboutTheRest,
  asListed,
  canBeComputed,
  listStates,
  pronounFor,
} from './effect-rules/wording.js';

function describe(model: EffectModel): string | undefined {
  const propsBehind = (write: Write): Source[] => ofKind(causesOfWrite(write, model), 'prop');
  const writes = plainWritesOf(model).filter(
    (write) => !hasKind(valueSourcesOf(write), 'prop') && propsBehind(write).length > 0,
  );
  if (writes.length === 0) return undefined;
  const changes = whenChanged(asListed(writes.flatMap(propsBehind), model));
  const remedy = writes.every((it) => it.guards.length > 0 && canBeComputed(it, model))
    ? `Nothing else sets ${pronounFor(writes)}, so compute ${pronounFor(writes)} during render.`
    : 'Adjust the state during render.';
  return `This effect adjusts ${listStates(writes)} when ${changes}, one render late. ${remedy}${aboutTheRest(model)}`;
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
