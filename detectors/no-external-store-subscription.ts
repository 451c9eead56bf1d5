import {
  eachEffect,
  mightSetStateInEffect,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import type { EffectModel } from '../analysis/effects/model.js';
import type { Rule } from '../analysis/rule.js';
import { listenedCopiesOf, subscribedCopiesOf } from './effect-rules/subscriptions.js';
import { listStates } from './effect-rules/wording.js';

function describe(model: EffectModel): string | undefined {
  const copies = subscribedCopiesOf(model);
  if (copies.length > 0) {
    return `This effect copies an outside value into ${listStates(copies)} and subscribes to keep it fresh. Read it with \`useSyncExternalStore\`.`;
  }
  const listened = listenedCopiesOf(model);
  if (listened.length === 0) return undefined;
  return `This effect keeps ${listStates(listened)} in step with an outside value, and misses a change between the first render and its subscription. Read it with \`useSyncExternalStore\`.`;
}

export const noExternalStoreSubscription: Rule<EffectEvidence> = {
  name: 'no-external-store-subscription',
  summary: 'An effect copies an outside value into state and subscribes to it',
  advice: 'Read the value with useSyncExternalStore, in place of the state and the effect.',
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
