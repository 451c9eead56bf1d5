/** Summaries outlive syntax trees, so they name a node by where it stands. */
import type * as t from '@babel/types';
import { unitAround } from '../component/phases.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { definitionOf } from '../react/components.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import { contains, isCall, spanOf, walk, type Span } from '../syntax/tree.js';

export interface Place extends Span {
  path: string;
  type: t.Node['type'];
}

export function placeOf(node: t.Node): Place {
  const { start, end } = spanOf(node);
  return { path: fileOf(node).path, type: node.type, start, end };
}

export const keyOfPlace = ({ path, type, start, end }: Place): string =>
  `${type} ${start} ${end} ${path}`;

export const isWithin = (outer: Place, inner: Place): boolean =>
  outer.path === inner.path && contains(outer, inner);

export function nodeAt(place: Place, project: Project): t.Node {
  const file = project.file(place.path);
  if (!file) throw new Error(`${place.path} can no longer be read.`);
  let found: t.Node = file.program;
  walk(file.program, (node) => {
    if (!contains(node, place)) return false;
    // Of the two names in `{ value }`, the later is the one with a binding.
    if (node.type === place.type && contains(place, node)) found = node;
    return true;
  });
  return found;
}

function shortFormOf(node: t.Node): string {
  const list = isCall(node) && node.arguments.length > 1 ? node.arguments.at(-1) : undefined;
  if (isCall(node) && list?.type === 'ArrayExpression') {
    return `the ${quote(node.callee)} on ${quote(list)}`;
  }
  if (node.type === 'IfStatement') return quote(`if (${textOf(node.test)})`);
  if (node.type === 'JSXElement') return shortFormOf(node.openingElement);
  return quote(node.type === 'JSXOpeningElement' ? `<${textOf(node.name)}>` : node);
}

/** "`useRef(total)`", and "in `Chart`" when the node is in another function than `home`. */
export function describe(node: t.Node, home?: t.Node): string {
  const unit = unitAround(node);
  const name = unit && unit !== home && definitionOf(unit).name;
  return name ? `${shortFormOf(node)} in ${quote(name)}` : shortFormOf(node);
}
