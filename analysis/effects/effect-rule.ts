/** What the effect rules have in common. */
import { quoteAll } from '../phrases.js';
import { effectsIn, mightHaveEffect, mightHaveState, type Effect } from '../react/hooks.js';
import { consultHooksOf } from '../react/shared-states.js';
import type { Detection, Rule } from '../rule.js';
import type { Settings } from '../settings.js';
import { modelOf, type EffectModel } from './model.js';

/** Beyond this, a message says "and 3 more". */
const MOST_NAMES = 3;

/** A rule's `detect`, from a function that gives the message for an effect that it reports. */
export function eachEffect(
  describe: (model: EffectModel) => string | undefined,
): Rule<EffectEvidence>['detect'] {
  return (file) => {
    consultHooksOf(file);
    return effectsIn(file).flatMap((effect): Detection<EffectEvidence>[] => {
      const message = describe(modelOf(effect));
      return message
        ? [{ at: effect.call, effect: effect.call, message, evidence: { effect } }]
        : [];
    });
  };
}

/** A setter may also come from one of the project's own hooks. */
const mightHaveSetter = (text: string, settings: Settings): boolean =>
  mightHaveState(text, settings) ||
  /=\s*(?:[\w$]+\.)?use(?!Ref\b|Memo\b|Callback\b)[A-Z]/.test(text);

export const mightSetStateInEffect = (text: string, settings: Settings): boolean =>
  mightHaveEffect(text, settings) && mightHaveSetter(text, settings);

export function listNames(things: readonly { name: string }[]): string {
  const names = [...new Set(things.map((thing) => thing.name))];
  if (names.length <= MOST_NAMES + 1) return quoteAll(names);
  const shown = names.slice(0, MOST_NAMES).map((name) => quoteAll([name]));
  return `${shown.join(', ')} and ${names.length - MOST_NAMES} more`;
}

/** "`a` changes", or "`a` or `b` changes". */
export function whenChanged(things: readonly { name: string }[]): string {
  return `${listNames(things).replace(/ and (?=`[^`]*`$|\d+ more$)/, ' or ')} changes`;
}

/** What every effect rule hands to its transforms. A rule may add more. */
export interface EffectEvidence {
  effect: Effect;
}
