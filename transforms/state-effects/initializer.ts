/** Gives a state a new initial value, without changing its type. */
import type * as t from '@babel/types';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import { functionOf, isConversion, type State } from '../../analysis/react/hooks.js';
import { inlining, isStraightforward } from '../../analysis/state-effects/locals.js';
import { mountResultOf } from '../../analysis/state-effects/mount.js';
import { isLatch } from '../../analysis/state-effects/results.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import { findInside, isCall, isFunction, unwrap } from '../../analysis/syntax/tree.js';
import { callCode } from '../../edits/code.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import { styleOf } from '../../edits/style.js';
import { formulaOf, type Formula } from './formula.js';
import { shapeOfState, spellType, typeArgumentOf, typeOfState } from './state-type.js';

/** Work that belongs in an initializer function, so that only the first render does it. */
export const isCostly = (root: t.Node): boolean =>
  !!findInside(
    root,
    (node) => node.type === 'NewExpression' || (isCall(node) && !isConversion(node)),
  );

/** Can the initial value be written as an expression, on a path where the effect sets nothing? */
export function hasSpellableInitial(state: State): boolean {
  const initial = initialValueOf(state);
  return !initial || (!isFunction(unwrap(initial)) && !functionOf(initial));
}

/** Would TypeScript infer the same type? With no type written, only if the old value stays. */
export function keepsType(state: State, keepsOldValue: boolean): boolean {
  if (!fileOf(state.call).isTypeScript || typeOfState(state)) return true;
  const initial = initialValueOf(state);
  const isVague = !initial || /^(NullLiteral|ArrayExpression|ObjectExpression)$/.test(initial.type);
  return keepsOldValue && !isVague;
}

/** `useState(false)` is a boolean, but `useState(isNew && false)` can only ever be `false`. */
const mayNarrowBoolean = (code: string): boolean =>
  /\b(true|false)\b|&&|\|\|/.test(code) && !/^(true|false)$/.test(code);

const LITERAL = String.raw`('[^']*'|"[^"]*"|\x60[^\x60]*\x60|-?[\d.]+)`;
/** A literal, or a choice between two, which TypeScript widens to its primitive. */
const WIDENS = new RegExp(`^([^?]+ \\? ${LITERAL} : )?${LITERAL}$`);

/** `useState<Type>(code)`, where `code` starts on the call's own line unless `isBroken`. */
export function callWithInitial(
  state: State,
  code: string,
  excerpts: Excerpts,
  { isBroken = false } = {},
): string {
  const style = styleOf(excerpts.file);
  const indent = indentOf(state.call);
  const type = typeOfState(state);
  // A literal gives the type that the old one did. Anything else may be narrower, or `any`.
  const isImplied =
    (type?.source === 'boolean' && !mayNarrowBoolean(code)) ||
    (typeof type?.source === 'string' && WIDENS.test(code));
  const written = type ? !isImplied && spellType(type, excerpts) : shapeOfState(state);
  const callee = excerpts.take(state.call.callee, indent) + (written ? `<${written}>` : '');
  return isBroken
    ? `${callee}(\n${indent}${style.indent}${code}${style.trailingComma}\n${indent})`
    : callCode(style, callee, code);
}

/** What the effect's first run leaves in a state, as one expression. It may use the effect's locals. */
export function mountFormulaOf(own: StateEffect, state: State): Formula | undefined {
  const result = mountResultOf(own, state);
  if (!isStraightforward(own) || (isLatch(result) && !hasSpellableInitial(state))) return undefined;
  const inline = inlining(own, { keepsTypes: !typeArgumentOf(state) });
  return formulaOf(result, initialValueOf(state), inline);
}
