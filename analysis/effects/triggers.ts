/** What makes an effect run again. */
import type * as t from '@babel/types';
import { hasKind, sourcesOf, type Source } from '../component/sources.js';
import { isReactCall } from '../react/api.js';
import type { State } from '../react/hooks.js';
import { stateOfSetter } from '../react/state-uses.js';
import { bindingOf, constantValueOf, isModuleLevel } from '../syntax/bindings.js';
import { isCall, isMember, unwrap } from '../syntax/tree.js';

/** `const [editor] = useState(createEditor)` holds an instance, and no event ever changes it. */
export function holdsInstance({ isCustom, setter, pair, initial }: State): boolean {
  const isMade =
    !!initial && /^Identifier$|(Function|Call|New)Expression$/.test(unwrap(initial).type);
  return isMade && !isCustom && !setter && !pair;
}

/** A listed `useMemo` or `useCallback` stands for its own dependencies. */
export function throughMemos(dependencies: readonly t.Node[], seen = new Set<t.Node>()): t.Node[] {
  return dependencies.flatMap((dependency) => {
    const value = constantValueOf(bindingOf(dependency));
    const list =
      isCall(value) && isReactCall(value, 'useMemo', 'useCallback') && value.arguments[1];
    if (!list || list.type !== 'ArrayExpression') return [unwrap(dependency)];
    if (seen.has(list)) return [];
    seen.add(list);
    const listed = list.elements.filter((element) => element !== null);
    return throughMemos(listed, seen);
  });
}

/** The props, state and hook results behind a dependency. */
export const changingSourcesOf = (dependency: t.Node): Source[] =>
  sourcesOf(dependency).filter((source) =>
    source.state ? !holdsInstance(source.state) : hasKind([source], 'prop', 'state', 'hook'),
  );

/** Is this dependency the same for as long as the component lives? */
export function neverChanges(dependency: t.Node): boolean {
  if (stateOfSetter(dependency)) return true;
  if (changingSourcesOf(dependency).length > 0) return false;
  if (isMember(dependency)) return !hasKind(sourcesOf(dependency), 'ref', 'browser');
  const binding = bindingOf(dependency);
  const value = binding && !isModuleLevel(binding) ? constantValueOf(binding) : undefined;
  const isRebuilt = /Function|^(Array|Object|New)Expression$/.test((value ?? dependency).type);
  return !isRebuilt && (binding?.kind !== 'function' || isModuleLevel(binding));
}
