/** A field keeps more than its current `value`. */
import type * as t from '@babel/types';
import { initialConstantOf } from '../component/initial-values.js';
import { effectDeclaredBy, unitAround } from '../component/phases.js';
import { quote } from '../phrases.js';
import { placeOf } from '../project/places.js';
import type { Project } from '../project/project.js';
import { attributeOf, nameOfEntry, tagNameOf, valueOfEntry } from '../react/passed-props.js';
import { risk, type Risk } from '../risks.js';
import { mayBeMissing } from '../state-effects/presence.js';
import { guardsOfWrite } from '../state-effects/self-ending.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import type { Write } from '../state-effects/steps.js';
import { findSurely } from '../summaries/contents.js';
import { describe, nodeAt } from '../summaries/places.js';
import type { Reached } from '../summaries/reach.js';
import { observersAbove, observersAround } from '../summaries/surroundings.js';
import { memberPathOf } from '../syntax/members.js';
import { textOf } from '../syntax/source-file.js';
import { findInside, isCall, parentOf } from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';
import type { Change } from './move.js';
import { runsWithTrigger } from './stale-render.js';

/** A field whose `value` goes missing keeps what it showed, and that used to be the initial value. */
function missingValueRisks(
  sink: Reached,
  { state, onMount, onUpdate }: Change,
  from: StateEffect,
  project: Project,
): Risk[] {
  const initial = initialConstantOf(state);
  const setsNothing = (write: Write): boolean =>
    write.state === state &&
    (!write.value || mayBeMissing(write.value, project, guardsOfWrite(write, from)));
  const at = nodeAt(sink.place, project);
  if (onUpdate && sink.seesUpdates) {
    const message = `When ${describe(at, state.owner.fn)} goes missing, the field no longer keeps what the stale ${quote(state.name)} put in it.`;
    return [risk('stale-value', at, message)];
  }
  if (
    !onMount ||
    (initial && !initial.value && initial.value !== 0) ||
    !from.writes.some(setsNothing)
  ) {
    return [];
  }
  return [
    risk(
      'first-value',
      at,
      `If ${quote(state.name)} is set to nothing on mount, ${describe(at, state.owner.fn)} no longer shows its initial value.`,
    ),
  ];
}

function resetsForm(node: t.Node): boolean {
  if (node.type === 'JSXAttribute') {
    const value = nameOfEntry(node) === 'type' ? valueOfEntry(node) : undefined;
    return !!value && constantOf(value)?.value === 'reset';
  }
  const [name, holder] = isCall(node) ? memberPathOf(node.callee).keys.toReversed() : [];
  return name === 'reset' && /^(current|target|currentTarget)$/.test(holder ?? '');
}

/** React resets a form after its action. */
const resets = (form: t.JSXOpeningElement): boolean =>
  attributeOf(form, 'action')?.value?.type === 'JSXExpressionContainer' ||
  !!findInside(unitAround(form) ?? form, resetsForm);

/** A form that is reset goes back to the first `checked`, and to the first option. */
function resetRisks(sink: Reached, { state, onMount }: Change, project: Project): Risk[] {
  const at = nodeAt(sink.place, project);
  const element = parentOf(at);
  if (!onMount || at.type !== 'JSXAttribute' || element?.type !== 'JSXOpeningElement') return [];
  if (nameOfEntry(at) !== 'checked' && tagNameOf(element) !== 'select') return [];
  const isReset = [
    ...[at, nodeAt(sink.exit, project)].flatMap((it) => observersAround(it, project)),
    ...observersAbove(state.owner.fn, project),
  ].some(
    ({ kind, place }) => kind === 'form' && resets(nodeAt(place, project) as t.JSXOpeningElement),
  );
  const message = `When its form is reset, ${describe(at, state.owner.fn)} now goes back to the new ${quote(state.name)}, not the initial one.`;
  return isReset ? [risk('first-value', at, message)] : [];
}

export const fieldRisks = (
  sink: Reached,
  change: Change,
  from: StateEffect,
  project: Project,
): Risk[] => [
  ...missingValueRisks(sink, change, from, project),
  ...resetRisks(sink, change, project),
];

/** An effect that moves the focus ran the handler in the stale render. */
export function focusHandlerRisks(
  sink: Reached,
  { state, onMount, onUpdate }: Change,
  from: StateEffect,
  project: Project,
): Risk[] {
  const { fn } = state.owner;
  const handler = nodeAt(sink.place, project);
  const found = findSurely([placeOf(fn)], 'focus', project);
  const mover = found && nodeAt(found.place, project);
  if (!mover) return [];
  // Nothing in it has the focus to lose as it mounts.
  const onFirst = onMount && !textOf(handler).startsWith('onBlur');
  const onLater = onUpdate && !!effectDeclaredBy(mover) && runsWithTrigger(mover, from, project);
  const message = `When ${describe(mover, fn)} moves the focus, ${describe(handler, fn)} now has the new ${quote(state.name)}.`;
  return onFirst || onLater ? [risk('stale-value', handler, message)] : [];
}
