/** An effect that only keeps one state equal to an outside value, taken apart. */
import type * as t from '@babel/types';
import { isCallOrNew, isTimer } from '../component/callbacks.js';
import { isListed, readsIn, type Read } from '../component/inputs.js';
import type { Write } from '../component/operations.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { isOnlySetBy, modelOf } from '../effects/model.js';
import { neverChanges } from '../effects/triggers.js';
import { quote } from '../phrases.js';
import { definitionOf } from '../react/components.js';
import { functionOf, type Effect, type State } from '../react/hooks.js';
import { isSetterCall, stateOfSetter, stateOfValue } from '../react/state-uses.js';
import { referencesIn } from '../syntax/bindings.js';
import { soleExpressionOf, statementsOf } from '../syntax/bodies.js';
import { isSameCode } from '../syntax/sameness.js';
import { soleDeclaratorOf } from '../syntax/statements.js';
import { contains, findInside, findOwn, isCall, parentOf, unwrap, walk } from '../syntax/tree.js';
import { isTrueInBrowser, snapshotOf, type Snapshot } from './snapshot.js';
import { namesOf, readEffect, type StateEffect } from './state-effect.js';

export interface Subscription {
  from: StateEffect;
  state: State;
  writes: readonly Write[];
  snapshot: Snapshot;
  /** The arguments with which a listener is added or removed. */
  listeners: t.Node[];
  /** The statements that subscribe and unsubscribe, or the callback's one expression. */
  kept: t.Node[];
  /** What those read of the component. */
  inputs: Read[];
}

/** A function that sets the state, and does nothing else. */
function isCopier(node: t.Node | null | undefined): boolean {
  const fn = functionOf(node);
  const call = fn && !fn.async && soleExpressionOf(fn.body);
  return !!call && isSetterCall(call);
}

/** `if (list.matches !== matches) setMatches(list.matches)` only spares React a check of its own. */
function isFirstCopy(statement: t.Node): boolean {
  if (statement.type !== 'IfStatement') {
    const call = soleExpressionOf(statement);
    return isCall(call) && (isSetterCall(call) || isCopier(call.callee));
  }
  const { test, consequent, alternate } = statement;
  const set = soleExpressionOf(consequent);
  const sides = test.type === 'BinaryExpression' &&
    test.operator === '!==' && [test.left, test.right];
  if (alternate || !sides || !isCall(set) || !isSetterCall(set)) return false;
  return (
    sides.some((side) => stateOfValue(side) === stateOfSetter(set.callee)) &&
    sides.some((side) => set.arguments.some((it) => isSameCode(side, it)))
  );
}

/** The copying goes into the snapshot, and a server never subscribes. */
const isDropped = (node: t.Node): boolean =>
  isFirstCopy(node) ||
  isCopier(soleDeclaratorOf(node)?.init ?? node) ||
  (node.type === 'IfStatement' && !node.alternate && isTrueInBrowser(node.test) === false);

function listenersIn(statement: t.Node): t.Node[] {
  const listeners: t.Node[] = [];
  walk(statement, (node) => {
    const call = parentOf(node);
    const isGiven = isCallOrNew(call) && call.callee !== node && !isTimer(call);
    const isListener = isGiven && (!!stateOfSetter(node) || isCopier(node));
    if (isListener) listeners.push(node);
    return !isListener;
  });
  return listeners;
}

/** Why what is left of the effect is no `subscribe`. */
function obstacleIn({
  from,
  state,
  writes,
  listeners,
  kept,
  inputs,
}: Subscription): string | undefined {
  const { callback, dependencies } = from;
  const [exit] = kept.flatMap((it) => findOwn(it, ({ type }) => type === 'ReturnStatement'));
  const cleanup = exit?.type === 'ReturnStatement' ? exit.argument : callback.body;
  const isAlways =
    cleanup && !/^(Block|Optional|Logical|Conditional|Sequence)/.test(unwrap(cleanup).type);
  if (!isAlways || (exit && exit !== kept.at(-1))) {
    return `The effect doesn't always subscribe for ${quote(state.name)} and return a cleanup; make it do so first, or write \`subscribe\` by hand.`;
  }
  const isCopy = ({ node, phase, frame }: Write): boolean =>
    phase === 'later'
      ? listeners.some((it) => unwrap(it) === node || functionOf(it) === frame.fn)
      : phase === 'effect' && (frame.fn === callback || isCopier(frame.fn));
  const isKept = (node: t.Node): boolean => !listeners.some((it) => contains(it, node));
  const touchesState = (node: t.Node): boolean =>
    isKept(node) && (stateOfValue(node) === state || !!stateOfSetter(node) || isCopier(node));
  // `const list = matchMedia(query)` and `list.addListener(…)` are tied by that name.
  const locals = kept
    .flatMap(referencesIn)
    .filter(({ node, binding }) => binding.scope.node === callback && isKept(node));
  const isSubscribing = (it: t.Node): boolean =>
    it === exit ||
    listenersIn(it).length > 0 ||
    locals.some(({ node, binding }) => contains(it, node) || contains(it, binding.id));
  const other =
    writes.find((it) => functionOf(it.value) || !isCopy(it))?.node ??
    kept.find((it) => findInside(it, touchesState) || !isSubscribing(it));
  if (other) {
    return `${quote(other)} is neither subscribing nor a plain copy by a listener that does nothing else; split off the other work first.`;
  }
  const unlisted = inputs.find(
    (it) => Array.isArray(dependencies) && !neverChanges(it.node) && !isListed(it, dependencies),
  );
  return (
    unlisted &&
    `The effect subscribes with ${quote(unlisted.node)} but doesn't list it; list it first.`
  );
}

export function readSubscription(effect: Effect): Subscription | Declined {
  const from = readEffect(effect);
  if (isDeclined(from)) return from;
  const { callback, dependencies } = from;
  const { writes } = modelOf(effect);
  const states = [...new Set(writes.map(({ state }) => state))];
  const [state, second] = states;
  if (!state || second) {
    return decline(
      `The effect sets ${namesOf(states)}, and a snapshot is one value; give each that mirrors a store an effect of its own first.`,
    );
  }
  const isCalledElsewhere = writes.some(({ frame }) =>
    definitionOf(frame.fn).binding?.references.some((it) => !contains(effect.call, it)),
  );
  if (!isOnlySetBy({ writes }, state) || isCalledElsewhere || state.isCustom) {
    return decline(
      `Other code sets or stores ${quote(state.name)} too; write those changes to the store instead, then run this again.`,
    );
  }
  if (!contains(effect.call, callback) || dependencies === 'opaque') {
    return decline("The effect's callback or list is not written in place; inline it first.");
  }
  const snapshot = snapshotOf(state, writes);
  if (!snapshot) {
    return decline(
      `${quote(state.name)} is not copied from one expression that render could read too; write that as the snapshot by hand.`,
    );
  }

  const kept = statementsOf(callback.body).filter((it) => !isDropped(it));
  const listeners = kept.flatMap(listenersIn);
  const inputs = kept
    .flatMap((it) => readsIn(it, effect.owner))
    .filter(({ node }) => !listeners.some((it) => contains(it, node)));
  const found = { from: { ...from, states }, state, writes, snapshot, listeners, kept, inputs };
  const obstacle = obstacleIn(found);
  return obstacle ? decline(obstacle) : found;
}
