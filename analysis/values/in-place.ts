/** Props and state that something changes in place, which no dependency list notices. */
import type * as t from '@babel/types';
import { nodeNear, placeOf, type Place } from '../project/places.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import type { State } from '../react/hooks.js';
import { bindingOf, isModuleLevel, referencesIn, type Binding } from '../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../syntax/members.js';
import { isSetterCall, stateOfValue, usesOf } from '../react/state-uses.js';
import {
  callOfCallee,
  closest,
  enclosingFunction,
  isFunction,
  isInside,
  isMember,
  keyOf,
  parentOf,
  walk,
  withWrappers,
} from '../syntax/tree.js';
import { PURE_METHODS } from './builtins.js';
import { mutationsThrough, type Alias, type Mutation } from './flow/aliases.js';
import { builtinMethodOf } from './flow/calls.js';
import { isContainer } from './flow/changes.js';
import { isClass } from './flow/classes.js';
import { makersOf } from './flow/makers.js';
import { ELEMENT, isIndex, isInvocation, valueOf, type Key, type Value } from './flow/value.js';
import { kindsOfValue } from './kinds.js';
import { isPrimitive } from './kinds/kind-sets.js';
import { impuritiesOf } from './purity.js';
import { changingImportsOf } from './purity/reads.js';
import { runsWith } from './stability/render-changes.js';

const CONTAINER = /^(Array|Object|(Optional)?Call)Expression$/;

/** Is the value only stored or tested, so that what is in it doesn't matter? */
function isOnlyPassedOn(read: t.Node): boolean {
  const holder = parentOf(withWrappers(read));
  return (
    !holder ||
    isSetterCall(holder) ||
    /^(IfStatement|UnaryExpression|ArrayExpression)$/.test(holder.type)
  );
}

/** Is it made once the object is in use, and not while that is being built? */
function comesLater({ node, alias }: Mutation, project: Project): boolean {
  const { source, calls, via } = alias;
  if (via) return true;
  const site = calls[0] ?? node;
  const owner = enclosingFunction(source.node);
  if (!owner) return !!enclosingFunction(site);
  // A reducer or an updater starts from the state that is in use.
  const { frame } = source;
  const isUpdate = frame?.invocation.isOpen && frame.invocation.args.length === 0;
  if (!isUpdate) return !runsWith(site, owner);
  return impuritiesOf(frame.fn, project).some(({ kind }) => kind === 'side-effect');
}

/** How many last keys two paths have in common. */
function sharedEndOf(one: readonly Key[], other: readonly Key[]): number {
  const differs = (key: Key, index: number): boolean => {
    const theirs = other.at(-1 - index);
    return key !== theirs && !(isIndex(key) && isIndex(theirs));
  };
  const index = one.toReversed().findIndex(differs);
  return index < 0 ? one.length : index;
}

/** The names that an object has on its way to `start`: in callers, hooks, providers and reducers. */
function namesOnTheWay(
  start: Value,
  isWhole: boolean,
  project: Project,
): { names: Alias[]; lost: Value | undefined } {
  const names: Alias[] = [];
  const note = ({ node, path, frame, isTarget }: Value, spared: number): void => {
    if (isTarget || path.some(isInvocation)) return;
    const instance = node.type === 'ThisExpression' && closest(node, isClass);
    if (instance) {
      walk(instance.body, (it) => {
        if (it.type === node.type) {
          names.push({ node: it, path, spared, calls: [], source: valueOf(node) });
        }
      });
    }
    if (node.type !== 'Identifier') return;
    const origin = originOf(node, project);
    const own = origin.kind === 'binding' ? origin.binding : undefined;
    const bindings = [bindingOf(node), own, ...(own ? changingImportsOf(own, project) : [])];
    for (const { id } of new Set(bindings.filter((it) => it !== undefined))) {
      const alias = {
        node: id,
        isTarget: true,
        path,
        spared,
        calls: [],
        source: valueOf(id, frame),
      };
      names.push(alias);
      // An updater gets the state under another name.
      const setters = stateOfValue(node) ? usesOf(stateOfValue(node) as State).setters : [];
      for (const updater of setters.map((it) => callOfCallee(it)?.arguments[0])) {
        const [previous] = isFunction(updater) ? updater.params : [];
        if (previous) names.push({ ...alias, node: previous, via: 'state' });
      }
    }
  };
  // To put something else in the object's place, or in that of a copied member, leaves it as it is.
  const makers = makersOf(start, project, true, (it) => {
    const isCopied = parentOf(memberChainAt(it.node))?.type === 'SpreadElement';
    note(it, Math.max(it.path.length - sharedEndOf(it.path, start.path), Number(isCopied)));
  });
  // What is in a copy, or in a literal, may be older than that.
  const parts = makers
    .filter(({ node, path }) => isWhole && path.length === 0 && CONTAINER.test(node.type))
    .flatMap((made) =>
      makersOf({ ...made, path: [ELEMENT] }, project, true, (it) => note(it, it.path.length)),
    );
  return { names, lost: [...makers, ...parts].find((it) => it.isLost) };
}

