/** Finds the function that a call in an effect runs. */
import type * as t from '@babel/types';
import { isReactCall } from '../react/api.js';
import { functionOf } from '../react/hooks.js';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import { isCall, isMember, keyOf, onlyResultOf, type FunctionNode } from '../syntax/tree.js';

/** The value behind a name, also when `useMemo` makes it. */
function valueNamedBy(node: t.Node): t.Node | undefined {
  const value = constantValueOf(bindingOf(node));
  if (!isCall(value) || !isReactCall(value, 'useMemo')) return value;
  const factory = functionOf(value.arguments[0]);
  return onlyResultOf(factory);
}

/** The function that an expression names, also as a method of an object literal. */
export function helperAt(node: t.Node): FunctionNode | undefined {
  if (!isMember(node)) return functionOf(node) ?? functionOf(valueNamedBy(node));
  const object = valueNamedBy(node.object);
  const member = (object?.type === 'ObjectExpression' ? object.properties : []).find(
    (it) => it.type !== 'SpreadElement' && keyOf(it) === keyOf(node),
  );
  return functionOf(member?.type === 'ObjectProperty' ? member.value : member);
}
