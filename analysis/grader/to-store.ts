/**
 * Grades a move from a state to `useSyncExternalStore`. A server and hydration still see the initial
 * value; every other render reads the snapshot afresh, and renders again for as long as it differs.
 */
import type * as t from '@babel/types';
import { initialConstantOf } from '../component/initial-values.js';
import { deepReadsIn, isListed, readsIn } from '../component/inputs.js';
import type { Write } from '../component/operations.js';
import { blocksWriting } from '../component/writers.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { modelOf } from '../effects/model.js';
import { neverChanges } from '../effects/triggers.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { mayUseVersion } from '../project/versions.js';
import { calleeNameOf } from '../react/api.js';
import { functionOf } from '../react/hooks.js';
import { risk, type Risk } from '../risks.js';
import {
  firstSnapshotOf,
  isMediaQuery,
  isSameSnapshot,
  isTrueInBrowser,
  mediaQueryOf,
  partsOf,
  snapshotSetBy,
  type Snapshot,
} from '../state-effects/snapshot.js';
import { departingOf, type StateEffect } from '../state-effects/state-effect.js';
import type { Subscription } from '../state-effects/subscription.js';
import { sinksOfValue } from '../summaries/reach.js';
import { memberChainAt } from '../syntax/members.js';
import { isSameCode } from '../syntax/sameness.js';
import { textOf } from '../syntax/source-file.js';
import { callOfCallee, contains, findInside, isCall, isMember, unwrap } from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';
import { rootsOf } from '../values/flow/trace.js';
import { isInvocation, valueOf } from '../values/flow/value.js';
import { kindsOf, kindsOfValue } from '../values/kinds.js';
import { isPrimitive } from '../values/kinds/kind-sets.js';
import { impuritiesOf, type Impurity } from '../values/purity.js';
import { siteUnder } from '../values/purity/inspection.js';
import { spell } from '../values/spelling.js';
import { stabilityOf } from '../values/stability.js';
import { storeHookSupportIn } from '../values/store-reads.js';
import { fewOfEach } from './grade.js';
import { customEffectRisks } from './movable.js';
import { staleValueUnobserved } from './stale-value.js';
import { throwingRisks } from './throwing.js';
import { writeOrder } from './write-order.js';

/** What the browser announces every change of, and the events that do so. */
const ANNOUNCED: readonly [read: RegExp, target: RegExp, ...events: string[]][] = [
  [/\bonLine$/, /^(window\.|globalThis\.)?$/, 'online', 'offline'],
  [/\binner(Width|Height)$/, /^(window\.|globalThis\.)?$/, 'resize'],
  [/\b(scroll[XY]|page[XY]Offset)$/, /^(window\.|globalThis\.|document\.)?$/, 'scroll'],
  [/^document\.(hidden|visibilityState)$/, /^(window|document)\.$/, 'visibilitychange'],
  [/^document\.fullscreenElement$/, /^(window|document)\.$/, 'fullscreenchange'],
  [/^navigator\.language$/, /^(window\.|globalThis\.)?$/, 'languagechange'],
];

const eventOf = ({ scheduledBy }: Write): unknown =>
  scheduledBy?.arguments[0] && constantOf(scheduledBy.arguments[0])?.value;

/** Does evaluating it again give the very same value, until the store changes? */
export function identityOf(snapshot: Snapshot, project: Project): 'same' | 'new' | 'unknown' {
  const { value } = snapshot;
  if (isPrimitive(kindsOf(value, project))) return 'same';
  const isEvaluated = (it: Parameters<typeof siteUnder>[1]): boolean =>
    partsOf(snapshot).some((part) => siteUnder(part, it));
  const open = rootsOf(valueOf(value), project).filter((root) => {
    if (root.path.at(-1) === 'matches' || isPrimitive(kindsOfValue(root, project))) return false;
    const isMade = !root.isTarget && root.node.type !== 'Identifier' && isEvaluated(root);
    return (
      root.isLost || isMade || root.path.some((it) => isInvocation(it) && isEvaluated(it.site))
    );
  });
  if (open.length === 0) return 'same';
  const isNew = open.some(({ path, isLost }) => path.length === 0 && !isLost);
  return isNew || stabilityOf(value, project).kind === 'unstable' ? 'new' : 'unknown';
}

