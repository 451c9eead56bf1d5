/** The JSDoc tags that describe a prop, and the other comments that speak of it. */
import type * as t from '@babel/types';
import { Group } from '../../analysis/props/group.js';
import { definitionOf } from '../../analysis/react/components.js';
import { fileOf, SourceFile } from '../../analysis/syntax/source-file.js';
import {
  closest,
  contains,
  findInside,
  isFunction,
  isInside,
  isName,
  parentOf,
  spanOf,
  type FunctionNode,
  type Span,
} from '../../analysis/syntax/tree.js';
import { commentsAbove } from '../../edits/layout.js';

interface DocTag extends Span {
  /** The tag spells out the prop's parameters, or may do. */
  hasSignature: boolean;
}

const wordPattern = (word: string): RegExp =>
  new RegExp(`(?<![\\w$])${word.replaceAll('$', '\\$')}(?![\\w$])`, 'g');

function commentsOn(fn: FunctionNode): t.Comment[] {
  const { outermost } = definitionOf(fn);
  const isStatement = (node: t.Node): boolean =>
    /^(Program|BlockStatement)$/.test(parentOf(node)?.type ?? '');
  const own = commentsAbove(
    isStatement(outermost) ? outermost : (closest(outermost, isStatement) ?? fn),
  );
  const words = new Set(own.flatMap(({ value }) => value.split(/[^\w$]+/)));
  const typedefs = fileOf(fn).comments.filter(({ value }) =>
    words.has(/@typedef\s+(?:\{[^]*?\}+\s*)?([\w$]+)/.exec(value)?.[1] ?? '@'),
  );
  return [...new Set([...own, ...typedefs])];
}

/** `@param {Function} props.setOpen`, `@property … setOpen`, and `setOpen:` in a type. */
export function docTagsOf(fn: t.Node, prop: string): DocTag[] {
  if (!isFunction(fn)) return [];
  const file = fileOf(fn);
  return commentsOn(fn).flatMap((comment) => {
    const text = file.slice(comment);
    return [...text.matchAll(wordPattern(prop))].flatMap(({ index }) => {
      const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
      const rest = /.*/.exec(text.slice(index + prop.length))?.[0] ?? '';
      const tag = /@(?:param|prop|property)\s+(\{.*\})?\s*\[?(?:[\w$]+\.)?$/.exec(before);
      if (!tag && !(text.startsWith('/**') && /^\??:/.test(rest))) return [];
      const start = spanOf(comment).start + index;
      const hasSignature = !tag || !/^(\{\??function[=?]?\})?$/i.test(tag[1] ?? '');
      return [{ start, end: start + prop.length, hasSignature }];
    });
  });
}

/** A tag up to its name, and the gap before its description. */
const TAG_LINE = /^(.*@(?:param|prop|property)\s+\{.*\}\s+\S+)( +)(?=\S)/gm;
const SETTER_OF =
  /\b(?:(?:The|A) (?:state )?setter|Setter|(?:State|The state) setter)(?: function)? (?:for|of) (?:the )?/;

/** Where a comment's descriptions stood in one column, they still do. */
function realigned(before: string, after: string): string {
  const heads = (text: string) => [...text.matchAll(TAG_LINE)];
  const [column, other] = new Set(heads(before).map(([whole]) => whole.length));
  if (!column || other || heads(before).every(([, , gap]) => gap === ' ')) return after;
  const width = Math.max(column, ...heads(after).map(([, head = '']) => head.length + 1));
  const continued = new RegExp(`^(?=.{${column}}\\S)[ \\t]*\\* {2,}(?<=^.{${column}})`, 'gm');
  return after
    .replace(continued, (margin) => margin.padEnd(width))
    .replace(TAG_LINE, (_, head: string) => head.padEnd(width));
}

/** The comments that speak of a group's prop, with their new text. `takesValue`: the prop still does. */
export function rewordedComments(
  group: Group,
  name: string,
  takesValue: boolean,
): Map<t.Comment, { file: SourceFile; text: string }> {
  const { prop, receivers, members, descriptions, mentions } = group;
  const reworded = new Map<t.Comment, { file: SourceFile; text: string }>();
  for (const holder of [...receivers, ...members, ...descriptions]) {
    const file = fileOf(holder);
    const isReceiver = receivers.has(holder as t.Class);
    const above = isFunction(holder) ? commentsOn(holder) : commentsAbove(holder);
    // Where something else has the name, a comment may mean that.
    const isOurs = (node: t.Node): boolean => mentions.some((it) => isInside(it, node));
    const isShared = findInside(holder, (it) => isName(it) && it.name === prop && !isOurs(it));
    const inside = file
      .commentsIn(holder)
      .filter((it) => !mentions.some((node) => fileOf(node) === file && contains(node, it)));
    for (const comment of [...above, ...(isReceiver && !isShared ? inside : [])]) {
      const before = file.slice(comment);
      const reword = (line: string): string => {
        const isAboutIt = !isReceiver || wordPattern(prop).test(line);
        // `setOpen(false)` has no equal once the argument is gone.
        if (!isAboutIt || (!takesValue && line.includes(`${prop}(`))) return line;
        const renamed = line.replace(wordPattern(prop), () => name);
        return takesValue ? renamed.replace(SETTER_OF, 'Called with the new ') : renamed;
      };
      const text = before.replace(/.+/g, reword);
      if (text !== before) reworded.set(comment, { file, text: realigned(before, text) });
    }
  }
  return reworded;
}
