/** When a function runs that is handed to code we can't see into. */
import type * as t from '@babel/types';
import { calleeNameOf } from '../react/api.js';
import { isCall, isMember, parentOf, unwrap, withWrappers, type Call } from '../syntax/tree.js';

export type CallOrNew = Call | t.NewExpression;

const ITERATES =
  /^(forEach|each|forOwn|map|mapValues|flatMap|filter|find(Last)?(Index)?|some|every|reduce(Right)?|sort|sortBy|toSorted|from|groupBy|replace(All)?)$/;
const WRAPS = /^(startTransition|flushSync|batch|unstable_batchedUpdates|produce|Promise)$/;
const SCHEDULES =
  /^(setTimeout|setInterval|setImmediate|queueMicrotask|request(AnimationFrame|IdleCallback))$/;
const SUBSCRIBES = /^(on|once|listen|watch|observe)$|^on[A-Z]|[sS]ubscribe|Listener$|Observer$/;

const nameOf = (call: CallOrNew): string => calleeNameOf(call) ?? '';

export const isCallOrNew = (node: t.Node | undefined): node is CallOrNew =>
  isCall(node) || node?.type === 'NewExpression';

/** `items.forEach(…)` and the like, whose callback is given the collection's items. */
export function iterates(call: CallOrNew): boolean {
  const name = nameOf(call);
  if (!ITERATES.test(name)) return false;
  // With no collection in sight, `map(fn)` is an operator for a stream.
  if (call.arguments.length < 2) return isMember(unwrap(call.callee));
  // Nobody searches a list and drops the result: `users.find(query, done)` answers later.
  return !(/^(find|filter|replace)$/.test(name) && isResultUnused(call));
}

/** Does the call run its callbacks before it returns? */
export const callsBackAtOnce = (call: CallOrNew): boolean =>
  iterates(call) || WRAPS.test(nameOf(call));

export const isTimer = (call: CallOrNew): boolean => SCHEDULES.test(nameOf(call));

export const isPromiseMethod = (call: CallOrNew): boolean =>
  isMember(unwrap(call.callee)) && /^(then|catch|finally)$/.test(nameOf(call));

export const looksLikeSubscription = (call: CallOrNew): boolean =>
  SUBSCRIBES.test(nameOf(call)) && !/^(un|remove)/.test(nameOf(call));

/** Is the expression there for what it does, and not for its value? */
export function isResultUnused(node: t.Node): boolean {
  const outer = withWrappers(node);
  const parent = parentOf(outer);
  switch (parent?.type) {
    case 'ExpressionStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'void';
    case 'LogicalExpression':
      return parent.right === outer && isResultUnused(parent);
    case 'ConditionalExpression':
      return parent.test !== outer && isResultUnused(parent);
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== outer || isResultUnused(parent);
    case 'AwaitExpression':
      return isResultUnused(parent);
    default:
      return false;
  }
}
