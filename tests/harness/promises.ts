/** What each grade promises, held against the rewrites that were made and their replay. */
import { LONGEST_RISK_MESSAGE, type RiskCode } from '../../analysis/risks.js';
import type { Alternative } from '../../engine/results.js';
import { isLoop } from './replay/compare.js';
import type { Replay } from './replay/replay.js';

export const riskCodesOf = (rewrites: readonly Alternative[]): RiskCode[] => [
  ...new Set(rewrites.flatMap((it) => it.risks.map((risk) => risk.code))),
];

export const faultsInRisks = (rewrites: readonly Alternative[]): string[] =>
  rewrites
    .flatMap((it) => it.risks)
    .filter(({ message }) => [...message].length > LONGEST_RISK_MESSAGE)
    .map(({ message }) => `A risk is longer than ${LONGEST_RISK_MESSAGE} characters: ${message}`);

/** A rewrite may throw or loop only where one of its risks says so. */
export function faultsInReplay(
  { crash, difference }: Pick<Replay, 'crash' | 'difference'>,
  codes: readonly RiskCode[],
): string[] {
  if (crash) {
    const [verb, code] = isLoop(crash)
      ? (['loops', 'render-loop'] as const)
      : (['throws', 'can-throw'] as const);
    return codes.includes(code) ? [] : [`With no ${code} risk, the rewrite ${verb} ${crash}`];
  }
  return codes.length === 0 && difference ? [`A safe rewrite differs ${difference}`] : [];
}