/** Plain data. */
interface Found {
  changes: { place: Place; isByChild: boolean }[];
  /** Where the search reached a limit. */
  limit: Place | undefined;
}

/** The changes to what `start` reads, apart from those that its own function makes as it runs. */
function changesOf(start: Value, binding: Binding, isWhole: boolean, project: Project): Found {
  const { names, lost } = namesOnTheWay(start, isWhole, project);
  const found: Found = { changes: [], limit: lost && placeOf(lost.node) };
  for (const mutation of mutationsThrough(names, isWhole, project)) {
    const { node, alias, isLost } = mutation;
    if (isLost) found.limit ??= placeOf(node);
    if (isLost || enclosingFunction(node) === enclosingFunction(binding.id)) continue;
    // Only an object that each render makes anew is still being built.
    const isGiven =
      alias.source.node === binding.id && !alias.calls.some((it) => builtinMethodOf(it, project));
    if ((isGiven && !isContainer(binding)) || comesLater(mutation, project)) {
      const isByChild = alias.via === 'props' || alias.via === 'context';
      found.changes.push({ place: placeOf(node), isByChild });
    }
  }
  return found;
}

export interface ChangeInPlace {
  read: t.Node;
  change: t.Node;
  /** No change was found, but the search reached a limit at `change`. */
  isLost?: boolean;
}

/** A read in `code` whose value is changed in place, by anything that holds it. */
export function changeInPlaceOf(
  code: t.Node,
  project: Project,
  counts: (change: t.Node, isByChild: boolean) => boolean = () => true,
): ChangeInPlace | undefined {
  let limit: ChangeInPlace | undefined;
  for (const { node, binding } of referencesIn(code)) {
    if (isModuleLevel(binding) || isInside(code, binding.id) || binding.kind === 'function') {
      continue;
    }
    const chain = memberChainAt(node);
    const read = isMember(chain) && callOfCallee(chain) ? chain.object : chain;
    // A built-in method reads all of its receiver.
    const method = isMember(chain) && read !== chain ? (keyOf(chain) ?? '') : '';
    const { keys, isExact } = memberPathOf(
      PURE_METHODS.has(method) || method === 'get' ? read : chain,
    );
    const start = valueOf(node, undefined, keys);
    const isWhole =
      (!isExact || !isOnlyPassedOn(chain)) && !isPrimitive(kindsOfValue(start, project));
    if ((!isWhole && keys.length === 0) || isPrimitive(kindsOfValue(valueOf(node), project))) {
      continue;
    }

    const found = project.rememberFor(`changes ${keys.join()} ${isWhole}`, binding.id, () =>
      changesOf(start, binding, isWhole, project),
    );
    for (const { place, isByChild } of found.changes) {
      const change = nodeNear(code, place, project);
      if (!isInside(code, change) && counts(change, isByChild)) return { read, change };
    }
    limit ??= found.limit && { read, change: nodeNear(code, found.limit, project), isLost: true };
  }
  return limit;
}
