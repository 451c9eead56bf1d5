import type * as t from '@babel/types';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { quote } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import { oldestMajorOf } from '../analysis/project/versions.js';
import { calleeNameOf } from '../analysis/react/api.js';
import { contains, parentOf } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noExternalStoreSubscription } from '../detectors/no-external-store-subscription.js';
import { Excerpts } from '../edits/excerpts.js';
import { indentOf } from '../edits/layout.js';
import { Patch } from '../edits/patch.js';
import { soleStatementOf } from '../edits/statements.js';
import { asCodemod } from '../engine/codemod.js';
import {
  decline,
  isDeclined,
  offer,
  type Declined,
  type Outcome,
  type Transform,
} from '../engine/transform.js';
import { declarationOf } from './external-store/declaration.js';
import { fieldsOf, identityCaveats } from './external-store/fields.js';
import { isOnBrowser, noticeCaveats } from './external-store/notices.js';
import { partsOf, type Parts } from './external-store/parts.js';
import { snapshotHazardsOf, snapshotOf, type Snapshot } from './external-store/snapshot.js';
import { declareSubscribe, type Writer } from './external-store/subscribe.js';
import { namesOf, type StateEffect } from '../analysis/state-effects/state-effect.js';
import { stepsOf, WHOLE, writesIn } from '../analysis/state-effects/steps.js';
import { redeclare } from './state-effects/redeclare.js';
import { staleValueUnobserved } from '../analysis/grader/stale-value.js';
import { sinksOfValue } from '../analysis/summaries/reach.js';
import { customEffectRisks } from '../analysis/grader/movable.js';

const FIRST_REACT_WITH_THE_HOOK = 18;

function caveatsFor(
  snapshot: Snapshot,
  parts: Parts,
  own: StateEffect,
  project: Project,
): string[] | Declined {
  const { state } = snapshot;
  const hazards = snapshotHazardsOf(snapshot, project);
  if (isDeclined(hazards)) return hazards;
  const fields = fieldsOf(snapshot, project);
  const caveats = [
    ...hazards,
    ...(fields ? identityCaveats(state) : []),
    ...noticeCaveats(snapshot, parts, own.effect),
    ...staleValueUnobserved(
      { from: own, to: 'initializer', at: own.statement },
      [
        {
          state,
          onMount: true,
          onUpdate: false,
          sinks: sinksOfValue(state, [own.effect.call], project),
        },
      ],
      project,
    ).map((it) => it.message),
  ];
  if (own.states.length > 1 && !isOnBrowser(snapshot)) {
    caveats.push(`${namesOf(own.states)} now subscribe once each.`);
  } else if (fields && fields.length > 1 && !isOnBrowser(snapshot)) {
    caveats.push(`The fields of ${quote(state.name)} now subscribe once each.`);
  }
  if (state.isCustom) {
    caveats.push(
      `${quote(calleeNameOf(state.call) ?? '')} no longer stores or syncs ${quote(state.name)}.`,
    );
  }
  return caveats;
}

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const { call, callback, owner } = effect;
  const statement = parentOf(call);
  const block = owner.fn.body;
  const isInPlace = statement?.type === 'ExpressionStatement' && parentOf(statement) === block;
  if (
    !isInPlace ||
    block.type !== 'BlockStatement' ||
    !callback ||
    !contains(call, callback) ||
    effect.dependencies === 'opaque'
  ) {
    return decline(
      'The effect, its callback or its list is not written in place; inline it first.',
    );
  }
  const oldestReact = oldestMajorOf('react', owner.file.path, project) ?? Infinity;
  if (oldestReact < FIRST_REACT_WITH_THE_HOOK) {
    return decline(
      `package.json allows React ${oldestReact}, which has no \`useSyncExternalStore\`; upgrade, or use the use-sync-external-store shim.`,
    );
  }
  const parts = partsOf(effect, callback);
  if (isDeclined(parts)) return parts;
  const steps = stepsOf(callback);
  const states = parts.copies.map(({ state }) => state);
  const { dependencies } = effect;
  const writes = writesIn(steps);
  const own = {
    effect,
    statement,
    block,
    callback,
    dependencies,
    steps,
    writes,
    states,
    view: WHOLE,
    code: [callback],
  };

  const snapshots: Snapshot[] = [];
  const caveats = customEffectRisks(effect).map((it) => it.message);
  for (const copy of parts.copies) {
    const snapshot = snapshotOf(copy, parts);
    if (isDeclined(snapshot)) return snapshot;
    const found = caveatsFor(snapshot, parts, own, project);
    if (isDeclined(found)) return found;
    snapshots.push(snapshot);
    caveats.push(...found);
  }

  const writer: Writer = { patch: new Patch(), excerpts: new Excerpts(owner.file), hoisted: [] };
  const subscribe = declareSubscribe(
    own,
    parts,
    { isOnBrowser: snapshots.every(isOnBrowser) },
    writer,
  );
  const lines = subscribe.code ? [subscribe.code] : [];
  for (const snapshot of snapshots) {
    const line = declarationOf(snapshot, subscribe.name, own, writer, project);
    if (isDeclined(line)) return line;
    lines.push(line);
  }
  const declarations = states.map(({ declarator }) => soleStatementOf(declarator) as t.Node);
  const code = lines.join(`\n${indentOf(statement)}`);
  const moved = redeclare(own, declarations, { ...writer, code }, project);
  if (isDeclined(moved)) return moved;
  const claims = [owner.fn, ...writer.hoisted, ...moved.losing.map(({ id }) => id)];
  return offer(writer.patch, claims, caveats);
}

export const externalStore: Transform<EffectEvidence> = {
  name: 'external-store',
  summary: 'Replaces a state, and the effect that keeps it fresh, with `useSyncExternalStore`',
  rules: [noExternalStoreSubscription],
  rewrite,
};

export default asCodemod(externalStore, rules);
