/** Setter calls in handlers that only set what the effect would give anyway. */
import type * as t from '@babel/types';
import { readsIn, type Read } from '../component/inputs.js';
import { phaseAt } from '../component/phases.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { State } from '../react/hooks.js';
import { stateOfSetter, stateOfValue, usesOf } from '../react/state-uses.js';
import { isSameValue } from '../syntax/sameness.js';
import { siblingsOf } from '../syntax/statements.js';
import {
  callOfCallee,
  enclosingFunction,
  findInside,
  forEachChild,
  isCall,
  isFunction,
  isMember,
  parentOf,
  unwrap,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { constantOf, oracleFor, type Assumption } from '../values/constants.js';
import { inlining, isPath } from './locals.js';
import { resultOf } from './results.js';
import type { StateEffect } from './state-effect.js';
import { writesUnder } from './steps.js';

/** The uses of the setter that are not the moving writes. */
export function otherSettersOf(state: State, { writes }: StateEffect): t.Node[] {
  const isMoving = (setter: t.Node): boolean =>
    writes.some(({ node }) => node === setter || node === callOfCallee(setter));
  return usesOf(state).setters.filter((it) => !isMoving(it) && !isInDependencyList(it));
}

/** The states that a block sets beside this call, and that nothing sets again in the same event. */
function statesSetWith(call: t.Node, statement: t.Node): Map<State, t.Node> {
  const siblings = siblingsOf(statement);
  const callIn = (it: t.Node): Call | undefined =>
    it.type === 'ExpressionStatement' && isCall(it.expression) ? it.expression : undefined;
  const isSetting = (it: t.Node): boolean => !!stateOfSetter(callIn(it)?.callee ?? it);
  const set = new Map<State, t.Node>();
  for (const sibling of siblings.filter(isSetting)) {
    const { callee, arguments: given } = callIn(sibling) as Call;
    const state = stateOfSetter(callee) as State;
    const [from, to] = [sibling, statement].map((it) => siblings.indexOf(it)).sort((a, b) => a - b);
    const runsWithCall = (setter: t.Node): boolean =>
      setter !== callee &&
      !isInDependencyList(setter) &&
      writesUnder((enclosingFunction(setter) as FunctionNode).body).some(
        ({ node }) => node === call,
      );
    const { setters, escapes } = usesOf(state);
    const isLast = !escapes && !state.isCustom && !setters.some(runsWithCall);
    if (given[0] && isLast && siblings.slice(from, to).every(isSetting)) set.set(state, given[0]);
  }
  return set;
}

function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  forEachChild(node, (child) => void children.push(child));
  return children;
}

/** Is `given` the same code as `value`, with the new value of each state in that state's place? */
function isSameWith(set: ReadonlyMap<State, t.Node>, value: t.Node, given: t.Node): boolean {
  const [one, other] = [unwrap(value), unwrap(given)];
  const nextOf = (node: t.Node): t.Node | undefined => set.get(stateOfValue(node) as State);
  const next = nextOf(one);
  if (next) return isPath(next) && isSameValue(next, other);
  if (!findInside(one, (it) => !!nextOf(it))) return isSameValue(one, other);
  const shapeOf = (node: t.Node): string =>
    [node.type, 'operator' in node && node.operator, isMember(node) && node.computed].join();
  const [ours, theirs] = [childrenOf(one), childrenOf(other)];
  return (
    /^(\w*(Member|Call)|Unary|Binary|Logical|Conditional)Expression$|^TemplateLiteral$/.test(
      one.type,
    ) &&
    shapeOf(one) === shapeOf(other) &&
    ours.length === theirs.length &&
    ours.every((child, index) => isSameWith(set, child, theirs[index] as t.Node))
  );
}

/** `setCount(items.length)`, or `setItems(next); setCount(next.length)`, where that is the effect's rule. */
function isEcho(call: Call, statement: t.Node, state: State, own: StateEffect): boolean {
  const [given] = call.arguments;
  const phase = phaseAt(statement);
  if (!given || (phase !== 'event' && phase !== 'later')) return false;
  const set = statesSetWith(call, statement);
  const assume: Assumption = (node) => {
    const source = stateOfValue(node);
    const next = source && set.get(source);
    return next && constantOf(next);
  };
  const result = resultOf(own.steps, state, oracleFor(assume));
  const value =
    result.kind === 'write' && result.value && inlining(own, { keepsTypes: false })(result.value);
  if (!value) return false;
  const [expected, actual] = [constantOf(value, assume), constantOf(given)];
  if (expected && actual) return Object.is(expected.value, actual.value);

  // A memoized handler, or one that has waited, may hold the values of an earlier render.
  const handler = parentOf(parentOf(statement) as t.Node);
  const isFresh =
    phase === 'event' && isFunction(handler) && parentOf(handler)?.type !== 'CallExpression';
  const isJustSet = ({ node }: Read): boolean => set.has(stateOfValue(node) as State);
  if (isFresh && isSameValue(given, value)) return true;
  return (isFresh || readsIn(value, state.owner).every(isJustSet)) && isSameWith(set, value, given);
}

/** The statements that can go with the state. Each has others beside it, so no block is left empty. */
export function echoesOf(state: State, own: StateEffect): t.Node[] {
  return otherSettersOf(state, own).flatMap((setter) => {
    const call = callOfCallee(setter);
    const statement = call && parentOf(call);
    if (!call || statement?.type !== 'ExpressionStatement') return [];
    return siblingsOf(statement).length > 1 && isEcho(call, statement, state, own) ? statement : [];
  });
}
