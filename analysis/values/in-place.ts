/** Props and state that something changes in place, which no dependency list notices. */
import type * as t from '@babel/types';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { bindingOf, isModuleLevel, referencesIn, type Binding } from '../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../syntax/members.js';
import { isSetterCall } from '../react/state-uses.js';
import {
  callOfCallee,
  enclosingFunction,
  isCall,
  isInside,
  isMember,
  parentOf,
  withWrappers,
} from '../syntax/tree.js';
import { PURE_METHODS } from './builtins.js';
import { changesByChildren, changesTo, isContainer, type Change } from './flow/changes.js';
import { makersOf } from './flow/makers.js';
import { ELEMENT, isInvocation, valueOf, type Key, type Value } from './flow/value.js';
import { kindsOfValue } from './kinds.js';
import { isPrimitive } from './kinds/kind-sets.js';
import { impuritiesOf } from './purity.js';
import { runsWith } from './stability/render-changes.js';

/** Is the value only stored or tested, so that what is in it doesn't matter? */
function isOnlyPassedOn(read: t.Node): boolean {
  const holder = parentOf(withWrappers(read));
  return (
    !holder ||
    isSetterCall(holder) ||
    /^(IfStatement|UnaryExpression|ArrayExpression)$/.test(holder.type)
  );
}

/** Would a read at `keys` see this change? One that takes the value whole sees all below it too. */
function isSeenAt({ node, path }: Change, keys: readonly Key[], isWhole: boolean): boolean {
  if (path.includes('current') || (path.length > keys.length && !isWhole)) return false;
  return path.slice(0, keys.length).every((key, at) => {
    const read = keys[at];
    if (typeof read !== 'string') return true;
    if (key !== ELEMENT) return key === read;
    // `router.push(…)` doesn't change `router.query`.
    return !isCall(node) || PURE_METHODS.has(read) || /^(length|size|get|\d+)$/.test(read);
  });
}

/** Is it made once the object is in use, and not while that is being built? */
function comesLater(
  { node }: Change,
  { id }: Binding,
  { frame }: Value,
  project: Project,
): boolean {
  const owner = enclosingFunction(id);
  if (!owner) return !!enclosingFunction(node);
  // A reducer or an updater starts from the state that is in use.
  const isUpdate = frame?.invocation.isOpen && frame.invocation.args.length === 0;
  if (!isUpdate) return !runsWith(node, owner);
  return impuritiesOf(frame.fn, project).some(({ kind }) => kind === 'side-effect');
}

/** The changes made under the names that the object had before: in a caller, a hook or a reducer. */
function changesAtSources(start: Value, isWhole: boolean, project: Project): Change[] {
  const found: Change[] = [];
  makersOf(start, project, true, (value) => {
    const { node, path, isTarget } = value;
    if (node.type !== 'Identifier' || isTarget || node === start.node || path.some(isInvocation)) {
      return;
    }
    const origin = originOf(node, project);
    // To put something else in the object's place, or in that of a copied member, leaves it as it is.
    const isCopied = parentOf(memberChainAt(node))?.type === 'SpreadElement';
    const depth = path.length - start.path.length + Number(isCopied);
    for (const binding of new Set([bindingOf(node), origin.kind === 'binding' && origin.binding])) {
      if (!binding) continue;
      const seen = changesTo(binding).filter(
        (it) => it.path.length > depth && isSeenAt(it, path, isWhole),
      );
      found.push(...seen.filter((it) => comesLater(it, binding, value, project)));
    }
  });
  return found;
}

/** A read in `code` whose value is changed in place: here, where it comes from, or by a child. */
export function changeInPlaceOf(
  code: t.Node,
  project: Project,
  counts: (change: t.Node, isByChild: boolean) => boolean = () => true,
): { read: t.Node; change: t.Node } | undefined {
  for (const { node, binding } of referencesIn(code)) {
    if (isModuleLevel(binding) || isInside(code, binding.id) || binding.kind === 'function') {
      continue;
    }
    const read = memberChainAt(node);
    const { keys, isExact } = memberPathOf(read);
    const isWhole = !isExact || !isOnlyPassedOn(read);
    const isSeen = (it: Change): boolean => isSeenAt(it, keys, isWhole);
    const first = (changes: Change[], isByChild = false): t.Node | undefined =>
      changes.find((it) => !isInside(code, it.node) && counts(it.node, isByChild))?.node;

    // Filling an object that each render makes anew is part of making it.
    const owner = enclosingFunction(binding.id);
    const isLater = ({ node: it }: Change): boolean =>
      owner && isContainer(binding) ? !runsWith(it, owner) : enclosingFunction(it) !== owner;
    let change = first(changesTo(binding).filter(isSeen).filter(isLater));
    if (
      !change &&
      (isWhole || keys.length > 0) &&
      !isPrimitive(kindsOfValue(valueOf(node), project))
    ) {
      change =
        first(changesAtSources(valueOf(node, undefined, keys), isWhole, project)) ??
        first(changesByChildren(binding, project).filter(isSeen), true);
    }
    if (change) return { read: isMember(read) && callOfCallee(read) ? read.object : read, change };
  }
  return undefined;
}
