/** Refs that hold plain values: a mirror of a prop, a previous value, "has run". */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import { bindingOf, constantValueOf, type Binding } from '../syntax/bindings.js';
import { memberPathOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { fileOf } from '../syntax/source-file.js';
import {
  bySourceOrder,
  callOfCallee,
  enclosingFunction,
  isCall,
  isMember,
  keyOf,
  parentOf,
  unwrap,
  withWrappers,
} from '../syntax/tree.js';
import { calleeNameOf, isReactCall } from './api.js';
import { isInDependencyList } from './dependencies.js';
import { effectsIn } from './hooks.js';

/** The assignments to a `useRef`; `undefined` if it is handed on, so that others may assign too. */
export const assignmentsTo = memoize((ref: Binding): t.Node[] | undefined => {
  if (!isReactCall(constantValueOf(ref), 'useRef')) return undefined;
  const uses = ref.references.filter((it) => !isInDependencyList(it));
  const currents = uses.map((it) => parentOf(withWrappers(it))).filter(isMember);
  if (currents.length < uses.length) return undefined;
  return currents.filter(isAssignedTo).map((it) => parentOf(withWrappers(it)) as t.Node);
});

/** A ref that only remembers a value, and holds no instance whose methods are called. */
export const isBookkeepingRef = memoize(
  (ref: Binding): boolean =>
    !!assignmentsTo(ref)?.length &&
    ref.references.every((it) => {
      const use = parentOf(withWrappers(parentOf(withWrappers(it)) as t.Node));
      return !(isMember(use) && callOfCallee(use));
    }),
);

/** `size`, `props.size` or `{ size, onPick }`. */
function isPlainValue(node: t.Node): boolean {
  if (node.type === 'ObjectExpression') {
    return node.properties.every((it) => it.type === 'ObjectProperty' && isPlainValue(it.value));
  }
  const { root, keys, isExact } = memberPathOf(node);
  return isExact && !!bindingOf(root) && !keys.includes('current');
}

/** Has the assignment been made for this render by the time of the read? Else that gives the previous value. */
function comesFirst(assignment: t.Node, read: t.Node, render: t.Node | undefined): boolean {
  const fn = enclosingFunction(assignment);
  const isUnconditional = [assignment, parentOf(parentOf(assignment) as t.Node)].some(
    (it) => it === fn?.body,
  );
  const isAbove = bySourceOrder(assignment, read) < 0;
  const isReadLater = enclosingFunction(read) !== render;
  if (fn === render) return isUnconditional && (isAbove || isReadLater);
  const list = effectsIn(fileOf(read)).find((it) => it.callback === fn)?.dependencies;
  return isUnconditional && !!list?.length && isReadLater && (isAbove || !!callOfCallee(read));
}

/** For `latest.current`, the value of this render that the ref does nothing but mirror. */
export function mirroredBy(read: t.Node): t.Node | undefined {
  if (!isMember(read) || keyOf(read) !== 'current' || isAssignedTo(read)) return undefined;
  const ref = bindingOf(read.object);
  const made = constantValueOf(ref);
  if (!ref || !isCall(made)) return undefined;
  const assignments = assignmentsTo(ref);
  const [only, other] = assignments ?? [];
  let value: t.Node | undefined;
  if (/^useLatest(Ref)?$/.test(calleeNameOf(made) ?? '')) [value] = made.arguments;
  else if (assignments && !only && callOfCallee(read)) [value] = made.arguments;
  else if (only?.type === 'AssignmentExpression' && only.operator === '=' && !other) {
    value = comesFirst(only, read, enclosingFunction(made)) ? only.right : undefined;
  }
  return value && isPlainValue(unwrap(value)) ? unwrap(value) : undefined;
}
