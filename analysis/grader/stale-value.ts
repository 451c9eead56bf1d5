/** Obligation: all that the in-between render left behind is overwritten by the next one. */
import type * as t from '@babel/types';
import { statesBehind } from '../component/inputs.js';
import { blocksWriting } from '../component/writers.js';
import { isOnlyWriter, modelOf } from '../effects/model.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import type { State } from '../react/hooks.js';
import { hasEnoughOf, risk, type Risk } from '../risks.js';
import { isLatch, resultOf } from '../state-effects/results.js';
import { namesOf } from '../state-effects/state-effect.js';
import { updaterOf } from '../state-effects/steps.js';
import { describe } from '../summaries/places.js';
import type { Change, Move } from './move.js';
import { observerRisks } from './observers.js';
import { startsTransition } from './purpose.js';
import { searcherRisks } from './searchers.js';
import { secondRenderRisks } from './second-render.js';
import { sinkRisks } from './sinks.js';
import { adjustmentBehind } from './throwing.js';

/** An effect never saw the pass that a render-time adjustment discards. Moved code does. */
function discardedPassRisks({ from, to }: Move, project: Project): Risk[] {
  const { effect, code, dependencies, states, steps, writes } = from;
  const behind = (root: t.Node): State[] => statesBehind(root, effect.owner);
  const listed = (Array.isArray(dependencies) ? dependencies : code).flatMap(behind);
  const remembers =
    to !== 'value' &&
    (writes.some(updaterOf) ||
      states.some((it) => isLatch(resultOf(steps, it)) || !isOnlyWriter(modelOf(effect), it)));
  const unsettled = [...code.flatMap(behind), ...listed].find(
    (it) =>
      !states.includes(it) && blocksWriting(it).length > 0 && (remembers || !listed.includes(it)),
  );
  const elsewhere = remembers && !unsettled ? adjustmentBehind(from, project) : undefined;
  if (elsewhere) {
    return [
      risk(
        'stale-value',
        elsewhere,
        `Render now also works out ${namesOf(states)} in the pass that ${describe(elsewhere, effect.owner.fn)} discards.`,
      ),
    ];
  }
  const [block] = unsettled ? blocksWriting(unsettled) : [];
  return unsettled && block
    ? [
        risk(
          'stale-value',
          block,
          `Render now also works out ${namesOf(states)} from the old ${quote(unsettled.name)}, before that is adjusted.`,
        ),
      ]
    : [];
}

export function staleValueUnobserved(
  move: Move,
  changes: readonly Change[],
  project: Project,
): Risk[] {
  const { from } = move;
  const risks = [
    ...sinkRisks(changes, from, project),
    ...changes
      .filter(({ state, onMount }) => onMount && startsTransition(state))
      .map(({ state }) =>
        risk(
          'first-value',
          state.call,
          `${quote(state.name)} now has its value as the element mounts, so no transition starts.`,
        ),
      ),
    ...observerRisks(changes, from, project),
    ...discardedPassRisks(move, project),
  ];
  // These read much of the project, and give only a code of which no more would be shown.
  if (hasEnoughOf('stale-value', risks)) return risks;
  return [...risks, ...secondRenderRisks(from, project), ...searcherRisks(changes, from, project)];
}
