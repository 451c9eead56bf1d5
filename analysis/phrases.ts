/** The user's own code, put into a one-line message. */
import type * as t from '@babel/types';
import { textOf } from './syntax/source-file.js';

const LONGEST_QUOTE = 48;

/** A name or a piece of code in backticks, on one line, cut short if it is long. */
export function quote(code: string | t.Node): string {
  const line = (typeof code === 'string' ? code : textOf(code))
    .replace(/\s+/g, ' ')
    .replaceAll('`', "'");
  const characters = [...line];
  const isLong = characters.length > LONGEST_QUOTE;
  return `\`${isLong ? `${characters.slice(0, LONGEST_QUOTE - 1).join('')}…` : line}\``;
}

/** "a", "a and b", "a, b and c". */
function joinWithAnd(phrases: readonly string[]): string {
  const distinct = [...new Set(phrases)];
  const last = distinct.pop() ?? '';
  return distinct.length > 0 ? `${distinct.join(', ')} and ${last}` : last;
}

export const quoteAll = (codes: readonly (string | t.Node)[]): string =>
  joinWithAnd(codes.map(quote));

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const uncapitalize = (word: string): string => word.charAt(0).toLowerCase() + word.slice(1);
