/** Blocks that already compare a value: one more effect can join them, or use their previous value. */
import type * as t from '@babel/types';
import { conjunctsOf } from '../../analysis/component/conditions.js';
import { changeTestedBy } from '../../analysis/component/writers.js';
import { stateOfValue, usesOf } from '../../analysis/react/state-uses.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { referencesIn, scopeAt } from '../../analysis/syntax/bindings.js';
import { memberPathOf } from '../../analysis/syntax/members.js';
import { isSameValue } from '../../analysis/syntax/sameness.js';
import {
  bySourceOrder,
  callOfCallee,
  findOwn,
  isMember,
  parentOf,
} from '../../analysis/syntax/tree.js';

export type Block = t.IfStatement & { consequent: t.BlockStatement };

/** The value whose change this tests, if the block stores it as the previous one and nothing else does. */
function trackedBy(test: t.Node, block: Block): t.Node | undefined {
  const change = changeTestedBy(test);
  const state = change && stateOfValue(memberPathOf(change.previous).root);
  const [setter, another] = state ? usesOf(state).setters : [];
  const update = setter && !another ? callOfCallee(setter) : undefined;
  if (!change || !update || parentOf(parentOf(update) as t.Node) !== block.consequent) {
    return undefined;
  }
  const stored = isMember(change.previous) ? state?.initial : change.current;
  return stored && update.arguments[0] && isSameValue(update.arguments[0], stored)
    ? change.current
    : undefined;
}

const testsOf = (block: Block): t.Node[] =>
  conjunctsOf({ test: block.test, outcome: false }).map(({ test, outcome }) =>
    outcome ? (parentOf(test) as t.Node) : test,
  );

function compares(block: Block, values: readonly t.Node[]): boolean {
  const tracked = testsOf(block).map((test) => trackedBy(test, block));
  return (
    tracked.length === values.length &&
    values.every((value) => tracked.some((it) => it && isSameValue(it, value)))
  );
}

/** Neither's constants may hide, or clash with, a name of the other. */
function namesClash({ consequent }: Block, { callback }: StateEffect): boolean {
  const uses = (root: t.Node, name: string): boolean =>
    referencesIn(root).some(({ binding }) => binding.name === name);
  const declaredIn = (node: t.Node): string[] =>
    scopeAt(node).node === node ? [...scopeAt(node).bindings.keys()] : [];
  return (
    declaredIn(consequent).some((name) => uses(callback, name)) ||
    declaredIn(callback).some((name) => uses(consequent, name))
  );
}

const blocksOf = ({ block }: StateEffect): Block[] =>
  block.body.filter(
    (it): it is Block =>
      it.type === 'IfStatement' &&
      !it.alternate &&
      it.consequent.type === 'BlockStatement' &&
      findOwn(it, (inner) => inner.type === 'ReturnStatement').length === 0,
  );

export const blockComparing = (values: readonly t.Node[], own: StateEffect): Block | undefined =>
  blocksOf(own).find((it) => compares(it, values) && !namesClash(it, own));

/** The test for a change of this value in a block above `at`, which keeps the previous value up to date. */
export function testAbove(value: t.Node, at: t.Node, own: StateEffect): t.Node | undefined {
  return blocksOf(own)
    .filter((block) => bySourceOrder(block, at) < 0)
    .flatMap((block) =>
      testsOf(block).filter((test) => {
        const tracked = trackedBy(test, block);
        return tracked && isSameValue(tracked, value);
      }),
    )[0];
}
