/** Follows a call into the functions that it runs: the callee, and the callbacks it is given. */
import type * as t from '@babel/types';
import { calleeNameOf, isHookCall } from '../../react/api.js';
import type { Call, FunctionNode } from '../../syntax/tree.js';
import { closest, isCall, isFunction, isMember, keyOf, unwrap } from '../../syntax/tree.js';
import { MUTATING_METHODS, NONDETERMINISTIC_GLOBALS, words } from '../builtins.js';
import { builtinMethodOf, callbackInvocationOf, receiverOf } from '../flow/calls.js';
import { classOf, isClass, isConstructor, methodOf } from '../flow/classes.js';
import { globalUseOf } from '../flow/globals.js';
import { makersOf } from '../flow/makers.js';
import { rootsOf, trace } from '../flow/trace.js';
import {
  invocationOf,
  isExhausted,
  isInvocation,
  valueOf,
  type Frame,
  type Invocation,
  type Value,
} from '../flow/value.js';
import { inferenceIn, kindsOfValue } from '../kinds.js';
import { declaredKindsOf } from '../kinds/declared.js';
import { libraryUseOf } from '../libraries/facts.js';
import { declaresMethod, methodsOf, ownMethodsOf } from '../members.js';
import { spell } from '../spelling.js';
import { hasLocale, judgeCallee } from './callees.js';
import { siteUnder, type CallVerdict, type Inspection } from './inspection.js';
import { readsStorageField } from './instances.js';
import { changes } from './mutation.js';
import { judgeByAppearance } from './unknown-calls.js';

/** Functions that take a function without calling it. */
const ONLY_HOLDS =
  /^(Boolean|String|Object\.(is|assign|freeze)|Array\.(of|isArray)|is(?!\w+With)[A-Z]\w*)$/;

/** Built-in functions whose second argument is called, if it is a function. */
const CALLS_SECOND = words('Array.from JSON.parse JSON.stringify Map.groupBy Object.groupBy');

function mayCallArguments(root: Value, { project }: Inspection): boolean {
  const library = libraryUseOf(root, project);
  if (library?.find('deferring', 'forwarding', 'indexing', 'drafting')) return false;
  return !ONLY_HOLDS.test(globalUseOf(root)?.name ?? library?.names.join('.') ?? '');
}

/** Checks the constructor and fields of one of the project's classes. */
function checkConstruction(made: t.Class, invocation: Invocation, inspection: Inspection): void {
  const members = made.body.body;
  const constructor = members.find(isConstructor);
  const frame = {
    fn: constructor ?? (made as t.Node as FunctionNode),
    invocation,
    closure: undefined,
  };
  if (isExhausted(frame.fn, invocation)) return;
  for (const member of members) {
    if ('value' in member && member.value && !member.static) inspection.check(member.value, frame);
  }
  if (constructor) inspection.enter(valueOf(constructor), invocation);
  else if (made.superClass) {
    checkInvocation(
      valueOf(made.superClass, frame),
      { ...invocation, site: valueOf(made.superClass, frame) },
      inspection,
    );
  }
}

/** The methods that a callee may be, by its object's type or by where that was made. */
function methodsBehind(callee: Value, { project }: Inspection): t.Node[] {
  const node = unwrap(callee.node);
  const key = isMember(node) && keyOf(node);
  return key ? methodsOf(valueOf(node.object, callee.frame), key, project) : [];
}

/** Checks what happens when `callee` is called. Returns whether it may call its arguments unseen. */
function checkInvocation(callee: Value, invocation: Invocation, inspection: Inspection): boolean {
  const { site } = invocation;
  const { project } = inspection;
  const roots = rootsOf(callee, project);
  let callsArguments = false;
  for (const found of roots.length > 0 ? roots : [callee]) {
    // Where a function or a key may be given, the key is not called.
    if (found.node.type.endsWith('Literal') && found.path.length === 0) continue;
    const root = methodOf(found, project) ?? found;
    const made = classOf(root);
    if (isFunction(root.node) && root.path.length === 0) inspection.enter(root, invocation);
    else if (made) checkConstruction(made, invocation, inspection);
    else {
      callsArguments ||= mayCallArguments(root, inspection);
      checkGivenCallback(root, invocation, inspection);
      const known = judgeCallee(root, invocation, inspection);
      const verdict =
        known ?? judgeByAppearance(site.node, calleeNameOf({ callee: callee.node }) ?? '');
      // They may not be all that runs, so the call stays unresolved.
      for (const fn of known ? [] : methodsBehind(callee, inspection)) {
        inspection.enter(valueOf(fn), invocation);
      }
      const isNew = site.node.type === 'NewExpression';
      const culprit = isNew ? site.node : callee.node;
      if (verdict !== 'pure') inspection.report(verdict, site, culprit);
      // What is only named like a maker of ids may do anything else too.
      if (!known && verdict === 'nondeterministic') inspection.report('unresolved', site, culprit);
    }
  }
  return callsArguments;
}

