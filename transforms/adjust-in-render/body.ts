/** An effect's statements as those of an `if` block, where `return` would leave the component. */
import type * as t from '@babel/types';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { writesUnder } from '../../analysis/state-effects/steps.js';
import { alwaysExits } from '../../analysis/syntax/statements.js';
import {
  closest,
  contains,
  returnStatementsOf,
  spanOf,
  type FunctionNode,
  type Span,
} from '../../analysis/syntax/tree.js';
import { parenthesized } from '../../edits/code.js';
import { bindsOf, negated, type Code } from '../../edits/conditions.js';
import { isAboutDependencies, type Excerpts } from '../../edits/excerpts.js';
import { guardedLines } from '../../edits/joints.js';
import { commentsAfter, spanWithComments } from '../../edits/layout.js';
import { replacing, type Splice } from '../../edits/splice.js';
import { styleOf, type Style } from '../../edits/style.js';

/** A statement with the comments that end its line, or a comment on a line of its own. */
type Piece = { hasGapAbove: boolean } & (
  { statement: t.Node; span: Span } | { comment: t.Comment }
);

const isStatement = (piece: Piece): boolean => 'statement' in piece;

const declares = (piece: Piece): boolean =>
  'statement' in piece && piece.statement.type.endsWith('Declaration');

class BodyWriter {
  readonly #style: Style;
  readonly #returns: t.Node[];

