/** `const open = …; setOpenTasks(open)`: the state's constant can stand in for that local. */
import type * as t from '@babel/types';
import { isListed, readsIn } from '../../analysis/component/inputs.js';
import { isIdentityWatched } from '../../analysis/grader/recomputed.js';
import type { Project } from '../../analysis/project/project.js';
import { calleeNameOf } from '../../analysis/react/api.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { isPath, localsIn } from '../../analysis/state-effects/locals.js';
import { resultOf } from '../../analysis/state-effects/results.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { constantValueOf, type Binding } from '../../analysis/syntax/bindings.js';
import { PURE_METHODS } from '../../analysis/values/builtins.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isOnly } from '../../analysis/values/kinds/kind-sets.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { typeArgumentOf } from '../state-effects/state-type.js';

export type HeldLocals = ReadonlyMap<Binding, State>;

/** The other readers rely on the local's type, so the state's must not add `null` or the like. */
function hasPlainType(state: State, project: Project): boolean {
  const [read] = usesOf(state).reads;
  const type = typeArgumentOf(state);
  if (!type || /^TS(Array|String|Number|Boolean)(Type|Keyword)$/.test(type.type)) return true;
  return !!read && isOnly(kindsOf(read, project), 'array');
}

export function localsHeldBy(
  states: readonly State[],
  own: StateEffect,
  project: Project,
): HeldLocals {
  const held = new Map<Binding, State>();
  for (const state of states) {
    const result = resultOf(own.steps, state);
    const value = result.kind === 'write' ? result.value : undefined;
    const local = value?.type === 'Identifier' ? localsIn([value], own)[0] : undefined;
    const init = constantValueOf(local);
    if (!local || !init || isPath(init) || local.references.length === 1) continue;
    if (!held.has(local) && !local.id.typeAnnotation && hasPlainType(state, project)) {
      held.set(local, state);
    }
  }
  return held;
}

function isAlwaysNew(local: Binding): boolean {
  const init = constantValueOf(local);
  return init?.type === 'CallExpression'
    ? PURE_METHODS.get(calleeNameOf(init) ?? '') === 'array'
    : /^(Array|Object)Expression$/.test(init?.type ?? '');
}

/** The dependencies of a memo that reads held locals, if it then changes as often as it must. */
export function dependenciesThrough(
  held: HeldLocals,
  code: readonly t.Node[],
  state: State,
  { own, excerpts, project }: { own: StateEffect; excerpts: Excerpts; project: Project },
): string[] | undefined {
  const locals = localsIn(code, own).filter((it) => held.has(it));
  const listed = Array.isArray(own.dependencies) ? own.dependencies : [];
  const reads = code.flatMap((node) => readsIn(node, state.owner));
  const isPure = code.every((node) => impuritiesOf(node, project).length === 0);
  const mustKeepUp = isIdentityWatched(state, own, project) && !locals.some(isAlwaysNew);
  if (!isPure || mustKeepUp || !reads.every((read) => isListed(read, listed))) return undefined;
  const needed = listed.filter((it) => reads.some((read) => isListed(read, [it])));
  return [
    ...locals.map((it) => (held.get(it) as State).name),
    ...needed.map((it) => excerpts.take(it, '')),
  ];
}
