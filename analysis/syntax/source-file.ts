/** A file with its text, tree, scopes and comments, and the way from a node back to it. */
import type * as t from '@babel/types';
import { firstIndex } from '../collections.js';
import { Notes } from '../memoize.js';
import type { Settings } from '../settings.js';
import { bind, type BoundTree, type IndexedType } from './binder.js';
import type { Scope } from './bindings.js';
import { detachGuardSemicolons } from './guard-semicolons.js';
import { isTypeScriptPath, parseText } from './parse.js';
import { closest, spanOf, type Name, type NodeOfType, type Span } from './tree.js';

/** Lines and columns start at 1; columns count UTF-16 code units. */
interface Position {
  line: number;
  column: number;
}

const files = new Notes<t.Node, SourceFile>();

/** One version of one file. It never changes; it is parsed, and then bound, when first asked. */
export class SourceFile {
  #ast: t.File | undefined;
  #bound: BoundTree | undefined;
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly settings: Settings = {},
  ) {}

  get isTypeScript(): boolean {
    return isTypeScriptPath(this.path);
  }

  get isParsed(): boolean {
    return !!this.#ast;
  }

  /** The tree without parents or bindings, for a cheap first look. Throws `ParseError`. */
  parse(): t.File {
    return (this.#ast ??= parseText(this.path, this.text));
  }

  #bind(): BoundTree {
    if (!this.#bound) {
      const { program } = this.parse();
      detachGuardSemicolons(this.parse(), this.text);
      files.set(program, this);
      this.#bound = bind(program);
    }
    return this.#bound;
  }

  get program(): t.Program {
    return this.#bind().scope.node as t.Program;
  }

  get scope(): Scope {
    return this.#bind().scope;
  }

  get globals(): ReadonlyMap<string, readonly Name[]> {
    return this.#bind().globals;
  }

  /** Every node of one type, in source order. */
  all<Type extends IndexedType>(type: Type): readonly NodeOfType<Type>[] {
    return this.#bind().index.get(type) as NodeOfType<Type>[];
  }

  /** Comments are not attached to nodes: ask for them by position. */
  get comments(): readonly t.Comment[] {
    return this.parse().comments ?? [];
  }

  commentsIn(range: t.Node | Span): t.Comment[] {
    const { start, end } = spanOf(range);
    const { comments } = this;
    return comments.slice(
      firstIndex(comments, (comment) => spanOf(comment).start >= start),
      firstIndex(comments, (comment) => spanOf(comment).end > end),
    );
  }

  /** Is there a `@ts-ignore` or the like in this range? */
  hasTypeDirectiveIn(range: t.Node | Span): boolean {
    return this.commentsIn(range).some(({ value }) => value.includes('@ts-'));
  }

  /** The last comment that ends at or before an offset. */
  commentBefore(offset: number): t.Comment | undefined {
    return this.comments[firstIndex(this.comments, (comment) => spanOf(comment).end > offset) - 1];
  }

  slice(range: t.Node | t.Comment | Span): string {
    return this.text.slice(spanOf(range).start, spanOf(range).end);
  }

  positionAt(offset: number): Position {
    this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
    ];
    const line = firstIndex(this.#lineStarts, (start) => start > offset);
    return { line, column: offset - (this.#lineStarts[line - 1] as number) + 1 };
  }
}

export function fileOf(node: t.Node): SourceFile {
  const file = files.get(closest(node, (it) => it.type === 'Program') ?? node);
  if (!file) throw new Error(`This ${node.type} belongs to no file.`);
  return file;
}

export const textOf = (node: t.Node): string => fileOf(node).slice(node);
