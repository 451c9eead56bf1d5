/** What is put into an object or array after it is made, through any name that holds it. */
import type * as t from '@babel/types';
import { memoize } from '../../memoize.js';
import { componentBehind } from '../../project/components.js';
import type { Project } from '../../project/project.js';
import { functionOf } from '../../react/hooks.js';
import { bindingOf, constantValueOf, isModuleLevel, type Binding } from '../../syntax/bindings.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import {
  callOfCallee,
  isCall,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
  type FunctionNode,
} from '../../syntax/tree.js';
import { COLLECTION_WRITERS, MUTATING_GLOBALS, MUTATING_METHODS } from '../builtins.js';
import { spell } from '../spelling.js';
import { ELEMENT, type Key } from './value.js';

export interface Change {
  /** The assignment or call. */
  node: t.Node;
  /** Where in the object it writes. */
  path: Key[];
  /** What it puts there. */
  values: t.Node[];
}

interface Search {
  seen: Set<Binding>;
  functionBehind(callee: t.Node): FunctionNode | undefined;
}

/** The other name that a value gets: a variable, or a function's parameter. */
function aliasOf(node: t.Node, search: Search): Binding | undefined {
  const parent = parentOf(node);
  if (parent?.type === 'VariableDeclarator') {
    return parent.init === node ? bindingOf(parent.id) : undefined;
  }
  if (!isCall(parent)) return undefined;
  const index = (parent.arguments as t.Node[]).indexOf(node);
  return index < 0 ? undefined : bindingOf(search.functionBehind(parent.callee)?.params[index]);
}

function changesThrough(reference: t.Node, search: Search): Change[] {
  const path: Key[] = [];
  let node = withWrappers(reference);
  let parent = parentOf(node);
  while (isMember(parent) && parent.object === node) {
    path.push(keyOf(parent) ?? ELEMENT);
    node = withWrappers(parent);
    parent = parentOf(node);
  }
  const alias = aliasOf(node, search);
  if (alias) {
    return changesUnder(alias, search).map((it) => ({ ...it, path: [...path, ...it.path] }));
  }
  const own = changeAt(node, path);
  return own ? [own] : [];
}

/** `node` is a name and the members at `path`. */
function changeAt(node: t.Node, path: Key[]): Change | undefined {
  const parent = parentOf(node);
  if (parent && path.length > 0 && isAssignedTo(node)) {
    const isPlain =
      parent.type === 'AssignmentExpression' && /^(\|\||\?\?|&&)?=$/.test(parent.operator);
    return {
      node: parent,
      path,
      values: [isPlain ? (parent as t.AssignmentExpression).right : parent],
    };
  }
  if (
    isCall(parent) &&
    parent.arguments[0] === node &&
    MUTATING_GLOBALS.has(spell(parent.callee))
  ) {
    return { node: parent, path, values: parent.arguments.slice(1) };
  }
  const call = callOfCallee(node);
  const method = String(path.pop());
  if (!call || !(MUTATING_METHODS.has(method) || COLLECTION_WRITERS.has(method))) return undefined;
  const values = method === 'sort' ? [] : call.arguments.slice(method === 'set' ? 1 : 0);
  return { node: call, path: [...path, ELEMENT], values };
}

function changesUnder(binding: Binding, search: Search): Change[] {
  if (search.seen.has(binding)) return [];
  search.seen.add(binding);
  return binding.references.flatMap((reference) => changesThrough(reference, search));
}

/** The changes that its own file makes. */
export const changesTo = memoize((binding: Binding): Change[] =>
  changesUnder(binding, { seen: new Set(), functionBehind: functionOf }),
);

export const isContainer = (binding: Binding): boolean =>
  /^(Object|Array|New)Expression$/.test(constantValueOf(binding)?.type ?? '');

/** The same and, for what a function builds itself, those of the imported helpers that get it. */
export function allChangesTo(binding: Binding, project: Project): Change[] {
  if (!isContainer(binding) || isModuleLevel(binding)) return changesTo(binding);
  const functionBehind = (callee: t.Node): FunctionNode | undefined =>
    functionOf(callee) ?? componentBehind(callee, project);
  return changesUnder(binding, { seen: new Set(), functionBehind });
}

/** Does a change write at this path, or to something that holds it? */
export const reaches = (change: Change, path: readonly Key[]): boolean =>
  change.path.length <= path.length &&
  change.path.every((key, index) => {
    const other = path[index];
    if (key !== ELEMENT) return key === other || other === ELEMENT;
    const isProperty = typeof other === 'string' && !/^\d+$/.test(other);
    return typeof other !== 'object' && !(isProperty && isCall(change.node));
  });
