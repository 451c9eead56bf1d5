/** Setter calls that may come after the key has changed, and would then go to the old instance. */
import type * as t from '@babel/types';
import { callsBackAtOnce, isCallOrNew } from '../../analysis/component/callbacks.js';
import { quote } from '../../analysis/phrases.js';
import { isReactCall } from '../../analysis/react/api.js';
import { dependencyListOf } from '../../analysis/react/dependencies.js';
import { passOf } from '../../analysis/react/passed-props.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import {
  callOfCallee,
  contains,
  enclosingFunction,
  findInside,
  parentOf,
  spanOf,
  withWrappers,
} from '../../analysis/syntax/tree.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';

export function lateUpdateCaveats({ effect, states }: StateEffect): string[] {
  const seen = new Set<t.Node>();

  /** Might the function that this expression stands for be called after the present event? */
  function mayBeCalledLate(value: t.Node): boolean {
    if (seen.has(value) || dependencyListOf(value) || contains(effect.call, value)) return false;
    seen.add(value);
    const call = callOfCallee(value);
    if (call) return mayRunLate(call);
    const holder = parentOf(withWrappers(value));
    if (isCallOrNew(holder)) {
      if (isReactCall(holder, 'useCallback')) return mayBeCalledLate(holder);
      return !callsBackAtOnce(holder) || mayRunLate(holder);
    }
    if (holder?.type === 'VariableDeclarator') return areCalledLate(holder.id);
    // A child that could keep it for later has state, refs or effects, which have their caveat.
    return !passOf(value);
  }

  const areCalledLate = (name: t.Node | null | undefined): boolean =>
    bindingOf(name)?.references.some(mayBeCalledLate) ?? true;

  function mayRunLate(node: t.Node): boolean {
    const fn = enclosingFunction(node);
    if (!fn || fn === effect.owner.fn) return false;
    const isEarlierAwait = (it: t.Node): boolean =>
      it.type === 'AwaitExpression' && spanOf(it).start < spanOf(node).end;
    if (fn.async && findInside(fn.body, isEarlierAwait)) return true;
    return fn.type === 'FunctionDeclaration' ? areCalledLate(fn.id) : mayBeCalledLate(fn);
  }

  const late = states.flatMap((state) => usesOf(state).setters).find(mayBeCalledLate);
  return late
    ? [`A call of ${quote(late)} that comes after the remount no longer has any effect.`]
    : [];
}
