import type * as t from '@babel/types';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { constantSetBy, modelOf } from '../analysis/effects/model.js';
import { grade } from '../analysis/grader/grade.js';
import { quoteAll } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import type { State } from '../analysis/react/hooks.js';
import { stateOfValue, usesOf } from '../analysis/react/state-uses.js';
import { unlistedReadsOf } from '../analysis/state-effects/compared.js';
import {
  keepsOldValue,
  obstacleToDeriving,
  onlyAwaitsAnswer,
} from '../analysis/state-effects/derivable.js';
import { echoesOf } from '../analysis/state-effects/echoes.js';
import { movablePartOf } from '../analysis/state-effects/movable-part.js';
import { isLatch, resultOf, writesOfResult } from '../analysis/state-effects/results.js';
import { splitOff } from '../analysis/state-effects/split.js';
import {
  hasTypeDirective,
  namesOf,
  type StateEffect,
} from '../analysis/state-effects/state-effect.js';
import { isConstant, referencesIn } from '../analysis/syntax/bindings.js';
import { contains, isMember, parentOf } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noAdjustStateOnPropChange } from '../detectors/no-adjust-state-on-prop-change.js';
import { noChainStateUpdates } from '../detectors/no-chain-state-updates.js';
import { noDerivedState } from '../detectors/no-derived-state.js';
import { setStateInEffect } from '../detectors/set-state-in-effect.js';
import { soleStatementOf } from '../edits/statements.js';
import { asCodemod } from '../engine/codemod.js';
import {
  decline,
  isDeclined,
  type Declined,
  type Outcome,
  type Transform,
} from '../engine/transform.js';
import { losesType } from './derive-state/annotation.js';
import { controlledAlternativeOf } from './derive-state/controlled.js';
import { constantsFor } from './derive-state/declarations.js';
import { lintCommentFor } from './derive-state/memo.js';
import { offerForEffect } from './state-effects/claims.js';
import { hasSpellableInitial } from './state-effects/initializer.js';
import { redeclare } from './state-effects/redeclare.js';

/** Why no declaration can be written for the state. */
function obstacleTo(state: State, own: StateEffect, project: Project): string | undefined {
  const name = namesOf([state]);
  const obstacle = obstacleToDeriving(state, own, project);
  if (obstacle) return obstacle;
  const isPlain = state.value
    ? isConstant(state.value)
    : !state.pair || usesOf(state).reads.every(isMember);
  if (parentOf(soleStatementOf(state.declarator) ?? state.call) !== own.block || !isPlain) {
    return `${name} is not declared by a plain \`const [value, setValue]\` of its own; make it so first.`;
  }
  if (isLatch(resultOf(own.steps, state)) && !hasSpellableInitial(state)) {
    return `${name} keeps its old value when the effect sets nothing; adjust it during render instead.`;
  }
  const values = writesOfResult(resultOf(own.steps, state)).flatMap(({ value }) => value ?? []);
  return losesType(state, values, project)
    ? `${name} would get a narrower type; give \`useState\` a type argument first.`
    : undefined;
}

interface Listing {
  /** The list names a part of what is read, as `[ids.length]` does, so a memo keeps that list. */
  keepsList: boolean;
  /** What the list forgets altogether. */
  unlisted: t.Node[];
}

function listingOf(own: StateEffect, project: Project): Listing | Declined {
  const { dependencies, states } = own;
  if (dependencies === 'opaque') {
    return decline('The dependencies are not written out; list them, so that they can be checked.');
  }
  const reads = unlistedReadsOf(own, project).filter(
    ({ node }) => !states.some((it) => stateOfValue(node) === it),
  );
  const named = (dependencies === 'always' ? [] : dependencies)
    .flatMap(referencesIn)
    .map(({ binding }) => binding);
  const missed = reads.filter(({ binding }) => !named.includes(binding));
  const isSlip = missed.length === reads.length && named.length > 0 && !lintCommentFor(own, []);
  if (missed.length > 0 && !isSlip) {
    return lagging(
      missed.map(({ node }) => node),
      own,
    );
  }
  return { keepsList: reads.length > missed.length, unlisted: missed.map(({ node }) => node) };
}

const lagging = (unlisted: readonly t.Node[], { states }: StateEffect): Declined =>
  decline(
    `The effect reads ${quoteAll(unlisted)} without listing it, so ${namesOf(states)} lags behind; list it first if that is a mistake.`,
  );

