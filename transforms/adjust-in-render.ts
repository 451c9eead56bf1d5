import type * as t from '@babel/types';
import { deepReadsIn } from '../analysis/component/inputs.js';
import { firstExitOf, lastInputOf, positionOf } from '../analysis/component/positions.js';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { grade } from '../analysis/grader/grade.js';
import type { Project } from '../analysis/project/project.js';
import { inputsOf } from '../analysis/state-effects/compared.js';
import { movablePartOf } from '../analysis/state-effects/movable-part.js';
import {
  hasTypeDirectiveOnList,
  type StateEffect,
} from '../analysis/state-effects/state-effect.js';
import { rules } from '../detectors/index.js';
import { noAdjustStateOnPropChange } from '../detectors/no-adjust-state-on-prop-change.js';
import { noChainStateUpdates } from '../detectors/no-chain-state-updates.js';
import { noDerivedState } from '../detectors/no-derived-state.js';
import { noResetAllStateOnPropChange } from '../detectors/no-reset-all-state-on-prop-change.js';
import { setStateInEffect } from '../detectors/set-state-in-effect.js';
import { asCodemod } from '../engine/codemod.js';
import {
  decline,
  isDeclined,
  isSafe,
  type Outcome,
  type Rewrite,
  type Transform,
} from '../engine/transform.js';
import {
  comparingForm,
  guardedCopyForm,
  selfEndingForm,
  type Form,
} from './adjust-in-render/forms.js';
import { offerForEffect } from './state-effects/claims.js';
import { departingStatementsOf, moveCode } from './state-effects/departure.js';
import { leftoversOf } from './state-effects/leftovers.js';
import { unreadStateOf } from './state-effects/unread.js';

/** The effect's own place, or else the first one below all that it reads. */
function placeFor(own: StateEffect): t.Node | undefined {
  const { effect, statement, block } = own;
  const listed = effect.call.arguments.slice(1).flatMap((list) => deepReadsIn(list, effect.owner));
  const lastInput = lastInputOf([...inputsOf(own), ...listed], block);
  const position = Math.max(positionOf(statement, block), lastInput + 1);
  return position <= firstExitOf(effect.owner.fn) ? block.body[position] : undefined;
}

function offerForm(own: StateEffect, form: Form, project: Project): Outcome {
  const {
    patch,
    excerpts,
    at,
    code,
    compared,
    uncompared,
    setsOnMount,
    names,
    claims,
    redeclared = [],
  } = form;
  const risks = grade(
    { from: own, to: 'adjustment', at, compared, uncompared, setsOnMount },
    project,
  );
  if (isDeclined(risks)) return risks;
  const departing = [...departingStatementsOf(own), ...redeclared];
  const leftovers = leftoversOf(departing, excerpts, project);
  if (isDeclined(leftovers)) return leftovers;
  moveCode([...departing, ...leftovers.statements], { at, code }, patch, excerpts);
  patch.splice(excerpts.file, ...leftovers.splices);
  const rewrite = offerForEffect(own, patch, risks, {
    names,
    also: claims,
    losing: leftovers.losing,
  });
  return { ...rewrite, onRequest: form.onRequest };
}

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const movable = movablePartOf(effect, project);
  if (isDeclined(movable)) return movable;
  const { part: own, staying } = movable;
  // An effect that still sets state afterwards is no better for a block beside it.
  const pointless = staying ?? unreadStateOf(own);
  if (pointless) return pointless;
  if (hasTypeDirectiveOnList(own) && !own.leaving) {
    return decline(
      'The `@ts-` comment on the dependencies would no longer apply; fix that type error first.',
    );
  }
  const at = placeFor(own);
  if (!at) {
    return decline(
      'The effect reads a value that is declared or changed at or below a `return`; move that up first.',
    );
  }

  const shortForm = selfEndingForm(own, at, project) ?? guardedCopyForm(own, at, project);
  const short = shortForm && offerForm(own, shortForm, project);
  if (short?.kind === 'rewrite' && isSafe(short)) return short;
  // Setting state in the first render can be all that stands in the way.
  const seededForm = short && guardedCopyForm(own, at, project, { isSeeded: true });
  const seeded = seededForm && offerForm(own, seededForm, project);
  if (seeded?.kind === 'rewrite' && isSafe(seeded)) return seeded;
  const form = comparingForm(own, at, project);
  const general = isDeclined(form) ? form : offerForm(own, form, project);
  const isBetter = (it: Rewrite): boolean => isSafe(it) && !it.onRequest;
  return short?.kind === 'rewrite' && (isDeclined(general) || !isBetter(general)) ? short : general;
}

export const adjustInRender: Transform<EffectEvidence> = {
  name: 'adjust-in-render',
  summary: 'Sets the state during render, when a dependency differs from its previous value',
  rules: [
    noDerivedState,
    noResetAllStateOnPropChange,
    noAdjustStateOnPropChange,
    noChainStateUpdates,
    setStateInEffect,
  ],
  rewrite,
};

export default asCodemod(adjustInRender, rules);
