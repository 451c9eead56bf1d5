/** Removes an effect that no new declaration replaces. */
import type * as t from '@babel/types';
import type { Project } from '../../analysis/project/project.js';
import type { Binding } from '../../analysis/syntax/bindings.js';
import { spanOf } from '../../analysis/syntax/tree.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { endsLine, indentOf, spanWithComments } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { replaceStatements } from '../../edits/statements.js';
import { isDeclined } from '../../engine/transform.js';
import { leftoversOf, type Leftovers } from './leftovers.js';

interface Removal {
  patch: Patch;
  excerpts: Excerpts;
  /** What takes the place of the first statement. */
  code?: string;
  /** Clean up what can be, even if some name has to be left unused. */
  goesAhead?: boolean;
}

const NO_LEFTOVERS: Leftovers = { statements: [], splices: [], losing: [] };

/**
 * Removes statements, and what only they used if that can go too. The comments that no excerpt
 * holds stay where the first one was. Returns the names that lose a use.
 */
export function takeOut(
  statements: readonly [t.Node, ...t.Node[]],
  { patch, excerpts, code = '', goesAhead = false }: Removal,
  project: Project,
): Binding[] {
  const [at] = statements;
  const found = leftoversOf(statements, excerpts, project, { goesAhead });
  const leftovers = isDeclined(found) ? NO_LEFTOVERS : found;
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
