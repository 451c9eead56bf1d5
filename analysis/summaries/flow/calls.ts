/** What a call does with a value that is its callee, its receiver or an argument. */
import type * as t from '@babel/types';
import {
  callsBackAtOnce,
  isPromiseMethod,
  isResultUnused,
  isTimer,
  iterates,
  type CallOrNew,
} from '../../component/callbacks.js';
import { defersCallbacks, phaseAt } from '../../component/phases.js';
import { calleeNameOf, isHookCall, isReactCall, reactNameOf } from '../../react/api.js';
import { buildsElements } from '../../react/components.js';
import { functionOf } from '../../react/hooks.js';
import { isSetterCall } from '../../react/state-uses.js';
import { bindingOf, isGlobal } from '../../syntax/bindings.js';
import { rootOf } from '../../syntax/members.js';
import { textOf } from '../../syntax/source-file.js';
import {
  callOfCallee,
  contains,
  isCall,
  isMember,
  parentOf,
  returnedValuesOf,
  unwrap,
  type Call,
  type FunctionNode,
} from '../../syntax/tree.js';
import {
  COLLECTION_WRITERS,
  MUTATING_GLOBALS,
  MUTATING_METHODS,
  PURE_METHODS,
} from '../../values/builtins.js';
import type { Value } from '../../values/flow/value.js';
import { mayRejectText } from '../browser-code.js';
import type { Flow } from '../flow.js';
import { calleesOf } from '../receivers.js';
import {
  ANY_KEY,
  atKey,
  ELEMENT,
  GETTER,
  HANDLER,
  mixedBy,
  under,
  whole,
  type Taint,
} from '../taint.js';
import { followControl, gate } from './branches.js';
import { followProp } from './elements.js';
import { followHookArgument } from './hooks.js';
import { followStore } from './stores.js';

/** The object that a built-in changes: `rows` in `rows.push(row)` or `Object.assign(rows, …)`. */
function changedBy(call: CallOrNew): t.Node | undefined {
  const callee = unwrap(call.callee);
  if (!isMember(callee)) return undefined;
  if (MUTATING_GLOBALS.has(textOf(callee))) return call.arguments[0];
  const name = calleeNameOf(call) ?? '';
  return MUTATING_METHODS.has(name) || COLLECTION_WRITERS.has(name) ? callee.object : undefined;
}

/** A call that is there for what it does, and that the value decides or goes into. */
export function followCommand(flow: Flow, call: CallOrNew, taint: Taint): void {
  const changed = changedBy(call);
  if (changed) return followStore(flow, changed, taint);
  const isHarmless = iterates(call) || isHookCall(call) || isGlobal(rootOf(call), 'console');
  if (!isHarmless && phaseAt(call) === 'render') flow.sink('store', call, taint.mix !== 'none');
}

/** What comes out of code that is handed the value: the same function or element, or anything. */
export function resultOf(flow: Flow, call: CallOrNew, part: t.Node, taint: Taint): Taint {
  const last = taint.path.at(-1);
  if (last === HANDLER || last === ELEMENT) return { path: [last], mix: taint.mix };
  return flow.combined(call, part, whole(taint));
}

export function noteParser(flow: Flow, call: CallOrNew): void {
  if (mayRejectText(call) && phaseAt(call) === 'render') flow.sink('parse', call, false);
}

export function followCallee(flow: Flow, call: CallOrNew, taint: Taint): void {
  const [first, ...path] = taint.path;
  if (first === GETTER) {
    const result = { path, mix: taint.mix };
    return flow.push(call, path.length > 0 ? result : flow.combined(call, call.callee, result));
  }
  if (flow.subject === 'setter') return flow.calledAt(call, taint);
  if (isResultUnused(call)) followCommand(flow, call, whole(taint));
  // `onClick={handlerFor(id)}` makes a handler of its own.
  flow.push(call, resultOf(flow, call, call.callee, taint));
}

const isChild = (call: Call): boolean => parentOf(call)?.type === 'JSXExpressionContainer';

/** `rows.map(…)`, where `rows` holds the value. False if the member itself is what holds it. */
export function followMethod(flow: Flow, call: Call, receiver: t.Node, taint: Taint): boolean {
  const name = calleeNameOf(call) ?? '';
  const isWhole = taint.path.length === 0;
  if (isWhole) noteParser(flow, call);
  if (!isWhole && !PURE_METHODS.has(name) && !changedBy(call) && name !== 'get') return false;
  const item = atKey(taint, undefined) as Taint;
  for (const callback of iterates(call) ? call.arguments.slice(0, 1) : []) {
    const { functions, isOpen } = calleesOf(callback, flow.project, { asksCallers: true });
    if (isWhole && isOpen && isChild(call)) gate(flow, receiver, [[call, undefined]], taint);
    for (const fn of functions) {
      // The second parameter is an index, except of `sort` and `reduce`.
      for (const index of /sort|reduce/i.test(name) ? [0, 1, 3] : [0, 2]) {
        flow.enter(fn, index, { ...item, isLookup: false }, call);
      }
      if (!isWhole) continue;
      if (buildsElements(fn) || isChild(call)) gate(flow, receiver, [[fn, undefined]], taint);
      if (fn === unwrap(callback)) followControl(flow, fn, taint);
    }
  }
  if (isWhole) {
    const isLookup = /^(find|findLast|at|get)$/.test(name);
    flow.push(call, flow[isLookup ? 'lookedUp' : 'combined'](call, receiver, whole(taint)));
  } else if (/^(filter|slice|concat|sort|toSorted|reverse|toReversed)$/.test(name)) {
    flow.push(call, under(ANY_KEY, item));
  } else if (/^(find|findLast|at|get|pop|shift)$/.test(name)) flow.push(call, item);
  // The result of a callback is followed from the callback.
  else if (!iterates(call)) flow.push(call, resultOf(flow, call, receiver, taint));
  return true;
}

