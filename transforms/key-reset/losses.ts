/** Follows a component's hooks and children, across files, to learn what a remount loses. */
import type * as t from '@babel/types';
import { remembered } from '../../analysis/collections.js';
import { quote } from '../../analysis/phrases.js';
import { definitionBehind } from '../../analysis/project/components.js';
import type { Project } from '../../analysis/project/project.js';
import { isHookCall, isHookName, isReactCall, reactNameOf } from '../../analysis/react/api.js';
import { definitionOf } from '../../analysis/react/components.js';
import {
  givenValueOf,
  hasSpread,
  isDomElement,
  tagNameOf,
} from '../../analysis/react/passed-props.js';
import { propOfRead } from '../../analysis/react/prop-uses.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import { bindingOf, importOf } from '../../analysis/syntax/bindings.js';
import { accessOf } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import {
  closest,
  isCall,
  isFunction,
  parentOf,
  walk,
  type Call,
  type FunctionNode,
} from '../../analysis/syntax/tree.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isPrimitive } from '../../analysis/values/kinds/kind-sets.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { lossesOfDom } from './dom-losses.js';
import type { Loss, LossKind } from './loss-phrases.js';
import { keepsOldResult } from './memos.js';
import { isPassiveHook, isPassiveTag } from './passive.js';
import { sourcesOfElements } from './rendered.js';

const KEEPS_NOTHING = /^(use|useContext|useDebugValue|useEffectEvent)$/;
const RUNS_ON_MOUNT = /^use(\w*Effect|SyncExternalStore|ImperativeHandle)$/;
const KEEPS_STATE = /^use(State|Reducer|Id|Transition|DeferredValue|ActionState|Optimistic)$/;

/** Beyond this many functions, the rest of the tree counts as unknown. */
const MOST_FUNCTIONS = 40;

/** `div`, for styled.div`…`. */
function styledTagOf(definition: t.Node): string | undefined {
  const maker = definition.type === 'TaggedTemplateExpression' ? definition.tag : undefined;
  const access = maker && accessOf(maker);
  const source = importOf(bindingOf(access?.object))?.source ?? '';
  return /^(styled-components|@emotion\/styled)$/.test(source) ? access?.key : undefined;
}

class Survey {
  readonly losses: Loss[] = [];
  readonly #entered = new Set<t.Node>();
  /** For each component, the elements that make it, and the props that it puts on the page. */
  readonly #supplies = new Map<
    t.Node,
    { elements: Set<t.JSXOpeningElement>; shown: Set<string> }
  >();

  constructor(
    private readonly own: StateEffect,
    private readonly project: Project,
    /** Expressions that are known, or already assumed, to be no elements. */
    private readonly scalars: readonly t.Node[],
  ) {}

