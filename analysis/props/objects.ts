/** Follows an object of props: where it comes from, and where it goes. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import { componentBehind } from '../project/components.js';
import { exportNamesOf } from '../project/exports.js';
import { originOf } from '../project/origins.js';
import { isReactCall } from '../react/api.js';
import { dependencyListOf } from '../react/dependencies.js';
import {
  isDomElement,
  isSpread,
  tagNameOf,
  tagOf,
  type Element,
  type PropEntry,
} from '../react/passed-props.js';
import { localOf } from '../react/prop-uses.js';
import { bindingOf, type Binding } from '../syntax/bindings.js';
import { fileOf } from '../syntax/source-file.js';
import {
  bySourceOrder,
  closest,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  isTypeWrapper,
  keyOf,
  parentOf,
  withoutDefault,
  withWrappers,
  type Call,
  type Member,
} from '../syntax/tree.js';
import { annotationOf } from '../syntax/types.js';
import type { Search } from './group.js';
import { alternativesOf, isNothing, keysOfList, keysOfUses, keysOfValue } from './keys.js';
import { followUsesOfType } from './types.js';

const doubtSource = (node: t.Node, search: Search): void =>
  search.doubt('supplier', node, `props come from ${quote(node)}`);

/** An object that provably lacks the prop is left alone, wherever else it goes. */
function followSpread(value: t.Node, search: Search): void {
  const keys = keysOfValue(value, search.project);
  if (keys && !keys.has(search.group.prop)) search.group.neighbours.add(keys);
  else search.object(value);
}

function readEntries(items: readonly t.Node[], search: Search): void {
  const { group } = search;
  const { byKey, others } = keysOfList(items);
  const own = byKey.get(group.prop) ?? [];
  group.neighbours.add(byKey);
  for (const entry of own) group.entries.add(entry as PropEntry);
  for (const other of others) {
    if (!isSpread(other)) doubtSource(other, search);
    else if (!own.some((entry) => bySourceOrder(other, entry) < 0)) {
      followSpread(other.argument, search);
    }
    // The entry after it wins under either name, so an old key matters only if it travels on.
    else search.finally(() => group.hasRest && followSpread(other.argument, search));
  }
}

export function followElement(element: Element, search: Search): void {
  if (search.group.elements.has(element)) return;
  search.group.elements.add(element);
  if (isDomElement(element)) {
    return search.doubt(
      'obstacle',
      element,
      `it is spread onto ${quote(`<${tagNameOf(element)}>`)}`,
    );
  }
  search.component(tagOf(element));
  if (!isCall(element)) readEntries(element.attributes, search);
  else if (element.arguments[1]) followSpread(element.arguments[1], search);
}

function readPattern(pattern: t.ObjectPattern, search: Search): void {
  const { group } = search;
  const { byKey, others } = keysOfList(pattern.properties);
  const own = (byKey.get(group.prop) ?? []) as t.ObjectProperty[];
  group.neighbours.add(byKey);
  for (const property of own) {
    group.patterns.add(property);
    if (!localOf(property)) search.doubt('obstacle', property, 'it is taken apart');
  }
  for (const other of others) {
    if (other.type !== 'RestElement') {
      search.doubt('reader', other, `${quote(other)} has a computed key`);
    } else if (own.length === 0) search.object(other.argument);
    else group.hasRest = true;
  }
}

/** What is assigned to a variable, a parameter or a pattern. */
function followAssigned(target: t.Node, search: Search): void {
  const type = annotationOf(target);
  if (type) search.type(type);
  const parent = parentOf(target) as t.Node;
  if (isFunction(parent)) {
    return search.component(parent, parent.params.indexOf(target as t.Identifier));
  }
  const outer = parentOf(parent) as t.Node;
  if (parent.type === 'VariableDeclarator' && !/^For(In|Of)/.test(parentOf(outer)?.type ?? '')) {
    if (parent.init) search.object(parent.init);
  } else if (parent.type === 'AssignmentExpression') search.object(parent.right);
  else if (parent.type === 'AssignmentPattern') {
    search.object(parent.right);
    followAssigned(parent, search);
  } else if (parent.type === 'RestElement' && outer.type === 'ObjectPattern') search.object(outer);
  else doubtSource(target, search);
}

