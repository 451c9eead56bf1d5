/** What the effect rules have in common. */
import { quoteAll, uncapitalize } from '../phrases.js';
import {
  effectsIn,
  functionOf,
  mightHaveEffect,
  mightHaveState,
  type Effect,
  type State,
} from '../react/hooks.js';
import { consultHooksOf } from '../react/shared-states.js';
import { textOf } from '../syntax/source-file.js';
import { isAmong } from './causes.js';
import { changingSourcesOf, throughMemos } from './triggers.js';
import type { Source } from '../component/sources.js';
import type { Detection, Rule } from '../rule.js';
import type { Settings } from '../settings.js';
import { hasOutsideWork } from './commands.js';
import { buildsOnItself, isOnlyWriter, modelOf, type EffectModel } from './model.js';
import type { Write } from '../component/operations.js';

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

/** `const [, setTick] = useState()` has only its setter to be named after. */
const nameOf = ({ name, setter }: State): string =>
  name === setter?.name ? uncapitalize(name.replace(/^set_?(?=.)/, '')) : name;

export const listStates = (writes: readonly Write[]): string =>
  listNames(writes.map(({ state }) => ({ name: nameOf(state) })));

/** "`a` changes", or "`a` or `b` changes". */
export function whenChanged(things: readonly { name: string }[]): string {
  return `${listNames(things).replace(/ and (?=`[^`]*`$|\d+ more$)/, ' or ')} changes`;
}

/** The listed dependencies through which these triggers act, as the list spells them. */
export function asListed(triggers: readonly Source[], { effect }: EffectModel): { name: string }[] {
  const list = Array.isArray(effect.dependencies) ? effect.dependencies : [];
  return list.flatMap((it) => {
    const behind = throughMemos([it]).flatMap(changingSourcesOf);
    const acting = triggers.filter((trigger) => isAmong(behind, trigger));
    return acting.length === 0 || functionOf(it) ? acting : [{ name: textOf(it) }];
  });
}

/** Is the state a function of this render alone: set by nothing else, on every path, and not from itself? */
export function canBeComputed({ state }: Write, model: EffectModel): boolean {
  const own = model.writes.filter((it) => it.state === state);
  const coversAll = (writes: Write[], depth: number): boolean =>
    writes.some(({ guards }) => {
      const guard = guards[depth];
      const under = (outcome: boolean): Write[] =>
        writes.filter(
          (it) => it.guards[depth]?.test === guard?.test && it.guards[depth]?.outcome === outcome,
        );
      return !guard || (coversAll(under(true), depth + 1) && coversAll(under(false), depth + 1));
    });
  return isOnlyWriter(model, state) && !own.some(buildsOnItself) && coversAll(own, 0);
}

export const pronounFor = (writes: readonly Write[]): string =>
  new Set(writes.map(({ state }) => state)).size > 1 ? 'them' : 'it';

/** A finding is about the setter call, and not about a request or a subscription beside it. */
export const aboutTheRest = (model: EffectModel): string =>
  hasOutsideWork(model) ? ' Its other work can stay.' : '';

/** What every effect rule hands to its transforms. A rule may add more. */
export interface EffectEvidence {
  effect: Effect;
}
