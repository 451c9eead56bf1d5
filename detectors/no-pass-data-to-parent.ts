import { eachEffect, listNames, type EffectEvidence } from '../analysis/effects/effect-rule.js';
import type { EffectModel } from '../analysis/effects/model.js';
import { isHookName } from '../analysis/react/api.js';
import { mightHaveEffect } from '../analysis/react/hooks.js';
import type { Rule } from '../analysis/rule.js';
import { handOffsOf } from './effect-rules/hand-offs.js';

/** Hooks whose result is a tool, a timer's work, or belongs to this very component, and is no data to lift. */
const NOT_DATA =
  /^use(Translation|Intl|I18n|(App)?Dispatch|Navigate|Id|InstanceId|Previous|Latest|(Debounce|Throttle)\w*|\w*Refs?|\w*Callback)$/;

function describe(model: EffectModel): string | undefined {
  const handOffs = handOffsOf(
    model,
    ({ kind, hook }) => kind === 'hook' && !NOT_DATA.test(hook ?? ''),
  );
  if (!handOffs) return undefined;
  const hooks = listNames(handOffs.values.map(({ hook = '' }) => ({ name: hook })));
  const remedy = isHookName(model.effect.owner.name ?? '')
    ? 'Return the data instead.'
    : `Call ${hooks} in the parent, and pass the data down.`;
  return `This effect passes ${listNames(handOffs.values)} up to ${listNames(handOffs.callbacks)}. ${remedy}`;
}

export const noPassDataToParent: Rule<EffectEvidence> = {
  name: 'no-pass-data-to-parent',
  summary: "An effect hands another hook's data to a callback prop",
  advice: 'Lift the hook: call it in the parent, and pass its data down as a prop.',
  defaults: {},
  mightMatch: mightHaveEffect,
  detect: eachEffect(describe),
};
