/** The three forms of a derived value: a constant, a memo of an expression, a memo of statements. */
import type { Project } from '../../analysis/project/project.js';
import type { State } from '../../analysis/react/hooks.js';
import { resultOf, writesOfResult } from '../../analysis/state-effects/results.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { arrayCode, arrowHead, bracedCode, callCode, fitsOnLine } from '../../edits/code.js';
import { inside, thunkCode, type Code } from '../../edits/conditions.js';
import { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import { Patch } from '../../edits/patch.js';
import { styleOf, type Style } from '../../edits/style.js';
import { computationOf } from '../state-effects/computation.js';
import { valuesOf, type Formula } from '../state-effects/formula.js';
import { spellFormula, type Layout } from '../state-effects/spelling.js';
import { spellType, typeOfState } from '../state-effects/state-type.js';
import { annotationFor } from './annotation.js';
import { lintCommentFor, memoDependenciesOf, spellDependencies } from './memo.js';

export class DeclarationWriter {
  readonly indent: string;
  readonly #style: Style;

  constructor(
    private readonly own: StateEffect,
    private readonly project: Project,
    /** It holds the import of `useMemo`, if that is needed. */
    readonly patch = new Patch(),
    readonly excerpts = new Excerpts(own.effect.owner.file),
  ) {
    const { file } = own.effect.owner;
    this.indent = indentOf(own.statement);
    this.#style = styleOf(file);
  }

  #spell(formula: Formula, layout: Layout): Code {
    return spellFormula(formula, layout, this.excerpts, this.project);
  }

  #useMemo(type: string | undefined): string {
    return this.patch.react('useMemo', this.own.effect.call) + (type ? `<${type}>` : '');
  }

  #list(indent: string, formula?: Formula): string {
    return spellDependencies(
      memoDependenciesOf(this.own, this.project, formula),
      this.own,
      indent,
      this.excerpts,
    );
  }

  /** A line for above the list, with the indentation of the line after it. */
  #lintLine(indent: string, formula?: Formula): string {
    const comment = lintCommentFor(
      this.own,
      memoDependenciesOf(this.own, this.project, formula),
      formula,
    );
    return comment ? `${comment}\n${indent}` : '';
  }

  constant(state: State, formula: Formula, changes?: Layout['changes']): string {
    const style = this.#style;
    const { indent } = this;
    const { type, needsCast } =
      annotationFor(state, valuesOf(formula), this.excerpts, this.project) ?? {};
    const value = (layout: Layout): string => {
      const code = this.#spell(formula, { ...layout, changes });
      return (
        (needsCast ? `${inside('as', code, style)} as ${type}` : inside('value', code, style)) +
        style.semi
      );
    };
    const head = type && !needsCast ? `const ${state.name}: ${type} =` : `const ${state.name} =`;
    const line = `${head} ${value({ indent })}`;
    if (fitsOnLine(style, indent, line)) return line;

    const deeper = indent + style.indent;
    const below = value({ indent: deeper });
    return 'value' in formula && fitsOnLine(style, deeper, below)
      ? `${head}\n${deeper}${below}`
      : `${head} ${value({ indent, isBroken: true })}`;
  }

  /** `dependencies` stand in for the effect's own. */
  memoOfExpression(
    state: State,
    formula: Formula,
    changes?: Layout['changes'],
    dependencies?: readonly string[],
  ): string {
    const style = this.#style;
    const { indent } = this;
    const annotation = annotationFor(state, valuesOf(formula), this.excerpts, this.project);
    const head = `const ${state.name} = ${this.#useMemo(annotation?.type)}`;
    const thunk = (at: string): string =>
      thunkCode(this.#spell(formula, { indent: at, changes }), style);
    const listAt = (at: string): string =>
      dependencies ? arrayCode(style, dependencies) : this.#list(at, formula);
    const line = callCode(style, head, thunk(indent), listAt(indent)) + style.semi;
    if (fitsOnLine(style, indent, line) && !this.#lintLine('', formula)) return line;

    const deeper = indent + style.indent;
    const deepest = deeper + style.indent;
    const value = (isBroken: boolean): string =>
      inside('value', this.#spell(formula, { indent: deepest, isBroken, changes }), style);
    const staysBeside =
      fitsOnLine(style, deeper, `${thunk(deeper)},`) || /^[{[]/.test(value(false));
    const fn = staysBeside
      ? thunk(deeper)
      : `${arrowHead(style, [])}\n${deepest}${value(!fitsOnLine(style, deepest, `${value(false)},`))}`;
    const list = this.#lintLine(deeper, formula) + listAt(deeper) + style.trailingComma;
    return `${head}(\n${deeper}${fn},\n${deeper}${list}\n${indent})${style.semi}`;
  }

  /** One memo for all the states, around the effect's own statements. */
  memoOfStatements(): string | undefined {
    const style = this.#style;
    const { own, indent, excerpts } = this;
    const computation = computationOf(own, indent, excerpts, this.project);
    if (computation === undefined) return undefined;
    const lint = this.#lintLine(indent);
    const body = lint
      ? `${computation.slice(0, -1).trimEnd()}\n${indent}${style.indent}${lint}}`
      : computation;
    const names = own.states.map(({ name }) => name);
    const needed = own.states.map((state) => {
      const values = writesOfResult(resultOf(own.steps, state)).flatMap(({ value }) => value ?? []);
      return annotationFor(state, values, excerpts, this.project)?.type;
    });
    const declare = (target: string, type?: string): string =>
      `const ${target} = ${callCode(style, this.#useMemo(type), `${arrowHead(style, [])} ${body}`, this.#list(indent))}${style.semi}`;
    if (names.length === 1) return declare(names.join(), needed[0]);
    if (!needed.some(Boolean)) return declare(bracedCode(style, names));

    // Once one field needs its type written, they all do.
    const fields = own.states.flatMap((state, index) => {
      const known = typeOfState(state);
      const type = needed[index] ?? (known && spellType(known, excerpts));
      return type ? `${state.name}: ${type}` : [];
    });
    return fields.length < names.length
      ? undefined
      : declare(bracedCode(style, names), bracedCode(style, fields, '; '));
  }
}
