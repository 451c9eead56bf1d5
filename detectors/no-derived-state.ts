import {
  aboutTheRest,
  eachEffect,
  listNames,
  listStates,
  mightSetStateInEffect,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import { isOnlyWriter, valueSourcesOf, type EffectModel } from '../analysis/effects/model.js';
import { plainWritesOf } from '../analysis/effects/plain-writes.js';
import { hasDocument, hasKind, ofKind } from '../analysis/component/sources.js';
import type { Write } from '../analysis/component/operations.js';
import { subscribedCopiesOf } from '../analysis/effects/subscriptions.js';
import type { Rule } from '../analysis/rule.js';

function isDerived(write: Write, model: EffectModel): boolean {
  const sources = valueSourcesOf(write);
  if (hasDocument(sources)) return false;
  if (hasKind(sources, 'prop', 'state')) return true;
  return hasKind(sources, 'hook') && isOnlyWriter(model, write.state);
}

function describe(model: EffectModel): string | undefined {
  const subscribed = subscribedCopiesOf(model);
  const writes = plainWritesOf(model).filter(
    (write) => !subscribed.includes(write) && isDerived(write, model),
  );
  if (writes.length === 0) return undefined;
  const inputs = ofKind(writes.flatMap(valueSourcesOf), 'prop', 'state', 'hook');
  const others = inputs.filter(({ state }) => !writes.some((write) => write.state === state));
  const from = others.length > 0 ? listNames(others) : 'the current state';
  const remedy = writes.every((write) => isOnlyWriter(model, write.state))
    ? 'Compute it during render.'
    : 'Adjust it during render, or where the change happens.';
  return `This effect sets ${listStates(writes)} from ${from}, one render late. ${remedy}${aboutTheRest(model)}`;
}

export const noDerivedState: Rule<EffectEvidence> = {
  name: 'no-derived-state',
  summary: 'An effect sets state to something computed from props or state',
  advice: 'Compute the value during render, in place of the state and the effect.',
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
