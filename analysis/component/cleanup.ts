/** Finds the cleanup that an effect returns. */
import type * as t from '@babel/types';
import { calleeNameOf } from '../react/api.js';
import { functionOf } from '../react/hooks.js';
import { isHandlerName } from '../react/passed-props.js';
import { stateOfSetter } from '../react/state-uses.js';
import { isCall, isMember, returnedValuesOf, unwrap, type FunctionNode } from '../syntax/tree.js';
import { callsBackAtOnce, isPromiseMethod, looksLikeSubscription } from './callbacks.js';
import { helperAt } from './helpers.js';

export const isUndefined = (node: t.Node): boolean =>
  (node.type === 'Identifier' && node.name === 'undefined') ||
  (node.type === 'UnaryExpression' && node.operator === 'void');

/** What a callback returns as its cleanup: the function, or the expression if it is out of sight. */
export function cleanupsOf(callback: FunctionNode, seen = new Set<t.Node>()): t.Node[] {
  if (callback.async || seen.has(callback)) return [];
  seen.add(callback);

  const cleanupsIn = (wrapped: t.Node): t.Node[] => {
    const node = unwrap(wrapped);
    const fn = helperAt(node);
    if (fn) return [fn];
    if (node.type === 'LogicalExpression') return cleanupsIn(node.right);
    if (node.type === 'ConditionalExpression') {
      return [node.consequent, node.alternate].flatMap(cleanupsIn);
    }
    if (!isCall(node)) {
      return isMember(node) || (node.type === 'Identifier' && !isUndefined(node)) ? [node] : [];
    }
    const helper = functionOf(node.callee);
    if (helper) return cleanupsOf(helper, seen);
    if (stateOfSetter(node.callee) || callsBackAtOnce(node) || isPromiseMethod(node)) return [];
    // `() => onChange(value)` returns a call too, but only by the way.
    const isGivenListener = node.arguments.some((it) => functionOf(it) ?? stateOfSetter(it));
    const isHandler = isHandlerName(calleeNameOf(node) ?? '');
    return isGivenListener || (looksLikeSubscription(node) && !isHandler) ? [node] : [];
  };
  return returnedValuesOf(callback).flatMap(cleanupsIn);
}
