import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { gradeHydrationFlag, hydrationFlagOf } from '../analysis/grader/hydration-flag.js';
import { gradeMoveToStore } from '../analysis/grader/to-store.js';
import type { Project } from '../analysis/project/project.js';
import { functionOf, type Effect } from '../analysis/react/hooks.js';
import { snapshotOf } from '../analysis/state-effects/snapshot.js';
import { readSubscription } from '../analysis/state-effects/subscription.js';
import { lookUp, type Binding } from '../analysis/syntax/bindings.js';
import { isFunction, onlyResultOf } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noExternalStoreSubscription } from '../detectors/no-external-store-subscription.js';
import { noInitializeState } from '../detectors/no-initialize-state.js';
import { arrowCode } from '../edits/code.js';
import { asCodemod } from '../engine/codemod.js';
import { isDeclined, type Outcome, type Transform } from '../engine/transform.js';
import { getterFor, serverGettersFor, subscribeFor } from './external-store/arguments.js';
import { StoreWriter } from './external-store/writer.js';
import { spellType, typeOfState } from './state-effects/state-type.js';

function rewriteSubscription(effect: Effect, project: Project): Outcome {
  const subscription = readSubscription(effect);
  if (isDeclined(subscription)) return subscription;
  const snapshot = snapshotOf(subscription);
  if (isDeclined(snapshot)) return snapshot;
  const risks = gradeMoveToStore(subscription, snapshot, project);
  if (isDeclined(risks)) return risks;

  const writer = new StoreWriter(subscription.from, subscription.state);
  const onServer = serverGettersFor(snapshot, writer, project);
  if (isDeclined(onServer)) return onServer;
  const { name, lines } = subscribeFor(subscription, writer);
  const known = typeOfState(subscription.state);
  const type =
    known && typeof known.source !== 'string' ? spellType(known, writer.excerpts) : undefined;
  return writer.offer(
    { lines, type, args: [name, getterFor(snapshot, writer), ...onServer] },
    risks,
    project,
  );
}

/** `const subscribeToNothing = () => () => {}`, under any name that speaks of subscribing. */
function subscribesToNothing({ id, name }: Binding): boolean {
  const result = /subscribe/i.test(name) ? onlyResultOf(functionOf(id)) : undefined;
  return (
    isFunction(result) && result.body.type === 'BlockStatement' && result.body.body.length === 0
  );
}

function rewriteFlag(effect: Effect, project: Project): Outcome | undefined {
  const flag = hydrationFlagOf(effect);
  if (!flag) return undefined;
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
  return writer.offer({ args: [subscribe, ...getters] }, risks, project);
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
