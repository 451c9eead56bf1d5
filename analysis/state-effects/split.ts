/** Parts an effect in two: the statements that set some states, and all the rest. */
import type * as t from '@babel/types';
import { conditionsOf } from '../component/conditions.js';
import { modelOf } from '../effects/model.js';
import { calleeNameOf } from '../react/api.js';
import { functionOf, type State } from '../react/hooks.js';
import { looksLikeSetterCall, stateOfSetter, stateOfValue } from '../react/state-uses.js';
import { referencesIn, type Binding } from '../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { isSameValue } from '../syntax/sameness.js';
import { soleDeclaratorOf } from '../syntax/statements.js';
import {
  callOfCallee,
  contains,
  findInside,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  spanOf,
  unwrap,
} from '../syntax/tree.js';
import { COLLECTION_WRITERS, MUTATING_METHODS } from '../values/builtins.js';
import { hasCleanup, withView, type StateEffect } from './state-effect.js';
import { writesUnder } from './steps.js';

function partsOf(statement: t.Node): t.Node[] | undefined {
  if (statement.type === 'BlockStatement') return statement.body;
  if (statement.type !== 'IfStatement') return undefined;
  return statement.alternate ? [statement.consequent, statement.alternate] : [statement.consequent];
}

/** The statements under blocks and `if`s, in source order. */
export const leavesOf = (statement: t.Node): t.Node[] =>
  partsOf(statement)?.flatMap(leavesOf) ?? [statement];

/** The tests of the `if`s around a statement. */
function testsAround(statement: t.Node): t.Node[] {
  const parent = parentOf(statement) as t.Node;
  if (isFunction(parent)) return [];
  return [...(parent.type === 'IfStatement' ? [parent.test] : []), ...testsAround(parent)];
}

const isExit = (leaf: t.Node): boolean => leaf.type === 'ReturnStatement';

const declaresFunction = (leaf: t.Node): boolean =>
  !!functionOf(soleDeclaratorOf(leaf)?.init ?? leaf);

/** Both halves may have a constant that does no work and makes no object. */
const canBeInBoth = (leaf: t.Node): boolean =>
  isExit(leaf) ||
  (leaf.type === 'VariableDeclaration' &&
    leaf.kind === 'const' &&
    !findInside(
      leaf,
      (it) => isCall(it) || isFunction(it) || /^(New|Object|Array)Expression$/.test(it.type),
    ));

/** These statements, with the returns that guard them and the declarations that they need. */
function withNeeds(
  start: readonly t.Node[],
  leaves: readonly t.Node[],
  body: t.Node,
  { isMoved = false } = {},
): Set<t.Node> {
  const last = Math.max(...start.map((it) => spanOf(it).start));
  const needed = new Set([
    ...start,
    ...leaves.filter((it) => isExit(it) && spanOf(it).start < last),
  ]);
  for (const leaf of needed) {
    // The cleanup that a `return` gives is none of the moved half's business.
    const code = [...(isMoved && isExit(leaf) ? [] : [leaf]), ...testsAround(leaf)];
    const locals: Binding[] = code
      .flatMap(referencesIn)
      .map(({ binding }) => binding)
      .filter(({ id }) => contains(body, id));
    for (const { id, writes } of locals) {
      for (const other of leaves) {
        if ([id, ...writes].some((it) => contains(other, it))) needed.add(other);
      }
    }
  }
  return needed;
}

/** The outermost statements and branches that hold none of these. */
function allWithout(statement: t.Node, kept: ReadonlySet<t.Node>): t.Node[] {
  if (!leavesOf(statement).some((leaf) => kept.has(leaf))) return [statement];
  return partsOf(statement)?.flatMap((part) => allWithout(part, kept)) ?? [];
}

/** The names whose objects a statement changes in place: `rows` in `rows[0].id = 1` or `rows.sort()`. */
function mutatedBy(leaf: t.Node): Binding[] {
  return referencesIn(leaf).flatMap(({ node, binding }) => {
    const chain = memberChainAt(node);
    const method = callOfCallee(chain) && isMember(chain) ? (keyOf(chain) ?? '') : '';
    const mutates =
      isAssignedTo(chain) || MUTATING_METHODS.has(method) || COLLECTION_WRITERS.has(method);
    return chain !== node && mutates ? binding : [];
  });
}

/** Does work that stays prepare an object, in place, for code that would now run before it? */
function preparesFor(work: t.Node, moved: readonly t.Node[], body: t.Node): boolean {
  const later = moved.filter((it) => spanOf(it).start > spanOf(work).start);
  const mutated = mutatedBy(work);
  // A local may be another name for anything that the statement reads.
  const suspects = mutated.some(({ id }) => contains(body, id))
    ? referencesIn(work).map(({ binding }) => binding)
    : mutated;
  return later
    .flatMap(referencesIn)
    .some(({ node, binding }) => suspects.includes(binding) && !stateOfSetter(node));
}

/** The statements that stay in the effect after a split. */
const restOf = ({ leaving, callback }: StateEffect): t.Node[] =>
  leavesOf(callback.body).filter((leaf) => leaving?.every((it) => !contains(it, leaf)));

