/** Tells a value that is surely new on each render from one that only may be. */
import { quote } from '../../phrases.js';
import type { Project } from '../../project/project.js';
import { calleeNameOf, isHookCall } from '../../react/api.js';
import { fileOf } from '../../syntax/source-file.js';
import { isCall, isFunction, parentOf, withWrappers } from '../../syntax/tree.js';
import { builtinMethodOf, receiverOf } from '../flow/calls.js';
import { globalUseOf } from '../flow/globals.js';
import { makersOf } from '../flow/makers.js';
import { callerOf, isIndex, isInvocation, valueOf, type Value } from '../flow/value.js';
import { kindsOf, kindsOfValue } from '../kinds.js';
import { isOnly, type Kinds } from '../kinds/kind-sets.js';
import { isUsedAsMap } from '../kinds/usage.js';
import { spell } from '../spelling.js';
import { STABLE, unknown, unstable, type Judge, type Stability } from './verdicts.js';

function describeNew({ node, isTarget }: Value): string {
  const holder = parentOf(withWrappers(node));
  if (isTarget) return `${quote(holder ?? node)} makes a new object on every render`;
  if (holder?.type === 'AssignmentPattern') {
    return `${quote(holder.left)} defaults to a new ${quote(node)}`;
  }
  const name =
    isFunction(node) && 'id' in node ? node.id : holder?.type === 'VariableDeclarator' && holder.id;
  return `${quote(name && name.type === 'Identifier' ? name.name : node)} is new on every render`;
}

function isSurelyNew(root: Value, kinds: Kinds, { project }: Judge): boolean {
  const { node, path } = root;
  const isObject = isOnly(kinds, 'array', 'object', 'function', 'undefined');
  if (path.length > 0) {
    const global = globalUseOf(root);
    // Each `[key, value]` pair is new too.
    if (global?.name === 'Object.entries' && global.rest.length === 2) {
      return isIndex(global.rest[1]);
    }
    if (!isInvocation(path.at(-1))) return false;
    if (isFunction(node)) return path.length === 1;
    const name = global?.name;
    return name
      ? isObject || /^(JSON\.parse|structuredClone)$/.test(name)
      : isOnly(kinds, 'function');
  }
  if (isObject || !isCall(node)) return isObject;
  const method = builtinMethodOf(node, project);
  if (method === 'match' || method === 'exec') return true;
  // A slice is an array far more often than a string, and an array would loop.
  const copies = method === 'slice' || method === 'concat';
  return copies && !kindsOf(receiverOf(node), project).possible.has('string');
}

export function judgeNovelty(root: Value, kinds: Kinds, judge: Judge): Stability {
  const call = root.path.findLast(isInvocation)?.site.node;
  const made = call ?? root.node;
  if (isCall(made) && isHookCall(made)) {
    const isState = fileOf(made).settings.additionalStateHooks?.test(calleeNameOf(made) ?? '');
    if (isState && typeof root.path.at(-1) === 'string') return STABLE;
  } else if (isSurelyNew(root, kinds, judge)) {
    return unstable(describeNew(call ? valueOf(call) : root));
  }
  // A function that a provider or a caller gives may be in sight after all.
  const given = call && !isHookCall(call) ? makersOf(root, judge.project) : [];
  const isFresh = (it: Value): boolean =>
    it.path.length === 0 &&
    /^(Object|Array)Expression$/.test(it.node.type) &&
    callerOf(it)?.node === call;
  if (given.length > 0 && given.every(isFresh)) return unstable(describeNew(valueOf(made)));
  if (globalUseOf(root)?.name === 'JSON.parse') {
    return unknown(`any object in ${quote(made)} is new on every render`);
  }
  return unknown(
    `${quote(isCall(made) ? spell(made.callee) : made)} may give a new value on every render`,
  );
}

/** Judges an element of `[...map]` or `Array.from(map)`, which makes a new pair of each entry. */
export function judgeEntryOfMap(value: Value, project: Project): Stability | undefined {
  const holder = parentOf(withWrappers(value.node));
  const isIterated =
    holder?.type === 'SpreadElement' || (isCall(holder) && spell(holder.callee) === 'Array.from');
  if (!isIterated || value.path.length !== 1 || !isIndex(value.path[0])) return undefined;
  const pairs = unstable(`each entry of ${quote(value.node)} is a new pair`);
  // A `Set` hands out its own members; only a `Map` has `get`.
  if (kindsOfValue({ ...value, path: ['get'] }, project).possible.has('function')) return pairs;
  const whole = { ...value, path: [] };
  if (kindsOfValue(whole, project).isComplete) return undefined;
  const isMap = ({ node, path }: Value): boolean =>
    path.length === 0 && spell(node) === 'new Map()';
  const makers = makersOf(whole, project);
  if (isUsedAsMap(value.node) || makers.some(isMap)) return pairs;
  return makers.some((it) => it.isLost)
    ? unknown(`${quote(value.node)} may be a \`Map\``)
    : undefined;
}
