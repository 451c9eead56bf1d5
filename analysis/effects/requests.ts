/** State that an effect sets at once, and again when its request answers or its timer fires. */
import {
  isCallOrNew,
  isPromiseMethod,
  isTimer,
  looksLikeSubscription,
} from '../component/callbacks.js';
import type { Frame, Write } from '../component/operations.js';
import type { Source } from '../component/sources.js';
import { parentOf } from '../syntax/tree.js';
import { isAmong } from './causes.js';
import { commandsOf } from './commands.js';
import { areAlternatives, constantSetBy, inputSourcesOf, type EffectModel } from './model.js';

function followsPromise({ node, frame }: Write): boolean {
  const nodes = [node];
  for (let it: Frame | undefined = frame; it; it = it.caller) {
    if (it.fn.async) return true;
    nodes.push(it.fn);
  }
  return nodes.map(parentOf).some((call) => isCallOrNew(call) && isPromiseMethod(call));
}

function occasionOf(later: Write, { hasCleanup }: EffectModel): 'answer' | 'timer' | 'notice' {
  const call = later.scheduledBy;
  if (!call || followsPromise(later)) return 'answer';
  if (isTimer(call)) return 'timer';
  return looksLikeSubscription(call) || hasCleanup ? 'notice' : 'answer';
}

/** The later writes of the same state. A listener that the cleanup only takes off makes none. */
const sequelsOf = ({ state }: Write, { writes, actions }: EffectModel): Write[] =>
  writes
    .filter((it) => it.phase === 'later' && it.state === state)
    .filter(
      (it) => !actions.some(({ node, phase }) => phase === 'cleanup' && node === it.scheduledBy),
    );

/** A timer undoes the write, or repeats it. Time is the outside system, so the effect is needed. */
export const isTimedFlag = (write: Write, model: EffectModel): boolean =>
  sequelsOf(write, model).some(
    (it) => occasionOf(it, model) === 'timer' && (!!constantSetBy(it) || it.node === write.node),
  );

/** Does the write say "under way" of a request that the effect starts? */
export function isLoadingFlag(write: Write, model: EffectModel): boolean {
  const raised = constantSetBy(write)?.value;
  if (write.phase !== 'effect' || !(raised === false || raised)) return false;
  const lowers = (later: Write): boolean => {
    const lowered = constantSetBy(later);
    const isListener = !!later.scheduledBy && looksLikeSubscription(later.scheduledBy);
    // A `false` that a listener makes `true`, such as `hasNews`, is an ordinary reset.
    if (occasionOf(later, model) === 'timer' || (isListener && !raised)) return false;
    return !!lowered && lowered.value !== raised && !areAlternatives(write, later);
  };
  if (typeof raised !== 'number' && sequelsOf(write, model).some(lowers)) return true;
  // Where a hook holds the request, another effect lowers the flag, and only its name tells.
  const isNamedSo =
    typeof raised === 'boolean' &&
    (raised ? /loading|fetching|pending|busy/i : /loaded/i).test(write.state.name);
  return isNamedSo && commandsOf(model).length > 0;
}

/** A loading flag, or a stand-in that the answer will replace. */
export const belongsToRequest = (write: Write, model: EffectModel): boolean =>
  isLoadingFlag(write, model) ||
  sequelsOf(write, model).some((it) => occasionOf(it, model) === 'answer');

/** The triggers that go into the effect's request, and so tell one answer from another. */
export function requestKeyOf({ actions, triggers }: EffectModel): Source[] {
  const sent = actions.filter(({ phase }) => phase === 'effect').flatMap(inputSourcesOf);
  return triggers.filter((it) => isAmong(sent, it));
}
