/** An effect that only keeps one state equal to an outside value, taken apart. */
import type * as t from '@babel/types';
import { isCallOrNew, isTimer } from '../component/callbacks.js';
import { modelOf, isOnlySetBy } from '../effects/model.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { quote } from '../phrases.js';
import { definitionOf } from '../react/components.js';
import { functionOf, type Effect, type State } from '../react/hooks.js';
import { isSetterCall, stateOfSetter, stateOfValue } from '../react/state-uses.js';
import { bindingOf, referencesIn } from '../syntax/bindings.js';
import { isSameCode } from '../syntax/sameness.js';
import { soleDeclaratorOf } from '../syntax/statements.js';
import {
  contains,
  findInside,
  isCall,
  parentOf,
  returnStatementsOf,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { isTrueInBrowser } from './snapshot.js';
import { namesOf, readEffect, type StateEffect } from './state-effect.js';

export interface Subscription {
  from: StateEffect;
  state: State;
  /** The arguments with which a listener is added or removed. */
  listeners: t.Node[];
  /** The statements that subscribe and unsubscribe. */
  kept: t.Node[];
}

const statementsOf = (node: t.Node): t.Node[] =>
  node.type === 'BlockStatement' ? node.body : [node];

const expressionOf = (node: t.Node): t.Node =>
  node.type === 'ExpressionStatement' ? node.expression : node;

const isUsedConstant = (node: t.Node): boolean =>
  !!bindingOf(soleDeclaratorOf(node)?.id)?.references.length;

/** A function that works out a value, sets it, and does nothing else. */
function isCopier(node: t.Node | null | undefined): boolean {
  const fn = functionOf(node);
  const [only, second] =
    fn && !fn.async ? statementsOf(fn.body).filter((it) => !isUsedConstant(it)) : [];
  return !!only && !second && isSetterCall(expressionOf(only));
}

/** `if (list.matches !== matches) setMatches(list.matches)` only spares React a check of its own. */
function isFirstCopy(statement: t.Node): boolean {
  const call = expressionOf(statement);
  if (statement.type !== 'IfStatement') {
    return isSetterCall(call) || (isCall(call) && isCopier(call.callee));
  }
  const { test, consequent, alternate } = statement;
  const [set, second] = statementsOf(consequent).map(expressionOf);
  if (alternate || second || !isCall(set) || test.type !== 'BinaryExpression') return false;
  const sides = [test.left, test.right];
  return (
    test.operator === '!==' &&
    isSetterCall(set) &&
    sides.some((side) => stateOfValue(side) === stateOfSetter(set.callee)) &&
    sides.some((side) => set.arguments.some((it) => isSameCode(side, it)))
  );
}

const isServerGuard = (node: t.Node): boolean =>
  node.type === 'IfStatement' && !node.alternate && isTrueInBrowser(node.test) === false;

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

/** Without the copying, and the constants that only that read. */
function subscribingIn(statements: readonly t.Node[]): t.Node[] {
  const listeners = statements.flatMap(listenersIn);
  return statements.reduceRight<t.Node[]>((kept, statement) => {
    const declarator = soleDeclaratorOf(statement);
    const isInUse = (use: t.Node): boolean =>
      kept.some((it) => contains(it, use)) && !listeners.some((it) => contains(it, use));
    const isDropped =
      isFirstCopy(statement) ||
      isServerGuard(statement) ||
      isCopier(declarator?.init ?? statement) ||
      (isUsedConstant(statement) &&
        listenersIn(statement).length === 0 &&
        !bindingOf(declarator?.id)?.references.some(isInUse));
    return isDropped ? kept : [statement, ...kept];
  }, []);
}

export function readSubscription(effect: Effect): Subscription | Declined {
  const from = readEffect(effect);
  if (isDeclined(from)) return from;
  const { callback, dependencies } = from;
  const model = modelOf(effect);
  const states = [...new Set(model.writes.map(({ state }) => state))];
  const [state, second] = states;
  if (!state || second) {
    return decline(
      `The effect sets ${namesOf(states)}, and a snapshot is one value; give each that mirrors a store an effect of its own first.`,
    );
  }
  const name = quote(state.name);
  const isCalledElsewhere = model.writes.some(({ frame }) =>
    definitionOf(frame.fn).binding?.references.some((it) => !contains(effect.call, it)),
  );
  if (!isOnlySetBy(model, state) || isCalledElsewhere || state.isCustom) {
    return decline(
      `Other code sets or stores ${name} too; write those changes to the store instead, then run this again.`,
    );
  }
  if (!contains(effect.call, callback) || dependencies === 'opaque') {
    return decline("The effect's callback or list is not written in place; inline it first.");
  }
  if (!model.hasCleanup) {
    return decline(
      `The effect never unsubscribes ${name}; return a cleanup that does, then run this again.`,
    );
  }

  const kept = subscribingIn(statementsOf(callback.body));
  const [exit, early] = returnStatementsOf(callback).filter((it) =>
    kept.some((own) => contains(own, it)),
  );
  const cleanup = exit ? exit.argument : callback.body;
  if (
    early ||
    (exit && exit !== kept.at(-1)) ||
    !cleanup ||
    /^(Optional|Logical|Conditional)/.test(unwrap(cleanup).type)
  ) {
    return decline(
      `The effect follows ${name} only in some cases; write \`subscribe\` by hand, with a snapshot for each case.`,
    );
  }

  const listeners = kept.flatMap(listenersIn);
  const touchesState = (node: t.Node): boolean =>
    !listeners.some((it) => contains(it, node)) &&
    (stateOfValue(node) === state || !!stateOfSetter(node) || isCopier(node));
  const stray =
    model.writes.find(
      ({ node, phase, frame, value }) =>
        !!functionOf(value) ||
        phase === 'cleanup' ||
        (phase === 'later' &&
          !listeners.some((it) => unwrap(it) === node || functionOf(it) === frame.fn)),
    )?.node ?? kept.map((it) => findInside(it, touchesState)).find(Boolean);
  if (stray) {
    return decline(
      `${quote(stray)} is not a plain copy by a listener that does nothing else; split off the other work first.`,
    );
  }
  const other = kept.find(
    (it) =>
      it !== exit &&
      !it.type.endsWith('Declaration') &&
      listenersIn(it).length === 0 &&
      !referencesIn(it).some(({ binding }) => binding.scope.node === callback),
  );
  if (other) {
    return decline(
      `The effect also runs ${quote(other)}; move that to an effect of its own first.`,
    );
  }
  return { from: { ...from, states }, state, listeners, kept };
}
