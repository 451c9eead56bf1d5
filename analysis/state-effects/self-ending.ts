/** An effect that can run on every render as it is, because its write makes its own guard false. */
import type * as t from '@babel/types';
import { conditionsOf, conjunctsOf, type Condition } from '../component/conditions.js';
import { statesBehind } from '../component/inputs.js';
import { isOnlyWriter, modelOf } from '../effects/model.js';
import type { Project } from '../project/project.js';
import { stateOfValue } from '../react/state-uses.js';
import { isSameValue } from '../syntax/sameness.js';
import { alwaysExits } from '../syntax/statements.js';
import {
  bySourceOrder,
  childHolding,
  contains,
  returnStatementsOf,
  unwrap,
} from '../syntax/tree.js';
import { constantOf, isKnownMissing, oracleFor } from '../values/constants.js';
import { mayBeNaN, unlistedReadsOf } from './compared.js';
import { isStraightforward } from './locals.js';
import { mayBeMissing } from './presence.js';
import type { StateEffect } from './state-effect.js';
import { allSteps, setsFunction, type Write } from './steps.js';

/** The conditions under which a write runs, in the order in which they are tested. */
export const guardsOfWrite = ({ node }: Write, { callback }: StateEffect): Condition[] =>
  conditionsOf(node, callback)
    .flatMap(conjunctsOf)
    .sort((a, b) => bySourceOrder(a.test, b.test));

/** `true` for `draft === null` or `draft == undefined`, and `false` for their opposites. */
function testsForAbsence(test: t.Node, isState: (node: t.Node) => boolean): boolean | undefined {
  if (test.type !== 'BinaryExpression' || !/^[!=]==?$/.test(test.operator)) return undefined;
  const other = constantOf(test.right);
  const isAbsence = isState(test.left) && isKnownMissing(other);
  return isAbsence ? test.operator.startsWith('=') : undefined;
}

/** The values that must stay the same for `write` to end this condition; `undefined` if it doesn't. */
function endedBy(
  { test, outcome }: Condition,
  write: Write,
  own: StateEffect,
  project: Project,
): t.Node[] | undefined {
  const { state, value } = write;
  if (outcome === undefined || setsFunction(write, project)) return undefined;
  const isState = (node: t.Node): boolean => stateOfValue(node) === state;
  const set = value ? constantOf(value) : { value: undefined };
  const isTruthy = guardsOfWrite(write, own).some(
    (it) => it.outcome && !!value && isSameValue(it.test, value),
  );
  if (set && oracleFor((node) => (isState(node) ? set : undefined))(test) === !outcome) return [];
  if (isTruthy && isState(test) && !outcome) return [];
  const isPresent = !!value && !mayBeMissing(value, project, guardsOfWrite(write, own));
  if (isPresent && outcome === testsForAbsence(test, isState)) return [];

  if (
    test.type !== 'BinaryExpression' ||
    !value ||
    statesBehind(value, state.owner).includes(state)
  ) {
    return undefined;
  }
  const compares = (a: t.Node, b: t.Node): boolean => isState(a) && isSameValue(b, value);
  if (!compares(test.left, test.right) && !compares(test.right, test.left)) return undefined;
  const isStrict = outcome && /^[<>]$/.test(test.operator);
  const isUnequal = test.operator === (outcome ? '!==' : '===');
  return isStrict || (isUnequal && (isTruthy || !mayBeNaN(value, project)))
    ? [unwrap(value)]
    : undefined;
}

/** `if (…) return;` at the top of the callback, which `conditionsOf` takes into account. */
function isPlainExit(exit: t.Node, { callback }: StateEffect): boolean {
  const top = childHolding(callback.body, exit);
  return top?.type === 'IfStatement' && !top.alternate && alwaysExits(top.consequent);
}

const runsForAllItReads = (own: StateEffect, project: Project): boolean =>
  !own.memory &&
  returnStatementsOf(own.callback).every(
    (exit) => own.view.omitted.has(exit) || isPlainExit(exit, own),
  ) &&
  own.dependencies !== 'opaque' &&
  own.writes.every(({ node }) => contains(own.callback, node)) &&
  allSteps(own.steps).every(({ kind }) => kind !== 'choice' && kind !== 'helper') &&
  unlistedReadsOf(own, project).length === 0;

/** If all writes stand behind one guard, and each path through them ends it, the values that this compares. */
export function selfEndingGuardOf(own: StateEffect, project: Project): t.Node[] | undefined {
  const [first] = own.writes;
  if (!first || !runsForAllItReads(own, project)) return undefined;
  const isUnder = (write: Write, { test, outcome }: Condition): boolean =>
    guardsOfWrite(write, own).some((it) => it.test === test && it.outcome === outcome);
  const runsWith = (write: Write, other: Write): boolean =>
    guardsOfWrite(write, own).every((guard) => isUnder(other, guard));

  for (const guard of guardsOfWrite(first, own)) {
    if (!own.writes.every((write) => isUnder(write, guard))) continue;
    for (const state of own.states) {
      const enders = own.writes.filter((write) => write.state === state);
      const compared = enders.map((write) => endedBy(guard, write, own, project));
      const isOnEveryPath = own.writes.every((write) => enders.some((it) => runsWith(it, write)));
      if (isOnEveryPath && compared.every((it) => !!it)) return compared.flat();
    }
  }
  return undefined;
}

/** `if (rows) setLastRows(rows)`, where nothing else sets the state: it can be its own previous value. */
export function soleCopyOf(own: StateEffect, project: Project): Write | undefined {
  const [write, another] = own.writes;
  if (!write?.value || another || !isOnlyWriter(modelOf(own.effect), write.state)) return undefined;
  const readsItself = own.code.some((it) =>
    statesBehind(it, write.state.owner).includes(write.state),
  );
  const isCopy =
    isStraightforward(own) && !readsItself && !!write.state.value && !setsFunction(write, project);
  return isCopy && runsForAllItReads(own, project) ? write : undefined;
}
