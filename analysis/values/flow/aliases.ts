/** Follows an object forwards, to all else that holds it or a part of it, and finds what changes it. */
import type * as t from '@babel/types';
import { remembered } from '../../collections.js';
import { callSitesOf } from '../../project/call-sites.js';
import { definitionBehind } from '../../project/components.js';
import { isTestPath } from '../../project/module-paths.js';
import { nodeNear, placeOf, type Place } from '../../project/places.js';
import type { Project } from '../../project/project.js';
import { isReactCall } from '../../react/api.js';
import type { State } from '../../react/hooks.js';
import { elementOfProps, isDomElement, tagOf, type Element } from '../../react/passed-props.js';
import { stateOfSetter, usesOf } from '../../react/state-uses.js';
import { bindingOf } from '../../syntax/bindings.js';
import { memberPathOf } from '../../syntax/members.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import { fileOf, textOf } from '../../syntax/source-file.js';
import type { Call, FunctionNode, Member } from '../../syntax/tree.js';
import {
  callOfCallee,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  walk,
  withWrappers,
} from '../../syntax/tree.js';
import {
  COLLECTION_WRITERS,
  ITERATING_METHODS,
  MUTATING_GLOBALS,
  MUTATING_METHODS,
  words,
} from '../builtins.js';
import { kindsOfValue } from '../kinds.js';
import { isPrimitive } from '../kinds/kind-sets.js';
import { libraryUseOf } from '../libraries/facts.js';
import { spell } from '../spelling.js';
import { builtinMethodOf, receiverOf } from './calls.js';
import { classNamedBy } from './classes.js';
import { makersOf, stateOfCall, usesOfContext } from './makers.js';
import { rootsOf } from './trace.js';
import { ELEMENT, identityOf, isIndex, valueOf, type Key, type Value } from './value.js';

/** An expression, or a name or pattern, from which the part in question can be reached. */
export interface Alias {
  node: t.Node;
  isTarget?: boolean;
  /** The way to that part. */
  path: readonly Key[];
  /** This many levels are a copy or a wrapper, and changing those leaves the object as it is. */
  spared: number;
  /** The keys that a copy has other values for. */
  replaced?: readonly string[];
  /** The calls that were entered on the way, outermost first. */
  calls: readonly Call[];
  /** How it has left the code in which the search began, if it has. */
  via?: 'state' | 'props' | 'context';
  /** Where the search began. */
  source: Value;
}

export interface Mutation {
  node: t.Node;
  alias: Alias;
  /** The search reached a limit here. */
  isLost?: boolean;
}

const MOST_ALIASES = 5000;
const LONGEST_PATH = 14;
/** A longer path that ends in one which came by before belongs to a tree that holds its own kind. */
const SHORTEST_RECURSION = 6;
const PICKING = words('at find findLast get pop shift');
const COPYING = words('concat filter flat slice splice toReversed toSorted toSpliced values with');
const COPYING_GLOBALS = words('Array.from Object.assign Object.values');
const PASSING = /^(Conditional|Logical|Sequence|Await)Expression$|^JSXExpressionContainer$/;

const at = (alias: Alias, node: t.Node): Alias => ({ ...alias, node, isTarget: false });
const copied = (alias: Alias): Alias => ({ ...alias, spared: Math.max(alias.spared, 1) });
const wrapped = (alias: Alias, ...keys: Key[]): Alias => ({
  ...alias,
  path: [...keys, ...alias.path],
  spared: alias.spared + keys.length,
  replaced: undefined,
});

/** The functions that a call may run, and the `useState` calls whose setter it may be. */
function calleesOf(
  { callee }: Call,
  project: Project,
): { places: Place[]; isMutating: boolean; isLost: boolean } {
  // All calls of one name have the same answer.
  return project.rememberFor('callees', bindingOf(callee)?.id ?? callee, () => {
    const makers = makersOf(valueOf(callee), project);
    const isOwn = ({ node, path }: Value): boolean =>
      isFunction(node) ? path.length === 0 : path[0] === '1' && !!stateOfCall(node);
    return {
      places: [...new Set(makers.filter(isOwn).map(({ node }) => node))].map(placeOf),
      isMutating: makers.some((it) => libraryUseOf(it, project)?.find('mutating', 'merging')),
      isLost: makers.some((it) => it.isLost),
    };
  });
}

