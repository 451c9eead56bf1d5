/** What the parts of a purity check share. */
import type * as t from '@babel/types';
import type { Project } from '../../project/project.js';
import { enclosingFunction, isInside } from '../../syntax/tree.js';
import { callerOf, valueOf, type Frame, type Invocation, type Value } from '../flow/value.js';

export type ImpurityKind =
  /** Changes something outside itself: a mutating method, an assignment, a log, a request. */
  | 'side-effect'
  /** Differs each time: an id, a clock, randomness. */
  | 'nondeterministic'
  /** Reads or writes a ref, or the DOM behind one. */
  | 'ref'
  /** Reads storage or a browser global, which throws on a server. */
  | 'browser'
  /** Formats in the machine's own locale, in which a server and a browser may differ. */
  | 'locale'
  /** Reads something that can change without a render, such as a module-level `let`. */
  | 'mutable-read'
  /** A call whose body can't be found. */
  | 'unresolved';

/** `undefined` when nothing is known of the callee. */
export type CallVerdict = ImpurityKind | 'pure' | undefined;

export interface Inspection {
  project: Project;
  /** The code that was asked about. */
  root: t.Node;
  allows(call: t.Node): boolean;
  /** `culprit` is spelled out as the name of the impurity. */
  report(
    kind: ImpurityKind,
    at: Value,
    culprit?: t.Node | string,
    details?: { isVariable?: true; isWrite?: true },
  ): void;
  /** Checks code that runs without a call of its own, such as a field's initializer. */
  check(node: t.Node, frame: Frame | undefined): void;
  /** Checks the body of the function that this value is. */
  enter(fn: Value, invocation: Invocation): void;
}

/** The place under `root` whose evaluation leads to that of this value, if there is one. */
export function siteUnder(root: t.Node, value: Value): t.Node | undefined {
  if (isInside(root, value.node)) return value.node;
  // A function that was not entered, such as a callback, runs no earlier than it is created.
  const fn = enclosingFunction(value.node);
  const outer = callerOf(value) ?? (fn && valueOf(fn, value.frame));
  return outer && siteUnder(root, outer);
}

/** The outermost call on the way into a frame. */
export function entryOf(frame: Frame): t.Node {
  const { site } = frame.invocation;
  return site.frame ? entryOf(site.frame) : site.node;
}
