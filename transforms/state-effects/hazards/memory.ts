/** Whether an effect's work depends on how often it ran, and with which values. */
import type * as t from '@babel/types';
import { modelOf } from '../../../analysis/effects/model.js';
import type { Project } from '../../../analysis/project/project.js';
import { isReactCall } from '../../../analysis/react/api.js';
import { functionOf, type Effect, type Owner, type State } from '../../../analysis/react/hooks.js';
import { usesOf } from '../../../analysis/react/state-uses.js';
import { bindingOf } from '../../../analysis/syntax/bindings.js';
import { isAssignedTo } from '../../../analysis/syntax/name-roles.js';
import {
  callOfCallee,
  closest,
  contains,
  enclosingFunction,
  findInside,
  isCall,
  isMember,
  keyOf,
  walk,
} from '../../../analysis/syntax/tree.js';
import { guardsOf } from '../reading/render-code.js';
import { isLatch, resultOf } from '../reading/results.js';
import { sightingsOf } from '../reading/sightings.js';
import { stepsOf } from '../reading/steps.js';
import { commitWritesOf, effectsWriting, isSetWithoutEvent } from '../reading/writers.js';

function isInTest(read: t.Node, callback: t.Node): boolean {
  const test = closest(
    read,
    (node) => node === callback || /^(If|Switch)Statement$/.test(node.type),
  );
  if (test?.type === 'IfStatement' && contains(test.test, read)) return true;
  if (test?.type === 'SwitchStatement' && contains(test.discriminant, read)) return true;
  const statement = closest(read, (node) => node.type === 'ExpressionStatement');
  const isGuarded = /^(Logical|Conditional)Expression$/;
  return statement?.type === 'ExpressionStatement' && isGuarded.test(statement.expression.type);
}

function isDispatch(name: t.Node): boolean {
  const { id, declaration } = bindingOf(name) ?? {};
  if (id === name || declaration?.type !== 'VariableDeclarator') return false;
  const isState = declaration.id.type === 'ArrayPattern' && declaration.id.elements[0] === id;
  return !isState && isReactCall(declaration.init, 'useReducer');
}

const isRefWrite = (node: t.Node): boolean =>
  isMember(node) && keyOf(node) === 'current' && isAssignedTo(node);

/** Would one run fewer, with the stale value, leave this effect's work in another state? */
export function remembers(effect: Effect, reads: readonly t.Node[], mayBounce: boolean): boolean {
  const { callback } = effect;
  if (!callback) return true;
  if (findInside(callback, isRefWrite)) return true;

  const isAction = (node: t.Node): boolean => isCall(node) && isDispatch(node.callee);
  const addsUp = modelOf(effect).writes.some(
    ({ value, phase }) => functionOf(value) ?? (mayBounce && phase === 'later'),
  );
  if (addsUp || findInside(callback, isAction)) return true;

  const states = commitWritesOf(effect);
  const isOnlyState =
    states.length > 0 &&
    !findInside(
      callback,
      (node) =>
        node.type === 'ExpressionStatement' &&
        !states.some((state) => usesOf(state).setters.some((setter) => contains(node, setter))),
    );
  if (!isOnlyState && reads.some((read) => isInTest(read, callback))) return true;

  return states.some((state) => {
    const { setters, reads: ownReads } = usesOf(state);
    const result = resultOf(stepsOf(callback), state);
    return (
      isLatch(result) ||
      ownReads.some((read) => contains(callback, read)) ||
      effectsWriting(state).length > 1 ||
      (mayBounce && setters.some((setter) => !contains(callback, setter)))
    );
  });
}

const isUpdaterCall = (node: t.Node): boolean =>
  isCall(node) && !isMember(node.callee) && !!functionOf(node.arguments[0]);

/** Does it matter how often, or when, this use of the setter runs for `effect`? */
function leavesTrace(setter: t.Node, state: State, effect: Effect): boolean {
  if (isSetWithoutEvent(state)) return true;
  const call = callOfCallee(setter);
  // The setter itself is handed on, so the effect makes the call.
  if (!call) return !!findInside(effect.callback ?? effect.call, isUpdaterCall);
  const handler = enclosingFunction(call) ?? call;
  return (
    isUpdaterCall(call) ||
    guardsOf(call, handler).length > 0 ||
    usesOf(state).reads.some((read) => contains(handler, read))
  );
}

/** The same for an effect of a child or a hook, which may call back into `owner`. */
export function reportsBack(effect: Effect, owner: Owner, project: Project): boolean {
  if (effect.owner === owner) return false;
  const writes: t.Node[] = owner.states.flatMap((state) =>
    usesOf(state).setters.filter((setter) => leavesTrace(setter, state, effect)),
  );
  walk(owner.fn.body, (node) => {
    if (isDispatch(node) || (isRefWrite(node) && enclosingFunction(node) !== owner.fn)) {
      writes.push(node);
    }
  });
  return sightingsOf(writes, owner.fn, project).some(({ node }) => node === effect.call);
}