/** A call of what is named like a setter, or a form's `reset`. */
function isSetting(leaf: t.Node): boolean {
  const expression = leaf.type === 'ExpressionStatement' ? leaf.expression : leaf;
  const call = unwrap(expression.type === 'UnaryExpression' ? expression.argument : expression);
  return (
    looksLikeSetterCall(call) ||
    (isCall(call) && /^reset(Form|Fields)?$/.test(calleeNameOf(call) ?? ''))
  );
}

/** After the split, would the effect still set state as it runs, or do nothing else in its cleanup? */
export function restSetsState(own: StateEffect): boolean {
  const rest = restOf(own).flatMap((leaf) => {
    if (leaf.type !== 'ReturnStatement') return leaf;
    const cleanup = functionOf(leaf.argument);
    return cleanup ? leavesOf(cleanup.body) : (leaf.argument ?? []);
  });
  return !!own.leaving && (restOf(own).some(isSetting) || rest.every(isSetting));
}

/** Would the effect stay only to copy into a ref what the state is set to? */
export function restMirrorsState(own: StateEffect): boolean {
  const isMirror = (leaf: t.Node): boolean => {
    const copy = leaf.type === 'ExpressionStatement' ? leaf.expression : leaf;
    return (
      copy.type === 'AssignmentExpression' &&
      own.writes.some(({ value }) => value && isSameValue(value, copy.right))
    );
  };
  return !!own.leaving && restOf(own).every(isMirror);
}

/**
 * Would both halves of a split test the same? A plain `if (isOpen)` may stand twice if the rest
 * subscribes or works on an element. Any other work under it is one action with the state.
 */
export function restRepeatsCondition(own: StateEffect): boolean {
  const { leaving = [], callback } = own;
  const tests = leaving.flatMap((part) => conditionsOf(part, callback));
  const isPlain = (node: t.Node): boolean =>
    !findInside(node, (it) => isCall(it) || it.type === 'LogicalExpression');
  const isLong = (part: t.Node): boolean => conditionsOf(part, callback).length > 1;
  if (leaving.some(isLong) || !tests.every(({ test }) => isPlain(test))) return true;
  const isAlongside = (leaf: t.Node): boolean =>
    conditionsOf(leaf, callback).some((it) =>
      tests.some(({ test, outcome }) => test === it.test && outcome === it.outcome),
    );
  const callsOnRef = (leaf: t.Node): boolean =>
    !!findInside(leaf, (it) => isCall(it) && memberPathOf(it.callee).keys.includes('current'));
  const work = restOf(own).filter((leaf) => !canBeInBoth(leaf) && isAlongside(leaf));
  return !hasCleanup(own) && !work.every(callsOnRef);
}

/** The writes to these states, and to any that are set with them. `undefined` if they can't leave. */
export function splitOff(own: StateEffect, states: readonly State[]): StateEffect | undefined {
  const { body } = own.callback;
  if (body.type !== 'BlockStatement' || own.memory || !contains(own.effect.call, body)) {
    return undefined;
  }
  const writes = modelOf(own.effect).writes.filter(
    (it) => it.phase === 'effect' && states.includes(it.state),
  );
  const leaves = leavesOf(body);
  const setting = leaves.filter(
    (leaf) =>
      !declaresFunction(leaf) &&
      writesUnder(leaf).some(({ node }) => writes.some((write) => write.node === node)),
  );
  if (setting.length === 0 || setting.some(isExit)) return undefined;

  const moved = withNeeds(setting, leaves, body, { isMoved: true });
  const isBareExit = (leaf: t.Node): boolean => leaf.type === 'ReturnStatement' && !leaf.argument;
  const work = leaves.filter((leaf) => (isExit(leaf) ? !isBareExit(leaf) : !moved.has(leaf)));
  const staying = withNeeds(work, leaves, body);
  if (work.length === 0 || [...moved].some((leaf) => staying.has(leaf) && !canBeInBoth(leaf))) {
    return undefined;
  }
  if (work.some((leaf) => preparesFor(leaf, [...moved], body))) return undefined;
  // Work that is decided by the state's old value would lose its point.
  const testsOwnState = (test: t.Node): boolean =>
    referencesIn(test).some(({ node }) => states.some((it) => stateOfValue(node) === it));
  if (work.flatMap(testsAround).some(testsOwnState)) return undefined;
  const leaving = allWithout(body, staying);
  // `if (a) {} else if (b) …` has no short way to lose its first branch.
  const headsChain = (it: t.Node): boolean => {
    const parent = parentOf(it);
    return (
      parent?.type === 'IfStatement' &&
      parent.consequent === it &&
      parent.alternate?.type === 'IfStatement'
    );
  };
  if (leaving.some(headsChain)) return undefined;

  const code = leaves
    .filter((it) => moved.has(it))
    .flatMap((it) => [...testsAround(it), ...(isExit(it) ? [] : [it])]);
  const view = { omitted: new Set(allWithout(body, moved)), decided: new Map() };
  return withView({ ...own, leaving }, view, [...new Set(code)]);
}
