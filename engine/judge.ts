/** Asks the transforms about a problem, and refuses a rewrite that may not be made. */
import { basename } from 'node:path';
import type { Project } from '../analysis/project/project.js';
import type { Risk } from '../analysis/risks.js';
import type { Detection } from '../analysis/rule.js';
import { fileOf, type SourceFile } from '../analysis/syntax/source-file.js';
import { overlaps, spanOf, type Span } from '../analysis/syntax/tree.js';
import { splicesWithImports } from '../edits/imports.js';
import type { FilePatch } from '../edits/patch.js';
import { suppressedIn, type EnabledRule, type Problem } from './detect.js';
import { digestOf, fingerprintOf } from './fingerprint.js';
import { nearestName } from './nearest-name.js';
import type { Alternative, Finding, Fix, ReportedRisk } from './results.js';
import { covers, suppressionsIn, turnsOff, withComment } from './suppression.js';
import { decline, isSafe, type Declined, type Rewrite, type Transform } from './transform.js';

/** What to run. Both lists are in order of precedence. */
export interface Selection {
  rules: readonly EnabledRule[];
  transforms: readonly Transform[];
  /** The transforms that were asked for by their own names, and so make on-request rewrites. */
  requested?: readonly string[];
  /** The findings were picked one by one, so a requested transform may give its alternative. */
  isPicked?: boolean;
}

export type Candidate = Rewrite & {
  transform: string;
  /** Set if it only adds a suppression comment, with this reason. */
  suppressedFor?: string;
};

/** The rewrite that was chosen, or why there is none, and the candidates that were not. */
export type Verdict = (Candidate | Declined) & { alternatives: readonly Candidate[] };

const extentsOf = ({ at, effect }: Detection): Span[] =>
  effect ? [spanOf(at), spanOf(effect)] : [spanOf(at)];

/** The suppressed findings, and the lines that comments keep from this rule or from all. */
function suppressedCodeIn(file: SourceFile, { rule, among }: Problem): Span[] {
  const findings = suppressedIn(file, among);
  const lines = [
    ...suppressionsIn(file).filter((it) => turnsOff(it, rule.name)),
    ...findings.flatMap(({ by }) => by.filter((it) => it.isOneLine)),
  ];
  return [...findings.flatMap(extentsOf), ...lines.map(withComment)];
}

/**
 * A rewrite elsewhere can move an effect from one rule to its neighbour. The comment that kept it
 * from this transform under the first rule must go on doing so.
 */
function objectionInComment(problem: Problem, transform: Transform): Declined | undefined {
  const comment = suppressionsIn(problem.file).find(
    (it) =>
      it.isOneLine && transform.rules.some(({ name }) => turnsOff(it, name)) && covers(it, problem),
  );
  return (
    comment &&
    decline(
      `A comment turns off \`${comment.written}\` here, which has the same rewrite. ` +
        `Add \`${problem.rule.name}\` to the comment, or remove it.`,
    )
  );
}

/** Why this part of a rewrite may not be made, whatever its merits. */
function objectionTo(patch: FilePatch, problem: Problem, project: Project): Declined | undefined {
  const { file } = patch;
  const isElsewhere = file.path !== problem.file.path;
  if (isElsewhere && !project.host.isWritable(file.path)) {
    return decline(
      `The rewrite would also change ${basename(file.path)}, which is not part of this run. ` +
        'Run `react-mend fix` on a folder that holds both files.',
    );
  }
  const suppressed = suppressedCodeIn(file, problem);
  if (suppressed.length === 0) return undefined;
  const touching = splicesWithImports(patch).find((splice) =>
    suppressed.some((span) => overlaps(span, splice)),
  );
  if (!touching) return undefined;
  const place = isElsewhere ? ` in ${basename(file.path)}` : '';
  return decline(
    `The rewrite would change code${place} that a comment suppresses. ` +
      'Remove the comment, or make the change by hand.',
  );
}

function askingFor({ transform, onRequest }: Candidate): Declined {
  return decline(`${onRequest} To have it anyway, use \`--transform ${transform}\`.`);
}

/** The best grade, then what nobody has to ask for. The sort is stable, so then the simplest. */
const byMerit = (a: Candidate, b: Candidate): number =>
  Number(isSafe(b)) - Number(isSafe(a)) || Number(!!a.onRequest) - Number(!!b.onRequest);

