/** What hooks do with a value: React's own, the project's, and those of packages. */
import type * as t from '@babel/types';
import { effectDeclaredBy } from '../../component/phases.js';
import { calleeNameOf, isReactCall, reactNameOf } from '../../react/api.js';
import { referencesIn } from '../../syntax/bindings.js';
import { unwrap, type Call } from '../../syntax/tree.js';
import { invocationOf, type Value } from '../../values/flow/value.js';
import { libraryUseOf } from '../../values/libraries/facts.js';
import type { Flow } from '../flow.js';
import { calleesOf, isFromPackage } from '../receivers.js';
import { ANY_KEY, GETTER, HANDLER, holdsFunction, whole, type Mix, type Taint } from '../taint.js';
import { resultOf } from './calls.js';
import { followEffect } from './effects.js';

/** How a memo or an effect meets the value. */
export interface HookUse {
  reads?: boolean;
  /** The dependencies that hold it. */
  listed: Map<t.Node, Mix>;
  /** For an effect in another hook, the arguments that become its dependencies. */
  given?: t.Node[];
}

/** Props and options that are taken once, by convention. */
export const TAKEN_ONCE = /^(default|initial)([A-Z]|$)|^autoFocus$/;

/** Names that say that a package's hook keeps an argument, or runs a callback by itself. */
const KEEPS_ARGUMENT =
  /(State|Ref|Reducer|Toggle|Boolean|Counter|Immer|Storage|Value|Constant|Previous)$/;
const RUNS_CALLBACK = /Mount|Once|Effect|Update|Async|Memo|^useDebounce$/;

/** Packages whose hooks give a result for their current arguments, whatever came before. */
const FOLLOWS_ARGUMENTS =
  /^(@tanstack\/react-(query|table|virtual)|react-query|swr|@trpc|@apollo\/client|react-redux|@reduxjs|react-i18next|react-intl|@wordpress\/(data|block-editor)|@floating-ui|react-popper|@dnd-kit|react-dnd)\b/;

function useOf(flow: Flow, call: t.Node): HookUse {
  const use = flow.hooks.get(call) ?? { listed: new Map() };
  flow.hooks.set(call, use);
  return use;
}

const listIndexOf = (call: Call): number => (isReactCall(call, 'useImperativeHandle') ? 2 : 1);

export function dependenciesOf(call: Call): t.Node[] | undefined {
  const given = call.arguments[listIndexOf(call)];
  const list = given && unwrap(given);
  return list?.type === 'ArrayExpression' ? list.elements.filter((it) => !!it) : undefined;
}

/** The value is in the callback or the list of a memo or an effect. */
function followListed(flow: Flow, call: Call, index: number, taint: Taint): void {
  const isMemo = isReactCall(call, 'useMemo', 'useCallback');
  const [first, ...path] = taint.path;
  if (index === listIndexOf(call)) {
    const dependency = dependenciesOf(call)?.[Number(first)] ?? (call.arguments[index] as t.Node);
    return void useOf(flow, call).listed.set(dependency, taint.mix);
  }
  if (flow.subject === 'value') useOf(flow, call).reads = true;
  else if (isReactCall(call, 'useImperativeHandle')) flow.sink('handle', call, true);
  else if (!isMemo) flow.sink('commit', call, true);
  if (isReactCall(call, 'useCallback')) flow.push(call, taint);
  else if (isMemo && first === GETTER) flow.push(call, { path, mix: taint.mix });
}

