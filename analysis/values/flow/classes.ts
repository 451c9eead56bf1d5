/** The project's own classes, as far as a value can be followed through them. */
import type * as t from '@babel/types';
import { definitionBehind } from '../../project/components.js';
import { originOf } from '../../project/origins.js';
import type { Project } from '../../project/project.js';
import { bindingOf } from '../../syntax/bindings.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import {
  closest,
  findInside,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  walk,
} from '../../syntax/tree.js';
import { annotationOf } from '../../syntax/types.js';
import { spell } from '../spelling.js';
import { valueOf, type Value } from './value.js';

const LONGEST_LINEAGE = 12;

export const isClass = (node: t.Node | undefined): node is t.Class =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';

/** The class that a root is, if it is one. */
export function classOf({ node, path }: Value): t.Class | undefined {
  const declaration = bindingOf(node)?.declaration ?? node;
  return isClass(declaration) && path.length === 0 ? declaration : undefined;
}

export const isConstructor = (node: t.Node | undefined): node is t.ClassMethod =>
  node?.type === 'ClassMethod' && node.kind === 'constructor';

export const isGetter = (node: t.Node): node is t.ClassMethod | t.ObjectMethod =>
  (node.type === 'ClassMethod' || node.type === 'ObjectMethod') && node.kind === 'get';

/** The method or field that gives `this` its meaning here. */
export const ownerOfThis = (node: t.Node): t.Node | undefined =>
  closest(
    node,
    (it) =>
      (isFunction(it) && it.type !== 'ArrowFunctionExpression') ||
      /^Class\w*Property$/.test(it.type),
  );

/** Is this the `this` of a constructor, which nothing else has seen yet? */
export const isNewInstance = (node: t.Node): boolean =>
  node.type === 'ThisExpression' && isConstructor(ownerOfThis(node));

/** The class behind a name, if it is the project's. */
export function classNamedBy(name: t.Node, project: Project): t.Class | undefined {
  const definition = definitionBehind(name, project);
  const origin = originOf(definition, project);
  const declared = origin.kind === 'binding' ? origin.binding.declaration : definition;
  return isClass(declared) ? declared : undefined;
}

/** A class, and those in sight that it extends. */
export function lineageOf(own: t.Class | undefined, project: Project): t.Class[] {
  const lineage: t.Class[] = [];
  for (let next = own; next && lineage.length < LONGEST_LINEAGE;) {
    lineage.push(next);
    next = next.superClass ? classNamedBy(next.superClass, project) : undefined;
  }
  return lineage;
}

/** The class of which a root is an instance. */
export function classOfInstance(node: t.Node, project: Project): t.Class | undefined {
  if (node.type === 'NewExpression') return classNamedBy(node.callee, project);
  return isNewInstance(node) ? closest(node, isClass) : undefined;
}

/** The members of that name in the nearest class that has any. */
export function membersNamed(
  key: string,
  own: t.Class | undefined,
  project: Project,
  isStatic = false,
): t.Node[] {
  const isIt = (it: t.Node): boolean =>
    (it.type === 'ClassMethod' || it.type === 'ClassProperty') &&
    it.static === isStatic &&
    keyOf(it as t.Node as t.ObjectMethod) === key;
  const lists = lineageOf(own, project).map(({ body }) => body.body.filter(isIt));
  return lists.find((members) => members.length > 0) ?? [];
}

/** What a class puts into `this[key]`, other than its own method bound. */
export function valuesAssignedIn(own: t.Node, key: string): t.Node[] {
  const values: t.Node[] = [];
  walk(own, (it) => {
    const isWrite =
      it.type === 'AssignmentExpression' && isMember(it.left) && spell(it.left) === `this.${key}`;
    if (isWrite && spell(it.right) !== `this.${key}.bind()`) values.push(it.right);
  });
  return values;
}

/** The type of the field in `this.name`, if nothing but the constructor can assign to it. */
export function typeOfFixedField(read: t.Node): t.Node | undefined {
  const own = isMember(read) && read.object.type === 'ThisExpression' && closest(read, isClass);
  if (!own || parentOf(ownerOfThis(read) ?? read) !== own.body) return undefined;
  const isIt = (name: t.Node): boolean => spell(name) === keyOf(read);
  const isChange = (it: t.Node): boolean =>
    isMember(it) && isIt(it.property) && isAssignedTo(it) && !isNewInstance(it.object);
  const field = findInside(own.body, (it) =>
    it.type === 'ClassProperty'
      ? isIt(it.key)
      : it.type === 'TSParameterProperty' && isIt(it.parameter),
  ) as t.ClassProperty | t.TSParameterProperty | undefined;
  if (!(field?.readonly || field?.accessibility === 'private') || findInside(own, isChange)) {
    return undefined;
  }
  return annotationOf('parameter' in field ? field.parameter : field);
}

/** The function behind a method, or behind a field that starts as one. */
export function functionOfMember(member: t.Node): t.Node | undefined {
  if (member.type === 'ClassProperty' || member.type === 'ObjectProperty') {
    return isFunction(member.value) ? member.value : undefined;
  }
  return 'kind' in member && member.kind === 'method' ? member : undefined;
}

/** The method that a root names, as in `new Cart().total` or `Cart.parse`, if nothing replaces it. */
export function methodOf(root: Value, project: Project): Value | undefined {
  const [key, more] = root.path;
  if (typeof key !== 'string' || more) return undefined;
  const named = classOf({ ...root, path: [] });
  const own = named ?? classOfInstance(root.node, project);
  const [member] = membersNamed(key, own, project, !!named);
  const fn = member && functionOfMember(member);
  const isReplaced =
    fn && [own, parentOf(member)].some((it) => it && valuesAssignedIn(it, key).length > 0);
  return fn && !isReplaced ? valueOf(fn) : undefined;
}
