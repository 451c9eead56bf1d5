/** What an effect does on its first run, when every state still has its initial value. */
import type * as t from '@babel/types';
import { functionOf, type State } from '../react/hooks.js';
import { stateOfValue } from '../react/state-uses.js';
import { isSameValue } from '../syntax/sameness.js';
import { isCall, unwrap } from '../syntax/tree.js';
import type { Assumption } from '../values/constants.js';
import { constantOf, oracleFor } from '../values/constants.js';
import { initialConstantOf, initialValueOf } from '../component/initial-values.js';
import { inlining } from './locals.js';
import { resultOf, withoutWrites, type Result } from './results.js';
import type { StateEffect } from './state-effect.js';
import { updaterOf, type Write } from './steps.js';
import { isSetOnFirstRender } from '../component/writers.js';

export const initialValues: Assumption = (node) => {
  const state = stateOfValue(node);
  return state && !isSetOnFirstRender(state) ? initialConstantOf(state) : undefined;
};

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
    if (isSameValue(value, initial)) return true;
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
