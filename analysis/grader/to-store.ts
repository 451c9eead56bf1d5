/**
 * Grades a move from a state to `useSyncExternalStore`. A server and hydration still see the initial
 * value; every other render reads the snapshot afresh, and renders again for as long as it differs.
 */
import type * as t from '@babel/types';
import { initialConstantOf, initialValueOf } from '../component/initial-values.js';
import { deepReadsIn, isListed, readsIn } from '../component/inputs.js';
import type { Write } from '../component/operations.js';
import { blocksWriting } from '../component/writers.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { neverChanges } from '../effects/triggers.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { mayUseVersion } from '../project/versions.js';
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
} from '../state-effects/snapshot.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import type { Subscription } from '../state-effects/subscription.js';
import { isGlobal, referencesIn } from '../syntax/bindings.js';
import { memberChainAt, rootOf } from '../syntax/members.js';
import { isSameCode } from '../syntax/sameness.js';
import { textOf } from '../syntax/source-file.js';
import { callOfCallee, findInside } from '../syntax/tree.js';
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
import { changesOf, type Move } from './move.js';
import { staleValueUnobserved } from './stale-value.js';
import { throwingRisks } from './throwing.js';
import { writeOrder } from './write-order.js';

/** What the browser announces every change of, and the listeners that it takes to hear them all. */
const ANNOUNCED: readonly [read: RegExp, ...listeners: RegExp[]][] = [
  [/\bonLine$/, /^online$/, /^offline$/],
  [/\binner(Width|Height)$/, /^resize$/],
  [/\b(scroll[XY]|page[XY]Offset)$/, /^(document\.)?scroll$/],
  [/^document\.(hidden|visibilityState)$/, /^(document\.)?visibilitychange$/],
  [/^document\.fullscreenElement$/, /^(document\.)?fullscreenchange$/],
  [/^navigator\.language$/, /^languagechange$/],
];

/** `resize` for a listener on the window, and `document.scroll` for one on the document. */
function eventOf({ scheduledBy: call }: Write): string {
  const target =
    call && /^(?:window\.|globalThis\.)?(.*)(?:add|remove)EventListener$/.exec(spell(call.callee));
  return target ? `${target[1]}${String(constantOf(call.arguments[0] ?? call)?.value)}` : '';
}

const isErratic = ({ kind }: Impurity): boolean =>
  /^(side-effect|nondeterministic|ref)$/.test(kind);

/** Does evaluating it again give the very same value, until the store changes? */
function identityOf(value: t.Node, project: Project): 'same' | 'new' | 'unknown' {
  if (isPrimitive(kindsOf(value, project))) return 'same';
  const open = rootsOf(valueOf(value), project).filter((root) => {
    if (root.path.at(-1) === 'matches' || isPrimitive(kindsOfValue(root, project))) return false;
    const isMade = !root.isTarget && root.node.type !== 'Identifier' && siteUnder(value, root);
    const isCalled = root.path.some((it) => isInvocation(it) && siteUnder(value, it.site));
    return root.isLost || isMade || isCalled;
  });
  if (open.length === 0) return 'same';
  const isNew = open.some(({ path, isLost }) => path.length === 0 && !isLost);
  return isNew || stabilityOf(value, project).kind === 'unstable' ? 'new' : 'unknown';
}

