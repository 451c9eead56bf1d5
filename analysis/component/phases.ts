/** When each piece of a component's code runs. */
import type * as t from '@babel/types';
import { Notes } from '../memoize.js';
import { calleeNameOf, isHookCall, isHookName, isReactCall } from '../react/api.js';
import { definitionOf, isComponentName } from '../react/components.js';
import { ownerOfFunction, type Effect } from '../react/hooks.js';
import { isHandlerName, nameOfEntry } from '../react/passed-props.js';
import { isInDependencyList } from '../react/dependencies.js';
import { bindingOf } from '../syntax/bindings.js';
import {
  closest,
  enclosingFunction,
  findOwn,
  isAwait,
  isCall,
  isFunction,
  parentOf,
  spanOf,
  walk,
  withWrappers,
  type FunctionNode,
} from '../syntax/tree.js';
import { callsBackAtOnce, isPromiseMethod, isTimer, type CallOrNew } from './callbacks.js';
import type { Phase } from './operations.js';

/** `unknown` is a function that is handed to other code, which may call it at any time. */
export type When = Phase | 'unknown';

/** Of the phases in which a function may run, the soonest counts. */
const SOONEST_FIRST: readonly When[] = ['render', 'effect', 'cleanup', 'unknown', 'later', 'event'];

/** A function that is summarised on its own: a component, a hook, or one at the top of a file. */
export function isUnit(fn: FunctionNode): boolean {
  if (!enclosingFunction(fn) || ownerOfFunction(fn)) return true;
  const { name, wrappers } = definitionOf(fn);
  return (
    isComponentName(name) ||
    isHookName(name ?? '') ||
    isReactCall(wrappers[0], 'memo', 'forwardRef')
  );
}

export const unitAround = (node: t.Node): FunctionNode | undefined =>
  closest(node, (it): it is FunctionNode => isFunction(it) && isUnit(it));

/** The effect that this call declares, if it is one. */
export function effectDeclaredBy(call: t.Node): Effect | undefined {
  const fn = enclosingFunction(call);
  return fn && ownerOfFunction(fn)?.effects.find((effect) => effect.call === call);
}

/** The platform's own ways to call back later. A store's `subscribe` may call back at once. */
export const defersCallbacks = (call: CallOrNew): boolean =>
  isTimer(call) ||
  isPromiseMethod(call) ||
  /^((add|remove)(Event)?Listener|on|off|debounce|throttle)$|Observer$/.test(
    calleeNameOf(call) ?? '',
  );

function phaseOfArgument(call: CallOrNew, argument: t.Node): When {
  if (call.callee === argument || callsBackAtOnce(call)) return phaseAt(call);
  if (effectDeclaredBy(call) || isReactCall(call, 'useInsertionEffect')) return 'effect';
  if (isReactCall(call, 'useMemo', 'useState', 'useReducer')) return 'render';
  if (isReactCall(call, 'useCallback', 'useEffectEvent')) return phaseOfValue(call);
  if (defersCallbacks(call)) return 'later';
  const around = phaseAt(call);
  return isHookCall(call) || around === 'render' ? 'unknown' : around;
}

function soonest(phases: readonly When[]): When {
  return SOONEST_FIRST.find((phase) => phases.includes(phase)) ?? 'event';
}

function phaseOfName(id: t.Node | null | undefined): When {
  const references = bindingOf(id)?.references;
  if (!references) return 'unknown';
  return soonest(references.filter((it) => !isInDependencyList(it)).map(phaseOfValue));
}

/** When the function that this expression gives is called. */
function phaseOfValue(node: t.Node): When {
  const value = withWrappers(node);
  const holder = parentOf(value);
  if (isCall(holder) || holder?.type === 'NewExpression') return phaseOfArgument(holder, value);
  if (holder?.type === 'VariableDeclarator') return phaseOfName(holder.id);
  if (holder?.type === 'ConditionalExpression' || holder?.type === 'LogicalExpression') {
    return phaseOfValue(holder);
  }
  const attribute = holder?.type === 'JSXExpressionContainer' ? parentOf(holder) : undefined;
  if (attribute?.type === 'JSXAttribute' && isHandlerName(nameOfEntry(attribute) ?? '')) {
    return 'event';
  }
  const around = phaseAt(value);
  const isReturned = holder?.type === 'ReturnStatement' || isFunction(holder);
  if (around === 'effect' && isReturned) return 'cleanup';
  return around === 'render' ? 'unknown' : around;
}

const phases = new Notes<FunctionNode, When>();
const open = new Set<FunctionNode>();

/** A function that only calls itself adds no phase of its own. */
export function phaseOfFunction(fn: FunctionNode): When {
  if (isUnit(fn)) return 'render';
  const known = phases.get(fn);
  if (known || open.has(fn)) return known ?? 'event';
  open.add(fn);
  try {
    const phase = fn.type === 'FunctionDeclaration' ? phaseOfName(fn.id) : phaseOfValue(fn);
    // Below another open function the answer may lack that one's phases, so it is not kept.
    if (open.size === 1 || phase === 'render') phases.set(fn, phase);
    return phase;
  } finally {
    open.delete(fn);
  }
}

/** Has an `await` that always runs come before this node, in its own function? */
export function isAfterAwait(node: t.Node): boolean {
  const fn = enclosingFunction(node);
  if (!fn?.async) return false;
  return findOwn(fn.body, isAwait).some((wait) => {
    const choice = closest(
      wait,
      (it) => it === fn || 'test' in it || it.type === 'LogicalExpression',
    );
    const isCertain = !choice || spanOf(node).end <= spanOf(choice).end;
    return isCertain && spanOf(wait).end <= spanOf(node).start;
  });
}

export function phaseAt(node: t.Node): When {
  const fn = enclosingFunction(node);
  if (!fn) return 'render';
  return isAfterAwait(node) ? 'later' : phaseOfFunction(fn);
}

/** Visits the code under `root` that runs with it in render: memos and `map` callbacks too. */
export function walkRender(root: t.Node, visit: (node: t.Node) => void): void {
  walk(root, (node) => {
    visit(node);
    return (
      node === root || !isFunction(node) || (!isUnit(node) && phaseOfFunction(node) === 'render')
    );
  });
}
