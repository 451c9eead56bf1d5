/**
 * The one grader. A move is safe when all five obligations are discharged. Each that is left open
 * gives risks, and one that is known to fail declines the move.
 */
import { isDeclined, type Declined } from '../declined.js';
import type { Project } from '../project/project.js';
import type { Risk, RiskCode } from '../risks.js';
import { firstRender } from './first-render.js';
import { movable } from './movable.js';
import { changesOf, type Move } from './move.js';
import { deliberateDelayOf } from './purpose.js';
import { settles } from './settles.js';
import { staleValueUnobserved } from './stale-value.js';
import { tornRisks } from './tearing.js';
import { writeOrder } from './write-order.js';

/** More of one code would not help a reviewer to decide. */
const MOST_OF_A_CODE = 3;

export function fewOfEach(risks: readonly Risk[]): Risk[] {
  const counts = new Map<RiskCode, number>();
  return risks.filter(({ code, at }, index) => {
    if (risks.findIndex((it) => it.code === code && it.at === at) < index) return false;
    return (counts.set(code, (counts.get(code) ?? 0) + 1).get(code) as number) <= MOST_OF_A_CODE;
  });
}

export function grade(move: Move, project: Project): Risk[] | Declined {
  const loops = deliberateDelayOf(move.from) ?? settles(move, project);
  if (isDeclined(loops)) return loops;
  const changes = changesOf(move, project);
  const moves = movable(move, changes, project);
  if (isDeclined(moves)) return moves;
  const torn = tornRisks(move, changes, project);
  if (isDeclined(torn)) return torn;
  return fewOfEach([
    ...loops,
    ...moves,
    ...staleValueUnobserved(move, changes, project),
    ...torn,
    ...writeOrder(move, changes, project),
    ...firstRender(move, changes, project),
  ]);
}
