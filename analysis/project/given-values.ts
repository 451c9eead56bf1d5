/** What call sites give for a prop or a parameter. */
import type * as t from '@babel/types';
import { givenValueOf } from '../react/passed-props.js';
import { propOfRead } from '../react/prop-uses.js';
import { bindingOf } from '../syntax/bindings.js';
import { isCall, isFunction, parentOf } from '../syntax/tree.js';
import { callSitesOf } from './call-sites.js';
import type { Project } from './project.js';

export function valuesOfProp(element: t.JSXOpeningElement, prop: string): t.Node[] {
  const value = givenValueOf(element, prop);
  if (value) return value === true ? [] : [value];
  const children = prop === 'children' ? (parentOf(element) as t.JSXElement).children : [];
  return children.flatMap((it) => (it.type === 'JSXExpressionContainer' ? it.expression : []));
}

/** What the call sites in sight give for a prop or a parameter. There may be more. */
export function valuesGivenFor(read: t.Node, project: Project): t.Node[] {
  const prop = propOfRead(read);
  if (prop) {
    return callSitesOf(prop.fn, project).sites.flatMap((site) =>
      isCall(site) ? [] : valuesOfProp(site, prop.prop),
    );
  }
  const id = bindingOf(read)?.id;
  const fn = id && parentOf(id);
  const index = isFunction(fn) ? fn.params.findIndex((it) => it === id) : -1;
  if (!isFunction(fn) || index < 0) return [];
  return callSitesOf(fn, project).sites.flatMap((it) => (isCall(it) && it.arguments[index]) || []);
}
