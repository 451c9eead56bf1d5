/** What becomes of a value that is a prop or a child of an element. */
import type * as t from '@babel/types';
import { conditionsOf } from '../../component/conditions.js';
import { unitAround } from '../../component/phases.js';
import { isReactModule, isReactNamespace } from '../../react/api.js';
import { functionOf } from '../../react/hooks.js';
import {
  attributeOf,
  givenValueOf,
  isDomElement,
  isHandlerName,
  nameOfEntry,
  tagNameOf,
  valueOfEntry,
} from '../../react/passed-props.js';
import { bindingOf, importOf } from '../../syntax/bindings.js';
import { fileOf, textOf } from '../../syntax/source-file.js';
import { closest, findInside, parentOf, type Call } from '../../syntax/tree.js';
import { constantOf, isKnownMissing } from '../../values/constants.js';
import type { Flow } from '../flow.js';
import { consumersOf, receiversBehind } from '../receivers.js';
import { ANY_KEY, atKey, ELEMENT, HANDLER, holdsFunction, under, type Taint } from '../taint.js';
import { gate } from './branches.js';
import { comparerOf, followComparer, followIntoClass } from './classes.js';
import { TAKEN_ONCE } from './hooks.js';
import { followElementRef } from './refs.js';

type Element = t.JSXElement | Call;

/** Props that change how a package's component looks, and never whether its children mount. */
const ONLY_STYLES =
  /^(className|style|sx|css|disabled|title|label|color|variant|size|children|data-.*|aria-.*|on[A-Z].*)$/;
/** Props with which such a component unmounts them again. */
const OPENS = /open|show|visible|active|loading|^(in|when)$/i;
const FOCUS_HANDLERS = ['onFocus', 'onBlur'];
const BLOCKS_FOCUS = /^(disabled|hidden|inert|tabIndex)$/;

export function isReactTag({ name }: t.JSXOpeningElement, pattern: RegExp): boolean {
  if (name.type === 'JSXMemberExpression') {
    return pattern.test(name.property.name) && isReactNamespace(name.object);
  }
  const imported = importOf(bindingOf(name));
  return !!imported && isReactModule(imported.source) && pattern.test(imported.name);
}

/** May the element mount in another render than its component does? */
export function mayMountLater(
  element: t.Node,
  isSettled: (test: t.Node) => boolean = () => false,
): boolean {
  const unit = unitAround(element);
  if (!unit || !conditionsOf(element, unit).every(({ test }) => isSettled(test))) return true;
  for (let node: t.Node = element; node !== unit; node = parentOf(node) as t.Node) {
    if (node.type === 'JSXElement') {
      const { openingElement } = node;
      const isPlain = isDomElement(openingElement) || isReactTag(openingElement, /^Fragment$/);
      if (attributeOf(openingElement, 'key') || (node !== element && !isPlain)) return true;
    } else if (
      node !== element &&
      !/^(JSX(Fragment|ExpressionContainer)|(Return|Block|If)Statement|(Logical|Conditional)Expression)$/.test(
        node.type,
      )
    ) {
      return true;
    }
  }
  return false;
}

