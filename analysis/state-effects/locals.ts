/** The constants that an effect declares for itself, and how an expression can do without them. */
import type * as t from '@babel/types';
import { functionOf } from '../react/hooks.js';
import { bindingOf, constantValueOf, referencesIn, type Binding } from '../syntax/bindings.js';
import { memberPathOf } from '../syntax/members.js';
import { soleDeclaratorOf } from '../syntax/statements.js';
import {
  contains,
  findInside,
  isCall,
  isName,
  spanOf,
  unwrap,
  type FunctionNode,
} from '../syntax/tree.js';
import type { StateEffect } from './state-effect.js';
import { allSteps, stepsOf, writesUnder, type Step } from './steps.js';

function isHelperDeclaration(step: Step): boolean {
  if (step.kind !== 'other') return false;
  const { node } = step;
  const fn = functionOf(soleDeclaratorOf(node)?.init ?? node);
  return !!fn && writesUnder(fn.body).length > 0;
}

/** The function that does the effect's work: its callback, or the one helper that this calls. */
export function workerOf(fn: FunctionNode): FunctionNode {
  const [only, second] = stepsOf(fn).filter((step) => !isHelperDeclaration(step));
  return only?.kind === 'helper' && !second ? workerOf(only.fn) : fn;
}

/** Does the effect consist of setter calls, branches and constants, and nothing else? */
export const isStraightforward = ({ steps }: StateEffect): boolean =>
  allSteps(steps).every(
    (step) =>
      step.kind !== 'other' ||
      step.node.type === 'FunctionDeclaration' ||
      (step.node.type === 'VariableDeclaration' && step.node.kind === 'const'),
  );

/** The names that these nodes take from the effect's own functions. */
export function localsIn(nodes: readonly t.Node[], { callback, steps }: StateEffect): Binding[] {
  const helpers = allSteps(steps).flatMap((step) => (step.kind === 'helper' ? step.fn : []));
  const isLocal = ({ id, scope }: Binding): boolean =>
    [callback, ...helpers].some((fn) => contains(fn, scope.node)) &&
    !nodes.some((node) => contains(node, id));
  return [...new Set(nodes.flatMap(referencesIn).map(({ binding }) => binding))].filter(isLocal);
}

/** A name, or a chain of members that does no work. It can be written twice. */
export const isPath = (node: t.Node): boolean =>
  isName(memberPathOf(node).root) && !findInside(node, isCall);

/** `const total = a + b; setTotal(total)` sets `a + b`. */
export function inlining(
  effect: StateEffect,
  { keepsTypes }: { keepsTypes: boolean },
): (node: t.Node) => t.Node {
  const omitted = [...effect.view.omitted];
  const isMoving = (use: t.Node): boolean => !omitted.some((it) => contains(it, use));
  const inline = (node: t.Node): t.Node => {
    const binding = node === unwrap(node) ? bindingOf(node) : undefined;
    if (!binding || !constantValueOf(binding)) return node;
    if (binding.references.filter(isMoving).length > 1) return node;
    if (localsIn([node], effect).length === 0 || (keepsTypes && binding.id.typeAnnotation)) {
      return node;
    }
    return inline((binding.declaration as t.VariableDeclarator).init as t.Node);
  };
  return inline;
}

/** The declarations that these nodes need, if all of them run before anything can return. */
export function declarationsFor(
  nodes: readonly t.Node[],
  effect: StateEffect,
): t.Node[] | undefined {
  const worker = workerOf(effect.callback);
  const steps = worker === effect.callback ? effect.steps : stepsOf(worker);
  const exit = steps.findIndex((step) => allSteps([step]).some(({ kind }) => kind === 'return'));
  const unguarded = (exit < 0 ? steps : steps.slice(0, exit)).flatMap((step) =>
    step.kind === 'other' && step.node.type === 'VariableDeclaration' ? step.node : [],
  );
  const needed = new Set<t.Node>();
  const pending = localsIn(nodes, effect);
  for (const { id } of pending) {
    const declaration = unguarded.find((it) => contains(it, id));
    if (!declaration) return undefined;
    if (!needed.has(declaration)) pending.push(...localsIn([declaration], effect));
    needed.add(declaration);
  }
  return [...needed].sort((a, b) => spanOf(a).start - spanOf(b).start);
}
