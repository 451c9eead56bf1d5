/** What a component's effects do before the moved setter calls used to run, and now do after. */
import { defersCallbacks } from '../component/phases.js';
import { modelOf } from '../effects/model.js';
import type { Project } from '../project/project.js';
import { ownerOfFunction, type Effect } from '../react/hooks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { nodeAt } from '../summaries/places.js';
import { ancestorsOf } from '../summaries/surroundings.js';
import { bindingOf, constantValueOf, isGlobal } from '../syntax/bindings.js';
import { memberPathOf, rootOf } from '../syntax/members.js';
import {
  bySourceOrder,
  contains,
  findOwn,
  isCall,
  isMember,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';

const isLayout = ({ kind }: Effect): boolean => kind === 'layout';

export const runsAfter = (one: Effect, other: Effect): boolean =>
  isLayout(one) === isLayout(other) ? bySourceOrder(one.call, other.call) > 0 : isLayout(other);

/** The calls that stay in the effect, above one that leaves it. */
export function callsAbove({ leaving = [], callback }: StateEffect): Call[] {
  return findOwn(callback.body, isCall).filter(
    (call) =>
      leaving.some((it) => bySourceOrder(call, it) < 0) &&
      !leaving.some((it) => contains(it, call)),
  ) as Call[];
}

/** Those, and the commands of earlier effects and of all cleanups. */
export function commandsBefore(from: StateEffect): Call[] {
  const { effect: own } = from;
  const others = own.owner.effects.flatMap((effect) => {
    const isEarlier = effect !== own && !runsAfter(effect, own);
    return modelOf(effect).actions.flatMap(({ node, phase, isCommand }) => {
      const runs = phase === 'cleanup' || (phase === 'effect' && isEarlier);
      return runs && isCommand && isCall(node) ? node : [];
    });
  });
  return [...callsAbove(from), ...others];
}

/** The parents' layout effects run before any passive effect. */
export function layoutCommandsAbove(own: Effect, project: Project): Call[] {
  const parents = isLayout(own) ? [] : ancestorsOf(own.owner.fn, project, 1);
  return parents
    .flatMap((it) => ownerOfFunction(nodeAt(it, project) as FunctionNode)?.effects ?? [])
    .filter(isLayout)
    .flatMap((effect) => modelOf(effect).actions)
    .flatMap(({ node, isCommand }) => (isCommand && isCall(node) ? node : []));
}

/** `editor.current.load(…)`, also by way of `const editor = ref.current`. */
export function isThroughRef({ callee }: Call): boolean {
  const source = constantValueOf(bindingOf(rootOf(callee)));
  return (
    isMember(callee) &&
    [callee, source].some((it) => it && memberPathOf(it).keys.includes('current'))
  );
}

/** Adding or removing a listener sets none off, and nor does a timer or the console. */
export const mayNotify = (call: Call): boolean =>
  !defersCallbacks(call) &&
  !isGlobal(rootOf(call.callee), 'console', 'clearTimeout', 'clearInterval', 'fetch');
