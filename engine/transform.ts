/** What a transform is, and its two answers: a graded rewrite, or a reason. */
import type * as t from '@babel/types';
import type { Declined } from '../analysis/declined.js';
import type { Project } from '../analysis/project/project.js';
import type { Risk } from '../analysis/risks.js';
import type { Rule } from '../analysis/rule.js';
import { fileOf } from '../analysis/syntax/source-file.js';
import type { FilePatch, Patch } from '../edits/patch.js';
import { withStrayCommentsKept } from '../edits/stray-comments.js';

export { decline, isDeclined, type Declined } from '../analysis/declined.js';

export interface Rewrite {
  kind: 'rewrite';
  /** What could not be proved. With none, the rewrite is safe. */
  risks: readonly Risk[];
  files: FilePatch[];
  /**
   * What the rewrite relies on staying as it is, usually the functions that it edits. Two
   * rewrites with a claim in common are never applied to the same version of a file.
   */
  claims: readonly Claim[];
  /** Like `claims`, but rewrites may hold one in common as long as none has it in `claims`. */
  sharedClaims?: readonly Claim[];
  /**
   * Set if the rewrite is correct but only moves the finding: one sentence that says why. It is
   * then made only when its transform is asked for by name.
   */
  onRequest?: string;
  /** It is so plainly what was meant that the other transforms' rewrites are on request, for this reason. */
  supersedes?: string;
  /** It changes what the code means, so it is made only when picked for this very finding. */
  isAlternativeOnly?: boolean;
  /** An option of the rule with which the rewrite would be shorter, or needless. */
  simplerWith?: string;
}

/** A node, or a name that the rewrite declares at the top of a file. */
export type Claim = t.Node | string;

export type Outcome = Rewrite | Declined;

export interface Transform<Evidence = unknown> {
  name: string;
  /** One line, for `list`. */
  summary: string;
  /** The rules whose findings it answers. */
  rules: readonly Rule<Evidence>[];
  /**
   * One answer, or several candidates with the simplest first. `undefined` when the finding is
   * another transform's kind of work.
   */
  rewrite(evidence: Evidence, project: Project, rule: Rule): Outcome | Outcome[] | undefined;
}

const isRuledOut = ({ code, at }: Risk): boolean =>
  code === 'server-render' && fileOf(at).settings.serverRendering === false;

/** A rewrite, safe unless there are risks. */
export function offer(patch: Patch, claims: readonly Claim[], all: readonly Risk[] = []): Rewrite {
  const risks = [...new Map(all.map((it) => [it.message, it])).values()].filter(
    (it) => !isRuledOut(it),
  );
  return { kind: 'rewrite', risks, files: patch.files.map(withStrayCommentsKept), claims };
}

export const isSafe = ({ risks }: Rewrite): boolean => risks.length === 0;
