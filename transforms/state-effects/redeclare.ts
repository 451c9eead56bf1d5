/** Swaps an effect, and the declarations of its states, for new declarations. */
import type * as t from '@babel/types';
import { deepReadsIn, readsIn } from '../../analysis/component/inputs.js';
import type { Project } from '../../analysis/project/project.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { namesOf, type StateEffect } from '../../analysis/state-effects/state-effect.js';
import type { Binding } from '../../analysis/syntax/bindings.js';
import { contains } from '../../analysis/syntax/tree.js';
import type { Excerpts } from '../../edits/excerpts.js';
import type { Patch } from '../../edits/patch.js';
import { decline, isDeclined, type Declined } from '../../engine/transform.js';
import { departingStatementsOf, moveCode } from './departure.js';
import { leftoversOf } from './leftovers.js';
import { placeFor } from './placement.js';

export interface Redeclaration {
  code: string;
  patch: Patch;
  excerpts: Excerpts;
  /** The code still declares the setters. */
  keepsSetters?: boolean;
}

export function redeclare(
  own: StateEffect,
  declarations: readonly t.Node[],
  { code, patch, excerpts, keepsSetters = false }: Redeclaration,
  project: Project,
): { losing: Binding[]; at: t.Node } | Declined {
  const { owner } = own.effect;
  const departing = departingStatementsOf(own);
  const leftovers = leftoversOf([...departing, ...declarations], excerpts, project);
  if (isDeclined(leftovers)) return leftovers;
  const removed = [...departing, ...declarations, ...leftovers.statements];
  const isRemoved = (node: t.Node): boolean => removed.some((gone) => contains(gone, node));
  const setters = own.states.flatMap((state) => usesOf(state).setters);
  if (!keepsSetters && !setters.every(isRemoved)) {
    return decline(
      `The setter of ${namesOf(own.states)} is still needed elsewhere; adjust the state during render instead.`,
    );
  }

  const inputs = [own.statement, ...declarations, ...leftovers.statements]
    .flatMap((statement) => readsIn(statement, owner))
    .filter(({ node }) => excerpts.has(node))
    .flatMap(({ node }) => deepReadsIn(node, owner));
  const at = code ? placeFor(own, inputs, removed, { staysPut: keepsSetters }) : own.statement;
  if (!at) {
    return decline(
      `${namesOf(own.states)} is read before all that it is computed from is declared; reorder the declarations first.`,
    );
  }
  moveCode(removed, { at, code }, patch, excerpts);
  patch.splice(owner.file, ...leftovers.splices);
  return { losing: leftovers.losing, at };
}