/** Keeping the last value is often the point, so a constant is never chosen for it. */
const remembers = (state: State, own: StateEffect): boolean =>
  keepsOldValue(state, own) && !onlyAwaitsAnswer(state, own);

function derive(own: StateEffect, project: Project): Outcome {
  const listing = listingOf(own, project);
  if (isDeclined(listing)) return listing;
  const { keepsList, unlisted } = listing;
  if (hasTypeDirective(own)) {
    return decline(
      'A `@ts-` comment in the effect would no longer apply; fix that type error first.',
    );
  }
  const constants = constantsFor(own, project, { keepsList });
  if (!constants) {
    return decline(
      `No one expression or \`useMemo\` gives ${namesOf(own.states)}; have the effect set each state once, at the end of each branch.`,
    );
  }
  // A memo would only keep the slip.
  if (unlisted.length > 0 && constants.hasMemo) return lagging(unlisted, own);
  const declarations = own.states.map(({ declarator }) => soleStatementOf(declarator) as t.Node);
  const echoes = own.states.flatMap((state) => echoesOf(state, own));
  const moved = redeclare(own, [...declarations, ...echoes], constants, project);
  if (isDeclined(moved)) return moved;
  const risks = grade({ from: own, to: 'value', at: moved.at, unlisted }, project);
  if (isDeclined(risks)) return risks;
  // The constant takes the name of a pair that was kept whole, so `pair[0]` loses its index.
  for (const state of own.states.filter(({ pair }) => pair)) {
    const reads = usesOf(state).reads.filter((read) => !contains(own.effect.call, read));
    for (const read of reads) constants.patch.replace(read, state.name);
  }
  const rewrite = offerForEffect(own, constants.patch, risks, {
    ...moved,
    names: constants.hoisted,
    also: constants.claims,
  });
  if (own.states.some((state) => remembers(state, own))) {
    return { ...rewrite, isAlternativeOnly: true };
  }
  const { writes, actions } = modelOf(own.effect);
  const others = writes.filter(({ state }) => !own.states.includes(state));
  const supersedes = `Keeping ${namesOf(own.states)} as state would be no simpler than the effect, since a constant will do.`;
  const awaitsAnswer = own.states.some((state) => keepsOldValue(state, own));
  if (!awaitsAnswer) return rewrite;
  if (others.length === 0) return { ...rewrite, supersedes };
  // A dialog's contents and the flag that opens it are one action.
  const onRequest = `A \`useMemo\` for ${namesOf(own.states)} would be no simpler than the effect, which would stay to handle the end of a request. Do both where the request is made.`;
  const onlyFlagsStay = actions.length === 0 && others.every(constantSetBy);
  return constants.hasMemo && onlyFlagsStay ? { ...rewrite, onRequest } : rewrite;
}

function rewrite({ effect }: EffectEvidence, project: Project): Outcome | Outcome[] {
  const movable = movablePartOf(effect, project);
  if (isDeclined(movable)) return movable;
  const { part: own } = movable;
  const obstacle = own.states.map((state) => obstacleTo(state, own, project)).find(Boolean);
  const whole = obstacle ? decline(obstacle) : derive(own, project);
  if (whole.kind === 'rewrite' && !whole.isAlternativeOnly) return whole;

  // Some of the states may be derived while the effect stays for the others.
  const derivable = own.states.filter((it) => !remembers(it, own) && !obstacleTo(it, own, project));
  const part = derivable.length < own.states.length ? splitOff(own, derivable) : undefined;
  const partial = part?.states.every((it) => derivable.includes(it))
    ? derive(part, project)
    : undefined;
  const others = [partial, controlledAlternativeOf(own)].flatMap((it) =>
    it?.kind === 'rewrite' ? it : [],
  );
  const keeper = own.states.find((state) => remembers(state, own));
  const kept =
    keeper && !obstacle
      ? [
          decline(
            `${namesOf([keeper])} keeps its old value when the effect sets nothing; adjust it during render instead.`,
          ),
        ]
      : [];
  return [...kept, whole, ...others];
}

export const deriveState: Transform<EffectEvidence> = {
  name: 'derive-state',
  summary: 'Replaces a state, and the effect that fills it, with a value computed during render',
  rules: [noDerivedState, noAdjustStateOnPropChange, noChainStateUpdates, setStateInEffect],
  rewrite,
};

export default asCodemod(deriveState, rules);