/** Obligation: the snapshot settles, and render may evaluate it. */
function snapshotRisks(
  { state, snapshot: { value } }: Subscription,
  impurities: readonly Impurity[],
  project: Project,
): Risk[] | Declined {
  const erratic = impurities.find(isErratic);
  if (erratic) {
    return decline(
      `${quote(erratic.name)} may not give the same answer twice, as a snapshot must; keep the effect.`,
    );
  }
  const identity = identityOf(value, project);
  const startsPrimitive = /^(string|number|boolean)$/.test(typeof initialConstantOf(state)?.value);
  if (identity === 'new' || (identity === 'unknown' && !startsPrimitive)) {
    return decline(
      `${quote(value)} ${identity === 'new' ? 'makes' : 'may make'} a new object each time, on which \`useSyncExternalStore\` would loop; cache it in the store, or read each field with its own call.`,
    );
  }
  if (identity === 'unknown') {
    const message = `If ${quote(value)} makes a new object each time, the component now renders without end.`;
    return [risk('render-loop', value, message)];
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
function isAnnounced({ snapshot, writes }: Subscription, impurities: readonly Impurity[]): boolean {
  const lasting = writes.filter(
    ({ phase, scheduledBy: call, guards }) =>
      phase === 'later' &&
      call &&
      guards.every(({ test }) => isTrueInBrowser(test) !== undefined) &&
      /\badd(Event)?Listener$/.test(spell(call.callee)) &&
      !/\b(once|signal)\b/.test(textOf(call.arguments[2] ?? call.callee)),
  );
  const isHeard = (event: RegExp): boolean => lasting.some((it) => event.test(eventOf(it)));
  const queries = partsOf(snapshot).flatMap((part) => findInside(part, isMediaQuery) ?? []);
  const heard = lasting.flatMap((it) => mediaQueryOf(it) ?? []);
  const reads = impurities.filter(({ name }) => !/\bmatchMedia\b/.test(name) || !queries[0]);
  return (
    reads.length + queries.length > 0 &&
    queries.every((query) => heard.some((it) => isSameCode(it, query))) &&
    reads.every(({ name }) =>
      ANNOUNCED.some(([read, ...events]) => read.test(name) && events.every(isHeard)),
    )
  );
}

/** Obligation: the snapshot is at all times what the state last held. */
function driftRisks(subscription: Subscription, impurities: readonly Impurity[]): Risk[] {
  const { from, state, writes, snapshot } = subscription;
  const { dependencies } = from;
  const [name, read] = [quote(state.name), quote(snapshot.value)];
  const risks: Risk[] = [];
  const drift = (at: t.Node, message: string): number =>
    risks.push(risk('recomputed', at, message));

  const isOnLine = (it: Write): boolean =>
    /^(window\.)?navigator\.onLine$/.test(spell(snapshot.value)) &&
    eventOf(it) === { true: 'online', false: 'offline' }[textOf(it.value ?? it.node)];
  const other = writes.find((it) => !isSameSnapshot(snapshot, snapshotSetBy(it)) && !isOnLine(it));
  if (other) {
    const given = other.value ? quote(other.value) : 'what the listener is given';
    drift(other.node, `${name} now always comes from ${read}, which may differ from ${given}.`);
    return risks;
  }
  const hasCopy = writes.some(({ phase }) => phase === 'effect');
  const first = firstSnapshotOf(state);
  if (!hasCopy && !isSameSnapshot(snapshot, first)) {
    const initial = quote(first?.value ?? 'undefined');
    drift(state.call, `${name} now starts as ${read}, which may differ from ${initial}.`);
  }
  const input = partsOf(snapshot)
    .flatMap((part) => deepReadsIn(part, state.owner))
    .filter(({ node }) => !functionOf(node) && !neverChanges(node))
    .find((it) => !hasCopy || (Array.isArray(dependencies) && !isListed(it, dependencies)))?.node;
  if (input) {
    drift(
      input,
      `${name} now follows ${quote(input)} at once, where it used to wait for the next event.`,
    );
  }
  if (!isAnnounced(subscription, impurities)) {
    drift(
      snapshot.value,
      `${read} is now read on every render, so ${name} also shows changes that the listener was not told of.`,
    );
  }
  return risks;
}

/** Obligations of every move to this hook: React has it, and nothing needed the initial value. */
export function storeHookRisks(
  from: StateEffect,
  when: { onMount: boolean; onUpdate: boolean },
  project: Project,
): Risk[] | Declined {
  const { file, states } = from.effect.owner;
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
  const blocks = mayUseVersion('react', '18', file.path, project)
    ? states.flatMap(blocksWriting)
    : [];
  const bug =
    'On React 18, setting state during render can upset the new `useSyncExternalStore` beside it.';
  const risks = blocks.slice(0, 1).map((block) => risk('react-bug', block, bug));
  if (support === 'unknown-version') {
    const message =
      'No package.json gives the version of React, and `useSyncExternalStore` needs 18 or later.';
    risks.push(risk('unknown', from.effect.call, message));
  }
  if (when.onMount) {
    const move: Move = { from, to: 'value', at: from.statement };
    const changes = changesOf(move, project).map((change) => ({ ...change, ...when }));
    risks.push(
      ...staleValueUnobserved(move, changes, project),
      ...writeOrder(move, changes, project),
    );
  }
  return [...risks, ...customEffectRisks(from.effect)];
}

export function gradeMoveToStore(subscription: Subscription, project: Project): Risk[] | Declined {
  const code = partsOf(subscription.snapshot);
  const from = { ...subscription.from, code };
  const impurities = code.flatMap((part) => impuritiesOf(part, project, { allows: isMediaQuery }));
  const own = snapshotRisks(subscription, impurities, project);
  if (isDeclined(own)) return own;
  const inputs = code.flatMap((it) => readsIn(it, from.effect.owner)).map(({ node }) => node);
  const onMount = subscription.writes.some(({ phase }) => phase === 'effect');
  const shared = storeHookRisks(from, { onMount, onUpdate: !inputs.every(neverChanges) }, project);
  if (isDeclined(shared)) return shared;
  // What the browser announces is always there to be read, so only the component's values can fail.
  const drifts = driftRisks(subscription, impurities);
  const mayThrow = drifts[0] ?? inputs.some((it) => memberChainAt(it) !== it || callOfCallee(it));
  const throwing = onMount && mayThrow ? throwingRisks(from, project) : [];
  return fewOfEach([...own, ...drifts, ...throwing, ...shared]);
}

/**
 * The initial value is what a server rendered, and what hydration must match. It may be the store's
 * own `snapshot`, `repeatable` as it stands, a `literal` that has to be made once, or `absent` there.
 */
export function serverSnapshotOf(
  { state, snapshot }: Subscription,
  project: Project,
): 'absent' | 'snapshot' | 'repeatable' | 'literal' | Declined {
  const initial = initialValueOf(state);
  if (!initial) return 'repeatable';
  const operand = initial.type === 'BinaryExpression' ? initial.left : initial;
  if (isGlobal(rootOf(operand), 'window', 'document')) return 'absent';
  if (isSameSnapshot(snapshot, { value: initial, queries: new Map() })) return 'snapshot';
  const impurities = impuritiesOf(initial, project);
  if (!functionOf(initial) && !impurities.some(isErratic)) {
    if (identityOf(initial, project) === 'same') return 'repeatable';
    if (impurities.length + referencesIn(initial).length === 0) return 'literal';
  }
  return decline(
    `The server's snapshot must be the same each time, and ${quote(initial)} may not be; make it a constant outside the component first.`,
  );
}
