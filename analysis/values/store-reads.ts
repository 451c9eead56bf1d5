/** Where React itself stands in the way: its bugs around a set during render, and its versions. */
import type * as t from '@babel/types';
import { callSitesOf } from '../project/call-sites.js';
import type { Project } from '../project/project.js';
import { mayUseVersion, rangeOf } from '../project/versions.js';
import { isReactCall, isReactModule } from '../react/api.js';
import { kindOfHookCaller } from '../react/components.js';
import { fileOf, type SourceFile } from '../syntax/source-file.js';
import type { Call, FunctionNode } from '../syntax/tree.js';
import { enclosingFunction, isCall } from '../syntax/tree.js';
import { invocationOf, valueOf, type Frame } from './flow/value.js';
import { calleesOf, callsIn, hookSortsOf, type Callee } from './hooks.js';
import { selectorOf } from './libraries/facts.js';
import { stabilityOfValue } from './stability.js';

export interface ReactBug {
  /**
   * - `missed-update`: if a store's snapshot changes in the render that sets state, React 18
   *   doesn't record it, and later ignores a change back. A snapshot function that is new on each
   *   render, as an inline selector makes it, is recorded anyway.
   * - `hydration`: in the second pass of a first render, React 18 takes the browser's snapshot in
   *   place of the server's, and gives children other ids than the server did.
   * - `server-callback`: React 16's server renderer keeps no `useCallback`, so comparing one loops.
   */
  kind: 'missed-update' | 'hydration' | 'server-callback';
  /** The hook call, in the function or in one that calls it. */
  call: Call;
}

interface SetDuringRender {
  /** The state may be set in the first render. */
  setsOnMount: boolean;
  /** What render compares with earlier values. Without it, any callback may be compared. */
  compared?: readonly t.Node[];
}

const DEEPEST_HOOK = 12;

/** React Redux took up `useSyncExternalStore` in version 8. */
const readsStore = (callee: Callee, at: Call, project: Project): boolean =>
  'sort' in callee &&
  callee.sort === 'store' &&
  (callee.use?.source !== 'react-redux' ||
    mayUseVersion('react-redux', '>=8', fileOf(at).path, project));

/** Does a call lead to a store's or an id's hook that passes the test? */
function leadsTo(
  test: (hook: Callee, call: Call, frame: Frame | undefined) => boolean,
  call: Call,
  project: Project,
): boolean {
  const visit = (inner: Call, frame: Frame | undefined, depth: number): boolean =>
    calleesOf(inner, frame, project).some((callee) => {
      if (!('fn' in callee)) return test(callee, inner, frame);
      if (hookSortsOf(callee.fn, project).every((sort) => sort === 'other')) return false;
      const inside = { ...callee, invocation: invocationOf(inner, frame) };
      return (
        depth > DEEPEST_HOOK ||
        callsIn(callee.fn, project).some((it) => visit(it, inside, depth + 1))
      );
    });
  return visit(call, undefined, 0);
}

function mayMissUpdate(
  hook: Callee,
  call: Call,
  frame: Frame | undefined,
  project: Project,
): boolean {
  if ('fn' in hook || !readsStore(hook, call, project)) return false;
  const invocation = invocationOf(call, frame);
  const fact = hook.use?.find('subscribing', 'selecting', 'hydrating')?.fact;
  if (fact && fact !== 'selecting') return fact === 'subscribing';
  const snapshot = hook.use && fact ? selectorOf(hook.use, invocation) : invocation.args[1]?.[0];
  if (!snapshot) return invocation.isOpen;
  return stabilityOfValue(snapshot, project).kind !== 'unstable';
}

/** A hook's state belongs to the component that calls it, along with all its other hooks. */
function callsBeside(fn: FunctionNode, project: Project): Call[] {
  const renders = new Set([fn]);
  for (const render of renders) {
    if (kindOfHookCaller(render) === 'component') continue;
    for (const site of callSitesOf(render, project).sites) {
      const caller = isCall(site) && enclosingFunction(site);
      if (caller) renders.add(caller);
    }
  }
  return [...renders].flatMap((render) => callsIn(render, project));
}

function comparedCallback(
  fn: FunctionNode,
  compared: readonly t.Node[] | undefined,
  project: Project,
): Call | undefined {
  if (!compared) return callsIn(fn, project).find((call) => isReactCall(call, 'useCallback'));
  const callbacks: Call[] = [];
  for (const node of compared) stabilityOfValue(valueOf(node), project, callbacks);
  return callbacks[0];
}

/** The bugs, one of each kind, that `fn` may meet once it sets state during render. */
export function reactBugsAround(
  fn: FunctionNode,
  project: Project,
  { setsOnMount, compared }: SetDuringRender,
): ReactBug[] {
  const file = fileOf(fn);
  const mayUse = (range: string): boolean => mayUseVersion('react', range, file.path, project);
  const isOnServer = setsOnMount && file.settings.serverRendering !== false;
  const calls = mayUse('18') ? callsBeside(fn, project) : [];
  const first = (test: Parameters<typeof leadsTo>[0]): Call | undefined =>
    calls.find((call) => leadsTo(test, call, project));

  const found = {
    'missed-update': first((hook, call, frame) => mayMissUpdate(hook, call, frame, project)),
    hydration:
      isOnServer &&
      first(
        (hook, call) => ('sort' in hook && hook.sort === 'id') || readsStore(hook, call, project),
      ),
    'server-callback': isOnServer && mayUse('<17') && comparedCallback(fn, compared, project),
  };
  return Object.entries(found).flatMap(([kind, call]) =>
    call ? { kind: kind as ReactBug['kind'], call } : [],
  );
}

/**
 * Can this file import `useSyncExternalStore` beside its other hooks? Plain Preact has it only in
 * `preact/compat`, and loading that changes how every element behaves.
 */
export function storeHookSupportIn(
  file: SourceFile,
  project: Project,
): 'available' | 'old-react' | 'plain-preact' | 'unknown-version' {
  const sources = file.program.body.flatMap((it) =>
    it.type === 'ImportDeclaration' && isReactModule(it.source.value) ? it.source.value : [],
  );
  if (sources.length > 0 && sources.every((it) => it === 'preact/hooks')) return 'plain-preact';
  const isPreact = sources.includes('preact/compat');
  const [name, tooOld] = isPreact ? ['preact', '<10.11.3'] : ['react', '<18'];
  if (!rangeOf(name, file.path, project)) return 'unknown-version';
  return mayUseVersion(name, tooOld, file.path, project) ? 'old-react' : 'available';
}
