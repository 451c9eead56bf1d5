/** Where an element ends up among its siblings, which decides what a key on it means. */
import type * as t from '@babel/types';
import { iterates } from '../../analysis/component/callbacks.js';
import { componentBehind } from '../../analysis/project/components.js';
import type { Project } from '../../analysis/project/project.js';
import { calleeNameOf, isReactCall } from '../../analysis/react/api.js';
import { definitionOf, isComponentName } from '../../analysis/react/components.js';
import { attributeOf, hasSpread, isDomElement } from '../../analysis/react/passed-props.js';
import { propUsesOf } from '../../analysis/react/prop-uses.js';
import {
  enclosingFunction,
  isCall,
  isFunction,
  isTypeWrapper,
  parentOf,
  type FunctionNode,
} from '../../analysis/syntax/tree.js';
import { isPassiveTag } from './passive.js';

export type Slot =
  /** All that a component returns, or that a root renders. */
  | { kind: 'only' }
  /** What a `map` callback returns. */
  | { kind: 'item' }
  /** `index` is the position among the children that React is given. */
  | { kind: 'child'; parent: t.JSXElement | t.JSXFragment; index: number };

const DEEPEST_LAYOUT = 4;

/** The expression that a value is one outcome of: the whole of `ready ? <A /> : <B />`. */
function outcomeHolding(node: t.Node): t.Node {
  const parent = parentOf(node);
  const isOutcome =
    isTypeWrapper(parent) ||
    parent?.type === 'LogicalExpression' ||
    parent?.type === 'JSXExpressionContainer' ||
    (parent?.type === 'ConditionalExpression' && parent.test !== node);
  return isOutcome ? outcomeHolding(parent) : node;
}

function childrenOf({ children }: t.JSXElement | t.JSXFragment): t.Node[] {
  return children.filter((child) =>
    child.type === 'JSXText'
      ? !/^\s*\n\s*$/.test(child.value)
      : child.type !== 'JSXExpressionContainer' || child.expression.type !== 'JSXEmptyExpression',
  );
}

/** Might this child be an element with a key? One that is out of sight might. */
function mayHaveKey(node: t.Node): boolean {
  switch (node.type) {
    case 'JSXElement':
      return !!attributeOf(node.openingElement, 'key') || hasSpread(node.openingElement);
    case 'JSXExpressionContainer':
      return mayHaveKey(node.expression);
    case 'ConditionalExpression':
      return mayHaveKey(node.consequent) || mayHaveKey(node.alternate);
    case 'LogicalExpression':
      return mayHaveKey(node.right) || (node.operator !== '&&' && mayHaveKey(node.left));
    case 'CallExpression':
    case 'OptionalCallExpression':
      // A list is a level of its own, with keys of its own.
      return calleeNameOf(node) !== 'map';
    default:
      return !/^(JSXText|JSXFragment|BinaryExpression)$|Literal$/.test(node.type);
  }
}

function slotOfResult(fn: FunctionNode): Slot | undefined {
  const { name, wrappers, outermost } = definitionOf(fn);
  const [call] = wrappers;
  if (call && iterates(call)) return calleeNameOf(call) === 'map' ? { kind: 'item' } : undefined;
  const isComponent =
    isComponentName(name) ||
    isReactCall(call, 'memo', 'forwardRef') ||
    parentOf(outermost)?.type === 'ExportDefaultDeclaration';
  return isComponent ? { kind: 'only' } : undefined;
}

/** Does an element just show its children, with no eye on their keys and no key beside them? */
function showsChildren(
  parent: t.JSXElement | t.JSXFragment,
  project: Project,
  depth: number,
): boolean {
  if (parent.type === 'JSXFragment') return true;
  const { openingElement } = parent;
  if (isDomElement(openingElement) || isPassiveTag(openingElement.name, project)) return true;
  const layout = depth < DEEPEST_LAYOUT && componentBehind(openingElement.name, project);
  if (!layout) return false;
  const { reads, escapes, spreadInto } = propUsesOf(layout, 'children');
  const isShown = (read: t.Node): boolean => {
    const slot = slotOf(read, project, depth + 1);
    return slot?.kind === 'child' ? !hasKeyedSibling(slot) : slot?.kind === 'only';
  };
  return !escapes && spreadInto.every(isDomElement) && reads.every(isShown);
}

export const hasKeyedSibling = ({ parent, index }: Slot & { kind: 'child' }): boolean =>
  childrenOf(parent).some((child, other) => other !== index && mayHaveKey(child));

/** `undefined` if the element goes where its siblings, or the use of its key, can't be seen. */
export function slotOf(element: t.Node, project: Project, depth = 0): Slot | undefined {
  const outcome = outcomeHolding(element);
  const parent = parentOf(outcome);
  if (parent?.type === 'JSXElement' || parent?.type === 'JSXFragment') {
    const index = childrenOf(parent).indexOf(outcome);
    return showsChildren(parent, project, depth) ? { kind: 'child', parent, index } : undefined;
  }
  if (isCall(parent)) {
    const isRoot = /^(render|rerender|renderTo\w+|hydrateRoot)$/.test(calleeNameOf(parent) ?? '');
    return isRoot ? { kind: 'only' } : undefined;
  }
  const isResult = parent?.type === 'ReturnStatement' || isFunction(parent);
  const fn = isResult && enclosingFunction(outcome);
  return fn ? slotOfResult(fn) : undefined;
}
