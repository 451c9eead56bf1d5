import { initialValueOf } from '../analysis/component/initial-values.js';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { gradeHydrationFlag, hydrationFlagOf } from '../analysis/grader/hydration-flag.js';
import { gradeMoveToStore, serverSnapshotOf } from '../analysis/grader/to-store.js';
import { capitalize } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import { functionOf, type Effect } from '../analysis/react/hooks.js';
import type { Snapshot } from '../analysis/state-effects/snapshot.js';
import { readSubscription } from '../analysis/state-effects/subscription.js';
import { bindingOf, lookUp, type Binding } from '../analysis/syntax/bindings.js';
import { statementsOf } from '../analysis/syntax/bodies.js';
import { isFunction, onlyResultOf, unwrap } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noExternalStoreSubscription } from '../detectors/no-external-store-subscription.js';
import { noInitializeState } from '../detectors/no-initialize-state.js';
import { arrowCode } from '../edits/code.js';
import { bindsOf, thunkCode } from '../edits/conditions.js';
import { replacingName } from '../edits/names.js';
import { asCodemod } from '../engine/codemod.js';
import { isDeclined, type Outcome, type Transform } from '../engine/transform.js';
import { subscribeFor } from './external-store/subscribe.js';
import { StoreWriter } from './external-store/writer.js';
import { spellType, typeOfState } from './state-effects/state-type.js';

function getterFor({ value, queries }: Snapshot, { excerpts, style, indent }: StoreWriter): string {
  const at = indent + style.indent;
  // `read()` needs no `() => read()` around it.
  if (value.type === 'CallExpression' && !value.arguments[0] && bindingOf(value.callee)) {
    return excerpts.take(value.callee, at);
  }
  const splices = [...queries].map(([name, query]) =>
    replacingName(name, excerpts.take(query, at)),
  );
  return thunkCode({ text: excerpts.take(value, at, splices), binds: bindsOf(value) }, style);
}

/** With `isHoisted`, the value is made once, above the component. */
function initialGetter(writer: StoreWriter, isHoisted: boolean): string {
  const { state, excerpts, style } = writer;
  const value = initialValueOf(state);
  if (!value) return arrowCode(style, [], 'undefined');
  if (!isHoisted) return getterFor({ value, queries: new Map() }, writer);
  const type = value === unwrap(value) && typeOfState(state);
  const rest = `${type ? `: ${spellType(type, excerpts)}` : ''} = ${excerpts.take(value, '')}${style.semi}`;
  return arrowCode(
    style,
    [],
    writer.hoist(`initial${capitalize(state.name)}`, (name) => `const ${name}${rest}`),
  );
}

function rewriteSubscription(effect: Effect, project: Project): Outcome {
  const subscription = readSubscription(effect);
  if (isDeclined(subscription)) return subscription;
  const risks = gradeMoveToStore(subscription, project);
  if (isDeclined(risks)) return risks;
  const onServer = serverSnapshotOf(subscription, project);
  if (isDeclined(onServer)) return onServer;

  const writer = new StoreWriter(subscription.from, subscription.state);
  const getter = getterFor(subscription.snapshot, writer);
  const getters = [getter];
  if (onServer === 'snapshot') getters.push(getter);
  else if (onServer !== 'absent') getters.push(initialGetter(writer, onServer === 'literal'));
  return writer.offer([subscribeFor(subscription, writer), ...getters], risks, project);
}

/** `const subscribeToNothing = () => () => {}`, under any name that speaks of subscribing. */
function subscribesToNothing({ id, name }: Binding): boolean {
  const result = /subscribe/i.test(name) ? onlyResultOf(functionOf(id)) : undefined;
  return isFunction(result) && statementsOf(result.body).length === 0;
}

function rewriteFlag(effect: Effect, project: Project): Outcome | undefined {
  const flag = hydrationFlagOf(effect);
  if (!flag || isDeclined(flag)) return flag;
  const risks = gradeHydrationFlag(flag, project);
  if (isDeclined(risks)) return risks;

  const writer = new StoreWriter(flag.from, flag.state);
  const { style } = writer;
  const subscribe =
    [...effect.owner.file.scope.bindings.values()].find(
      (it) => subscribesToNothing(it) && lookUp(it.name, effect.call) === it,
    )?.name ??
    writer.hoist('subscribeToNothing', (name) => `const ${name} = () => () => {}${style.semi}`);
  const getters = [flag.value, !flag.value].map((it) => arrowCode(style, [], String(it)));
  return writer.offer([subscribe, ...getters], risks, project);
}

export const externalStore: Transform<EffectEvidence> = {
  name: 'external-store',
  summary: 'Replaces a state, and the effect that keeps it fresh, with `useSyncExternalStore`',
  rules: [noExternalStoreSubscription, noInitializeState],
  rewrite: ({ effect }, project, rule) =>
    rule === noInitializeState
      ? rewriteFlag(effect, project)
      : rewriteSubscription(effect, project),
};

export default asCodemod(externalStore, rules);