/** Where a function is known to call an argument, one that may be anything counts as called. */
function checkGivenCallback(root: Value, { site, args }: Invocation, inspection: Inspection): void {
  const { project } = inspection;
  const use = libraryUseOf(root, project);
  const calls = use
    ? use.names.length === 1 && use.find('calling')
    : CALLS_SECOND.has(globalUseOf(root)?.name ?? '');
  const comesLast = /^(difference|intersection|union|xor)|With$/.test(use?.names[0] ?? '');
  const [given] = (calls && args.length > 1 && args.at(comesLast ? -1 : 1)) || [];
  if (!given) return;
  const { node, frame } = given;
  const each =
    node.type === 'ArrayExpression'
      ? node.elements.flatMap((it) => (it ? valueOf(it, frame) : []))
      : [given];
  for (const value of each) {
    const { isComplete, possible } = kindsOfValue(value, project);
    if (isComplete && !possible.has('function')) continue;
    checkInvocation(value, { site, args: [], isOpen: true }, inspection);
  }
}

/** Is it a function, by its source, its type or the table of libraries? */
function mayBeFunction(value: Value, { project }: Inspection): boolean {
  const node = unwrap(value.node);
  if (!/^Identifier$|(Member|Call|Conditional|Logical)Expression$/.test(node.type)) {
    return isFunction(node);
  }
  const inference = inferenceIn(project);
  const isDeclaredOne = (it: Value): boolean =>
    !!declaredKindsOf(it, inference)?.possible.has('function');
  const isKnownOne = (root: Value): boolean =>
    (isFunction(root.node) && root.path.length === 0) ||
    (!root.path.some(isInvocation) &&
      (NONDETERMINISTIC_GLOBALS.has(globalUseOf(root)?.name ?? '') ||
        !!libraryUseOf(root, project)?.find('nondeterministic', 'impure')));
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
function keepsPosition(maker: Value, { project, root }: Inspection): boolean {
  const mayResume = ({ node }: Value): boolean =>
    node.type !== 'StringLiteral' || /[gy]/.test(node.value);
  const { node } = maker;
  const call = node.type === 'NewExpression' ? maker : maker.path.find(isInvocation)?.site;
  const [, flags] =
    call && /^(new )?RegExp\(\)$/.test(spell(call.node)) ? (call.node as Call).arguments : [];
  const hasFlag =
    node.type === 'RegExpLiteral'
      ? /[gy]/.test(node.flags)
      : !!flags && rootsOf(valueOf(flags, call?.frame), project).some(mayResume);
  return hasFlag && !siteUnder(root, call ?? maker);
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
  if (/^(test|exec)$/.test(method)) {
    const makers = makersOf(receiver, inspection.project);
    if (makers.some((it) => keepsPosition(it, inspection))) return 'nondeterministic';
    if (makers.some((it) => it.isLost)) return 'unresolved';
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
  if (!isRouter && method === 'replace' && call.arguments.length !== 2) {
    return judgeByAppearance(call, method);
  }
  return isRouter || judgeByAppearance(call, method) === 'side-effect' ? 'side-effect' : 'pure';
}

function checkMethod(
  call: Call,
  method: string,
  frame: Frame | undefined,
  inspection: Inspection,
): void {
  const site = valueOf(call, frame);
  const own = ownMethodsOf(call, method, frame, inspection.project);
  if (!own) inspection.report('unresolved', site, call.callee);
  for (const fn of own ?? []) inspection.enter(valueOf(fn), invocationOf(call, frame));
  if (own?.length === 0 && declaresMethod(call, frame, inspection.project)) {
    return inspection.report(judgeByAppearance(call, method), site, call.callee);
  }
  const verdict = judgeMethod(call, method, frame, inspection);
  if (verdict && verdict !== 'pure') return inspection.report(verdict, site, call.callee);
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
  // The read of the field is reported.
  if (readsStorageField(call)) return;
  if (isHookCall(call)) return inspection.report('side-effect', site, call.callee);
  const extended = call.callee.type === 'Super' && closest(call, isClass)?.superClass;
  const callsArguments = checkInvocation(
    valueOf(extended || call.callee, frame),
    invocationOf(call, frame),
    inspection,
  );
  if (callsArguments) checkCallbacks(site, inspection);
}
