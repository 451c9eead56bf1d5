/** Whether code may run during render. */
import type * as t from '@babel/types';
import type { Project } from '../project/project.js';
import { bindingOf } from '../syntax/bindings.js';
import { isAssignedTo, roleOf } from '../syntax/name-roles.js';
import type { FunctionNode } from '../syntax/tree.js';
import {
  forEachChild,
  isCall,
  isFunction,
  isInside,
  isMember,
  isTypeWrapper,
  keyOf,
  parentOf,
} from '../syntax/tree.js';
import { identityOf, isExhausted, valueOf, type Frame, type Value } from './flow/value.js';
import { checkCall } from './purity/calls.js';
import { entryOf, type ImpurityKind, type Inspection } from './purity/inspection.js';
import { checkThis } from './purity/instances.js';
import { checkWrite } from './purity/mutation.js';
import { checkKey, checkName, checkPattern } from './purity/reads.js';
import { spell } from './spelling.js';

export type { ImpurityKind } from './purity/inspection.js';

export interface Impurity {
  kind: ImpurityKind;
  /** The place, under the node that was asked about, that leads to it. */
  node: t.Node;
  /** The user's own spelling of the culprit: `uuid`, `items.sort`, `localStorage`. */
  name: string;
  /** Of a `mutable-read`: it is a variable, which the project's own code changes. */
  isVariable?: boolean;
  /** Of a `ref`: it is written, and not only read. */
  isWrite?: boolean;
}

interface PurityOptions {
  /** Calls that the caller has accounted for. Their arguments still count, as if called. */
  allows?: (call: t.Node) => boolean;
  /** Looks only for these. A limit that is reached always counts. */
  counts?: (impurity: Impurity) => boolean;
}

/** Past this many function bodies, a call counts as one whose body can't be found. */
const MOST_FUNCTIONS = 200;

const isTypeOnly = (node: t.Node): boolean =>
  !isTypeWrapper(node) &&
  node.type !== 'TSParameterProperty' &&
  /^(TS|Type|Interface|Declare)/.test(node.type);

/** Checks all that runs when this node does. A function in it is only created. */
function checkNode(
  node: t.Node,
  key: string,
  frame: Frame | undefined,
  inspection: Inspection,
): void {
  if (isFunction(node) || isTypeOnly(node)) return;
  const at = valueOf(node, frame);
  if (isCall(node) || node.type === 'NewExpression') checkCall(node, frame, inspection);
  else if (isMember(node)) {
    if (isAssignedTo(node)) checkWrite(node, frame, inspection);
    else checkKey(keyOf(node), valueOf(node.object, frame), at, inspection);
  } else if (node.type === 'Identifier' && bindingOf(node)?.id !== node) {
    const role = roleOf(node, parentOf(node) as t.Node, key);
    if (role === 'write') checkWrite(node, frame, inspection);
    else if (role === 'read') checkName(node, frame, inspection);
  } else if (node.type === 'ObjectPattern') checkPattern(node, frame, inspection);
  else if (node.type === 'AwaitExpression') inspection.report('side-effect', at, 'await');
  else if (node.type === 'ThisExpression') checkThis(node, frame, inspection);
  else if (node.type === 'TaggedTemplateExpression') {
    inspection.report('unresolved', at, node.tag);
  }
  forEachChild(node, (child, field) => checkNode(child, field, frame, inspection));
}

function checkBody(fn: FunctionNode, frame: Frame | undefined, inspection: Inspection): void {
  for (const part of [...fn.params, fn.body]) checkNode(part, 'body', frame, inspection);
}

/**
 * Why running this expression or statement during render, any number of times, could be wrong.
 * Empty when it is pure, and not exhaustive once it holds a side effect. For a function node, the
 * question is about calling it.
 */
export function impuritiesOf(
  root: t.Node,
  project: Project,
  options: PurityOptions = {},
): Impurity[] {
  const found: Impurity[] = [];
  const entered = new Set<string>();

  const { counts = () => true } = options;

  const describe = (kind: ImpurityKind, at: Value, culprit: t.Node | string): Impurity => ({
    kind,
    node: !at.frame || isInside(root, at.node) ? at.node : entryOf(at.frame),
    name: typeof culprit === 'string' ? culprit : spell(culprit),
  });
  const add = (impurity: Impurity): void => {
    const { kind, node, name } = impurity;
    const isRepeat = found.some(
      (it) =>
        it.kind === kind && it.node === node && it.name === name && it.isWrite === impurity.isWrite,
    );
    if (!isRepeat) found.push(impurity);
  };

  const inspection: Inspection = {
    project,
    root,
    allows: options.allows ?? (() => false),
    report(kind, at, culprit = at.node, details) {
      const impurity = { ...describe(kind, at, culprit), ...details };
      if (counts(impurity)) add(impurity);
    },
    check: (node, frame) => checkNode(node, 'expression', frame, inspection),
    enter({ node, frame: closure }, invocation) {
      // Nothing that is found further in could outweigh a side effect.
      if (found.some(({ kind }) => kind === 'side-effect')) return;
      const fn = node as FunctionNode;
      const frame = { fn, invocation, closure };
      const { site } = invocation;
      const identity = identityOf(valueOf(fn, frame));
      if (entered.has(identity) || isExhausted(fn, invocation)) return;
      entered.add(identity);
      const callee = 'callee' in site.node ? site.node.callee : site.node;
      if (fn.async) inspection.report('side-effect', site, callee === fn ? 'async' : callee);
      else if (entered.size > MOST_FUNCTIONS) add(describe('unresolved', site, callee));
      else checkBody(fn, frame, inspection);
    },
  };

  if (isFunction(root)) checkBody(root, undefined, inspection);
  else checkNode(root, 'expression', undefined, inspection);
  return found;
}
