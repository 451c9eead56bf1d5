/** `function Name() {}` becomes `const Name = () => {}`. */
import type * as t from '@babel/types';
import { statementOf } from '../../analysis/react/function-components.js';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import { isMember, parentOf, spanOf } from '../../analysis/syntax/tree.js';
import { commentsAbove, spanToDelete } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { replacing } from '../../edits/splice.js';
import { styleOf } from '../../edits/style.js';
import { arrowSplices, terminatorAfter } from './arrow.js';

/** The left side of a statement `Name.key = …`. */
function staticAssignedBy(statement: t.Node | undefined): t.MemberExpression | undefined {
  const expression = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  const target = expression?.type === 'AssignmentExpression' ? expression.left : undefined;
  return isMember(target) ? (target as t.MemberExpression) : undefined;
}

/** People write `export default Name` below the `Name.propTypes = …` that follow a component. */
function lastStatementAbout(statement: t.Node, id: t.Identifier): t.Node {
  const siblings: readonly t.Node[] = fileOf(id).program.body;
  const belongs = (next: t.Node | undefined): boolean =>
    next?.type === 'EmptyStatement' || bindingOf(staticAssignedBy(next)?.object) === bindingOf(id);
  let index = siblings.indexOf(statement);
  while (belongs(siblings[index + 1])) index++;
  return siblings[index] ?? statement;
}

function addDefaultExport(patch: Patch, statement: t.Node, id: t.Identifier): void {
  const file = fileOf(statement);
  // A linter's permission for the default export goes where that goes.
  const permission = commentsAbove(statement).find((comment) =>
    /^\s*(es|ox)lint-disable-next-line [\w/-]*default-export\b(?!,)/.test(comment.value),
  );
  if (permission) {
    patch.splice(
      file,
      replacing(spanToDelete(file, spanOf(permission), { tidiesBlankLines: false }), ''),
    );
  }
  const above = permission ? `${file.slice(permission)}\n` : '';
  const code = `${above}export default ${id.name}${styleOf(file).semi}`;
  patch.insertAfter(lastStatementAbout(statement, id), code, { blankLine: true });
}

export function rewriteDeclaration(patch: Patch, fn: t.FunctionDeclaration): void {
  const file = fileOf(fn);
  const { id } = fn;
  const isNamedDefault = id && parentOf(fn)?.type === 'ExportDefaultDeclaration';
  const prefix = id ? `const ${id.name} = ` : '';
  patch.splice(file, ...arrowSplices(fn, prefix, isNamedDefault ? statementOf(fn) : fn));
  // Replacing the brace keeps the semicolon ahead of anything that is inserted after it.
  const { end } = spanOf(fn);
  const terminator = terminatorAfter(fn);
  if (terminator) patch.splice(file, { start: end - 1, end, text: `}${terminator}` });
  if (isNamedDefault) addDefaultExport(patch, statementOf(fn), id);
}
