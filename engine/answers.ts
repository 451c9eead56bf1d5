/** What was done about a finding, in a form that lets a later run do the same again. */
import type { RiskCode } from '../analysis/risks.js';
import type { Problem } from './detect.js';
import type { Candidate, Verdict } from './judge.js';
import { SUPPRESSING, suppressing } from './suppress.js';

/** Plain data, so that it can cross threads. */
export interface Answer {
  /** The file of the finding, and its id there. */
  path: string;
  id: string;
  transform: string;
  /** The risks that were taken. */
  codes: RiskCode[];
  isAlternativeOnly?: boolean;
  /** Set if the finding was suppressed with a comment, and not rewritten. */
  reason?: string;
}

export const keyOf = ({ path, id }: Pick<Answer, 'path' | 'id'>): string => `${id} ${path}`;

export const answerOf = ({ file }: Problem, id: string, candidate: Candidate): Answer => ({
  path: file.path,
  id,
  transform: candidate.transform,
  codes: candidate.risks.map(({ code }) => code),
  isAlternativeOnly: candidate.isAlternativeOnly,
  reason: candidate.suppressedFor,
});

/** The same rewrite again. There is none if it needed another that has not been made this time. */
export function repeat(answer: Answer, problem: Problem, verdict: Verdict): Candidate | undefined {
  if (answer.transform === SUPPRESSING) return suppressing(problem, answer.reason ?? '');
  const candidates = verdict.kind === 'rewrite' ? [verdict] : [];
  return [...candidates, ...verdict.alternatives].find(
    (it) =>
      it.transform === answer.transform &&
      !it.isAlternativeOnly === !answer.isAlternativeOnly &&
      it.risks.every(({ code }) => answer.codes.includes(code)),
  );
}
