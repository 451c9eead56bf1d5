/**
 * Halves the size of a tree, so that more trees can be kept and the collector has less to copy.
 * Afterwards a node has no `loc`, and an `extra` only if it is in parentheses: ask its file for
 * positions and for the text as written.
 */
import type * as t from '@babel/types';

/** An array that was built by `push` has room for 16 more items; its copy has none. */
export const tight = <T>(items: T[]): T[] => (items.length > 0 ? items.slice() : items);

export function compact(node: t.Node): void {
  node.loc = null;
  if (node.extra && !node.extra.parenthesized) node.extra = undefined;
  switch (node.type) {
    case 'CallExpression':
      node.arguments = tight(node.arguments);
      break;
    case 'JSXElement':
      node.children = tight(node.children);
      break;
    case 'JSXOpeningElement':
      node.attributes = tight(node.attributes);
      break;
    case 'VariableDeclaration':
      node.declarations = tight(node.declarations);
      break;
    case 'BlockStatement':
      node.body = tight(node.body);
      break;
    case 'ArrowFunctionExpression':
      node.params = tight(node.params);
      break;
    case 'ObjectExpression':
      node.properties = tight(node.properties);
      break;
    case 'ArrayExpression':
      node.elements = tight(node.elements);
      break;
    case 'ImportDeclaration':
      node.specifiers = tight(node.specifiers);
      break;
    case 'TSTypeParameterInstantiation':
      node.params = tight(node.params);
      break;
  }
}
