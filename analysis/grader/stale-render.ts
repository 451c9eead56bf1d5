/** What else is new in the render that still shows the stale value, and what that render shows. */
import type * as t from '@babel/types';
import { conditionsOf, outcomeGiven, type Condition } from '../component/conditions.js';
import { statesBehind } from '../component/inputs.js';
import { isOnlyWriter, modelOf } from '../effects/model.js';
import { Notes } from '../memoize.js';
import type { Project } from '../project/project.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { State } from '../react/hooks.js';
import { stateOfValue, usesOf } from '../react/state-uses.js';
import { initialValues } from '../state-effects/mount.js';
import { resultOf } from '../state-effects/results.js';
import { guardsOfWrite } from '../state-effects/self-ending.js';
import { departingOf, type StateEffect } from '../state-effects/state-effect.js';
import { updaterOf, type Write } from '../state-effects/steps.js';
import {
  driversOf,
  UNKNOWN_DRIVERS,
  type DriverOptions,
  type Drivers,
} from '../summaries/drivers.js';
import { dependenciesOf } from '../summaries/flow/hooks.js';
import { isWithin, nodeAt, placeOf, type Place } from '../summaries/places.js';
import { mayCoincide } from '../summaries/updates.js';
import { isSameValue } from '../syntax/sameness.js';
import { callOfCallee, contains, findInside, isCall } from '../syntax/tree.js';
import { constantOf, oracleFor, type Assumption } from '../values/constants.js';
import { kindsOf } from '../values/kinds.js';
import { isOnly } from '../values/kinds/kind-sets.js';
import { selfTriggersOf } from './move.js';

/** A `StateEffect` lives for one verdict, so this may rest on other files. */
const triggers = new Notes<StateEffect, Drivers>();

function coincidesWithTrigger(drivers: Drivers, from: StateEffect, project: Project): boolean {
  const { dependencies, effect } = from;
  const known =
    triggers.get(from) ??
    (Array.isArray(dependencies)
      ? driversOf(dependencies, effect.owner.fn, project, { byIdentity: true })
      : UNKNOWN_DRIVERS);
  triggers.set(from, known);
  return mayCoincide(drivers, known, departingOf(from), project);
}

/** Can one of the values change in the very render that sets off the moved code? */
export const changesWithTrigger = (
  values: readonly t.Node[],
  from: StateEffect,
  project: Project,
  options?: DriverOptions,
): boolean =>
  coincidesWithTrigger(driversOf(values, from.effect.owner.fn, project, options), from, project);

/** Can an effect or a memo run again in that render? Of any other code, that is not known. */
export function runsWithTrigger(
  hook: t.Node,
  from: StateEffect,
  project: Project,
  options?: DriverOptions,
): boolean {
  const list = isCall(hook) ? dependenciesOf(hook) : undefined;
  return !list || changesWithTrigger(list, from, project, { ...options, byIdentity: true });
}

/** The tests on the way to a write. They hold in the stale render, for which the effect ran. */
const guardsOf = (write: Write, from: StateEffect): Condition[] =>
  contains(from.callback, write.node)
    ? guardsOfWrite(write, from).filter(({ test }) => !findInside(test, isCall))
    : [];

const writesTo = (state: State, from: StateEffect): Write[] =>
  from.writes.filter((it) => it.state === state);

/** `if (!draft) setDraft(saved)`, where no other code takes the draft away again. */
function onlySeeds(state: State, from: StateEffect, project: Project): boolean {
  const whenSet: Assumption = (node) => (stateOfValue(node) === state ? { value: {} } : undefined);
  const setsObject = (setter: t.Node): boolean => {
    const [value] = callOfCallee(setter)?.arguments ?? [];
    return !!value && isOnly(kindsOf(value, project), 'object', 'array');
  };
  const { setters, escapes } = usesOf(state);
  return (
    !escapes &&
    resultOf(from.steps, state, oracleFor(whenSet)).kind === 'kept' &&
    setters.every(
      (it) => contains(from.effect.call, it) || isInDependencyList(it) || setsObject(it),
    )
  );
}

/** Does the effect answer other code's writes, so that their value was there for one render? */
export const overrulesOthers = (state: State, from: StateEffect, project: Project): boolean =>
  selfTriggersOf(from).includes(state) && !onlySeeds(state, from, project);

/** That, or can other code set the state and a dependency at once, to the same end? */
export function mayBounce(state: State, from: StateEffect, project: Project): boolean {
  if (selfTriggersOf(from).includes(state)) return overrulesOthers(state, from, project);
  const drivers: Drivers = { states: new Map([[state, { isAbove: false }]]) };
  return !isOnlyWriter(modelOf(from.effect), state) && coincidesWithTrigger(drivers, from, project);
}

/** Is this code of the state's own function rendered, by these facts? `undefined` if they don't say. */
function isShownGiven(
  place: Place,
  { owner }: State,
  project: Project,
  assume: Assumption,
  facts: readonly Condition[] = [],
): boolean | undefined {
  if (!isWithin(placeOf(owner.fn), place)) return undefined;
  const outcomes = conditionsOf(nodeAt(place, project), owner.fn).map(({ test, outcome }) => {
    const found = outcome === undefined ? undefined : outcomeGiven(facts, test, assume);
    return found === undefined ? undefined : found === outcome;
  });
  if (outcomes.includes(false)) return false;
  return outcomes.length > 0 && outcomes.every(Boolean) ? true : undefined;
}

/** Was this code in the first render, with the initial values? */
export const isShownAtFirst = (place: Place, state: State, project: Project): boolean | undefined =>
  isShownGiven(place, state, project, initialValues);

/** What a write says of its state: its constant, or that it equals what it was given. */
const afterWrite =
  (write: Write): Assumption =>
  (node) => {
    const { state, value } = write;
    if (!value || updaterOf(write)) return undefined;
    if (stateOfValue(node) === state) return constantOf(value);
    if (node.type !== 'BinaryExpression' || !/^[!=]==$/.test(node.operator)) return undefined;
    const sides = [node.left, node.right];
    const comparesBoth =
      !findInside(value, (it) => isCall(it) || /^(Array|Object|New)Expression$/.test(it.type)) &&
      sides.some((it) => stateOfValue(it) === state) &&
      sides.some((it) => isSameValue(it, value));
    return comparesBoth ? { value: node.operator === '===' } : undefined;
  };

/** Does each write leave this code hidden? Then it doesn't come back from the stale render. */
export function isHiddenAfterwards(
  place: Place,
  state: State,
  from: StateEffect,
  project: Project,
): boolean {
  const holdsOn = ({ test }: Condition): boolean =>
    !statesBehind(test, state.owner).some((it) => from.states.includes(it));
  return writesTo(state, from).every(
    (write) =>
      isShownGiven(
        place,
        state,
        project,
        afterWrite(write),
        guardsOf(write, from).filter(holdsOn),
      ) === false,
  );
}

/** Is it hidden whenever the state is stale, as a dialog's content is from a reset on closing? */
export const isHiddenWhileStale = (
  place: Place,
  state: State,
  from: StateEffect,
  project: Project,
): boolean =>
  writesTo(state, from).every(
    (write) =>
      isShownGiven(place, state, project, () => undefined, guardsOf(write, from)) === false,
  );
