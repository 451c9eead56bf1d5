/** Markup that a branch shows without spelling it out: its caller's, or that of a local name. */
import type * as t from '@babel/types';
import { isResultUnused } from '../component/callbacks.js';
import { isUnit, phaseOfFunction, unitAround } from '../component/phases.js';
import { callSitesOf } from '../project/call-sites.js';
import { isTestPath } from '../project/module-paths.js';
import type { Project } from '../project/project.js';
import { functionOf } from '../react/hooks.js';
import { holdsMarkup, isHandlerName, nameOfEntry, valueOfEntry } from '../react/passed-props.js';
import { bindingOf, isModuleLevel } from '../syntax/bindings.js';
import { fileOf } from '../syntax/source-file.js';
import {
  findInside,
  isCall,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
  type FunctionNode,
} from '../syntax/tree.js';
import { PURE_METHODS } from '../values/builtins.js';
import { nodeAt, placeOf, type Place } from './places.js';
import { hidesReaders } from './receivers.js';

/** A result that is dropped, tested or made a key is no element on the page. */
function isShown(node: t.Node): boolean {
  const parent = parentOf(withWrappers(node));
  const attribute = parent?.type === 'JSXExpressionContainer' ? parentOf(parent) : undefined;
  if (attribute?.type === 'JSXAttribute') return nameOfEntry(attribute) !== 'key';
  return (
    !isResultUnused(node) && !/^(IfStatement|(Unary|Binary)Expression)$/.test(parent?.type ?? '')
  );
}

/** `children`, or the result of a render prop: elements that may hold anything. */
export function isGivenContent(node: t.Node): boolean {
  const value = isCall(node) ? node.callee : node;
  const binding = bindingOf(isMember(value) ? value.object : value);
  if (binding?.kind !== 'param' || !isUnit(binding.declaration as FunctionNode)) return false;
  const name = (isMember(value) ? keyOf(value) : binding.name) ?? '';
  if (!isCall(node)) return name === 'children';
  return !PURE_METHODS.has(name) && isShown(node);
}

/** What `panel` stands for after `const panel = <Panel />`. */
export function markupNamedBy(node: t.Node): t.Node | undefined {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  if (!binding || binding.id === node || isModuleLevel(binding) || binding.kind === 'param') {
    return undefined;
  }
  const made = [binding.declaration, ...binding.writes.map(parentOf)];
  if (functionOf(node) && phaseOfFunction(functionOf(node) as FunctionNode) === 'event') {
    return undefined;
  }
  const [only, other] = made.filter((it) => !!it && holdsMarkup(it));
  return other ? binding.scope.node : only && (functionOf(node) ?? only);
}

export function isGivenUnseen(node: t.Node, project: Project): boolean {
  const unit = isGivenContent(node) ? unitAround(node) : undefined;
  return !!unit && callSitesOf(unit, project, { isExhaustive: true }).doubts.some(hidesReaders);
}

/** An element's children, and those of its props that hold markup. */
function markupGivenBy(element: t.Node): t.Node[] {
  if (element.type !== 'JSXElement') return isCall(element) ? element.arguments : [];
  const values = element.openingElement.attributes.flatMap((it) =>
    it.type === 'JSXAttribute' && !isHandlerName(nameOfEntry(it) ?? '')
      ? (valueOfEntry(it) ?? [])
      : [],
  );
  const children = element.children
    .filter((it) => it.type !== 'JSXText')
    .map((it) => (it.type === 'JSXExpressionContainer' ? it.expression : it));
  return [
    ...children,
    ...values.filter((it) => holdsMarkup(it) || findInside(it, (inner) => !!markupNamedBy(inner))),
  ];
}

/** All that the code may be given to show: by `entry`, if it is known to be reached from there. */
export function contentGivenTo(code: Place, entry: Place | undefined, project: Project): Place[] {
  const found = new Set<t.Node>();
  const add = (shower: t.Node, givers: t.Node[] | undefined): void => {
    const given = findInside(shower, isGivenContent);
    const unit = given && unitAround(given);
    if (!unit) return;
    const sites =
      givers ??
      callSitesOf(unit, project, { isExhaustive: true }).sites.map((it) =>
        isCall(it) ? it : (parentOf(it) as t.Node),
      );
    for (const site of sites.filter((it) => !isTestPath(fileOf(it).path))) {
      for (const markup of markupGivenBy(site)) found.add(markup);
    }
  };
  add(nodeAt(code, project), entry && [nodeAt(entry, project)]);
  for (const markup of found) add(markup, undefined);
  return [...found].map(placeOf);
}
