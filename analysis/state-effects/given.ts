/** What an expression comes to, given that some conditions hold. */
import type * as t from '@babel/types';
import { conjunctsOf, outcomeGiven, type Condition } from '../component/conditions.js';
import { projectOf } from '../project/project.js';
import { isSameValue } from '../syntax/sameness.js';
import { fileOf } from '../syntax/source-file.js';
import { isMember, keyOf } from '../syntax/tree.js';
import { constantOf, isKnownMissing, oracleFor, type Assumption } from '../values/constants.js';
import { mayBeMissing } from './presence.js';

/** Is this key `undefined` on `''`, `0` and `false`? `length` is not. */
export const isAbsentFromFalsy = (key: string | undefined): boolean =>
  key !== undefined && !(key in String.prototype) && !(key in Number.prototype);

/** `site?.city` and `site.city` are the same where both have a value. */
export function isSamePath(one: t.Node, other: t.Node): boolean {
  if (isSameValue(one, other)) return true;
  if (!isMember(one) || !isMember(other)) return false;
  const key = keyOf(one);
  return key !== undefined && key === keyOf(other) && isSamePath(one.object, other.object);
}

/** `width === undefined` tells what `width` is, and `!site` what `site?.city` is. */
function valuesGiven(conditions: readonly Condition[]): Assumption {
  const known = conditions.flatMap(conjunctsOf);
  return (node) => {
    for (const { test, outcome } of known) {
      const isThrough = node.type === 'OptionalMemberExpression' && node.optional;
      if (isThrough && outcome === false && isSameValue(test, node.object)) {
        if (isAbsentFromFalsy(keyOf(node))) return { value: undefined };
      }
      const isEqual =
        test.type === 'BinaryExpression' &&
        outcome !== undefined &&
        test.operator === (outcome ? '===' : '!==');
      if (isEqual && isSameValue(test.left, node)) return constantOf(test.right);
    }
    return undefined;
  };
}

export const truthGiven = (node: t.Node, conditions: readonly Condition[]): boolean | undefined =>
  outcomeGiven(conditions, node) ?? oracleFor(valuesGiven(conditions))(node);

/** Does `a || b`, `a && b` or `a ?? b` come to `b`? */
function goesOn(
  { left, operator }: t.LogicalExpression,
  conditions: readonly Condition[],
): boolean | undefined {
  const truth = truthGiven(left, conditions);
  if (operator !== '??') return truth === undefined ? undefined : truth === (operator === '&&');
  if (isKnownMissing(constantOf(left, valuesGiven(conditions)))) return true;
  const project = projectOf(fileOf(left));
  return truth || (project && !mayBeMissing(left, project, conditions)) ? false : undefined;
}

/** The part of a `?:`, `||`, `&&` or `??` that is its value; the node itself if that is open. */
export function partGiven(node: t.Node, conditions: readonly Condition[]): t.Node {
  if (node.type === 'ConditionalExpression') {
    const truth = truthGiven(node.test, conditions);
    if (truth !== undefined) return partGiven(truth ? node.consequent : node.alternate, conditions);
  }
  if (node.type !== 'LogicalExpression') return node;
  // `a ?? b ?? c` is `(a ?? b) ?? c`, where it is `b` that must be there.
  const left = partGiven(node.left, conditions) as t.Expression;
  const isRight = goesOn({ ...node, left }, conditions);
  if (isRight === undefined) return node;
  return isRight ? partGiven(node.right, conditions) : left;
}
