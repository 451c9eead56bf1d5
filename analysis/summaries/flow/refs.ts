/** Code that looks at the elements which show a value sees that value, without reading it. */
import type * as t from '@babel/types';
import { effectDeclaredBy, phaseAt, unitAround } from '../../component/phases.js';
import { componentBehind } from '../../project/components.js';
import { Project } from '../../project/project.js';
import { calleeNameOf, isHookCall } from '../../react/api.js';
import { isInDependencyList } from '../../react/dependencies.js';
import { functionOf, ownerOfFunction, type Effect } from '../../react/hooks.js';
import { attributeOf, passOf, tagOf, valueOfEntry } from '../../react/passed-props.js';
import { propUsesOf } from '../../react/prop-uses.js';
import { isSetterCall } from '../../react/state-uses.js';
import { bindingOf, isGlobal } from '../../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../../syntax/members.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import { isSameCode } from '../../syntax/sameness.js';
import { textOf } from '../../syntax/source-file.js';
import {
  callOfCallee,
  closest,
  contains,
  findInside,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  walk,
  withWrappers,
  type FunctionNode,
} from '../../syntax/tree.js';
import type { Flow } from '../flow.js';
import { calleesOf } from '../receivers.js';

/** Members of an element that give the same whatever it shows. */
const BLIND_TO_CONTENT =
  /^(focus|blur|contains|(add|remove)EventListener|dispatchEvent|classList|style|setAttribute)$/;

const CONTENT =
  /^(textContent|(inner|outer)(Text|HTML)|child|(first|last)\w*Child|query|getElements|elements|cloneNode)/;

/** Does this use of an element, or of its ref, come out the same whatever the element shows? */
export function isBlind(use: t.Node): boolean {
  const chain = memberChainAt(use);
  const keys = memberPathOf(chain).keys.slice(memberPathOf(use).keys.length);
  const member = keys.find((key) => key !== 'current');
  if (member) return BLIND_TO_CONTENT.test(member);
  const value = withWrappers(chain);
  const holder = parentOf(value);
  if (holder?.type === 'VariableDeclarator') {
    const alias = bindingOf(holder.id);
    return (
      !!alias &&
      alias.references.every((it) => contains(holder, it) || phaseAt(it) === 'later' || isBlind(it))
    );
  }
  // An observer reports each change, and a state hands the element to a later render.
  if (isCall(holder))
    return isSetterCall(holder) || /^(un)?observe$/.test(calleeNameOf(holder) ?? '');
  return /^(IfStatement|(Unary|Logical|Binary)Expression|ArrayExpression)$/.test(
    holder?.type ?? '',
  );
}

/** A function that has a `ResizeObserver` measures again when the size changes. */
const isMeasuredAgain = (look: t.Node): boolean =>
  !readsContent(look) && textOf(unitAround(look) ?? look).includes('new ResizeObserver');

const looksOnce = (use: t.Node): boolean => !isBlind(use) && !isMeasuredAgain(use);

/** React overwrites these when it sets `className` again. */
const changesClasses = (use: t.Node): boolean =>
  memberPathOf(memberChainAt(use)).keys.includes('classList');

/** As a read: the effect is fine if it lists the value, and else keeps what it saw. */
function watch(flow: Flow, effect: Effect, uses: readonly t.Node[] = []): void {
  const { fn } = effect.owner;
  const hookCall = uses
    .map((it) => closest(it, isHookCall))
    .find((it) => isCall(it) && calleesOf(it.callee, flow.project).functions.includes(fn));
  // The other arguments of a hook that its effect lists.
  const given = isCall(hookCall)
    ? hookCall.arguments.filter((_, index) =>
        bindingOf(fn.params[index])?.references.some(
          (it) => isInDependencyList(it) && contains(effect.call, it),
        ),
      )
    : [];
  flow.hooks.set(effect.call, {
    listed: new Map(),
    ...flow.hooks.get(effect.call),
    reads: true,
    given,
  });
}

function effectsRunning(use: t.Node): Effect[] {
  if (phaseAt(use) !== 'effect') return [];
  const own = closest(use, (it) => !!effectDeclaredBy(it));
  const unit = unitAround(use);
  const effects = (unit && ownerOfFunction(unit)?.effects) || [];
  const helper = closest(use, (it) => !!functionOf(it) && unitAround(it) === unit);
  const callsHelper = (effect: Effect): boolean =>
    !!findInside(effect.call, (it) => functionOf(it) === helper);
  return effects.filter((effect) => (own ? effect.call === own : callsHelper(effect)));
}

/** The class of a method, or of a function in one of its fields. */
export function classAround(node: t.Node): t.Class | undefined {
  const unit = isFunction(node) ? node : unitAround(node);
  const body = unit && closest(unit, (it) => it.type === 'ClassBody' || isFunction(it));
  return body?.type === 'ClassBody' ? (parentOf(body) as t.Class) : undefined;
}

