/** Where elements travel before React renders them. */
import type * as t from '@babel/types';
import { componentBehind, definitionBehind } from '../project/components.js';
import { isExported } from '../project/exports.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isReactCall } from '../react/api.js';
import { definitionOf, isComponentName } from '../react/components.js';
import { isDomElement, tagNameOf, tagOf, type Element } from '../react/passed-props.js';
import { propUsesOf } from '../react/prop-uses.js';
import babel from '../syntax/babel.cjs';
import { bindingOf } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { textOf } from '../syntax/source-file.js';
import {
  callOfCallee,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
  type Call,
} from '../syntax/tree.js';

export interface ElementFlow {
  /** The expressions that may be one of the elements, or hold or return one. */
  reached: Set<t.Node>;
  /** Where one could not be followed, and so may end up anywhere. */
  lostAt?: t.Node;
}

const HOLDS_ITS_PARTS =
  /^(Conditional|Logical|Array|Object|Sequence|Await)Expression|^(ObjectProperty|SpreadElement)$/;
const KEEPS_NOTHING =
  /^(Unary|Binary)Expression|^(If|Expression)Statement|^JSX(Closing|Opening)Element$/;

/** With `isNested`, an element also counts as held by the elements around it. */
export function flowOf(
  elements: Iterable<Element>,
  isNested: boolean,
  project: Project,
): ElementFlow {
  const flow: ElementFlow = { reached: new Set() };
  const add = (node: t.Node): void => void flow.reached.add(node);
  const lose = (at: t.Node): void => void (flow.lostAt ??= at);
  const valueOf = (element: Element): t.Node =>
    isCall(element) ? element : (parentOf(element) as t.Node);
  const isFromPackage = (node: t.Node): boolean =>
    [node, rootOf(definitionBehind(node, project))].some(
      (it) => originOf(it, project).kind === 'package',
    );

  function assign(target: t.Node): void {
    if (isMember(target)) return lose(target);
    for (const binding of Object.values(babel.types.getBindingIdentifiers(target)).map(bindingOf)) {
      if (!binding || isExported(binding)) lose(target);
      binding?.references.filter((it) => !binding.writes.includes(it)).forEach(add);
    }
  }

  function pass(element: Element, prop: string, seen = new Set<Element>()): void {
    if (isNested) add(valueOf(element));
    const fn = componentBehind(tagOf(element), project);
    if (seen.has(element) || isDomElement(element)) return;
    if (!fn) {
      const isProvided = prop === 'children' && tagNameOf(element).endsWith('.Provider');
      return isProvided || isFromPackage(tagOf(element)) ? undefined : lose(tagOf(element));
    }
    const { reads, spreadInto, escapes } = propUsesOf(fn, prop);
    if (escapes) lose(tagOf(element));
    reads.forEach(add);
    for (const next of spreadInto) pass(next, prop, seen.add(element));
  }

  function enter(call: Call, value: t.Node): void {
    if (isReactCall(call, 'createElement')) {
      return call.arguments.indexOf(value as t.Expression) > 1
        ? pass(call, 'children')
        : lose(call);
    }
    const fn = call.callee === value ? undefined : componentBehind(call.callee, project);
    const receiver = fn?.params[call.arguments.indexOf(value as t.Expression)];
    if (receiver) return assign(receiver);
    const isListMethod = /^(map|flatMap|from|concat)$/.test(calleeNameOf(call) ?? '');
    if (call.callee !== value && !isListMethod && !isFromPackage(call.callee)) {
      return lose(call.callee);
    }
    add(call);
    for (const callback of call.arguments.filter((it) => it !== value)) {
      const parameter = componentBehind(callback, project)?.params[0];
      if (parameter) assign(parameter);
    }
  }

  function leave(fn: t.Function): void {
    const { name, binding, outermost } = definitionOf(fn);
    const isComponent =
      isComponentName(name) || parentOf(outermost)?.type === 'ExportDefaultDeclaration';
    if (isComponent) binding?.references.filter(callOfCallee).forEach(add);
    else if (fn.type === 'FunctionDeclaration') assign(fn.id ?? fn);
    else add(fn);
  }

  for (const element of elements) add(valueOf(element));
  for (const node of flow.reached) {
    const value = withWrappers(node);
    const container = parentOf(value) as t.Node;
    const parent =
      container.type === 'JSXExpressionContainer' ? (parentOf(container) as t.Node) : container;
    if (KEEPS_NOTHING.test(parent.type) || ('test' in parent && parent.test === value)) continue;
    if (parent.type === 'JSXElement') pass(parent.openingElement, 'children');
    else if (parent.type === 'JSXAttribute') pass(parentOf(parent) as Element, textOf(parent.name));
    else if (parent.type === 'JSXFragment' || HOLDS_ITS_PARTS.test(parent.type)) add(parent);
    else if (isMember(parent)) {
      if (!/^(type|key|length)$/.test(keyOf(parent) ?? '')) add(parent);
    } else if (isCall(parent)) enter(parent, value);
    else if (parent.type === 'VariableDeclarator') assign(parent.id);
    else if (parent.type === 'AssignmentExpression') assign(parent.left);
    else if (parent.type === 'ReturnStatement' || isFunction(parent)) {
      leave(enclosingFunction(value) as t.Function);
    } else lose(parent);
  }
  return flow;
}
