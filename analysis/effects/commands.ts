/** The calls with which an effect acts on the outside, as against those that compute a value. */
import type * as t from '@babel/types';
import {
  callsBackAtOnce,
  isPromiseMethod,
  looksLikeSubscription,
  type CallOrNew,
} from '../component/callbacks.js';
import { sourcesAt, type Action, type Guard, type Write } from '../component/operations.js';
import { hasKind } from '../component/sources.js';
import { bindingOf, isConstant, isGlobal, isModuleLevel } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { textOf } from '../syntax/source-file.js';
import { isCall, isMember, parentOf, withWrappers } from '../syntax/tree.js';
import { isBuiltHere } from './changes.js';
import { readsRef } from './holders.js';
import { areAlternatives, callbackPropOf, type EffectModel } from './model.js';

export type Command = Action & { node: CallOrNew };

/** Does it only fill an array or object that the component has just built? */
function changesLocal({ target, inputs: [first] }: Action): boolean {
  const receiver = rootOf(first && textOf(target) === 'Object.assign' ? first : target);
  const binding = bindingOf(receiver);
  return !!binding && !isModuleLevel(binding) && isConstant(binding) && isBuiltHere(receiver);
}

/** Is the result awaited, or given a `.then`? */
function startsPromise(call: t.Node): boolean {
  const parent = parentOf(withWrappers(call));
  const chained = isMember(parent) ? parentOf(parent) : undefined;
  return parent?.type === 'AwaitExpression' || (isCall(chained) && isPromiseMethod(chained));
}

/** The calls that do something to the outside while the effect runs. */
export function commandsOf({ actions }: EffectModel): Command[] {
  return actions.filter((action): action is Command => {
    const { node, phase, isCommand } = action;
    if (phase !== 'effect' || !isCall(node) || !(isCommand || startsPromise(node))) return false;
    return !changesLocal(action) && !isPromiseMethod(node) && !callsBackAtOnce(node);
  });
}

/** Those that drive an outside system: no log, subscription or call of the parent. */
export const drivingCommandsOf = (model: EffectModel): Command[] =>
  commandsOf(model).filter(
    (it) =>
      !isGlobal(rootOf(it.target), 'console', 'JSON') &&
      !looksLikeSubscription(it.node) &&
      !callbackPropOf(it),
  );

/** `frameRef.current.srcdoc = html` changes an element, where `lastRef.current = id` only takes a note. */
export const elementAssignmentsOf = ({ actions }: EffectModel): Action[] =>
  actions.filter(
    ({ node, phase, target, frame }) =>
      phase === 'effect' &&
      node.type === 'AssignmentExpression' &&
      isMember(target) &&
      !readsRef(target) &&
      hasKind(sourcesAt(target, frame), 'ref', 'browser'),
  );

/** The tests before a command that read a state, each with a write to that state on the same path. */
export function latchesOf(
  command: Action,
  { writes }: EffectModel,
): { guard: Guard; closer: Write }[] {
  const alongside = writes.filter((it) => it.phase === 'effect' && !areAlternatives(it, command));
  return command.guards.flatMap((guard) => {
    const tested = sourcesAt(guard.test, guard.frame);
    return alongside
      .filter((write) => tested.some(({ state }) => state === write.state))
      .map((closer) => ({ guard, closer }));
  });
}

/** Does the effect have work besides its synchronous setter calls? */
export const hasOutsideWork = (model: EffectModel): boolean =>
  commandsOf(model).length > 0 ||
  model.writes.some(({ phase }) => phase === 'later') ||
  model.actions.some(({ phase }) => phase === 'cleanup');