/** Takes the best of the rewrites on offer. Of the reasons to decline, the last is given. */
export function judge(
  problem: Problem,
  { transforms, requested = [], isPicked }: Omit<Selection, 'rules'>,
  project: Project,
): Verdict {
  let declined = decline(problem.rule.advice);
  let objection: Declined | undefined;
  const candidates: Candidate[] = [];
  for (const transform of transforms) {
    if (!transform.rules.includes(problem.rule)) continue;
    for (const outcome of [
      transform.rewrite(problem.evidence, project, problem.rule) ?? [],
    ].flat()) {
      if (outcome.kind === 'declined') {
        declined = outcome;
        continue;
      }
      const veto = objectionInComment(problem, transform) ?? objectionToTypo(problem, transform);
      if (veto) return { ...veto, alternatives: [] };
      const refusal = outcome.files.map((it) => objectionTo(it, problem, project)).find(Boolean);
      if (refusal) objection ??= refusal;
      else candidates.push({ ...outcome, transform: transform.name });
    }
  }
  const meant = candidates.find((it) => it.supersedes);
  for (const it of candidates) if (meant && it !== meant) it.onRequest ??= meant.supersedes;
  candidates.sort(byMerit);
  const eligible = candidates.filter((it) => !it.isAlternativeOnly);
  const isRequested = ({ transform }: Candidate): boolean => requested.includes(transform);
  const best =
    eligible.find((it) => !it.onRequest || isRequested(it)) ??
    (isPicked ? candidates.find(isRequested) : undefined);
  const alternatives = candidates.filter((it) => it !== best);
  return {
    ...(best ?? objection ?? (eligible[0] ? askingFor(eligible[0]) : declined)),
    alternatives,
  };
}

type LineFinder = (file: SourceFile, offset: number) => number;

const currentLine: LineFinder = (file, offset) => file.positionAt(offset).line;

function reported({ code, message, at }: Risk, lineOf: LineFinder): ReportedRisk {
  const file = fileOf(at);
  return { code, message, file: file.path, line: lineOf(file, spanOf(at).start) };
}

const alternativeOf = (candidate: Candidate, lineOf = currentLine): Alternative => ({
  transform: candidate.transform,
  safety: isSafe(candidate) ? 'safe' : 'unsafe',
  risks: candidate.risks.map((it) => reported(it, lineOf)),
});

export function fixOf(candidate: Candidate, lineOf?: LineFinder): Fix {
  const { transform, safety, risks } = alternativeOf(candidate, lineOf);
  return { transform, safety, caveat: risks.map((it) => it.message).join(' ') || null, risks };
}

/** The `id` is the one within the file. Without one, findings that are alike share theirs. */
export function toFinding(
  problem: Problem,
  verdict: Verdict,
  id = digestOf(fingerprintOf(problem), 0),
): Finding {
  const { file, at, rule, severity, message } = problem;
  const end = file.positionAt(spanOf(at).end);
  return {
    id,
    file: file.path,
    ...file.positionAt(spanOf(at).start),
    endLine: end.line,
    endColumn: end.column,
    rule: rule.name,
    severity,
    message,
    fix: verdict.kind === 'rewrite' ? fixOf(verdict) : null,
    declined: verdict.kind === 'declined' ? { reason: verdict.reason } : null,
    ...(verdict.kind === 'rewrite' && verdict.simplerWith && { simplerWith: verdict.simplerWith }),
    alternatives: verdict.alternatives.map((it) => alternativeOf(it)),
  };
}

/** A comment with a mistyped rule, or a transform in its place, was still meant to keep the code. */
function objectionToTypo(problem: Problem, transform: Transform): Declined | undefined {
  const names = [...problem.among.map(({ rule }) => rule.name), transform.name];
  const isMeant = (written: string): boolean =>
    [problem.rule.name, transform.name].includes(nearestName(written, names) ?? '');
  const comment = suppressionsIn(problem.file).find(
    (it) => it.tool === 'react-mend' && it.written && covers(it, problem) && isMeant(it.written),
  );
  return (
    comment &&
    decline(
      `A comment turns off \`${comment.written}\` here, which is not a rule. ` +
        `Write \`${problem.rule.name}\`, or remove the comment.`,
    )
  );
}
