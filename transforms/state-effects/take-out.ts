/** Removes an effect that no new declaration replaces. */
import type * as t from '@babel/types';
import type { Declined } from '../../analysis/declined.js';
import type { Project } from '../../analysis/project/project.js';
import type { Binding } from '../../analysis/syntax/bindings.js';
import { spanOf } from '../../analysis/syntax/tree.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { endsLine, indentOf, spanWithComments } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { replaceStatements } from '../../edits/statements.js';
import { isDeclined } from '../../engine/transform.js';
import { leftoversOf } from './leftovers.js';

interface Removal {
  patch: Patch;
  excerpts: Excerpts;
  /** What takes the place of the first statement. */
  code?: string;
}

/**
 * Removes statements, and what only they used. The comments that no excerpt
 * holds stay where the first one was. Returns the names that lose a use.
 */
export function takeOut(
  statements: readonly [t.Node, ...t.Node[]],
  { patch, excerpts, code = '' }: Removal,
  project: Project,
): Binding[] | Declined {
  const [at] = statements;
  const leftovers = leftoversOf(statements, excerpts, project, 'unname');
  if (isDeclined(leftovers)) return leftovers;
  const removed = [...statements, ...leftovers.statements];
  const text = excerpts.takeCommentsLeftIn(removed.map(spanWithComments), indentOf(at)) + code;
  // Where more code follows on the line, a last comment has to keep its line break.
  const kept = endsLine(excerpts.file.text, spanOf(spanWithComments(at)).end)
    ? text.trimEnd()
    : text;
  replaceStatements(patch, removed, kept ? { at, code: kept } : undefined);
  patch.splice(excerpts.file, ...leftovers.splices);
  return leftovers.losing;
}
