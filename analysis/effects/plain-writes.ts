/** Tells the setter calls that render could do without from those that need the commit. */
import type * as t from '@babel/types';
import { isCallOrNew, looksLikeSubscription } from '../component/callbacks.js';
import { resolve, sourcesAt, type Frame, type Step, type Write } from '../component/operations.js';
import { hasKind, ofKind, sourcesOf } from '../component/sources.js';
import { memoize } from '../memoize.js';
import { calleeNameOf } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import { isInDependencyList } from '../react/dependencies.js';
import { functionOf } from '../react/hooks.js';
import { assignmentsTo, isBookkeepingRef } from '../react/refs.js';
import { isShared } from '../react/shared-states.js';
import { usesOf } from '../react/state-uses.js';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { isSameCode } from '../syntax/sameness.js';
import {
  bySourceOrder,
  closest,
  contains,
  findInside,
  isCall,
  isMember,
  onlyResultOf,
  parentOf,
  unwrap,
} from '../syntax/tree.js';
import { runsOnce } from './causes.js';
import {
  commandsOf,
  drivingCommandsOf,
  elementAssignmentsOf,
  hasOutsideWork,
  latchesOf,
} from './commands.js';
import { isDelayedOnPurpose } from './delays.js';
import { isPropsObject } from './holders.js';
import {
  areAlternatives,
  constantSetBy,
  guardSourcesOf,
  isOnlySetBy,
  valueSourcesOf,
  type EffectModel,
} from './model.js';
import { belongsToRequest, isLoadingFlag, isTimedFlag } from './requests.js';

/** `editor.load(text); setHtml(editor.getHtml())`: the instance might as well be in a ref. */
function readsBackFromInstance(write: Write, model: EffectModel): boolean {
  const { value, frame } = write;
  const driven = commandsOf(model)
    .filter(
      ({ node, target, inputs }) =>
        isMember(target) && !looksLikeSubscription(node) && !inputs.some((it) => functionOf(it)),
    )
    .filter((command) => command.frame === frame && bySourceOrder(command.node, write.node) < 0)
    .filter(({ target }) => hasKind(sourcesOf(rootOf(target)), 'prop', 'state', 'hook'))
    .flatMap(({ target }) => bindingOf(rootOf(target)) ?? [])
    .filter((binding) => !contains(frame.fn, binding.id) && !isPropsObject(binding));
  const asksInstance = (node: t.Node): boolean =>
    isCall(node) &&
    isMember(unwrap(node.callee)) &&
    /^get[A-Z]/.test(calleeNameOf(node) ?? '') &&
    driven.some((binding) => binding === bindingOf(rootOf(node)));
  return !!value && driven.length > 0 && !!findInside(value, asksInstance);
}

/** The state is given something that the effect makes and its cleanup undoes, such as a socket. */
function storesResource({ value, frame }: Write, { actions }: EffectModel): boolean {
  const binding = bindingOf(value && resolve(value, frame).node);
  if (!binding || !contains(frame.fn, binding.id)) return false;
  const made = constantValueOf(binding);
  if (made && !findInside(made, isCallOrNew)) return false;
  return actions.some(
    ({ node, phase }) =>
      phase === 'cleanup' && binding.references.some((reference) => contains(node, reference)),
  );
}

/** A ref excuses an effect unless it is the effects' own note of a previous value or the first run. */
export function isDecidedByRef(step: Step, model: EffectModel): boolean {
  const { effects } = model.effect.owner;
  const isInEffect = (node: t.Node): boolean => effects.some(({ call }) => contains(call, node));
  const isAtOnce = (node: t.Node): boolean =>
    !model.actions.some((it) => it.node === node && it.phase === 'later');
  const refs = ofKind(guardSourcesOf(step), 'ref');
  const areNotes = refs.every(
    ({ binding }) =>
      binding &&
      isBookkeepingRef(binding) &&
      assignmentsTo(binding)?.every((it) => isInEffect(it) && isAtOnce(it)),
  );
  return !areNotes || (runsOnce(step) && hasOutsideWork(model));
}

