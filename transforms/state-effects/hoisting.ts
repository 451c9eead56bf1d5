/** The effect's own constants, where they move out into the component. */
import type * as t from '@babel/types';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { scopeAt } from '../../analysis/syntax/bindings.js';
import { contains } from '../../analysis/syntax/tree.js';
import { isNameTaken } from '../../edits/names.js';

/** The names that these declarations bring into the component, unless one is taken there. */
export function hoistedNamesOf(
  declarations: readonly t.Node[],
  { effect }: StateEffect,
): string[] | undefined {
  const { fn } = effect.owner;
  const names = declarations.flatMap((statement) =>
    [...scopeAt(statement).bindings.values()]
      .filter(({ id }) => contains(statement, id))
      .map(({ name }) => name),
  );
  return names.some((name) => isNameTaken(name, fn)) ? undefined : names;
}
