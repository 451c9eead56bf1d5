/** The props that an element is given, in JSX and in `createElement` alike. */
import type * as t from '@babel/types';
import { textOf } from '../syntax/source-file.js';
import {
  findInside,
  isCall,
  keyOf,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from '../syntax/tree.js';
import { isReactCall } from './api.js';

export type Element = t.JSXOpeningElement | Call;

/** `name={value}` in JSX, or `name: value` in an object of props. */
export type PropEntry = t.JSXAttribute | t.ObjectMember;

type Spread = t.JSXSpreadAttribute | t.SpreadElement;

/** A value on its way into an element. */
export interface Pass {
  element: Element;
  entry: PropEntry;
  prop: string;
  /** The keys of the object literals that it sits in: `['close']` in `menu={{ close: x }}`. */
  keys: string[];
}

export const isHandlerName = (name: string): boolean => /^on[A-Z]/.test(name);

export function tagOf(element: Element): t.Node {
  return isCall(element) ? unwrap(element.arguments[0] ?? element) : element.name;
}

export function tagNameOf(element: Element): string {
  const tag = tagOf(element);
  return tag.type === 'StringLiteral' ? tag.value : textOf(tag);
}

/** `<div>` or `<my-element>`, as opposed to a component. */
export function isDomElement(element: Element): boolean {
  const tag = tagOf(element);
  if (tag.type === 'JSXIdentifier') return /^[a-z]|-/.test(tag.name);
  return tag.type === 'StringLiteral' || tag.type === 'JSXNamespacedName';
}

export const isSpread = (node: t.Node | undefined): node is Spread =>
  node?.type === 'JSXSpreadAttribute' || node?.type === 'SpreadElement';

export const nameOfEntry = (entry: PropEntry): string | undefined =>
  entry.type === 'JSXAttribute' ? textOf(entry.name) : keyOf(entry);

/** What an entry gives, casts included. A method is its own value. */
export function valueOfEntry(entry: PropEntry): t.Node | undefined {
  if (entry.type === 'ObjectMethod') return entry;
  return entry.value?.type === 'JSXExpressionContainer'
    ? entry.value.expression
    : (entry.value ?? undefined);
}

/** The element to which a node is a list of props: an opening tag, or `createElement`'s object. */
export function elementOfProps(list: t.Node): Element | undefined {
  if (list.type === 'JSXOpeningElement') return list;
  const outer = withWrappers(list);
  const holder = parentOf(outer);
  if (holder?.type === 'JSXSpreadAttribute') return parentOf(holder) as t.JSXOpeningElement;
  const isProps = isCall(holder) && holder.arguments[1] === outer;
  return isProps && isReactCall(holder, 'createElement') ? holder : undefined;
}

/** Where an expression goes as a prop, also through conditions and nested object literals. */
export function passOf(value: t.Node, keys: string[] = []): Pass | undefined {
  const outer = withWrappers(value);
  const parent = parentOf(outer);
  switch (parent?.type) {
    case 'ConditionalExpression':
      return parent.test === outer ? undefined : passOf(parent, keys);
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === outer ? undefined : passOf(parent, keys);
    case 'SpreadElement': {
      const object = parentOf(parent);
      const isMerged = object?.type === 'ObjectExpression' && keys.length > 0;
      return isMerged ? passOf(object, keys) : undefined;
    }
    case 'JSXExpressionContainer': {
      const entry = parentOf(parent);
      if (entry?.type !== 'JSXAttribute') return undefined;
      return { element: parentOf(entry) as Element, entry, prop: textOf(entry.name), keys };
    }
    case 'ObjectProperty': {
      const object = parentOf(parent);
      if (parent.value !== outer || object?.type !== 'ObjectExpression') return undefined;
      const key = keyOf(parent) ?? `[${textOf(parent.key)}]`;
      const element = elementOfProps(object);
      return element ? { element, entry: parent, prop: key, keys } : passOf(object, [key, ...keys]);
    }
    default:
      return undefined;
  }
}

export const attributeOf = (
  element: t.JSXOpeningElement,
  name: string,
): t.JSXAttribute | undefined =>
  element.attributes.findLast(
    (it): it is t.JSXAttribute => it.type === 'JSXAttribute' && nameOfEntry(it) === name,
  );

/** The value of an attribute; `true` for one that is written without. */
export function givenValueOf(
  element: t.JSXOpeningElement,
  name: string,
): t.Node | true | undefined {
  const attribute = attributeOf(element, name);
  return attribute && (valueOfEntry(attribute) ?? true);
}

/** Might some of its props, or arguments, be out of sight? */
export function hasSpread(site: Element): boolean {
  if (site.type === 'JSXOpeningElement') {
    return site.attributes.some(({ type }) => type === 'JSXSpreadAttribute');
  }
  if (site.arguments.some(({ type }) => type === 'SpreadElement')) return true;
  const [, props] = isReactCall(site, 'createElement') ? site.arguments : [];
  if (!props || props.type === 'NullLiteral') return false;
  return (
    props.type !== 'ObjectExpression' || props.properties.some((it) => it.type === 'SpreadElement')
  );
}

export const isElement = (node: t.Node): node is Element =>
  node.type === 'JSXOpeningElement' || isReactCall(node, 'createElement');

export const holdsMarkup = (node: t.Node): boolean => !!findInside(node, isElement);