const framesAround = (frame: Frame | undefined): Frame[] =>
  frame ? [frame, ...framesAround(frame.caller)] : [];

const isMarkup = (node: t.Node): boolean => node.type === 'JSXExpressionContainer';

/** The write says how the work on an outside system went: that it is done, or that it threw. */
function recordsOutcome(write: Write, model: EffectModel): boolean {
  const { state, node, frame } = write;
  const commands = drivingCommandsOf(model).filter((it) => !areAlternatives(it, write));
  const before = commands.filter((it) => it.frame === frame && bySourceOrder(it.node, node) < 0);
  const handler = closest(node, (it) => it.type === 'CatchClause');
  const attempt = handler && (parentOf(handler) as t.TryStatement).block;
  if (attempt) return before.some((it) => contains(attempt, it.node));
  // A version counter that is never shown announces that something was changed in place.
  const counts = onlyResultOf(functionOf(write.value))?.type === 'BinaryExpression';
  if (counts) return before.length > 0 && !usesOf(state).reads.some((it) => closest(it, isMarkup));

  const value = constantSetBy(write)?.value;
  const alike = model.writes.filter((it) => it.state === state && it.phase === 'effect');
  if (typeof value !== 'boolean' || alike.some((it) => constantSetBy(it)?.value !== value)) {
    return false;
  }
  if (write.phase !== 'effect' || belongsToRequest(write, model)) return false;
  const tested = ofKind(guardSourcesOf(write), 'prop', 'state');
  if (!tested.some((it) => it.state === state)) {
    return before.length > 0 && tested.length === 0 && isOnlySetBy(model, state);
  }
  return commands.length > 0 || model.actions.some((it) => it.phase === 'later' && it.isCommand);
}

/** `if (shouldScroll) { scroll(); setShouldScroll(false); }` keeps a wish until it has been committed. */
function usesUpFlag(write: Write, model: EffectModel): boolean {
  const { state, guards } = write;
  const lowered = constantSetBy(write);
  const guard = guards.find(({ test }) => sourcesOf(test).some((it) => it.state === state));
  if (!lowered || lowered.value || !model.triggers.some((it) => it.state === state)) return false;
  if (!guard) return guards.length === 0 && drivingCommandsOf(model).length > 0;
  const isAllItTests =
    guardSourcesOf(write).length === 1 &&
    !findInside(guard.test, (it) => /^(Numeric|String)Literal$/.test(it.type) || isMember(it));
  return isAllItTests || commandsOf(model).some((it) => it.guards.includes(guard));
}

/** Is this a function from outside the effect, which other code calls too? */
function isSharedHelper({ fn }: Frame, { effect }: EffectModel): boolean {
  const uses = definitionOf(fn).binding?.references.filter((it) => !isInDependencyList(it));
  return !!uses && uses.length > 1 && !contains(effect.call, fn);
}

const isInSharedHelper = ({ frame }: Write, model: EffectModel): boolean =>
  !!frame.caller && isSharedHelper(frame, model);

/** A cleanup calls a helper that releases something, or that on unmount is only borrowed from others. */
function isPartOfTeardown({ phase, frame }: Write, model: EffectModel): boolean {
  if (phase !== 'cleanup') return false;
  const helpers = framesAround(frame).filter((it) => it.caller ?? isSharedHelper(it, model));
  const acts = (helper: Frame): boolean =>
    model.actions.some((it) => it.isCommand && framesAround(it.frame).includes(helper));
  return helpers.some((it) => acts(it) || (model.isMountOnly && isSharedHelper(it, model)));
}

/** An async function that handlers call too may ask the same again, so no key tells that it is loading. */
const preparesSharedRequest = (write: Write, model: EffectModel): boolean =>
  write.phase === 'effect' &&
  write.frame.fn.async === true &&
  isInSharedHelper(write, model) &&
  model.writes.some((it) => it.frame === write.frame && isLoadingFlag(it, model));

