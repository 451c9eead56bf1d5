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
  const states = ofKind(model.triggers, 'state');
  const writes = plainWritesOf(model).filter(
    (write) =>
      states.some(({ state }) => state !== write.state) && !hasKind(valueSourcesOf(write), 'state'),
  );
  if (writes.length === 0) return undefined;
  const causes = states.filter(({ state }) => writes.some((write) => write.state !== state));
  return `This effect sets ${listStates(writes)} when ${whenChanged(causes)}, which takes a second render. Update them together.${aboutTheRest(model)}`;
}

export const noChainStateUpdates: Rule<EffectEvidence> = {
  name: 'no-chain-state-updates',
  summary: 'An effect sets state because other state changed',
  advice:
    'Set both states in the handler that starts the change, or compute the second during render.',
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
