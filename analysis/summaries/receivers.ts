/** The code that receives a value when it is handed on: as a prop, an argument or a context. */
import type * as t from '@babel/types';
import { isUnit, unitAround } from '../component/phases.js';
import { definitionBehind } from '../project/components.js';
import type { Doubt } from '../project/doubts.js';
import { valuesGivenFor } from '../project/given-values.js';
import { isTestPath } from '../project/module-paths.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { referencesOf } from '../project/references.js';
import { isHookCall, isReactCall, reactNameOf } from '../react/api.js';
import { isComponentName } from '../react/components.js';
import { bindingOf } from '../syntax/bindings.js';
import { accessOf, rootOf } from '../syntax/members.js';
import { fileOf } from '../syntax/source-file.js';
import {
  isCall,
  isFunction,
  isInside,
  isName,
  parentOf,
  unwrap,
  type FunctionNode,
} from '../syntax/tree.js';
import { stepFromName } from '../values/flow/names.js';
import { rootsOf } from '../values/flow/trace.js';
import { isInvocation, valueOf, type Value } from '../values/flow/value.js';

export type Receiver =
  | { kind: 'function'; fn: FunctionNode }
  | { kind: 'class'; node: t.Class }
  | { kind: 'context'; context: t.Node }
  /** A DOM element, or code outside the project. It is assumed to follow its current props. */
  | { kind: 'outside' }
  | { kind: 'unknown' };

const OUTSIDE: Receiver = { kind: 'outside' };
const UNKNOWN: Receiver = { kind: 'unknown' };

/** Past this many, a tag counts as one that can't be followed. */
const MOST_CHOICES = 40;

/** Where an expression or a tag may start, by names, members and branches. */
function choicesFor(node: t.Node, project: Project, path: string[] = []): Value[] {
  if (node.type === 'JSXMemberExpression') {
    return choicesFor(node.object, project, [node.property.name, ...path]);
  }
  const value = valueOf(node, undefined, path);
  const sources = node.type === 'JSXIdentifier' ? stepFromName(value, project)?.from : [value];
  return (sources ?? []).flatMap((source) => rootsOf(source, project));
}

export function isFromPackage(node: t.Node, project: Project): boolean {
  let root = rootOf(node);
  while (root.type === 'JSXMemberExpression') root = root.object;
  return isName(root) && (!bindingOf(root) || originOf(root, project).kind === 'package');
}

/** `Card`, in `connect(…)(Card)` or `styled(Card)`: a wrapper passes its props on. */
function wrappedBy(wrapped: t.Node): t.Node[] {
  const node = unwrap(wrapped);
  if (node.type === 'TaggedTemplateExpression') return wrappedBy(node.tag);
  if (accessOf(node)) return wrappedBy(accessOf(node)?.object as t.Node);
  if (!isCall(node) || isHookCall(node)) return [];
  const isComponent = (it: t.Node): boolean =>
    isFunction(it)
      ? isUnit(it) && isCall(parentOf(it))
      : isCall(it) || isComponentName(accessOf(it)?.key ?? (isName(it) ? it.name : ''));
  return [...node.arguments.slice(0, 1).map(unwrap).filter(isComponent), ...wrappedBy(node.callee)];
}

function classBehind(node: t.Node, project: Project): t.Class | undefined {
  const origin = originOf(node, project);
  const declared = origin.kind === 'binding' ? origin.binding.declaration : node;
  const name = parentOf(node);
  return [declared, node, name].find(
    (it): it is t.Class => it?.type === 'ClassDeclaration' || it?.type === 'ClassExpression',
  );
}

