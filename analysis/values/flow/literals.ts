/** Reads a member of an object or array that is written out. */
import type * as t from '@babel/types';
import type { Project } from '../../project/project.js';
import { keyOf, type FunctionNode } from '../../syntax/tree.js';
import { classOfInstance, isGetter, membersNamed } from './classes.js';
import type { Step, Value } from './value.js';
import { ELEMENT, isIndex, isInvocation, MISSING, moveTo, valueOf } from './value.js';

/** A getter runs when it is read, not when its object is made, so its own body is the site. */
export function readThrough(value: Value, getter: FunctionNode, at = 0): Value {
  const self = { ...value, path: value.path.slice(0, at), onlyIf: undefined };
  const read = { site: valueOf(getter.body), args: [], isOpen: false, self };
  return moveTo(value, getter, [read, ...value.path.slice(at + 1)]);
}

export function stepIntoInstance(value: Value, project: Project): Step | undefined {
  const [key] = value.path;
  if (typeof key !== 'string') return undefined;
  const getter = membersNamed(key, classOfInstance(value.node, project), project).find(isGetter);
  return getter && { from: [readThrough(value, getter)] };
}

export function stepIntoObject(value: Value, node: t.ObjectExpression): Step | undefined {
  const [key, ...rest] = value.path;
  if (key === undefined || isInvocation(key)) return undefined;
  const from: Value[] = [];
  for (const property of node.properties.toReversed()) {
    if (property.type === 'SpreadElement') {
      from.push(moveTo(value, property.argument));
      continue;
    }
    const name = keyOf(property);
    if (name !== undefined && key !== ELEMENT && name !== key) continue;

    if (property.type === 'ObjectProperty') from.push(moveTo(value, property.value, rest));
    else if (property.kind === 'method') from.push(moveTo(value, property, rest));
    else if (property.kind === 'get') from.push(readThrough(value, property));
    else continue;
    if (name === key) return { from };
  }
  // A method that the literal lacks is inherited, or is added somewhere out of sight.
  if (from.length === 0 && rest.some(isInvocation)) return undefined;
  return { from: [...from, moveTo(value, MISSING, [])] };
}

export function stepIntoArray(value: Value, { elements }: t.ArrayExpression): Step | undefined {
  const [key, ...rest] = value.path;
  if (!isIndex(key)) return undefined;
  const isExact = key !== ELEMENT && elements.every((it) => it?.type !== 'SpreadElement');
  const from = (isExact ? [elements[Number(key)]] : [...elements, null]).map((element) => {
    if (!element) return moveTo(value, MISSING, []);
    return element.type === 'SpreadElement'
      ? moveTo(value, element.argument, [ELEMENT, ...rest])
      : moveTo(value, element, rest);
  });
  return { from };
}
