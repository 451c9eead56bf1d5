/**
 * Grades a move from a state to `useSyncExternalStore`. A server and hydration still see the initial
 * value; every other render reads the snapshot afresh, and renders again for as long as it differs.
 */
import type * as t from '@babel/types';
import type { CallOrNew } from '../component/callbacks.js';
import { initialConstantOf, initialValueOf } from '../component/initial-values.js';
import { deepReadsIn, isListed, readsIn } from '../component/inputs.js';
import type { Write } from '../component/operations.js';
import { blocksWriting } from '../component/writers.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { neverChanges } from '../effects/triggers.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { mayUseVersion, rangeOf } from '../project/versions.js';
import { functionOf } from '../react/hooks.js';
import { fewOfEach, risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import {
  firstValueOf,
  isMediaQuery,
  ownNamesIn,
  queryBehind,
  type Subscription,
} from '../state-effects/subscription.js';
import { bindingOf, isGlobal } from '../syntax/bindings.js';
import { memberChainAt, rootOf } from '../syntax/members.js';
import { fingerprintOf, isSameCode } from '../syntax/sameness.js';
import { textOf } from '../syntax/source-file.js';
import { callOfCallee, findInside, isCall, isMember, isName, unwrap } from '../syntax/tree.js';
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
import { effectOrder } from './effect-order.js';
import { customEffectRisks } from './movable.js';
import { changesOf, type Move } from './move.js';
import { staleValueUnobserved } from './stale-value.js';
import { throwingRisks } from './throwing.js';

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
function eventOf(call: CallOrNew): string {
  const target = spell(call.callee).replace(
    /^(window|globalThis)\.|(add|remove)EventListener$/g,
    '',
  );
  return target + String(constantOf(call.arguments[0] ?? call)?.value);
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

/** Is all that the snapshot reads the browser's, with a lasting listener for each of its events? */
function isAnnounced(
  { writes }: Subscription,
  code: readonly t.Node[],
  impurities: readonly Impurity[],
): boolean {
  const lasting = writes
    .flatMap((it) => it.scheduledBy ?? [])
    .filter(
      (call) =>
        /\badd(Event)?Listener$/.test(spell(call.callee)) &&
        !/\b(once|signal)\b/.test(textOf(call)),
    );
  const isHeard = (event: RegExp): boolean => lasting.some((it) => event.test(eventOf(it)));
  const heard = lasting.flatMap(
    ({ callee }) => (isMember(callee) && queryBehind(callee.object, { writes })) || [],
  );
  const queries = code.flatMap((part) => findInside(part, isMediaQuery) ?? []);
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
function driftRisks(
  subscription: Subscription,
  code: readonly t.Node[],
  impurities: readonly Impurity[],
): Risk[] {
  const { from, state, writes, snapshot } = subscription;
  const [name, read] = [quote(state.name), quote(snapshot)];
  const spelled = (node: t.Node): string =>
    fingerprintOf(node, (it) => (isName(it) && queryBehind(it, subscription)) || it);
  const isSnapshot = (value: t.Node | undefined): boolean =>
    !!value && (spelled(value) === spelled(snapshot) || isCallOf(value, snapshot));
  const isOnLine = ({ value, node, scheduledBy: call }: Write): boolean =>
    /\bnavigator\.onLine$/.test(spell(snapshot)) &&
    !!call &&
    eventOf(call) === { true: 'online', false: 'offline' }[textOf(value ?? node)];
  const hasCopy = writes.some(({ phase }) => phase === 'effect');
  const other = [
    ...writes.filter((it) => !isOnLine(it)),
    ...(hasCopy ? [] : [{ node: state.call, value: firstValueOf(state) }]),
  ].find((it) => !isSnapshot(it.value));
  if (other) {
    const given = other.value ? quote(other.value) : 'what the listener is given';
    return [
      risk(
        'recomputed',
        other.node,
        `${name} now always comes from ${read}, which may differ from ${given}.`,
      ),
    ];
  }
  const input = code
    .flatMap((part) => deepReadsIn(part, state.owner))
    .filter(({ node }) => !functionOf(node) && !neverChanges(node))
    .find(
      (it) => !hasCopy || (Array.isArray(from.dependencies) && !isListed(it, from.dependencies)),
    )?.node;
  const follows = `${name} now follows ${quote(input ?? '')} at once, where it used to wait for the next event.`;
  const unheard = `${read} is now read on every render, so ${name} also shows changes that the listener was not told of.`;
  return [
    ...(input ? [risk('recomputed', input, follows)] : []),
    ...(isAnnounced(subscription, code, impurities) ? [] : [risk('recomputed', snapshot, unheard)]),
  ];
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
      ...effectOrder(move, changes, project),
    );
  }
  return [...risks, ...customEffectRisks(from.effect)];
}

/** An array or object that could as well be made once, outside the component. */
export const isPlainLiteral = (node: t.Node): boolean =>
  /^(Array|Object)Expression$/.test(unwrap(node).type) &&
  !findInside(unwrap(node), (it) => isCall(it) || !!bindingOf(it));

export function gradeMoveToStore(subscription: Subscription, project: Project): Risk[] | Declined {
  const { state, snapshot, writes } = subscription;
  const code = [
    snapshot,
    ...ownNamesIn(snapshot, state).flatMap((it) => queryBehind(it, subscription) ?? []),
  ];
  const from = { ...subscription.from, code };
  const impurities = code.flatMap((part) => impuritiesOf(part, project, { allows: isMediaQuery }));
  const identity = impurities.some(isErratic) ? 'new' : identityOf(snapshot, project);
  const startsPrimitive = /^(string|number|boolean)$/.test(typeof initialConstantOf(state)?.value);
  if (identity === 'new' || (identity === 'unknown' && !startsPrimitive)) {
    return decline(
      `${quote(snapshot)} may be another value each time, on which \`useSyncExternalStore\` would loop; cache it in the store, or read each field with its own call.`,
    );
  }
  const initial = initialValueOf(state);
  const isRepeatable = (it: t.Node): boolean =>
    !impuritiesOf(it, project).some(isErratic) &&
    !functionOf(it) &&
    (identityOf(it, project) === 'same' || isPlainLiteral(it));
  if (initial && serverSnapshotOf(subscription, project) === initial && !isRepeatable(initial)) {
    return decline(
      `The server's snapshot must be the same each time, and ${quote(initial)} may not be; make it a constant outside the component first.`,
    );
  }
  const inputs = code.flatMap((it) => readsIn(it, state.owner)).map(({ node }) => node);
  const onMount = writes.some(({ phase }) => phase === 'effect');
  const shared = storeHookRisks(from, { onMount, onUpdate: !inputs.every(neverChanges) }, project);
  if (isDeclined(shared)) return shared;
  const loops = `If ${quote(snapshot)} makes a new object each time, the component now renders without end.`;
  const own =
    identity === 'unknown'
      ? [risk('render-loop', snapshot, loops)]
      : impurities
          .filter(({ kind }) => kind === 'unresolved')
          .map(({ node, name }) =>
            risk(
              'impure',
              node,
              `Render now calls ${quote(name)}, which could not be checked for side effects.`,
            ),
          );
  // What the browser announces is always there to be read, so only the component's values can fail.
  const drifts = driftRisks(subscription, code, impurities);
  const mayThrow = drifts[0] ?? inputs.some((it) => memberChainAt(it) !== it || callOfCallee(it));
  return fewOfEach([
    ...own,
    ...drifts,
    ...(onMount && mayThrow ? throwingRisks(from, project) : []),
    ...shared,
  ]);
}

/** What a server rendered, and hydration must match. `none` if no server can have run the component. */
export function serverSnapshotOf(
  { state, snapshot }: Subscription,
  project: Project,
): t.Node | 'none' | undefined {
  const { path, settings } = state.owner.file;
  const isNative = rangeOf('react-native', path, project) && !rangeOf('react-dom', path, project);
  const initial = initialValueOf(state);
  const operand = initial?.type === 'BinaryExpression' ? initial.left : initial;
  const needsBrowser = operand && isGlobal(rootOf(operand), 'window', 'document');
  if (!(settings.serverRendering ?? !isNative) || needsBrowser) return 'none';
  const isSame = initial && (isSameCode(initial, snapshot) || isCallOf(initial, snapshot));
  return isSame ? snapshot : initial;
}

/** `useState(read)` gives what `read()` does. */
function isCallOf(fn: t.Node, value: t.Node): boolean {
  return isCall(value) && value.arguments.length === 0 && isSameCode(value.callee, fn);
}