/** All that a tag may render. */
export function receiversBehind(tag: t.Node, project: Project): Receiver[] {
  if (tag.type === 'JSXIdentifier' && !isComponentName(tag.name)) return [OUTSIDE];
  const access = accessOf(tag);
  const context = access?.key === 'Provider' ? access.object : tag;
  if (isReactCall(definitionBehind(context, project), 'createContext')) {
    return [{ kind: 'context', context }];
  }

  const receivers: Receiver[] = [];
  const pending = new Set([tag]);
  const addChoice = ({ node, path, isTarget, isLost }: Value, from: t.Node): void => {
    const call = path.find(isInvocation)?.site.node;
    if (isLost) receivers.push(UNKNOWN);
    else if (isTarget && isFunction(parentOf(node))) {
      // A wrapper's own parameter is followed from the call of the wrapper.
      if (isInside(parentOf(node) as t.Node, tag) && !isUnit(parentOf(node) as FunctionNode)) {
        return;
      }
      for (const given of valuesGivenFor(from, project)) pending.add(given);
      receivers.push(OUTSIDE);
    } else if (isFromPackage(node, project) || /Literal$/.test(node.type)) {
      receivers.push(OUTSIDE);
      for (const inner of call ? wrappedBy(call) : []) pending.add(inner);
    } else if (classBehind(node, project) || (path.length === 0 && node !== from)) {
      pending.add(node);
    } else receivers.push(UNKNOWN);
  };

  for (const next of pending) {
    if (pending.size > MOST_CHOICES) return [UNKNOWN];
    const node = definitionBehind(next, project);
    const made = classBehind(node, project);
    for (const inner of wrappedBy(node)) pending.add(inner);
    if (isFunction(node)) receivers.push({ kind: 'function', fn: node });
    else if (made) receivers.push({ kind: 'class', node: made });
    else if (node.type === 'TaggedTemplateExpression' || isFromPackage(node, project)) {
      receivers.push(OUTSIDE);
    } else for (const choice of choicesFor(node, project)) addChoice(choice, node);
  }
  return receivers.length > 0 ? receivers : [UNKNOWN];
}

/** The project's functions that a call may run. `isOpen` if it may run others too. */
export function calleesOf(
  callee: t.Node,
  project: Project,
  { asksCallers = false } = {},
): { functions: FunctionNode[]; isOpen: boolean; roots: Value[] } {
  const roots =
    reactNameOf(callee) && isFromPackage(callee, project) ? [] : rootsOf(valueOf(callee), project);
  const given =
    asksCallers && roots.some((it) => it.isTarget) ? valuesGivenFor(callee, project) : [];
  const all = [...roots, ...given.flatMap((it) => rootsOf(valueOf(it), project))];
  const functions = all.flatMap(({ node, path }) =>
    isFunction(node) && path.length === 0 ? node : [],
  );
  return { functions, isOpen: functions.length < all.length || all.length === 0, roots };
}

/** Code that the run may not change is still in sight, and tests and mocks are no part of the app. */
export const hidesReaders = ({ kind, path }: Doubt): boolean =>
  !/^(outside-run|mocked|stand-in)$/.test(kind) && !isTestPath(path);

/** The reads of a context. `undefined` if there may be others. */
export function consumersOf(context: t.Node, project: Project): t.Node[] | undefined {
  const origin = originOf(context, project);
  if (origin.kind !== 'binding') return undefined;
  const { references, doubts } = referencesOf(origin.binding, project, { isExhaustive: true });
  const consumers: t.Node[] = [];
  for (const reference of references.filter((it) => !isTestPath(fileOf(it).path))) {
    const holder = parentOf(reference) as t.Node;
    const key = accessOf(holder)?.key;
    if (isReactCall(holder, 'useContext', 'use')) consumers.push(holder);
    else if (
      key !== 'Provider' &&
      key !== 'displayName' &&
      !/^(JSX\w+Element|TS)/.test(holder.type)
    ) {
      return undefined;
    }
  }
  return doubts.some(hidesReaders) ? undefined : consumers;
}

/** The components that provide a context. */
export function providersOf(context: t.Node, project: Project): FunctionNode[] {
  const origin = originOf(context, project);
  if (origin.kind !== 'binding') return [];
  const { references } = referencesOf(origin.binding, project, { isExhaustive: true });
  return references
    .filter((it) => it.type === 'JSXIdentifier' && !isTestPath(fileOf(it).path))
    .flatMap((it) => unitAround(it) ?? []);
}
