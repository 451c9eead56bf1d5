/** What an effect does on its first run, when every state still has its initial value. */
import type * as t from '@babel/types';
import { conditionsOf, conjunctsOf, type Condition } from '../component/conditions.js';
import { initialConstantOf, initialValueOf } from '../component/initial-values.js';
import { isSetOnFirstRender } from '../component/writers.js';
import { projectOf } from '../project/project.js';
import { isHookCall, isReactCall } from '../react/api.js';
import { functionOf, statesIn, type State } from '../react/hooks.js';
import { stateOfValue } from '../react/state-uses.js';
import { bindingOf, isConstant } from '../syntax/bindings.js';
import { memberPathOf } from '../syntax/members.js';
import { isSameValue } from '../syntax/sameness.js';
import { fileOf } from '../syntax/source-file.js';
import { enclosingFunction, isCall, isMember, isName, unwrap } from '../syntax/tree.js';
import { constantOf, oracleFor, type Assumption, type Known } from '../values/constants.js';
import { trace } from '../values/flow/trace.js';
import { valueOf } from '../values/flow/value.js';
import { inlining } from './locals.js';
import { resultOf, withoutWrites, type Result } from './results.js';
import type { StateEffect } from './state-effect.js';
import { updaterOf, type Write } from './steps.js';

/** What a value is in the first render, if all its sources are states of this component that agree. */
function firstValueOf(node: t.Node): Known {
  const project = projectOf(fileOf(node));
  const root = bindingOf(memberPathOf(node).root);
  const init = root?.declaration.type === 'VariableDeclarator' ? root.declaration.init : undefined;
  if (!project || !root || !isConstant(root) || !isHookCall(init && unwrap(init))) return undefined;
  const values = trace(valueOf(node), project).roots.map(({ node: call, path }) => {
    const isState = path.length === 1 && path[0] === '0' && isReactCall(call, 'useState');
    const state = isState ? statesIn(fileOf(call)).find((it) => it.call === call) : undefined;
    return state && !isSetOnFirstRender(state) ? initialConstantOf(state) : undefined;
  });
  return values.every((it) => it && Object.is(it.value, values[0]?.value)) ? values[0] : undefined;
}

/** The states of the component, and those that its hooks hand out, in the first render. */
export const initialValues: Assumption = (node) => {
  const state = stateOfValue(node);
  if (!state || state.isCustom) {
    return isName(node) || isMember(node) ? firstValueOf(node) : undefined;
  }
  return isSetOnFirstRender(state) ? undefined : initialConstantOf(state);
};

/** What the initial expression comes to, given that the conditions of a write hold. */
function initialGiven(wrapped: t.Node, conditions: readonly Condition[]): t.Node {
  const node = unwrap(wrapped);
  const outcomeOf = (test: t.Node): boolean | undefined => {
    const parts = conjunctsOf({ test, outcome: true });
    const known = parts.map((part) => {
      const outcome = conditions.find((it) => isSameValue(it.test, part.test))?.outcome;
      return outcome === undefined ? undefined : outcome === part.outcome;
    });
    return known.includes(false) ? false : known.every(Boolean) || undefined;
  };
  if (node.type === 'ConditionalExpression' && outcomeOf(node.test) !== undefined) {
    return initialGiven(outcomeOf(node.test) ? node.consequent : node.alternate, conditions);
  }
  const isFallback = node.type === 'LogicalExpression' && node.operator !== '&&';
  return isFallback && outcomeOf(node.left) ? node.left : node;
}

function setsInitialValue(
  write: Write,
  inline: (node: t.Node) => t.Node,
  assume: Assumption,
): boolean {
  const { state } = write;
  if (state.isCustom || isSetOnFirstRender(state) || updaterOf(write)) return false;
  const value = write.value && unwrap(inline(write.value));
  const initial = initialValueOf(state);
  if (value && initial) {
    const conditions = conditionsOf(
      write.node,
      enclosingFunction(write.node) ?? write.node,
    ).flatMap(conjunctsOf);
    if (isSameValue(value, initial) || isSameValue(value, initialGiven(initial, conditions))) {
      return true;
    }
    // useState(readDraft), and then setDraft(readDraft())
    const isCalled =
      isCall(value) && value.arguments.length === 0 && isSameValue(value.callee, initial);
    if (isCalled && functionOf(initial)) return true;
  }
  const set = value ? constantOf(value, assume) : { value };
  const first = initialConstantOf(state);
  return !!set && !!first && Object.is(set.value, first.value);
}

/** What the first run leaves in a state. Setting the initial value again counts as keeping it. */
export function mountResultOf(own: StateEffect, state: State, also?: Assumption): Result {
  if (own.memory) return { kind: 'kept' };
  const assume: Assumption = (node) => also?.(node) ?? initialValues(node);
  const inline = inlining(own, { keepsTypes: false });
  const result = resultOf(own.steps, state, oracleFor(assume));
  return withoutWrites(result, (write) => setsInitialValue(write, inline, assume));
}

export const changesOnMount = (own: StateEffect, state: State): boolean =>
  mountResultOf(own, state).kind !== 'kept';
