/** An effect's body, reduced to what decides its states: setter calls, branches and returns. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import type { Project } from '../project/project.js';
import { functionOf, type State } from '../react/hooks.js';
import { stateOfSetter } from '../react/state-uses.js';
import { bindingOf, isModuleLevel } from '../syntax/bindings.js';
import { bodyOfCase } from '../syntax/statements.js';
import {
  callOfCallee,
  isCall,
  isFunction,
  isMember,
  isName,
  parentOf,
  unwrap,
  walk,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { kindsOf } from '../values/kinds.js';

export interface Write {
  kind: 'write';
  state: State;
  /** The call, or the setter itself where it is handed to other code. */
  node: t.Node;
  /** `undefined` for `setValue()`. Where the setter is handed on, the setter again. */
  value: t.Node | undefined;
}

export type Step =
  | Write
  | { kind: 'branch'; test: t.Node; then: Step[]; otherwise: Step[] }
  /** A `switch`, `try` or loop: one of the paths runs, and no expression says which. */
  | { kind: 'choice'; paths: Step[][] }
  /** A local function that sets state. A `return` in it ends only the helper. */
  | { kind: 'helper'; fn: FunctionNode; steps: Step[] }
  | { kind: 'return'; node: t.ReturnStatement }
  | { kind: 'other'; node: t.Node };

/** The part of a callback that counts. */
export interface View {
  /** Statements that are left out. */
  omitted: ReadonlySet<t.Node>;
  /** The tests of `if` statements whose outcome is known. */
  decided: ReadonlyMap<t.Node, boolean>;
}

export const WHOLE: View = { omitted: new Set(), decided: new Map() };

type Reading = View & { callers: readonly FunctionNode[] };

function writeAt(setter: t.Node, state: State): Write {
  const call = callOfCallee(setter);
  return { kind: 'write', state, node: call ?? setter, value: call ? call.arguments[0] : setter };
}

/** A function that is only stored or rendered, so that nothing calls it while the effect runs. */
function isStored(fn: t.Node): boolean {
  const holder = parentOf(fn)?.type;
  return holder === 'VariableDeclarator' || holder === 'JSXExpressionContainer';
}

function localFunctionOf(node: t.Node): FunctionNode | undefined {
  const binding = bindingOf(node);
  return binding && isModuleLevel(binding) ? undefined : functionOf(node);
}

/** The setter calls that running `root` may reach, through local functions too. */
export function writesUnder(root: t.Node, seen = new Set<t.Node>()): Write[] {
  const writes: Write[] = [];
  walk(root, (node) => {
    if (node.type === 'JSXAttribute' || node.type === 'FunctionDeclaration') return node === root;
    if (isFunction(node) && node !== root) return !isStored(node);
    if (!isName(node) && !isMember(node)) return true;

    const state = stateOfSetter(node);
    const helper = bindingOf(node)?.id === node ? undefined : localFunctionOf(node);
    if (state) writes.push(writeAt(node, state));
    else if (helper && !seen.has(helper)) {
      writes.push(...writesUnder(helper.body, seen.add(helper)));
    }
    return true;
  });
  return writes;
}

/** Code that we don't take apart: any of its writes may happen, or none. */
function stepsOfUnknown(node: t.Node): Step[] {
  const paths: Step[][] = writesUnder(node).map((write) => [write]);
  const returns: Step[][] = [];
  walk(node, (inner) => {
    if (inner.type === 'ReturnStatement') returns.push([{ kind: 'return', node: inner }]);
    return !isFunction(inner);
  });
  const maybe = (steps: Step[]): Step => ({ kind: 'choice', paths: [steps, []] });
  return [{ kind: 'other', node }, ...paths.map(maybe), ...returns.map(maybe)];
}

/** The steps of a helper that only hands its parameters to setters: `(next) => setValue(next)`. */
function withArguments(steps: Step[], fn: FunctionNode, call: Call): Step[] | undefined {
  const writes = steps.filter((step) => step.kind === 'write');
  const given = new Map<t.Node | undefined, t.Node>();
  for (const [index, parameter] of fn.params.entries()) {
    const [use, another] = bindingOf(parameter)?.references ?? [];
    const argument = call.arguments[index];
    const isRelayed = use && !another && writes.some(({ value }) => value === use);
    if (!isRelayed || !argument || argument.type === 'SpreadElement') return undefined;
    given.set(use, argument);
  }
  if (writes.length < steps.length) return undefined;
  return writes.map((write) => ({ ...write, value: given.get(write.value) ?? write.value }));
}

function stepsOfCall(call: Call, reading: Reading): Step[] {
  const state = stateOfSetter(call.callee);
  if (state) return [writeAt(unwrap(call.callee), state)];
  const fn = localFunctionOf(call.callee);
  if (!fn || fn.async || reading.callers.includes(fn) || writesUnder(fn.body).length === 0) {
    return stepsOfUnknown(call);
  }
  const steps = stepsOfBody(fn, { ...reading, callers: [...reading.callers, fn] });
  const relayed = fn.params.length > 0 ? withArguments(steps, fn, call) : steps;
  if (relayed) return [{ kind: 'helper', fn, steps: relayed }];
  // What it computes from its parameters can't be spelled outside it.
  return [{ kind: 'choice', paths: [[{ kind: 'helper', fn, steps }]] }];
}

