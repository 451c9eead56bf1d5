/** An effect that only keeps one state equal to an outside value, taken apart. */
import type * as t from '@babel/types';
import { isTimer } from '../component/callbacks.js';
import { initialValueOf } from '../component/initial-values.js';
import { isListed, readsIn, type Read } from '../component/inputs.js';
import type { Write } from '../component/operations.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { isOnlySetBy, modelOf } from '../effects/model.js';
import { neverChanges } from '../effects/triggers.js';
import { quote } from '../phrases.js';
import { calleeNameOf } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import { functionOf, type Effect, type State } from '../react/hooks.js';
import { isSetterCall, stateOfSetter, stateOfValue } from '../react/state-uses.js';
import { bindingOf, constantValueOf, isGlobal, referencesIn } from '../syntax/bindings.js';
import { soleExpressionOf, statementsOf } from '../syntax/bodies.js';
import { isSameCode } from '../syntax/sameness.js';
import { soleDeclaratorOf } from '../syntax/statements.js';
import {
  contains,
  findInside,
  isCall,
  isMember,
  isName,
  unwrap,
  walk,
  type Name,
} from '../syntax/tree.js';
import { oracleFor } from '../values/constants.js';
import { readEffect, type StateEffect } from './state-effect.js';

export interface Subscription {
  from: StateEffect;
  state: State;
  writes: readonly Write[];
  /** The value that it copies, as one expression that render can evaluate. */
  snapshot: t.Node;
  /** The arguments with which a listener is added or removed. */
  listeners: t.Node[];
  /** The statements that subscribe and unsubscribe, or the callback's one expression. */
  kept: t.Node[];
  /** What those read of the component. */
  inputs: Read[];
}

export const isMediaQuery = (node: t.Node | undefined): boolean =>
  isCall(node) && calleeNameOf(node) === 'matchMedia';

/** The `matchMedia(…)` that a name of the effect's stands for. Its event has the same `matches`. */
export function queryBehind(
  name: t.Node,
  { writes }: Pick<Subscription, 'writes'>,
): t.Node | undefined {
  const id = bindingOf(name)?.id;
  const heard = writes.find((it) => id && it.scheduledBy && it.frame.fn.params[0] === id);
  const callee = heard?.scheduledBy?.callee;
  const list = isMember(callee) ? callee.object : name;
  return [unwrap(list), constantValueOf(bindingOf(list))].find(isMediaQuery);
}

/** The names in an expression that only the effect or its listener has. */
export const ownNamesIn = (value: t.Node, { owner: { fn } }: State): Name[] =>
  referencesIn(value)
    .filter(
      ({ binding: { id, scope } }) =>
        contains(fn.body, id) && !contains(value, id) && scope.node !== fn,
    )
    .map(({ node }) => node);

const isBrowserGlobal = (node: t.Node): boolean =>
  isGlobal(node, 'window', 'document', 'navigator');

/** What a test such as `typeof window === 'undefined'` comes to, if it is one. */
const isTrueInBrowser = (test: t.Node): boolean | undefined =>
  findInside(test, isBrowserGlobal) &&
  oracleFor((node) => (isBrowserGlobal(node) ? { value: {} } : undefined))(test);

/** What the state starts with in a browser. */
export function firstValueOf(state: State): t.Node | undefined {
  const value = initialValueOf(state);
  if (
    value?.type === 'LogicalExpression' &&
    value.operator === '&&' &&
    isTrueInBrowser(value.left)
  ) {
    return value.right;
  }
  if (value?.type !== 'ConditionalExpression' || isTrueInBrowser(value.test) === undefined) {
    return value;
  }
  return isTrueInBrowser(value.test) ? value.consequent : value.alternate;
}

/** The first copy; without one, what a listener reads again, or what `useState` read. */
function snapshotOf(state: State, writes: readonly Write[]): t.Node | undefined {
  const copy = writes.find(({ phase }) => phase === 'effect');
  const isAtHand = (name: t.Node): boolean => {
    const query = queryBehind(name, { writes });
    return !!query && ownNamesIn(query, state).length === 0;
  };
  return (copy ? [copy.value] : [...writes.map((it) => it.value), firstValueOf(state)]).find(
    (value) =>
      value &&
      !functionOf(value) &&
      findInside(value, isName) &&
      !findInside(value, (it) => stateOfValue(it) === state) &&
      ownNamesIn(value, state).every(isAtHand),
  );
}

