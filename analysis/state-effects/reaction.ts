/** An effect that waits for one state to change, and the setter calls that make it act. */
import type * as t from '@babel/types';
import { initialConstantOf } from '../component/initial-values.js';
import { readsIn } from '../component/inputs.js';
import type { Action, Guard, Step, Write } from '../component/operations.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { modelOf } from '../effects/model.js';
import { neverChanges } from '../effects/triggers.js';
import { quote, quoteAll } from '../phrases.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { Effect, State } from '../react/hooks.js';
import { stateOfValue, usesOf } from '../react/state-uses.js';
import { isSameCode } from '../syntax/sameness.js';
import { isStatementList, siblingsOf, soleDeclaratorOf } from '../syntax/statements.js';
import { callOfCallee, contains, parentOf, type Call, type FunctionNode } from '../syntax/tree.js';
import { constantOf, oracleFor, type Known, type Oracle } from '../values/constants.js';

export interface Reaction {
  effect: Effect;
  statement: t.ExpressionStatement;
  callback: FunctionNode;
  state: State;
  /** The setter calls after which the effect may act. */
  calls: Call[];
  /** If only the effect reads the state, so that it can go: the statements that go with it. */
  leaving: t.Node[] | undefined;
  /** What it may do on mount. */
  onMount: (Write | Action)[];
}

/** Decides tests for the render in which the state has this value. */
export const oracleWhen = (state: State, known: Known): Oracle =>
  oracleFor((node) => (stateOfValue(node) === state ? known : undefined));

function workWhen(effect: Effect, state: State, known: Known): (Write | Action)[] {
  const { writes, actions } = modelOf(effect);
  const decide = oracleWhen(state, known);
  const isSkipped = ({ guards }: Step): boolean =>
    guards.some(({ test, outcome }) => outcome !== undefined && decide(test) === !outcome);
  return [...writes, ...actions.filter((it) => it.isCommand)].filter((it) => !isSkipped(it));
}

/** The one state whose changes run the effect. */
function triggerOf(effect: Effect): State | Declined {
  const { writes, actions } = modelOf(effect);
  const listed = Array.isArray(effect.dependencies) ? effect.dependencies : [];
  const watched = listed.filter(
    (it) => !neverChanges(it) && !actions.some(({ target }) => isSameCode(target, it)),
  );
  const states = watched.map(stateOfValue);
  // A flag that the effect lowers at once is down whenever another dependency changes.
  const flag = writes.find(({ state }) => states.includes(state))?.state;
  const [only] = states.length === 1 ? states : [];
  const cause = watched.length > 0 ? quoteAll(watched) : 'any render';
  return (
    flag ??
    only ??
    decline(
      `The effect waits for ${cause}, and not for one state; keep it, or have the handlers call a function with the new values.`,
    )
  );
}

/** The declaration of a state that can go, and the statements of those calls of its setter. */
function leavingWith(state: State, calls: readonly Call[]): t.Node[] | undefined {
  const declaration = state.declarator && parentOf(state.declarator);
  const isAlone =
    declaration && soleDeclaratorOf(declaration) && isStatementList(parentOf(declaration));
  const statements = calls.map((it) => parentOf(it) as t.Node);
  const isRemovable = (it: t.Node): boolean =>
    it.type === 'ExpressionStatement' && siblingsOf(it).length > 1;
  return isAlone && statements.every(isRemovable) ? [declaration, ...statements] : undefined;
}

export function readReaction(effect: Effect): Reaction | Declined {
  const { call, callback, owner } = effect;
  const statement = parentOf(call);
  const isPlain =
    statement?.type === 'ExpressionStatement' && parentOf(statement) === owner.fn.body;
  if (!isPlain || !callback || !contains(call, callback) || callback.async) {
    return decline('The effect or its callback is not written plainly in place; inline it first.');
  }
  const { hasCleanup, writes } = modelOf(effect);
  if (hasCleanup) {
    return decline('The effect has a cleanup, which a handler could not run; split it off first.');
  }
  const state = triggerOf(effect);
  if (isDeclined(state)) return state;
  const name = quote(state.name);
  const { reads, setters, setterAliases, escapes } = usesOf(state);
  const uses = setters.filter((it) => !isInDependencyList(it));
  const all = uses
    .flatMap((it) => callOfCallee(it) ?? [])
    .filter((it) => it.arguments.length === 1);
  if (all.length < uses.length || escapes || state.isCustom || state.owner !== owner) {
    return decline(
      `The setter of ${name} goes to other code, so not every change comes from a handler here; pass on a function that sets it and does the work.`,
    );
  }
  const idle = all.filter(
    (it) => workWhen(effect, state, constantOf(it.arguments[0] as t.Node)).length === 0,
  );
  const calls = all.filter((it) => !idle.includes(it));
  const own = writes.filter((it) => it.state === state);
  const waits = ({ test }: Guard): boolean =>
    readsIn(test, owner).some(({ node }) => stateOfValue(node) !== state);
  const isReset = ({ node, phase, frame, guards }: Write): boolean =>
    phase === 'effect' &&
    frame.fn === callback &&
    idle.includes(node as Call) &&
    !guards.some(waits);
  const loose = own.find((it) => !isReset(it));
  if (loose) {
    return decline(
      `With ${quote(loose.node)} the effect runs itself again, or waits until it can; do its work where ${name} is set, by hand.`,
    );
  }
  if (calls.length === 0) {
    return decline(`No handler gives ${name} a value on which the effect acts; review it by hand.`);
  }
  const isShown = [...reads, ...setters.filter(isInDependencyList)].some(
    (it) => !contains(call, it),
  );
  const leaving = isShown || setterAliases[0] ? undefined : leavingWith(state, idle);
  if (!leaving && (own.length > 0 || reads.every((it) => contains(call, it)))) {
    return decline(
      `${name} only asks for the effect's work, but can't simply be deleted; replace it with a function by hand.`,
    );
  }
  const onMount = workWhen(effect, state, initialConstantOf(state));
  return { effect, statement, callback, state, calls, leaving, onMount };
}
