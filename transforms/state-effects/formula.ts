/** What a state holds after an effect, in the shape of one expression. */
import type * as t from '@babel/types';
import type { Condition } from '../../analysis/component/conditions.js';
import { partGiven } from '../../analysis/state-effects/given.js';
import { partsOfResult, type Result } from '../../analysis/state-effects/results.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';

export interface Test {
  node: t.Node;
  isNegated: boolean;
}

/** The tests must all hold. */
export interface Choice {
  tests: Test[];
  then: Formula;
  otherwise: Formula;
}

/** A value is a node, or `undefined`. */
export type Formula = { value: t.Node | undefined } | Choice;

/** Past this many tests, statements read better than a chain of `?:`. */
const MOST_TESTS = 4;

export function isSame(a: Formula, b: Formula): boolean {
  if (!('value' in a) || !('value' in b)) return false;
  return a.value && b.value ? isSameCode(a.value, b.value) : a.value === b.value;
}

function choice(test: Test, then: Formula, otherwise: Formula): Formula {
  if (isSame(then, otherwise)) return then;
  if ('tests' in then && isSame(then.otherwise, otherwise)) {
    return { ...then, tests: [test, ...then.tests] };
  }
  return { tests: [test], then, otherwise };
}

export const conditionOf = ({ node, isNegated }: Test): Condition => ({
  test: node,
  outcome: !isNegated,
});

/** Where `site` is missing, the initial value `site?.city ?? ''` is just `''`. */
function narrowed(formula: Formula, kept: t.Node, conditions: readonly Condition[]): Formula {
  if ('value' in formula) {
    return formula.value === kept ? { value: partGiven(kept, conditions) } : formula;
  }
  const held = formula.tests.map(conditionOf);
  const failed = held.length > 1 ? [] : held.map((it) => ({ ...it, outcome: !it.outcome }));
  const then = narrowed(formula.then, kept, [...conditions, ...held]);
  const otherwise = narrowed(formula.otherwise, kept, [...conditions, ...failed]);
  return isSame(then, otherwise) ? then : { ...formula, then, otherwise };
}

/**
 * `kept` is the value on a path that sets nothing; `inline` may swap a local for its value.
 * `undefined` if no readable expression says it.
 */
export function formulaOf(
  result: Result,
  kept: t.Node | undefined,
  inline: (node: t.Node) => t.Node,
): Formula | undefined {
  const parts = partsOfResult(result);
  if (parts.some(({ kind }) => kind === 'either')) return undefined;
  if (parts.filter(({ kind }) => kind === 'if').length > MOST_TESTS) return undefined;

  const build = (part: Result): Formula => {
    if (part.kind !== 'if') {
      return { value: part.kind === 'write' ? part.value && inline(part.value) : kept };
    }
    const node = inline(part.test);
    const then = build(part.then);
    const otherwise = build(part.otherwise);
    const isNegated =
      part.then.kind === 'kept' ||
      ('tests' in then && 'value' in otherwise && !isSame(then.otherwise, otherwise));
    return isNegated
      ? choice({ node, isNegated }, otherwise, then)
      : choice({ node, isNegated }, then, otherwise);
  };
  const formula = build(result);
  if (!isChain(formula)) return undefined;
  return kept ? narrowed(formula, kept, []) : formula;
}

const isChain = (formula: Formula): boolean =>
  'value' in formula || ('value' in formula.then && isChain(formula.otherwise));

export function nodesOf(formula: Formula): t.Node[] {
  if ('value' in formula) return formula.value ? [formula.value] : [];
  const tests = formula.tests.map(({ node }) => node);
  return [...tests, ...nodesOf(formula.then), ...nodesOf(formula.otherwise)];
}

/** The values that a formula may come to, without its tests. */
export const valuesOf = (formula: Formula): t.Node[] =>
  'value' in formula ? nodesOf(formula) : [formula.then, formula.otherwise].flatMap(valuesOf);
