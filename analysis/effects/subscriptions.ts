/** Finds state that an effect copies from outside and keeps fresh by subscribing. */
import type * as t from '@babel/types';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { isSameCode } from '../syntax/sameness.js';
import { findInside, isCall, isMember } from '../syntax/tree.js';
import {
  isPromiseMethod,
  isTimer,
  looksLikeSubscription,
  type CallOrNew,
} from '../component/callbacks.js';
import { guardSourcesOf, valueSourcesOf, type EffectModel } from './model.js';
import { plainWritesOf } from './plain-writes.js';
import { hasKind, sourcesOf } from '../component/sources.js';
import { resolve, type Write } from '../component/operations.js';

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

/** The writes that make the first copy of a value, of which a listener makes the later ones. */
export function subscribedCopiesOf(model: EffectModel): Write[] {
  const refreshes = (later: Write, copy: Write): boolean => {
    const call = later.scheduledBy;
    if (later.state !== copy.state || !call || isTimer(call) || isPromiseMethod(call)) return false;
    if (looksLikeSubscription(call)) {
      return repeats(later, copy, call) || follows(later, copy, call);
    }
    return model.hasCleanup && repeats(later, copy, call);
  };
  return plainWritesOf(model).filter((copy) =>
    model.writes.some((later) => refreshes(later, copy)),
  );
}
