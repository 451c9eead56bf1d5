/** What a function declaration can do and a `const` cannot. Each answer is a reason to decline. */
import type * as t from '@babel/types';
import { basename } from 'node:path';
import { earlyImporterOf } from '../project/early-importers.js';
import { namesExporting } from '../project/exports.js';
import type { Project } from '../project/project.js';
import { isComponentName } from '../react/components.js';
import { statementOf } from '../react/function-components.js';
import { hoistingOf } from '../react/hoisting.js';
import { bindingOf, type Binding } from '../syntax/bindings.js';
import { fileOf } from '../syntax/source-file.js';
import { isStatementList } from '../syntax/statements.js';
import { parentOf, spanOf } from '../syntax/tree.js';

function hasOverloads(fn: t.FunctionDeclaration, siblings: readonly t.Node[]): boolean {
  const isSignature = (node: t.Node | null | undefined): boolean => {
    if (node && 'declaration' in node) return isSignature(node.declaration);
    const isBodiless = node?.type === 'TSDeclareFunction' || node?.type === 'DeclareFunction';
    return isBodiless && node.id?.name === fn.id?.name;
  };
  const above = siblings[siblings.indexOf(statementOf(fn)) - 1];
  const comments = fileOf(fn).commentsIn({ start: above?.end ?? 0, end: spanOf(fn).start });
  return isSignature(above) || comments.some(({ value }) => value.includes('@overload'));
}

/** `export default Name` is a statement, which runs no sooner than a `const` would. */
function hoistedExportsOf({ id, references }: Binding): string[] {
  const specifiers = references.filter((it) => parentOf(it)?.type === 'ExportSpecifier');
  return [id, ...specifiers].flatMap((node) => namesExporting(node, fileOf(id)));
}

function obstacleInLoadOrder(
  fn: t.FunctionDeclaration,
  subject: string,
  project: Project,
): string | undefined {
  const file = fileOf(fn);
  const binding = bindingOf(fn.id);
  const hoisting = binding && hoistingOf(binding);
  if (hoisting?.earlyUse) {
    const { line } = file.positionAt(spanOf(hoisting.earlyUse).start);
    const isMock = spanOf(hoisting.earlyUse).start > spanOf(fn).start;
    const advice = isMock ? 'into that mock, which runs first' : 'above that line first';
    return `Line ${line} may need ${subject} before a \`const\` here would exist. Move ${subject} ${advice}.`;
  }
  // Another module can also reach the component through an exported helper that is hoisted.
  const helpers = hoisting?.hoistedCallers.filter((it) => !isComponentName(it.name)) ?? [];
  for (const name of binding ? [binding, ...helpers].flatMap(hoistedExportsOf) : ['default']) {
    const importer = earlyImporterOf(file, name, project);
    if (importer) {
      return `${basename(importer)} is in an import cycle with this file, and may need ${subject} before a \`const\` would exist. Break the cycle first.`;
    }
  }
  return undefined;
}

/** Why this declaration cannot become a `const` in the same place. */
export function obstacleToConst(
  fn: t.FunctionDeclaration,
  subject: string,
  project: Project,
): string | undefined {
  const statement = statementOf(fn);
  const block = parentOf(statement);
  const binding = bindingOf(fn.id);
  // Outside strict mode, a function in a block can be used after the block.
  const leaks = binding?.scope.parent && fileOf(fn).globals.has(binding.name);
  if (!isStatementList(block) || leaks) {
    return `${subject} is visible beyond the place where it is declared, and a \`const\` would not be. Move it out of that branch first.`;
  }
  const siblings: readonly t.Node[] = block.body;
  if (hasOverloads(fn, siblings)) {
    return `${subject} has overload signatures, which need \`function\`. Merge them into one props type first.`;
  }
  if (binding?.redeclarations.length) {
    return `${subject} shares its name with another declaration, which a \`const\` cannot. Rename that one, or assign its members to ${subject}.`;
  }
  if (binding?.writes.length) {
    return `${subject} is assigned again, which a \`const\` cannot be. Give the new value its own name first.`;
  }
  const isExit = (node: t.Node): boolean => /^(Return|Throw)Statement$/.test(node.type);
  if (
    block.type === 'BlockStatement' &&
    siblings.slice(0, siblings.indexOf(statement)).some(isExit)
  ) {
    return `${subject} is declared after a \`return\`, where a \`const\` is never reached. Move it up, or out of the function.`;
  }
  return obstacleInLoadOrder(fn, subject, project);
}
