/** The part of an effect that sets its own component's state, and that is to move. */
import type * as t from '@babel/types';
import { decline, isDeclined, type Declined } from '../declined.js';
import { quote, quoteAll } from '../phrases.js';
import { isReactCall } from '../react/api.js';
import { readDependencies, type Dependencies } from '../react/dependencies.js';
import { functionOf, type Effect, type State } from '../react/hooks.js';
import { stateOfSetter } from '../react/state-uses.js';
import { bindingOf, constantValueOf, type Binding } from '../syntax/bindings.js';
import {
  contains,
  isCall,
  parentOf,
  returnedValuesOf,
  spanOf,
  unwrap,
  type FunctionNode,
} from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';
import { workerOf } from './locals.js';
import {
  stepsIn,
  WHOLE,
  writesIn,
  writesUnder,
  type Step,
  type View,
  type Write,
} from './steps.js';

export interface StateEffect {
  effect: Effect;
  /** The `useEffect(…);` statement, which stands directly in `block`. */
  statement: t.ExpressionStatement;
  block: t.BlockStatement;
  callback: FunctionNode;
  /** The effect's, with a memoized helper that sets state replaced by what that depends on. */
  dependencies: Dependencies;
  steps: Step[];
  writes: Write[];
  /** The states that it writes, each once. */
  states: State[];
  /** The part of the callback that `steps` speak of. */
  view: View;
  /** The same as code: the whole callback, or statements and tests in it. */
  code: t.Node[];
  /** If the effect stays for its other work, the statements and branches that leave it. */
  leaving?: t.Node[];
  /** A ref that keeps the effect from acting on mount, and that goes with it. */
  memory?: Memory;
}

export interface Memory {
  ref: Binding;
  /** The value whose previous version it holds; `undefined` if it only marks the first run. */
  value: t.Node | undefined;
  /** Each `ref.current` that is read. */
  reads: t.Node[];
}

/** The code that goes from where it is. */
export const departingOf = ({ leaving, effect }: StateEffect): t.Node[] => leaving ?? [effect.call];

/** The same effect, with only this part of it moving. */
export function withView(
  own: Omit<StateEffect, 'steps' | 'writes' | 'states' | 'view' | 'code'>,
  view: View,
  code: t.Node[],
): StateEffect {
  const steps = stepsIn(own.callback, view);
  const writes = writesIn(steps);
  return {
    ...own,
    view,
    code,
    steps,
    writes,
    states: [...new Set(writes.map(({ state }) => state))],
  };
}

const MOST_NAMED = 3;

export function namesOf(states: readonly State[]): string {
  const [first, ...others] = states.map(({ name }) => name);
  return first && states.length > MOST_NAMED
    ? `${quote(first)} and ${others.length} more states`
    : quoteAll(states.map(({ name }) => name));
}

/** Might this returned value be a cleanup function? */
function mayBeCleanup(wrapped: t.Node, seen = new Set<t.Node>()): boolean {
  const node = unwrap(wrapped);
  const inner = (part: t.Node): boolean => mayBeCleanup(part, seen);
  if (node.type === 'ConditionalExpression') return inner(node.consequent) || inner(node.alternate);
  if (node.type === 'LogicalExpression') return inner(node.right);
  if (node.type === 'UnaryExpression' || constantOf(node)) return false;
  if (!isCall(node)) return true;
  if (stateOfSetter(node.callee)) return false;
  const helper = functionOf(node.callee);
  if (!helper || seen.has(helper)) return true;
  seen.add(helper);
  return returnedValuesOf(helper).some(inner);
}

function expanded(dependencies: Dependencies): Dependencies {
  if (!Array.isArray(dependencies)) return dependencies;
  return dependencies.flatMap((dependency) => {
    const helper = functionOf(dependency);
    const call = constantValueOf(bindingOf(dependency));
    if (!helper || !isCall(call) || writesUnder(helper.body).length === 0) return dependency;
    const inner = readDependencies(call.arguments[1]);
    return Array.isArray(inner) ? inner : dependency;
  });
}

/** Render may not call an effect event, so the code of one that does all the work stands in. */
function withoutEffectEvent(callback: FunctionNode): FunctionNode {
  const worker = workerOf(callback);
  return isReactCall(parentOf(worker), 'useEffectEvent') ? worker : callback;
}

export const hasCleanup = ({ callback }: StateEffect): boolean =>
  returnedValuesOf(callback).some((value) => mayBeCleanup(value));

/** The whole of an effect, whatever else it does. */
export function readEffect(effect: Effect): StateEffect | Declined {
  const { owner } = effect;
  const callback = effect.callback && withoutEffectEvent(effect.callback);
  const statement = parentOf(effect.call);
  const block = owner.fn.body;
  if (!callback) return decline('The body of the effect is out of sight; review it by hand.');
  if (
    statement?.type !== 'ExpressionStatement' ||
    parentOf(statement) !== block ||
    block.type !== 'BlockStatement'
  ) {
    return decline(
      'The effect is not a statement at the top of its function; move it there first.',
    );
  }
  if (callback.async || callback.generator || callback.params.length > 0) {
    return decline(
      'The effect is asynchronous or takes arguments; separate its setter calls by hand.',
    );
  }
  const dependencies = expanded(effect.dependencies);
  const own = withView({ effect, statement, block, callback, dependencies }, WHOLE, [callback]);
  const { states } = own;
  if (states.length === 0) {
    return decline(
      'The setter is called through code that can not be followed; review it by hand.',
    );
  }
  const foreign = states.filter((state) => state.owner !== owner);
  if (foreign.length > 0) {
    return decline(`${namesOf(foreign)} belongs to another component; compute it in that one.`);
  }
  return own;
}

/** The whole of an effect that has no cleanup. */
export function readStateEffect(effect: Effect): StateEffect | Declined {
  const own = readEffect(effect);
  if (isDeclined(own) || !hasCleanup(own)) return own;
  return decline(
    `The effect has a cleanup, and its writes to ${namesOf(own.states)} can't be parted from it; set that in the event that causes the change.`,
  );
}

/** A `@ts-ignore` or the like, which covers one line and so would not survive a move. */
export const hasTypeDirective = ({ effect }: StateEffect): boolean =>
  effect.owner.file.hasTypeDirectiveIn(effect.call);

/** Such a comment below the last statement speaks of the list of dependencies. */
export function hasTypeDirectiveOnList({ effect, callback }: StateEffect): boolean {
  const { body } = callback;
  const last = (body.type === 'BlockStatement' ? body.body.at(-1) : undefined) ?? body;
  const tail = { start: spanOf(last).end, end: spanOf(effect.call).end };
  return contains(effect.call, callback) && effect.owner.file.hasTypeDirectiveIn(tail);
}
