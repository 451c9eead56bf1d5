import type * as t from '@babel/types';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { quote } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import type { State } from '../analysis/react/hooks.js';
import { rules } from '../detectors/index.js';
import { noEventHandler } from '../detectors/no-event-handler.js';
import { noPassLiveStateToParent } from '../detectors/no-pass-live-state-to-parent.js';
import { Excerpts } from '../edits/excerpts.js';
import { Patch } from '../edits/patch.js';
import { soleStatementOf } from '../edits/statements.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, isDeclined, offer, type Outcome, type Transform } from '../engine/transform.js';
import { caveatsFor } from './effect-to-handler/caveats.js';
import { unreadAfterMove } from './effect-to-handler/derived.js';
import { idleSettersOf, isStillRead } from './effect-to-handler/dropping.js';
import { relianceOnCommit } from './effect-to-handler/elements.js';
import { relianceOnMount } from './effect-to-handler/first-run.js';
import { moveBody } from './effect-to-handler/moving.js';
import { obstacleToValue } from './effect-to-handler/new-values.js';
import { readReaction } from './effect-to-handler/reaction.js';
import { sitesOf } from './effect-to-handler/sites.js';
import { typeOfState } from './state-effects/state-type.js';
import { takeOut } from './state-effects/take-out.js';

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const reaction = readReaction(effect, project);
  if (isDeclined(reaction)) return reaction;
  const reliance = relianceOnMount(reaction) ?? relianceOnCommit(reaction);
  if (reliance) return reliance;
  const sites = sitesOf(reaction, project);
  if (isDeclined(sites)) return sites;
  const settings = sites.flatMap((site) => site.settings);
  const obstacle = settings.map((setting) => obstacleToValue(setting, project)).find(Boolean);
  if (obstacle) return decline(obstacle);

  const { owner } = effect;
  const patch = new Patch();
  const dropped: State[] = [];
  const removed = unreadAfterMove(sites, reaction);
  if (reaction.mountGuard) removed.push(reaction.mountGuard);
  for (const state of reaction.triggers) {
    const idleSetters = idleSettersOf(state, sites, reaction);
    if (idleSetters) {
      dropped.push(state);
      removed.push(soleStatementOf(state.declarator) as t.Node);
      for (const statement of idleSetters) patch.removeStatement(statement);
    } else if (reaction.resets.length > 0) {
      return decline(
        `${quote(state.name)} is a flag that other code uses too, or that the effect lowers only sometimes; replace it with a function by hand.`,
      );
    } else if (
      state.value &&
      !isStillRead(state, sites, reaction) &&
      !(owner.file.isTypeScript && !typeOfState(state))
    ) {
      patch.replace(state.value.id, '');
    }
  }

  const excerpts = new Excerpts(owner.file);
  const caveats = caveatsFor(reaction, sites);
  const code = moveBody(sites, { reaction, dropped, patch, excerpts, caveats }, project);
  if (isDeclined(code)) return code;
  const losing = takeOut([reaction.statement, ...removed], { patch, excerpts, code }, project);
  return offer(patch, [owner.fn, ...losing.map(({ id }) => id)], caveats);
}

export const effectToHandler: Transform<EffectEvidence> = {
  name: 'effect-to-handler',
  summary: "Moves an effect's body into the handlers that set the state which it watches",
  rules: [noEventHandler, noPassLiveStateToParent],
  rewrite,
};

export default asCodemod(effectToHandler, rules);