/** A setter, or a function that calls one and does nothing else. */
function isCopier(node: t.Node | null | undefined): boolean {
  const fn = functionOf(node);
  const call = fn && !fn.async && soleExpressionOf(fn.body);
  return call ? isSetterCall(call) : !!node && !!stateOfSetter(node);
}

/** The copying goes into the snapshot, and a server never subscribes. */
function isDropped(statement: t.Node): boolean {
  if (statement.type !== 'IfStatement') {
    const call = soleExpressionOf(statement);
    return isCopier(isCall(call) ? call.callee : (soleDeclaratorOf(statement)?.init ?? statement));
  }
  // `if (list.matches !== matches) setMatches(list.matches)` only spares React a check of its own.
  const { test, consequent, alternate } = statement;
  const set = soleExpressionOf(consequent);
  const sides =
    test.type === 'BinaryExpression' && test.operator === '!==' ? [test.left, test.right] : [];
  const isCheck =
    isCall(set) &&
    sides.some((side) => stateOfValue(side) && stateOfValue(side) === stateOfSetter(set.callee)) &&
    sides.some((side) => set.arguments.some((it) => isSameCode(side, it)));
  return !alternate && (isCheck || isTrueInBrowser(test) === false);
}

/** Is what is left of the effect only calls that add a listener, and then the cleanup? */
function isPlain({ from, state, writes, listeners, kept }: Subscription): boolean {
  const last = kept.at(-1);
  const cleanup = last?.type === 'ReturnStatement' ? last.argument : last;
  const subscribes = (statement: t.Node): boolean => {
    const call = soleDeclaratorOf(statement)?.init ?? soleExpressionOf(statement);
    return (
      call?.type === 'CallExpression' &&
      (isMediaQuery(call) || call.arguments.some((it) => listeners.includes(it)))
    );
  };
  const touchesState = (node: t.Node): boolean =>
    (stateOfValue(node) === state || isCopier(node)) && !listeners.some((it) => contains(it, node));
  return (
    !!cleanup &&
    /^(Identifier|CallExpression|\w*FunctionExpression)$/.test(unwrap(cleanup).type) &&
    kept.slice(0, -1).every(subscribes) &&
    !kept.some((it) => findInside(it, touchesState)) &&
    writes.every(
      ({ value, frame: { fn } }) => !functionOf(value) && (fn === from.callback || isCopier(fn)),
    )
  );
}

export function readSubscription(effect: Effect): Subscription | Declined {
  const from = readEffect(effect);
  if (isDeclined(from)) return from;
  const { callback, dependencies } = from;
  const { writes } = modelOf(effect);
  const { state } = writes[0] as Write;
  const name = quote(state.name);
  const isCalledElsewhere = writes.some(({ frame }) =>
    definitionOf(frame.fn).binding?.references.some((it) => !contains(effect.call, it)),
  );
  if (!isOnlySetBy({ writes }, state) || isCalledElsewhere || state.isCustom) {
    return decline(
      `Other code sets or stores ${name} too; write those changes to the store instead, then run this again.`,
    );
  }
  const snapshot = snapshotOf(state, writes);
  if (!snapshot || writes.some((it) => it.state !== state)) {
    return decline(
      `The effect does not copy one expression, which render could read too, into one state; write the snapshot for ${name} by hand.`,
    );
  }
  const kept = statementsOf(callback.body).filter((it) => !isDropped(it));
  const listeners: t.Node[] = [];
  for (const statement of kept) {
    walk(statement, (it) => {
      if (isCall(it) && !isTimer(it)) listeners.push(...it.arguments.filter(isCopier));
    });
  }
  const inputs = kept
    .flatMap((it) => readsIn(it, effect.owner))
    .filter(({ node }) => !listeners.some((it) => contains(it, node)));
  const found = {
    from: { ...from, states: [state] },
    state,
    writes,
    snapshot,
    listeners,
    kept,
    inputs,
  };
  if (!contains(effect.call, callback) || dependencies === 'opaque' || !isPlain(found)) {
    return decline(
      `The effect does not just subscribe, copy into ${name} and return a cleanup; split off the rest, or write \`subscribe\` by hand.`,
    );
  }
  const unlisted = inputs.find(
    (it) => Array.isArray(dependencies) && !neverChanges(it.node) && !isListed(it, dependencies),
  );
  return unlisted
    ? decline(
        `The effect subscribes with ${quote(unlisted.node)} but doesn't list it; list it first.`,
      )
    : found;
}
