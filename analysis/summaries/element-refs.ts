/** The code that gets hold of an element through a ref, in whichever hook or component. */
import type * as t from '@babel/types';
import { unitAround } from '../component/phases.js';
import { hasKind, sourcesOf } from '../component/sources.js';
import { isRefBinding, isRefName } from '../effects/holders.js';
import { componentBehind } from '../project/components.js';
import type { Project } from '../project/project.js';
import { isHookCall, isReactCall } from '../react/api.js';
import { functionOf } from '../react/hooks.js';
import { nameOfEntry, passOf, tagOf, valueOfEntry } from '../react/passed-props.js';
import { propUsesOf } from '../react/prop-uses.js';
import { bindingOf, type Binding } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { isSameCode } from '../syntax/sameness.js';
import {
  closest,
  contains,
  findAll,
  isCall,
  isFunction,
  isMember,
  isName,
  keyOf,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from '../syntax/tree.js';
import { rootsOf } from '../values/flow/trace.js';
import { valueOf, type Value } from '../values/flow/value.js';
import { calleesOf, consumersOf } from './receivers.js';

/** The class of a method, or of a function in one of its fields. */
export function classAround(node: t.Node): t.Class | undefined {
  const unit = isFunction(node) ? node : unitAround(node);
  const body = unit && closest(unit, (it) => it.type === 'ClassBody' || isFunction(it));
  return body?.type === 'ClassBody' ? (parentOf(body) as t.Class) : undefined;
}

const isOfThis = (node: t.Node): boolean => isMember(node) && node.object.type === 'ThisExpression';

/** `box` in `ref={box}`, in `ref={merge(box, given)}` and in `ref={(node) => (box.current = node)}`. */
function refsNamedIn(value: t.Node): t.Node[] {
  const callback = functionOf(value);
  if (!callback && (isName(value) || isMember(value))) return [value];
  const isRef = (node: t.Node): boolean => {
    const [binding, holder] = [bindingOf(node), parentOf(node)];
    if (isOfThis(node)) return isAssignedTo(memberChainAt(node));
    const isOuter = !!binding && !contains(callback ?? value, binding.id);
    return (
      isOuter &&
      (isRefBinding(binding) ||
        isRefName(binding.name) ||
        (isMember(holder) && keyOf(holder) === 'current'))
    );
  };
  return findAll(callback ?? value, isRef);
}

/** A ref that no element of its own function has, and that a child may so attach. */
function isUnattached(value: t.Node): boolean {
  const binding = bindingOf(value);
  return (
    !!binding &&
    isRefBinding(binding) &&
    !binding.references.some((it) => passOf(it)?.prop === 'ref')
  );
}

/** The uses of a ref where a hook makes it, and in the other readers of the context that carries it. */
function usesBehind(ref: Value, name: string | undefined, project: Project): t.Node[] {
  const declaredBy = (call: t.Node): Binding[] => {
    const declarator = parentOf(withWrappers(call));
    const names = declarator?.type === 'VariableDeclarator' ? findAll(declarator.id, isName) : [];
    return names.flatMap((it) => bindingOf(it) ?? []);
  };
  return rootsOf(ref, project).flatMap(({ node }) => {
    if (isReactCall(node, 'useRef')) return declaredBy(node).flatMap((it) => it.references);
    const [context] = isCall(node) && isReactCall(node, 'useContext') ? node.arguments : [];
    const readers = (context && consumersOf(context, project)) ?? [];
    return readers.flatMap(declaredBy).flatMap((it) => (it.name === name ? it.references : []));
  });
}

function usesOfName(ref: t.Node, project: Project): t.Node[] {
  const owner = isOfThis(ref) ? classAround(ref) : undefined;
  if (owner) {
    return findAll(owner, (it) => isOfThis(it) && isSameCode(it, ref) && !isAssignedTo(it));
  }
  const binding = bindingOf(ref);
  const isOwn = !!binding && (isRefBinding(binding) || binding.kind === 'param');
  return [
    ...(binding?.references ?? []),
    ...(isOwn ? [] : usesBehind(valueOf(ref), binding?.name, project)),
  ];
}

/** The uses of a ref in the hook or the component that this use hands it to. */
function usesBeyond(use: t.Node, project: Project): t.Node[] {
  const pass = passOf(use);
  if (pass) {
    const child = pass.keys.length === 0 && componentBehind(tagOf(pass.element), project);
    return child ? propUsesOf(child, pass.prop).reads : [];
  }
  const call = hookCallGiven(use);
  if (!call) return [];
  const index = call.arguments.findIndex((it) => contains(it, use));
  const entry = parentOf(use);
  const key = entry?.type === 'ObjectProperty' ? keyOf(entry) : undefined;
  return calleesOf(call.callee, project).functions.flatMap((fn) =>
    key ? propUsesOf(fn, key).reads : (bindingOf(fn.params[index])?.references ?? []),
  );
}

/** The call of a hook to which this is an argument, or an option. */
export function hookCallGiven(use: t.Node): Call | undefined {
  const holder = closest(use, (it) => !/^Object(Property|Expression)$/.test(it.type));
  return isCall(holder) && isHookCall(holder) ? holder : undefined;
}

/** Every use of a ref that may hold the element, or an element inside it. */
export function usesOfRefsTo(element: t.JSXOpeningElement, project: Project): t.Node[] {
  const uses = new Set(
    element.attributes.flatMap((attribute) => {
      if (attribute.type === 'JSXSpreadAttribute') {
        const { argument } = attribute;
        const isOfHook = hasKind(sourcesOf(argument), 'hook');
        return isOfHook
          ? usesBehind(valueOf(argument, undefined, ['ref']), undefined, project)
          : [];
      }
      const value = unwrap(valueOfEntry(attribute) ?? attribute);
      const refs =
        nameOfEntry(attribute) === 'ref' ? refsNamedIn(value) : [value].filter(isUnattached);
      return refs.flatMap((it) => usesOfName(it, project));
    }),
  );
  for (const use of uses) for (const next of usesBeyond(use, project)) uses.add(next);
  return [...uses];
}
