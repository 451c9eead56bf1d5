/** The terms in which a value is followed back to where it comes from. */
import type * as t from '@babel/types';
import {
  enclosingFunction,
  isMember,
  unwrap,
  type Call,
  type FunctionNode,
} from '../../syntax/tree.js';

/** A key that the source doesn't spell out: `rows[index]`, or the result of `rows.find(…)`. */
export const ELEMENT = Symbol('element');

export interface Invocation {
  /** The call that leads to it. For a callback, that is the call it was handed to. */
  site: Value;
  /** What each argument may be. */
  args: Value[][];
  /** There may be further arguments, which are not known. */
  isOpen: boolean;
  /** What `this` is in it. */
  self?: Value;
}

export type Key = string | typeof ELEMENT | Invocation;

/** One run of a function, which gives its parameters their meaning. */
export interface Frame {
  fn: FunctionNode;
  invocation: Invocation;
  /** The run in which the function was created. */
  closure: Frame | undefined;
}

/** An expression and what is then done to it: `load(id).name` is `load`, called, then `name`. */
export interface Value {
  node: t.Node;
  path: readonly Key[];
  frame: Frame | undefined;
  /** The node is a name or pattern that receives the value, not an expression that gives it. */
  isTarget?: boolean;
  /** It has more sources than are worth following. */
  isLost?: boolean;
  /** The value counts only when it is like this, as the left side of `??`, `||` or `&&` does. */
  onlyIf?: 'defined' | 'present' | 'truthy' | 'falsy' | 'uncallable';
}

/** One step back: the values that it may be, and those that decide which. */
export interface Step {
  from: Value[];
  deciders?: Value[];
}

/** Stands for a missing argument or property. It belongs to no file. */
export const MISSING: t.Node = { type: 'Identifier', name: 'undefined' };

/** Stands for the state of a store, as a selector is given it. It belongs to no file either. */
export const STORED: t.Node = { type: 'Super' };

/** Stands for Immer's draft, which may be changed at any depth. */
export const DRAFT: t.Node = { type: 'Super' };

export const valueOf = (node: t.Node, frame?: Frame, path: readonly Key[] = []): Value => ({
  node,
  path,
  frame,
});

/** The same question, put to another expression. */
export const moveTo = (value: Value, node: t.Node, path = value.path): Value => ({
  node,
  path,
  frame: value.frame,
  onlyIf: value.onlyIf,
});

/** A condition on the node says nothing about what is read from it. */
export const narrow = (value: Value, onlyIf: Value['onlyIf'], path: readonly Key[]): Value =>
  path.length === 0 ? { ...value, onlyIf: value.onlyIf === 'falsy' ? 'falsy' : onlyIf } : value;

export const isInvocation = (key: Key | undefined): key is Invocation => typeof key === 'object';

export const isIndex = (key: Key | undefined): boolean =>
  key === ELEMENT || (typeof key === 'string' && /^\d+$/.test(key));

export function invocationOf(call: Call | t.NewExpression, frame: Frame | undefined): Invocation {
  const spread = call.arguments.findIndex((argument) => argument.type === 'SpreadElement');
  const known = spread < 0 ? call.arguments : call.arguments.slice(0, spread);
  const args = known.map((argument) => [valueOf(argument, frame)]);
  const callee = unwrap(call.callee);
  const self =
    isMember(callee) && call.type !== 'NewExpression' ? valueOf(callee.object, frame) : undefined;
  return { site: valueOf(call, frame), args, isOpen: spread >= 0, self };
}

/** The run of `fn` that a value lies in, if it was entered on the way. */
export function frameOf(fn: t.Node | undefined, start: Frame | undefined): Frame | undefined {
  let frame = start;
  while (frame && frame.fn !== fn) frame = frame.closure;
  return frame;
}

/** The call during which this node is evaluated, if its function was entered on the way. */
export const callerOf = ({ node, frame }: Value): Value | undefined =>
  frameOf(enclosingFunction(node), frame)?.invocation.site;

/** A recursive function is entered twice, since its inner call may pass other arguments. */
export function isExhausted(fn: FunctionNode, { site }: Invocation): boolean {
  let entries = 0;
  for (let frame = site.frame; frame; frame = frame.invocation.site.frame) {
    if (frame.fn === fn) entries += 1;
  }
  return entries >= 2;
}

const serials = new WeakMap<t.Node, number>();
let lastSerial = 0;

function serialOf(node: t.Node): number {
  if (!serials.has(node)) serials.set(node, (lastSerial += 1));
  return serials.get(node) as number;
}

function placeOf(node: t.Node, frame: Frame | undefined): string {
  return frame ? `${serialOf(node)}<${placeOfCall(frame.invocation)}` : `${serialOf(node)}`;
}

/** All reads of a getter have one site, and differ in their object. */
const placeOfCall = ({ site, self }: Invocation): string =>
  placeOf(site.node, site.frame) + (self ? `@${serialOf(self.node)}` : '');

/** Equal for two values that ask the same question. */
export function identityOf({ node, frame, path, isTarget, onlyIf }: Value): string {
  const keys = path.map((key) => (isInvocation(key) ? `(${placeOfCall(key)})` : String(key)));
  return [placeOf(node, frame), isTarget, onlyIf, ...keys].join();
}
