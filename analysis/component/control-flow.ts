/** Goes through one run of a function in order, keeping track of its tests, exits and `await`s. */
import type * as t from '@babel/types';
import { findOwn, forEachChild, isAwait, isFunction } from '../syntax/tree.js';
import { isCallOrNew } from './callbacks.js';
import type { Action, Guard, Step } from './operations.js';

/** A call or an assignment, at the point where its operands have been evaluated. */
export type Operation = Step & Pick<Action, 'node'>;

/** Where the run stands. It moves on past an `await`, and past a `return` that a test decides. */
interface Cursor extends Omit<Step, 'node'> {
  /** The guards of the `return`s passed so far: all that follows depends on them. */
  exits: Guard[];
  hasLeft: boolean;
  report: (operation: Operation) => void;
}

type Branch = [body: t.Node | null | undefined, outcome: boolean | undefined];

const onAnyOutcome = (body: t.Node): Branch => [body, undefined];
const SKIPPED: Branch = [null, undefined];

function visit(node: t.Node | null | undefined, at: Cursor): void {
  if (!node || isFunction(node) || node.type.startsWith('Class')) return;
  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return branch(at, node.test, [node.consequent, true], [node.alternate, false]);
    case 'LogicalExpression':
      return branch(at, node.left, [node.right, node.operator === '&&'], SKIPPED);
    case 'SwitchStatement':
      return branch(at, node.discriminant, ...node.cases.map(onAnyOutcome), SKIPPED);
    case 'ForOfStatement':
    case 'ForInStatement':
      visit(node.right, at);
      if (node.type === 'ForOfStatement' && node.await) at.phase = 'later';
      return fork(at, node.right, [onAnyOutcome(node.body), SKIPPED]);
    case 'WhileStatement':
    case 'ForStatement':
      if (node.type === 'ForStatement') visit(node.init, at);
      if (!node.test) return visit(node.body, at);
      return branch(at, node.test, onAnyOutcome(node.body), SKIPPED);
    case 'TryStatement':
      return attempt(node, at);
  }
  forEachChild(node, (child) => visit(child, at));
  if (isAwait(node)) at.phase = 'later';
  else if (node.type === 'ReturnStatement' || node.type === 'ThrowStatement') at.hasLeft = true;
  else if (isOperation(node)) {
    const { phase, frame, scheduledBy } = at;
    at.report({ node, phase, frame, scheduledBy, guards: [...at.guards, ...at.exits] });
  }
}

const isOperation = (node: t.Node): node is Operation['node'] =>
  isCallOrNew(node) || node.type === 'AssignmentExpression' || node.type === 'UpdateExpression';

function attempt({ block, handler, finalizer }: t.TryStatement, at: Cursor): void {
  visit(block, at);
  at.hasLeft = false;
  // What is caught is a rejection, also if the only `await` is on a path that returns.
  const catchesLater = at.phase !== 'later' && findOwn(block, isAwait).length > 0;
  visit(handler, catchesLater ? { ...at, phase: 'later' } : at);
  at.hasLeft = false;
  visit(finalizer, at);
  at.hasLeft = false;
}

function branch(at: Cursor, test: t.Node, ...branches: Branch[]): void {
  visit(test, at);
  fork(at, test, branches);
}

function fork(at: Cursor, test: t.Node, branches: Branch[]): void {
  const { frame } = at;
  const ends = branches.map(([body, outcome]) => {
    const guards = [...at.guards, ...at.exits, { test, frame, outcome }];
    const end: Cursor = { ...at, guards, exits: [], hasLeft: false };
    visit(body, end);
    return { ...end, outcome };
  });
  const going = ends.filter((end) => !end.hasLeft);
  const exits = going.flatMap((end) => end.exits);
  if (going.length < ends.length || exits.length > 0) {
    const outcome = going.length === 1 ? going[0]?.outcome : undefined;
    at.exits = [...at.exits, { test, frame, outcome }, ...exits];
  }
  if (going.some((end) => end.phase === 'later')) at.phase = 'later';
  at.hasLeft ||= going.length === 0;
}

/** Reports each operation of the frame's function. The functions inside it are not entered. */
export function followFlow(from: Omit<Step, 'node'>, report: Cursor['report']): void {
  visit(from.frame.fn.body, { ...from, exits: [], hasLeft: false, report });
}
