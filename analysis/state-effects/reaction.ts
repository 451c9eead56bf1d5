/** An effect that waits for one state to change, and the setter calls that make it act. */
import type * as t from '@babel/types';
import { initialConstantOf } from '../component/initial-values.js';
import { deepReadsIn, isListed, readsIn, statesBehind } from '../component/inputs.js';
import type { Action, Step, Write } from '../component/operations.js';
import { decline, type Declined } from '../declined.js';
import { modelOf } from '../effects/model.js';
import { neverChanges } from '../effects/triggers.js';
import { quote, quoteAll } from '../phrases.js';
import { calleeNameOf } from '../react/api.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { Effect, State } from '../react/hooks.js';
import { stateOfValue, usesOf } from '../react/state-uses.js';
import { memberChainAt } from '../syntax/members.js';
import { isSameCode } from '../syntax/sameness.js';
import { callOfCallee, contains, isCall, parentOf, unwrap } from '../syntax/tree.js';
import type { Call, FunctionNode } from '../syntax/tree.js';
import { PURE_METHODS } from '../values/builtins.js';
import { constantOf, oracleFor, type Known, type Oracle } from '../values/constants.js';

export interface Reaction {
  effect: Effect;
  statement: t.ExpressionStatement;
  callback: FunctionNode;
  state: State;
  /** The setter calls after which the effect may act. */
  calls: Call[];
  /** Those after which it does nothing. */
  idleCalls: Call[];
  /** The effect's own, with which it lowers the state again. */
  resets: t.Node[];
  /** What it may do on mount. */
  onMount: (Write | Action)[];
}

/** Decides tests for the render in which the state has this value. */
export const oracleWhen = (state: State, known: Known): Oracle =>
  oracleFor((node) => (stateOfValue(node) === state ? known : undefined));

export const valueGivenBy = ({ arguments: [argument] }: Call): Known =>
  argument && (unwrap(argument).type === 'ObjectExpression' ? { value: {} } : constantOf(argument));

function workWhen(effect: Effect, state: State, known: Known): (Write | Action)[] {
  const { writes, actions } = modelOf(effect);
  const decide = oracleWhen(state, known);
  const isSkipped = ({ guards }: Step): boolean =>
    guards.some(({ test, outcome }) => outcome !== undefined && decide(test) === !outcome);
  const work = actions.filter(
    ({ node, isCommand }) =>
      isCommand || !isCall(node) || !PURE_METHODS.has(calleeNameOf(node) ?? ''),
  );
  return [...writes, ...work].filter((it) => !isSkipped(it));
}

/** `onChange` or `router`: listed only because the effect calls it, and perhaps tests it first. */
function isOnlyCalled(dependency: t.Node, effect: Effect, callback: FunctionNode): boolean {
  const chains = deepReadsIn(callback, effect.owner)
    .filter((read) => isListed(read, [dependency]))
    .map(({ node }) => memberChainAt(node));
  const called = chains.filter((chain) =>
    modelOf(effect).actions.some(
      ({ node, isCommand }) =>
        node === callOfCallee(chain) && (isCommand || isSameCode(chain, dependency)),
    ),
  );
  return called.length > 0 && chains.every((chain) => called.some((it) => isSameCode(it, chain)));
}

/** The one state whose changes run the effect. */
function triggerOf(effect: Effect, callback: FunctionNode): State | Declined {
  const { dependencies, owner } = effect;
  if (!Array.isArray(dependencies)) {
    return decline(
      'The effect does not list what it waits for; move its body to the handler by hand.',
    );
  }
  const watched = dependencies.filter(
    (it) => !neverChanges(it) && !isOnlyCalled(it, effect, callback),
  );
  // A flag that the effect lowers at once is down whenever another dependency changes.
  const flag = modelOf(effect).writes.find(
    ({ state, phase }) => phase === 'effect' && watched.some((it) => stateOfValue(it) === state),
  );
  if (flag) return flag.state;
  const outside = watched.find((it) => statesBehind(it, owner).length === 0);
  if (outside) {
    return decline(
      `The effect also runs when ${quote(outside)} changes, which no handler here causes; keep it, or lift the state up.`,
    );
  }
  const [only, second] = watched;
  return (
    (only && !second && stateOfValue(only)) ||
    decline(
      `The effect waits for ${quoteAll(watched.length > 0 ? watched : dependencies)}, and not for one state; have the handlers call a function with the new values.`,
    )
  );
}

export function readReaction(effect: Effect): Reaction | Declined {
  const { call, callback, owner } = effect;
  const statement = parentOf(call);
  if (
    statement?.type !== 'ExpressionStatement' ||
    parentOf(statement) !== owner.fn.body ||
    !callback ||
    !contains(call, callback) ||
    callback.async
  ) {
    return decline('The effect or its callback is not written plainly in place; inline it first.');
  }
  const { hasCleanup, writes } = modelOf(effect);
  if (hasCleanup) {
    return decline('The effect has a cleanup, which a handler could not run; split it off first.');
  }
  const state = triggerOf(effect, callback);
  if ('reason' in state) return state;
  const name = quote(state.name);
  const onMount = workWhen(effect, state, initialConstantOf(state));
  const isIdleWhen = (known: Known): boolean => workWhen(effect, state, known).length === 0;

  const own = writes.filter((it) => it.state === state);
  const isOfStateAlone = ({ test }: { test: t.Node }): boolean =>
    readsIn(test, owner).every(({ node }) => stateOfValue(node) === state);
  const loose = own.find(
    ({ phase, frame, guards, value }) =>
      phase !== 'effect' ||
      frame.fn !== callback ||
      !guards.every(isOfStateAlone) ||
      !isIdleWhen(value && constantOf(value)),
  );
  if (loose) {
    return decline(
      `With ${quote(loose.node)} the effect runs itself again, or waits until it can; do its work where ${name} is set, by hand.`,
    );
  }

  const { setters, escapes } = usesOf(state);
  const uses = setters.filter((it) => !isInDependencyList(it) && !contains(call, it));
  const passed = uses.find((it) => callOfCallee(it)?.arguments.length !== 1);
  if (passed || escapes || state.isCustom || state.owner !== owner || !state.value) {
    return decline(
      `${passed ? quote(passed) : `The setter of ${name}`} goes to other code, so not every change comes from a handler here; pass on a function that sets it and does the work.`,
    );
  }
  const all = uses.map((it) => callOfCallee(it) as Call);
  const idleCalls = all.filter((it) => isIdleWhen(valueGivenBy(it)));
  const calls = all.filter((it) => !idleCalls.includes(it));
  if (calls.length === 0) {
    return decline(`No handler gives ${name} a value on which the effect acts; review it by hand.`);
  }
  const resets = own.map(({ node }) => node);
  return { effect, statement, callback, state, calls, idleCalls, resets, onMount };
}
