/** A value that is written into an object goes wherever that object goes. */
import type * as t from '@babel/types';
import { isCallOrNew, iterates } from '../../component/callbacks.js';
import { conditionsOf } from '../../component/conditions.js';
import { phaseAt, unitAround } from '../../component/phases.js';
import { isHookCall, isReactCall } from '../../react/api.js';
import { bindingOf, constantValueOf, isModuleLevel, type Binding } from '../../syntax/bindings.js';
import { memberPathOf, rootOf } from '../../syntax/members.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import {
  closest,
  isCall,
  isFunction,
  isMember,
  isName,
  parentOf,
  unwrap,
} from '../../syntax/tree.js';
import type { Flow } from '../flow.js';
import { holdsFunction, under, whole, type Taint } from '../taint.js';

/** The expressions that a local may be another name for, or a part of. */
function aliasesOf({ declaration, writes }: Binding): t.Node[] {
  const loop = closest(declaration, (it) => !it.type.startsWith('Variable'));
  const given = [
    declaration.type === 'VariableDeclarator' ? declaration.init : undefined,
    loop?.type === 'ForOfStatement' ? loop.right : undefined,
    ...writes.map((write) => (parentOf(write) as Partial<t.AssignmentExpression>).right),
  ];
  const sides = (wrapped: t.Node): t.Node[] => {
    const node = unwrap(wrapped);
    if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(sides);
    if (node.type === 'ConditionalExpression') {
      return [node.consequent, node.alternate].flatMap(sides);
    }
    const isLookup =
      isCall(node) &&
      isMember(node.callee) &&
      /^(get|find|at)$/.test(memberPathOf(node.callee).keys.at(-1) ?? '');
    return isName(node) || isMember(node) || isLookup || isHookCall(node) ? [node] : [];
  };
  return given.flatMap((it) => (it ? sides(it) : []));
}

/** Taints an object that this run made, and all its names. False if it may be an older one. */
function taintLocal(flow: Flow, object: t.Node, taint: Taint, seen = new Set<Binding>()): boolean {
  const root = rootOf(object);
  if (isHookCall(object)) return false;
  if (root.type === 'ThisExpression') {
    return (
      closest(root, (it) => it.type === 'ClassMethod' && it.kind === 'constructor') !== undefined
    );
  }
  if (!isName(root)) return true;
  const binding = bindingOf(root);
  if (!binding) return root.name === 'undefined';
  if (seen.has(binding)) return true;
  if (isModuleLevel(binding) || unitAround(binding.id) !== unitAround(object)) return false;
  seen.add(binding);
  flow.pushUses(binding, taint);
  if (binding.kind !== 'param') {
    return aliasesOf(binding).every((it) => taintLocal(flow, it, taint, seen));
  }

  const call = isFunction(binding.declaration) ? parentOf(binding.declaration) : undefined;
  if (!isCallOrNew(call) || !iterates(call)) return false;
  flow.push(call, taint);
  const isAccumulator =
    (binding.declaration as t.Function).params[0] === binding.id && call.arguments[1];
  return taintLocal(flow, isAccumulator || call.callee, taint, seen);
}

/** `latest.current = value`, on every run: the ref is then just another name for the value. */
function followLatestRef(flow: Flow, target: t.Node, taint: Taint): boolean {
  const { root, keys } = memberPathOf(target);
  const ref = bindingOf(root);
  const assignment = parentOf(target);
  const isPlain = assignment?.type === 'AssignmentExpression' && assignment.operator === '=';
  if (!ref || !isPlain || keys.join() !== 'current') return false;
  if (!isReactCall(constantValueOf(ref), 'useRef')) return false;
  if (conditionsOf(target, ref.scope.node).length > 0) return false;

  const isSetInRender = phaseAt(target) === 'render';
  for (const use of ref.references) {
    const member = parentOf(use);
    if (isMember(member) && isAssignedTo(member)) continue;
    const phase = phaseAt(use);
    if (flow.subject === 'setter' || (!isMember(member) && holdsFunction(taint))) {
      if (flow.subject === 'setter') flow.push(use, under('current', taint));
    } else if (phase === 'render') {
      const isEarlier = !isSetInRender || (use.start as number) < (target.start as number);
      if (isEarlier && isMember(member)) flow.sink('store', assignment, true);
      else flow.push(use, under('current', taint));
    } else if (phase === 'cleanup' || (phase === 'effect' && !holdsFunction(taint))) {
      flow.sink('unlisted', member ?? use, true);
    } else if (phase === 'unknown' && !holdsFunction(taint)) {
      flow.pushUse(use, ref.scope.node, under('current', taint));
    }
  }
  return true;
}

/** `target` is assigned to, or is the receiver of a method such as `push`. */
export function followStore(flow: Flow, target: t.Node, taint: Taint): void {
  const phase = phaseAt(target);
  if (followLatestRef(flow, target, taint)) return;
  flow.sink('outside', target, true);
  const kept =
    flow.subject === 'setter' || holdsFunction(taint)
      ? { ...taint, path: taint.path.slice(-1) }
      : whole(taint);
  if (!isName(target) || !isAssignedTo(target)) {
    if (taintLocal(flow, target, kept)) return;
  }
  // A property of a global or an element, such as `document.title`, is overwritten by the next run.
  const { keys, isExact } = memberPathOf(target);
  const isOfElement = phase !== 'render' && keys.length > 1 && keys[0] === 'current';
  const isOverwritten =
    isMember(target) &&
    isAssignedTo(target) &&
    isExact &&
    (isOfElement || !bindingOf(rootOf(target)));
  if (isOverwritten || !/^(render|effect|cleanup)$/.test(phase)) return;
  const at = closest(target, (it) => isCall(it) || it.type === 'AssignmentExpression') ?? target;
  flow.sink(phase === 'render' ? 'store' : 'trace', at, taint.mix !== 'none' || phase !== 'render');
}
