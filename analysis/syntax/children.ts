/** The children of a node, in the order of Babel's own traversal. */
import type * as t from '@babel/types';
import babel from './babel.cjs';

type Visit = (child: t.Node, key: string) => void;

const { VISITOR_KEYS } = babel.types;

function visitAll(children: readonly (t.Node | null)[], key: string, visit: Visit): void {
  for (const child of children) if (child) visit(child, key);
}

function visitByKeys(node: t.Node, visit: Visit): void {
  const fields = node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>;
  for (const key of VISITOR_KEYS[node.type] ?? []) {
    const field = fields[key];
    if (Array.isArray(field)) visitAll(field, key, visit);
    else if (field) visit(field, key);
  }
}

/** The commonest types are spelled out, since a field is read far faster by its name than by a key. */
export function forEachChild(node: t.Node, visit: Visit): void {
  switch (node.type) {
    case 'Identifier':
      if (node.typeAnnotation || node.decorators) break;
      return;
    case 'JSXIdentifier':
    case 'StringLiteral':
    case 'JSXText':
      return;
    case 'MemberExpression':
      visit(node.object, 'object');
      return visit(node.property, 'property');
    case 'CallExpression':
      if (node.typeParameters || node.typeArguments) break;
      visit(node.callee, 'callee');
      return visitAll(node.arguments, 'arguments', visit);
    case 'ObjectProperty':
      if (node.decorators) break;
      visit(node.key, 'key');
      return visit(node.value, 'value');
    case 'JSXAttribute':
      visit(node.name, 'name');
      if (node.value) visit(node.value, 'value');
      return;
    case 'JSXExpressionContainer':
    case 'ExpressionStatement':
      return visit(node.expression, 'expression');
    case 'JSXElement':
      visit(node.openingElement, 'openingElement');
      visitAll(node.children, 'children', visit);
      if (node.closingElement) visit(node.closingElement, 'closingElement');
      return;
    case 'JSXOpeningElement':
      if (node.typeParameters || node.typeArguments) break;
      visit(node.name, 'name');
      return visitAll(node.attributes, 'attributes', visit);
  }
  visitByKeys(node, visit);
}
