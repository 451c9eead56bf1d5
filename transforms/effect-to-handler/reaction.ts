/** Reads an effect as a reaction to changes of the component's own state. */
import type * as t from '@babel/types';
import { modelOf } from '../../analysis/effects/model.js';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import type { Effect, State } from '../../analysis/react/hooks.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import { contains, findInside, parentOf, type FunctionNode } from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { decline, isDeclined, type Declined } from '../../engine/transform.js';
import { initialConstantOf } from '../../analysis/component/initial-values.js';
import { statesBehind } from '../../analysis/component/inputs.js';
import { isIdleWhen, statementsOf } from './branches.js';
import { derivedIn, type Derived } from './derived.js';
import { mountGuardOf } from './first-run.js';
import { watchingOf, type Watching } from './watching.js';

export interface Reaction extends Watching {
  effect: Effect;
  statement: t.Node;
  callback: FunctionNode;
  /** The callback's statements, or its one expression. */
  body: t.Node[];
  /** The declaration of a ref that only made it skip the mount. `body` is without that test. */
  mountGuard: t.Node | undefined;
  derived: Derived[];
  /** The triggers, and every other state that it reads. */
  inputs: State[];
  /** The calls with which it lowers its own trigger at once. */
  resets: t.Node[];
}

/** A flag that the effect lowers again at once is down whenever any other dependency changes. */
function flagOf(effect: Effect, body: readonly t.Node[]): State | undefined {
  const { dependencies } = effect;
  const isWatched = (state: State): boolean =>
    Array.isArray(dependencies)
      ? dependencies.some((it) => stateOfValue(it) === state)
      : dependencies === 'always';
  return modelOf(effect)
    .writes.filter(({ phase }) => phase === 'effect')
    .map(({ state }) => state)
    .find((state) => isWatched(state) && isIdleWhen(body, state, initialConstantOf(state)));
}

export function readReaction(effect: Effect, project: Project): Reaction | Declined {
  const { call, callback, owner } = effect;
  const statement = parentOf(call);
  const isInPlace = statement && parentOf(statement) === owner.fn.body;
  if (
    !isInPlace ||
    statement.type !== 'ExpressionStatement' ||
    !callback ||
    !contains(call, callback)
  ) {
    return decline('The effect or its callback is not written in place; inline it first.');
  }
  const { hasCleanup, writes } = modelOf(effect);
  if (hasCleanup) {
    return decline('The effect has a cleanup, which a handler could not run; split it off first.');
  }
  if (callback.async || findInside(callback, (node) => node.type === 'ThisExpression')) {
    return decline('The effect is async or uses `this`; move its body to the handlers by hand.');
  }
  const guard = mountGuardOf(statementsOf(callback.body), callback);
  const body = guard?.body ?? statementsOf(callback.body);
  const read = statesBehind(callback, owner);

  const flag = flagOf(effect, body);
  const watching = flag
    ? { triggers: [flag], compared: [], tools: [] }
    : watchingOf(effect, callback, project);
  if (isDeclined(watching)) return watching;
  const { triggers, compared } = watching;

  const ownWrites = writes.filter(({ state }) => triggers.includes(state));
  const feeding = ownWrites.find(
    ({ state, value, phase }) =>
      !isIdleWhen(body, state, value && constantOf(value)) ||
      (phase === 'effect' && state !== flag),
  );
  if (feeding) {
    return decline(
      `The effect sets ${quote(feeding.state.name)} and so runs itself again; untangle that by hand.`,
    );
  }
  return {
    effect,
    statement,
    callback,
    body,
    ...watching,
    mountGuard: guard?.declaration,
    derived: derivedIn([callback, ...compared], owner, project),
    inputs: [...new Set([...triggers, ...read])],
    resets: ownWrites.filter(({ phase }) => phase === 'effect').map(({ node }) => node),
  };
}
