/** The value that a subscription copies, as one expression that render can evaluate. */
import type * as t from '@babel/types';
import { initialValueOf } from '../component/initial-values.js';
import { resolve, type Write } from '../component/operations.js';
import { decline, type Declined } from '../declined.js';
import { modelOf } from '../effects/model.js';
import { quote } from '../phrases.js';
import { calleeNameOf } from '../react/api.js';
import { functionOf, type State } from '../react/hooks.js';
import { stateOfValue } from '../react/state-uses.js';
import { constantValueOf, isGlobal, referencesIn } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { textOf } from '../syntax/source-file.js';
import {
  contains,
  enclosingFunction,
  findInside,
  isCall,
  isMember,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { constantOf, oracleFor } from '../values/constants.js';
import type { Subscription } from './subscription.js';

export interface Snapshot {
  value: t.Node;
  /** The effect's own names in the value, each with the expression that takes its place. */
  inlined: Map<t.Node, t.Node>;
}

export const partsOf = ({ value, inlined }: Snapshot): t.Node[] => [value, ...inlined.values()];

export const isMediaQuery = (node: t.Node): boolean =>
  isCall(node) && calleeNameOf(node) === 'matchMedia';

const isBrowserGlobal = (node: t.Node): boolean =>
  isGlobal(node, 'window', 'document', 'navigator');

/** What a test such as `typeof window === 'undefined'` comes to, if it is one. */
export const isTrueInBrowser = (test: t.Node): boolean | undefined =>
  findInside(test, isBrowserGlobal) &&
  oracleFor((node) => (isBrowserGlobal(node) ? { value: {} } : undefined))(test);

/** The media query to which a listener is added. Its event has the same `matches`. */
export function mediaQueryOf({ scheduledBy: call }: Write): t.Node | undefined {
  const target = call && isMember(call.callee) ? unwrap(call.callee.object) : undefined;
  const [name] = target ? referencesIn(target) : [];
  const value = (name?.node === target && constantValueOf(name?.binding)) || target;
  return value && isMediaQuery(value) ? value : undefined;
}

/** The value with the effect's names spelled out; else the name that can't be. */
function inline(value: t.Node, state: State, write?: Write): Snapshot | t.Node {
  const inlined = new Map<t.Node, t.Node>();
  const { fn } = state.owner;
  const pending = [value];
  for (const part of pending) {
    for (const { node, binding } of referencesIn(part)) {
      if (stateOfValue(node) === state) return node;
      const isLocal = contains(fn.body, binding.id) && enclosingFunction(binding.id) !== fn;
      if (!isLocal || contains(part, binding.id) || inlined.has(node)) continue;
      const given =
        write?.phase === 'later' ? mediaQueryOf(write) : resolve(node, write?.frame).node;
      const meaning = binding.kind === 'param' ? given : constantValueOf(binding);
      if (!meaning || meaning === node) return node;
      inlined.set(node, meaning);
      pending.push(meaning);
    }
  }
  return { value, inlined };
}

export function snapshotSetBy(write: Write): Snapshot | undefined {
  const snapshot = write.value && inline(write.value, write.state, write);
  return snapshot && 'inlined' in snapshot ? snapshot : undefined;
}

/** What the state starts with in a browser. */
export function firstSnapshotOf(state: State): Snapshot | undefined {
  let value = initialValueOf(state);
  if (value?.type === 'ConditionalExpression' && isTrueInBrowser(value.test) !== undefined) {
    value = isTrueInBrowser(value.test) ? value.consequent : value.alternate;
  } else if (
    value?.type === 'LogicalExpression' &&
    value.operator === '&&' &&
    isTrueInBrowser(value.left)
  ) {
    value = value.right;
  }
  return value && { value, inlined: new Map() };
}

function outlineOf(root: t.Node, snapshot: Snapshot): string[] {
  const parts: string[] = [];
  walk(unwrap(root), (node) => {
    const meaning = snapshot.inlined.get(node);
    const { name, operator } = node as Partial<t.Identifier & Pick<t.BinaryExpression, 'operator'>>;
    const detail = name ?? operator ?? (/Literal$/.test(node.type) && textOf(node));
    parts.push(...(meaning ? outlineOf(meaning, snapshot) : [`${node.type} ${String(detail)}`]));
    return !meaning;
  });
  return parts;
}

export const isSameSnapshot = (a: Snapshot, b: Snapshot | undefined): boolean =>
  !!b && outlineOf(a.value, a).join() === outlineOf(b.value, b).join();

/** The first copy; without one, what a listener reads again, or what `useState` read. */
export function snapshotOf({ from, state, kept }: Subscription): Snapshot | Declined {
  const { writes } = modelOf(from.effect);
  const reading = writes.filter(({ value }) => value && !constantOf(value));
  const write = writes.find(({ phase }) => phase === 'effect') ?? reading.find(snapshotSetBy);
  const first = firstSnapshotOf(state);
  const found = write?.value ? inline(write.value, state, write) : first;
  if (
    !found ||
    !findInside('inlined' in found ? found.value : found, (it) => it.type === 'Identifier') ||
    (found === first && functionOf(first.value))
  ) {
    return decline(
      `No one expression gives ${quote(state.name)} at any time; write that as the snapshot by hand.`,
    );
  }
  // What the subscribing makes for itself would be made a second time.
  const isMade = (node: t.Node): boolean =>
    kept.some((it) => contains(it, node)) &&
    !isMediaQuery(node) &&
    !!findInside(
      node,
      (it) => /(Call|New|Object|Array)Expression$/.test(it.type) && !isMediaQuery(it),
    ) &&
    !writes.some(({ frame }) => frame.caller && contains(frame.fn, node));
  const own = 'inlined' in found ? [...found.inlined].find(([, it]) => isMade(it))?.[0] : found;
  return own
    ? decline(
        `${quote(rootOf(own))} ${stateOfValue(own) ? 'builds on its own last value; keep the effect' : "exists only inside the effect, where render can't read it; make it outside first"}.`,
      )
    : (found as Snapshot);
}
