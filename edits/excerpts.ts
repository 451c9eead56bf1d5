/** Code that is saved from statements which go away, and the comments that would be lost with them. */
import type * as t from '@babel/types';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { contains, spanOf, type Span } from '../analysis/syntax/tree.js';
import { indentAt, spanToDelete } from './layout.js';
import { movedText, replacing, sortSplices, type Splice } from './splice.js';

const ABOUT_DEPENDENCIES =
  /^\s*((es|ox)lint-disable(-next)?-line\s+[\w@/-]*exhaustive-deps\s*(--[^]*)?$|biome-ignore\s+\S*useExhaustiveDependencies)/;

/** A directive about a dependency list, which means nothing once that list is gone. */
export const isAboutDependencies = ({ value }: t.Comment): boolean =>
  ABOUT_DEPENDENCIES.test(value);

export class Excerpts {
  readonly #taken: Span[] = [];

  constructor(readonly file: SourceFile) {}

  /** The text of a node, or of `range` around it, for a line that is indented by `indent`. */
  take(
    node: t.Node,
    indent: string,
    changes: readonly Splice[] = [],
    range: Span = spanOf(node),
  ): string {
    const splices = changes.filter((change) => contains(range, change));
    for (const comment of this.file.commentsIn(range).filter(isAboutDependencies)) {
      const span = spanToDelete(this.file, spanOf(comment));
      const isFree = splices.every(({ start, end }) => end <= span.start || span.end <= start);
      if (isFree && contains(range, span)) splices.push(replacing(span, ''));
    }
    let { start } = range;
    for (const splice of sortSplices(splices)) {
      this.#taken.push({ start, end: splice.start });
      start = splice.end;
    }
    this.#taken.push({ start, end: range.end });
    return movedText(node, { indent, splices, range });
  }

  takeComment(comment: t.Comment, indent: string): string {
    this.#taken.push(spanOf(comment));
    const oldIndent = indentAt(this.file.text, spanOf(comment).start);
    return this.file.slice(comment).replaceAll(`\n${oldIndent}`, `\n${indent}`);
  }

  /** For code that was spelled on trial, and is now used. */
  include(other: Excerpts): void {
    this.#taken.push(...other.#taken);
  }

  has(part: t.Node | t.Comment): boolean {
    return this.#taken.some((span) => contains(span, part));
  }

  /** The comments in these ranges that no excerpt holds, as lines to put above the new code. */
  takeCommentsLeftIn(ranges: readonly Span[], indent: string): string {
    return sortSplices(ranges)
      .flatMap((range) => this.file.commentsIn(range))
      .filter((comment) => !this.has(comment) && !isAboutDependencies(comment))
      .map((comment) => `${this.takeComment(comment, indent)}\n${indent}`)
      .join('');
  }
}