/** The effects that run this code. In a class, that may be any method that React calls on a commit. */
export function commitCodeRunning(use: t.Node): t.Node[] {
  const members = classAround(use)?.body.body;
  return members
    ? members.flatMap((it) =>
        'key' in it && /^componentDid(Mount|Update)$/.test(textOf(it.key)) ? it.key : [],
      )
    : effectsRunning(use).map(({ call }) => call);
}

/** The calls with which an effect looks for elements in the whole document. */
export function searchesOf({ callback }: Effect): t.Node[] {
  const found: t.Node[] = [];
  const isSearch = (node: t.Node): boolean =>
    isMember(node) &&
    isGlobal(node.object, 'document') &&
    /^(querySelector|getElement|forms$|links$|images$)/.test(keyOf(node) ?? '') &&
    phaseAt(node) === 'effect';
  if (callback)
    walk(callback, (node) => void (isSearch(node) && found.push(callOfCallee(node) ?? node)));
  return found;
}

export const effectsSearchingDocument = (unit: FunctionNode): Effect[] =>
  ownerOfFunction(unit)?.effects.filter((it) => searchesOf(it).length > 0) ?? [];

/** The uses of a ref in the hook or the component that this use hands it to. */
function usesBeyond(use: t.Node, project: Project): t.Node[] {
  const pass = passOf(use);
  if (pass) {
    const child = pass.keys.length === 0 && componentBehind(tagOf(pass.element), project);
    return child ? propUsesOf(child, pass.prop).reads : [];
  }
  const holder = closest(use, (it) => !/^Object(Property|Expression)$/.test(it.type));
  if (!isCall(holder) || !isHookCall(holder)) return [];
  const index = holder.arguments.findIndex((it) => contains(it, use));
  const entry = parentOf(use);
  const key = entry?.type === 'ObjectProperty' ? keyOf(entry) : undefined;
  return calleesOf(holder.callee, project).functions.flatMap((fn) =>
    key ? propUsesOf(fn, key).reads : (bindingOf(fn.params[index])?.references ?? []),
  );
}

function usesOfRef(element: t.JSXOpeningElement, project: Project): t.Node[] {
  const uses = new Set(ownUsesOfRef(element));
  for (const use of uses) for (const next of usesBeyond(use, project)) uses.add(next);
  return [...uses];
}

function ownUsesOfRef(element: t.JSXOpeningElement): t.Node[] {
  const attribute = attributeOf(element, 'ref');
  const ref = attribute && valueOfEntry(attribute);
  const owner = isMember(ref) ? classAround(ref) : undefined;
  if (!ref || !owner) return bindingOf(ref)?.references ?? [];
  const uses: t.Node[] = [];
  walk(owner, (it) => {
    if (it !== ref && isMember(it) && isSameCode(it, ref) && !isAssignedTo(it)) uses.push(it);
  });
  return uses;
}

/** The uses of an element's ref that measure it, or read what is in it. */
export const looksAt = (element: t.JSXOpeningElement, project: Project): t.Node[] =>
  usesOfRef(element, project).filter(looksOnce);

/** Does the look, or a local that it fills, go for the text or the nodes? */
export function readsContent(look: t.Node): boolean {
  const chain = memberChainAt(look);
  const holder = parentOf(withWrappers(chain));
  const alias = holder?.type === 'VariableDeclarator' ? bindingOf(holder.id) : undefined;
  return (
    memberPathOf(chain).keys.some((key) => key !== undefined && CONTENT.test(key)) ||
    !!alias?.references.some((it) => !contains(holder as t.Node, it) && readsContent(it))
  );
}

/** With `isGated`, the value decides whether the element exists, or can take the focus. */
export function followElementRef(
  flow: Flow,
  element: t.JSXOpeningElement,
  { isGated, prop = '' }: { isGated: boolean; prop?: string },
): void {
  if (flow.subject !== 'value' || !flow.isNew(element, `ref ${isGated} ${prop}`)) return;
  const unit = unitAround(element);
  if (unit && flow.isNew(unit, 'document')) {
    for (const effect of effectsSearchingDocument(unit)) watch(flow, effect);
  }
  const attribute = attributeOf(element, 'ref');
  const ref = attribute && valueOfEntry(attribute);
  if (!attribute || !ref) return;

  const callback = functionOf(ref);
  if (callback) {
    const uses = bindingOf(callback.params[0])?.references ?? [];
    const looks = uses.some((use) => isMember(parentOf(use)) && !isBlind(use));
    return looks && !isGated ? flow.sink('unlisted', attribute, true) : undefined;
  }
  const own = ownUsesOfRef(element);
  for (const use of usesOfRef(element, flow.project)) {
    const holder = closest(use, (it) => !/^Object(Property|Expression)$/.test(it.type));
    if (isGated && isCall(holder) && isHookCall(holder)) flow.sink('capture', holder, false);
    else if (isGated || looksOnce(use) || (prop === 'className' && changesClasses(use))) {
      for (const effect of effectsRunning(use)) watch(flow, effect, own);
    }
  }
}
