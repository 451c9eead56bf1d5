/** What the rules have to tell the linter about one file. */
import { dirname } from 'node:path';
import type { Project } from '../analysis/project/project.js';
import type { Rule } from '../analysis/rule.js';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { contains, spanOf, type Span } from '../analysis/syntax/tree.js';
import type { Splice } from '../edits/splice.js';
import { suppressedIn } from '../engine/detect.js';
import { detectSafely, judgeSafely, messageOf } from '../engine/faults.js';
import { fixOf, type Selection } from '../engine/judge.js';
import type { Suppression } from '../engine/suppression.js';
import { fixLines } from '../reporters/verdicts.js';
import { pathFrom } from '../runner/files/paths.js';
import { fixesFor } from './fixes.js';

export interface Message {
  rule: Rule;
  messageId: 'finding' | 'failure';
  text: string;
  at: Span;
  fix?: Splice;
  suggestion?: { transform: string; caveat: string; fix: Splice };
}

interface Audience {
  linter: 'eslint' | 'oxlint';
  /** The rules that are on, and what the linter calls each. */
  ids: ReadonlyMap<Rule, string>;
}

function findings(
  file: SourceFile,
  { rules, transforms }: Selection,
  project: Project,
  faults: Error[],
): Message[] {
  const judged = detectSafely(file, rules, faults).map((problem) => ({
    problem,
    verdict: judgeSafely(problem, { transforms }, project, faults),
  }));
  const fixes = fixesFor(file, judged, faults);
  return judged.map(({ problem, verdict }) => {
    const { rule, message: text } = problem;
    const message = { rule, messageId: 'finding', text, at: spanOf(problem.at) } as const;
    if (verdict.kind === 'declined') {
      const isOnRequest = verdict.reason.includes('`--transform ');
      const where = isOnRequest ? ' That is a flag of `react-mend fix`, not of the linter.' : '';
      return { ...message, text: `${text} ${verdict.reason}${where}` };
    }
    const { transform, safety, caveat, risks } = fixOf(verdict);
    const fix = fixes.get(problem);
    if (caveat === null) return { ...message, fix };
    // Only an editor shows a suggestion, so the risks are in the message itself.
    const nearby = risks.map((it) => ({ ...it, file: pathFrom(dirname(file.path), it.file) }));
    const lines = [text, ...fixLines({ transform, safety, risks: nearby })];
    return { ...message, text: lines.join(' '), suggestion: fix && { transform, caveat, fix } };
  });
}

/** Will the linter itself hide what the rule reports under this comment? */
function isObeyed(
  { comment, isOneLine, written }: Suppression,
  rule: Rule,
  audience: Audience,
): boolean {
  if (written !== audience.ids.get(rule)) return false;
  if (audience.linter === 'oxlint') return /^\s*(eslint|oxlint)-/.test(comment.value);
  return /^\s*eslint-/.test(comment.value) && (isOneLine || comment.type === 'CommentBlock');
}

/**
 * A message for the linter to hide under each of its own comments that does some work. Else it
 * would call the comment unused, and `--fix` would remove it and then rewrite what it protected.
 */
function hiddenFindings(file: SourceFile, { rules }: Selection, audience: Audience): Message[] {
  return suppressedIn(file, rules).flatMap(({ rule, at, message, by }) =>
    by
      .filter((suppression) => audience.ids.has(rule) && isObeyed(suppression, rule, audience))
      .map((suppression): Message => {
        const { start, end, comment, isOneLine } = suppression;
        const inside = { start: isOneLine ? start : spanOf(comment).end, end };
        const place = contains(inside, spanOf(at)) ? spanOf(at) : inside;
        return { rule, messageId: 'finding', text: message, at: place };
      }),
  );
}

/** Never throws: one file that we can't handle must not end the linter's whole run. */
export function messagesIn(
  file: SourceFile,
  selection: Selection,
  project: Project,
  audience: Audience,
): Message[] {
  const faults: Error[] = [];
  const messages: Message[] = [];
  try {
    messages.push(...findings(file, selection, project, faults));
    messages.push(...hiddenFindings(file, selection, audience));
  } catch (error) {
    faults.push(error as Error);
  }
  const [rule] = audience.ids.keys();
  if (rule && faults.length > 0) {
    const text = messageOf(faults[0]);
    messages.push({ rule, messageId: 'failure', text, at: { start: 0, end: 0 } });
  }
  return messages;
}