export function isLiveRegion(element: t.JSXOpeningElement): boolean {
  const live = attributeOf(element, 'aria-live');
  const role = attributeOf(element, 'role');
  if (live) return !/\boff\b/.test(textOf(live));
  // A role that is computed may be any that its file names.
  const value = role && valueOfEntry(role);
  const text = !value || constantOf(value) ? role && textOf(role) : fileOf(element).text;
  return !!text && /['"](status|alert|log)['"]/.test(text);
}

/** Does the browser keep something of this attribute's first value, when React sets another? */
function remembers(element: t.JSXOpeningElement, prop: string): boolean {
  const has = (name: string): boolean => !!attributeOf(element, name);
  switch (prop) {
    case 'min':
    case 'max':
    case 'step':
    case 'type':
    case 'multiple':
      // It fits a default value to the limits that the field has as it mounts.
      return has('defaultValue');
    case 'name':
      return has('defaultChecked');
    default:
      // React hoists these into the head, and leaves them there.
      return has('precedence') || tagNameOf(element) === 'script';
  }
}

/** Does React, or the browser, read this element's children only as it mounts? */
function takesChildrenOnce(element: t.JSXOpeningElement): boolean {
  const name = tagNameOf(element);
  const value = givenValueOf(element, 'value');
  const isControlled = !!value && (value === true || !isKnownMissing(constantOf(value)));
  return /^(textarea|script)$/.test(name) || (name === 'select' && !isControlled);
}

function followIntoOutside(flow: Flow, element: Element, taint: Taint, at: t.Node): void {
  const [prop = ANY_KEY] = taint.path;
  const opening = element.type === 'JSXElement' ? element.openingElement : undefined;
  if (flow.subject === 'setter') {
    flow.sink('event', element, true);
    if (/^(action|formAction)$/.test(prop)) flow.sink('transition', at, true);
    else if (prop === 'ref') flow.sink('commit', at, true);
    else if (/^on(Focus|Blur)/.test(prop)) flow.sink('focus', at, true);
    else if (opening && attributeOf(opening, 'ref')) flow.sink('handle', at, true);
    return;
  }
  if (TAKEN_ONCE.test(prop)) flow.sink('capture', at, false);
  const showsIt = /^(value|checked)$/.test(prop);
  for (const name of FOCUS_HANDLERS) {
    const handler = opening && attributeOf(opening, name);
    const readsField =
      showsIt &&
      !!handler &&
      /\.(value|checked)\b/.test(textOf(functionOf(valueOfEntry(handler)) ?? handler));
    if (prop === name || readsField) flow.sink('focus-handler', handler ?? at, true);
  }
  if (!opening || holdsFunction(taint)) return;
  if (prop === 'children' && takesChildrenOnce(opening)) flow.sink('capture', opening, false);
  if (prop === 'children' && isReactTag(opening, /Activity$/)) flow.sink('unlisted', opening, true);
  if (prop === 'children' && isLiveRegion(opening)) flow.sink('live-region', opening, false);
  if (showsIt && isDomElement(opening) && taint.path.length === 1) {
    flow.sink(
      'field',
      at,
      taint.mix !== 'none' &&
        at.type === 'JSXAttribute' &&
        (!!taint.isLookup || valueOfEntry(at)?.type === 'OptionalMemberExpression'),
    );
  }
  if (remembers(opening, prop)) flow.sink('capture', at, false);
  // A server's HTML is parsed in its place, where a block ends the paragraph.
  if (prop === 'dangerouslySetInnerHTML' && tagNameOf(opening) === 'p') {
    flow.sink('capture', at, false);
  }
  const asksForFocus = (it: t.Node): boolean =>
    it.type === 'JSXAttribute' && nameOfEntry(it) === 'autoFocus';
  if (BLOCKS_FOCUS.test(prop) && findInside(element, asksForFocus)) flow.sink('capture', at, false);
  if (!isDomElement(opening) && !ONLY_STYLES.test(prop) && taint.path.length <= 1) {
    const { children } = element as t.JSXElement;
    gate(
      flow,
      at,
      children.map((it) => [it, true]),
      OPENS.test(prop) ? taint : { ...taint, mix: 'none' },
    );
  }
}

/** `taint` is that of the element's props object, and `at` the attribute or child that holds it. */
export function followProp(
  flow: Flow,
  element: Element,
  tag: t.Node,
  taint: Taint,
  at: t.Node,
): void {
  const [prop, ...inner] = taint.path;
  const isHandler = taint.path.at(-1) === HANDLER;
  if (prop === 'key') gate(flow, at, [[element, undefined]], taint);
  const receivers = prop === 'key' ? [] : receiversBehind(tag, flow.project);
  for (const receiver of receivers) {
    if (receiver.kind === 'function') {
      flow.enter(receiver.fn, 0, taint, element, mayMountLater(element));
      if (prop === 'ref') followIntoOutside(flow, element, taint, at);
      followComparer(flow, comparerOf(receiver.fn), prop);
    } else if (receiver.kind === 'class') followIntoClass(flow, receiver.node, taint, element);
    else if (receiver.kind === 'outside') followIntoOutside(flow, element, taint, at);
    else if (receiver.kind === 'unknown') {
      const isHarmless = inner.at(-1) === ELEMENT || (isHandler && isHandlerName(prop ?? ''));
      flow.sink(isHarmless ? 'outside' : 'unknown', element, true);
    } else if (prop !== 'children') {
      const value = atKey(taint, 'value');
      const consumers = value ? consumersOf(receiver.context, flow.project) : [];
      if (!consumers) flow.sink('unknown', element, true);
      for (const consumer of consumers ?? []) {
        flow.edge(consumer, value as Taint, element, { isConditional: true });
      }
    }
  }
  if (isHandler && element.type === 'JSXElement' && isDomElement(element.openingElement)) {
    followElementRef(flow, element.openingElement, { isHandled: true });
  }
  if (isHandler) return;
  if (element.type === 'JSXElement') {
    followElementRef(flow, element.openingElement, {
      isGated: BLOCKS_FOCUS.test(prop ?? ''),
      prop,
    });
  }
  flow.push(element, { path: [ELEMENT], mix: taint.mix });
}

/** `node` stands directly in JSX: in an attribute, as a child, or as a tag. */
export function followIntoMarkup(flow: Flow, node: t.Node, taint: Taint): void {
  const parent = parentOf(node) as t.Node;
  if (/^JSX(ExpressionContainer|SpreadChild|MemberExpression)$/.test(parent.type)) {
    return flow.push(parent, taint);
  }
  if (parent.type === 'JSXFragment') return flow.push(parent, { path: [ELEMENT], mix: taint.mix });
  const element = (
    parent.type === 'JSXElement' ? parent : closest(parent, (it) => it.type === 'JSXElement')
  ) as t.JSXElement;
  const tag = element.openingElement.name;
  if (parent.type === 'JSXElement') {
    return followProp(flow, element, tag, under('children', taint), node);
  }
  if (parent.type === 'JSXSpreadAttribute') return followProp(flow, element, tag, taint, parent);
  if (parent.type === 'JSXAttribute') {
    return followProp(flow, element, tag, under(nameOfEntry(parent) ?? ANY_KEY, taint), parent);
  }
  // The value decides which component this is.
  if (taint.path.length === 0) gate(flow, tag, [[element, undefined]], taint);
  flow.push(element, { path: [ELEMENT], mix: taint.mix });
}
