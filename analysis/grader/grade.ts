/**
 * The one grader. A move is safe when all five obligations are discharged. Each that is left open
 * gives risks, and one that is known to fail declines the move.
 */
import { isDeclined, type Declined } from '../declined.js';
import type { Project } from '../project/project.js';
import { fewOfEach, type Risk } from '../risks.js';
import { effectOrder } from './effect-order.js';
import { firstRender } from './first-render.js';
import { movable } from './movable.js';
import { changesOf, type Move } from './move.js';
import { deliberateDelayOf } from './purpose.js';
import { settles } from './settles.js';
import { staleValueUnobserved } from './stale-value.js';
import { tornRisks } from './tearing.js';
import { overruledOnMount, rivalRisks } from './write-order.js';

export function grade(move: Move, project: Project): Risk[] | Declined {
  const loops = deliberateDelayOf(move.from) ?? settles(move, project);
  if (isDeclined(loops)) return loops;
  const changes = changesOf(move, project);
  const moves = movable(move, changes, project);
  if (isDeclined(moves)) return moves;
  const torn = tornRisks(move, changes, project);
  if (isDeclined(torn)) return torn;
  const overruling = move.to === 'adjustment' ? overruledOnMount(move.from) : undefined;
  if (overruling) return overruling;
  // What lasts comes first, and what is only not ruled out comes last.
  return fewOfEach([
    ...loops,
    ...moves,
    ...rivalRisks(move, changes, project),
    ...torn,
    ...firstRender(move, changes, project),
    ...staleValueUnobserved(move, changes, project),
    ...effectOrder(move, changes, project),
  ]);
}
