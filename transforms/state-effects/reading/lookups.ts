/** Lookups such as `rows[index]` and `rows.find(…)`, which find nothing if their halves don't match. */
import type * as t from '@babel/types';
import { iterates } from '../../../analysis/component/callbacks.js';
import { calleeNameOf } from '../../../analysis/react/api.js';
import { bindingOf } from '../../../analysis/syntax/bindings.js';
import {
  closest,
  contains,
  isCall,
  isFunction,
  isMember,
  keyOf,
} from '../../../analysis/syntax/tree.js';

export function isLookup(node: t.Node): boolean {
  if (isMember(node)) return node.computed && keyOf(node) === undefined;
  return isCall(node) && /^(find|findLast|at|get)$/.test(calleeNameOf(node) ?? '');
}

/** The lookups that `child` takes part in at `node`: itself, or those of the items in a `map`. */
export function lookupsAt(node: t.Node, child: t.Node): t.Node[] {
  if (isLookup(node)) return [node];
  const callback = isCall(node) && child === node.callee && iterates(node) && node.arguments[0];
  if (!callback || !isFunction(callback)) return [];
  return (bindingOf(callback.params[0])?.references ?? []).flatMap((item) => {
    const lookup = closest(item, isLookup);
    return lookup && contains(callback, lookup) ? lookup : [];
  });
}