/** `if (next !== mode) { setMode(next); save(next); }`: set in render, the state would stop the call. */
function decidesOutsideWork(write: Write, model: EffectModel): boolean {
  return [...drivingCommandsOf(model), ...elementAssignmentsOf(model)]
    .flatMap((command) => latchesOf(command, model))
    .some(({ guard, closer }) => closer.state === write.state || write.guards.includes(guard));
}

/** A ref's note decides a branch that also drives what another ref holds, so the note has to stay. */
const accompaniesInstance = (write: Write, model: EffectModel): boolean =>
  write.guards.some(
    (guard) =>
      hasKind(sourcesAt(guard.test, guard.frame), 'ref') &&
      commandsOf(model).some(
        (it) => it.guards.includes(guard) && hasKind(sourcesAt(it.target, it.frame), 'ref'),
      ),
  );

/** On mount, it sets what `useState` already holds. React ignores that. */
const changesNothing = ({ state, value }: Write, { isMountOnly }: EffectModel): boolean =>
  isMountOnly && !!value && !!state.initial && isSameCode(value, state.initial);

/** The same function acts on the outside, and the state only echoes what it sends there. */
const isPartOfAction = (write: Write, model: EffectModel): boolean =>
  drivingCommandsOf(model).some(({ frame }) => frame === write.frame) &&
  hasKind(valueSourcesOf(write), 'prop', 'state', 'hook') &&
  !belongsToRequest(write, model);

/** The write belongs to work that a flag such as `isSetUp` lets happen once. */
const isBehindOwnFlag = (write: Write, model: EffectModel): boolean =>
  model.writes.some(
    (it) =>
      guardSourcesOf(write).some(({ state }) => state === it.state) && recordsOutcome(it, model),
  );

/** `const [, repaint] = useState({})` stores nothing. It shows what has changed elsewhere. */
function onlyForcesRender({ state, value }: Write): boolean {
  const { reads } = usesOf(state);
  const isToken = state.value ? reads.length > 0 && reads.every(isInDependencyList) : !state.pair;
  return isToken && value?.type === 'ObjectExpression' && value.properties.length === 0;
}

/** `const [, setLastUrl] = useStoredState(…)`: only the hook's own effects see the value. */
const goesToHook = ({ state }: Write): boolean =>
  isShared(state) && state.returned.isManaged && !state.value && !state.pair;

/** Stands in for the request where the platform or the build doesn't make one. */
const isFallback = (write: Write, model: EffectModel): boolean =>
  write.guards.length > 0 &&
  !hasKind(guardSourcesOf(write), 'prop', 'state', 'hook', 'ref') &&
  !isLoadingFlag(write, model) &&
  belongsToRequest(write, model);

/** Could the call not be made without the commit, or without the outside system that the effect drives? */
export const needsEffect = (write: Write, model: EffectModel): boolean =>
  hasKind(valueSourcesOf(write), 'ref', 'awaited') ||
  isDecidedByRef(write, model) ||
  model.writes.some((it) => it.state === write.state && storesResource(it, model)) ||
  readsBackFromInstance(write, model) ||
  isTimedFlag(write, model) ||
  recordsOutcome(write, model) ||
  usesUpFlag(write, model) ||
  isBehindOwnFlag(write, model) ||
  (isInSharedHelper(write, model) &&
    (changesNothing(write, model) || isPartOfAction(write, model))) ||
  preparesSharedRequest(write, model) ||
  isPartOfTeardown(write, model) ||
  decidesOutsideWork(write, model) ||
  accompaniesInstance(write, model) ||
  isDelayedOnPurpose(write, model) ||
  onlyForcesRender(write) ||
  goesToHook(write) ||
  isFallback(write, model);

/** The setter calls made while the effect runs that have nothing to do with its other work. */
export const plainWritesOf = memoize((model: EffectModel): Write[] =>
  model.writes.filter(
    (it) => it.phase === 'effect' && !needsEffect(it, model) && !belongsToRequest(it, model),
  ),
);
