/** Where a state's value and setter are used: by name, as `pair[1]`, or through an alias. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import { bindingOf, isConstant, isModuleLevel, type Binding } from '../syntax/bindings.js';
import { fileOf, type SourceFile } from '../syntax/source-file.js';
import { isCall, isMember, keyOf, parentOf, unwrap, walk, withWrappers } from '../syntax/tree.js';
import { partAt } from './hook-results.js';
import { statesIn, type State } from './hooks.js';
import { isShared, sharedStateAt, type SharedState } from './shared-states.js';

interface StateUses {
  /** Expressions that are the value. */
  reads: t.Node[];
  /** Expressions that are the setter, apart from those that only give it another name. */
  setters: t.Node[];
  /** The other names: `set` in `const set = setOpen`. */
  setterAliases: Binding[];
  /** The pair goes somewhere whole, so the lists above may be incomplete. */
  escapes: boolean;
}

function declaratorInitializedBy(node: t.Node): t.VariableDeclarator | undefined {
  const parent = parentOf(withWrappers(node));
  return parent?.type === 'VariableDeclarator' && parent.id !== node ? parent : undefined;
}

/** The hook has the setter too, so the state always escapes. */
function usesOfShared(state: SharedState): StateUses {
  const uses: StateUses = { reads: [], setters: [], setterAliases: [], escapes: true };
  walk(state.owner.fn.body, (node) => {
    if (node !== unwrap(node) || node === state.call || partAt(node)?.call !== state.call) return;
    if (sharedStateAt(node, 'value') === state) uses.reads.push(node);
    if (sharedStateAt(node, 'setter') === state) uses.setters.push(node);
  });
  return uses;
}

export const usesOf = memoize((state: State): StateUses => {
  if (isShared(state)) return usesOfShared(state);
  const uses: StateUses = { reads: [], setters: [], setterAliases: [], escapes: false };

  const addSetter = (node: t.Node): void => {
    const alias = bindingOf(declaratorInitializedBy(node)?.id);
    if (alias && isConstant(alias)) {
      uses.setterAliases.push(alias);
      alias.references.forEach(addSetter);
    } else uses.setters.push(node);
  };

  const addPair = (pair: t.Node): void => {
    const parent = parentOf(withWrappers(pair));
    const pattern = declaratorInitializedBy(pair)?.id;
    const slot = isMember(parent) && unwrap(parent.object) === pair ? keyOf(parent) : undefined;
    if (slot === '0') uses.reads.push(parent as t.Node);
    else if (slot === '1') addSetter(parent as t.Node);
    else if (pattern?.type === 'ArrayPattern') {
      const [value, setter] = pattern.elements;
      uses.reads.push(...(bindingOf(value)?.references ?? []));
      bindingOf(setter)?.references.forEach(addSetter);
      uses.escapes ||= value?.type === 'RestElement' || (!!setter && !bindingOf(setter));
    } else if (pair === state.call && state.pair) state.pair.references.forEach(addPair);
    else uses.escapes = true;
  };

  addPair(state.call);
  return uses;
});

const statesByUse = memoize((file: SourceFile) => {
  const values = new Map<t.Node, State>();
  const setters = new Map<t.Node, State>();
  for (const state of statesIn(file)) {
    for (const node of usesOf(state).reads) values.set(node, state);
    for (const node of usesOf(state).setters) setters.set(node, state);
  }
  return { values, setters };
});

/** The state whose setter this expression is. */
export const stateOfSetter = (node: t.Node): State | undefined =>
  statesByUse(fileOf(node)).setters.get(unwrap(node)) ?? sharedStateAt(node, 'setter');

/** The state whose value this expression is. */
export const stateOfValue = (node: t.Node): State | undefined =>
  statesByUse(fileOf(node)).values.get(unwrap(node)) ?? sharedStateAt(node, 'value');

export const isSetterCall = (node: t.Node): boolean => isCall(node) && !!stateOfSetter(node.callee);

/** Also `setPage(0)`, where a hook or a parent has handed out `setPage`. */
export function looksLikeSetterCall(node: t.Node): boolean {
  const callee = isCall(node) ? bindingOf(node.callee) : undefined;
  return (
    isSetterCall(node) || (!!callee && !isModuleLevel(callee) && /^set[A-Z]/.test(callee.name))
  );
}
