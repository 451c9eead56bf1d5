/** Reads the comments that turn rules off: our own, and those of other linters. */
import type * as t from '@babel/types';
import { memoize } from '../analysis/memoize.js';
import { functionOf } from '../analysis/react/hooks.js';
import type { Detection } from '../analysis/rule.js';
import { isModuleLevel, referencesIn } from '../analysis/syntax/bindings.js';
import { type SourceFile } from '../analysis/syntax/source-file.js';
import { overlaps, spanOf, type Span } from '../analysis/syntax/tree.js';
import { indentAt, lineEndAt, lineStartAt, nextLineStartAt } from '../edits/layout.js';
import { rulesNamedBy } from './rule-names.js';

type Tool = 'react-mend' | 'eslint' | 'oxlint' | 'react-doctor';

/** A stretch of a file in which one rule, or every rule, is turned off. */
export interface Suppression extends Span {
  comment: t.Comment;
  tool: Tool;
  /** It covers one line, as opposed to everything up to an `-enable` comment. */
  isOneLine: boolean;
  /** The rule as the comment spells it, prefix included; `undefined` for every rule. */
  written: string | undefined;
  /** Rules that an `-enable` comment has taken out of "every rule". */
  except: readonly string[];
}

const DIRECTIVE =
  /^[\s*]*(react-mend|eslint|oxlint|react-doctor)-(disable-next-line|disable-line|disable|enable)(?:\s+([^]*))?$/;

/** oxlint reads ESLint's comments as its own, so either kind may end the other. */
const familyOf = (tool: Tool): Tool => (tool === 'oxlint' ? 'eslint' : tool);

export function turnsOff({ written, except }: Suppression, rule: string): boolean {
  return written === undefined ? !except.includes(rule) : rulesNamedBy(written).includes(rule);
}

/** Two names are of one rule if the nearest of ours is the same. */
function isEndedBy(range: Suppression, name: string): boolean {
  const [rule = name] = rulesNamedBy(name);
  if (range.written === undefined) return turnsOff(range, rule);
  return rulesNamedBy(range.written)[0] === rule;
}

/** The names in `a, b -- why`. */
function namesIn(list = ''): string[] {
  const [names = ''] = list.split(/(?:^|\s)-{2,}(?:\s|$)/);
  return names.match(/[^\s,'"*]+/g) ?? [];
}

/** The code on a line, without its indentation or line break. */
function lineAt(text: string, offset: number): Span {
  const start = lineStartAt(text, offset) + indentAt(text, offset).length;
  return { start, end: lineEndAt(text, offset) };
}

const STACKED = /^(\/\/|\{?\/\*)\s*react-doctor-disable-next-line/;

function spanCoveredBy(comment: t.Comment, tool: Tool, action: string, text: string): Span {
  const { start, end } = spanOf(comment);
  if (action === 'disable') return { start, end: text.length };
  if (action === 'disable-line') return lineAt(text, start);
  let line = lineAt(text, nextLineStartAt(text, end));
  // React Doctor's comments are written one above the other, each for the code below them all.
  while (tool === 'react-doctor' && STACKED.test(text.slice(line.start, line.end))) {
    line = lineAt(text, nextLineStartAt(text, line.end));
  }
  return line;
}

export const suppressionsIn = memoize((file: SourceFile): readonly Suppression[] => {
  const { text } = file;
  if (!/(react-mend|eslint|oxlint|react-doctor)-disable/.test(text)) return [];

  const all: Suppression[] = [];
  const open = new Set<Suppression>();

  const enable = (tool: Tool, names: readonly string[], at: number): void => {
    for (const range of [...open]) {
      if (familyOf(range.tool) !== familyOf(tool)) continue;
      if (names.length > 0 && !names.some((name) => isEndedBy(range, name))) continue;
      if (names.length > 0 && range.written === undefined) {
        const except = [...range.except, ...names.flatMap(rulesNamedBy)];
        const rest = { ...range, start: at, except };
        all.push(rest);
        open.add(rest);
      }
      range.end = at;
      open.delete(range);
    }
  };

  for (const comment of file.comments) {
    const match = DIRECTIVE.exec(comment.value);
    if (!match) continue;
    const tool = match[1] as Tool;
    const action = match[2] as string;
    const names = namesIn(match[3]);
    if (action === 'enable') {
      enable(tool, names, spanOf(comment).start);
      continue;
    }
    // A general linter's comment that names no rule records no decision about these.
    const isForEveryRule = names.length === 0 && familyOf(tool) !== 'eslint';
    const isOneLine = action !== 'disable';
    for (const written of isForEveryRule ? [undefined] : names) {
      const span = spanCoveredBy(comment, tool, action, text);
      const suppression = { ...span, comment, tool, isOneLine, written, except: [] };
      all.push(suppression);
      if (!isOneLine) open.add(suppression);
    }
  }
  return all;
});

/** A suppression together with its comment: code put between the two would take its place. */
export const withComment = ({ start, end, comment, isOneLine }: Suppression): Span => ({
  start: isOneLine ? Math.min(start, spanOf(comment).start) : start,
  end,
});

/** An effect and the component's functions that it names, where other linters put their reports. */
const codeOfEffect = memoize((effect: t.Node): t.Node[] => {
  const parts = new Set([effect]);
  for (const part of parts) {
    for (const { node, binding } of referencesIn(part)) {
      const helper = !isModuleLevel(binding) && functionOf(node);
      if (helper) parts.add(helper);
    }
  }
  return [...parts];
});

/** A comment on any line of an effect counts, wherever the rule underlines. */
export function covers(suppression: Suppression, { at, effect }: Detection): boolean {
  const places = effect ? [at, ...codeOfEffect(effect)] : [at];
  return places.some((place) => overlaps(suppression, place));
}
