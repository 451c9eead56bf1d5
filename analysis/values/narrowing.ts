/** What a type checker knows at one place, and forgets inside a function written there. */
import type * as t from '@babel/types';
import { bindingOf, type Binding } from '../syntax/bindings.js';
import { memberPathOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { fileOf } from '../syntax/source-file.js';
import {
  enclosingFunction,
  findInside,
  isCall,
  isFunction,
  parentOf,
  spanOf,
  walk,
} from '../syntax/tree.js';

/** `props.user` for `props?.user` and `props['user']` alike. */
function spellingOf(node: t.Node): string | undefined {
  const { root, keys, isExact } = memberPathOf(node);
  const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
  return binding && isExact ? [binding.name, ...keys].join('.') : undefined;
}

const leaves = (branch: t.Node | null | undefined): boolean =>
  !!branch && !!findInside(branch, (it) => /^(Return|Throw)Statement$/.test(it.type));

const isAssertion = (node: t.Node): boolean =>
  isCall(node) && /assert|invariant|ensure/i.test(spellingOf(node.callee) ?? '');

/** The paths that the code above `place` tests on the way there, asserts or assigns. */
function pathsNarrowedAbove(place: t.Node, fn: t.Function): Set<string | undefined> {
  const paths = new Set<string | undefined>();
  const addAll = (root: t.Node): void => walk(root, (node) => paths.add(spellingOf(node)));
  walk(fn.body, (node) => {
    if (isFunction(node) || spanOf(node).start >= spanOf(place).start) return false;
    const holdsPlace = spanOf(node).end > spanOf(place).start;
    if (node.type === 'IfStatement') {
      if (holdsPlace || leaves(node.consequent) || leaves(node.alternate)) addAll(node.test);
    } else if (node.type === 'SwitchStatement') addAll(node.discriminant);
    else if (isAssertion(node)) addAll(node);
    else if (isAssignedTo(node)) paths.add(spellingOf(node));
    return true;
  });
  return paths;
}

/** Constants keep their narrowing in a closure, and so do locals past their last assignment. */
function keepsNarrowing(binding: Binding, place: t.Node, fn: t.Function): boolean {
  if (binding.kind === 'const') return true;
  const isSettled = (write: t.Node): boolean =>
    enclosingFunction(write) === fn && spanOf(write).start < spanOf(place).start;
  const isLocal = binding.kind === 'param' || (binding.kind === 'let' && !!binding.scope.parent);
  return isLocal && binding.writes.every(isSettled);
}

/** `const list = []` gets its type from what is pushed later, but not inside a closure. */
function isEvolvingArray({ declaration, id }: Binding): boolean {
  const init = parentOf(id) === declaration && 'init' in declaration ? declaration.init : undefined;
  return init?.type === 'ArrayExpression' && init.elements.length === 0 && !id.typeAnnotation;
}

/** The first name or property in `expression` whose type would widen inside a closure. */
export function narrowedIn(expression: t.Node): t.Node | undefined {
  const file = fileOf(expression);
  const fn = enclosingFunction(expression);
  if (!fn || !(file.isTypeScript || file.text.includes('@flow'))) return undefined;
  const narrowed = pathsNarrowedAbove(expression, fn);
  return findInside(expression, (node) => {
    const path = spellingOf(node);
    if (!path || enclosingFunction(node) !== fn) return false;
    const binding = bindingOf(node);
    if (binding && isEvolvingArray(binding)) return true;
    if (!narrowed.has(path) || parentOf(node)?.type === 'TSNonNullExpression') return false;
    return !binding || (binding.kind !== 'function' && !keepsNarrowing(binding, expression, fn));
  });
}
