/** Tells the component's own event handlers from its other functions. */
import type * as t from '@babel/types';
import { modelOf } from '../../analysis/effects/model.js';
import { sourcesOf } from '../../analysis/component/sources.js';
import type { Action } from '../../analysis/component/operations.js';
import { componentBehind } from '../../analysis/project/components.js';
import type { Project } from '../../analysis/project/project.js';
import { calleeNameOf, isReactCall } from '../../analysis/react/api.js';
import { definitionOf } from '../../analysis/react/components.js';
import { isInDependencyList } from '../../analysis/react/dependencies.js';
import { effectsIn, ownerOfFunction, type Owner } from '../../analysis/react/hooks.js';
import { isHandlerName } from '../../analysis/react/passed-props.js';
import { propUsesOf } from '../../analysis/react/prop-uses.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import {
  callOfCallee,
  closest,
  enclosingFunction,
  isCall,
  isFunction,
  keyOf,
  parentOf,
  type Call,
  type FunctionNode,
} from '../../analysis/syntax/tree.js';

/** An equal value ends the cycle of a child's effect and a setter. It would not stop the moved body. */
function isCalledByEffectOfChild(attribute: t.JSXAttribute, project: Project): boolean {
  const child = componentBehind((parentOf(attribute) as t.JSXOpeningElement).name, project);
  if (!child) return false;
  const { reads } = propUsesOf(child, textOf(attribute.name));
  return !!ownerOfFunction(child)?.effects.some((effect) =>
    modelOf(effect).actions.some(
      ({ target, phase }) => phase !== 'later' && reads.includes(target),
    ),
  );
}

/** The same for a function that a hook returns, as far as the hook's own file shows. */
function isCalledByEffectOfCaller(returned: t.Node, { file, name }: Owner): boolean {
  const parent = parentOf(returned);
  const key = parent?.type === 'ObjectProperty' ? keyOf(parent) : undefined;
  const callsIt = ({ node, target, phase }: Action): boolean =>
    phase !== 'later' &&
    isCall(node) &&
    sourcesOf(target).some(({ hook }) => hook === name) &&
    (key === undefined || key === calleeNameOf(node));
  return !!name && effectsIn(file).some((effect) => modelOf(effect).actions.some(callsIt));
}

/** `pick(tab)` in `onClick={pick(tab)}`: the calls that give the function, if another one only returns it. */
function callsThatMake(fn: FunctionNode): t.Node[] | undefined {
  const maker = enclosingFunction(fn);
  const { binding, wrappers } = maker ? definitionOf(maker) : {};
  if (maker?.body !== fn || !binding || wrappers?.length) return undefined;
  const calls = binding.references.map(callOfCallee);
  return calls.every((it) => it !== undefined) ? calls : undefined;
}

/** Is the function given to an `onX` attribute, or to whoever calls the hook? */
function isHandedOut(use: t.Node, owner: Owner, project: Project): boolean {
  const holder = closest(
    use,
    (it) =>
      it.type === 'JSXAttribute' ||
      it.type === 'ReturnStatement' ||
      isFunction(it) ||
      (isCall(it) && !isSubmitWrapper(it)),
  );
  if (holder?.type === 'JSXAttribute') {
    return isHandlerName(textOf(holder.name)) && !isCalledByEffectOfChild(holder, project);
  }
  return (
    holder?.type === 'ReturnStatement' &&
    owner.kind === 'hook' &&
    enclosingFunction(holder) === owner.fn &&
    !isCalledByEffectOfCaller(use, owner)
  );
}

/** Form libraries wrap the handler: `onSubmit={handleSubmit(save)}`. */
const isSubmitWrapper = (call: Call): boolean => /\bhandleSubmit$/.test(textOf(call.callee));

/** The dependency list of a function in `useCallback`. */
export function callbackDependenciesOf(fn: FunctionNode): t.Node | undefined {
  const [wrapper] = definitionOf(fn).wrappers;
  return isReactCall(wrapper, 'useCallback') ? wrapper?.arguments[1] : undefined;
}

/**
 * If only an event can run the function: the calls through which other handlers reach it.
 * `undefined` if render, an effect, a timer or code out of sight may run it.
 */
export function callsToHandler(
  fn: FunctionNode,
  owner: Owner,
  project: Project,
  seen = new Set<t.Node>(),
): Call[] | undefined {
  if (fn === owner.fn || seen.has(fn)) return undefined;
  const { binding, wrappers } = definitionOf(fn);
  const isPlain = wrappers.every((it) => isReactCall(it, 'useCallback'));
  const calls: Call[] = [];
  for (const use of binding && isPlain ? binding.references : (callsThatMake(fn) ?? [fn])) {
    if (isInDependencyList(use)) continue;
    const call = callOfCallee(use);
    if (!call) {
      if (isHandedOut(use, owner, project)) continue;
      return undefined;
    }
    const caller = enclosingFunction(call) as FunctionNode;
    const list = callbackDependenciesOf(caller);
    const isKeptFresh = !list || binding?.references.some((it) => parentOf(it) === list);
    const further = isKeptFresh && callsToHandler(caller, owner, project, new Set([...seen, fn]));
    if (!further) return undefined;
    calls.push(call, ...further);
  }
  return calls;
}
