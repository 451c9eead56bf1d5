/** From a stretch of text to its place in the tree. */
import type * as t from '@babel/types';
import { firstIndex } from '../analysis/collections.js';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { contains, spanOf, walk, type Span } from '../analysis/syntax/tree.js';

/** The innermost node that holds all of `span`. */
export function nodeAround({ program }: SourceFile, span: Span): t.Node {
  const statement = program.body[firstIndex(program.body, (it) => spanOf(it).end >= span.end)];
  let innermost: t.Node = program;
  if (!statement) return innermost;
  walk(statement, (node) => {
    if (!contains(node, span)) return false;
    innermost = node;
    return true;
  });
  return innermost;
}
