/** Props and state that something changes in place, which no dependency list notices. */
import type * as t from '@babel/types';
import { valuesGivenFor } from '../project/given-values.js';
import type { Project } from '../project/project.js';
import { bindingOf, isModuleLevel, referencesIn } from '../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../syntax/members.js';
import { isSetterCall } from '../react/state-uses.js';
import { enclosingFunction, isCall, isInside, parentOf, withWrappers } from '../syntax/tree.js';
import { PURE_METHODS } from './builtins.js';
import { changesTo } from './flow/changes.js';
import { ELEMENT, valueOf } from './flow/value.js';
import { kindsOfValue } from './kinds.js';
import { isPrimitive } from './kinds/kind-sets.js';

/** Is the value only stored or tested, so that what is in it doesn't matter? */
function isOnlyPassedOn(read: t.Node): boolean {
  const holder = parentOf(withWrappers(read));
  return (
    !holder ||
    isSetterCall(holder) ||
    /^(IfStatement|UnaryExpression|ArrayExpression)$/.test(holder.type)
  );
}

/** A change to `object`, made after its own function has run, that a read at `keys` would see. */
function changeOf(
  object: t.Node,
  below: readonly string[],
  isWhole: boolean,
  code: t.Node,
): t.Node | undefined {
  const { root, keys: above } = memberPathOf(object);
  const binding = bindingOf(root);
  if (!binding) return undefined;
  const keys = [...above, ...below];
  return changesTo(binding).find(({ node, path }) => {
    if (isInside(code, node) || enclosingFunction(node) === enclosingFunction(binding.id)) {
      return false;
    }
    if (path.includes('current') || (path.length > keys.length && !isWhole)) return false;
    return path.slice(0, keys.length).every((key, at) => {
      const read = keys[at] ?? '';
      if (key !== ELEMENT) return key === read;
      // `router.push(…)` doesn't change `router.query`.
      return !isCall(node) || PURE_METHODS.has(read) || /^(length|size|get|\d+)$/.test(read);
    });
  })?.node;
}

/** A read in `code` whose value this file, or a caller that passes it, changes in place. */
export function changeInPlaceOf(
  code: t.Node,
  project: Project,
): { read: t.Node; change: t.Node } | undefined {
  for (const { node, binding } of referencesIn(code)) {
    if (isModuleLevel(binding) || isInside(code, binding.id) || binding.kind === 'function') {
      continue;
    }
    const read = memberChainAt(node);
    const { keys, isExact } = memberPathOf(read);
    const isWhole = !isExact || !isOnlyPassedOn(read);
    let change = changeOf(node, keys, isWhole, code);
    if (
      !change &&
      (isWhole || keys.length > 0) &&
      !isPrimitive(kindsOfValue(valueOf(node), project))
    ) {
      // A prop is `items`, or `props.items`.
      const member = keys.length > 0 ? parentOf(withWrappers(node)) : undefined;
      const changes = [
        ...valuesGivenFor(node, project).map((it) => changeOf(it, keys, isWhole, code)),
        ...(member ? valuesGivenFor(member, project) : []).map((it) =>
          changeOf(it, keys.slice(1), isWhole, code),
        ),
      ];
      change = changes.find(Boolean);
    }
    if (change) return { read, change };
  }
  return undefined;
}
