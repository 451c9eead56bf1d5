/** Finds state that an effect copies from outside and keeps fresh by subscribing. */
import type * as t from '@babel/types';
import {
  isPromiseMethod,
  isTimer,
  looksLikeSubscription,
  type CallOrNew,
} from '../../analysis/component/callbacks.js';
import { resolve, type Write } from '../../analysis/component/operations.js';
import { hasKind, sourcesOf } from '../../analysis/component/sources.js';
import {
  buildsOnItself,
  constantSetBy,
  guardSourcesOf,
  isOnlySetBy,
  valueSourcesOf,
  type EffectModel,
} from '../../analysis/effects/model.js';
import { needsEffect } from '../../analysis/effects/plain-writes.js';
import { isHookCall } from '../../analysis/react/api.js';
import { definitionOf } from '../../analysis/react/components.js';
import { functionOf } from '../../analysis/react/hooks.js';
import { bindingOf, constantValueOf } from '../../analysis/syntax/bindings.js';
import { rootOf } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import {
  findInside,
  isCall,
  isFunction,
  isMember,
  keyOf,
  onlyResultOf,
  unwrap,
} from '../../analysis/syntax/tree.js';

/** The call or the property that gives the value, as against a constant or a prop that is copied whole. */
function readOf({ value, frame }: Write): t.Node | undefined {
  const node = value && resolve(value, frame).node;
  const read = node && (constantValueOf(bindingOf(node)) ?? node);
  return read && findInside(read, (it) => isCall(it) || isMember(it));
}

/** `store.get()` and `store.subscribe(…)`, wherever `store` comes from. */
function asksPublisher(copy: Write, call: CallOrNew): boolean {
  const read = readOf(copy);
  return !!read && isSameCode(rootOf(read), rootOf(call.callee));
}

/** The listener repeats the first copy. In `if (innerWidth < 700) setNarrow(true)`, the test is the read. */
function repeats(later: Write, copy: Write, call: CallOrNew): boolean {
  if (!later.value || !copy.value || !isSameCode(later.value, copy.value)) return false;
  return (
    hasKind(valueSourcesOf(copy), 'browser', 'module', 'prop', 'hook') ||
    asksPublisher(copy, call) ||
    (later.node === copy.node && hasKind(guardSourcesOf(later), 'browser'))
  );
}

/** The listener sets something else, such as its argument, which stands for the same outside value. */
function follows(later: Write, copy: Write, call: CallOrNew): boolean {
  const sources = valueSourcesOf(copy);
  if (!readOf(copy)) return false;
  if (asksPublisher(copy, call) || hasKind(sources, 'browser')) return true;
  if (later.value?.type.endsWith('Literal')) return false;
  const publishers = sourcesOf(call).map(({ name }) => name);
  return sources.some(
    ({ kind, name }) => kind === 'module' || (kind !== 'state' && publishers.includes(name)),
  );
}

/** The call that is given the listener, if this write stands in one. */
function subscriptionOf({ scheduledBy: call, phase }: Write): CallOrNew | undefined {
  return phase === 'later' && call && !isTimer(call) && !isPromiseMethod(call) ? call : undefined;
}

/** The writes that make the first copy of a value, of which a listener makes the later ones. */
export function subscribedCopiesOf(model: EffectModel): Write[] {
  const refreshes = (later: Write, copy: Write): boolean => {
    const call = later.state === copy.state && subscriptionOf(later);
    if (!call) return false;
    if (!looksLikeSubscription(call)) return model.hasCleanup && repeats(later, copy, call);
    return repeats(later, copy, call) || follows(later, copy, call);
  };
  return model.writes.filter(
    (copy) =>
      copy.phase === 'effect' &&
      model.writes.some((later) => refreshes(later, copy)) &&
      !needsEffect(copy, model),
  );
}

/** Does the listener read again what `useState` read first? */
function renewsInitialValue(later: Write, call: CallOrNew, initial: t.Node): boolean {
  const value = isFunction(initial) ? (onlyResultOf(initial) ?? initial.body) : initial;
  const first = { ...later, value };
  const read = readOf(later);
  // useState(readWidth) and setWidth(readWidth())
  if (isCall(read) && isSameCode(read.callee, initial)) return true;
  if (!readOf(first) && !functionOf(initial)) return false;
  if (repeats(later, first, call)) return true;
  if (!looksLikeSubscription(call)) return false;
  if (!hasKind(valueSourcesOf(first), 'browser')) return asksPublisher(first, call);
  // `event.matches` for `matchMedia(query).matches`, or `true` on `online` for `navigator.onLine`.
  const readsSameKey = (it: t.Node): boolean =>
    isMember(it) && isMember(read) && keyOf(it) === keyOf(read);
  return (
    hasKind(valueSourcesOf(later), 'browser') ||
    typeof constantSetBy(later)?.value === 'boolean' ||
    !!findInside(value, readsSameKey)
  );
}

/** The listeners' writes to state that `useState` reads from outside, and that nothing else sets. */
export function listenedCopiesOf(model: EffectModel): Write[] {
  return model.writes.filter((later) => {
    const { state } = later;
    const call = subscriptionOf(later);
    if (!call || !state.initial || !isOnlySetBy(model, state)) return false;
    // A snapshot can't be throttled.
    if (definitionOf(later.frame.fn).wrappers.some((it) => it !== call && !isHookCall(it))) {
      return false;
    }
    if (!looksLikeSubscription(call) && !model.hasCleanup) return false;
    const own = model.writes.filter((it) => it.state === state);
    return (
      own.every(
        (it) =>
          subscriptionOf(it) &&
          !buildsOnItself(it) &&
          !hasKind(valueSourcesOf(it), 'ref', 'awaited'),
      ) && renewsInitialValue(later, call, unwrap(state.initial))
    );
  });
}
