/** Keeps a crash in one rule or transform from taking the others with it. */
import type { Project } from '../analysis/project/project.js';
import { ParseError } from '../analysis/syntax/parse.js';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { spanOf } from '../analysis/syntax/tree.js';
import { detect, type EnabledRule, type Problem } from './detect.js';
import type { Selection, Verdict } from './judge.js';
import { judge } from './judge.js';
import { suppressionsIn, turnsOff } from './suppression.js';
import { decline } from './transform.js';

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** A bug of ours. `what` names the part that failed, and `cause` is what it threw. */
const fault = (what: string, cause: unknown): Error =>
  new Error(`${what}: ${messageOf(cause)}`, { cause });

export function transformFault(name: string, { file, at }: Problem, cause: unknown): Error {
  const { line } = file.positionAt(spanOf(at).start);
  return fault(`The transform \`${name}\` failed on line ${line}, which is left as it is`, cause);
}

export const FAILED: Verdict = {
  ...decline('The rewrite failed through a bug in react-mend. Make the change by hand.'),
  alternatives: [],
};

/** Like `detect`, but a rule that crashes is added to `faults`. Throws `ParseError`. */
export function detectSafely(
  file: SourceFile,
  rules: readonly EnabledRule[],
  faults: Error[],
): Problem[] {
  try {
    return detect(file, rules);
  } catch (error) {
    if (error instanceof ParseError) throw error;
  }
  const sound = rules.filter((enabled) => {
    const { name } = enabled.rule;
    try {
      detect(file, [enabled]);
      return true;
    } catch (error) {
      const failure = fault(`The rule \`${name}\` failed`, error);
      // Without the rule there is no telling what code a comment suppresses under it.
      if (suppressionsIn(file).some((it) => turnsOff(it, name))) throw failure;
      faults.push(failure);
      return false;
    }
  });
  return detect(file, sound);
}

/** Like `judge`, but if a transform crashes, that is added to `faults` and the finding declined. */
export function judgeSafely(
  problem: Problem,
  selection: Omit<Selection, 'rules'>,
  project: Project,
  faults: Error[],
): Verdict {
  try {
    return judge(problem, selection, project);
  } catch (error) {
    const culprit = selection.transforms.find((transform) => {
      try {
        return !judge(problem, { transforms: [transform] }, project);
      } catch {
        return true;
      }
    });
    if (!culprit) throw error;
    faults.push(transformFault(culprit.name, problem, error));
    return FAILED;
  }
}
