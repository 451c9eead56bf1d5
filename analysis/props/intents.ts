/** What a call of a setter means. */
import type * as t from '@babel/types';
import { bindingOf, isModuleLevel } from '../syntax/bindings.js';
import { soleExpressionOf } from '../syntax/bodies.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  isFunction,
  isMember,
  returnedValuesOf,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';

/** A change that is computed from the state as it was. */
type Step = 'toggle' | 'increment' | 'decrement';

const LITERALS = ['true', 'false', '0', "''", '[]', '{}', 'null', 'undefined'] as const;

/** A word in quotes or a member of an enum, as it is written: `='review'`, `=Mode.Editing`. */
type Constant = `=${string}`;

export const isConstantIntent = (intent: Intent): intent is Constant => intent.startsWith('=');

/**
 * A change that the owner of the state can make with no word from the child but "now". A plain step
 * is an updater, `(n) => n + 1`. `count + 1` differs from that if it runs twice before a render.
 */
export type Intent = Step | `${Step}-value` | (typeof LITERALS)[number] | Constant;

/** An intent, however it is written. */
export type Meaning = Exclude<Intent, `${Step}-value`>;

export const meaningOf = (intent: Intent): Meaning =>
  intent.replace(/(?<=^\w+)-value$/, '') as Meaning;

export const usesValue = (intent: Intent | undefined): boolean => /^\w+-value$/.test(intent ?? '');

/** `!operand`, `operand + 1` or `operand - 1`. */
function stepOf(node: t.Node | undefined): { step: Step; operand: t.Node } | undefined {
  if (node?.type === 'UnaryExpression' && node.operator === '!') {
    return { step: 'toggle', operand: node.argument };
  }
  if (node?.type !== 'BinaryExpression' || !/^[+-]$/.test(node.operator)) return undefined;
  if (node.right.type !== 'NumericLiteral' || node.right.value !== 1) return undefined;
  return { step: node.operator === '+' ? 'increment' : 'decrement', operand: node.left };
}

/** The `count` in `setCount(count + 1)`. */
export const operandOf = (call: Call): t.Node | undefined => stepOf(call.arguments[0])?.operand;

function intentOfUpdater(updater: FunctionNode): Intent | undefined {
  const previous = updater.params.length === 1 ? bindingOf(updater.params[0]) : undefined;
  const isReturned = returnedValuesOf(updater).length > 0;
  if (!previous || !isReturned || updater.async || updater.generator) return undefined;
  const { step, operand } = stepOf(soleExpressionOf(updater.body)) ?? {};
  // Without a cast, which the handler would lose.
  return operand?.type === 'Identifier' && bindingOf(operand) === previous ? step : undefined;
}

export function intentOf(call: Call): Intent | undefined {
  const [argument, extra] = call.arguments;
  if (!argument || extra || fileOf(call).commentsIn(call).length > 0) return undefined;
  if (isFunction(argument)) return intentOfUpdater(argument);
  const { step } = stepOf(argument) ?? {};
  if (step) return `${step}-value`;
  const code = textOf(argument)
    .replace(/^([[{])\s+/, '$1')
    .replaceAll('"', "'");
  const holder = isMember(argument) ? bindingOf(argument.object) : undefined;
  const isNamed = holder && isModuleLevel(holder) && /^[A-Z]\w*\.[A-Z]\w*$/.test(code);
  if (isNamed || /^'[A-Za-z][\w-]*'$/.test(code)) return `=${code}`;
  return bindingOf(argument) ? undefined : LITERALS.find((it) => it === code);
}
