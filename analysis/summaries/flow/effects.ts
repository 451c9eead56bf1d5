/** Whether an effect's run for the stale value is overwritten by its run for the new one. */
import type * as t from '@babel/types';
import { callsBackAtOnce, isPromiseMethod, isTimer } from '../../component/callbacks.js';
import { deepReadsIn, isListed } from '../../component/inputs.js';
import type { Action, Step, Write } from '../../component/operations.js';
import { effectsWriting } from '../../component/writers.js';
import { isOnlySetBy, modelOf, type EffectModel } from '../../effects/model.js';
import { neverChanges } from '../../effects/triggers.js';
import { placeOf } from '../../project/places.js';
import { calleeNameOf } from '../../react/api.js';
import { functionOf, type Effect } from '../../react/hooks.js';
import { stateOfValue, usesOf } from '../../react/state-uses.js';
import { isLatch, resultOf } from '../../state-effects/results.js';
import { stepsOf } from '../../state-effects/steps.js';
import { bindingOf, isModuleLevel } from '../../syntax/bindings.js';
import { rootOf } from '../../syntax/members.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import { isSameCode } from '../../syntax/sameness.js';
import { textOf } from '../../syntax/source-file.js';
import { contains, findInside, isCall, type Call } from '../../syntax/tree.js';
import type { Flow } from '../flow.js';
import type { HookUse } from './hooks.js';

const isDecidedBy = (flow: Flow, { guards }: Step): boolean =>
  guards.some(({ test }) => findInside(test, (it) => flow.tainted.has(it)));

function isTraceOfWrite(flow: Flow, write: Write, { effect, hasCleanup }: EffectModel): boolean {
  const { state, phase, value } = write;
  const { dependencies } = effect;
  // A cleanup withdraws the listeners and timers of the stale run.
  if (phase === 'later' && hasCleanup) return false;
  // Another run would find what effects have set since, though the list doesn't ask for one.
  const readsEarlierWrite = deepReadsIn(write.node, effect.owner).some((read) => {
    const source = stateOfValue(read.node);
    if (!source || source === state) return !!source;
    const isFollowed = !Array.isArray(dependencies) || isListed(read, dependencies);
    return !isFollowed && effectsWriting(source).length > 0;
  });
  if (functionOf(value) || readsEarlierWrite || state.isCustom) return true;
  if (phase === 'later') return isDecidedBy(flow, write);
  if (phase === 'cleanup' || effectsWriting(state).length > 1 || !effect.callback) return true;
  return isDecidedBy(flow, write) && isLatch(resultOf(stepsOf(effect.callback), state));
}

/** Calls to the platform that the same call, with another value, replaces. */
const REPLACES = /^(console\.\w+|fetch|(window\.)?(scrollTo|history\.replaceState))$/;
/** Those that do so under the key in their first argument. */
const REPLACES_BY_KEY = /\.(setItem|setAttribute|setProperty|toggle)$/;

function leavesNothingBehind(flow: Flow, call: Call): boolean {
  const name = textOf(call.callee);
  const [key] = call.arguments;
  return REPLACES.test(name) || (REPLACES_BY_KEY.test(name) && !!key && !flow.tainted.has(key));
}

function isTraceOfAction(flow: Flow, action: Action, { effect, hasCleanup }: EffectModel): boolean {
  const { node, target, phase } = action;
  if (phase === 'later' && hasCleanup) return false;
  const root = bindingOf(rootOf(target));
  if (root && effect.callback && contains(effect.callback, root.id)) return false;
  if (!isCall(node)) {
    const isPlain = node.type === 'AssignmentExpression' && node.operator === '=';
    const isReadBack = !!findInside(
      action.frame.fn,
      (it) => it.type === target.type && !isAssignedTo(it) && isSameCode(it, target),
    );
    return !isPlain || isReadBack || (isDecidedBy(flow, action) && !hasCleanup);
  }
  if (callsBackAtOnce(node) || isPromiseMethod(node)) return false;
  if (isTimer(node) || phase === 'later') return !hasCleanup;
  if (!root && !hasCleanup && !leavesNothingBehind(flow, node)) return true;
  // A callback, a `dispatch` or an instance may keep count. A call to an import is one of those
  // that the stale render caused.
  const isShared = !!root && !isModuleLevel(root);
  const isWithdrawn = hasCleanup && /Listener$/.test(calleeNameOf(node) ?? '');
  return (isShared && !isWithdrawn) || (isDecidedBy(flow, action) && !hasCleanup);
}

/** The effect runs again when the value changes. */
export function followEffect(flow: Flow, effect: Effect, { listed }: HookUse): void {
  const model = modelOf(effect);
  const { dependencies, call } = effect;
  const isOnlyCalled = (it: t.Node): boolean =>
    model.actions.some(({ target }) => isSameCode(target, it));
  const seesUpdates =
    !Array.isArray(dependencies) ||
    dependencies.some(
      (it) =>
        (listed.get(it) ?? (neverChanges(it) || isOnlyCalled(it) ? 'none' : 'any')) !== 'none',
    );
  if (!effect.callback) return flow.sink('unknown', call, seesUpdates);

  const writes = model.writes.filter(({ node }) => !flow.isIgnored(node));
  const commands = model.actions.filter(
    ({ isCommand, node }) => isCommand && !flow.isIgnored(node),
  );
  const trace =
    commands.find((action) => isTraceOfAction(flow, action, model)) ??
    writes.find((write) => isTraceOfWrite(flow, write, model));
  if (trace) flow.sink('trace', call, seesUpdates, { cause: placeOf(trace.node) });
  else if (commands.some(({ phase }) => phase === 'effect')) flow.sink('action', call, seesUpdates);

  const resets = writes.some(
    ({ state, phase }) => phase === 'effect' && !isOnlySetBy(model, state),
  );
  const mayComeBack = [...listed.values()].some((mix) => mix !== 'none');
  if (resets && !trace) flow.sink('reset', call, mayComeBack);

  // What it derives from the stale value is stale in turn, a render later.
  const taint = { path: [], mix: seesUpdates ? 'any' : 'none' } as const;
  for (const { state, phase } of trace ? [] : writes) {
    for (const read of phase === 'effect' ? usesOf(state).reads : []) {
      if (!contains(call, read)) flow.edge(read, taint, call, { isDelayed: true });
    }
  }
}
