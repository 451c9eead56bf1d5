/**
 * Counts state-only effects with Babel's own scopes. It shares no analysis with the
 * detectors, so that a blind spot of theirs shows up as code that was left.
 */
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { ParseError, parseText } from '../../analysis/syntax/parse.js';
import { traverse } from '../../tests/harness/babel.js';

function callsHook(node: t.Node | null | undefined, names: RegExp): boolean {
  if (!t.isCallExpression(node)) return false;
  const name = t.isMemberExpression(node.callee) ? node.callee.property : node.callee;
  return t.isIdentifier(name) && names.test(name.name);
}

/** The function whose `const [value, setter] = useState()` declares this name as its setter. */
function ownerOfSetter(node: t.Node, at: NodePath): t.Node | undefined {
  const binding = t.isIdentifier(node) ? at.scope.getBinding(node.name) : undefined;
  const declarator = binding?.path.node;
  const isSetter =
    t.isVariableDeclarator(declarator) &&
    callsHook(declarator.init, /^useState$/) &&
    t.isArrayPattern(declarator.id) &&
    declarator.id.elements[1] === binding?.identifier;
  return isSetter ? binding?.scope.getFunctionParent()?.block : undefined;
}

/** Nothing but calls of the component's own setters, with locals and branches; no cleanup, no ref. */
function isStateOnly(effect: NodePath<t.CallExpression>): boolean {
  const [callback] = effect.get('arguments');
  if (!callback?.isFunction() || callback.node.async) return false;
  const component = effect.getFunctionParent()?.node;
  const isOwnSetter = (node: t.Node): boolean =>
    !!component && ownerOfSetter(node, callback) === component;
  const setterCalls = new Set<t.Node>();

  function onlySets(node: t.Node | null | undefined): boolean {
    switch (node?.type) {
      case undefined:
      case 'BreakStatement':
      case 'EmptyStatement':
      case 'NullLiteral':
      case 'VariableDeclaration':
        return true;
      case 'Identifier':
        return node.name === 'undefined';
      case 'AssignmentExpression':
        return t.isIdentifier(node.left) && !!callback?.scope.hasOwnBinding(node.left.name);
      case 'BlockStatement':
        return node.body.every(onlySets);
      case 'CallExpression':
        setterCalls.add(node.callee);
        return isOwnSetter(node.callee);
      case 'ConditionalExpression':
      case 'IfStatement':
        return onlySets(node.consequent) && onlySets(node.alternate);
      case 'ExpressionStatement':
        return onlySets(node.expression);
      case 'LogicalExpression':
        return onlySets(node.right);
      case 'ReturnStatement':
        return onlySets(node.argument);
      case 'SwitchStatement':
        return node.cases.every((it) => it.consequent.every(onlySets));
      default:
        return false;
    }
  }
  if (!onlySets(callback.node.body) || setterCalls.size === 0) return false;

  let isDisqualified = false;
  t.traverseFast(callback.node.body, (node) => {
    const readsRef = 'property' in node && t.isIdentifier(node.property, { name: 'current' });
    // As in `const timer = setTimeout(() => setDone(true))`.
    const setsLater = t.isCallExpression(node) && isOwnSetter(node.callee);
    isDisqualified ||= readsRef || (setsLater && !setterCalls.has(node.callee));
  });
  return !isDisqualified;
}

export function countStateOnlyEffects(path: string, text = ''): number {
  if (!/use(Layout)?Effect/.test(text)) return 0;
  let count = 0;
  try {
    traverse(parseText(path, text), {
      CallExpression(call) {
        if (callsHook(call.node, /^use(Layout)?Effect$/) && isStateOnly(call)) count++;
      },
    });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
  return count;
}
