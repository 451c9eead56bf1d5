/** Keeps two statements apart in code without semicolons, once the one between them is gone. */
import type * as t from '@babel/types';
import { fileOf } from '../analysis/syntax/source-file.js';
import { parentOf, spanOf, type Span } from '../analysis/syntax/tree.js';

/** Would this character carry on the statement before it, if that has no semicolon? */
export const continuesStatement = (character: string): boolean => /[([`+\-/<]/.test(character);

/** Where a semicolon is needed once `range`, around a statement, no longer parts its neighbours. */
export function jointWithout(statement: t.Node, range: Span): number | undefined {
  const block = parentOf(statement);
  if (block?.type !== 'BlockStatement' && block?.type !== 'Program') return undefined;
  const { text } = fileOf(statement);
  const next = block.body.find((it) => spanOf(it).start >= range.end);
  if (!next || !continuesStatement(text.charAt(spanOf(next).start))) return undefined;
  const previous = block.body.findLast((it) => spanOf(it).end <= range.start);
  const { start } = spanOf(next);
  const isParted = text.slice(range.end, start).trimEnd().endsWith(';');
  return !previous || isParted || text[spanOf(previous).end - 1] === ';' ? undefined : start;
}

/** Lines that stood first in a block, for a place below a statement that has no semicolon. */
export function guardedLines(lines: string): string {
  const lead = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(lines)?.[0] ?? '';
  const rest = lines.slice(lead.length);
  return continuesStatement(rest.charAt(0)) ? `${lead};${rest}` : lines;
}
