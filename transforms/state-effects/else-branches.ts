/** Once setter calls have become returns, an `else` after them is needless, and linters forbid it. */
import type * as t from '@babel/types';
import { scopeAt } from '../../analysis/syntax/bindings.js';
import { alwaysExits } from '../../analysis/syntax/statements.js';
import {
  bySourceOrder,
  contains,
  findInside,
  findOwn,
  isName,
  parentOf,
  spanOf,
} from '../../analysis/syntax/tree.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { endsLine, lineStartAt, nextLineStartAt, startsLine } from '../../edits/layout.js';
import { isNameTaken } from '../../edits/names.js';
import { replacing, type Splice } from '../../edits/splice.js';

export type IfElse = t.IfStatement & { alternate: t.Statement };

const isIfElse = (node: t.Node): node is IfElse => node.type === 'IfStatement' && !!node.alternate;

/** Its statements have their own lines, and no name of theirs would clash outside the braces. */
function canLoseBraces(block: t.Node, body: t.Node, text: string): boolean {
  const { start, end } = spanOf(block);
  const isUsedOutside = (name: string): boolean =>
    isNameTaken(name, body) ||
    !!findInside(body, (it) => isName(it) && it.name === name && !contains(block, it));
  const scope = scopeAt(block);
  const names = scope.node === block ? [...scope.bindings.keys()] : [];
  return endsLine(text, start + 1) && startsLine(text, end - 1) && !names.some(isUsedOutside);
}

/** The `if`s whose first branch returns, so that the other can follow them. The last comes first. */
export function needlessElsesIn(
  body: t.Node,
  isExit: (statement: t.Node) => boolean,
  text: string,
): IfElse[] {
  const isNeedless = (node: t.Node | undefined): boolean => {
    if (!node || !isIfElse(node) || !alwaysExits(node.consequent, isExit)) return false;
    const { consequent, alternate } = node;
    const parent = parentOf(node);
    const isInChain = !!parent && isIfElse(parent) && parent.alternate === node;
    return (
      (isInChain ? isNeedless(parent) : parent?.type === 'BlockStatement') &&
      text.slice(spanOf(consequent).end, spanOf(alternate).start).trim() === 'else' &&
      (alternate.type === 'BlockStatement'
        ? canLoseBraces(alternate, body, text)
        : alternate.type === 'IfStatement' || isExit(alternate))
    );
  };
  return findOwn(body, isNeedless).filter(isIfElse).sort(bySourceOrder).reverse();
}

/** The splices, and one more that puts the second branch below the `if`, at `indent`. */
export function withoutElse(
  { consequent, alternate }: IfElse,
  splices: readonly Splice[],
  indent: string,
  excerpts: Excerpts,
): Splice[] {
  const { text } = excerpts.file;
  const from = spanOf(consequent).end;
  const { start, end } = spanOf(alternate);
  if (alternate.type !== 'BlockStatement') {
    return [...splices, replacing({ start: from, end: start }, `\n${indent}`)];
  }
  const first = nextLineStartAt(text, start);
  const blanks = /^\s*\n/.exec(text.slice(first, end))?.[0] ?? '';
  const lines = { start: first + blanks.length, end: lineStartAt(text, end - 1) };
  const code = excerpts.take(alternate, indent, splices, lines).trim();
  return [
    ...splices.filter((it) => !contains(alternate, it)),
    replacing({ start: from, end }, code && `\n${indent}${code}`),
  ];
}
