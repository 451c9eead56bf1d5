/** Tells an effect that responds to an event from one that keeps an outside system in step. */
import { isTimer } from '../../analysis/component/callbacks.js';
import { initialConstantOf } from '../../analysis/component/initial-values.js';
import {
  sourcesAt,
  type Action,
  type Step,
  type Write,
} from '../../analysis/component/operations.js';
import { hasDocument, hasKind, ofKind, type Source } from '../../analysis/component/sources.js';
import { commandsOf, latchesOf, type Command } from '../../analysis/effects/commands.js';
import {
  areAlternatives,
  callbackPropOf,
  constantSetBy,
  guardSourcesOf,
  inputSourcesOf,
  isOnlySetBy,
  valueSourcesOf,
  type EffectModel,
} from '../../analysis/effects/model.js';
import { isDecidedByRef } from '../../analysis/effects/plain-writes.js';
import { isReactCall } from '../../analysis/react/api.js';
import type { State } from '../../analysis/react/hooks.js';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { isMember } from '../../analysis/syntax/tree.js';
import { isSetByHandler } from './handlers.js';
import { leavesPage, namesEvent, purposeOf } from './purposes.js';

/** The DOM, a timer, or an instance kept in a ref or in state: these need the commit. */
function drivesInstance(command: Command): boolean {
  const receiver = sourcesAt(command.target, command.frame);
  return (
    isTimer(command.node) ||
    (isMember(command.target) && hasKind(receiver, 'state')) ||
    hasKind(receiver, 'ref') ||
    hasDocument(receiver) ||
    (hasKind(inputSourcesOf(command), 'ref') && purposeOf(command) !== 'event')
  );
}

/** A flag such as `hasRun`, which this effect raises: alone, or from the `false` that it starts with. */
function marksOwnRun(state: State, model: EffectModel): boolean {
  const raises = ({ state: written, value }: Write): boolean =>
    written === state && !(value && state.initial && isSameCode(value, state.initial));
  const turnsOn = (write: Write): boolean =>
    constantSetBy(write)?.value === true && initialConstantOf(state)?.value === false;
  return model.writes.some((it) => raises(it) && (turnsOn(it) || isOnlySetBy(model, state)));
}

/** The tested state that a handler sets to run the effect again, and not one that says "has run". */
export function causesOf(action: Action, model: EffectModel): Source[] {
  const { effect, triggers } = model;
  return ofKind(guardSourcesOf(action), 'state').filter(
    ({ name, state }) =>
      (effect.dependencies === 'always' || triggers.some((it) => it.name === name)) &&
      (!state || (isSetByHandler(state) && !marksOwnRun(state, model))),
  );
}

/** A flag that the effect lowers again stands for one event, unless it stays up until other data comes. */
function lowersFlag(command: Command, model: EffectModel): boolean {
  const causes = causesOf(command, model);
  return model.writes.some(
    (write) =>
      causes.some(({ state }) => state === write.state) &&
      /^(Boolean|Null|String)Literal$/.test(write.value?.type ?? '') &&
      !areAlternatives(write, command) &&
      !followsOutside(write, model) &&
      !model.writes.some((other) => other.state === write.state && other.phase !== write.phase),
  );
}

const loadsData = ({ writes }: EffectModel): boolean =>
  writes.some(
    (write) =>
      write.phase === 'later' &&
      (!write.value || hasKind(valueSourcesOf(write), 'awaited', 'argument')),
  );

/** `if (isOn) player.play(); else player.pause();` mirrors the state, whichever way it goes. */
const hasCounterpart = (command: Command, { actions }: EffectModel): boolean =>
  actions.some((other) => other.isCommand && areAlternatives(command, other));

/** The step also waits for something that no handler of this component causes. */
const followsOutside = (step: Step, { triggers }: EffectModel): boolean =>
  ofKind(guardSourcesOf(step), 'hook').some(({ name }) => triggers.some((it) => it.name === name));

/** The same branch focuses or scrolls what has just been rendered, and the call prepares that. */
const accompaniesView = (command: Command, model: EffectModel): boolean =>
  commandsOf(model).some(
    (it) => purposeOf(it) === 'view' && it.guards.at(-1) === command.guards.at(-1),
  );

/** `dispatch` of the component's own reducer stays inside it. */
const isOwnDispatch = ({ target }: Command): boolean => {
  const declaration = bindingOf(target)?.declaration;
  return declaration?.type === 'VariableDeclarator' && isReactCall(declaration.init, 'useReducer');
};

function isReaction(command: Command, model: EffectModel): boolean {
  const causes = causesOf(command, model);
  const purpose = purposeOf(command);
  if (causes.length === 0 || drivesInstance(command) || purpose === 'view') return false;
  if (causes.some(namesEvent) || lowersFlag(command, model)) return true;
  if (followsOutside(command, model) || isDecidedByRef(command, model)) return false;
  if (purpose === 'event') return true;
  if (purpose === 'load' || loadsData(model)) return false;
  if (callbackPropOf(command)) return true;
  // The effect picks the tested value itself, so no handler knows what the call is about.
  const picks = latchesOf(command, model).some(({ closer }) =>
    hasKind(valueSourcesOf(closer), 'prop', 'state', 'hook'),
  );
  return (
    purpose !== 'mirror' &&
    !picks &&
    !hasCounterpart(command, model) &&
    !accompaniesView(command, model)
  );
}

/** The calls to the outside that an effect makes only when a test of its own state says so. */
export function reactionsOf(model: EffectModel): Action[] {
  if (model.hasCleanup || model.isMountOnly) return [];
  const commands = commandsOf(model).filter((it) => !isOwnDispatch(it) && isReaction(it, model));
  const departures = model.actions.filter(
    (action) =>
      action.phase === 'effect' && leavesPage(action) && causesOf(action, model).length > 0,
  );
  return [...commands, ...departures];
}
