/** Lists what an effect writes and calls, through its helpers and the callbacks that it hands over. */
import type * as t from '@babel/types';
import { functionOf, type Effect } from '../react/hooks.js';
import { stateOfSetter } from '../react/state-uses.js';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import {
  contains,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  unwrap,
  withWrappers,
} from '../syntax/tree.js';
import {
  callsBackAtOnce,
  isCallOrNew,
  isResultUnused,
  isTimer,
  type CallOrNew,
} from './callbacks.js';
import { cleanupsOf } from './cleanup.js';
import { followFlow, type Operation } from './control-flow.js';
import { helperAt } from './helpers.js';
import {
  resolve,
  type Action,
  type Frame,
  type Step,
  type Phase,
  type Write,
} from './operations.js';

export interface EffectTrace {
  writes: Write[];
  actions: Action[];
  hasCleanup: boolean;
}

/** Helpers that call each other twice over would otherwise take exponential time. */
const MOST_RUNS_OF_A_FUNCTION = 12;
const DEEPEST_CALL = 24;

class Tracer {
  readonly writes: Write[] = [];
  readonly actions: Action[] = [];
  readonly #runs = new Map<string, number>();

  constructor(readonly effect: Effect) {}

  /** Traces what React itself calls: a function, or a bare setter. */
  start(node: t.Node, phase: Phase): void {
    const fn = isFunction(node) ? node : this.effect.owner.fn;
    const frame: Frame = { fn, caller: undefined, args: [], isResultUnused: true };
    const from = { phase, guards: [], scheduledBy: undefined };
    const state = stateOfSetter(node);
    if (state) this.writes.push({ ...from, node, frame, state, value: undefined });
    else if (isFunction(node)) this.#run(frame, from);
  }

  #run(frame: Frame, from: Omit<Step, 'node' | 'frame'>): void {
    const { fn } = frame;
    const key = `${fn.start} ${from.phase}`;
    const runs = this.#runs.get(key) ?? 0;
    let depth = 0;
    for (let it = frame.caller; it; it = it.caller) depth += it.fn === fn ? DEEPEST_CALL : 1;
    if (runs >= MOST_RUNS_OF_A_FUNCTION || depth >= DEEPEST_CALL) return;
    this.#runs.set(key, runs + 1);
    const phase = fn.generator ? 'later' : from.phase;
    followFlow({ ...from, phase, frame }, (step) => {
      const { node } = step;
      if (isCallOrNew(node)) this.#call({ ...step, node });
      else if (node.type === 'UpdateExpression') this.#assign({ ...step, node }, node.argument, []);
      else this.#assign({ ...step, node }, node.left, [node.right]);
    });
  }

  #isUnused({ node, frame }: Step): boolean {
    const outer = withWrappers(node);
    const parent = parentOf(outer);
    const isReturned = parent?.type === 'ReturnStatement' || outer === frame.fn.body;
    return isReturned ? frame.isResultUnused : isResultUnused(node);
  }

  #call(step: Step & { node: CallOrNew }): void {
    const call = step.node;
    const args = call.arguments;
    let callee = resolve(call.callee, step.frame).node;
    let given: t.Node[] | undefined = args;
    if (isMember(callee) && /^(call|apply)$/.test(keyOf(callee) ?? '')) {
      given = keyOf(callee) === 'call' ? args.slice(1) : undefined;
      callee = resolve(callee.object, step.frame).node;
    }

    const state = stateOfSetter(call.callee) ?? stateOfSetter(callee);
    if (state) return void this.writes.push({ ...step, state, value: given?.[0] });

    const isCommand = this.#isUnused(step);
    const helper = helperAt(callee);
    const isOwn = (fn: t.Node | undefined): boolean => !!fn && contains(this.effect.owner.fn, fn);
    const isGivenOwnCode = args.some((it) => stateOfSetter(it) || isOwn(functionOf(it)));
    if (helper && (isOwn(helper) || isGivenOwnCode)) {
      const frame = { fn: helper, caller: step.frame, args: given, isResultUnused: isCommand };
      return this.#run(frame, step);
    }
    this.actions.push({ ...step, target: callee, inputs: args, isCommand });
    const phase = callsBackAtOnce(call) ? step.phase : 'later';
    const scheduledBy = step.scheduledBy ?? (callsBackAtOnce(call) ? undefined : call);
    for (const argument of args) {
      this.#handOver(argument, { ...step, phase, scheduledBy }, isCommand);
    }
  }

  #assign(step: Operation, target: t.Node, inputs: t.Node[]): void {
    const binding = bindingOf(target);
    const isLocal = binding ? contains(step.frame.fn, binding.id) : target.type.endsWith('Pattern');
    if (!isLocal) this.actions.push({ ...step, target: unwrap(target), inputs, isCommand: true });
    for (const input of inputs) this.#handOver(input, { ...step, phase: 'later' }, true);
  }

  /** Traces the functions and setters in a value that goes to code out of sight. */
  #handOver(value: t.Node, step: Step, isUnused: boolean, depth = 0): void {
    const { node } = resolve(value, step.frame);
    const state = stateOfSetter(value) ?? stateOfSetter(node);
    const fn = helperAt(node);
    const held = constantValueOf(bindingOf(node)) ?? node;
    if (state) this.writes.push({ ...step, node: unwrap(value), state, value: undefined });
    else if (fn && contains(this.effect.owner.fn, fn)) {
      this.#run({ fn, caller: step.frame, args: undefined, isResultUnused: isUnused }, step);
    } else if (held.type === 'ObjectExpression' && depth < 2) {
      for (const member of held.properties) {
        const inner = member.type === 'ObjectProperty' ? member.value : member;
        this.#handOver(inner, { ...step, phase: 'later' }, true, depth + 1);
      }
    } else if (isCall(held) && held !== node && depth === 0 && !isTimer(held)) {
      // const onResize = debounce(measure)
      for (const inner of held.arguments) {
        if (functionOf(inner)) this.#handOver(inner, { ...step, phase: 'later' }, true, 1);
      }
    }
  }
}

export function traceEffect(effect: Effect): EffectTrace {
  const tracer = new Tracer(effect);
  const cleanups = effect.callback ? cleanupsOf(effect.callback) : [];
  const callback = effect.callback ?? effect.call.arguments[0];
  if (callback) tracer.start(callback, 'effect');
  for (const cleanup of cleanups) tracer.start(cleanup, 'cleanup');
  return { writes: tracer.writes, actions: tracer.actions, hasCleanup: cleanups.length > 0 };
}
