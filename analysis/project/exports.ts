/** What a module exports, in ES or CommonJS syntax. */
import type * as t from '@babel/types';
import { addTo } from '../collections.js';
import { memoize } from '../memoize.js';
import babel from '../syntax/babel.cjs';
import { isGlobal, type Binding, type Imported } from '../syntax/bindings.js';
import { ParseError } from '../syntax/parse.js';
import { fileOf, type SourceFile } from '../syntax/source-file.js';
import { isMember, keyOf, unwrap } from '../syntax/tree.js';
import { isScriptPath } from './module-paths.js';
import type { Project } from './project.js';

interface Exports {
  /**
   * The identifier or expression under each name, `*` being all of `module.exports`. A name has
   * several when a type shares it with a value, or when it is assigned twice.
   */
  own: Map<string, t.Node[]>;
  /** `export { a as b } from` and `export * as b from`, by the exported name. */
  forwarded: Map<string, Imported>;
  /** The sources of `export * from`. */
  stars: string[];
}

/** A script of the project, if it can be read and parsed. */
export function parsedFile(path: string, project: Project): SourceFile | undefined {
  const file = isScriptPath(path) ? project.file(path) : undefined;
  return file && parses(file) ? file : undefined;
}

const parses = memoize((file: SourceFile): boolean => {
  try {
    return !!file.program;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
});

const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

function declaredIn(node: t.Node | null | undefined): t.Identifier[] {
  if (node?.type === 'VariableDeclaration') {
    return Object.values(babel.types.getBindingIdentifiers(node));
  }
  return node && 'id' in node && node.id?.type === 'Identifier' ? [node.id] : [];
}

function addNamed(statement: t.ExportNamedDeclaration, { own, forwarded }: Exports): void {
  for (const id of declaredIn(statement.declaration)) addTo(own, id.name, id);
  const source = statement.source?.value;
  for (const specifier of statement.specifiers) {
    const exported = nameOf(specifier.exported);
    if (specifier.type === 'ExportSpecifier') {
      if (source === undefined) addTo(own, exported, specifier.local);
      else forwarded.set(exported, { source, name: nameOf(specifier.local) });
    } else if (source !== undefined) {
      const name = specifier.type === 'ExportDefaultSpecifier' ? 'default' : '*';
      forwarded.set(exported, { source, name });
    }
  }
}

const isModuleExports = (node: t.Node): boolean =>
  isMember(node) && isGlobal(node.object, 'module') && keyOf(node) === 'exports';

function addAssigned({ left, right }: t.AssignmentExpression, { own }: Exports): void {
  const value = unwrap(right);
  if (isModuleExports(left) && value.type === 'ObjectExpression') {
    for (const property of value.properties) {
      const key = property.type === 'SpreadElement' ? undefined : keyOf(property);
      if (key) {
        addTo(own, key, property.type === 'ObjectProperty' ? unwrap(property.value) : property);
      }
    }
  } else if (isModuleExports(left)) addTo(own, '*', value);
  else if (isMember(left) && (isGlobal(left.object, 'exports') || isModuleExports(left.object))) {
    const key = keyOf(left);
    if (key) addTo(own, key, value);
  }
}

export const exportsOf = memoize((file: SourceFile): Exports => {
  const exports: Exports = { own: new Map(), forwarded: new Map(), stars: [] };
  for (const statement of file.program.body) {
    if (statement.type === 'ExportNamedDeclaration') addNamed(statement, exports);
    else if (statement.type === 'ExportAllDeclaration') exports.stars.push(statement.source.value);
    else if (statement.type === 'ExportDefaultDeclaration') {
      const value = unwrap(statement.declaration);
      const [id] = value.type.endsWith('Expression') ? [] : declaredIn(value);
      addTo(exports.own, 'default', id ?? value);
    } else if (statement.type === 'TSExportAssignment') {
      addTo(exports.own, '*', unwrap(statement.expression));
    } else if (statement.type === 'ExpressionStatement') {
      const { expression } = statement;
      if (expression.type === 'AssignmentExpression') addAssigned(expression, exports);
    }
  }
  return exports;
});

/** The names under which a file exports this very identifier or expression. */
export function namesExporting(node: t.Node, file: SourceFile): string[] {
  return namesByNode(file).get(node) ?? [];
}

export const exportNamesOf = ({ id, references }: Binding): string[] =>
  [id, ...references].flatMap((node) => namesExporting(node, fileOf(id)));

const namesByNode = memoize((file: SourceFile): Map<t.Node, string[]> => {
  const names = new Map<t.Node, string[]>();
  for (const [name, nodes] of exportsOf(file).own) {
    for (const node of nodes) addTo(names, node, name);
  }
  return names;
});

/** Does its own declaration export it? */
export const isExported = ({ id }: Binding): boolean => namesExporting(id, fileOf(id)).length > 0;
