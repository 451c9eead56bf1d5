/** Takes the moving code out of its effect, or the whole effect out of its component. */
import type * as t from '@babel/types';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { parentOf, spanOf } from '../../analysis/syntax/tree.js';
import { parenthesized } from '../../edits/code.js';
import { bindsOf, negated, type Code } from '../../edits/conditions.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { indentOf, spanWithComments } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { replaceStatements } from '../../edits/statements.js';
import { withoutEffectLabels } from '../../edits/stray-comments.js';
import { styleOf } from '../../edits/style.js';

export const departingStatementsOf = ({ leaving, statement }: StateEffect): t.Node[] =>
  leaving ?? [statement];

const isBranch = (node: t.Node): boolean => parentOf(node)?.type === 'IfStatement';

/** Removes one branch of an `if`, whose other branch stays. */
function removeBranch(branch: t.Node, patch: Patch, { file }: Excerpts): void {
  const choice = parentOf(branch) as t.IfStatement;
  const { test, consequent, alternate } = choice;
  if (branch === alternate) {
    return patch.splice(file, { start: spanOf(consequent).end, end: spanOf(branch).end, text: '' });
  }
  const style = styleOf(file);
  const spell = (node: t.Node): Code => ({ text: textOf(node), binds: bindsOf(node) });
  const text = `if ${parenthesized(style, negated(test, spell, style).text)} `;
  patch.splice(file, { start: spanOf(choice).start, end: spanOf(alternate as t.Node).start, text });
}

/** Removes statements, and puts `code` at `at` with the comments that would else be lost. */
export function moveCode(
  removed: readonly t.Node[],
  { at, code }: { at: t.Node; code: string },
  patch: Patch,
  excerpts: Excerpts,
): void {
  const comments = excerpts.takeCommentsLeftIn(removed.map(spanWithComments), indentOf(at));
  const text = (withoutEffectLabels(comments) + code).trimEnd();
  for (const branch of removed.filter(isBranch)) removeBranch(branch, patch, excerpts);
  replaceStatements(
    patch,
    removed.filter((it) => !isBranch(it)),
    text ? { at, code: text } : undefined,
  );
}
