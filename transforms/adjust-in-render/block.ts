/** The `if` that takes an effect's place. */
import type * as t from '@babel/types';
import { capitalize } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { mayBeNaN } from '../../analysis/state-effects/compared.js';
import { guardsOfWrite } from '../../analysis/state-effects/self-ending.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import type { Write } from '../../analysis/state-effects/steps.js';
import { bindingOf, referencesIn, scopeAt } from '../../analysis/syntax/bindings.js';
import { isSameValue } from '../../analysis/syntax/sameness.js';
import { contains, parentOf, spanOf } from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isOnly } from '../../analysis/values/kinds/kind-sets.js';
import { callCode, fitsOnLine, parenthesized } from '../../edits/code.js';
import { bindsOf, inside, negated, type Code } from '../../edits/conditions.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import { isNameTaken, replacingName } from '../../edits/names.js';
import type { Patch } from '../../edits/patch.js';
import { replacing, type Splice } from '../../edits/splice.js';
import { styleOf, type Style } from '../../edits/style.js';
import { bodyLinesOf } from './body.js';
import type { Comparison } from './comparison.js';

/** A local must not hide a dependency from the update above it, nor a `var` clash with any name. */
function renamesFor(
  { callback, effect }: StateEffect,
  compared: readonly t.Node[],
  patch: Patch,
): Splice[] {
  const { fn } = effect.owner;
  const needed = compared.flatMap((node) => referencesIn(node).map(({ binding }) => binding.name));
  return [...scopeAt(callback).bindings.values()]
    .filter(({ name, kind }) => needed.includes(name) || (kind === 'var' && isNameTaken(name, fn)))
    .flatMap(({ id, name, references }) => {
      const fresh = patch.freshName(fn, `next${capitalize(name)}`);
      return [id, ...references].map((node) => replacingName(node, fresh));
    });
}

/** `ref.current` becomes the previous value. Where `&&` only tested for a change, that test goes. */
function memorySplices({ memory }: StateEffect, previous: string | undefined): Splice[] {
  return (memory?.value && previous ? memory.reads : []).map((read) => {
    const test = parentOf(read) as t.Node;
    const both = parentOf(test);
    const isChange =
      test.type === 'BinaryExpression' &&
      test.operator === '!==' &&
      [test.left, test.right].some((it) => isSameValue(it, memory?.value as t.Node));
    const isBare =
      both?.type === 'LogicalExpression' &&
      both.operator === '&&' &&
      ![both.left, both.right].some((it) => it.extra?.parenthesized);
    if (!isChange || !isBare) return replacing(read, previous as string);
    const [left, right] = [spanOf(both.left), spanOf(both.right)];
    return replacing(
      both.left === test
        ? { start: left.start, end: right.start }
        : { start: left.end, end: right.end },
      '',
    );
  });
}

/** The effect's statements, as lines for a block that compares these values. */
export function linesFor(
  own: StateEffect,
  compared: readonly t.Node[],
  previous: string | undefined,
  patch: Patch,
  excerpts: Excerpts,
): string | undefined {
  const style = styleOf(excerpts.file);
  const inner = indentOf(own.statement) + style.indent;
  const { callback, effect } = own;
  const [argument] = effect.call.arguments as [t.Node];
  if (callback.type === 'FunctionExpression' && bindingOf(callback.id)?.references.length) {
    return undefined;
  }
  const isWrittenOut = contains(argument, callback) || callback !== effect.callback;
  if (!isWrittenOut) {
    return own.memory ? undefined : `${inner}${excerpts.take(argument, inner)}()${style.semi}\n`;
  }
  return bodyLinesOf(own, inner, excerpts, [
    ...renamesFor(own, compared, patch),
    ...memorySplices(own, previous),
  ]);
}

function ifCode(
  style: Style,
  indent: string,
  tests: readonly string[],
  operator: string,
  lines: string,
): string {
  const inner = indent + style.indent;
  const line = `if ${parenthesized(style, tests.join(` ${operator} `))} {`;
  const opening =
    tests.length === 1 || fitsOnLine(style, indent, line)
      ? line
      : `if (\n${inner}${tests.join(` ${operator}\n${inner}`)}\n${indent}) {`;
  return `${opening}\n${lines}${indent}}`;
}

export function blockFor(
  { statement, effect }: StateEffect,
  { declarations, tests, updates }: Comparison,
  lines: string,
): string {
  const style = styleOf(effect.owner.file);
  const indent = indentOf(statement);
  const first = updates.map((update) => `${indent}${style.indent}${update}\n`).join('');
  return [...declarations, ifCode(style, indent, tests, '||', first + lines)].join(`\n${indent}`);
}

/** `if (rows && rows !== lastRows) setLastRows(rows)` */
export function guardedCopyFor(
  write: Write,
  own: StateEffect,
  changes: readonly Splice[],
  excerpts: Excerpts,
  project: Project,
): string {
  const style = styleOf(excerpts.file);
  const indent = indentOf(own.statement);
  const inner = indent + style.indent;
  const spell = (node: t.Node): Code => ({
    text: excerpts.take(node, indent, changes),
    binds: bindsOf(node),
  });
  const value = write.value as t.Node;
  const { name, value: binding } = write.state;
  const guards = guardsOfWrite(write, own);
  const code = inside('!', spell(value), style);
  const isTruthy = guards.some(({ test, outcome }) => outcome && isSameValue(test, value));
  const set = constantOf(value)?.value;

  let differs = `${code} !== ${name}`;
  if (
    typeof set === 'boolean' &&
    binding &&
    isOnly(kindsOf(binding.references[0] ?? value, project), 'boolean')
  ) {
    differs = set ? `!${name}` : name;
  } else if (constantOf(value)) differs = `${name} !== ${code}`;
  else if (!isTruthy && mayBeNaN(value, project)) {
    differs = `!${callCode(style, 'Object.is', code, name)}`;
  }
  const tests = guards.map(({ test, outcome }) =>
    inside('&&', outcome ? spell(test) : negated(test, spell, style), style),
  );
  const statement = excerpts.take(write.node, inner) + style.semi;
  // An author who wrote the guard on one line gets it back so.
  const line = `if ${parenthesized(style, [...tests, differs].join(' && '))} ${statement}`;
  const isBare = parentOf(parentOf(write.node) as t.Node)?.type === 'IfStatement';
  if (isBare && fitsOnLine(style, indent, line)) return line;
  return ifCode(style, indent, [...tests, differs], '&&', `${inner}${statement}\n`);
}
