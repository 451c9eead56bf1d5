/** What a state holds once an effect has run, as a tree of the effect's own expressions. */
import type * as t from '@babel/types';
import type { State } from '../react/hooks.js';
import { stateOfValue } from '../react/state-uses.js';
import { isConstant, referencesIn } from '../syntax/bindings.js';
import { isSameCode } from '../syntax/sameness.js';
import { findInside, isCall, isMember, keyOf, unwrap } from '../syntax/tree.js';
import type { Oracle } from '../values/constants.js';
import { allSteps, writesIn, type Step, type Write } from './steps.js';

export type Result =
  /** The state keeps the value it had. */
  | { kind: 'kept' }
  | Write
  | { kind: 'if'; test: t.Node; then: Result; otherwise: Result }
  /** One of these, by a rule that no expression spells. */
  | { kind: 'either'; options: Result[] };

const KEPT: Result = { kind: 'kept' };

/** Branches that return double the work, so past this many the tree is given up. */
const MOST_BRANCHES = 200;

/** A test without its `!`s, and whether that must hold for the test to. */
function coreOf(wrapped: t.Node, holds: boolean): [t.Node, boolean] {
  const test = unwrap(wrapped);
  const isNegated = test.type === 'UnaryExpression' && test.operator === '!';
  return isNegated ? coreOf(test.argument, !holds) : [test, holds];
}

/** Made of the render's own values, so that it comes out the same all through the effect. */
const isSteady = (test: t.Node, { owner }: State): boolean =>
  !findInside(test, (it) => isCall(it) || (isMember(it) && keyOf(it) === 'current')) &&
  referencesIn(test).every(({ binding }) => isConstant(binding) && binding.scope.node === owner.fn);

/** The result without the branches that contradict a later test, and that TypeScript would refuse. */
function given(result: Result, test: t.Node, holds: boolean): Result {
  if (result.kind !== 'if') return result;
  const [known, isTrue] = coreOf(test, holds);
  const [asked, wanted] = coreOf(result.test, true);
  if (isSameCode(known, asked)) return isTrue === wanted ? result.then : result.otherwise;
  const otherwise = given(result.otherwise, test, holds);
  return otherwise === result.otherwise ? result : { ...result, otherwise };
}

export function resultOf(steps: readonly Step[], state: State, decide?: Oracle): Result {
  let branches = 0;
  const mayReturn = (step: Step): boolean =>
    step.kind !== 'helper' && allSteps([step]).some(({ kind }) => kind === 'return');

  const run = (list: readonly Step[], start: Result): Result => {
    let current = start;
    for (const [index, step] of list.entries()) {
      if (step.kind === 'return') return current;
      if (step.kind === 'write' && step.state === state) current = step;
      if (step.kind === 'helper') current = run(step.steps, current);
      if (step.kind !== 'branch' && step.kind !== 'choice') continue;
      if (mayReturn(step)) return fork(step, list.slice(index + 1), current);
      if (writesIn([step]).some((write) => write.state === state)) {
        current = fork(step, [], current);
      }
    }
    return current;
  };

  const fork = (
    step: Step & { kind: 'branch' | 'choice' },
    rest: Step[],
    current: Result,
  ): Result => {
    if (branches++ > MOST_BRANCHES) {
      const writes = writesIn(steps).filter((write) => write.state === state);
      return { kind: 'either', options: [KEPT, ...writes] };
    }
    const follow = (path: Step[], start = current): Result => run([...path, ...rest], start);
    if (step.kind === 'choice') {
      const options = step.paths.map((path) => follow(path));
      return options.every((option) => option === current) ? current : { kind: 'either', options };
    }
    const known = decide?.(step.test);
    if (known !== undefined) return follow(known ? step.then : step.otherwise);
    const startIf = (holds: boolean): Result =>
      current.kind === 'if' && isSteady(step.test, state)
        ? given(current, step.test, holds)
        : current;
    const then = follow(step.then, startIf(true));
    const otherwise = follow(step.otherwise, startIf(false));
    return then === otherwise ? then : { kind: 'if', test: step.test, then, otherwise };
  };

  return withoutChangeGuard(run(steps, KEPT), state);
}

/** `if (value !== next) setValue(next)` comes to the same as `setValue(next)`. */
function withoutChangeGuard(result: Result, state: State): Result {
  if (result.kind !== 'if' || result.then.kind !== 'write' || result.otherwise !== KEPT) {
    return result;
  }
  const test = unwrap(result.test);
  const { value } = result.then;
  if (test.type !== 'BinaryExpression' || test.operator !== '!==' || !value) return result;
  const compares = (a: t.Node, b: t.Node): boolean =>
    stateOfValue(a) === state && isSameCode(b, value);
  return compares(test.left, test.right) || compares(test.right, test.left) ? result.then : result;
}

/** The distinct parts of a result, each once, although branches may share them. */
export function partsOfResult(result: Result, found = new Set<Result>()): Result[] {
  if (!found.has(result)) {
    found.add(result);
    if (result.kind === 'if') {
      [result.then, result.otherwise].forEach((it) => partsOfResult(it, found));
    }
    if (result.kind === 'either') result.options.forEach((it) => partsOfResult(it, found));
  }
  return [...found];
}

export const writesOfResult = (result: Result): Write[] =>
  partsOfResult(result).filter((part) => part.kind === 'write');

/** Is there a path on which the state keeps its old value? */
export const isLatch = (result: Result): boolean => partsOfResult(result).includes(KEPT);

/** The tests and values that a result is made of. */
export function expressionsOf(result: Result): t.Node[] {
  return partsOfResult(result).flatMap((part) => {
    if (part.kind === 'if') return [part.test];
    return part.kind === 'write' && part.value ? [part.value] : [];
  });
}

/** The result as if these writes set nothing. */
export function withoutWrites(result: Result, isIdle: (write: Write) => boolean): Result {
  const inner = (part: Result): Result => withoutWrites(part, isIdle);
  if (result.kind === 'write') return isIdle(result) ? KEPT : result;
  if (result.kind === 'if') {
    const then = inner(result.then);
    const otherwise = inner(result.otherwise);
    return then === otherwise ? then : { ...result, then, otherwise };
  }
  const options = result.kind === 'either' ? result.options.map(inner) : [];
  return options.every((option) => option === KEPT) ? KEPT : { kind: 'either', options };
}
