/** The keys of objects. Lists are indexed once, so that a prop costs the same among hundreds. */
import type * as t from '@babel/types';
import { addTo } from '../collections.js';
import { memoize } from '../memoize.js';
import { componentBehind } from '../project/components.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { isReactCall } from '../react/api.js';
import { isSpread } from '../react/passed-props.js';
import { outcomesOf } from '../summaries/holdings.js';
import { bindingOf, constantValueOf } from '../syntax/bindings.js';
import { accessOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { textOf, type SourceFile } from '../syntax/source-file.js';
import {
  isCall,
  isMember,
  keyOf,
  parentOf,
  returnedValuesOf,
  walk,
  withWrappers,
} from '../syntax/tree.js';

export interface Keyed {
  byKey: Map<string, t.Node[]>;
  /** Of a list, the spreads and computed keys. Of an object's uses, those that take it whole. */
  others: t.Node[];
}

/** The key that an attribute, a property, a type's member or an access spells out. */
export function keyIn(node: t.Node): string | undefined {
  if (node.type === 'JSXAttribute') return textOf(node.name);
  const hasKey = /^(Object(Property|Method)|TS(Property|Method)Signature)$/.test(node.type);
  return hasKey ? keyOf(node as t.ObjectProperty) : accessOf(node)?.key;
}

/** The attributes of a tag, the properties of an object or a pattern, or the members of a type. */
export const keysOfList = memoize((items: readonly t.Node[]): Keyed => {
  const keyed: Keyed = { byKey: new Map(), others: [] };
  for (const item of items) {
    const key = keyIn(item);
    if (key === undefined) keyed.others.push(item);
    else addTo(keyed.byKey, key, item);
  }
  return keyed;
});

/** Sorts the uses of an object into accesses, by their keys, and the rest. */
export const keysOfUses = memoize((uses: readonly t.Node[]): Keyed => {
  const keyed: Keyed = { byKey: new Map(), others: [] };
  for (const use of uses) {
    const parent = parentOf(use) as t.Node;
    const { object, key } = accessOf(parent) ?? {};
    if (object !== use || key === undefined || key === 'hasOwnProperty') keyed.others.push(use);
    else addTo(keyed.byKey, key, parent);
  }
  return keyed;
});

/** The expressions that a value may turn out to be, apart from a falsy condition. */
export const alternativesOf = (node: t.Node): t.Node[] =>
  outcomesOf(node)?.flatMap(alternativesOf) ?? [node];

export const isNothing = (node: t.Node): boolean =>
  node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined');

/** It is assigned to, or handed to code or a name that may do that. */
function mayAddKeys(use: t.Node): boolean {
  const parent = parentOf(withWrappers(use));
  if (isMember(parent)) return isAssignedTo(parent);
  return (
    isCall(parent) || (parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier')
  );
}

/** What an object is built from: a constant's value, or the results of a function. */
function partsOf(node: t.Node, project: Project): t.Node[] | undefined {
  if (isCall(node)) {
    const callee = isReactCall(node, 'useMemo') ? node.arguments[0] : node.callee;
    const fn = callee && componentBehind(callee, project);
    return fn && returnedValuesOf(fn);
  }
  const origin = originOf(node, project);
  if (origin.kind !== 'binding') return undefined;
  const value = constantValueOf(origin.binding);
  const uses = [...origin.binding.references, ...(bindingOf(node)?.references ?? [])];
  return value && !uses.some(mayAddKeys) ? [value] : undefined;
}

/** All the keys that an object may have; `undefined` unless it is built from literals in sight. */
export function keysOfValue(value: t.Node, project: Project): Set<string> | undefined {
  const keys = new Set<string>();
  const pending = new Set(alternativesOf(value));
  for (const node of pending) {
    let parts: t.Node[] | undefined = [];
    if (node.type === 'ObjectExpression') {
      const { byKey, others } = keysOfList(node.properties);
      for (const key of byKey.keys()) keys.add(key);
      parts = others.every(isSpread) ? others.map((it) => it.argument) : undefined;
    } else if (!isNothing(node)) parts = partsOf(node, project);
    if (!parts) return undefined;
    for (const part of parts.flatMap(alternativesOf)) pending.add(part);
  }
  return keys;
}

/** Is it only asked whether there is a value? */
export function isTested(read: t.Node): boolean {
  const node = withWrappers(read);
  const parent = parentOf(node);
  switch (parent?.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node;
    case 'UnaryExpression':
      return parent.operator === '!' || parent.operator === 'typeof';
    case 'BinaryExpression':
      return isNothing(parent.left) || isNothing(parent.right);
    case 'LogicalExpression':
      return (parent.operator === '&&' && parent.left === node) || isTested(parent);
    default:
      return false;
  }
}

/** The places in a file that spell a key, but for attributes of components that are in sight. */
export function spellingsIn(file: SourceFile, name: string, project: Project): t.Node[] {
  const found: t.Node[] = [];
  if (!file.text.includes(name)) return found;
  walk(file.program, (node) => {
    if ((node.type === 'StringLiteral' ? node.value : keyIn(node)) !== name) return;
    const element = parentOf(node);
    if (element?.type !== 'JSXOpeningElement' || !componentBehind(element.name, project)) {
      found.push(node);
    }
  });
  return found;
}