class AliasSearch {
  readonly #pending: Alias[] = [];
  /** By node and path, the ways in which it was reached. */
  readonly #seen = new Map<string, Set<string>>();
  readonly #found: Mutation[] = [];

  constructor(
    /** All that lies below the part is read too. */
    private readonly isWhole: boolean,
    private readonly project: Project,
  ) {}

  run(starts: readonly Alias[]): Mutation[] {
    for (const start of starts) this.#add(start);
    for (const alias of this.#pending) {
      if (this.#pending.length > MOST_ALIASES) {
        return [...this.#found, { node: alias.node, alias, isLost: true }];
      }
      if (alias.isTarget) this.#intoTarget(alias);
      else this.#onwards(alias);
    }
    return this.#found;
  }

  #add(alias: Alias | undefined): void {
    if (!alias || (alias.path.length === 0 && !this.isWhole)) return;
    const { node, path, spared, calls, isTarget, via, source } = alias;
    const placeAfter = (skipped: number): string =>
      identityOf({ ...valueOf(node, undefined, path.slice(skipped)), isTarget });
    const recurs = (_: Key, index: number): boolean =>
      index > 0 && this.#seen.has(placeAfter(index));
    if (isTestPath(fileOf(node).path) || (path.length > SHORTEST_RECURSION && path.some(recurs))) {
      return;
    }
    const ways = remembered(this.#seen, placeAfter(0), () => new Set<string>());
    const way = [
      spared,
      alias.replaced,
      calls.slice(-1).map((call) => identityOf(valueOf(call))),
    ].join();
    // What one function still builds may be in use for another. Further off, that makes no difference.
    const owner = enclosingFunction(source.node);
    const own = via ? way : `${way} ${owner && identityOf(valueOf(owner))}`;
    if (ways.has(own)) return;
    ways.add(way).add(own);
    if (path.length > LONGEST_PATH) this.#found.push({ node, alias, isLost: true });
    else this.#pending.push(alias);
  }

  #assign(alias: Alias | undefined, target: t.Node | null | undefined): void {
    if (alias && target) this.#add({ ...alias, node: target, isTarget: true });
  }