  /** `owner` names the component or hook that the code belongs to. */
  enter(root: t.Node, owner: string): void {
    if (this.#entered.has(root)) return;
    if (this.#entered.size >= MOST_FUNCTIONS) return this.#add('unknown', owner);
    this.#entered.add(root);
    if (isFunction(root)) this.#visitResults(root, owner);
    walk(root, (node) => {
      if (node === this.own.effect.call) return false;
      if (node.type === 'JSXOpeningElement') this.#visitElement(node);
      else if (isCall(node) && isHookCall(node)) this.#visitHook(node, owner);
      else if (isReactCall(node, 'createElement', 'cloneElement')) {
        this.#add('unknown', quote(node));
      } else if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
        for (const child of node.children) this.#visitRendered(child, owner);
      }
      return true;
    });
  }

  /** Notes an element of a component, so that the props which it shows can be traced. */
  supply(fn: FunctionNode, element: t.JSXOpeningElement, owner: string): void {
    const { elements, shown } = remembered(this.#supplies, fn, () => ({
      elements: new Set<t.JSXOpeningElement>(),
      shown: new Set<string>(),
    }));
    if (elements.has(element)) return;
    elements.add(element);
    for (const prop of shown) this.#visitGiven(element, prop, owner);
  }

  #visitGiven(element: t.JSXOpeningElement, prop: string, owner: string): void {
    if (hasSpread(element)) return this.#add('unknown', quote(prop));
    const value = givenValueOf(element, prop);
    const children = prop === 'children' ? (parentOf(element) as t.JSXElement).children : [];
    for (const given of value && value !== true ? [value] : children) {
      this.#visitRendered(given, owner);
    }
  }

  #visitHidden(node: t.Node, owner: string): void {
    const read = propOfRead(node);
    const supplies = read && this.#supplies.get(read.fn);
    if (!read || !supplies) return this.#add('unknown', quote(node));
    if (supplies.shown.has(read.prop)) return;
    supplies.shown.add(read.prop);
    for (const element of supplies.elements) this.#visitGiven(element, read.prop, owner);
  }

  #add(kind: LossKind, what: string): void {
    this.losses.push({ kind, what });
  }

  #visitResults(fn: FunctionNode, owner: string): void {
    if (!isHookName(definitionOf(fn).name ?? '')) this.#visitRendered(fn, owner);
  }

  #visitRendered(node: t.Node, owner: string): void {
    for (const source of sourcesOfElements(node, (it) => this.#isScalar(it), this.project)) {
      if (source.kind === 'code') this.#enterJsx(source.node, owner);
      else this.#visitHidden(source.node, owner);
    }
  }

  /** JSX inside the code that has been entered is met there anyway. */
  #enterJsx(jsx: t.Node, owner: string): void {
    if (!closest(jsx, (it) => this.#entered.has(it))) this.enter(jsx, owner);
  }

  #isScalar(node: t.Node): boolean {
    const isAtHome = !!closest(node, (it) => it === this.own.effect.owner.fn);
    if (isAtHome && this.scalars.some((scalar) => isSameCode(scalar, node))) return true;
    // What the component keeps in its own state goes with the reset too.
    return (isAtHome && !!stateOfValue(node)) || isPrimitive(kindsOf(node, this.project));
  }

  #visitHook(call: Call, owner: string): void {
    const name = reactNameOf(call.callee) ?? '';
    if (this.own.states.some((state) => state.call === call)) return;
    if (KEEPS_STATE.test(name)) this.#add('state', name === 'useId' ? quote(call) : owner);
    else if (RUNS_ON_MOUNT.test(name)) this.#add('effects', owner);
    else if (name === 'useRef') this.#add('ref', owner);
    else if (name === 'useMemo' || name === 'useCallback') {
      if (keepsOldResult(call, this.project)) this.#add('state', quote(call));
    } else if (!KEEPS_NOTHING.test(name)) {
      const hook = definitionBehind(call.callee, this.project);
      const what = quote(call.callee);
      if (isFunction(hook)) this.enter(hook, what);
      else if (!isPassiveHook(hook, this.project)) this.#add('hook', what);
    }
  }

  #visitElement(element: t.JSXOpeningElement): void {
    const name = tagNameOf(element);
    if (isDomElement(element)) return void this.losses.push(...lossesOfDom(element, name));
    if (isPassiveTag(element.name, this.project)) return;
    const definition = definitionBehind(element.name, this.project);
    const styled = styledTagOf(definition);
    if (styled) this.losses.push(...lossesOfDom(element, styled, textOf(definition)));
    else if (isFunction(definition)) {
      this.supply(definition, element, quote(name));
      this.enter(definition, quote(name));
    } else this.#add('unknown', quote(`<${name}>`));
  }
}

/**
 * What a remount would lose or repeat, besides the state that the effect resets. `sites` are all
 * the elements of the component, or none if some are unknown.
 */
export function lossesOf(
  own: StateEffect,
  sites: readonly t.JSXOpeningElement[],
  scalars: readonly t.Node[],
  project: Project,
): Loss[] {
  const { fn, name } = own.effect.owner;
  const survey = new Survey(own, project, scalars);
  const owner = name ? quote(name) : 'the component';
  for (const site of sites) survey.supply(fn, site, owner);
  survey.enter(fn, owner);
  return survey.losses;
}
