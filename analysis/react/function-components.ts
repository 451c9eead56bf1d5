/** Tells a component from a helper, by its name and by what it returns. */
import type * as t from '@babel/types';
import { bindingOf } from '../syntax/bindings.js';
import {
  findOwn,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  returnedValuesOf,
  unwrap,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { calleeNameOf, isHookCall, isReactCall } from './api.js';
import { definitionOf, isComponentName } from './components.js';
import { functionOf } from './hooks.js';

const LIST_BUILDERS = /^(map|flatMap|from)$/;
/** Functions that call their argument for its result, and so do not wrap a component. */
const CALLBACK_TAKERS = /^(map|flatMap|from|forEach|reduce|times|then|catch|useMemo|useState)$/;

/** The expressions that a variable is given, at its declaration or later. */
function valuesAssignedTo(name: t.Node): t.Node[] {
  const binding = bindingOf(name);
  if (!binding) return [];
  return [binding.id, ...binding.writes].flatMap((target) => {
    const holder = parentOf(target);
    if (holder?.type === 'VariableDeclarator') return holder.init ?? [];
    return holder?.type === 'AssignmentExpression' ? holder.right : [];
  });
}

function resultsOf(call: Call): t.Node[] {
  const isList = LIST_BUILDERS.test(calleeNameOf(call) ?? '');
  const fn = functionOf(isList ? call.arguments.at(-1) : call.callee);
  return fn ? returnedValuesOf(fn) : [];
}

function mayBeElement(wrapped: t.Node | null, seen = new Set<t.Node>()): boolean {
  const node = wrapped && unwrap(wrapped);
  if (!node || seen.has(node)) return false;
  seen.add(node);
  const anyOf = (parts: (t.Node | null)[]): boolean => parts.some((it) => mayBeElement(it, seen));
  switch (node.type) {
    case 'JSXElement':
    case 'JSXFragment':
      return true;
    case 'ConditionalExpression':
      return anyOf([node.consequent, node.alternate]);
    case 'LogicalExpression':
      return anyOf([node.left, node.right]);
    case 'SequenceExpression':
      return anyOf(node.expressions.slice(-1));
    case 'ArrayExpression':
      return anyOf(node.elements);
    case 'Identifier':
      return anyOf(valuesAssignedTo(node));
    default:
      if (!isCall(node)) return false;
      if (isReactCall(node, 'createElement', 'cloneElement')) return true;
      return calleeNameOf(node) === 'createPortal' || anyOf(resultsOf(node));
  }
}

const callsHooks = (fn: FunctionNode): boolean => findOwn(fn.body, isHookCall).length > 0;

/** `null`, `children` or `props.children`. */
function addsNoMarkup(node: t.Node): boolean {
  if (isMember(node)) return keyOf(node) === 'children' && bindingOf(node.object)?.kind === 'param';
  return node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'children');
}

function renders(fn: FunctionNode): boolean {
  const results = returnedValuesOf(fn).map(unwrap);
  if (results.some((result) => mayBeElement(result))) return true;
  if (results.some((it) => isFunction(it) || it.type === 'ObjectExpression')) return false;
  const isTag = (name: t.Node): boolean => parentOf(name)?.type === 'JSXOpeningElement';
  return (
    (results.length > 0 && results.every(addsNoMarkup)) ||
    !!definitionOf(fn).binding?.references.some(isTag) ||
    callsHooks(fn)
  );
}

export const ownNameOf = (fn: FunctionNode): t.Identifier | undefined =>
  ('id' in fn && fn.id) || undefined;

/** The statement that declares the function, with its `export`. */
export function statementOf(fn: t.FunctionDeclaration): t.Node {
  const parent = parentOf(fn) as t.Node;
  return parent.type.startsWith('Export') ? parent : fn;
}

/** Is this function a component: named or wrapped like one, and rendering like one? */
export function isComponent(fn: FunctionNode): boolean {
  if (fn.type === 'ObjectMethod' && fn.kind !== 'method') return false;
  const { name, wrappers, outermost } = definitionOf(fn);
  const [wrapper] = wrappers;
  if (isReactCall(wrapper, 'memo', 'forwardRef')) return true;
  if (wrapper && CALLBACK_TAKERS.test(calleeNameOf(wrapper) ?? '')) return false;

  const isUnnamedDefault =
    !name && fn.params.length <= 2 && parentOf(outermost)?.type === 'ExportDefaultDeclaration';
  if (isUnnamedDefault) return returnedValuesOf(fn).some((result) => mayBeElement(result));
  return (isComponentName(name) || isComponentName(ownNameOf(fn)?.name)) && renders(fn);
}