/** `startTransition` under any name, or the second half of `useTransition()`. */
const startsTransition = ({ node, path }: Value): boolean =>
  (isReactCall(node, 'useTransition') && path[0] === '1') ||
  reactNameOf(node) === 'startTransition' ||
  path.at(-1) === 'startTransition';

/** The call of a parameter in the function that `fn` returns: `return () => listener('left')`. */
function callInCleanupOf(fn: FunctionNode, index: number): t.Node | undefined {
  const cleanups = returnedValuesOf(fn).flatMap((it) => (it && functionOf(it)) ?? []);
  const calls = bindingOf(fn.params[index])?.references.flatMap((it) => callOfCallee(it) ?? []);
  return calls?.find((call) => cleanups.some((it) => contains(it, call)));
}

function followSetterArgument(flow: Flow, call: CallOrNew, index: number, taint: Taint): void {
  const { functions, isOpen, roots } = calleesOf(call.callee, flow.project);
  const name = reactNameOf(call.callee) ?? calleeNameOf(call) ?? '';
  if (/^start\w*Transition$/.test(name) || roots.some(startsTransition)) {
    flow.sink('transition', call, true);
  }
  for (const fn of functions) {
    flow.enter(fn, index, taint, call);
    const parting = phaseAt(call) === 'effect' && callInCleanupOf(fn, index);
    if (parting) flow.sink('commit', parting, true);
  }
  flow.push(call, { ...taint, path: [HANDLER] });
  if (/^(add(Event)?Listener|on|once)$/.test(name)) flow.sink('listener', call, true);
  if (isTimer(call) || isPromiseMethod(call)) flow.sink('later', call, true);
  else if (isOpen && !callsBackAtOnce(call)) flow.sink('outside', call, true);
  if (!defersCallbacks(call) && (isOpen || !functions.every((fn) => fn.async))) {
    flow.calledAt(call, taint);
  }
}

function followCallback(flow: Flow, call: CallOrNew, argument: t.Node, taint: Taint): void {
  const [, ...path] = taint.path;
  const isMapped = /^(map|from)$/.test(calleeNameOf(call) ?? '');
  if (isMapped) return flow.push(call, under(ANY_KEY, { path, mix: taint.mix }));
  const isLookup = /^find(Last)?$/.test(calleeNameOf(call) ?? '');
  const result = resultOf(flow, call, argument, taint);
  flow.push(call, { ...result, isLookup });
  // `rows.sort(byValue)` leaves its mark on `rows`.
  const changed = changedBy(call);
  if (changed && isResultUnused(call)) followStore(flow, changed, taint);
}

export function followArgument(flow: Flow, call: CallOrNew, argument: t.Node, taint: Taint): void {
  const index = call.arguments.findIndex((it) => it === argument);
  const [tag] = call.arguments;
  if (isCall(call) && isHookCall(call)) return followHookArgument(flow, call, index, taint);
  if (isCall(call) && tag && index > 0 && isReactCall(call, 'createElement')) {
    return followProp(flow, call, tag, index > 1 ? under('children', taint) : taint, call);
  }
  if (flow.subject === 'setter') return followSetterArgument(flow, call, index, taint);
  if (index > 0 && isReactCall(call, 'cloneElement') && !/^[(<]/.test(taint.path.at(-1) ?? '')) {
    return flow.sink('unknown', call, true);
  }
  if (taint.path[0] === GETTER && iterates(call)) {
    return followCallback(flow, call, argument, taint);
  }
  // In render, its guard picks the moment at which a setter takes the value.
  if (isSetterCall(call)) return followCommand(flow, call, mixedBy(taint, 'any'));

  const changed = changedBy(call);
  if (changed && changed !== argument) followStore(flow, changed, taint);
  const phase = phaseAt(call);
  const isBuiltin = isMember(call.callee) && PURE_METHODS.has(calleeNameOf(call) ?? '');
  const { functions, isOpen } = isBuiltin
    ? { functions: [], isOpen: false }
    : calleesOf(call.callee, flow.project, { asksCallers: phase === 'render' });
  for (const fn of functions) {
    // A helper of a callback that may be a mere handler matters only if it renders.
    const runsNow = phase === 'render' || (phase === 'effect' && !fn.async);
    if (runsNow || (phase === 'unknown' && buildsElements(fn))) {
      flow.enter(fn, index, taint, call, true);
    }
  }
  // Code out of sight hands what it is given to its callbacks: `map(rows, (row) => …)`.
  for (const callback of isOpen || isBuiltin ? call.arguments.map(unwrap) : []) {
    if (callback.type !== 'ArrowFunctionExpression' || callback === unwrap(argument)) continue;
    const given = taint.path.length === 0 || iterates(call) ? atKey(taint, undefined) : undefined;
    for (const parameter of callback.params) flow.assign(parameter, given);
    if (given && buildsElements(callback)) gate(flow, argument, [[callback, undefined]], taint);
  }
  if (isOpen && !changed && isResultUnused(call)) followCommand(flow, call, taint);
  const isLookup = /^(at|get)$/.test(calleeNameOf(call) ?? '');
  flow.push(call, { ...resultOf(flow, call, argument, taint), isLookup });
}
