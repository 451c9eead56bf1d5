/** The JSDoc tags that describe a prop. */
import type * as t from '@babel/types';
import { definitionOf } from '../../analysis/react/components.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import {
  closest,
  isFunction,
  parentOf,
  spanOf,
  type FunctionNode,
  type Span,
} from '../../analysis/syntax/tree.js';
import { commentsAbove } from '../../edits/layout.js';
import type { Splice } from '../../edits/splice.js';

interface DocTag extends Span {
  /** What follows the name on its line. */
  rest: string;
  /** The tag spells out the prop's parameters, or may do. */
  hasSignature: boolean;
}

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
  const name = new RegExp(`(?<![\\w$])${prop.replaceAll('$', '\\$')}(?![\\w$])`, 'g');
  return commentsOn(fn).flatMap((comment) => {
    const text = file.slice(comment);
    return [...text.matchAll(name)].flatMap(({ index }) => {
      const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
      const rest = /.*/.exec(text.slice(index + prop.length))?.[0] ?? '';
      const tag = /@(?:param|prop|property)\s+(\{.*\})?\s*\[?(?:[\w$]+\.)?$/.exec(before);
      if (!tag && !(text.startsWith('/**') && /^\??:/.test(rest))) return [];
      const start = spanOf(comment).start + index;
      const hasSignature = !tag || !/^(\{\??function[=?]?\})?$/i.test(tag[1] ?? '');
      return [{ start, end: start + prop.length, rest, hasSignature }];
    });
  });
}

/** Keeps the description in its column, where the tags are aligned and there is room. */
export function renamingTag({ start, end, rest }: DocTag, name: string): Splice {
  const [, bracket = '', gap = ''] = /^(\]?)( {2,})\S/.exec(rest) ?? [];
  const width = gap && Math.max(1, gap.length - (name.length - (end - start)));
  return {
    start,
    end: end + bracket.length + gap.length,
    text: name + bracket + ' '.repeat(width || 0),
  };
}
