/** Finds the hooks that code calls, whatever they and the functions around them are named. */
import type * as t from '@babel/types';
import type { Project } from '../project/project.js';
import { calleeNameOf, isHookCall, isHookName, reactNameOf } from '../react/api.js';
import type { Call, FunctionNode } from '../syntax/tree.js';
import { findInside, findOwn, isCall, isFunction } from '../syntax/tree.js';
import { builtinMethodOf, isReactsOwn } from './flow/calls.js';
import { methodOf } from './flow/classes.js';
import { rootsOf } from './flow/trace.js';
import { invocationOf, valueOf, type Frame, type Invocation, type Value } from './flow/value.js';
import { libraryUseOf, type LibraryUse } from './libraries/facts.js';

/** `store` is built on `useSyncExternalStore`, and `id` on `useId`. */
type HookSort = 'store' | 'id' | 'other';

/** What a call runs: one of the project's functions, or a hook of React's or a package's. */
export type Callee =
  | { fn: FunctionNode; closure: Frame | undefined }
  | { sort: HookSort; use: LibraryUse | undefined };

/** Past this many functions, any hook may lie below. */
const MOST_FUNCTIONS = 400;

function calleeAt(root: Value, invocation: Invocation, project: Project): Callee | undefined {
  const { node, path, frame } = root;
  if (isFunction(node) && path.length === 0) return { fn: node, closure: frame };
  const use = libraryUseOf({ ...root, path: [...path, invocation] }, project);
  const own = path.length === 0 ? reactNameOf(node) : undefined;
  const call = invocation.site.node as Call;
  if (use?.hook !== invocation && !isHookName(own ?? '') && !isHookCall(call)) return undefined;

  const name = own ?? use?.names.at(-1) ?? calleeNameOf(call);
  const isStore =
    name === 'useSyncExternalStore' || use?.find('subscribing', 'selecting', 'hydrating');
  if (isStore) return { sort: 'store', use };
  return { sort: name === 'useId' ? 'id' : 'other', use };
}

export function calleesOf(call: Call, frame: Frame | undefined, project: Project): Callee[] {
  if (builtinMethodOf(call, project)) return [];
  const callee = valueOf(call.callee, frame);
  const roots = isReactsOwn(reactNameOf(call.callee) ?? '') ? [] : rootsOf(callee, project);
  const invocation = invocationOf(call, frame);
  return (roots.length > 0 ? roots : [callee])
    .map((root) => methodOf(root, project) ?? root)
    .flatMap((root) => calleeAt(root, invocation, project) ?? []);
}

/** The calls that run with a function: its own, and those in callbacks such as that of `map`. */
export function callsIn(fn: FunctionNode, project: Project): Call[] {
  const calls = [...fn.params, fn.body].flatMap((part) => findOwn(part, isCall) as Call[]);
  return calls.flatMap((call) => {
    const [callback] = call.arguments;
    const isRun = isFunction(callback) && builtinMethodOf(call, project);
    return isRun ? [call, ...callsIn(callback, project)] : call;
  });
}

/** The sorts of hooks that a call of this function leads to. */
export const hookSortsOf = (start: FunctionNode, project: Project): readonly HookSort[] =>
  project.rememberFor('hooks', start, (): HookSort[] => {
    const sorts = new Set<HookSort>();
    const functions = new Set([start]);
    for (const fn of functions) {
      if (functions.size > MOST_FUNCTIONS) return ['store', 'id', 'other'];
      for (const callee of callsIn(fn, project).flatMap((it) =>
        calleesOf(it, undefined, project),
      )) {
        if ('fn' in callee) functions.add(callee.fn);
        else sorts.add(callee.sort);
      }
    }
    return [...sorts];
  });

/** The first call under `root` that is known to be a hook's, to lead to one, or to be handed one. */
export function hookCallIn(root: t.Node, project: Project): t.Node | undefined {
  const isHook = (callee: Callee): boolean =>
    !('fn' in callee) || hookSortsOf(callee.fn, project).length > 0;
  const namesHook = (it: t.Node): boolean => /^use[A-Z]/.test(calleeNameOf({ callee: it }) ?? '');
  const isCalled = (it: t.Node): boolean =>
    namesHook(it) &&
    rootsOf(valueOf(it), project).some(({ node }) => isFunction(node) || reactNameOf(node));
  return findInside(
    root,
    (node) =>
      isCall(node) &&
      (isHookCall(node) ||
        node.arguments.some(isCalled) ||
        calleesOf(node, undefined, project).some(isHook)),
  );
}
