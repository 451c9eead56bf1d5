import type { Write } from '../analysis/component/operations.js';
import { hasKind, ofKind, type Source } from '../analysis/component/sources.js';
import { causesOfWrite, isAmong } from '../analysis/effects/causes.js';
import {
  listNames,
  eachEffect,
  mightSetStateInEffect,
  whenChanged,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import { valueSourcesOf, type EffectModel } from '../analysis/effects/model.js';
import { plainWritesOf } from '../analysis/effects/plain-writes.js';
import type { Rule } from '../analysis/rule.js';
import { aboutTheRest, canBeComputed, listStates, pronounFor } from './effect-rules/wording.js';

function describe(model: EffectModel): string | undefined {
  // A value from another hook changes with that hook, whatever state is listed beside it.
  const statesBehind = (write: Write): Source[] =>
    ofKind(valueSourcesOf(write), 'hook').some((it) => isAmong(model.triggers, it))
      ? []
      : ofKind(causesOfWrite(write, model), 'state');
  const writes = plainWritesOf(model).filter(
    (write) => !hasKind(valueSourcesOf(write), 'state') && statesBehind(write).length > 0,
  );
  if (writes.length === 0) return undefined;
  const causes = writes.flatMap(statesBehind);
  const it = pronounFor(writes);
  const remedy = writes.every((write) => write.guards.length > 0 && canBeComputed(write, model))
    ? `Nothing else sets ${it}, so compute ${it} during render.`
    : `Set ${it} together with ${listNames(causes)}, or adjust ${it} during render.`;
  return `This effect sets ${listStates(writes)} when ${whenChanged(causes)}, which takes a second render. ${remedy}${aboutTheRest(model)}`;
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