/** `uses` is indexed once, so it should be the same array each time. */
export function readUses(uses: readonly t.Node[], search: Search): void {
  const { group } = search;
  const { byKey, others } = keysOfUses(uses);
  group.neighbours.add(byKey);
  for (const access of byKey.get(group.prop) ?? []) addAccess(access, search);
  for (const use of others) {
    if (bindingOf(use)?.writes.includes(use as t.Identifier)) followAssigned(use, search);
    else followOnwards(use, search);
  }
}

function addAccess(access: t.Node, search: Search): void {
  if (isMember(access)) search.group.accesses.add(access as Member);
  else search.doubt('obstacle', access, `${quote(access)} is not a plain read`);
}

function followVariable(binding: Binding, search: Search): void {
  followAssigned(binding.id, search);
  const isExported = !binding.scope.parent && exportNamesOf(binding).length > 0;
  readUses(isExported ? search.usesOf(binding.id) : binding.references, search);
}

/** A helper that takes any object would tie the prop to every other that it is given. */
function followArgument(call: Call, value: t.Node, search: Search): void {
  const index = call.arguments.indexOf(value as t.Expression);
  if (index === 1 && isReactCall(call, 'createElement')) return followElement(call, search);
  if (call.callee.type === 'Super') return;
  const fn = componentBehind(call.callee, search.project);
  const parameter = withoutDefault(fn?.params[index]);
  const type = annotationOf(parameter);
  const isForProps =
    parameter?.type === 'ObjectPattern' ||
    (type?.type === 'TSTypeReference' && !!bindingOf(type.typeName)) ||
    (!!fn && fileOf(fn) === fileOf(call));
  if (isForProps) search.component(call.callee, index);
  else search.doubt('reader', call, `${quote(value)} is passed to ${quote(call.callee)}`);
}

function followOnwards(node: t.Node, search: Search): void {
  for (let cast = parentOf(node); isTypeWrapper(cast); cast = parentOf(cast)) {
    if ('typeAnnotation' in cast) search.type(cast.typeAnnotation);
  }
  const value = withWrappers(node);
  const parent = parentOf(value) as t.Node;
  const list = parentOf(parent) as t.Node;
  if (isCall(parent)) return followArgument(parent, value, search);
  if (isMember(parent) && parent.object === value && value !== node) {
    return readUses([value], search);
  }
  if (dependencyListOf(value) || ('test' in parent && parent.test === value)) return;
  switch (parent.type) {
    case 'JSXSpreadAttribute':
      return followElement(list as Element, search);
    case 'SpreadElement':
      if (list.type !== 'ObjectExpression') break;
      return search.object(list);
    case 'VariableDeclarator':
      return search.object(parent.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      if (!isMember(parent.left)) return search.object(parent.left);
      if (keyOf(parent.left) !== 'defaultProps') break;
      return search.component(parent.left.object);
    case 'ClassProperty':
      if (!parent.static || !fileOf(parent).slice(parent.key).endsWith('defaultProps')) break;
      return search.component(parentOf(list) as t.Node);
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return search.object(parent);
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return search.component(enclosingFunction(value) as t.Node, 'result');
    case 'TSTypeQuery':
      return followUsesOfType(parent, search);
    case 'ExpressionStatement':
    case 'UnaryExpression':
      return;
  }
  search.doubt('reader', parent, `the props are used whole in ${quote(parent)}`);
}

export const isThisProps = (node: t.Node): boolean =>
  isMember(node) && node.object.type === 'ThisExpression' && keyOf(node) === 'props';

export function followObject(node: t.Node, search: Search): void {
  if (isNothing(node)) return;
  if (node.type === 'ObjectPattern') {
    readPattern(node, search);
    return followAssigned(node, search);
  }
  const origin = originOf(node, search.project);
  if (origin.kind === 'binding') {
    const { binding } = origin;
    return search.once('variable', binding.id, () => followVariable(binding, search));
  }
  const owner =
    isThisProps(node) && closest(node, (it) => /^Class(Declaration|Expression)$/.test(it.type));
  if (owner) return search.component(owner);

  const alternatives = alternativesOf(node);
  if (node.type === 'ObjectExpression') readEntries(node.properties, search);
  else if (!alternatives.includes(node)) alternatives.forEach((it) => followSpread(it, search));
  else if (!isCall(node)) doubtSource(node, search);
  else {
    const callee = isReactCall(node, 'useMemo') ? node.arguments[0] : node.callee;
    if (callee && componentBehind(callee, search.project)) search.component(callee, 'result');
    else doubtSource(node, search);
  }
  followOnwards(node, search);
}
