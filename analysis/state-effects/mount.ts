/** What an effect does on its first run, when every state still has its initial value. */
import type * as t from '@babel/types';
import { conditionsOf, type Condition } from '../component/conditions.js';
import { initialConstantOf, initialValueOf } from '../component/initial-values.js';
import { isSetOnFirstRender } from '../component/writers.js';
import { functionOf, type State } from '../react/hooks.js';
import { stateOfValue } from '../react/state-uses.js';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import { isSameValue } from '../syntax/sameness.js';
import {
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  isName,
  returnedValuesOf,
  unwrap,
} from '../syntax/tree.js';
import { constantOf, oracleFor, type Assumption, type Known } from '../values/constants.js';
import { isSamePath, partGiven, truthGiven } from './given.js';
import { statesHandedOutAs } from './handed-out.js';
import { localsIn } from './locals.js';
import { resultOf, withoutWrites, type Result } from './results.js';
import type { StateEffect } from './state-effect.js';
import { allSteps, stepsOf, updaterOf, type Write } from './steps.js';

/** What a value is in the first render, if all its sources are states that agree. */
function firstValueOf(node: t.Node): Known {
  const values = statesHandedOutAs(node).map((state) =>
    state && !isSetOnFirstRender(state) ? initialConstantOf(state) : undefined,
  );
  return values.every((it) => it && Object.is(it.value, values[0]?.value)) ? values[0] : undefined;
}

/** The states of the component, and those that its hooks hand out, in the first render. */
export const initialValues: Assumption = (node) => {
  const state = stateOfValue(node);
  if (!state || state.isCustom) {
    return isName(node) || isMember(node) ? firstValueOf(node) : undefined;
  }
  return isSetOnFirstRender(state) ? undefined : initialConstantOf(state);
};

/** What the initial value comes to, given that the conditions of a write hold. */
function initialGiven(wrapped: t.Node, conditions: readonly Condition[]): t.Node {
  const node = unwrap(wrapped);
  if (!isFunction(node)) return partGiven(node, conditions);
  const isReached = (value: t.Node): boolean =>
    conditionsOf(value, node).every(
      ({ test, outcome }) => outcome !== undefined && truthGiven(test, conditions) === outcome,
    );
  const isPlain = allSteps(stepsOf(node)).every(
    ({ kind }) => kind === 'branch' || kind === 'return',
  );
  const first = isPlain ? returnedValuesOf(node).find(isReached) : undefined;
  return first ? initialGiven(first, conditions) : node;
}

const isTest = (node: t.Node): boolean =>
  'operator' in node && /^(!|[!=]==?|[<>]=?)$/.test(node.operator);

function setsInitialValue(write: Write, own: StateEffect, assume: Assumption): boolean {
  const { state } = write;
  if (state.isCustom || isSetOnFirstRender(state) || updaterOf(write)) return false;
  // A local that goes only to setters can't have been changed since it was made.
  const local =
    write.value && localsIn([write.value], own).find((it) => it === bindingOf(write.value));
  const isOnlySet = local?.references.every((use) => own.writes.some(({ value }) => value === use));
  const given = (isOnlySet && constantValueOf(local)) || write.value;
  const value = given && unwrap(given);
  const initial = initialValueOf(state);
  if (value && initial) {
    const conditions = conditionsOf(write.node, enclosingFunction(write.node) ?? write.node);
    const first = initialGiven(initial, conditions);
    if (isSameValue(value, initial) || isSamePath(value, first)) return true;
    if (value.type === 'BooleanLiteral' && isTest(first)) {
      return truthGiven(first, conditions) === value.value;
    }
    // useState(readDraft), and then setDraft(readDraft())
    const isCalled =
      isCall(value) && value.arguments.length === 0 && isSameValue(value.callee, initial);
    if (isCalled && functionOf(initial)) return true;
  }
  const set = value ? constantOf(value, assume) : { value };
  const first = initialConstantOf(state);
  return !!set && !!first && Object.is(set.value, first.value);
}

/** What the first run leaves in a state. Setting the initial value again counts as keeping it. */
export function mountResultOf(own: StateEffect, state: State, also?: Assumption): Result {
  if (own.memory) return { kind: 'kept' };
  const assume: Assumption = (node) => also?.(node) ?? initialValues(node);
  const result = resultOf(own.steps, state, oracleFor(assume));
  return withoutWrites(result, (write) => setsInitialValue(write, own, assume));
}

export const changesOnMount = (own: StateEffect, state: State): boolean =>
  mountResultOf(own, state).kind !== 'kept';
