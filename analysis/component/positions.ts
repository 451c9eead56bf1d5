/** The order in which a component's own statements declare and use its values. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import { isReactCall } from '../react/api.js';
import { effectsIn, ownerOfFunction, type Owner } from '../react/hooks.js';
import { bindingOf, isConstant, type Binding } from '../syntax/bindings.js';
import {
  childHolding,
  closest,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  parentOf,
  returnStatementsOf,
  unwrap,
  withWrappers,
  type FunctionNode,
} from '../syntax/tree.js';
import { changesTo } from '../values/flow/changes.js';
import { readsIn, type Read } from './inputs.js';
import type { StateEffect } from '../state-effects/state-effect.js';

const positionsIn = memoize(
  (block: t.BlockStatement) =>
    new Map<t.Node, number>(block.body.map((node, index) => [node, index])),
);

/** The index of the top-level statement that holds a node, or -1 for a parameter. */
export function positionOf(node: t.Node, block: t.BlockStatement): number {
  const statement = childHolding(block, node);
  return (statement && positionsIn(block).get(statement)) ?? -1;
}

/** Such as `columns.push(…)`, which an effect sees even if it stands further down. */
function renderChangesTo(binding: Binding, block: t.BlockStatement): t.Node[] {
  const fn = parentOf(block);
  const owner = isFunction(fn) ? ownerOfFunction(fn) : undefined;
  if (!owner) return [];
  // A helper may do the changing, so it is the use of the name that counts.
  const changes = changesTo(binding).map(({ node }) => node);
  const isHandedOver = changes.some((change) => !contains(block, change));
  const handOvers = binding.references.filter((it) => isHandedOver && isCall(parentOf(it)));
  return eagerUsesOf([...changes.filter((it) => contains(block, it)), ...handOvers], owner).filter(
    (it) => !closest(it, (outer) => outer.type === 'JSXAttribute'),
  );
}

/** The position of the last statement that must have run before these values can be read. */
export function lastInputOf(reads: readonly Read[], block: t.BlockStatement): number {
  const settledBy = ({ binding }: Read): t.Node[] => [
    ...(binding.kind === 'function' ? [] : [binding.id]),
    ...binding.writes,
    ...renderChangesTo(binding, block),
  ];
  return Math.max(-1, ...reads.flatMap(settledBy).map((node) => positionOf(node, block)));
}

/** A dependency that the list records before render has finished with it: `[rows.length]`. */
export function unfinishedDependencyOf({
  dependencies,
  effect,
  statement,
  block,
}: StateEffect): t.Node | undefined {
  if (!Array.isArray(dependencies)) return undefined;
  const changesOf = (dependency: t.Node): t.Node[] =>
    readsIn(dependency, effect.owner).flatMap(({ node, binding }) => [
      ...eagerUsesOf(binding.writes, effect.owner),
      // A change in place leaves the value itself the same.
      ...(node === unwrap(dependency) ? [] : renderChangesTo(binding, block)),
    ]);
  const position = positionOf(statement, block);
  return dependencies.find((it) =>
    changesOf(it).some((change) => positionOf(change, block) > position),
  );
}

/** The position of the first statement that can return, before which all hooks must stand. */
export const firstExitOf = memoize((fn: FunctionNode): number => {
  const [first] = returnStatementsOf(fn);
  return first && fn.body.type === 'BlockStatement' ? positionOf(first, fn.body) : Infinity;
});

const effectCallbacksIn = memoize(
  (owner: Owner) => new Set(effectsIn(owner.file).map(({ callback }) => callback)),
);

/** The outermost function around a node that render only creates, and its name if it has one. */
function deferringFunctionOf(node: t.Node, owner: Owner): { name?: Binding } | undefined {
  const fn = closest(node, (it) => isFunction(it) && enclosingFunction(it) === owner.fn);
  if (!isFunction(fn)) return undefined;
  if (fn.type === 'FunctionDeclaration') return { name: bindingOf(fn.id) };
  let holder = parentOf(withWrappers(fn));
  if (holder?.type === 'CallExpression') {
    if (effectCallbacksIn(owner).has(fn)) return {};
    if (!isReactCall(holder, 'useCallback', 'useEffectEvent')) return undefined;
    holder = parentOf(withWrappers(holder));
  }
  const name = holder?.type === 'VariableDeclarator' ? bindingOf(holder.id) : undefined;
  return name && isConstant(name) ? { name } : undefined;
}

/** The references that are evaluated during render, or that stand for one that may be. */
export function eagerUsesOf(
  references: readonly t.Node[],
  owner: Owner,
  seen = new Set<Binding>(),
): t.Node[] {
  return references.flatMap((reference) => {
    const deferring = deferringFunctionOf(reference, owner);
    if (!deferring) return [reference];
    const { name } = deferring;
    if (!name || seen.has(name)) return [];
    return eagerUsesOf(name.references, owner, seen.add(name));
  });
}
