/** Tells apart the things that hold a component's values: the props object, refs, DOM nodes. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import { calleeNameOf, isHookCall, isReactCall } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import { dependencyListOf } from '../react/dependencies.js';
import { ownerOfFunction, type State } from '../react/hooks.js';
import { usesOf } from '../react/state-uses.js';
import { bindingOf, constantValueOf, isGlobal, type Binding } from '../syntax/bindings.js';
import { textOf } from '../syntax/source-file.js';
import {
  callOfCallee,
  closest,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  unwrap,
  withWrappers,
  type Member,
} from '../syntax/tree.js';

export const isRefName = (name: string | undefined): boolean => /(^r|R)efs?$/.test(name ?? '');

/** `props` in `(props) => …` or `({ a, ...props }) => …`, or a hook's options object. */
export function isPropsObject(binding: Binding): boolean {
  const { declaration, id, name } = binding;
  const isRest = parentOf(id)?.type === 'RestElement';
  if (declaration.type === 'VariableDeclarator') {
    const holder = declaration.id === id || isRest ? bindingOf(declaration.init) : undefined;
    return holder?.kind === 'param' && isPropsObject(holder);
  }
  const owner = binding.kind === 'param' && isFunction(declaration) && ownerOfFunction(declaration);
  if (!owner) return false;
  if (owner.kind === 'hook') return /^(props|options|opts|params|args|config)$/.test(name);
  const [first] = owner.fn.params;
  return isRest || (first?.type === 'AssignmentPattern' ? first.left : first) === id;
}

/** A name for a ref object that the component makes or is forwarded. */
export function isRefBinding(binding: Binding): boolean {
  const { declaration, id } = binding;
  if (binding.kind === 'param' && isFunction(declaration)) {
    return declaration.params[1] === id && ownerOfFunction(declaration)?.kind === 'component';
  }
  const value = constantValueOf(binding);
  return isReactCall(value, 'useRef') || (isCall(value) && calleeNameOf(value) === 'createRef');
}

/** Is this the `.current` of a ref, and not, say, the current page of a paginator? */
export function readsRef(member: Member): boolean {
  if (keyOf(member) !== 'current') return false;
  const object = unwrap(member.object);
  if (isMember(object)) return isRefName(keyOf(object)) || /[rR]efs\b/.test(textOf(object));
  const binding = bindingOf(object);
  if (!binding) return false;
  if (isRefBinding(binding) || isRefName(binding.name)) return true;
  if (isPropsObject(binding)) return false;
  // A ref that comes from elsewhere under any name gives itself away: only `.current` is read,
  // and no dependency list has it.
  const isOnlyCurrentRead = binding.references.every((reference) => {
    const parent = parentOf(withWrappers(reference));
    return !isMember(parent) || (keyOf(parent) === 'current' && !dependencyListOf(parent));
  });
  return isOnlyCurrentRead && (binding.kind === 'param' || isHookResult(binding));
}

const isHookResult = ({ declaration }: Binding): boolean =>
  declaration.type === 'VariableDeclarator' &&
  !!declaration.init &&
  isHookCall(unwrap(declaration.init));

function isRefAttributeValue(node: t.Node): boolean {
  const attribute = parentOf(parentOf(withWrappers(node)) ?? node);
  return attribute?.type === 'JSXAttribute' && isRefName(textOf(attribute.name));
}

/** `ref={(node) => setNode(node)}`, also through a name. */
function storesRefArgument(setter: t.Node): boolean {
  const callback = bindingOf(callOfCallee(setter)?.arguments[0])?.declaration;
  if (!isFunction(callback)) return false;
  const names = definitionOf(callback).binding?.references ?? [];
  return [callback, ...names].some(isRefAttributeValue);
}

/** `useMergeRefs([setNode, ref])` */
function isMergedWithRefs(setter: t.Node): boolean {
  const holder = closest(setter, (it) => it.type !== 'ArrayExpression');
  return isCall(holder) && /(merge|fork|compose|combine)d?Refs?$/i.test(calleeNameOf(holder) ?? '');
}

/** State that stands in for a ref: `<div ref={setNode} />`. */
export const holdsElement = memoize((state: State): boolean => {
  const type = state.call.typeParameters;
  if (type && /\b(HTML|SVG)\w*Element\b/.test(textOf(type))) return true;
  return usesOf(state).setters.some(
    (it) => isRefAttributeValue(it) || storesRefArgument(it) || isMergedWithRefs(it),
  );
});

const LAYOUT =
  /^((offset|client|scroll)(Width|Height|Top|Left)|innerText|get(BoundingClientRect|ClientRects|BBox))$/;

const isViewport = (node: t.Node): boolean =>
  isMember(node) &&
  textOf(node.object) === 'document' &&
  /^(documentElement|body)$/.test(keyOf(node) ?? '');

const FINDS_ELEMENT = /^(createElement(NS)?|querySelector(All)?|getElements?By\w+)$/;

/** An element that is made or looked up, or its size, position or style. The viewport's is known in render. */
export function needsDom(node: t.Node): boolean {
  if (node.type === 'NewExpression') {
    return isGlobal(node.callee, 'Image', 'Audio', 'OffscreenCanvas', 'DOMParser');
  }
  if (isCall(node)) {
    if (FINDS_ELEMENT.test(calleeNameOf(node) ?? '')) {
      return isMember(unwrap(node.callee)) && !isReactCall(node, 'createElement');
    }
    const [element] = node.arguments;
    return calleeNameOf(node) === 'getComputedStyle' && !!element && !isViewport(unwrap(element));
  }
  if (isViewport(node)) {
    const use = parentOf(withWrappers(node));
    if (isCall(use)) return calleeNameOf(use) !== 'getComputedStyle';
    return !isMember(use) && use?.type !== 'VariableDeclarator';
  }
  if (!isMember(node) || !LAYOUT.test(keyOf(node) ?? '')) return false;
  const holder = bindingOf(node.object);
  return !isViewport(unwrap(node.object)) && !(holder && isPropsObject(holder));
}
