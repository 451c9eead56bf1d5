/** The body of a function or a branch, with or without braces. */
import type * as t from '@babel/types';

export const statementsOf = (body: t.Node): t.Node[] =>
  body.type === 'BlockStatement' ? body.body : [body];

/** The expression that is all there is to it; or else its one statement, if it has just one. */
export function soleExpressionOf(body: t.Node): t.Node | undefined {
  const [only, second] = statementsOf(body);
  if (second) return undefined;
  if (only?.type === 'ExpressionStatement') return only.expression;
  return only?.type === 'ReturnStatement' ? (only.argument ?? undefined) : only;
}
