/** Whether any event handler sets a state, as against effects, subscriptions, promises and timers. */
import type * as t from '@babel/types';
import {
  isCallOrNew,
  isPromiseMethod,
  isTimer,
  looksLikeSubscription,
} from '../../analysis/component/callbacks.js';
import { calleeNameOf, isHookCall } from '../../analysis/react/api.js';
import { definitionOf } from '../../analysis/react/components.js';
import { isInDependencyList } from '../../analysis/react/dependencies.js';
import type { Owner, State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { callOfCallee, isFunction, parentOf } from '../../analysis/syntax/tree.js';

/** Is what this call is given run by something other than the user? */
function runsUnasked(call: t.Node, { effects }: Owner): boolean {
  if (!isCallOrNew(call)) return false;
  if (effects.some((effect) => effect.call === call)) return true;
  if (isHookCall(call)) {
    return /Interval|Timeout|Subscri|Query|Mutation/.test(calleeNameOf(call) ?? '');
  }
  return isTimer(call) || isPromiseMethod(call) || looksLikeSubscription(call);
}

/** Follows a use of a setter outwards, and from a named function to the uses of that. */
function leadsToHandler(use: t.Node, owner: Owner, seen: Set<t.Node>): boolean {
  if (seen.has(use)) return false;
  seen.add(use);
  let isHandedOver = !callOfCallee(use);
  for (let node = use, parent = parentOf(use); parent && node !== owner.fn;) {
    const isArgument = isCallOrNew(parent) && parent.callee !== node;
    if (isHandedOver && isArgument && runsUnasked(parent, owner)) return false;
    if (isFunction(parent) && parent !== owner.fn) {
      isHandedOver = true;
      const { binding, wrappers } = definitionOf(parent);
      const uses = binding?.references.filter((it) => !isInDependencyList(it)) ?? [];
      if (uses.length > 0 && !wrappers.some((it) => runsUnasked(it, owner))) {
        return uses.some((it) => leadsToHandler(it, owner, seen));
      }
    }
    [node, parent] = [parent, parentOf(parent)];
  }
  return true;
}

/** A setter that is not used yet, or that goes out of sight, may be any handler's. */
export function isSetByHandler(state: State): boolean {
  const uses = usesOf(state).setters.filter((it) => !isInDependencyList(it));
  if (uses.length === 0 || (usesOf(state).escapes && !state.sharedHook)) return true;
  return uses.some((use) => leadsToHandler(use, state.owner, new Set()));
}
