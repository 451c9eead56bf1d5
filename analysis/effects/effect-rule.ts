/** What the effect rules have in common. */
import { quoteAll, uncapitalize } from '../phrases.js';
import {
  effectsIn,
  mightHaveEffect,
  mightHaveState,
  type Effect,
  type State,
} from '../react/hooks.js';
import type { Detection, Rule } from '../rule.js';
import type { Settings } from '../settings.js';
import { hasOutsideWork } from './commands.js';
import { modelOf, type EffectModel } from './model.js';
import type { Write } from '../component/operations.js';

/** Beyond this, a message says "and 3 more". */
const MOST_NAMES = 3;

/** A rule's `detect`, from a function that gives the message for an effect that it reports. */
export function eachEffect(
  describe: (model: EffectModel) => string | undefined,
): Rule<EffectEvidence>['detect'] {
  return (file) =>
    effectsIn(file).flatMap((effect): Detection<EffectEvidence>[] => {
      const message = describe(modelOf(effect));
      return message
        ? [{ at: effect.call, effect: effect.call, message, evidence: { effect } }]
        : [];
    });
}

export const mightSetStateInEffect = (text: string, settings: Settings): boolean =>
  mightHaveEffect(text, settings) && mightHaveState(text, settings);

export const mightReadStateInEffect = (text: string, settings: Settings): boolean =>
  mightHaveEffect(text, settings) &&
  (mightHaveState(text, settings) || text.includes('useReducer'));

export function listNames(things: readonly { name: string }[]): string {
  const names = [...new Set(things.map((thing) => thing.name))];
  if (names.length <= MOST_NAMES + 1) return quoteAll(names);
  const shown = names.slice(0, MOST_NAMES).map((name) => quoteAll([name]));
  return `${shown.join(', ')} and ${names.length - MOST_NAMES} more`;
}

/** `const [, setTick] = useState()` has only its setter to be named after. */
const nameOf = ({ name, setter }: State): string =>
  name === setter?.name ? uncapitalize(name.replace(/^set_?(?=.)/, '')) : name;

export const listStates = (writes: readonly Write[]): string =>
  listNames(writes.map(({ state }) => ({ name: nameOf(state) })));

/** "`a` changes", or "`a` or `b` changes". */
export function whenChanged(things: readonly { name: string }[]): string {
  return `${listNames(things).replace(/ and (?=`[^`]*`$|\d+ more$)/, ' or ')} changes`;
}

/** A finding is about the setter call, and not about a request or a subscription beside it. */
export const aboutTheRest = (model: EffectModel): string =>
  hasOutsideWork(model) ? ' Its other work can stay.' : '';

/** What every effect rule hands to its transforms. A rule may add more. */
export interface EffectEvidence {
  effect: Effect;
}