/** Obligation: the snapshot settles, and render may evaluate it. */
function snapshotRisks(
  { state }: Subscription,
  snapshot: Snapshot,
  impurities: readonly Impurity[],
  project: Project,
): Risk[] | Declined {
  const shown = snapshot.inlined.get(snapshot.value) ?? snapshot.value;
  const fatal = impurities.find(({ kind }) => /^(side-effect|nondeterministic|ref)$/.test(kind));
  if (fatal) {
    return decline(
      `${quote(fatal.name)} may not give the same answer twice, as a snapshot must; keep the effect.`,
    );
  }
  const identity = identityOf(snapshot, project);
  const startsPrimitive = /^(string|number|boolean)$/.test(typeof initialConstantOf(state)?.value);
  if (identity === 'new' || (identity === 'unknown' && !startsPrimitive)) {
    return decline(
      `${quote(shown)} ${identity === 'new' ? 'makes' : 'may make'} a new object each time, on which \`useSyncExternalStore\` would loop; cache it in the store, or read each field with its own call.`,
    );
  }
  if (identity === 'unknown') {
    return [
      risk(
        'render-loop',
        shown,
        `If ${quote(shown)} makes a new object each time, the component now renders without end.`,
      ),
    ];
  }
  return impurities
    .filter(({ kind }) => kind === 'unresolved')
    .map(({ node, name }) =>
      risk(
        'impure',
        node,
        `Render now calls ${quote(name)}, which could not be checked for side effects.`,
      ),
    );
}

/** Is all that the snapshot reads the browser's, with a lasting listener for each of its events? */
function isAnnounced(
  snapshot: Snapshot,
  updates: readonly Write[],
  impurities: readonly Impurity[],
): boolean {
  const lasting = updates.filter(
    ({ scheduledBy: call, guards }) =>
      call &&
      guards.every(({ test }) => isTrueInBrowser(test) !== undefined) &&
      /^add(Event)?Listener$/.test(calleeNameOf(call) ?? '') &&
      !/\b(once|signal)\b/.test(textOf(call.arguments[2] ?? call.callee)),
  );
  const hears = (target: RegExp, event: string): boolean =>
    lasting.some(
      (it) =>
        eventOf(it) === event &&
        target.test(spell(it.scheduledBy?.callee as t.Node).replace(/\w+$/, '')),
    );
  const queries = partsOf(snapshot).flatMap((part) => findInside(part, isMediaQuery) ?? []);
  const heard = lasting.flatMap((it) => mediaQueryOf(it) ?? []);
  const reads = impurities.filter(
    ({ name }) => !/\bmatchMedia\b/.test(name) || queries.length === 0,
  );
  return (
    reads.length + queries.length > 0 &&
    queries.every((query) => heard.some((it) => isSameCode(it, query))) &&
    reads.every(({ name }) =>
      ANNOUNCED.some(
        ([read, target, ...events]) => read.test(name) && events.every((it) => hears(target, it)),
      ),
    )
  );
}

/** Obligation: the snapshot is at all times what the state last held. */
function driftRisks(
  { from, state }: Subscription,
  snapshot: Snapshot,
  impurities: readonly Impurity[],
): Risk[] {
  const { effect, dependencies } = from;
  const { writes } = modelOf(effect);
  const { value, inlined } = snapshot;
  const [name, read] = [quote(state.name), quote(inlined.get(value) ?? value)];
  const hasCopy = writes.some(({ phase }) => phase === 'effect');
  const drift = (at: t.Node, message: string): Risk[] => [risk('recomputed', at, message)];

  const isOnLine = (it: Write): boolean =>
    isMember(unwrap(value)) &&
    /^(window\.)?navigator\.onLine$/.test(spell(value)) &&
    !!it.value &&
    eventOf(it) === { true: 'online', false: 'offline' }[textOf(it.value)];
  const other = writes.find((it) => !isSameSnapshot(snapshot, snapshotSetBy(it)) && !isOnLine(it));
  if (other) {
    const given = other.value ? quote(other.value) : 'what the listener is given';
    return drift(
      other.node,
      `${name} now always comes from ${read}, which may differ from ${given}.`,
    );
  }
  const first = firstSnapshotOf(state);
  const call = unwrap(value);
  const isFirst =
    isSameSnapshot(snapshot, first) ||
    (!!first && isCall(call) && isSameCode(call.callee, first.value));
  const input = partsOf(snapshot)
    .flatMap((part) => deepReadsIn(part, effect.owner))
    .filter(({ node }) => !functionOf(node) && !neverChanges(node))
    .find((it) => !hasCopy || (Array.isArray(dependencies) && !isListed(it, dependencies)));
  const updates = writes.filter(({ phase }) => phase === 'later');
  return [
    ...(hasCopy || isFirst
      ? []
      : drift(
          state.call,
          `${name} now starts as ${read}, which may differ from ${quote(first?.value ?? 'undefined')}.`,
        )),
    ...(input
      ? drift(
          input.node,
          `${name} now follows ${quote(input.node)} at once, where it used to wait for the next event.`,
        )
      : []),
    ...(isAnnounced(snapshot, updates, impurities)
      ? []
      : drift(
          value,
          `${read} is now read on every render, so ${name} also shows changes that the listener was not told of.`,
        )),
  ];
}

