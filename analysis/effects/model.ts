/** What an effect reads, writes and calls, and when. Every effect rule starts here. */
import type * as t from '@babel/types';
import { resolve, sourcesAt, type Action, type Step, type Write } from '../component/operations.js';
import { distinct, type Source } from '../component/sources.js';
import { traceEffect, type EffectTrace } from '../component/trace.js';
import { memoize } from '../memoize.js';
import { isInDependencyList } from '../react/dependencies.js';
import { functionOf, type Effect, type State } from '../react/hooks.js';
import { isHandlerName } from '../react/passed-props.js';
import { mirroredBy } from '../react/refs.js';
import { usesOf } from '../react/state-uses.js';
import { bindingOf, isModuleLevel } from '../syntax/bindings.js';
import { textOf } from '../syntax/source-file.js';
import { callOfCallee, isCall, isMember, keyOf, parentOf } from '../syntax/tree.js';
import { constantOf, type Known } from '../values/constants.js';
import { changingSourcesOf, neverChanges, throughMemos } from './triggers.js';

export interface EffectModel extends EffectTrace {
  effect: Effect;
  /** What the listed dependencies come from, apart from callbacks that the effect only calls. */
  triggers: Source[];
  /** The list is empty, or holds only what never changes. */
  isMountOnly: boolean;
}

export const modelOf = memoize((effect: Effect): EffectModel => {
  const traced = traceEffect(effect);
  const listed = Array.isArray(effect.dependencies) ? throughMemos(effect.dependencies) : undefined;
  const called = new Set(traced.actions.flatMap((action) => callbackPropOf(action)?.name ?? []));
  const changing = distinct(listed?.flatMap(changingSourcesOf) ?? []);
  return {
    ...traced,
    effect,
    triggers: changing.filter((it) => it.kind !== 'prop' || !called.has(it.name)),
    isMountOnly: !!listed?.every(neverChanges),
  };
});

/** Where the value that a setter is given comes from. */
export const valueSourcesOf = memoize((write: Write): Source[] => {
  if (write.value) return sourcesAt(write.value, write.frame);
  // items.forEach(setLast)
  const call = isCall(write.node) ? undefined : parentOf(write.node);
  return isCall(call) && write.phase !== 'later' ? sourcesAt(call.callee, write.frame) : [];
});

/** The literal that a setter is given. A member of an enum, such as `Status.Idle`, counts as its text. */
export const constantSetBy = memoize(({ value, frame }: Write): Known => {
  const node = value && resolve(value, frame).node;
  const holder = isMember(node) ? bindingOf(node.object) : undefined;
  return node && (holder && isModuleLevel(holder) ? { value: textOf(node) } : constantOf(node));
});

/** Is the value built from the state's own earlier value? */
export const buildsOnItself = (write: Write): boolean =>
  !!functionOf(write.value)?.params.some((it) => bindingOf(it)?.references.length !== 0) ||
  valueSourcesOf(write).some(
    ({ state, binding }) => state === write.state || (!!binding && binding === write.state.value),
  );

export const areAlternatives = (a: Step, b: Step): boolean =>
  a.guards.some((ours) =>
    b.guards.some((theirs) => ours.test === theirs.test && ours.outcome !== theirs.outcome),
  );

export const guardSourcesOf = memoize((step: Step): Source[] =>
  distinct(step.guards.flatMap(({ test, frame }) => sourcesAt(test, frame))),
);

export const inputSourcesOf = memoize((action: Action): Source[] =>
  distinct(action.inputs.flatMap((input) => sourcesAt(input, action.frame))),
);

/** Are these writes all the uses of the state's setter? */
export function isOnlySetBy({ writes }: Pick<EffectTrace, 'writes'>, state: State): boolean {
  const { setters, escapes } = usesOf(state);
  const isAmongWrites = (setter: t.Node): boolean =>
    writes.some(({ node }) => node === setter || node === callOfCallee(setter));
  return !escapes && setters.every((it) => isInDependencyList(it) || isAmongWrites(it));
}

/** Is the state's setter called only by this effect, and only while it runs? */
export const isOnlyWriter = ({ writes }: EffectModel, state: State): boolean =>
  isOnlySetBy({ writes: writes.filter(({ phase }) => phase === 'effect') }, state);

/** The prop that an action calls back: `onChange(…)` or `props.onChange(…)`, not `map.pan(…)`. */
export function callbackPropOf(action: Action): Source | undefined {
  const { node, frame, isCommand } = action;
  if (!isCall(node) || !isCommand) return undefined;
  const target = mirroredBy(action.target) ?? action.target;
  const sources = sourcesAt(target, frame);
  // `latest.current.onPick(…)`, where the ref mirrors several props.
  const named = sources.filter(({ name }) => isMember(target) && name === keyOf(target));
  const [source, ...others] = named.length > 0 ? named : sources;
  if (source?.kind !== 'prop' || others.length > 0) return undefined;
  if (!isMember(target)) return isMethodOfProp(target, source) ? undefined : source;
  const spelling = textOf(target).replaceAll('?.', '.');
  if (spelling === source.name) return source;
  return isHandlerName(keyOf(target) ?? '') ? { ...source, name: spelling } : undefined;
}

/** `const { subscribe } = feed` takes a method from a prop, and is no callback of the parent's. */
function isMethodOfProp(callee: t.Node, prop: Source): boolean {
  const binding = bindingOf(callee);
  if (!binding || binding.name === prop.name || isHandlerName(binding.name)) return false;
  return parentOf(binding.id)?.type === 'ObjectProperty';
}
