/** What an effect reads from its component. */
import type * as t from '@babel/types';
import { functionOf, type Owner, type State } from '../react/hooks.js';
import { stateOfSetter, stateOfValue } from '../react/state-uses.js';
import { bindingOf, isModuleLevel, referencesIn, type Binding } from '../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../syntax/members.js';
import { fileOf } from '../syntax/source-file.js';
import { closest, contains, enclosingFunction, parentOf, type Name } from '../syntax/tree.js';

export interface Read {
  node: Name;
  binding: Binding;
}

const isInType = (node: t.Node): boolean =>
  !!closest(node, (it) => it.type === 'TSTypeQuery' || it.type === 'TSTypeReference');

/** The props, state and other values of a render that `root` refers to. */
export function readsIn(root: t.Node, { fn }: Pick<Owner, 'fn'>): Read[] {
  return referencesIn(root).filter(
    ({ node, binding }) =>
      !isModuleLevel(binding) &&
      (binding.scope.node === fn || !contains(fn, binding.scope.node)) &&
      !isInType(node),
  );
}

/** The same, and what the component's own functions read when `root` calls them. */
export function deepReadsIn(root: t.Node, owner: Owner, seen = new Set<t.Node>()): Read[] {
  return readsIn(root, owner).flatMap((read) => {
    const helper = functionOf(read.node);
    if (!helper || seen.has(helper)) return [read];
    return [read, ...deepReadsIn(helper, owner, seen.add(helper))];
  });
}

/** Does a change of what is read here always change one of the dependencies? */
export function isListed({ node, binding }: Read, dependencies: readonly t.Node[]): boolean {
  const chain = memberChainAt(node);
  const read = memberPathOf(chain);
  return dependencies.some((dependency) => {
    const { root, keys, isExact } = memberPathOf(dependency);
    if (bindingOf(root) !== binding) return false;
    if (!isExact) return fileOf(chain).slice(chain).startsWith(fileOf(chain).slice(dependency));
    return keys.every((key, index) => read.keys[index] === key);
  });
}

/** A variable that the component assigns to from a callback has no one value during a render. */
export function isAssignedLater({ binding }: Read, { fn }: Owner): boolean {
  return binding.writes.some((write) => enclosingFunction(write) !== fn);
}

export const isSetterRead = ({ node }: Read): boolean => !!stateOfSetter(memberChainAt(node));

/** The states that an expression is computed from, through constants, memos and helpers. */
export function statesBehind(root: t.Node, owner: Owner, seen = new Set<t.Node>()): State[] {
  return readsIn(root, owner).flatMap((read) => {
    const state = stateOfValue(read.node) ?? stateOfValue(parentOf(read.node) ?? read.node);
    if (state) return [state];
    const { declaration, kind } = read.binding;
    if (kind === 'param' || isSetterRead(read) || seen.has(declaration)) return [];
    return statesBehind(declaration, owner, seen.add(declaration));
  });
}
