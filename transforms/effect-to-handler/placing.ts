/** Writes the new statements into a handler, and keeps its `useCallback` list true. */
import type * as t from '@babel/types';
import { whenChanged } from '../../analysis/effects/effect-rule.js';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { definitionOf } from '../../analysis/react/components.js';
import { functionOf, type State } from '../../analysis/react/hooks.js';
import type { Binding } from '../../analysis/syntax/bindings.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { siblingsOf } from '../../analysis/syntax/statements.js';
import { bySourceOrder, parentOf, spanOf, type FunctionNode } from '../../analysis/syntax/tree.js';
import { stabilityOf } from '../../analysis/values/stability.js';
import { arrayCode, blockCode } from '../../edits/code.js';
import { indentOf, startsLine } from '../../edits/layout.js';
import { addingNames } from '../../edits/lists.js';
import { styleOf } from '../../edits/style.js';
import { decline, type Declined } from '../../engine/transform.js';
import { isListed, type Read } from '../../analysis/component/inputs.js';
import { callbackDependenciesOf } from './handlers.js';
import { newValueOf, type Context } from './new-values.js';
import type { Site } from './sites.js';

/** What must be written anew as a block: an arrow's expression, a bare branch, a one-line block. */
function crampedAt({ last }: Site, { excerpts: { file } }: Context): t.Node | undefined {
  const parent = parentOf(last) as t.Node;
  if (parent.type === 'SwitchCase') return undefined;
  if (parent.type !== 'BlockStatement') return last;
  const hasOwnLines = parent.body.every((it) => startsLine(file.text, spanOf(it).start));
  const isOneLine = !textOf(parent).includes('\n') && file.commentsIn(parent).length === 0;
  return !hasOwnLines && isOneLine ? parent : undefined;
}

function indentFor(site: Site, context: Context): string {
  const cramped = crampedAt(site, context);
  if (!cramped) return indentOf(site.last);
  return indentOf(parentOf(cramped) as t.Node) + styleOf(context.excerpts.file).indent;
}

/** A block stands on the line of its `=>` or `if`, and the `}` or `else` after it on its last line. */
function replaceSnugly(node: t.Node, code: string, { patch, excerpts: { file } }: Context): void {
  const holder = parentOf(node) as t.Node;
  const { start, end } = spanOf(node);
  const head = { start: spanOf(holder).start, end: start };
  const from =
    file.commentsIn(head).length > 0 ? start : head.start + file.slice(head).trimEnd().length;
  const isInAttribute = parentOf(holder)?.type === 'JSXExpressionContainer';
  const gap = isInAttribute ? /\s+(?=\})/y : /\s+(?=else\b)/y;
  gap.lastIndex = end;
  const to = gap.test(file.text) ? gap.lastIndex : end;
  const tail = to > end && !isInAttribute ? ' ' : '';
  patch.splice(file, { start: from, end: to, text: `${from < start ? ' ' : ''}${code}${tail}` });
}

/** `changes` has the lines that take the place of setter statements; `body` goes after them. */
function place(
  site: Site,
  changes: ReadonlyMap<t.Node, string[]>,
  body: string,
  context: Context,
): void {
  const {
    patch,
    excerpts: { file },
  } = context;
  const { last } = site;
  const style = styleOf(file);
  const cramped = crampedAt(site, context);
  if (!cramped) {
    for (const [statement, lines] of changes) {
      const all = statement === last && lines.length === 0 ? [body] : lines;
      if (all.length > 0) patch.replace(statement, all.join(`\n${indentOf(last)}`));
      else patch.removeStatement(statement);
    }
    if (changes.get(last)?.length !== 0) patch.insertAfter(last, body);
    return;
  }

  const terminated = (code: string): string => (/[;}]$/.test(code) ? code : code + style.semi);
  const lines = [
    ...siblingsOf(last).flatMap((it) => changes.get(it) ?? terminated(textOf(it))),
    body,
  ];
  const isOneCall = lines.length === 1 && /^(?!void\b|if\b)[\w$.?]+\(.*\);?$/.test(body);
  const holder = parentOf(cramped) as t.Node;
  const code =
    isOneCall && holder.type === 'ArrowFunctionExpression' && cramped === last
      ? body.replace(/;$/, '')
      : blockCode(style, indentOf(holder), lines);
  replaceSnugly(cramped, code, context);
}

/** Gives the site's new values their names, and adds the code that `write` makes from them. */
export function rewriteSite(
  site: Site,
  write: (spellings: Map<State, string>, indent: string) => string,
  context: Context,
): void {
  const indent = indentFor(site, context);
  const spellings = new Map<State, string>();
  const changes = new Map<t.Node, string[]>();
  for (const setting of site.settings) {
    const { spelling, lines } = newValueOf(setting, site, indent, context);
    spellings.set(setting.state, spelling);
    if (lines) changes.set(setting.statement, lines);
  }
  place(site, changes, write(spellings, indent), context);
}

/** Adds what a handler in `useCallback` now reads to its list. */
export function listReads(
  handler: FunctionNode,
  reads: readonly Read[],
  context: Context,
  project: Project,
): Declined | undefined {
  const list = callbackDependenciesOf(handler);
  if (!list) return undefined;
  if (list.type !== 'ArrayExpression') {
    return decline(
      `The handler's list, ${quote(list)}, is not written out; move the effect's body by hand.`,
    );
  }
  const listed = list.elements.filter((it) => it !== null);
  const missing = new Set<Binding>();
  for (const read of reads) {
    const stability = stabilityOf(read.node, project);
    if (isListed(read, listed) || (stability.kind === 'stable' && stability.neverChanges)) continue;
    const isAbove = bySourceOrder(read.binding.id, list) < 0;
    const isPlainFunction =
      functionOf(read.node) && !callbackDependenciesOf(functionOf(read.node) as FunctionNode);
    if (!isAbove || isPlainFunction) {
      return decline(
        `A handler in \`useCallback\` would have to list ${quote(read.node)}, which is ${isAbove ? 'new on every render' : 'declared below it'}; change that first.`,
      );
    }
    missing.add(read.binding);
  }
  const {
    patch,
    excerpts: { file },
  } = context;
  const names = [...missing].map(({ name }) => name);
  const name = definitionOf(handler).binding?.name;
  if (name && names.length > 0) {
    context.caveats.push(
      `${quote(name)} is now a new function whenever ${whenChanged([...missing])}.`,
    );
  }
  if (listed.length > 0) patch.splice(file, ...addingNames(file, listed, names));
  else if (names.length > 0) patch.replace(list, arrayCode(styleOf(file), names));
  return undefined;
}
