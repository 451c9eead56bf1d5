/** Tells the setter calls that render could do without from those that need the commit. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import { calleeNameOf } from '../react/api.js';
import { functionOf } from '../react/hooks.js';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { bySourceOrder, contains, findInside, isCall, isMember, unwrap } from '../syntax/tree.js';
import { isCallOrNew, looksLikeSubscription } from '../component/callbacks.js';
import { commandsOf, hasOutsideWork } from './commands.js';
import { isBookkeepingRef, isPropsObject } from './holders.js';
import { guardSourcesOf, valueSourcesOf, type EffectModel } from './model.js';
import { hasKind, ofKind, sourcesOf } from '../component/sources.js';
import { resolve, type Write } from '../component/operations.js';

/** `editor.load(text); setHtml(editor.getHtml())`: the instance might as well be in a ref. */
export function readsBackFromInstance(write: Write, model: EffectModel): boolean {
  const { value, frame } = write;
  const driven = commandsOf(model)
    .filter(
      ({ node, target, inputs }) =>
        isMember(target) && !looksLikeSubscription(node) && !inputs.some((it) => functionOf(it)),
    )
    .filter((command) => command.frame === frame && bySourceOrder(command.node, write.node) < 0)
    .filter(({ target }) => hasKind(sourcesOf(rootOf(target)), 'prop', 'state', 'hook'))
    .flatMap(({ target }) => bindingOf(rootOf(target)) ?? [])
    .filter((binding) => !contains(frame.fn, binding.id) && !isPropsObject(binding));
  const asksInstance = (node: t.Node): boolean =>
    isCall(node) &&
    isMember(unwrap(node.callee)) &&
    /^get[A-Z]/.test(calleeNameOf(node) ?? '') &&
    driven.some((binding) => binding === bindingOf(rootOf(node)));
  return !!value && driven.length > 0 && !!findInside(value, asksInstance);
}

/** The state is given something that the effect makes and its cleanup undoes, such as a socket. */
function storesResource({ value, frame }: Write, { actions }: EffectModel): boolean {
  const binding = bindingOf(value && resolve(value, frame).node);
  if (!binding || !contains(frame.fn, binding.id)) return false;
  const made = constantValueOf(binding);
  if (made && !findInside(made, isCallOrNew)) return false;
  return actions.some(
    ({ node, phase }) =>
      phase === 'cleanup' && binding.references.some((reference) => contains(node, reference)),
  );
}

/** A ref that only remembers a previous value excuses no effect that does nothing but set state. */
function isDecidedByRef(write: Write, model: EffectModel): boolean {
  return ofKind(guardSourcesOf(write), 'ref').some(
    ({ binding }) => !binding || !isBookkeepingRef(binding) || hasOutsideWork(model),
  );
}

/** The setter calls made while the effect runs, apart from those that need the commit. */
export const plainWritesOf = memoize((model: EffectModel): Write[] =>
  model.writes.filter(
    (write) =>
      write.phase === 'effect' &&
      !hasKind(valueSourcesOf(write), 'ref', 'awaited') &&
      !isDecidedByRef(write, model) &&
      !storesResource(write, model) &&
      !readsBackFromInstance(write, model),
  ),
);
