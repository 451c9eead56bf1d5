/** When a block that compares previous values would be no better than the effect. */
import type * as t from '@babel/types';
import { phaseAt } from '../../analysis/component/phases.js';
import { quoteAll } from '../../analysis/phrases.js';
import { stateOfValue, usesOf } from '../../analysis/react/state-uses.js';
import { isOutcomeOfRequest } from '../../analysis/state-effects/handed-out.js';
import {
  restMirrorsState,
  restRepeatsCondition,
  restSetsState,
} from '../../analysis/state-effects/split.js';
import { namesOf, type StateEffect } from '../../analysis/state-effects/state-effect.js';
import { allSteps } from '../../analysis/state-effects/steps.js';
import { isModuleLevel, referencesIn } from '../../analysis/syntax/bindings.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { findInside } from '../../analysis/syntax/tree.js';
import type { FirstRun } from './first-run.js';

/** With more previous values than this, the block is harder to read than the effect was. */
const MOST_COMPARED = 2;
/** A folded value stands twice, which is only worth it while all of them together are short. */
const LONGEST_REPETITION = 130;
/** Two previous values spell the inputs out three more times, which leaves less room. */
const LONGEST_BESIDE_TWO = 80;
/** More statements than this are a handler's work, and bury the rest of the render. */
const MOST_STATEMENTS = 14;
const MOST_STATEMENTS_BESIDE_TWO = 10;
/** So is code with more tests than this, which can't be taken in at a glance. */
const MOST_TESTS = 8;

export const foldsNeatly = (firstRun: FirstRun, longest = LONGEST_REPETITION): boolean =>
  firstRun.kind === 'folded' &&
  !firstRun.folds.some((it) => it.isNested) &&
  firstRun.folds.reduce((sum, it) => sum + it.length, 0) <= longest;

/** Copying an answer into a form is an adjustment. Lowering a flag, or showing a failure, is not. */
function handlesOutcome({ writes, leaving }: StateEffect, compared: readonly t.Node[]): boolean {
  const isNews = (node: t.Node): boolean => /(error|success)$/i.test(textOf(node));
  const copies =
    !leaving &&
    writes.some(
      ({ value }) => value && referencesIn(value).some((it) => !isModuleLevel(it.binding)),
    );
  return compared.every(isOutcomeOfRequest) && (!copies || compared.some(isNews));
}

/** It catches errors or builds something in a loop: a computation, and no adjustment. */
const isHeavy = ({ code }: StateEffect): boolean =>
  code.some((node) => findInside(node, (it) => /^(Try|For\w*|(Do)?While)Statement$/.test(it.type)));

const testsIn = ({ steps }: StateEffect): number =>
  allSteps(steps).flatMap((it) => (it.kind === 'branch' ? textOf(it.test).split(/&&|\|\|/) : []))
    .length;

/** One of the component's own states, which only its handlers set. */
function isSetByEvents(node: t.Node): boolean {
  const state = stateOfValue(node);
  return !!state && usesOf(state).setters.every((it) => phaseAt(it) === 'event');
}

/** With `isShared`, the effect joins a block that is there already. */
export function whyOnRequest(
  own: StateEffect,
  firstRun: FirstRun,
  compared: readonly t.Node[],
  { isShared = false } = {},
): string | undefined {
  const adjusting = `Adjusting ${namesOf(own.states)} during render would be no simpler than the effect`;
  const statements = allSteps(own.steps).length;
  if (handlesOutcome(own, compared)) {
    return `${adjusting}, which handles the end of a request. Do that where the request is made.`;
  }
  if (!foldsNeatly(firstRun, compared.length > 1 ? LONGEST_BESIDE_TWO : undefined)) {
    return `${adjusting}: its run on mount doesn't fold neatly into \`useState\`. A child with a \`key\` could own that state.`;
  }
  if (restSetsState(own)) return `${adjusting}, which would stay to set other state.`;
  if (restRepeatsCondition(own)) return `${adjusting}, which would stay, with the same condition.`;
  if (restMirrorsState(own)) return `${adjusting}, which would stay to copy the same value.`;
  if (own.leaving && compared.every(isSetByEvents)) {
    return `${adjusting}, which would stay. Do that in the handlers that set ${quoteAll(compared)}.`;
  }
  if (compared.some((it) => /(^p|P)rev(ious)?[A-Z]/.test(textOf(it)))) {
    return `${adjusting}, which depends on a previous value already. Compare that during render.`;
  }
  if (compared.some((it) => own.states.some((state) => stateOfValue(it) === state))) {
    return `${adjusting}, which follows the state that it sets. Do that in the events that set it.`;
  }
  if (isHeavy(own)) {
    return `${adjusting}: it takes a loop or a \`try\`. Move that into a function, or compute it with \`useMemo\`.`;
  }
  if (statements > (compared.length > 1 ? MOST_STATEMENTS_BESIDE_TWO : MOST_STATEMENTS)) {
    return `${adjusting}: it takes ${statements} statements. A child with a \`key\` could own that state.`;
  }
  const tests = testsIn(own);
  if (tests > MOST_TESTS) {
    return `${adjusting}: it takes ${tests} tests. Move those into a function first.`;
  }
  return !isShared && compared.length > MOST_COMPARED
    ? `${adjusting}: it takes ${compared.length} previous values. Set it in the events that change those.`
    : undefined;
}
