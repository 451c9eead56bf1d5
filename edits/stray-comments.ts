/** The last resort for comments in odd places, which no transform thought of moving. */
import type * as t from '@babel/types';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { contains, parentOf, spanOf, walk } from '../analysis/syntax/tree.js';
import { isAboutDependencies } from './excerpts.js';
import { indentAt, lineBreakAt, lineStartAt, spanWithComments, startsLine } from './layout.js';
import type { FilePatch } from './patch.js';
import type { Splice } from './splice.js';
import { inserting } from './splice.js';

/** "useEffect to reset the form" still applies once the effect is gone, as "Reset the form". */
export const withoutEffectLabels = (comments: string): string =>
  comments.replace(
    /(?<=(?:^|\n)\s*(?:\/\/|\/?\*+)[ \t]*)(?:(?:an? |the )?(?:use ?)?effect(?: hook)? (?:to|that|which)|this (?:use ?)?effect(?= (?!is|was|has|does)[a-z]+s )) +([a-z])/gi,
    (_, first: string) => first.toUpperCase(),
  );

/** Where the nearest statements around a comment start, innermost first, if on a line of their own. */
function statementStartsAround(file: SourceFile, comment: t.Comment): number[] {
  const starts: number[] = [];
  walk(file.program, (node) => {
    if (node === file.program) return true;
    const isInBlock = /^(BlockStatement|Program)$/.test(parentOf(node)?.type ?? '');
    const span = isInBlock ? spanWithComments(node) : spanOf(node);
    if (!contains(span, comment)) return false;
    if (isInBlock && startsLine(file.text, span.start)) starts.unshift(span.start);
    return true;
  });
  return starts;
}

function keeping(comment: t.Comment, { file, splices }: FilePatch): Splice {
  const { text } = file;
  const splicedAround = (offset: number): Splice | undefined =>
    splices.find(({ start, end }) => start < offset && offset < end);
  const start = statementStartsAround(file, comment).find(
    (it) => !splicedAround(lineStartAt(text, it)),
  );
  if (start === undefined) {
    const lineBreak = lineBreakAt(text, text.length);
    const gap = text.endsWith('\n') ? '' : lineBreak;
    return inserting(text.length, gap + file.slice(comment) + lineBreak);
  }
  const at = lineStartAt(text, start);
  return inserting(at, indentAt(text, start) + file.slice(comment) + lineBreakAt(text, at));
}

/** Puts each comment that the patch would delete above the statement that it stood in. */
export function withStrayCommentsKept(patch: FilePatch): FilePatch {
  const { file, splices } = patch;
  const deleted = splices.flatMap((splice) => file.commentsIn(splice));
  if (deleted.length === 0) return patch;
  // Moving a comment may indent it anew.
  const squeezed = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const written = squeezed(splices.map((splice) => splice.text).join(' '));
  const strays = deleted.filter(
    (comment) =>
      !isAboutDependencies(comment) &&
      ![file.slice(comment), withoutEffectLabels(file.slice(comment))].some((it) =>
        written.includes(squeezed(it)),
      ),
  );
  return { ...patch, splices: [...strays.map((comment) => keeping(comment, patch)), ...splices] };
}
