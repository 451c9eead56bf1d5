import type * as t from '@babel/types';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { quote } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import { calleeNameOf } from '../analysis/react/api.js';
import type { State } from '../analysis/react/hooks.js';
import { usesOf } from '../analysis/react/state-uses.js';
import type { Rule } from '../analysis/rule.js';
import { contains } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noAdjustStateOnPropChange } from '../detectors/no-adjust-state-on-prop-change.js';
import { noChainStateUpdates } from '../detectors/no-chain-state-updates.js';
import { noDerivedState } from '../detectors/no-derived-state.js';
import { setStateInEffect } from '../detectors/set-state-in-effect.js';
import { soleStatementOf } from '../edits/statements.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, isDeclined, type Outcome, type Transform } from '../engine/transform.js';
import { constantsFor } from './derive-state/declarations.js';
import { obstacleTo } from './derive-state/obstacles.js';
import { deliberateDelayOf } from './state-effects/hazards/flags.js';
import { REPLACED_FROM_MOUNT, staleValueCaveats } from './state-effects/hazards/in-between.js';
import { renderHazardsOf } from './state-effects/hazards/render-hazards.js';
import { unsettledInputCaveats } from './state-effects/hazards/second-render.js';
import { soonerCaveats } from './state-effects/hazards/sooner.js';
import { tornPairCaveats } from './state-effects/hazards/torn-pairs.js';
import { initialValueOf } from './state-effects/reading/initial-values.js';
import { isLatch, resultOf } from './state-effects/reading/results.js';
import {
  namesOf,
  readStateEffect,
  type StateEffect,
} from './state-effects/reading/state-effect.js';
import { offerForEffect } from './state-effects/writing/claims.js';
import { redeclare } from './state-effects/writing/redeclare.js';

const latchesOf = ({ states, steps }: StateEffect): State[] =>
  states.filter((state) => isLatch(resultOf(steps, state)));

function caveatsFor(own: StateEffect, project: Project): string[] {
  const caveats: string[] = [];
  const latches = latchesOf(own);
  const [latch, another] = latches;
  if (latch) {
    caveats.push(
      another
        ? `${namesOf(latches)} now fall back to their initial values where they used to keep their last.`
        : `${namesOf(latches)} now falls back to ${quote(initialValueOf(latch) ?? 'undefined')} where it used to keep its last value.`,
    );
  }
  caveats.push(
    ...own.states
      .flatMap((state) => staleValueCaveats(own, state, REPLACED_FROM_MOUNT, project))
      .slice(0, 1),
  );
  for (const { call, name } of own.states.filter(({ isCustom }) => isCustom)) {
    caveats.push(`${quote(calleeNameOf(call) ?? '')} no longer stores or syncs ${quote(name)}.`);
  }
  return caveats;
}

function rewrite({ effect }: EffectEvidence, project: Project, rule: Rule): Outcome {
  const own = readStateEffect(effect);
  if (isDeclined(own)) return own;
  const obstacle = deliberateDelayOf(own, project) ?? obstacleTo(own, project);
  if (obstacle) return obstacle;
  const hazards = renderHazardsOf(own, project);
  if (isDeclined(hazards)) return hazards;

  const torn = tornPairCaveats(own, project, { isConstant: true });
  if (isDeclined(torn)) return torn;

  const constants = constantsFor(own, project);
  if (!constants) {
    return decline(
      `No one expression or \`useMemo\` gives ${namesOf(own.states)}; have the effect set each state once, at the end of each branch.`,
    );
  }
  const declarations = own.states.map(({ declarator }) => soleStatementOf(declarator) as t.Node);
  const moved = redeclare(own, declarations, constants, project);
  if (isDeclined(moved)) return moved;
  // The constant takes the name of a pair that was kept whole, so `pair[0]` loses its index.
  for (const state of own.states.filter(({ pair }) => pair)) {
    const reads = usesOf(state).reads.filter((read) => !contains(effect.call, read));
    for (const read of reads) constants.patch.replace(read, state.name);
  }

  const caveats = [
    ...caveatsFor(own, project),
    ...hazards,
    ...torn,
    ...soonerCaveats(own, project),
    ...unsettledInputCaveats(own, false),
  ];
  const offered = offerForEffect(own, constants.patch, caveats, {
    names: constants.hoisted,
    losing: moved.losing,
  });
  // That rule is about adjusting, which keeps a latch as it is.
  const isAlternativeOnly = rule === noAdjustStateOnPropChange && latchesOf(own).length > 0;
  return { ...offered, isAlternativeOnly };
}

export const deriveState: Transform<EffectEvidence> = {
  name: 'derive-state',
  summary: 'Replaces a state, and the effect that fills it, with a value computed during render',
  rules: [noDerivedState, noAdjustStateOnPropChange, noChainStateUpdates, setStateInEffect],
  rewrite,
};

export default asCodemod(deriveState, rules);
