/** Summaries outlive syntax trees, so they name a node by where it stands. */
import type * as t from '@babel/types';
import { addTo } from '../collections.js';
import { effectDeclaredBy, unitAround } from '../component/phases.js';
import { quote } from '../phrases.js';
import { nodeAt as nodeIn, placeOf, type Place } from '../project/places.js';
import type { Project } from '../project/project.js';
import { definitionOf } from '../react/components.js';
import { textOf } from '../syntax/source-file.js';
import { contains, isCall, isFunction } from '../syntax/tree.js';

export { placeOf, type Place };

export const keyOfPlace = ({ path, type, start, end }: Place): string =>
  `${type} ${start} ${end} ${path}`;

export const isWithin = (outer: Place, inner: Place): boolean =>
  outer.path === inner.path && contains(outer, inner);

/** A test for whether a place lies within any of many. */
export function withinAny(outers: readonly Place[]): (place: Place) => boolean {
  const byPath = new Map<string, Place[]>();
  for (const outer of outers) addTo(byPath, outer.path, outer);
  return (place) => !!byPath.get(place.path)?.some((outer) => contains(outer, place));
}

export function nodeAt(place: Place, project: Project): t.Node {
  const file = project.file(place.path);
  if (!file) throw new Error(`${place.path} can no longer be read.`);
  return nodeIn(file, place);
}

/** Longer code is given by its outline, since the risk's place shows the rest. */
const LONGEST_WHOLE = 32;

function outlineOf(node: t.Node): string {
  const text = textOf(node).replace(/\s+/g, ' ');
  if (text.length <= LONGEST_WHOLE) return text;
  if (isCall(node)) return `${outlineOf(node.callee)}(…)`;
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements[1] && node.elements[0] ? `[${outlineOf(node.elements[0])}, …]` : text;
    case 'AssignmentExpression':
    case 'LogicalExpression':
      return `${outlineOf(node.left).replace(/ \S+ …$/, '')} ${node.operator} …`;
    case 'JSXAttribute':
      return `${textOf(node.name)}={…}`;
    default:
      return text;
  }
}

export function shortFormOf(node: t.Node): string {
  const list = isCall(node) && node.arguments.length > 1 ? node.arguments.at(-1) : undefined;
  if (isCall(node) && list?.type === 'ArrayExpression') {
    const hook = effectDeclaredBy(node) ? 'effect' : quote(node.callee);
    return `the ${hook} on ${quote(outlineOf(list))}`;
  }
  if (node.type === 'IfStatement') return quote(`if (${outlineOf(node.test)})`);
  if (isFunction(node) && definitionOf(node).name) return quote(definitionOf(node).name as string);
  if (node.type === 'JSXElement') return shortFormOf(node.openingElement);
  return quote(node.type === 'JSXOpeningElement' ? `<${textOf(node.name)}>` : outlineOf(node));
}

/** "`useRef(total)`", and "in `Chart`" when the node is in another function than `home`. */
export function describe(node: t.Node, home?: t.Node): string {
  const unit = unitAround(node);
  const name = unit && unit !== home && definitionOf(unit).name;
  return name ? `${shortFormOf(node)} in ${quote(name)}` : shortFormOf(node);
}
