/** The tests that decide whether a piece of code runs. */
import type * as t from '@babel/types';
import { isSameCode, isSameValue } from '../syntax/sameness.js';
import { alwaysExits } from '../syntax/statements.js';
import {
  closest,
  contains,
  findInside,
  isFunction,
  parentOf,
  spanOf,
  unwrap,
} from '../syntax/tree.js';
import { oracleFor, type Assumption, type Oracle } from '../values/constants.js';

export interface Condition {
  test: t.Node;
  /** What the test must come to; `undefined` for a `switch` or a `??`. */
  outcome: boolean | undefined;
}

function conditionsFrom(parent: t.Node, child: t.Node): Condition[] {
  switch (parent.type) {
    case 'LogicalExpression': {
      const outcome = parent.operator === '??' ? undefined : parent.operator === '&&';
      return parent.right === child ? [{ test: parent.left, outcome }] : [];
    }
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === child
        ? []
        : [{ test: parent.test, outcome: parent.consequent === child }];
    case 'SwitchStatement':
      return child.type === 'SwitchCase' ? [{ test: parent.discriminant, outcome: undefined }] : [];
    case 'BlockStatement':
      return parent.body.flatMap((it): Condition[] => {
        if (it.type !== 'IfStatement' || spanOf(it).end > spanOf(child).start) return [];
        if (alwaysExits(it.consequent)) return [{ test: it.test, outcome: false }];
        return alwaysExits(it.alternate) ? [{ test: it.test, outcome: true }] : [];
      });
    default:
      return [];
  }
}

/** The tests around a node, and the early returns above it, innermost first. */
export function conditionsOf(node: t.Node, within: t.Node): Condition[] {
  const parent = parentOf(node);
  if (!parent || node === within) return [];
  return [...conditionsFrom(parent, node), ...conditionsOf(parent, within)];
}

/** The parts of a condition that must all hold, each without its `!`. */
export function conjunctsOf({ test: wrapped, outcome }: Condition): Condition[] {
  const test = unwrap(wrapped);
  if (outcome === undefined) return [{ test, outcome }];
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    return conjunctsOf({ test: test.argument, outcome: !outcome });
  }
  if (test.type === 'LogicalExpression' && test.operator === (outcome ? '&&' : '||')) {
    return [test.left, test.right].flatMap((side) => conjunctsOf({ test: side, outcome }));
  }
  return [{ test, outcome }];
}

/** Does a test on the way to `place` look at this very value? */
export const isCheckedAt = (place: t.Node, value: t.Node, within: t.Node): boolean =>
  conditionsOf(place, within).some(({ test }) =>
    findInside(
      test,
      (it) =>
        it.type === unwrap(value).type &&
        isSameCode(it, value) &&
        parentOf(it)?.type !== 'MemberExpression',
    ),
  );

/** The `try` in the same function that would catch what this node throws. */
export function catcherOf(node: t.Node): t.Node | undefined {
  const found = closest(
    node,
    (it) =>
      isFunction(it) || (it.type === 'TryStatement' && !!it.handler && contains(it.block, node)),
  );
  return found?.type === 'TryStatement' ? found : undefined;
}

/** `a === b` and `a !== b` are one test, with opposite outcomes. */
function outcomeOfPart(known: Condition, test: t.Node): boolean | undefined {
  if (known.outcome === undefined || isSameValue(known.test, test)) return known.outcome;
  const { test: other } = known;
  if (test.type !== 'BinaryExpression' || other.type !== 'BinaryExpression') return undefined;
  const isOpposite =
    /^[!=]==?$/.test(test.operator) &&
    other.operator === test.operator.replace(/^./, (sign) => (sign === '!' ? '=' : '!'));
  return isOpposite && isSameValue(test.left, other.left) && isSameValue(test.right, other.right)
    ? !known.outcome
    : undefined;
}

/** What a test comes to where these conditions hold; `undefined` if they leave it open. */
export function outcomeGiven(
  conditions: readonly Condition[],
  test: t.Node,
  assume: Assumption = () => undefined,
): boolean | undefined {
  const parts = conditions.flatMap(conjunctsOf);
  const isKnown: Oracle = (part) =>
    parts.map((it) => outcomeOfPart(it, part)).find((it) => it !== undefined);
  return oracleFor(assume, isKnown)(test);
}
