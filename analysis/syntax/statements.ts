/** Statements: their neighbours, and where control goes after them. */
import type * as t from '@babel/types';
import { closest, findOwn, parentOf } from './tree.js';

export const isStatementList = (
  node: t.Node | undefined,
): node is t.Program | t.BlockStatement | t.TSModuleBlock =>
  /^(Program|BlockStatement|TSModuleBlock)$/.test(node?.type ?? '');

export const enclosingStatementOf = (node: t.Node): t.Node =>
  closest(node, (it) => isStatementList(parentOf(it))) as t.Node;

/** The statements of the block or `case` that holds this one, itself included. */
export function siblingsOf(statement: t.Node): t.Node[] {
  const parent = parentOf(statement);
  if (parent?.type === 'SwitchCase') return parent.consequent;
  return parent?.type === 'BlockStatement' ? parent.body : [statement];
}

/** The statements of a case, with the braces and the closing `break` taken off. */
export function bodyOfCase({ consequent }: t.SwitchCase): { body: t.Statement[]; end?: t.Node } {
  const [only] = consequent;
  const body = consequent.length === 1 && only?.type === 'BlockStatement' ? only.body : consequent;
  const last = body.at(-1);
  return last?.type === 'BreakStatement' && !last.label
    ? { body: body.slice(0, -1), end: last }
    : { body, end: last?.type === 'ReturnStatement' ? last : undefined };
}

const isBreak = (node: t.Node): boolean => node.type === 'BreakStatement';
const isReturn = (node: t.Node): boolean => node.type === 'ReturnStatement';

/** Does every path through the statement end in a `return` (or another `isExit`), or a `throw`? */
export function alwaysExits(
  node: t.Node | null | undefined,
  isExit: (statement: t.Node) => boolean = isReturn,
): boolean {
  const inner = (part: t.Node | null | undefined): boolean => alwaysExits(part, isExit);
  if (!node) return false;
  switch (node.type) {
    case 'BlockStatement':
      return node.body.some(inner);
    case 'IfStatement':
      return inner(node.consequent) && inner(node.alternate);
    case 'TryStatement':
      return inner(node.block) && (!node.handler || inner(node.handler.body));
    case 'SwitchStatement': {
      const cases = node.cases.filter((it) => it.consequent.length > 0 || it === node.cases.at(-1));
      const mayBreak = (it: t.Node): boolean => findOwn(it, isBreak).length > 0;
      const exits = (body: t.Node[]): boolean => body.some(inner) && !body.some(mayBreak);
      return node.cases.some((it) => !it.test) && cases.every((it) => exits(bodyOfCase(it).body));
    }
    default:
      return node.type === 'ThrowStatement' || isExit(node);
  }
}

/** The `a = 1` of `const a = 1`, if the statement declares nothing else. */
export function soleDeclaratorOf(statement: t.Node): t.VariableDeclarator | undefined {
  const [only, second] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  return second ? undefined : only;
}
