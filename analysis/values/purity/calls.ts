/** Follows a call into the functions that it runs: the callee, and the callbacks it is given. */
import type * as t from '@babel/types';
import { calleeNameOf, isHookCall } from '../../react/api.js';
import { findInside, isCall, isFunction, isMember, unwrap, type Call } from '../../syntax/tree.js';
import { MUTATING_METHODS, NONDETERMINISTIC_GLOBALS, words } from '../builtins.js';
import { builtinMethodOf, callbackInvocationOf, receiverOf } from '../flow/calls.js';
import { classOf, isConstructor } from '../flow/classes.js';
import { globalUseOf } from '../flow/globals.js';
import { rootsOf, trace } from '../flow/trace.js';
import {
  invocationOf,
  isInvocation,
  valueOf,
  type Frame,
  type Invocation,
  type Value,
} from '../flow/value.js';
import { declaredKindsOf } from '../kinds/declared.js';
import { libraryUseOf } from '../libraries/facts.js';
import { spell } from '../spelling.js';
import { hasLocale, judgeCallee } from './callees.js';
import { siteUnder, type CallVerdict, type Inspection } from './inspection.js';
import { changes } from './mutation.js';
import { judgeByAppearance } from './unknown-calls.js';

/** Functions that take a function without calling it. */
const ONLY_HOLDS = /^(Boolean|String|Object\.(is|assign|freeze)|Array\.(of|isArray)|is[A-Z]\w*)$/;

/** Names of built-in methods that people also give to functions of their own. */
const OFTEN_DEFINED = words('exec has keys match normalize test toString values');

function mayCallArguments(root: Value, { project }: Inspection): boolean {
  const library = libraryUseOf(root, project);
  if (library?.find('deferring', 'forwarding', 'indexing', 'drafting')) return false;
  return !ONLY_HOLDS.test(globalUseOf(root)?.name ?? library?.names.join('.') ?? '');
}

/** Checks the constructor of one of the project's classes. Returns whether that is all that runs. */
function checkConstruction(root: Value, invocation: Invocation, inspection: Inspection): boolean {
  const made = classOf(root);
  if (!made) return false;
  const members = made.body.body;
  const constructor = members.find(isConstructor);
  if (constructor && !made.superClass) {
    inspection.enter(valueOf(constructor, root.frame), invocation);
  }
  const computes = (node: t.Node): boolean =>
    isCall(node) || (node.type === 'NewExpression' && !/^(Map|Set)$/.test(spell(node.callee)));
  const hasComputedField = members.some(
    (it) => 'value' in it && it.value && !isFunction(it.value) && findInside(it.value, computes),
  );
  return !made.superClass && !hasComputedField;
}

/** Checks what happens when `callee` is called. Returns whether it may call its arguments unseen. */
function checkInvocation(callee: Value, invocation: Invocation, inspection: Inspection): boolean {
  const { site } = invocation;
  const roots = rootsOf(callee, inspection.project);
  let callsArguments = false;
  for (const root of roots.length > 0 ? roots : [callee]) {
    if (isFunction(root.node) && root.path.length === 0) {
      inspection.enter(root, invocation);
      continue;
    }
    if (checkConstruction(root, invocation, inspection)) continue;
    callsArguments ||= mayCallArguments(root, inspection);
    const name = calleeNameOf({ callee: callee.node }) ?? '';
    const verdict = judgeCallee(root, invocation, inspection) ?? judgeByAppearance(site.node, name);
    const isNew = site.node.type === 'NewExpression';
    if (verdict !== 'pure') inspection.report(verdict, site, isNew ? site.node : callee.node);
  }
  return callsArguments;
}

/** Is it a function, by its source, its type or the table of libraries? */
function mayBeFunction(value: Value, { project }: Inspection): boolean {
  const node = unwrap(value.node);
  if (node.type !== 'Identifier' && !isMember(node)) return isFunction(node);
  const isDeclaredOne = (it: Value): boolean =>
    !!declaredKindsOf(it, project)?.possible.has('function');
  const isKnownOne = (root: Value): boolean =>
    (isFunction(root.node) && root.path.length === 0) ||
    NONDETERMINISTIC_GLOBALS.has(globalUseOf(root)?.name ?? '') ||
    (!root.path.some(isInvocation) &&
      !!libraryUseOf(root, project)?.find('nondeterministic', 'impure'));
  return trace(value, project, isDeclaredOne).roots.some(
    (root) => isKnownOne(root) || isDeclaredOne(root),
  );
}

