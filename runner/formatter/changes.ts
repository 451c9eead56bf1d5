/**
 * What a formatter changed, in the smallest runs of whole lines. A formatter moves space and
 * punctuation but keeps the letters, so two lines correspond if as many letters come before each.
 */
import { diffLines } from 'diff';
import { firstIndex } from '../../analysis/collections.js';
import type { Span } from '../../analysis/syntax/tree.js';
import { blanksAt } from '../../edits/layout.js';
import type { Splice } from '../../edits/splice.js';

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const lettersOf = (text: string): string => text.replace(/\P{L}+/gu, '');
const lengthOf = (lines: readonly string[]): number => lines.join('').length;

/** The index of each line that has a letter, by the number of letters before it. */
function landmarksOf(lines: readonly string[]): Map<number, number> {
  const landmarks = new Map<number, number>();
  let letters = 0;
  for (const [index, line] of lines.entries()) {
    const count = lettersOf(line).length;
    if (count > 0) landmarks.set(letters, index);
    letters += count;
  }
  return landmarks;
}

function spliceBetween(old: string[], fresh: string[], offset: number): Splice[] {
  let start = offset;
  while (old.length > 0 && old.at(-1) === fresh.at(-1)) {
    old.pop();
    fresh.pop();
  }
  while (old.length > 0 && old[0] === fresh[0]) {
    start += lengthOf(old.splice(0, 1));
    fresh.shift();
  }
  return old.length + fresh.length > 0
    ? [{ start, end: start + lengthOf(old), text: fresh.join('') }]
    : [];
}

/** The splices that turn `text` into `formatted`. */
export function formattingOf(text: string, formatted: string): Splice[] {
  const [old, fresh] = [linesOf(text), linesOf(formatted)];
  const freshLandmarks = landmarksOf(fresh);
  const cuts = [...landmarksOf(old)].flatMap(([letters, oldEnd]) => {
    const freshEnd = freshLandmarks.get(letters);
    return freshEnd === undefined ? [] : [{ oldEnd, freshEnd }];
  });
  let last = { oldEnd: 0, freshEnd: 0 };
  let offset = 0;
  return [...cuts, { oldEnd: old.length, freshEnd: fresh.length }].flatMap((cut) => {
    const lines = old.slice(last.oldEnd, cut.oldEnd);
    const start = offset;
    offset += lengthOf(lines);
    const splices = spliceBetween(lines, fresh.slice(last.freshEnd, cut.freshEnd), start);
    last = cut;
    return splices;
  });
}

function newLinesIn(after: string, before: string): Span[] {
  let end = 0;
  return diffLines(before, after).flatMap(({ value, added, removed }) => {
    if (!removed) end += value.length;
    return added ? [{ start: end - value.length, end }] : [];
  });
}

/** The splices that touch only rewritten lines, and leave them indented like their neighbours. */
export function withinRewrites(
  splices: readonly Splice[],
  before: string,
  after: string,
): Splice[] {
  const rewritten = newLinesIn(after, before);
  return splices.filter(({ start, end, text }) => {
    const around = rewritten[firstIndex(rewritten, (it) => it.end >= end)];
    const old = after.slice(start, end);
    return (
      around !== undefined &&
      around.start <= start &&
      lettersOf(old) === lettersOf(text) &&
      blanksAt(old, 0) === blanksAt(text, 0)
    );
  });
}
