/** Negates and joins conditions, with no more parentheses than they need. */
import type * as t from '@babel/types';
import { fileOf } from '../analysis/syntax/source-file.js';
import { keyOf } from '../analysis/syntax/tree.js';
import { arrowCode, isTight, parenthesized } from './code.js';
import type { Style } from './style.js';

/** The operator that binds loosest in a piece of code; `tight` if it has none that matters. */
type Binds = 'tight' | 'operand' | '&&' | '||' | '??' | 'conditional' | 'sequence';

export interface Code {
  text: string;
  binds: Binds;
}

export function bindsOf(node: t.Node): Binds {
  if (node.type === 'LogicalExpression') return node.operator;
  if (node.type === 'SequenceExpression') return 'sequence';
  if (/^(Conditional|Assignment|ArrowFunction|Yield)Expression$/.test(node.type)) {
    return 'conditional';
  }
  return isTight(node) ? 'tight' : 'operand';
}

const FITS_INSIDE = {
  '!': ['tight'],
  as: ['tight'],
  '&&': ['tight', 'operand', '&&'],
  '||': ['tight', 'operand', '||'],
  '??': ['tight', 'operand', '??'],
  test: ['tight', 'operand', '&&', '||'],
  value: ['tight', 'operand', '&&', '||', '??', 'conditional'],
} satisfies Record<string, Binds[]>;

/** The code as it must be written in that position. */
export function inside(position: keyof typeof FITS_INSIDE, code: Code, style: Style): string {
  const fits: readonly Binds[] = FITS_INSIDE[position];
  return fits.includes(code.binds) ? code.text : parenthesized(style, code.text);
}

export function joined(
  operator: '&&' | '||' | '??',
  operands: readonly Code[],
  style: Style,
): Code {
  const [only, second] = operands;
  if (only && !second) return only;
  const text = operands.map((operand) => inside(operator, operand, style)).join(` ${operator} `);
  return { text, binds: operator };
}

const OPPOSITES: Record<string, string> = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' };

export const isNot = (node: t.Node): node is t.UnaryExpression =>
  node.type === 'UnaryExpression' && node.operator === '!';

/** `rows.length > 0`, whose opposite is `rows.length === 0`. */
const testsForItems = (node: t.Node): node is t.BinaryExpression & { operator: '>' } =>
  node.type === 'BinaryExpression' &&
  node.operator === '>' &&
  node.left.type === 'MemberExpression' &&
  keyOf(node.left) === 'length' &&
  node.right.type === 'NumericLiteral' &&
  node.right.value === 0;

/** Is it simpler to say the opposite of this than to put a `!` before it? */
function hasOpposite(node: t.Node): boolean {
  if (node.type === 'LogicalExpression') {
    return node.operator !== '??' && (hasOpposite(node.left) || hasOpposite(node.right));
  }
  return isNot(node) || (node.type === 'BinaryExpression' && node.operator in OPPOSITES);
}

/** The opposite of a test, for use as a test. `spell` gives the code of any part of it. */
export function negated(test: t.Node, spell: (node: t.Node) => Code, style: Style): Code {
  if (isNot(test)) return spell(test.argument);
  if (testsForItems(test) && fileOf(test).isTypeScript) {
    return { text: `${spell(test.left).text} === 0`, binds: 'operand' };
  }
  if (test.type === 'LogicalExpression' && hasOpposite(test)) {
    const sides = [test.left, test.right].map((side) => negated(side, spell, style));
    return joined(test.operator === '&&' ? '||' : '&&', sides, style);
  }
  if (test.type === 'BinaryExpression' && hasOpposite(test)) {
    const [left, right] = [test.left, test.right].map((side) => {
      const { text } = spell(side);
      return side.extra?.parenthesized ? parenthesized(style, text) : text;
    });
    return { text: `${left} ${OPPOSITES[test.operator]} ${right}`, binds: 'operand' };
  }
  return { text: `!${style.pad}${inside('!', spell(test), style)}`, binds: 'operand' };
}

/** `() => code`, with a conditional in parentheses so that `=>` is not misread as a comparison. */
export function thunkCode(code: Code, style: Style): string {
  const isSetOff = code.binds === 'conditional' && !code.text.includes('\n');
  return arrowCode(
    style,
    [],
    isSetOff ? parenthesized(style, code.text) : inside('value', code, style),
  );
}
