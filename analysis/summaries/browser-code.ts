/** Code that a server can't run, or that gives other markup there than in a browser. */
import type * as t from '@babel/types';
import { isCallOrNew } from '../component/callbacks.js';
import { catcherOf } from '../component/conditions.js';
import { calleeNameOf, isReactCall } from '../react/api.js';
import { attributeOf, isDomElement, tagNameOf } from '../react/passed-props.js';
import { bindingOf, importOf } from '../syntax/bindings.js';
import { roleOf } from '../syntax/name-roles.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import { closest, isCall, isMember, keyOf, parentOf } from '../syntax/tree.js';
import { words } from '../values/builtins.js';
import { spell } from '../values/spelling.js';

const BROWSER_GLOBALS = words(`window document navigator location history localStorage screen
  sessionStorage matchMedia getComputedStyle innerWidth innerHeight DOMParser Image HTMLElement`);
const DIFFERS_BY_MACHINE =
  /^(Date|Date\.now|Math\.random|crypto\.randomUUID)$|(^|\.)toLocale(Date|Time)?String$/;

/** Hooks of packages whose names say that they read the browser. */
const READS_BROWSER =
  /^use((Read)?(Local|Session)Storage|Media(Query)?$|Window|Cookie|Network|(Is)?Online|Prefers)/;

export const ENDS_PARAGRAPH =
  /^(div|p|ul|ol|li|dl|table|form|section|article|header|footer|nav|pre|hr|h\d|blockquote)$/;

/** What an HTML parser moves out of the parts of a table. */
const MISPLACED: [child: RegExp, parent: RegExp][] = [
  [/^(?!(thead|tbody|tfoot|caption|colgroup)$)/, /^table$/],
  [/^(?!tr$)/, /^(thead|tbody|tfoot)$/],
  [/^(?!t[dh]$)/, /^tr$/],
];

/** React builds such markup as written. Sent by a server, it is parsed into another tree. */
function isMisplaced(element: t.JSXOpeningElement): boolean {
  const parent = closest(
    parentOf(element) as t.Node,
    (it): it is t.JSXElement => it.type === 'JSXElement',
  );
  const { children } = parentOf(element) as t.JSXElement;
  // A server writes no title that is made of several parts.
  if (tagNameOf(element) === 'title' && children.filter((it) => textOf(it).trim()).length > 1) {
    return true;
  }
  if (!parent || !isDomElement(element)) return false;
  const [inner, outer] = [tagNameOf(element), tagNameOf(parent.openingElement)];
  return MISPLACED.some(([child, around]) => around.test(outer) && child.test(inner));
}

export function isBrowserCode(node: t.Node): boolean {
  if (node.type === 'Identifier') {
    if (!BROWSER_GLOBALS.has(node.name) || bindingOf(node)) return false;
    const parent = parentOf(node) as t.Node;
    const key = isMember(parent) && parent.property === node ? 'property' : 'object';
    return (
      !parent.type.startsWith('TS') &&
      !('key' in parent && parent.key === node) &&
      roleOf(node, parent, key) === 'read'
    );
  }
  // React focuses such an element when it creates it, and not when it hydrates it.
  if (node.type === 'JSXOpeningElement') {
    return !!attributeOf(node, 'autoFocus') || isMisplaced(node);
  }
  if (isCall(node) && isReactCall(node, 'useSyncExternalStore')) return node.arguments.length < 3;
  return (isCall(node) && calleeNameOf(node) === 'createPortal') || differsOnServer(node);
}

/** An unguarded `window.x` in render is no sign: such code never runs on a server at all. */
export function differsOnServer(node: t.Node): boolean {
  if (node.type === 'UnaryExpression') {
    return node.operator === 'typeof' && isBrowserCode(node.argument);
  }
  // On a static page, Next's router knows these only in the browser.
  if (isMember(node) || node.type === 'ObjectProperty') {
    return (
      /^(isReady|asPath)$/.test(keyOf(node) ?? '') && fileOf(node).text.includes('next/router')
    );
  }
  if (!isCall(node) && node.type !== 'NewExpression') return false;
  const source = importOf(bindingOf(node.callee))?.source;
  if (
    source === 'next-themes' ||
    (source && !source.startsWith('.') && READS_BROWSER.test(calleeNameOf(node) ?? ''))
  ) {
    return true;
  }
  return node.arguments.length === 0 && DIFFERS_BY_MACHINE.test(spell(node.callee));
}

const PARSERS = /^(JSON\.parse|URL|RegExp|BigInt|atob|decodeURI\w*|Intl\.\w+)$|\.toISOString$/;

/** A built-in that throws on text of the wrong form, outside any `try`. */
export const mayRejectText = (node: t.Node): boolean =>
  isCallOrNew(node) && PARSERS.test(spell(node.callee)) && !catcherOf(node);
