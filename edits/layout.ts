/** Lines, indentation and the comments that sit beside a statement. */
import type * as t from '@babel/types';
import { fileOf, type SourceFile } from '../analysis/syntax/source-file.js';
import { spanOf, walk, type Span } from '../analysis/syntax/tree.js';

export function lineStartAt(text: string, offset: number): number {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  return start === 0 && offset > 0 && text.startsWith('\uFEFF') ? 1 : start;
}

/** The offset of the line's terminator, or the end of the text. */
export function lineEndAt(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset);
  if (newline < 0) return text.length;
  return newline > offset && text[newline - 1] === '\r' ? newline - 1 : newline;
}

export function nextLineStartAt(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length;
}

/** The terminator of the line at `offset`, so that files with mixed ends stay as they are. */
export function lineBreakAt(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}

/** The spaces and tabs that start at an offset. */
export function blanksAt(text: string, offset: number): string {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = offset;
  return blanks.exec(text)?.[0] ?? '';
}

export const indentAt = (text: string, offset: number): string =>
  blanksAt(text, lineStartAt(text, offset));

/** The indentation of the line on which a node starts. */
export const indentOf = (node: t.Node): string => indentAt(fileOf(node).text, spanOf(node).start);

export const isBlank = (text: string): boolean => text.trim() === '';

export const startsLine = (text: string, offset: number): boolean =>
  isBlank(text.slice(lineStartAt(text, offset), offset));

export const endsLine = (text: string, offset: number): boolean =>
  isBlank(text.slice(offset, lineEndAt(text, offset)));

/** `// states` and `// Dialog state` speak of all the lines up to the next gap. */
const HEADING = /^\W*(\w+ ){0,2}(states?|hooks)\W*$/i;

const hasStatementBelow = (node: t.Node): boolean =>
  /^[^\n]*\n[ \t]*const /.test(fileOf(node).text.slice(spanOf(node).end, spanOf(node).end + 200));

/** The comments on the lines directly above a statement, with no blank line between. */
export function commentsAbove(node: t.Node): t.Comment[] {
  const file = fileOf(node);
  let { start } = spanOf(node);
  const above: t.Comment[] = [];
  for (let comment; (comment = file.commentBefore(start));) {
    const isAdjacent = /^[ \t]*(\r?\n)?[ \t]*$/.test(file.text.slice(spanOf(comment).end, start));
    if (!isAdjacent || !startsLine(file.text, spanOf(comment).start)) break;
    if (HEADING.test(comment.value) && hasStatementBelow(node)) break;
    above.unshift(comment);
    start = spanOf(comment).start;
  }
  return above;
}

/** The comments that finish the line on which a statement ends. */
export function commentsAfter(node: t.Node): t.Comment[] {
  const file = fileOf(node);
  let { end } = spanOf(node);
  const after: t.Comment[] = [];
  for (const comment of file.commentsIn({ start: end, end: lineEndAt(file.text, end) })) {
    if (!isBlank(file.text.slice(end, spanOf(comment).start))) break;
    after.push(comment);
    end = spanOf(comment).end;
  }
  return after;
}

/** A statement together with its comments above and after. */
export function spanWithComments(node: t.Node): Span {
  return {
    start: spanOf(commentsAbove(node)[0] ?? node).start,
    end: spanOf(commentsAfter(node).at(-1) ?? node).end,
  };
}

/**
 * What to delete so that `range` leaves no trace: its whole lines if it has them to itself, and
 * a blank line too where two would meet or one would be left against a brace.
 */
export function spanToDelete(
  file: SourceFile,
  range: t.Node | Span,
  { tidiesBlankLines = true } = {},
): Span {
  const { text } = file;
  const { start, end } = spanOf(range);
  if (!startsLine(text, start) || !endsLine(text, end)) {
    if (!endsLine(text, end)) return { start, end: end + blanksAt(text, end).length };
    const before = text.slice(lineStartAt(text, start), start);
    return { start: start - (before.length - before.trimEnd().length), end };
  }
  const from = lineStartAt(text, start);
  const to = nextLineStartAt(text, end);
  if (!tidiesBlankLines) return { start: from, end: to };
  const lineAbove = text.slice(lineStartAt(text, Math.max(from - 1, 0)), from);
  const lineBelow = text.slice(to, nextLineStartAt(text, to));
  if (lineBelow !== '' && isBlank(lineBelow) && /^\s*$|\{\s*$/.test(lineAbove)) {
    return { start: from, end: to + lineBelow.length };
  }
  if (isBlank(lineAbove) && /^\s*\}|^$/.test(lineBelow)) {
    return { start: from - lineAbove.length, end: to };
  }
  return { start: from, end: to };
}

/** The stretches under `root` in which white space is content. */
export function literalSpansIn(root: t.Node): Span[] {
  const spans: Span[] = [];
  walk(root, (node) => {
    if (node.type === 'TemplateElement' || node.type === 'StringLiteral') spans.push(spanOf(node));
  });
  return spans;
}
