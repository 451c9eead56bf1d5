import { isDeclined } from '../analysis/declined.js';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { customEffectRisks } from '../analysis/grader/movable.js';
import { quote } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import { isHookCall } from '../analysis/react/api.js';
import { risk } from '../analysis/risks.js';
import { findInside, isFunction, parentOf } from '../analysis/syntax/tree.js';
import { impuritiesOf } from '../analysis/values/purity.js';
import { rules } from '../detectors/index.js';
import { noEmptyEffect } from '../detectors/no-empty-effect.js';
import { Excerpts } from '../edits/excerpts.js';
import { Patch } from '../edits/patch.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, offer, type Outcome, type Transform } from '../engine/transform.js';
import { takeOut } from './state-effects/take-out.js';

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const { call, owner } = effect;
  const statement = parentOf(call);
  const isStatement = statement?.type === 'ExpressionStatement';
  if (!isStatement || parentOf(statement)?.type !== 'BlockStatement') {
    return decline('The effect is not a statement of its own; delete it by hand.');
  }
  // The arguments are evaluated on every render, however little the effect does.
  const evaluated = call.arguments.filter((argument) => !isFunction(argument));
  const hook = evaluated.map((argument) => findInside(argument, isHookCall)).find(Boolean);
  if (hook) {
    return decline(`The effect's arguments call ${quote(hook)}; move that out, or delete both.`);
  }
  const risks = evaluated
    .flatMap((argument) => impuritiesOf(argument, project))
    .filter(({ kind }) => kind === 'side-effect' || kind === 'unresolved')
    .map(({ node }) =>
      risk(
        'impure',
        node,
        `${quote(node)}, in the dependency list, no longer runs on each render.`,
      ),
    );

  const patch = new Patch();
  const excerpts = new Excerpts(owner.file);
  const losing = takeOut([statement], { patch, excerpts }, project);
  if (isDeclined(losing)) return losing;
  const claims = [owner.fn, ...losing.map(({ id }) => id)];
  return offer(patch, claims, [...risks, ...customEffectRisks(effect)]);
}

export const removeEmptyEffect: Transform<EffectEvidence> = {
  name: 'remove-empty-effect',
  summary: 'Deletes an effect that does nothing, and keeps its comments',
  rules: [noEmptyEffect],
  rewrite,
};

export default asCodemod(removeEmptyEffect, rules);
