/** Moving about a syntax tree. Every node of a `SourceFile` knows its parent. */
import type * as t from '@babel/types';
import babel from './babel.cjs';
import { forEachChild } from './children.js';

export { forEachChild };

export type FunctionNode = t.Function;
export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Name = t.Identifier | t.JSXIdentifier;
export type NodeOfType<Type extends t.Node['type']> = Extract<t.Node, { type: Type }>;

/** Offsets into a file's text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** The binder writes this on the node itself, which is several times faster than a side table. */
export type Linked = t.Node & { parent?: t.Node };

export const parentOf = (node: t.Node): t.Node | undefined => (node as Linked).parent;

/** A node's offsets, without any parentheses around it. */
export const spanOf = (node: t.Node | t.Comment | Span): Span => node as Span;

export const contains = (outer: t.Node | Span, inner: t.Node | t.Comment | Span): boolean =>
  spanOf(outer).start <= spanOf(inner).start && spanOf(inner).end <= spanOf(outer).end;

export const bySourceOrder = (a: t.Node | Span, b: t.Node | Span): number =>
  spanOf(a).start - spanOf(b).start;

/** Visits `root` and all below it. Return `false` to stay out of a node's children. */
export function walk(root: t.Node, visit: (node: t.Node) => unknown): void {
  const step = (node: t.Node): void => {
    if (visit(node) !== false) forEachChild(node, step);
  };
  step(root);
}

export function findInside(root: t.Node, test: (node: t.Node) => boolean): t.Node | undefined {
  let found: t.Node | undefined;
  walk(root, (node) => {
    if (!found && test(node)) found = node;
    return !found;
  });
  return found;
}

/** The nodes under `root` that run with it, and not in a function of their own. */
export function findOwn(root: t.Node, test: (node: t.Node) => boolean): t.Node[] {
  const found: t.Node[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return !isFunction(node);
  });
  return found;
}

/** The nearest node above `node` that passes the test. */
export function closest<T extends t.Node>(
  node: t.Node,
  test: (ancestor: t.Node) => ancestor is T,
): T | undefined;
export function closest(node: t.Node, test: (ancestor: t.Node) => boolean): t.Node | undefined;
export function closest(node: t.Node, test: (ancestor: t.Node) => boolean): t.Node | undefined {
  let ancestor = parentOf(node);
  while (ancestor && !test(ancestor)) ancestor = parentOf(ancestor);
  return ancestor;
}

export const isFunction: (node: t.Node | null | undefined) => node is FunctionNode =
  babel.types.isFunction;

export const isCall = (node: t.Node | null | undefined): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';

export const isAwait = (node: t.Node): boolean => node.type === 'AwaitExpression';

export const isMember = (node: t.Node | null | undefined): node is Member =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';

export const isName = (node: t.Node | null | undefined): node is Name =>
  node?.type === 'Identifier' || node?.type === 'JSXIdentifier';

export const enclosingFunction = (node: t.Node): FunctionNode | undefined =>
  closest(node, isFunction);

/** The direct child of `ancestor` that is, or holds, `node`. */
export function childHolding(ancestor: t.Node, node: t.Node): t.Node | undefined {
  return parentOf(node) === ancestor ? node : closest(node, (it) => parentOf(it) === ancestor);
}

type TypeWrapper =
  | t.TSAsExpression
  | t.TSNonNullExpression
  | t.TSSatisfiesExpression
  | t.TSTypeAssertion
  | t.TSInstantiationExpression
  | t.TypeCastExpression;

export function isTypeWrapper(node: t.Node | null | undefined): node is TypeWrapper {
  switch (node?.type) {
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return true;
    default:
      return false;
  }
}

/** The expression inside any `as`, `!` and `satisfies`. */
export function unwrap(node: t.Node): t.Node {
  let inner = node;
  while (isTypeWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The reverse of `unwrap`: the expression together with the casts around it. */
export function withWrappers(node: t.Node): t.Node {
  const parent = parentOf(node);
  return isTypeWrapper(parent) && parent.expression === node ? withWrappers(parent) : node;
}

/** The call in which `node` is the callee. */
export function callOfCallee(node: t.Node): Call | undefined {
  const outer = withWrappers(node);
  const parent = parentOf(outer);
  return isCall(parent) && parent.callee === outer ? parent : undefined;
}

/** The key of `a.b`, `a['b']`, `a[0]` or `{ b: … }`, when the source spells it out. */
export function keyOf(
  node: Member | t.ObjectMember | t.TSPropertySignature | t.TSMethodSignature,
): string | undefined {
  const key = isMember(node) ? node.property : node.key;
  if (key.type === 'Identifier' && !node.computed) return key.name;
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return undefined;
}

/** The `return` statements that belong to this function and not to one inside it. */
export function returnStatementsOf(fn: FunctionNode): t.ReturnStatement[] {
  const found: t.ReturnStatement[] = [];
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement') found.push(node);
    return !isFunction(node) && !node.type.endsWith('Expression');
  });
  return found;
}

/** The expressions that a function may return. */
export function returnedValuesOf(fn: FunctionNode): t.Expression[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  return returnStatementsOf(fn).flatMap((statement) => statement.argument ?? []);
}

/** The `name` of `name = fallback`, in a parameter list or a pattern. */
export const withoutDefault = (node: t.Node | undefined): t.Node | undefined =>
  node?.type === 'AssignmentPattern' ? node.left : node;

/** An empty span, such as an insertion, overlaps only what it is strictly inside. */
export const overlaps = (a: t.Node | Span, b: t.Node | Span): boolean =>
  spanOf(a).start < spanOf(b).end && spanOf(b).start < spanOf(a).end;

/** What a function returns, casts removed, if it does so in just one place. */
export function onlyResultOf(fn: t.Node | undefined): t.Node | undefined {
  const [result, other] = isFunction(fn) ? returnedValuesOf(fn) : [];
  return result && !other ? unwrap(result) : undefined;
}

/** Like `contains`, but right for nodes of different files too. */
export const isInside = (root: t.Node, node: t.Node): boolean =>
  node === root || !!closest(node, (ancestor) => ancestor === root);

/** All the nodes that pass the test, in functions too. */
export function findAll(root: t.Node, test: (node: t.Node) => boolean): t.Node[] {
  const found: t.Node[] = [];
  walk(root, (node) => void (test(node) && found.push(node)));
  return found;
}
