/** An effect whose ref only holds a previous value, or only marks the first run. */
import type * as t from '@babel/types';
import { conditionsOf } from '../component/conditions.js';
import { isReactCall } from '../react/api.js';
import { bindingOf, constantValueOf, type Binding } from '../syntax/bindings.js';
import { isSameValue } from '../syntax/sameness.js';
import {
  contains,
  findOwn,
  isMember,
  keyOf,
  parentOf,
  spanOf,
  unwrap,
  type Call,
} from '../syntax/tree.js';
import { constantOf, oracleFor, type Assumption } from '../values/constants.js';
import { resultOf } from './results.js';
import { leavesOf } from './split.js';
import { withView, type StateEffect } from './state-effect.js';

interface Update {
  statement: t.Node;
  ref: Binding;
  target: t.Node;
  value: t.Expression;
}

function updateIn(statement: t.Node): Update | undefined {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (node?.type !== 'AssignmentExpression' || node.operator !== '=') return undefined;
  const { left: target, right: value } = node;
  const ref =
    isMember(target) && keyOf(target) === 'current' ? bindingOf(target.object) : undefined;
  return ref && isReactCall(constantValueOf(ref), 'useRef')
    ? { statement, ref, target, value }
    : undefined;
}

const setsNothingIf = ({ states, steps }: StateEffect, assume: Assumption): boolean =>
  states.every((state) => resultOf(steps, state, oracleFor(assume)).kind === 'kept');

/** One value for each way that the effect's tests can go, and one that equals none of their literals. */
const trialValuesIn = (root: t.Node): unknown[] => [
  ...[true, false, null, undefined, '', Symbol()],
  ...findOwn(root, (it) => /^(String|Numeric)Literal$/.test(it.type)).map(
    (it) => constantOf(it)?.value,
  ),
];

/** Does the update run, given the outcomes of some tests? */
function isReached(
  { statement }: Update,
  callback: t.Node,
  outcomeOf: (test: t.Node) => boolean | undefined,
): boolean {
  const isRuledOut = (node: t.Node): boolean =>
    conditionsOf(node, callback).some(({ test, outcome }) => outcomeOf(test) === !outcome);
  const exits = findOwn((callback as t.Function).body, (it) => it.type === 'ReturnStatement');
  return (
    conditionsOf(statement, callback).every(({ test, outcome }) => outcomeOf(test) === outcome) &&
    exits.every((exit) => spanOf(exit).start > spanOf(statement).start || isRuledOut(exit))
  );
}

/** The effect without its ref: it then acts on each change, and not on mount. */
export function withoutMemory(own: StateEffect): StateEffect | undefined {
  const { callback, dependencies } = own;
  const [update, another] = leavesOf(callback.body).flatMap((it) => updateIn(it) ?? []);
  if (!update || another || dependencies === 'opaque') return undefined;
  const { ref, target, value } = update;
  const [initial] = (constantValueOf(ref) as Call).arguments;
  const uses = ref.references.map((it) => parentOf(it) as t.Node);
  const reads = uses.filter((it) => it !== target);
  const isOwn = (it: t.Node): boolean =>
    isMember(it) && keyOf(it) === 'current' && contains(callback, it);
  if (
    !initial ||
    !uses.every(isOwn) ||
    reads.some((it) => spanOf(it).start > spanOf(target).start)
  ) {
    return undefined;
  }
  const holding =
    (held: unknown): Assumption =>
    (node) =>
      reads.includes(node) ? { value: held } : undefined;
  const tests = findOwn(callback.body, (it) => it.type === 'IfStatement').map(
    (it) => (it as t.IfStatement).test,
  );
  const viewFor = (
    outcomeOf: (test: t.Node) => boolean | undefined,
  ): Parameters<typeof withView>[1] => ({
    omitted: new Set([update.statement]),
    decided: new Map(
      tests.flatMap((test) =>
        outcomeOf(test) === undefined ? [] : [[test, !!outcomeOf(test)] as const],
      ),
    ),
  });

  const [first, later] = [constantOf(initial), constantOf(value)];
  if (first && later) {
    const view = viewFor(oracleFor(holding(later.value)));
    const onlyMarks =
      setsNothingIf(own, holding(first.value)) &&
      isReached(update, callback, oracleFor(holding(first.value))) &&
      reads.every((read) => [...view.decided.keys()].some((test) => contains(test, read)));
    return onlyMarks
      ? withView({ ...own, memory: { ref, value: undefined, reads } }, view, [callback])
      : undefined;
  }

  const isListed = dependencies === 'always' || dependencies.some((it) => isSameValue(it, value));
  if (!isListed || !isSameValue(initial, value)) return undefined;
  const ifChanged = (wrapped: t.Node): boolean | undefined => {
    const test = unwrap(wrapped);
    if (test.type !== 'BinaryExpression' || !/^[!=]==$/.test(test.operator)) return undefined;
    const compares = (a: t.Node, b: t.Node): boolean => reads.includes(a) && isSameValue(b, value);
    return compares(test.left, test.right) || compares(test.right, test.left)
      ? test.operator === '!=='
      : undefined;
  };
  const waitsForChange = trialValuesIn(callback.body).every((held) =>
    setsNothingIf(
      own,
      (node) => holding(held)(node) ?? (isSameValue(node, value) ? { value: held } : undefined),
    ),
  );
  if (!waitsForChange || !isReached(update, callback, ifChanged)) return undefined;
  return withView(
    { ...own, dependencies: [value], memory: { ref, value, reads } },
    viewFor(ifChanged),
    [callback],
  );
}
