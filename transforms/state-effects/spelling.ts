/** Writes a formula the way a person would: `a || b`, not `a ? a : b`. */
import type * as t from '@babel/types';
import type { Project } from '../../analysis/project/project.js';
import { unwrap } from '../../analysis/syntax/tree.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { callCode } from '../../edits/code.js';
import { bindsOf, inside, isNot, joined, negated, type Code } from '../../edits/conditions.js';
import type { Excerpts } from '../../edits/excerpts.js';
import type { Splice } from '../../edits/splice.js';
import { styleOf } from '../../edits/style.js';
import { isSame, type Choice, type Formula, type Test } from './formula.js';
import { withoutTests } from './optional-chains.js';

export interface Layout {
  /** The indentation of the line on which the expression starts. */
  indent: string;
  /** Each `?` and `:` starts a line. */
  isBroken?: boolean;
  /** Changes to make in the code that is taken. */
  changes?: readonly Splice[];
}

export function booleanIn(formula: Formula): boolean | undefined {
  const value = 'value' in formula && formula.value ? unwrap(formula.value) : undefined;
  return value?.type === 'BooleanLiteral' ? value.value : undefined;
}

/** For a formula that is only ever `true` or `false`, the groups of tests of which one must hold. */
function waysToBeTrue(formula: Formula): Test[][] | undefined {
  if ('value' in formula) return booleanIn(formula) === false ? [] : undefined;
  const { tests, then, otherwise } = formula;
  if (booleanIn(then) === false && booleanIn(otherwise) === true) {
    return tests.map(({ node, isNegated }) => [{ node, isNegated: !isNegated }]);
  }
  const others = booleanIn(then) === true ? waysToBeTrue(otherwise) : undefined;
  return others && [tests, ...others];
}

function givesBoolean({ node, isNegated }: Test, project: Project): boolean {
  if (isNegated && isNot(node)) {
    return givesBoolean({ node: node.argument, isNegated: false }, project);
  }
  if (node.type === 'LogicalExpression') {
    return [node.left, node.right].every((side) =>
      givesBoolean({ node: side, isNegated }, project),
    );
  }
  const { possible, isComplete } = kindsOf(node, project);
  return isNegated || (isComplete && possible.size === 1 && possible.has('boolean'));
}

const isOnlyBoolean = (formula: Formula, project: Project): boolean =>
  'value' in formula
    ? !!formula.value && givesBoolean({ node: formula.value, isNegated: false }, project)
    : [formula.then, formula.otherwise].every((it) => isOnlyBoolean(it, project));

/** `a ? a : b` as `a` and `b`. */
function valueAndFallbackOf({ tests, then, otherwise }: Choice): Formula[] | undefined {
  const [only, second] = tests;
  if (!only || second || !('value' in otherwise)) return undefined;
  const { node, isNegated } = only;
  const [truthy, falsy] = isNot(node) === isNegated ? [then, otherwise] : [otherwise, then];
  return isSame({ value: isNot(node) ? node.argument : node }, truthy)
    ? [truthy, falsy]
    : undefined;
}

export function spellFormula(
  formula: Formula,
  { indent, isBroken = false, changes = [] }: Layout,
  excerpts: Excerpts,
  project: Project,
): Code {
  const style = styleOf(excerpts.file);
  const spell = (node: t.Node): Code => ({
    text: excerpts.take(node, indent, changes),
    binds: bindsOf(node),
  });
  if ('value' in formula) {
    return formula.value ? spell(formula.value) : { text: 'undefined', binds: 'tight' };
  }

  const allOf = (tests: readonly Test[]): Code =>
    joined(
      '&&',
      tests.map(({ node, isNegated }) => (isNegated ? negated(node, spell, style) : spell(node))),
      style,
    );
  const ways = waysToBeTrue(formula);
  if (ways) {
    const code = joined('||', ways.map(allOf), style);
    if (ways.flat().every((test) => givesBoolean(test, project))) return code;
    return { text: callCode(style, 'Boolean', inside('value', code, style)), binds: 'tight' };
  }
  const { tests, then, otherwise } = formula;
  const part = (it: Formula): Code => spellFormula(it, { indent, changes }, excerpts, project);
  if (
    tests.every((test) => givesBoolean(test, project)) &&
    isOnlyBoolean(then, project) &&
    isOnlyBoolean(otherwise, project)
  ) {
    const isTest = (it: Formula): boolean =>
      tests.length === 1 && !tests[0]?.isNegated && isSame({ value: tests[0]?.node }, it);
    const opposite = (): Code =>
      joined(
        '||',
        tests.map(({ node, isNegated }) => (isNegated ? spell(node) : negated(node, spell, style))),
        style,
      );
    if (booleanIn(then) === true) {
      return isTest(otherwise)
        ? allOf(tests)
        : joined('||', [allOf(tests), part(otherwise)], style);
    }
    if (booleanIn(otherwise) === false) {
      return isTest(then) ? allOf(tests) : joined('&&', [allOf(tests), part(then)], style);
    }
    if (booleanIn(then) === false) return joined('&&', [opposite(), part(otherwise)], style);
  }
  const short = withoutTests(formula, project);
  if (short) {
    const { value, marks, operator } = short;
    const text = excerpts.take(value, indent, [...changes, ...marks]);
    const code = { text, binds: bindsOf(value) };
    return operator ? joined(operator, [code, part(otherwise)], style) : code;
  }
  const operands = valueAndFallbackOf(formula)?.map(part);
  if (operands) return joined('||', operands, style);

  // `valid ? '' : message` reads better than `!valid ? message : ''`.
  const [{ node: first, isNegated }, second] = tests as [Test, Test?];
  if (!second && !isNegated && isNot(first) && 'value' in otherwise) {
    const flipped = {
      tests: [{ node: first.argument, isNegated }],
      then: otherwise,
      otherwise: then,
    };
    return spellFormula(flipped, { indent, isBroken, changes }, excerpts, project);
  }
  const layout = { indent: isBroken ? indent + style.indent : indent, isBroken, changes };
  const gap = isBroken ? `\n${layout.indent}` : ' ';
  const branch = (it: Formula, place: 'test' | 'value'): string =>
    inside(place, spellFormula(it, layout, excerpts, project), style);
  // A conditional between `?` and `:` is hard to read without parentheses.
  const yes = branch(formula.then, 'test');
  const no = branch(formula.otherwise, 'value');
  const test = inside('test', allOf(formula.tests), style);
  return { text: `${test}${gap}? ${yes}${gap}: ${no}`, binds: 'conditional' };
}