/** Obligations of every move to this hook: React has it, and nothing needed the initial value. */
export function storeHookRisks(
  from: StateEffect,
  { onMount, onUpdate }: { onMount: boolean; onUpdate: boolean },
  project: Project,
): Risk[] | Declined {
  const { effect, statement, states } = from;
  const { file } = effect.owner;
  const support = storeHookSupportIn(file, project);
  if (support === 'old-react') {
    return decline(
      'package.json allows React 17 or older, which has no `useSyncExternalStore`; upgrade to 18, or use the use-sync-external-store shim.',
    );
  }
  if (support === 'plain-preact') {
    return decline(
      '`useSyncExternalStore` needs `preact/compat`, which changes how every element behaves; keep the effect.',
    );
  }
  const [block] = mayUseVersion('react', '18', file.path, project)
    ? effect.owner.states.flatMap(blocksWriting)
    : [];
  const move = { from, to: 'value', at: statement } as const;
  const changes = (onMount || onUpdate ? states : []).map((state) => ({
    state,
    onMount,
    onUpdate,
    sinks: sinksOfValue(state, departingOf(from), project),
  }));
  return [
    ...(block
      ? [
          risk(
            'react-bug',
            block,
            'On React 18, setting state during render can upset the new `useSyncExternalStore` beside it.',
          ),
        ]
      : []),
    ...(changes.length > 0
      ? [...staleValueUnobserved(move, changes, project), ...writeOrder(move, changes, project)]
      : []),
    ...customEffectRisks(effect),
  ];
}

export function gradeMoveToStore(
  subscription: Subscription,
  snapshot: Snapshot,
  project: Project,
): Risk[] | Declined {
  const { from, kept, listeners } = subscription;
  const { effect, dependencies } = from;
  const unlisted = kept
    .flatMap((it) => readsIn(it, effect.owner))
    .filter(({ node }) => !listeners.some((it) => contains(it, node)) && !neverChanges(node))
    .find((it) => Array.isArray(dependencies) && !isListed(it, dependencies));
  if (unlisted) {
    return decline(
      `The effect subscribes with ${quote(unlisted.node)} but doesn't list it; list it first.`,
    );
  }
  const code = partsOf(snapshot);
  const impurities = code.flatMap((part) => impuritiesOf(part, project, { allows: isMediaQuery }));
  const own = snapshotRisks(subscription, snapshot, impurities, project);
  if (isDeclined(own)) return own;
  const onMount = modelOf(effect).writes.some(({ phase }) => phase === 'effect');
  const onUpdate =
    onMount && code.some((it) => readsIn(it, effect.owner).some(({ node }) => !neverChanges(node)));
  const shared = storeHookRisks({ ...from, code }, { onMount, onUpdate }, project);
  if (isDeclined(shared)) return shared;
  // What the browser announces is always there to be read, so only the component's values can fail.
  const drifts = driftRisks(subscription, snapshot, impurities);
  const isGiven = (node: t.Node): boolean =>
    readsIn(node, effect.owner).some(
      (it) => memberChainAt(it.node) !== it.node || callOfCallee(it.node),
    );
  const mayThrow = onMount && (drifts.length > 0 || code.some(isGiven));
  const throwing = mayThrow ? throwingRisks({ ...from, code }, project) : [];
  return fewOfEach([...own, ...drifts, ...throwing, ...shared]);
}
