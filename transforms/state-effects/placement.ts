/** Where a declaration can stand: after its inputs, before its readers and any early return. */
import type * as t from '@babel/types';
import type { Read } from '../../analysis/component/inputs.js';
import {
  eagerUsesOf,
  firstExitOf,
  lastInputOf,
  positionOf,
} from '../../analysis/component/positions.js';
import { effectsWriting } from '../../analysis/component/writers.js';
import { stateOfValue, usesOf } from '../../analysis/react/state-uses.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { contains } from '../../analysis/syntax/tree.js';

/**
 * The statement whose place the declaration of the states takes (the effect, or one of their own
 * declarations), or above which it goes. With `staysPut`, it moves only if it must.
 */
export function placeFor(
  { effect, statement, block, states }: StateEffect,
  inputs: readonly Read[],
  removed: readonly t.Node[],
  { staysPut }: { staysPut: boolean },
): t.Node | undefined {
  const { owner } = effect;
  const isKept = (node: t.Node): boolean => !removed.some((gone) => contains(gone, node));
  const uses = states
    .flatMap((state) => [...usesOf(state).reads, ...usesOf(state).setters])
    .filter(isKept);
  const firstOf = (nodes: readonly t.Node[]): number =>
    Math.min(firstExitOf(owner.fn), ...nodes.map((node) => positionOf(node, block)));
  const firstUse = firstOf(uses);
  const firstEagerUse = firstOf(eagerUsesOf(uses, owner).filter(isKept));

  const ofEffect = positionOf(statement, block);
  const ofStates = states.map(({ call }) => positionOf(call, block));
  // An input that an effect still writes may itself become a constant, further down.
  const mayMoveDown = inputs.some(({ node }) => {
    const state = stateOfValue(node);
    return state && effectsWriting(state).length > 0;
  });
  const preferred = [...(staysPut ? ofStates : []), ofEffect, ...(mayMoveDown ? [] : ofStates)];
  const lastInput = lastInputOf(inputs, block);
  for (const limit of [firstUse, firstEagerUse]) {
    const found = [...preferred, limit].find(
      (it) => lastInput < it && it <= limit && it < block.body.length,
    );
    if (found !== undefined) return block.body[found];
  }
  return undefined;
}
