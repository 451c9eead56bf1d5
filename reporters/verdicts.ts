/** What becomes of a finding, in the words that every format shares. */
import type { Alternative, Finding, ReportedRisk, Safety } from '../engine/results.js';
import { countOf, type Display } from './text.js';

export type Outcome = Safety | 'declined' | 'skipped';

export const outcomeOf = ({ fix, skipped }: Finding): Outcome =>
  fix?.safety ?? (skipped ? 'skipped' : 'declined');

export const paintOutcome = (outcome: Outcome, text: string, { colors }: Display): string =>
  ({ safe: colors.green, unsafe: colors.yellow, declined: colors.magenta, skipped: colors.dim })[
    outcome
  ](text);

export const codesOf = ({ risks }: Alternative): string[] => [
  ...new Set(risks.map(({ code }) => code)),
];

export const describeRisk = ({ message, code, file, line }: ReportedRisk): string =>
  `${message} [${code} at ${file}:${line}]`;

/** A sentence that ends in the one risk, or else leads a list of them. */
function withRisks(opening: string, risks: readonly ReportedRisk[]): string[] {
  const [first, second] = risks;
  if (!first) return [`${opening}.`];
  if (!second) return [`${opening}: ${describeRisk(first)}`];
  const list = risks.map((risk) => `- ${describeRisk(risk)}`);
  return [`${opening}, with ${countOf(risks.length, 'risk')}:`, ...list];
}

export function fixLines({ transform, safety, risks }: Alternative): string[] {
  const article = safety === 'safe' ? 'A' : 'An';
  return withRisks(`${article} ${safety} fix is available (${transform})`, risks);
}

export function verdictLines({ fix, declined, skipped }: Finding): string[] {
  if (fix) return fixLines(fix);
  return [`Fix ${skipped ? 'skipped' : 'declined'}: ${declined?.reason ?? ''}`];
}

/** The alternatives that can be asked for: a transform's name picks the first of its rewrites. */
export const choosableIn = ({ fix, alternatives }: Finding): Alternative[] =>
  alternatives.filter(
    ({ transform }, index) =>
      transform !== fix?.transform &&
      alternatives.findIndex((other) => other.transform === transform) === index,
  );

export const flagsFor = (id: string, { transform, safety }: Alternative): string =>
  `--only ${id} --transform ${transform}${safety === 'unsafe' ? ' --unsafe' : ''}`;

export const alternativeLines = (finding: Finding): string[] =>
  choosableIn(finding).flatMap((it) =>
    withRisks(`Alternative (${it.safety}), by \`fix ${flagsFor(finding.id, it)}\``, it.risks),
  );

/** All that there is to say of a finding, for a format that has only plain text. */
export const plainLines = (finding: Finding): string[] => [
  finding.message,
  ...verdictLines(finding),
  ...alternativeLines(finding),
  `id: ${finding.id}`,
];
