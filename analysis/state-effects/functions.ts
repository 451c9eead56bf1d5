/** Signs that a value without a type is a function, which `useState` and a setter would call. */
import type * as t from '@babel/types';
import { componentBehind } from '../project/components.js';
import { valuesGivenFor } from '../project/given-values.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isReactCall } from '../react/api.js';
import { functionOf } from '../react/hooks.js';
import { passOf, tagOf } from '../react/passed-props.js';
import { propUsesOf } from '../react/prop-uses.js';
import { stateOfSetter } from '../react/state-uses.js';
import { bindingOf } from '../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../syntax/members.js';
import { isSameCode } from '../syntax/sameness.js';
import {
  bySourceOrder,
  callOfCallee,
  isCall,
  isMember,
  isName,
  keyOf,
  parentOf,
} from '../syntax/tree.js';
import { ITERATING_METHODS } from '../values/builtins.js';
import { kindsOf } from '../values/kinds.js';

const FUNCTION_NAME =
  /^((on|handle|set|get|render|fetch|load|update|create|make)[A-Z].*|t|dispatch|navigate|.*(Fn|Func|Callback|Handler|Component)|callback|component)$/;
const ROLE_OF_A_FUNCTION =
  /(comparator|fetcher|formatter|getter|parser|predicate|refetch|renderer|validate|validator)$/i;

/** `setFormat(() => format)` is how a function is put into state. */
function isStoredAsFunction(use: t.Node): boolean {
  const thunk = parentOf(use);
  if (thunk?.type !== 'ArrowFunctionExpression' || thunk.params.length > 0) return false;
  const call = parentOf(thunk);
  return isCall(call) && (!!stateOfSetter(call.callee) || isReactCall(call, 'useState'));
}

/** Is it called here, by a method such as `sort`, or by the child that gets it? */
function isCalled(use: t.Node, project: Project): boolean {
  const parent = parentOf(use);
  if (callOfCallee(use) || parent?.type === 'JSXOpeningElement') return true;
  if (parent?.type === 'VariableDeclarator' && parent.init === use) {
    const later = bindingOf(parent.id)?.references.filter((it) => bySourceOrder(it, use) > 0);
    return !!later?.some((it) => isCalled(it, project));
  }
  if (parent?.type === 'LogicalExpression' && (parent.operator !== '&&' || parent.right === use)) {
    return isCalled(parent, project);
  }
  if (isCall(parent)) {
    if (isReactCall(parent, 'createElement')) return parent.arguments[0] === use;
    const isCallback = isMember(parent.callee) && parent.arguments.length === 1;
    return isCallback && ITERATING_METHODS.has(calleeNameOf(parent) ?? '');
  }
  const pass = passOf(use);
  if (!pass || pass.keys.length > 0) return false;
  if (/^(on|render)[A-Z]/.test(pass.prop)) return true;
  const child = componentBehind(tagOf(pass.element), project);
  return !!child && propUsesOf(child, pass.prop).reads.some((read) => callOfCallee(read));
}

export function seemsToBeFunction(node: t.Node, project: Project): boolean {
  const name = (isMember(node) ? keyOf(node) : isName(node) && node.name) || '';
  if (functionOf(node) || FUNCTION_NAME.test(name) || ROLE_OF_A_FUNCTION.test(name)) return true;
  const uses = (bindingOf(memberPathOf(node).root)?.references ?? [])
    .map(memberChainAt)
    .filter((use) => (use.type === 'JSXIdentifier' ? isName(node) : isSameCode(use, node)));
  if (uses.some((use) => isCalled(use, project) || isStoredAsFunction(use))) return true;
  // Other files are asked only about a value that the component gives no hint of.
  if (!kindsOf(node, project).mayBeNaN) return false;
  return valuesGivenFor(node, project).some((it) => kindsOf(it, project).possible.has('function'));
}
