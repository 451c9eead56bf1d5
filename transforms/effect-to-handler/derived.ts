/** Constants that render computes from state. A handler has to compute them anew from the new value. */
import type * as t from '@babel/types';
import { isResultUnused } from '../../analysis/component/callbacks.js';
import { changeThrough } from '../../analysis/effects/changes.js';
import { valueNamedBy } from '../../analysis/component/helpers.js';
import type { Project } from '../../analysis/project/project.js';
import { isHookCall } from '../../analysis/react/api.js';
import { functionOf, type Owner } from '../../analysis/react/hooks.js';
import {
  bindingOf,
  constantValueOf,
  referencesIn,
  type Binding,
} from '../../analysis/syntax/bindings.js';
import { memberChainAt } from '../../analysis/syntax/members.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import {
  bySourceOrder,
  callOfCallee,
  contains,
  findInside,
  isCall,
  returnStatementsOf,
  withWrappers,
} from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { soleStatementOf } from '../../edits/statements.js';
import { readsIn, statesBehind } from '../../analysis/component/inputs.js';
import type { Reaction } from './reaction.js';
import type { Site } from './sites.js';

export interface Derived {
  binding: Binding;
  statement: t.Node;
  /** Its one expression, without any `useMemo` around it. */
  value: t.Node;
}

/** `parts.sort();` or `parts[0] = …` */
function changesInPlace(reference: t.Node): boolean {
  const call = callOfCallee(memberChainAt(reference));
  return call ? isResultUnused(call) : !!changeThrough(reference, false);
}

/** The constant behind a name, if it is short enough to write twice and gives the same twice. */
export function derivedAt(name: t.Node, owner: Owner, project: Project): Derived | undefined {
  const binding = bindingOf(name);
  const inner = valueNamedBy(name);
  const statement = binding && soleStatementOf(binding.declaration);
  if (!inner || !statement || binding.scope.node !== owner.fn || functionOf(inner)) {
    return undefined;
  }
  const value = withWrappers(inner);
  const written = constantValueOf(binding);
  const needsItsMemo =
    (isCall(written) && written !== inner && !!written.typeParameters) ||
    referencesIn(value).some(
      ({ binding: { id } }) => contains(statement, id) && !contains(value, id),
    );
  const isRepeatable =
    !needsItsMemo &&
    !binding.references.some(changesInPlace) &&
    !returnStatementsOf(owner.fn).some((it) => bySourceOrder(it, statement) < 0) &&
    !textOf(value).includes('\n') &&
    !findInside(value, isHookCall) &&
    statesBehind(value, owner).length > 0 &&
    !impuritiesOf(value, project).some(({ kind }) =>
      /^(side-effect|nondeterministic|ref)$/.test(kind),
    );
  return isRepeatable ? { binding, statement, value } : undefined;
}

/** Those that some code reads, also by way of each other, in the order of their declarations. */
export function derivedIn(roots: readonly t.Node[], owner: Owner, project: Project): Derived[] {
  const found = new Map<Binding, Derived>();
  const pending = [...roots];
  for (const root of pending) {
    for (const { node, binding } of readsIn(root, owner)) {
      const derived = found.has(binding) ? undefined : derivedAt(node, owner, project);
      if (!derived) continue;
      found.set(binding, derived);
      pending.push(derived.value);
    }
  }
  return [...found.values()].sort((a, b) => bySourceOrder(a.value, b.value));
}

/** Those that some site puts out of date. */
export const outdatedBy = (sites: readonly Site[], { derived, effect }: Reaction): Derived[] =>
  derived.filter(({ value }) =>
    statesBehind(value, effect.owner).some((state) => sites.some((it) => it.knowledge.has(state))),
  );

/** The declarations that render no longer needs, because only the effect read them. */
export function unreadAfterMove(sites: readonly Site[], reaction: Reaction): t.Node[] {
  const { effect, compared } = reaction;
  const gone: t.Node[] = [];
  for (const { binding, statement } of outdatedBy(sites, reaction).reverse()) {
    const isGone = (use: t.Node): boolean =>
      [effect.call, ...gone].some((it) => contains(it, use)) &&
      !compared.some((it) => contains(it, use));
    if (binding.references.every(isGone)) gone.push(statement);
  }
  return gone;
}