/** Checks the functions among the arguments of a call that we can't see into, as if called. */
function checkCallbacks({ node, frame }: Value, inspection: Inspection): void {
  const invocation = { site: valueOf(node, frame), args: [], isOpen: true };
  for (const argument of (node as Call).arguments) {
    const value = valueOf(argument, frame);
    if (mayBeFunction(value, inspection)) checkInvocation(value, invocation, inspection);
  }
}

/** A shared pattern with the `g` or `y` flag resumes where its last match ended. */
function keepsPosition(pattern: Value, inspection: Inspection): boolean {
  return rootsOf(pattern, inspection.project).some((root) => {
    const { node } = root;
    const given = node.type === 'NewExpression' ? node.arguments[1] : undefined;
    const flags =
      node.type === 'RegExpLiteral' ? node.flags : given?.type === 'StringLiteral' && given.value;
    return /[gy]/.test(flags || '') && !siteUnder(inspection.root, root);
  });
}

function judgeMethod(
  call: Call,
  method: string,
  frame: Frame | undefined,
  inspection: Inspection,
): CallVerdict {
  const receiver = valueOf(receiverOf(call), frame);
  if (MUTATING_METHODS.has(method)) return changes([receiver], inspection);
  if (/^toLocale(Date|Time)?String$/.test(method) && !hasLocale(invocationOf(call, frame))) {
    return 'locale';
  }
  if (/^(test|exec)$/.test(method) && keepsPosition(receiver, inspection)) {
    return 'nondeterministic';
  }

  // `db.find({ id })`, `router.replace(url)` and `socket.join(room)` only share a built-in's name.
  const [first] = call.arguments;
  if (callbackInvocationOf(call, frame)) {
    const lacksCallback = first
      ? /Literal$|^(Object|Array)Expression$/.test(first.type)
      : method !== 'toSorted';
    return lacksCallback ? judgeByAppearance(call, method) : 'pure';
  }
  const isRouter =
    method === 'replace' && /(router|history|location|navigation)$/i.test(spell(receiver.node));
  return isRouter || judgeByAppearance(call, method) === 'side-effect' ? 'side-effect' : 'pure';
}

function checkMethod(
  call: Call,
  method: string,
  frame: Frame | undefined,
  inspection: Inspection,
): void {
  const site = valueOf(call, frame);
  const verdict = judgeMethod(call, method, frame, inspection);
  if (verdict && verdict !== 'pure') return inspection.report(verdict, site, call.callee);
  for (const own of OFTEN_DEFINED.has(method)
    ? rootsOf(valueOf(call.callee, frame), inspection.project)
    : []) {
    if (isFunction(own.node) && own.path.length === 0) {
      inspection.enter(own, invocationOf(call, frame));
    }
  }
  const [first] = call.arguments;
  const callback = callbackInvocationOf(call, frame);
  if (first && callback) checkInvocation(valueOf(first, frame), callback, inspection);
  else if (method.startsWith('replace')) checkCallbacks(site, inspection);
}

export function checkCall(
  call: Call | t.NewExpression,
  frame: Frame | undefined,
  inspection: Inspection,
): void {
  const site = valueOf(call, frame);
  if (inspection.allows(call)) return checkCallbacks(site, inspection);
  const method = isCall(call) && builtinMethodOf(call, inspection.project);
  if (method) return checkMethod(call, method, frame, inspection);
  if (isHookCall(call)) return inspection.report('side-effect', site, call.callee);
  const callsArguments = checkInvocation(
    valueOf(call.callee, frame),
    invocationOf(call, frame),
    inspection,
  );
  if (callsArguments) checkCallbacks(site, inspection);
}