function followPackageHook(flow: Flow, call: Call, roots: Value[], taint: Taint): void {
  const name = calleeNameOf(call) ?? '';
  if (flow.subject === 'setter') {
    flow.sink('outside', call, true);
    if (/^use(Action|Form)State$/.test(name)) flow.sink('transition', call, true);
    else if (/Mount|Once|Effect/.test(name)) flow.sink('commit', call, true);
    return;
  }
  const follows = (root: Value): boolean => {
    const use = libraryUseOf(
      { ...root, path: [...root.path, invocationOf(call, undefined)] },
      flow.project,
    );
    return !!use && (FOLLOWS_ARGUMENTS.test(use.source) || !!use.find('selecting', 'query'));
  };
  const isKept = holdsFunction(taint) ? RUNS_CALLBACK.test(name) : KEEPS_ARGUMENT.test(name);
  if (isKept || taint.path.some((key) => TAKEN_ONCE.test(key))) flow.sink('capture', call, false);
  else if (!holdsFunction(taint) && !(roots.length > 0 && roots.every(follows))) {
    flow.sink('unknown', call, taint.mix !== 'none');
  }
}

export function followHookArgument(flow: Flow, call: Call, index: number, taint: Taint): void {
  const name = reactNameOf(call.callee) ?? '';
  const hasList = /^use(Memo|Callback|ImperativeHandle|(Layout|Insertion)?Effect)$/.test(name);
  if (hasList || effectDeclaredBy(call)) return followListed(flow, call, index, taint);
  if (/^use(EffectEvent|DeferredValue|Optimistic)?$/.test(name) && name) {
    return flow.push(call, taint);
  }
  if (name === 'useDebugValue') return;
  if (/^use(State|Ref|Reducer)$/.test(name)) {
    flow.sink('outside', call, true);
    if (flow.subject === 'setter') return flow.push(call, { ...taint, path: [HANDLER] });
    // A ref that starts as a callback is there to hold the latest one.
    if (name !== 'useRef' || !holdsFunction(taint)) flow.sink('capture', call, false);
    return;
  }
  const { functions, isOpen, roots } = calleesOf(call.callee, flow.project);
  if (name === 'useSyncExternalStore') flow.sink('outside', call, true);
  for (const fn of functions) flow.enter(fn, index, taint, call);
  if (isOpen && name !== 'useSyncExternalStore') followPackageHook(flow, call, roots, taint);
  if (
    isOpen &&
    functions.length === 0 &&
    !isFromPackage(call.callee, flow.project) &&
    roots.some((it) => it.isLost)
  ) {
    flow.sink('unknown', call, true);
  }
  // Of a package's hooks, only those that wrap a callback hand a setter back.
  const wraps = /Callback|Debounce|Throttle|Event|Memo|Fn|Latest/.test(calleeNameOf(call) ?? '');
  if (flow.subject === 'setter' && functions.length === 0 && !wraps) return;
  flow.push(call, resultOf(flow, call, call.arguments[index] as t.Node, taint));
  if (taint.path.at(-1) === GETTER) flow.push(call, { ...taint, path: [ANY_KEY, GETTER] });
}

/** Once nothing else is pending, it is known which hooks list what they read. */
export function finishHooks(flow: Flow): void {
  for (const [node, use] of flow.subject === 'value' ? flow.hooks : []) {
    // That hook's own summary then has the effect.
    if (use.given?.some((it) => flow.tainted.has(it))) continue;
    const call = node as Call;
    const list = call.arguments[listIndexOf(call)];
    const effect = effectDeclaredBy(call);
    if (list && use.listed.size === 0) {
      flow.sink(dependenciesOf(call)?.length === 0 ? 'capture' : 'unlisted', call, true);
    } else if (effect) followEffect(flow, effect, use);
    else if (isReactCall(call, 'useInsertionEffect')) flow.sink('unknown', call, true);
    else if (!use.reads && !isReactCall(call, 'useImperativeHandle')) {
      // Listed and not read: the result is made anew for each value.
      const read = referencesIn(call.arguments[0] ?? call).map(({ binding }) => binding);
      for (const [dependency, mix] of use.listed) {
        const isRead = referencesIn(dependency).some(({ binding }) => read.includes(binding));
        if (!isRead) flow.push(call, whole({ path: [], mix }));
      }
    }
  }
}
