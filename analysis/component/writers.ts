/** Who else writes a state without an event: other effects, and blocks that run during render. */
import type * as t from '@babel/types';
import { addTo } from '../collections.js';
import { modelOf } from '../effects/model.js';
import { memoize } from '../memoize.js';
import { functionOf, type Effect, type Owner, type State } from '../react/hooks.js';
import { stateOfSetter, stateOfValue } from '../react/state-uses.js';
import { writesUnder } from '../state-effects/steps.js';
import { isSameCode } from '../syntax/sameness.js';
import { isCall, isFunction, isMember, keyOf, unwrap, walk } from '../syntax/tree.js';
import { initialValueOf } from './initial-values.js';

/** The states that an effect sets while it, or its cleanup, runs. */
export const commitWritesOf = memoize((effect: Effect): State[] => [
  ...new Set(
    modelOf(effect).writes.flatMap(({ phase, state }) => (phase === 'later' ? [] : state)),
  ),
]);

function groupByState<T>(items: readonly T[], statesOf: (item: T) => State[]): Map<State, T[]> {
  const groups = new Map<State, T[]>();
  for (const item of items) {
    for (const state of new Set(statesOf(item))) {
      addTo(groups, state, item);
    }
  }
  return groups;
}

const effectsByState = memoize((owner: Owner) => groupByState(owner.effects, commitWritesOf));

export const effectsWriting = (state: State): Effect[] =>
  effectsByState(state.owner).get(state) ?? [];

/** The states that a top-level statement sets as it runs, leaving aside the functions it makes. */
function renderWritesOf(statement: t.Node): State[] {
  const states: State[] = [];
  walk(statement, (node) => {
    if (isCall(node)) {
      const state = stateOfSetter(node.callee);
      const helper = functionOf(node.callee);
      if (state) states.push(state);
      else if (helper) states.push(...writesUnder(helper.body).map((write) => write.state));
    }
    return (
      !isFunction(node) &&
      !node.type.startsWith('JSX') &&
      node.type !== 'ReturnStatement' &&
      node.type !== 'VariableDeclaration'
    );
  });
  return states;
}

const blocksByState = memoize(({ fn }: Owner) =>
  groupByState<t.Node>(fn.body.type === 'BlockStatement' ? fn.body.body : [], renderWritesOf),
);

/** The top-level statements that set a state during render. */
export const blocksWriting = (state: State): t.Node[] =>
  blocksByState(state.owner).get(state) ?? [];

/** Is `previous` a state, or a field of one, that starts out as `current`? */
function startsAs(wrapped: t.Node, current: t.Node): boolean {
  const previous = unwrap(wrapped);
  const state = stateOfValue(isMember(previous) ? previous.object : previous);
  const initial = state && initialValueOf(state);
  if (!initial || !isMember(previous)) return !!initial && isSameCode(initial, current);
  const fields = initial.type === 'ObjectExpression' ? initial.properties : [];
  return fields.some(
    (it) =>
      it.type === 'ObjectProperty' &&
      keyOf(it) === keyOf(previous) &&
      isSameCode(it.value, current),
  );
}

function isFalseOnMount(wrapped: t.Node): boolean {
  const test = unwrap(wrapped);
  if (test.type === 'LogicalExpression') {
    const sides = [test.left, test.right];
    return test.operator === '&&' ? sides.some(isFalseOnMount) : sides.every(isFalseOnMount);
  }
  return !!changeTestedBy(test);
}

/** The two sides of `id !== prevId`, where `prevId` is a state that starts as `id`. */
export function changeTestedBy(test: t.Node): { current: t.Node; previous: t.Node } | undefined {
  let compared: t.Node[] = [];
  if (test.type === 'BinaryExpression' && test.operator === '!==') {
    compared = [test.left, test.right];
  }
  if (test.type === 'UnaryExpression' && test.operator === '!' && isCall(test.argument)) {
    const { callee } = test.argument;
    if (isMember(callee) && keyOf(callee) === 'is') compared = test.argument.arguments;
  }
  const [a, b] = compared;
  if (!a || !b) return undefined;
  if (startsAs(a, b)) return { previous: a, current: b };
  return startsAs(b, a) ? { previous: b, current: a } : undefined;
}

/** Might the state have left its initial value by the time that the first effects run? */
export const isSetOnFirstRender = (state: State): boolean =>
  blocksWriting(state).some(
    (block) => block.type !== 'IfStatement' || !!block.alternate || !isFalseOnMount(block.test),
  );
