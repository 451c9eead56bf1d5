/** Whether a state is a function of the other values of a render. */
import type * as t from '@babel/types';
import { conditionsOf, outcomeGiven } from '../component/conditions.js';
import { deepReadsIn, isSetterRead } from '../component/inputs.js';
import { phaseAt } from '../component/phases.js';
import { modelOf } from '../effects/model.js';
import type { Project } from '../project/project.js';
import type { State } from '../react/hooks.js';
import { stateOfValue, usesOf } from '../react/state-uses.js';
import { contains, findInside, findOwn, isCall, isMember, keyOf } from '../syntax/tree.js';
import { oracleFor, type Oracle } from '../values/constants.js';
import { echoesOf, otherSettersOf } from './echoes.js';
import { isSamePath } from './given.js';
import { isLastAnswer } from './handed-out.js';
import { expressionsOf, isLatch, resultOf, writesOfResult } from './results.js';
import { namesOf, type StateEffect } from './state-effect.js';
import { allSteps, setsFunction, updaterOf } from './steps.js';

/** Can anything see the state hold a value from an earlier run, on a path that sets nothing? */
export function keepsOldValue(state: State, own: StateEffect): boolean {
  if (!isLatch(resultOf(own.steps, state))) return false;
  const isKeptAt = (read: t.Node): boolean => {
    const conditions = phaseAt(read) === 'render' ? conditionsOf(read, state.owner.fn) : [];
    const decide: Oracle = (test) =>
      findInside(test, isCall) ? undefined : outcomeGiven(conditions, test);
    return isLatch(resultOf(own.steps, state, decide));
  };
  const reads = usesOf(state).reads.filter((it) => !contains(own.effect.call, it));
  return reads.length === 0 || reads.some(isKeptAt);
}

/**
 * `if (users.data) setRows(…)` keeps nothing that the hook doesn't, unless an answer is empty. Nor
 * does a guard on the part of the answer that is used, or on its length.
 */
export function onlyAwaitsAnswer(state: State, own: StateEffect): boolean {
  const tests = allSteps(own.steps).flatMap((it) => (it.kind === 'branch' ? it.test : []));
  const used = own.code
    .flatMap((node) => findOwn(node === own.callback ? own.callback.body : node, isMember))
    .filter((it) => !tests.some((test) => contains(test, it)));
  const isInAnswer = (node: t.Node): boolean =>
    isLastAnswer(node) || (isMember(node) && isInAnswer(node.object));
  const isUsedPart = (node: t.Node): boolean =>
    isLastAnswer(node) || (isInAnswer(node) && used.some((it) => isSamePath(it, node)));
  const answered = oracleFor((node) => {
    if (isMember(node) && keyOf(node) === 'length' && isUsedPart(node.object)) return { value: 1 };
    return isUsedPart(node) ? { value: {} } : undefined;
  });
  return !isLatch(resultOf(own.steps, state, answered));
}

/** Why not, as a sentence. A state that keeps its value on some path is for the caller to judge. */
export function obstacleToDeriving(
  state: State,
  own: StateEffect,
  project: Project,
): string | undefined {
  const name = namesOf([state]);
  const result = resultOf(own.steps, state);
  const writes = writesOfResult(result);
  const isSetLater = modelOf(own.effect).writes.some(
    (it) => it.state === state && it.phase !== 'effect',
  );
  if (
    usesOf(state).escapes ||
    isSetLater ||
    otherSettersOf(state, own).length > echoesOf(state, own).length
  ) {
    return `${name} is also set elsewhere, so it is not derived; adjust it during render, or reset it with a key.`;
  }
  const statements = allSteps(own.steps).flatMap((it) => (it.kind === 'other' ? it.node : []));
  const inputs = [...expressionsOf(result), ...statements].flatMap((it) =>
    deepReadsIn(it, state.owner),
  );
  const readsOwn = inputs.some(({ node }) => own.states.some((it) => stateOfValue(node) === it));
  if (own.memory || readsOwn || writes.some((write) => updaterOf(write)?.params.length)) {
    return `${name} depends on an earlier value, so it is not derived; set it in the event that causes the change.`;
  }
  if (writes.some((write) => setsFunction(write, project))) {
    return `${name} is set to a function, which the setter calls; rewrite it by hand.`;
  }
  const isRead = usesOf(state).reads.some((read) => !contains(own.effect.call, read));
  return isRead && inputs.every(isSetterRead)
    ? `${name} is only ever set to a constant, so what matters is when; rewrite it by hand.`
    : undefined;
}
