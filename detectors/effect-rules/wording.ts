/** The parts that the effect rules' messages share. */
import type { Write } from '../../analysis/component/operations.js';
import { hasKind, type Source } from '../../analysis/component/sources.js';
import { isAmong } from '../../analysis/effects/causes.js';
import { commandsOf, hasOutsideWork, latchesOf } from '../../analysis/effects/commands.js';
import { listNames } from '../../analysis/effects/effect-rule.js';
import {
  buildsOnItself,
  isOnlyWriter,
  valueSourcesOf,
  type EffectModel,
} from '../../analysis/effects/model.js';
import { plainWritesOf } from '../../analysis/effects/plain-writes.js';
import { changingSourcesOf, throughMemos } from '../../analysis/effects/triggers.js';
import { quote, uncapitalize } from '../../analysis/phrases.js';
import { functionOf, type State } from '../../analysis/react/hooks.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { isCall } from '../../analysis/syntax/tree.js';

/** `const [, setTick] = useState()` has only its setter to be named after. */
const nameOf = ({ name, setter }: State): string =>
  name === setter?.name ? uncapitalize(name.replace(/^set_?(?=.)/, '')) : name;

export const listStates = (writes: readonly Write[]): string =>
  listNames(writes.map(({ state }) => ({ name: nameOf(state) })));

export const pronounFor = (writes: readonly Write[]): string =>
  new Set(writes.map(({ state }) => state)).size > 1 ? 'them' : 'it';

/** The listed dependencies through which these triggers act, as the list spells them. */
export function asListed(triggers: readonly Source[], { effect }: EffectModel): { name: string }[] {
  const list = Array.isArray(effect.dependencies) ? effect.dependencies : [];
  return list.flatMap((it) => {
    const behind = throughMemos([it]).flatMap(changingSourcesOf);
    const acting = triggers.filter((trigger) => isAmong(behind, trigger));
    return acting.length === 0 || functionOf(it) ? acting : [{ name: textOf(it) }];
  });
}

/** Does one of the writes run on every path, once the first `depth` guards have been passed? */
function coverAllPaths(writes: Write[], depth = 0): boolean {
  const tests = new Set(writes.map(({ guards }) => guards[depth]?.test));
  return [...tests].some((test) => {
    const under = (outcome: boolean): Write[] =>
      writes.filter(
        ({ guards }) => guards[depth]?.test === test && guards[depth]?.outcome === outcome,
      );
    return !test || [true, false].every((it) => coverAllPaths(under(it), depth + 1));
  });
}

/** Is the state a function of this render alone: set by nothing else, always, and not from itself? */
export function canBeComputed({ state }: Write, model: EffectModel): boolean {
  const own = model.writes.filter((it) => it.state === state);
  // `setRunId(createId())` is a new value each time, and follows from nothing.
  const isFresh = (write: Write): boolean =>
    isCall(write.value) && !hasKind(valueSourcesOf(write), 'prop', 'state', 'hook');
  return (
    isOnlyWriter(model, state) &&
    !own.some((it) => buildsOnItself(it) || isFresh(it)) &&
    coverAllPaths(own)
  );
}

/** A finding is about the setter call, and not about a request or a subscription beside it. */
export function aboutTheRest(model: EffectModel): string {
  const tied = commandsOf(model).find((it) =>
    latchesOf(it, model).some(({ closer }) => plainWritesOf(model).includes(closer)),
  );
  if (tied) {
    return ` An adjustment would skip ${quote(tied.target)}, whose test reads the old state: prefer the event.`;
  }
  return hasOutsideWork(model) ? ' Its other work can stay.' : '';
}
