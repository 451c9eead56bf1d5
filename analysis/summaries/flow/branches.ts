/** A value that is tested decides what the branches render, return and change. */
import type * as t from '@babel/types';
import { isResultUnused } from '../../component/callbacks.js';
import { phaseAt, walkRender } from '../../component/phases.js';
import { functionOf } from '../../react/hooks.js';
import { siblingsOf } from '../../syntax/statements.js';
import {
  enclosingFunction,
  findInside,
  findOwn,
  isCall,
  isFunction,
  isMember,
  parentOf,
} from '../../syntax/tree.js';
import type { Flow } from '../flow.js';
import { isGivenContent, markupNamedBy } from '../given-content.js';
import { placeOf } from '../places.js';
import { mixedBy, whole, type Taint } from '../taint.js';
import { followCommand } from './calls.js';
import { followElementRef } from './refs.js';

/** Code that runs when the test has this outcome; `undefined` if it is not a plain yes or no. */
type Branch = [code: t.Node | null | undefined, outcome: boolean | undefined];

const leaves = (node: t.Node | null | undefined): boolean =>
  !!node &&
  findOwn(node, (it) => /^(Return|Throw|Break|Continue)Statement$/.test(it.type)).length > 0;

/** All that an early exit in `statement` skips, up to the end of its function. */
function codeAfter(statement: t.Node): t.Node[] {
  const parent = parentOf(statement);
  if (!parent || isFunction(parent)) return [];
  const siblings = siblingsOf(statement);
  return [...siblings.slice(siblings.indexOf(statement) + 1), ...codeAfter(parent)];
}

function branchesOf(node: t.Node): Branch[] {
  const after = (outcome: boolean | undefined): Branch[] =>
    leaves(node) ? codeAfter(node).map((it) => [it, outcome]) : [];
  switch (node.type) {
    case 'LogicalExpression':
      return [[node.right, node.operator === '&&']];
    case 'ConditionalExpression':
    case 'IfStatement': {
      const isPlain = leaves(node.consequent) !== leaves(node.alternate);
      const rest = after(isPlain ? leaves(node.alternate) : undefined);
      return [[node.consequent, true], [node.alternate, false], ...rest];
    }
    case 'TryStatement':
      return [[node.block, undefined], [node.handler, undefined], ...after(undefined)];
    case 'SwitchCase':
      return branchesOf(parentOf(node) as t.Node);
    case 'SwitchStatement':
      return [...node.cases.map((it): Branch => [it, undefined]), ...after(undefined)];
    default:
      return [[(node as t.Loop).body, undefined], ...after(undefined)];
  }
}

const showsOrCalls = (node: t.Node): boolean =>
  !!findInside(
    node,
    (it) =>
      it.type === 'JSXElement' ||
      isCall(it) ||
      isMember(it) ||
      isGivenContent(it) ||
      !!markupNamedBy(it),
  );

/** `a && stale` can't turn false and back in one render: if `a` fell, it stays down. */
const mayRemount = ({ mix }: Taint, outcome: boolean | undefined): boolean =>
  mix !== 'none' && (outcome === undefined || mix !== (outcome ? 'and' : 'or'));

/** Notes that the value decides whether these branches are rendered. */
export function gate(flow: Flow, at: t.Node, branches: readonly Branch[], taint: Taint): void {
  const regions = branches.flatMap(([code, outcome]) =>
    code && showsOrCalls(code)
      ? {
          place: placeOf(code),
          mayRemount: mayRemount(taint, outcome),
          mayFlash: mayRemount(taint, outcome === undefined ? outcome : !outcome),
          showsGiven: !!findInside(code, isGivenContent),
        }
      : [],
  );
  if (regions.length > 0) flow.sink('gate', at, true, { regions });
}

/** The value decides whether this code runs, and so decides all that the code changes. */
export function followControl(flow: Flow, code: t.Node, taint: Taint): void {
  if (!flow.isNew(code, `control ${taint.mix}`)) return;
  const decided = whole(taint);
  const fn = isFunction(code) ? code : enclosingFunction(code);
  const isInRender = phaseAt(isFunction(code) ? code.body : code) === 'render';
  walkRender(code, (node) => {
    if (flow.isIgnored(node)) return;
    if (node.type === 'AssignmentExpression') flow.assign(node.left, mixedBy(decided, 'any'));
    else if (node.type === 'UpdateExpression') flow.assign(node.argument, decided);
    else if (node.type === 'JSXOpeningElement') followElementRef(flow, node, { isGated: true });
    else if (node.type === 'ThrowStatement' && isInRender) {
      flow.sink('store', node, taint.mix !== 'none');
    } else if (node.type === 'ReturnStatement' && enclosingFunction(node) === fn) {
      flow.returned(node, node.argument ? flow.combined(node, code, decided) : decided);
    } else if (isCall(node) && isResultUnused(node)) {
      const helper = functionOf(node.callee);
      if (helper && enclosingFunction(helper)) followControl(flow, helper, taint);
      else followCommand(flow, node, decided);
    }
  });
}

/** `node` is an `if`, a loop, a `?:` or a `try`, in which the value decides the way. */
export function followBranches(flow: Flow, node: t.Node, taint: Taint): void {
  const branches = branchesOf(node);
  const test = 'test' in node && node.test ? node.test : node;
  if (/^(render|unknown)$/.test(phaseAt(node))) gate(flow, test, branches, taint);
  for (const [code] of branches) if (code) followControl(flow, code, taint);
}
