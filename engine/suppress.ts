/** Writes the comment that records a decision to keep some code as it is. */
import { nodeAt } from '../analysis/project/places.js';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { spanOf } from '../analysis/syntax/tree.js';
import { indentAt, isBlank, lineStartAt } from '../edits/layout.js';
import { Patch } from '../edits/patch.js';
import type { Problem } from './detect.js';
import type { Candidate } from './judge.js';

/** Stands where the name of a transform would. */
export const SUPPRESSING = 'suppression';

/** What kind of comment can have a line of its own above the code that starts at `offset`. */
function commentStyleAt(file: SourceFile, offset: number): 'line' | 'jsx' | undefined {
  const above = file.commentBefore(offset);
  const isDirectlyAbove = above && /^[\s}]*$/.test(file.text.slice(spanOf(above).end, offset));
  // Another tool's directive would come to mean our comment, and no longer the code.
  if (isDirectlyAbove && /next-line|@ts-|-ignore\b/.test(above.value)) return undefined;
  if (file.comments.some((it) => spanOf(it).start < offset && offset < spanOf(it).end)) {
    return undefined;
  }
  const around = nodeAt(file, { start: offset - 1, end: offset + 1 });
  if (around.type === 'JSXElement' || around.type === 'JSXFragment') return 'jsx';
  if (around.type === 'JSXText') {
    return isBlank(file.text.slice(spanOf(around).start, offset)) ? 'jsx' : undefined;
  }
  return /^(Template|StringLiteral)/.test(around.type) ? undefined : 'line';
}

export function suppressing({ file, at, effect, rule }: Problem, reason: string): Candidate {
  const { text } = file;
  const { start, end } = spanOf(effect ?? at);
  const why = reason.replace(/[\s\p{Cc}]+/gu, ' ').replaceAll('*/', '* /');
  const words = `${rule.name} -- ${why.trim()}`;
  const indent = indentAt(text, start);
  const lineStart = lineStartAt(text, start) + indent.length;
  const style = commentStyleAt(file, lineStart);
  const directive = `react-mend-disable-next-line ${words}`;

  const patch = new Patch();
  if (style === 'line') patch.insert(file, lineStart, `// ${directive}\n${indent}`);
  else if (style === 'jsx') patch.insert(file, lineStart, `{/* ${directive} */}\n${indent}`);
  else patch.insert(file, end, ` /* react-mend-disable-line ${words} */`);
  return {
    kind: 'rewrite',
    transform: SUPPRESSING,
    suppressedFor: reason,
    risks: [],
    files: patch.files,
    claims: [],
  };
}
