import type { Write } from '../analysis/component/operations.js';
import { hasDocument, hasKind, ofKind } from '../analysis/component/sources.js';
import {
  eachEffect,
  listNames,
  mightSetStateInEffect,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import {
  buildsOnItself,
  isOnlyWriter,
  valueSourcesOf,
  type EffectModel,
} from '../analysis/effects/model.js';
import { plainWritesOf } from '../analysis/effects/plain-writes.js';
import { quote } from '../analysis/phrases.js';
import type { Rule } from '../analysis/rule.js';
import { subscribedCopiesOf } from './effect-rules/subscriptions.js';
import { aboutTheRest, canBeComputed, listStates, pronounFor } from './effect-rules/wording.js';

function isDerived(write: Write, model: EffectModel): boolean {
  const sources = valueSourcesOf(write);
  const isHistory = model.writes.some((it) => it.state === write.state && buildsOnItself(it));
  if (isHistory || hasDocument(sources)) return false;
  if (hasKind(sources, 'prop', 'state')) return true;
  return hasKind(sources, 'hook') && isOnlyWriter(model, write.state);
}

function remedyFor(writes: Write[], model: EffectModel): string {
  const it = pronounFor(writes);
  if (writes.every((write) => canBeComputed(write, model))) return `Compute ${it} during render.`;
  const test = writes.find((write) => !canBeComputed(write, model))?.guards[0]?.test;
  if (test && writes.every(({ state }) => isOnlyWriter(model, state))) {
    return `Compute ${it} during render, or adjust ${it} there if the old value must outlast the test ${quote(test)}.`;
  }
  return `Other code can set ${it} too, so adjust ${it} during render, or where the change happens.`;
}

function describe(model: EffectModel): string | undefined {
  const subscribed = subscribedCopiesOf(model);
  const writes = plainWritesOf(model).filter(
    (write) => !subscribed.includes(write) && isDerived(write, model),
  );
  if (writes.length === 0) return undefined;
  const inputs = ofKind(writes.flatMap(valueSourcesOf), 'prop', 'state', 'hook');
  return `This effect sets ${listStates(writes)} from ${listNames(inputs)}, one render late. ${remedyFor(writes, model)}${aboutTheRest(model)}`;
}

export const noDerivedState: Rule<EffectEvidence> = {
  name: 'no-derived-state',
  summary: 'An effect sets state to something computed from props or state',
  advice: 'Compute the value during render, in place of the state and the effect.',
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
