/** State changed when a listener ran, to what it was given. A snapshot is read afresh on every render. */
import type * as t from '@babel/types';
import { sourcesOf } from '../../analysis/component/sources.js';
import { neverChanges, throughMemos } from '../../analysis/effects/triggers.js';
import { quote } from '../../analysis/phrases.js';
import { calleeNameOf } from '../../analysis/react/api.js';
import { functionOf, type Effect } from '../../analysis/react/hooks.js';
import {
  bindingOf,
  constantValueOf,
  importOf,
  referencesIn,
  type Binding,
} from '../../analysis/syntax/bindings.js';
import { memberChainAt } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import {
  findInside,
  isCall,
  isMember,
  keyOf,
  parentOf,
  unwrap,
  walk,
} from '../../analysis/syntax/tree.js';
import { deepReadsIn, isListed } from '../../analysis/component/inputs.js';
import { eventOf, type Listener } from './copying.js';
import type { Parts } from './parts.js';
import { isMediaQuery, partsOfSnapshot, type Snapshot } from './snapshot.js';

/** What the browser announces every change of, and the events that do so. */
const EVENTS_OF = new Map([
  ['onLine', ['online', 'offline']],
  ['innerWidth', ['resize']],
  ['innerHeight', ['resize']],
  ['scrollX', ['scroll']],
  ['scrollY', ['scroll']],
  ['pageXOffset', ['scroll']],
  ['pageYOffset', ['scroll']],
  ['hidden', ['visibilitychange']],
  ['visibilityState', ['visibilitychange']],
  ['fullscreenElement', ['fullscreenchange']],
  ['language', ['languagechange']],
  ['matchMedia', ['change']],
]);

/** The last name of each `window.innerWidth` or `navigator.onLine` in the snapshot. */
function browserReadsIn(snapshot: Snapshot): string[] {
  const names: string[] = [];
  for (const part of partsOfSnapshot(snapshot)) {
    walk(part, (node) => {
      if (node.type !== 'Identifier' || snapshot.inlined.has(node)) return;
      if (!sourcesOf(node).some(({ kind, name }) => kind === 'browser' && name === node.name)) {
        return;
      }
      const chain = memberChainAt(node);
      names.push((isMember(chain) ? keyOf(chain) : node.name) ?? '');
    });
  }
  return names;
}

/** Is it added for good, and to the page itself or to the media query that the snapshot reads? */
function hearsEveryEvent(listener: Listener, snapshot: Snapshot): boolean {
  const call = parentOf(listener.node);
  if (!isCall(call) || !/^add(Event)?Listener$/.test(calleeNameOf(call) ?? '')) return false;
  const options = call.arguments[2];
  if (options && /\bonce\b/.test(textOf(options))) return false;
  const callee = unwrap(call.callee);
  if (!isMember(callee)) return true;
  const target = constantValueOf(bindingOf(callee.object)) ?? callee.object;
  if (isMediaQuery(target)) {
    return partsOfSnapshot(snapshot).some((part) =>
      findInside(part, (it) => isMediaQuery(it) && isSameCode(it, target)),
    );
  }
  const isOfDocument = /^(scroll|(visibility|fullscreen)change)$/.test(eventOf(listener) ?? '');
  return textOf(target) === 'window' || (isOfDocument && textOf(target) === 'document');
}

/** Does the subscription hear of every change to what the snapshot reads? */
function isAnnounced(snapshot: Snapshot, { listeners }: Parts): boolean {
  const own = listeners.filter(({ settings }) =>
    settings.some((it) => it.state === snapshot.state),
  );
  const browserReads = browserReadsIn(snapshot);
  if (browserReads.length > 0) {
    // The older `list.addListener(listener)` names no event.
    const events = own
      .filter((it) => hearsEveryEvent(it, snapshot))
      .map((listener) => eventOf(listener) ?? 'change');
    return browserReads.every((it) => EVENTS_OF.get(it)?.every((event) => events.includes(event)));
  }
  // A store is trusted to announce its own changes.
  const homeOf = ({ binding }: { binding: Binding }): unknown =>
    importOf(binding)?.source ?? binding;
  const read = partsOfSnapshot(snapshot).flatMap(referencesIn).map(homeOf);
  return own.every(({ node }) => {
    const call = parentOf(node);
    return isCall(call) && referencesIn(call.callee).some((it) => read.includes(homeOf(it)));
  });
}

/** Does the listener set what the snapshot gives at that moment? */
function agrees(value: t.Node | undefined, listener: Listener, snapshot: Snapshot): boolean {
  if (!value) return false;
  if (
    value === snapshot.value &&
    !referencesIn(value).some(
      ({ node, binding }) => binding.kind === 'param' && snapshot.inlined.has(node),
    )
  ) {
    return true;
  }
  const given = unwrap(value);
  const read = unwrap(snapshot.value);
  const key = isMember(read) ? keyOf(read) : undefined;
  if (key === 'onLine' && given.type === 'BooleanLiteral') {
    return eventOf(listener) === (given.value ? 'online' : 'offline');
  }
  if (key === 'matches' && isMember(given) && keyOf(given) === key) {
    return partsOfSnapshot(snapshot).some((part) => findInside(part, isMediaQuery));
  }
  const known = referencesIn(read).map(({ binding }) => binding);
  return (
    value !== snapshot.value &&
    isSameCode(given, read) &&
    referencesIn(given).every(({ binding }) => known.includes(binding))
  );
}

export function noticeCaveats(snapshot: Snapshot, parts: Parts, effect: Effect): string[] {
  const { state, value, inlined } = snapshot;
  const name = quote(state.name);
  const read = quote([...inlined].find(([it]) => it === value)?.[1] ?? value);
  const caveats: string[] = [];
  for (const listener of parts.listeners) {
    const other = listener.settings.find(
      (it) => it.state === state && !agrees(it.value, listener, snapshot),
    );
    if (!other) continue;
    const given =
      other.value && other.value !== value ? quote(other.value) : 'what the listener is given';
    caveats.push(`${name} now always comes from ${read}, which may differ from ${given}.`);
    break;
  }
  if (caveats.length === 0 && !isAnnounced(snapshot, parts)) {
    caveats.push(
      `${read} is now read on every render, so ${name} also picks up changes that no event announced.`,
    );
  }
  const { dependencies, owner } = effect;
  if (!Array.isArray(dependencies)) return caveats;
  const listed = [...dependencies, ...throughMemos(dependencies)];
  const unlisted = partsOfSnapshot(snapshot)
    .flatMap((part) => deepReadsIn(part, owner))
    .find((it) => !isListed(it, listed) && !functionOf(it.node) && !neverChanges(it.node));
  if (unlisted) {
    caveats.push(`${name} now follows ${quote(unlisted.node)}, which the effect did not list.`);
  }
  return caveats;
}

/** Listeners on the browser's own objects, whose coming and going nothing can observe. */
export const isOnBrowser = (snapshot: Snapshot): boolean => browserReadsIn(snapshot).length > 0;
