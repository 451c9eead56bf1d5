/** Which rewrites of effects may share a pass. */
import { deepReadsIn } from '../../analysis/component/inputs.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import type { Risk } from '../../analysis/risks.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { spanOf } from '../../analysis/syntax/tree.js';
import type { Patch } from '../../edits/patch.js';
import { offer, type Claim, type Rewrite } from '../../engine/transform.js';
import type { Leftovers } from './leftovers.js';

/**
 * Offers the rewrite of one effect. Those of a component's other effects may be made in the same
 * pass, unless they share a state, a new name, or a name that both stop using.
 */
export function offerForEffect(
  { effect, states }: StateEffect,
  patch: Patch,
  risks: readonly Risk[],
  {
    names = [],
    losing = [],
    also = [],
  }: { names?: readonly string[]; also?: readonly Claim[]; losing?: Leftovers['losing'] },
): Rewrite {
  const { owner } = effect;
  const read = deepReadsIn(effect.call, owner).flatMap(
    ({ node }) => stateOfValue(node)?.call ?? [],
  );
  const claims = [
    effect.call,
    ...also,
    ...states.map(({ call }) => call),
    ...names.map((name) => `${name} in ${owner.file.path} at ${spanOf(owner.fn).start}`),
    ...losing.map(({ id }) => id),
  ];
  return {
    ...offer(patch, claims, risks),
    sharedClaims: [owner.fn, ...read].filter((it) => !claims.includes(it)),
  };
}
