/** What an effect does on its first run, when every state still has its initial value. */
import type * as t from '@babel/types';
import {
  conditionsOf,
  conjunctsOf,
  outcomeGiven,
  type Condition,
} from '../component/conditions.js';
import { initialConstantOf, initialValueOf } from '../component/initial-values.js';
import { isSetOnFirstRender } from '../component/writers.js';
import { projectOf } from '../project/project.js';
import { functionOf, type State } from '../react/hooks.js';
import { stateOfValue } from '../react/state-uses.js';
import { isSameValue } from '../syntax/sameness.js';
import { fileOf } from '../syntax/source-file.js';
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
import { kindsOf } from '../values/kinds.js';
import { statesHandedOutAs } from './handed-out.js';
import { inlining } from './locals.js';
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

/** `value !== undefined` says that `value ?? other` is the value, if that can't be `null`. */
function isPresent(node: t.Node, conditions: readonly Condition[]): boolean {
  const project = projectOf(fileOf(node));
  const kinds = project && kindsOf(node, project);
  const excludes = (missing: 'null' | 'undefined'): boolean =>
    (!!kinds?.isComplete && !kinds.possible.has(missing)) ||
    conditions.some(({ test, outcome }) => {
      if (test.type !== 'BinaryExpression' || !isSameValue(test.left, node)) return false;
      const whenMissing: Assumption = (it) =>
        it === unwrap(test.left) ? { value: missing === 'null' ? null : undefined } : undefined;
      return outcome !== undefined && oracleFor(whenMissing)(test) === !outcome;
    });
  return excludes('null') && excludes('undefined');
}

/** What the initial value comes to, given that the conditions of a write hold. */
function initialGiven(wrapped: t.Node, conditions: readonly Condition[]): t.Node {
  const node = unwrap(wrapped);
  const outcomeOf = (test: t.Node): boolean | undefined => outcomeGiven(conditions, test);
  if (isFunction(node)) {
    const isReached = (value: t.Node): boolean =>
      conditionsOf(value, node).every(
        ({ test, outcome }) => outcome !== undefined && outcomeOf(test) === outcome,
      );
    const isPlain = allSteps(stepsOf(node)).every(
      ({ kind }) => kind === 'branch' || kind === 'return',
    );
    const first = isPlain ? returnedValuesOf(node).find(isReached) : undefined;
    return first ? initialGiven(first, conditions) : node;
  }
  if (node.type === 'ConditionalExpression' && outcomeOf(node.test) !== undefined) {
    return initialGiven(outcomeOf(node.test) ? node.consequent : node.alternate, conditions);
  }
  if (node.type !== 'LogicalExpression' || node.operator === '&&') return node;
  const isFirst =
    outcomeOf(node.left) || (node.operator === '??' && isPresent(node.left, conditions));
  return isFirst ? node.left : node;
}

function setsInitialValue(
  write: Write,
  inline: (node: t.Node) => t.Node,
  assume: Assumption,
): boolean {
  const { state } = write;
  if (state.isCustom || isSetOnFirstRender(state) || updaterOf(write)) return false;
  const value = write.value && unwrap(inline(write.value));
  const initial = initialValueOf(state);
  if (value && initial) {
    const conditions = conditionsOf(
      write.node,
      enclosingFunction(write.node) ?? write.node,
    ).flatMap(conjunctsOf);
    if (isSameValue(value, initial) || isSameValue(value, initialGiven(initial, conditions))) {
      return true;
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
  const inline = inlining(own, { keepsTypes: false });
  const result = resultOf(own.steps, state, oracleFor(assume));
  return withoutWrites(result, (write) => setsInitialValue(write, inline, assume));
}

export const changesOnMount = (own: StateEffect, state: State): boolean =>
  mountResultOf(own, state).kind !== 'kept';