function stepsOfExpression(wrapped: t.Node, reading: Reading): Step[] {
  const node = unwrap(wrapped);
  const inner = (part: t.Node): Step[] => stepsOfExpression(part, reading);
  if (isCall(node)) return stepsOfCall(node, reading);
  if (node.type === 'SequenceExpression') return node.expressions.flatMap(inner);
  if (node.type === 'UnaryExpression' && node.operator === 'void') return inner(node.argument);
  if (node.type === 'ConditionalExpression') {
    const then = inner(node.consequent);
    const otherwise = inner(node.alternate);
    return [{ kind: 'branch', test: node.test, then, otherwise }];
  }
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    if (writesUnder(node.left).length > 0) return stepsOfUnknown(node);
    const [then, otherwise] =
      node.operator === '&&' ? [inner(node.right), []] : [[], inner(node.right)];
    return [{ kind: 'branch', test: node.left, then, otherwise }];
  }
  return stepsOfUnknown(node);
}

function stepsOfSwitch(node: t.SwitchStatement, reading: Reading): Step[] {
  const cases = node.cases.filter((it) => it.consequent.length > 0 || it === node.cases.at(-1));
  const bodies = cases.map(bodyOfCase);
  let breaksEarly = false;
  walk(node, (inner) => {
    breaksEarly ||= inner.type === 'BreakStatement' && !bodies.some(({ end }) => end === inner);
  });
  if (breaksEarly || bodies.slice(0, -1).some(({ end }) => !end)) return stepsOfUnknown(node);

  const paths = bodies.map(({ body }) => body.flatMap((it) => stepsOfStatement(it, reading)));
  if (node.cases.every((it) => it.test)) paths.push([]);
  return [
    { kind: 'other', node: node.discriminant },
    { kind: 'choice', paths },
  ];
}

function stepsOfStatement(node: t.Node | null | undefined, reading: Reading): Step[] {
  const inner = (part: t.Node | null | undefined): Step[] => stepsOfStatement(part, reading);
  if (!node || reading.omitted.has(node)) return [];
  switch (node.type) {
    case 'EmptyStatement':
      return [];
    case 'BlockStatement':
      return node.body.flatMap(inner);
    case 'ExpressionStatement':
      return stepsOfExpression(node.expression, reading);
    case 'IfStatement': {
      const outcome = reading.decided.get(node.test);
      if (outcome !== undefined) return inner(outcome ? node.consequent : node.alternate);
      const then = inner(node.consequent);
      const otherwise = inner(node.alternate);
      return [{ kind: 'branch', test: node.test, then, otherwise }];
    }
    case 'ReturnStatement': {
      const steps =
        node.argument && writesUnder(node.argument).length > 0
          ? stepsOfExpression(node.argument, reading)
          : [];
      return [...steps, { kind: 'return', node }];
    }
    case 'SwitchStatement':
      return stepsOfSwitch(node, reading);
    case 'TryStatement':
      // With one write, a throw can only come before it, so the two blocks are true alternatives.
      if (!node.handler || node.finalizer || writesUnder(node.block).length > 1) break;
      return [{ kind: 'choice', paths: [inner(node.block), inner(node.handler.body)] }];
    case 'FunctionDeclaration':
      return [{ kind: 'other', node }];
  }
  return stepsOfUnknown(node);
}

function stepsOfBody(fn: FunctionNode, reading: Reading): Step[] {
  const read = fn.body.type === 'BlockStatement' ? stepsOfStatement : stepsOfExpression;
  return read(fn.body, reading);
}

export const stepsIn = (fn: FunctionNode, view: View): Step[] =>
  stepsOfBody(fn, { ...view, callers: [fn] });

export const stepsOf = memoize((fn: FunctionNode): Step[] => stepsIn(fn, WHOLE));

/** Every step, however deep, in source order. */
export function allSteps(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => {
    if (step.kind === 'branch') return [step, ...allSteps([...step.then, ...step.otherwise])];
    if (step.kind === 'choice') return [step, ...allSteps(step.paths.flat())];
    return step.kind === 'helper' ? [step, ...allSteps(step.steps)] : [step];
  });
}

export const writesIn = (steps: readonly Step[]): Write[] =>
  allSteps(steps).filter((step) => step.kind === 'write');

/** `setCount((count) => …)`: the function, written in place or named. */
export const updaterOf = ({ value }: Write): FunctionNode | undefined => functionOf(value);

/** Is the setter given an updater, or a value that it would take for one? */
export const setsFunction = (write: Write, project: Project): boolean =>
  !!updaterOf(write) || (!!write.value && kindsOf(write.value, project).possible.has('function'));
