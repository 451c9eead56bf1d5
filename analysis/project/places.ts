/** Nodes as plain data, which outlives their trees, and the way back. */
import type * as t from '@babel/types';
import { remembered } from '../collections.js';
import { memoize } from '../memoize.js';
import { fileOf, type SourceFile } from '../syntax/source-file.js';
import { contains, forEachChild, spanOf, type Span } from '../syntax/tree.js';
import type { Project } from './project.js';

/** Where a node stands in one version of a file. */
export interface Place extends Span {
  path: string;
  type: t.Node['type'];
}

export function placeOf(node: t.Node): Place {
  const { start, end } = spanOf(node);
  return { path: fileOf(node).path, type: node.type, start, end };
}

/** The innermost node around a span, or the outermost there that is of the given type. */
export function nodeAt(file: SourceFile, place: Span & Partial<Place>): t.Node {
  let node: t.Node = file.program;
  for (;;) {
    const { start, end } = spanOf(node);
    if (node.type === place.type && start === place.start && end === place.end) return node;
    const outer: t.Node = node;
    forEachChild(outer, (child) => {
      if (contains(child, place)) node = child;
    });
    if (node === outer) return node;
  }
}

const nodesByPlace = memoize<SourceFile, Map<Place, t.Node>>(() => new Map());

/** The node at a remembered place: in the very tree that `near` is in, if they share a file. */
export function nodeNear(near: t.Node, place: Place, project: Project): t.Node {
  const own = fileOf(near);
  const file = place.path === own.path ? own : (project.file(place.path) as SourceFile);
  return remembered(nodesByPlace(file), place, () => nodeAt(file, place));
}
