/** Works out a test ahead of time, from literals and from what the caller says that names hold. */
import type * as t from '@babel/types';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import { isMember, keyOf, unwrap } from '../syntax/tree.js';

/** Decides a test ahead of time, or gives `undefined`. */
export type Oracle = (test: t.Node) => boolean | undefined;

/** A value, boxed so that `undefined` can stand for "not known". */
export type Known = { value: unknown } | undefined;

/** The value of an expression that the caller knows about. */
export type Assumption = (node: t.Node) => Known;

/** Is it known to be `null` or `undefined`? */
export const isKnownMissing = (known: Known): boolean => !!known && (known.value ?? null) === null;

const DEEPEST = 24;

function compare(operator: string, left: unknown, right: unknown): Known {
  const isLooselySame = (left ?? null) === (right ?? null);
  const isLooseKnown =
    typeof left === typeof right || (left ?? null) === null || (right ?? null) === null;
  const isNumeric = typeof left === 'number' && typeof right === 'number';
  if (typeof left === 'object' && left && typeof right === 'object' && right) return undefined;
  switch (operator) {
    case '===':
    case '!==':
      return { value: (left === right) === (operator === '===') };
    case '==':
    case '!=':
      return isLooseKnown ? { value: isLooselySame === (operator === '==') } : undefined;
    case '<':
      return isNumeric ? { value: left < right } : undefined;
    case '>':
      return isNumeric ? { value: left > right } : undefined;
    case '<=':
      return isNumeric ? { value: left <= right } : undefined;
    case '>=':
      return isNumeric ? { value: left >= right } : undefined;
    default:
      return undefined;
  }
}

export function constantOf(wrapped: t.Node, assume?: Assumption, depth = 0): Known {
  const node = unwrap(wrapped);
  const assumed = assume?.(node);
  if (assumed || depth > DEEPEST) return assumed;
  const inner = (part: t.Node): Known => constantOf(part, assume, depth + 1);

  if (isMember(node)) {
    const object = inner(node.object);
    if (!object) return undefined;
    const { value } = object;
    if ((value ?? null) === null) {
      return node.type === 'MemberExpression' ? undefined : { value: undefined };
    }
    const hasLength = typeof value === 'string' || Array.isArray(value);
    return hasLength && keyOf(node) === 'length' ? { value: value.length } : undefined;
  }
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return { value: node.value };
    case 'NullLiteral':
      return { value: null };
    case 'ArrayExpression':
      // Only as written: a named array may have been filled since.
      return node.elements.length === 0 && depth === 0 ? { value: [] } : undefined;
    case 'Identifier': {
      if (!bindingOf(node)) return node.name === 'undefined' ? { value: undefined } : undefined;
      const value = constantValueOf(bindingOf(node));
      return value && inner(value);
    }
    case 'UnaryExpression': {
      const operand = inner(node.argument);
      if (node.operator === '!') return operand && { value: !operand.value };
      if (node.operator === 'typeof') return operand && { value: typeof operand.value };
      return node.operator === '-' && typeof operand?.value === 'number'
        ? { value: -operand.value }
        : undefined;
    }
    case 'BinaryExpression': {
      const left = inner(node.left);
      const right = inner(node.right);
      return left && right && compare(node.operator, left.value, right.value);
    }
    case 'LogicalExpression': {
      const left = inner(node.left);
      if (!left) return undefined;
      const goesOn = { '&&': !!left.value, '||': !left.value, '??': (left.value ?? null) === null };
      return goesOn[node.operator] ? inner(node.right) : left;
    }
    default:
      return undefined;
  }
}

/** `isKnown` tells of tests whose outcome is known although their value is not. */
export function oracleFor(assume: Assumption, isKnown?: Oracle): Oracle {
  const decide: Oracle = (wrapped) => {
    const test = unwrap(wrapped);
    const outcome = isKnown?.(test);
    if (outcome !== undefined) return outcome;
    if (test.type === 'UnaryExpression' && test.operator === '!' && !assume(test)) {
      const inner = decide(test.argument);
      return inner === undefined ? undefined : !inner;
    }
    if (test.type === 'LogicalExpression' && test.operator !== '??') {
      // One side can settle `a && b` as a test, even where its value stays unknown.
      const settling = test.operator === '||';
      const sides = [decide(test.left), decide(test.right)];
      if (sides.includes(settling)) return settling;
      return sides.includes(undefined) ? undefined : !settling;
    }
    const known = constantOf(test, assume);
    return known && !!known.value;
  };
  return decide;
}