  /** The member under a key, if the part lies that way. What a ref holds is meant to change. */
  #below(alias: Alias, key: Key): Alias | undefined {
    const [next, ...path] = alias.path;
    const isOnPath =
      next === undefined
        ? key !== 'current'
        : key === next || next === ELEMENT || (key === ELEMENT && next !== 'length');
    if (!isOnPath || alias.replaced?.includes(String(key))) return undefined;
    return { ...alias, path, spared: Math.max(alias.spared - 1, 0), replaced: undefined };
  }

  #elementOf(alias: Alias): Alias | undefined {
    const [next] = alias.path;
    return next === undefined || isIndex(next) ? this.#below(alias, ELEMENT) : undefined;
  }

  #report(alias: Alias, node: t.Node): void {
    if (alias.spared === 0) this.#found.push({ node, alias });
  }

  #intoTarget(alias: Alias): void {
    const { node } = alias;
    if (node.type === 'AssignmentPattern') return this.#assign(alias, node.left);
    if (node.type === 'VariableDeclaration') return this.#assign(alias, node.declarations[0]?.id);
    if (node.type === 'ArrayPattern' || node.type === 'ObjectPattern') {
      const parts = node.type === 'ArrayPattern' ? node.elements : node.properties;
      for (const [index, part] of parts.entries()) {
        if (part?.type === 'RestElement') this.#assign(copied(alias), part.argument);
        else if (part?.type !== 'ObjectProperty') {
          this.#assign(this.#below(alias, `${index}`), part);
        } else this.#assign(this.#below(alias, keyOf(part) ?? ELEMENT), part.value);
      }
      return;
    }
    const { root, keys, isExact } = memberPathOf(node);
    const held = isMember(node)
      ? wrapped(alias, ...keys, ...(isExact ? [] : ([ELEMENT] as const)))
      : alias;
    for (const reference of bindingOf(root)?.references ?? []) this.#add(at(held, reference));
  }

  #onwards(alias: Alias): void {
    const value = withWrappers(alias.node);
    const parent = parentOf(value) as t.Node;
    const outer = parentOf(parent) as t.Node;
    const element = elementOfProps(value);
    if (element) return this.#intoElement(alias, element);
    if (isMember(parent)) {
      return parent.object === value ? this.#intoMember(alias, parent) : undefined;
    }
    if (isCall(parent)) return this.#intoCall(alias, parent, value);
    if ('test' in parent && parent.test === value) return;
    if (parent.type === 'JSXExpressionContainer' && this.#isPrimitive(alias)) return;
    if (PASSING.test(parent.type)) return this.#add(at(alias, parent));
    switch (parent.type) {
      case 'VariableDeclarator':
        return this.#assign(alias, parent.id);
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        return parent.right === value ? this.#assign(alias, parent.left) : undefined;
      case 'ForOfStatement':
        return this.#assign(this.#elementOf(alias), parent.left);
      case 'ObjectProperty':
        if (parent.value !== value || outer.type !== 'ObjectExpression') return;
        return this.#add(at(wrapped(alias, keyOf(parent) ?? ELEMENT), outer));
      case 'ArrayExpression': {
        const isExact = parent.elements.every((it) => it?.type !== 'SpreadElement');
        const index = (parent.elements as t.Node[]).indexOf(value);
        return this.#add(at(wrapped(alias, isExact ? `${index}` : ELEMENT), parent));
      }
      case 'SpreadElement': {
        if (isCall(outer)) return;
        const all = outer.type === 'ObjectExpression' ? outer.properties : [];
        const replaced = all
          .slice(all.indexOf(parent) + 1)
          .flatMap((it) => (it.type !== 'SpreadElement' && keyOf(it)) || []);
        return this.#add({ ...at(copied(alias), outer), replaced });
      }
      case 'JSXAttribute':
        return this.#intoElement(wrapped(alias, textOf(parent.name)), outer as Element);
      case 'JSXElement':
        return this.#intoElement(wrapped(alias, 'children'), parent.openingElement);
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.#outOf(alias, enclosingFunction(value) as FunctionNode);
    }
  }

  #intoMember(alias: Alias, member: Member): void {
    const call = callOfCallee(member);
    if (call) return this.#intoMethod(alias, call, keyOf(member) ?? '');
    const part = this.#below(alias, keyOf(member) ?? ELEMENT);
    const target = withWrappers(member);
    if (part && isAssignedTo(target)) this.#report(alias, parentOf(target) as t.Node);
    else this.#add(part && at(part, member));
  }

  #intoMethod(alias: Alias, call: Call, method: string): void {
    const element = this.#elementOf(alias);
    // `router.push(…)` doesn't change `router.query`.
    const isSeen = element || /^(length|size)$/.test(String(alias.path[0]));
    if (isSeen && (MUTATING_METHODS.has(method) || COLLECTION_WRITERS.has(method))) {
      this.#report(alias, call);
    }
    if (!element) return;
    if (PICKING.has(method)) this.#add(at(element, call));
    else if (COPYING.has(method)) this.#add(at(copied(alias), call));
    else if (method === 'sort' || method === 'reverse') this.#add(at(alias, call));
    const [callback] = ITERATING_METHODS.has(method) ? call.arguments : [];
    for (const { node } of callback ? rootsOf(valueOf(callback), this.project) : []) {
      if (isFunction(node)) this.#enter(element, call, node.params[+method.startsWith('reduce')]);
    }
  }

  #enter(alias: Alias, call: Call, parameter: t.Node | undefined): void {
    this.#assign({ ...alias, calls: [...alias.calls, call] }, parameter);
  }

  /** Spares the search in other files for what has nothing in it. */
  #isPrimitive({ node, path }: Alias): boolean {
    return path.length === 0 && isPrimitive(kindsOfValue(valueOf(node), this.project));
  }

  #intoCall(alias: Alias, call: Call, value: t.Node): void {
    const { project } = this;
    const index = (call.arguments as t.Node[]).indexOf(value);
    const name = spell(call.callee);
    if (index < 0 || this.#isPrimitive(alias)) return;
    if (index === 0 && MUTATING_GLOBALS.has(name)) return this.#report(alias, call);
    if (COPYING_GLOBALS.has(name)) return this.#add(at(copied(alias), call));
    if (isReactCall(call, 'useRef')) return this.#add(at(wrapped(alias, 'current'), call));
    if (isReactCall(call, 'useState')) return this.#intoState(alias, stateOfCall(call));
    const method = builtinMethodOf(call, project);
    if (method === 'push') this.#assign(wrapped(alias, ELEMENT), receiverOf(call));
    if (method === 'concat') this.#add(at(copied(alias), call));
    // A dependency list is only compared.
    if (method || isReactCall(call, 'useEffect', 'useLayoutEffect', 'useMemo', 'useCallback')) {
      return;
    }

    const { places, isMutating, isLost } = calleesOf(call, project);
    if (isLost) this.#found.push({ node: call, alias, isLost });
    if (isMutating && index === 0) this.#report(alias, call);
    for (const place of places) {
      const node = nodeNear(call, place, project);
      if (isFunction(node)) this.#enter(alias, call, node.params[index]);
      else this.#intoState(alias, stateOfCall(node));
    }
  }

  #intoState(alias: Alias, state: State | undefined): void {
    const held: Alias = { ...alias, calls: [], via: alias.via ?? 'state' };
    const { reads = [], setters = [] } = state ? usesOf(state) : {};
    for (const read of reads) this.#add(at(held, read));
    for (const updater of setters.map((it) => callOfCallee(it)?.arguments[0])) {
      if (isFunction(updater)) this.#assign(held, updater.params[0]);
    }
  }

  /** `alias` is the element's props. */
  #intoElement(alias: Alias, element: Element): void {
    const { project } = this;
    if (isDomElement(element)) return;
    const tag = tagOf(element);
    const context = tag.type === 'JSXMemberExpression' ? tag.object : tag;
    const provided = this.#below(alias, 'value');
    for (const use of (provided && usesOfContext(valueOf(context), project)?.uses) ?? []) {
      const read = parentOf(use) as t.Node;
      if (!provided || !isReactCall(read, 'useContext', 'use')) continue;
      this.#add({ ...at(provided, read), calls: [], via: 'context' });
    }
    const props: Alias = { ...copied(alias), calls: [], via: 'props' };
    // What `connect(…)(Card)` or the like makes most likely hands its props on.
    let name = tag;
    let definition = definitionBehind(name, project);
    for (let depth = 0; isCall(definition) && definition.arguments[0] && depth < 4; depth++) {
      name = definition.arguments[0];
      definition = definitionBehind(name, project);
    }
    if (isFunction(definition)) return this.#assign(props, definition.params[0]);
    const instance = classNamedBy(name, project);
    if (!instance) return;
    walk(instance.body, (node) => {
      if (isMember(node) && spell(node) === 'this.props') this.#add(at(props, node));
    });
  }

  /** The caller through which the object came is where a search of its own begins. */
  #outOf(alias: Alias, fn: FunctionNode): void {
    const holder = parentOf(withWrappers(fn));
    const isCallback = isCall(holder) && !isReactCall(holder, 'useCallback');
    const call = isCallback ? holder : alias.calls.at(-1);
    const isLast = call === alias.calls.at(-1);
    const outside = { ...alias, calls: isLast ? alias.calls.slice(0, -1) : alias.calls };
    if (!call) {
      const sites = alias.via ? callSitesOf(fn, this.project, { isExhaustive: true }).sites : [];
      for (const site of sites.filter(isCall)) this.#add(at(alias, site));
      return;
    }
    const method = builtinMethodOf(call, this.project);
    if (method === 'map') this.#add(at(wrapped(outside, ELEMENT), call));
    else if (isCallback && !method && !isReactCall(call, 'useMemo')) {
      // An initializer or an updater.
      if (stateOfCall(call) ?? stateOfSetter(call.callee)) {
        this.#intoCall(outside, call, withWrappers(fn));
      }
    } else if (!method || /^(flatMap|reduce)/.test(method)) this.#add(at(outside, call));
  }
}

/** The changes to what these hold, nearest first. With `isWhole`, those at any depth below it too. */
export const mutationsThrough = (
  starts: readonly Alias[],
  isWhole: boolean,
  project: Project,
): Mutation[] => new AliasSearch(isWhole, project).run(starts);
