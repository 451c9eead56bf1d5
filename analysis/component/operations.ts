/** What a trace of an effect is made of. */
import type * as t from '@babel/types';
import type { State } from '../react/hooks.js';
import { bindingOf, constantValueOf, isConstant, type Binding } from '../syntax/bindings.js';
import { contains, unwrap, type FunctionNode } from '../syntax/tree.js';
import type { CallOrNew } from './callbacks.js';
import { distinct, sourcesOf, type Source } from './sources.js';

/** `later` is anything in a listener, a timer or a promise callback, or after an `await`. */
export type Phase = 'render' | 'effect' | 'cleanup' | 'event' | 'later';

/** One run of a function: the effect's callback, a helper, a listener. */
export interface Frame {
  fn: FunctionNode;
  caller: Frame | undefined;
  /** The arguments, when the call is in sight. They belong to the caller's frame. */
  args: readonly t.Node[] | undefined;
  /** What it returns is thrown away, or goes to React. */
  isResultUnused: boolean;
}

/** A test that decides whether a step runs: an `if`, a `&&`, an early `return`, a loop. */
export interface Guard {
  test: t.Node;
  frame: Frame;
  /** What the test must come to; `undefined` for a `switch` or a loop. */
  outcome: boolean | undefined;
}

export interface Step {
  node: t.Node;
  phase: Phase;
  frame: Frame;
  guards: readonly Guard[];
  /** For a step in a callback, the call that the effect handed it to. */
  scheduledBy: CallOrNew | undefined;
}

/** A call of a setter. For `promise.then(setUser)`, `node` is the setter and there is no value. */
export interface Write extends Step {
  state: State;
  value: t.Node | undefined;
}

/** A call of anything but a setter or a local helper, or an assignment to something outside. */
export interface Action extends Step {
  node: CallOrNew | t.AssignmentExpression | t.UpdateExpression;
  /** What is called or assigned to. */
  target: t.Node;
  inputs: readonly t.Node[];
  /** It is there for what it does, unlike a call that computes a value. */
  isCommand: boolean;
}

/** A node, and the frame in which its names have their meaning. */
interface Located {
  node: t.Node;
  frame: Frame | undefined;
}

function argumentFor(binding: Binding, innermost: Frame | undefined): Located | undefined {
  let frame = innermost;
  while (frame && frame.fn !== binding.declaration) frame = frame.caller;
  const index = frame?.fn.params.findIndex((param) => contains(param, binding.id)) ?? -1;
  const node = frame?.args?.[index];
  return node && { node, frame: frame?.caller };
}

/** What a name stands for, through aliases and the parameters of helpers. */
export function resolve(wrapped: t.Node, frame: Frame | undefined): Located {
  let located: Located = { node: unwrap(wrapped), frame };
  for (const seen = new Set<Binding>(); ;) {
    const binding = bindingOf(located.node);
    if (!binding || seen.has(binding) || !isConstant(binding)) return located;
    seen.add(binding);
    const { declaration, id } = binding;
    const isPlainParameter = 'params' in declaration && declaration.params.some((it) => it === id);
    const alias = constantValueOf(binding);
    const argument = isPlainParameter ? argumentFor(binding, located.frame) : undefined;
    if (argument) located = { node: unwrap(argument.node), frame: argument.frame };
    else if (alias?.type === 'Identifier') located = { node: alias, frame: located.frame };
    else return located;
  }
}

/** Like `sourcesOf`, with each helper's parameters replaced by what it was called with. */
export function sourcesAt(node: t.Node, frame: Frame | undefined): Source[] {
  return distinct(
    sourcesOf(node).flatMap((source) => {
      if (source.kind !== 'argument' || !source.binding) return [source];
      const argument = argumentFor(source.binding, frame);
      return argument ? sourcesAt(argument.node, argument.frame) : [source];
    }),
  );
}
