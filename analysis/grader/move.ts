/** What a transform tells the grader: which code goes from an effect to where. */
import type * as t from '@babel/types';
import { statesBehind } from '../component/inputs.js';
import type { Project } from '../project/project.js';
import type { State } from '../react/hooks.js';
import { changesOnMount, initialValues } from '../state-effects/mount.js';
import { resultOf, writesOfResult } from '../state-effects/results.js';
import { departingOf, type StateEffect } from '../state-effects/state-effect.js';
import { sinksOfValue, type Reached } from '../summaries/reach.js';
import { unwrap } from '../syntax/tree.js';
import { oracleFor } from '../values/constants.js';

export interface Move {
  from: StateEffect;
  /** The states become computed values, are set during render, or start out with their values. */
  to: 'value' | 'adjustment' | 'initializer';
  /** The statement in whose place, or above which, the code lands. */
  at: t.Node;
  /** For an adjustment, the values that render compares. */
  compared?: readonly t.Node[];
  /** Dependencies that it no longer follows. */
  uncompared?: readonly t.Node[];
  /** For a value, what it now follows although the effect did not. */
  unlisted?: readonly t.Node[];
  /** For an adjustment: it may call a setter in the very first render. */
  setsOnMount?: boolean;
}

/** A state that gets its value a render sooner, and all that sees it. */
export interface Change {
  state: State;
  /** The first render used to show another value than it does now. */
  onMount: boolean;
  /** The first run used to replace the initial value with an equal object. */
  isRemadeOnMount: boolean;
  /** Later renders showed another value too. */
  onUpdate: boolean;
  sinks: Reached[];
}

const isNewObject = (value: t.Node): boolean =>
  /^(Array|Object|New)Expression$/.test(unwrap(value).type);

export function changesOf({ from, to }: Move, project: Project): Change[] {
  return from.states.map((state) => ({
    state,
    onMount: changesOnMount(from, state),
    isRemadeOnMount: writesOfResult(resultOf(from.steps, state, oracleFor(initialValues))).some(
      ({ value }) => !from.memory && !!value && isNewObject(value),
    ),
    onUpdate: to !== 'initializer',
    sinks: sinksOfValue(state, departingOf(from), project),
  }));
}

/** The moved states that, once set, make the moved code run again. */
export function selfTriggersOf({ effect, dependencies, states }: StateEffect): State[] {
  const listed = Array.isArray(dependencies) ? dependencies : [];
  const behind = listed.flatMap((dependency) => statesBehind(dependency, effect.owner));
  return states.filter((state) => behind.includes(state));
}
