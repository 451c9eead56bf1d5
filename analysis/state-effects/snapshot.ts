/** The value that a subscription copies, as one expression that render can evaluate. */
import type * as t from '@babel/types';
import { initialValueOf } from '../component/initial-values.js';
import { resolve, type Write } from '../component/operations.js';
import { calleeNameOf } from '../react/api.js';
import { functionOf, type State } from '../react/hooks.js';
import { bindingOf, constantValueOf, isGlobal, referencesIn } from '../syntax/bindings.js';
import { isSameCode } from '../syntax/sameness.js';
import { textOf } from '../syntax/source-file.js';
import { contains, findInside, isCall, isMember, unwrap, walk, type Name } from '../syntax/tree.js';
import { oracleFor } from '../values/constants.js';

export interface Snapshot {
  value: t.Node;
  /** The effect's names for a media query or its event, each with the call that takes its place. */
  queries: Map<Name, t.Node>;
}

export const partsOf = ({ value, queries }: Snapshot): t.Node[] => [value, ...queries.values()];

export const isMediaQuery = (node: t.Node | undefined): boolean =>
  isCall(node) && calleeNameOf(node) === 'matchMedia';

const queryBehind = (node: t.Node): t.Node | undefined =>
  [unwrap(node), constantValueOf(bindingOf(node))].find(isMediaQuery);

/** The media query to which a listener is added. Its event has the same `matches`. */
export const mediaQueryOf = ({ scheduledBy: call }: Write): t.Node | undefined =>
  call && isMember(call.callee) ? queryBehind(call.callee.object) : undefined;

const isBrowserGlobal = (node: t.Node): boolean =>
  isGlobal(node, 'window', 'document', 'navigator');

/** What a test such as `typeof window === 'undefined'` comes to, if it is one. */
export const isTrueInBrowser = (test: t.Node): boolean | undefined =>
  findInside(test, isBrowserGlobal) &&
  oracleFor((node) => (isBrowserGlobal(node) ? { value: {} } : undefined))(test);

/** `undefined` if the value needs the state itself, or anything else that render doesn't have. */
export function snapshotSetBy(write: Write): Snapshot | undefined {
  const { value, state, frame, phase } = write;
  const { fn } = state.owner;
  const missingIn = (part: t.Node): Name[] =>
    referencesIn(part)
      .filter(({ binding }) => contains(fn.body, binding.id) && !contains(part, binding.id))
      .filter(({ binding }) => binding === state.value || binding.scope.node !== fn)
      .map(({ node }) => node);
  const queries: Snapshot['queries'] = new Map();
  for (const name of value ? missingIn(value) : []) {
    const isEvent = phase === 'later' && bindingOf(name)?.id === frame.fn.params[0];
    const query = isEvent ? mediaQueryOf(write) : queryBehind(resolve(name, frame).node);
    if (!query || missingIn(query).length > 0) return undefined;
    queries.set(name, query);
  }
  return value && { value, queries };
}

/** What the state starts with in a browser. */
export function firstSnapshotOf(state: State): Snapshot | undefined {
  let value = initialValueOf(state);
  if (value?.type === 'ConditionalExpression' && isTrueInBrowser(value.test) !== undefined) {
    value = isTrueInBrowser(value.test) ? value.consequent : value.alternate;
  } else if (value?.type === 'LogicalExpression' && value.operator === '&&') {
    value = isTrueInBrowser(value.left) ? value.right : value;
  }
  return value && { value, queries: new Map() };
}

function outlineOf(root: t.Node, queries: ReadonlyMap<t.Node, t.Node>): string {
  const parts: string[] = [];
  walk(unwrap(root), (node) => {
    const query = queries.get(node);
    const { name, operator } = node as Partial<t.Identifier & Pick<t.BinaryExpression, 'operator'>>;
    const detail = name ?? operator ?? (/Literal$/.test(node.type) && textOf(node));
    parts.push(query ? outlineOf(query, queries) : `${node.type} ${String(detail)}`);
  });
  return parts.join();
}

/** The second may be an initializer: `useState(read)` gives what `read()` does. */
export function isSameSnapshot({ value, queries }: Snapshot, other: Snapshot | undefined): boolean {
  if (!other) return false;
  if (isCall(value) && !value.arguments[0] && isSameCode(value.callee, other.value)) return true;
  return outlineOf(value, queries) === outlineOf(other.value, other.queries);
}

/** The first copy; without one, what a listener reads again, or what `useState` read. */
export function snapshotOf(state: State, writes: readonly Write[]): Snapshot | undefined {
  const copy = writes.find(({ phase }) => phase === 'effect');
  const isRead = ({ value }: Snapshot): boolean =>
    !functionOf(value) && !!findInside(value, (it) => it.type === 'Identifier');
  const found = copy
    ? [snapshotSetBy(copy)]
    : [...writes.map(snapshotSetBy), firstSnapshotOf(state)];
  return found.find((it) => it && isRead(it));
}
