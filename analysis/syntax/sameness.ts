/** Whether two pieces of code say, mean or give the same. */
import type * as t from '@babel/types';
import type { Binding } from './bindings.js';
import { isConstant, referencesIn } from './bindings.js';
import { contains, forEachChild, unwrap } from './tree.js';

/** Do two nodes spell the same code, whatever their spacing, quotes, comments and casts? */
export function isSameCode(left: t.Node, right: t.Node): boolean {
  const [one, other] = [unwrap(left), unwrap(right)];
  // Most pairs differ at the top, or are two names.
  if (one.type !== other.type) return false;
  const isBareName = (node: t.Node): node is t.Identifier =>
    node.type === 'Identifier' && !node.typeAnnotation && !node.optional;
  if (isBareName(one) && isBareName(other)) return one.name === other.name;
  return fingerprintOf(one) === fingerprintOf(other);
}

const SCALAR_FIELDS = [
  'name',
  'value',
  'operator',
  'computed',
  'optional',
  'prefix',
  'kind',
  'pattern',
  'flags',
  'async',
];

/** Equal for the same code. `standIn` may put other code in the place of a part. */
export function fingerprintOf(wrapped: t.Node, standIn = (node: t.Node): t.Node => node): string {
  const node = standIn(unwrap(wrapped));
  const fields = node as unknown as Record<string, unknown>;
  const parts: unknown[] = [node.type];
  for (const field of SCALAR_FIELDS) {
    if (typeof fields[field] !== 'object') parts.push(JSON.stringify(fields[field]));
  }
  if (node.type === 'TemplateElement') parts.push(JSON.stringify(node.value.raw));
  forEachChild(node, (child, key) => parts.push(key, fingerprintOf(child, standIn)));
  return `(${parts.join()})`;
}

/** The names that it takes from the code around it. */
const outerBindingsOf = (node: t.Node): Binding[] =>
  referencesIn(unwrap(node)).flatMap(({ binding }) => (contains(node, binding.id) ? [] : binding));

/** The same code, in which each name also stands for the same variable. */
export function isSameMeaning(left: t.Node, right: t.Node): boolean {
  if (!isSameCode(left, right)) return false;
  const ours = outerBindingsOf(left);
  const theirs = outerBindingsOf(right);
  return ours.every((it) => theirs.includes(it)) && theirs.every((it) => ours.includes(it));
}

/** The same again, and none of those variables is ever given another value. */
export const isSameValue = (left: t.Node, right: t.Node): boolean =>
  isSameMeaning(left, right) && outerBindingsOf(left).every(isConstant);