  constructor(
    fn: FunctionNode,
    readonly own: StateEffect,
    readonly excerpts: Excerpts,
    readonly renames: readonly Splice[],
  ) {
    this.#style = styleOf(excerpts.file);
    const omitted = [...own.view.omitted];
    this.#returns = returnStatementsOf(fn).filter(
      (it) => !omitted.some((outer) => contains(outer, it)),
    );
  }

  piecesOf(node: t.Node | null | undefined): Piece[] {
    const { view, leaving } = this.own;
    if (!node || view.omitted.has(node)) return [];
    const { file } = this.excerpts;
    const isBlock = node.type === 'BlockStatement';
    const pieces: Piece[] = [];
    let position = spanOf(node).start;
    const advanceTo = ({ start, end }: Span): { hasGapAbove: boolean } => {
      const hasGapAbove = pieces.length > 0 && /\n\s*\n/.test(file.text.slice(position, start));
      position = end;
      return { hasGapAbove };
    };
    const addCommentsUpTo = (end: number): void => {
      for (const comment of file.commentsIn({ start: position, end })) {
        // Where the effect stays, so do its comments, apart from those of what leaves.
        const moves = leaving?.some((it) => contains(spanWithComments(it), comment)) ?? true;
        if (moves && !isAboutDependencies(comment)) {
          pieces.push({ ...advanceTo(spanOf(comment)), comment });
        }
      }
    };
    for (const statement of isBlock ? node.body : [node]) {
      const outcome =
        statement.type === 'IfStatement' ? view.decided.get(statement.test) : undefined;
      addCommentsUpTo(spanOf(statement).start);
      if (view.omitted.has(statement) || outcome !== undefined) {
        const { consequent, alternate } = statement as t.IfStatement;
        if (outcome !== undefined) pieces.push(...this.piecesOf(outcome ? consequent : alternate));
        position = spanOf(statement).end;
        continue;
      }
      const last = commentsAfter(statement)
        .filter((it) => !isAboutDependencies(it))
        .at(-1);
      const span = { start: spanOf(statement).start, end: spanOf(last ?? statement).end };
      pieces.push({ ...advanceTo(span), statement, span });
    }
    addCommentsUpTo(spanOf(node).end);
    return pieces;
  }

  /** The lines of these pieces, after the last of which the effect ended. */
  write(pieces: readonly Piece[], indent: string): string | undefined {
    let text = '';
    const add = (code: string, { hasGapAbove }: Piece): void => {
      text += `${text && hasGapAbove ? '\n' : ''}${indent}${code}\n`;
    };
    for (const [index, piece] of pieces.entries()) {
      if ('comment' in piece) {
        add(this.excerpts.takeComment(piece.comment, indent), piece);
        continue;
      }
      const { statement, span } = piece;
      if (!this.#returns.some((it) => contains(statement, it))) {
        const { omitted, decided } = this.own.view;
        const isWhole = ![...omitted, ...decided.keys()].some((it) => contains(statement, it));
        const code = isWhole
          ? this.excerpts.take(statement, indent, this.renames, span)
          : this.#withoutReturns(statement, [], indent);
        if (code === undefined) return undefined;
        if (code) add(code, piece);
        continue;
      }
      const code = this.#withoutReturns(statement, pieces.slice(index + 1), indent);
      if (code) add(code, piece);
      return code === undefined ? undefined : text;
    }
    return text;
  }

  #withoutReturns(statement: t.Node, rest: readonly Piece[], indent: string): string | undefined {
    if (statement.type === 'ReturnStatement') {
      const { argument } = statement;
      const sets = argument && !this.own.leaving && writesUnder(argument).length > 0;
      return sets ? this.excerpts.take(argument, indent, this.renames) + this.#style.semi : '';
    }
    if (statement.type === 'IfStatement') return this.#branch(statement, rest, indent);
    if (statement.type !== 'SwitchStatement' || rest.some(isStatement)) return undefined;

    const returns = this.#returns.filter((it) => contains(statement, it)) as t.ReturnStatement[];
    const breaksOut = (it: t.Node): boolean =>
      closest(it, (outer) => /^(For|While|DoWhile|Switch)\w*Statement$/.test(outer.type)) ===
      statement;
    if (!returns.every((it) => !it.argument && breaksOut(it))) return undefined;
    const breaks = returns.map((it) => replacing(it, `break${this.#style.semi}`));
    return this.excerpts.take(statement, indent, [...this.renames, ...breaks]);
  }

  /** What follows an `if` that returns moves into the branch that doesn't. */
  #branch(
    { test, consequent, alternate }: t.IfStatement,
    rest: readonly Piece[],
    indent: string,
  ): string | undefined {
    const style = this.#style;
    const exits = (branch: t.Node | null | undefined): boolean =>
      alwaysExits(branch, (it) => this.#returns.includes(it));
    const open = [consequent, alternate].filter((branch) => !exits(branch));
    if (
      rest.some(isStatement) &&
      (open.length > 1 || open.some((it) => this.piecesOf(it).some(declares)))
    ) {
      return undefined;
    }
    const [yes, no] = [consequent, alternate].map((branch) =>
      exits(branch) || open.length > 1
        ? this.piecesOf(branch)
        : [...this.piecesOf(branch), ...rest],
    ) as [Piece[], Piece[]];

    const inner = indent + style.indent;
    const then = this.write(yes, inner);
    const otherwise = this.write(no, inner);
    if (then === undefined || otherwise === undefined) return undefined;
    const spell = (node: t.Node): Code => ({
      text: this.excerpts.take(node, indent, this.renames),
      binds: bindsOf(node),
    });
    const opening = (condition: Code): string =>
      `if ${condition.text.includes('\n') ? `(\n${inner}${condition.text}\n${indent})` : parenthesized(style, condition.text)} {\n`;
    if (!then) return otherwise && `${opening(negated(test, spell, style))}${otherwise}${indent}}`;

    const first = `${opening(spell(test))}${then}${indent}}`;
    if (!otherwise) return first;
    const [next] = no;
    const isChain =
      next &&
      'statement' in next &&
      next.statement.type === 'IfStatement' &&
      (no.length === 1 || this.#returns.some((it) => contains(next.statement, it)));
    return isChain
      ? `${first} else ${this.write(no, indent)?.trim()}`
      : `${first} else {\n${otherwise}${indent}}`;
  }
}

/** The lines of the block, each indented and ended. `undefined` if a `return` can't be taken out. */
export function bodyLinesOf(
  own: StateEffect,
  indent: string,
  excerpts: Excerpts,
  renames: readonly Splice[],
): string | undefined {
  const fn = own.callback;
  const { semi } = styleOf(excerpts.file);
  const writer = new BodyWriter(fn, own, excerpts, renames);
  const lines =
    fn.body.type === 'BlockStatement'
      ? writer.write(writer.piecesOf(fn.body), indent)
      : `${indent}${excerpts.take(fn.body, indent, renames)}${semi}\n`;
  return lines && !semi ? guardedLines(lines) : lines;
}
