/** An object that lasts from one render to the next may still be changed by each of them. */
import type * as t from '@babel/types';
import { quote } from '../../phrases.js';
import { componentBehind } from '../../project/components.js';
import type { Project } from '../../project/project.js';
import { calleeNameOf, isHookCall, isReactCall } from '../../react/api.js';
import { definitionOf } from '../../react/components.js';
import { bindingOf, type Binding } from '../../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../../syntax/members.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import type { Call, FunctionNode } from '../../syntax/tree.js';
import {
  bySourceOrder,
  callOfCallee,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  returnStatementsOf,
  unwrap,
  withWrappers,
} from '../../syntax/tree.js';
import {
  COLLECTION_WRITERS,
  ITERATING_METHODS,
  MUTATING_GLOBALS,
  MUTATING_METHODS,
  PURE_METHODS,
} from '../builtins.js';
import { receiverOf } from '../flow/calls.js';
import { valuesAssignedIn } from '../flow/classes.js';
import { conditionsAround } from '../flow/names.js';
import {
  ELEMENT,
  invocationOf,
  isIndex,
  isInvocation,
  valueOf,
  type Key,
  type Value,
} from '../flow/value.js';
import { methodsOf } from '../members.js';
import { impuritiesOf, type Impurity } from '../purity.js';
import { spell } from '../spelling.js';
import { unknown, unstable, type Judge, type Stability } from './verdicts.js';

/** Does this run whenever `render` does: in its body, a callback of a plain call, or a local helper? */
export function runsWith(node: t.Node, render: FunctionNode, seen = new Set<t.Node>()): boolean {
  const fn = enclosingFunction(node);
  if (fn === render) return true;
  if (!fn || seen.has(fn)) return false;
  seen.add(fn);
  const { binding, wrappers } = definitionOf(fn);
  const [wrapper] = wrappers;
  const isRun =
    wrapper &&
    (isReactCall(wrapper, 'useMemo') || ITERATING_METHODS.has(calleeNameOf(wrapper) ?? ''));
  const calls = isRun ? [wrapper] : (binding?.references.filter(callOfCallee) ?? []);
  return calls.some((call) => runsWith(call, render, seen));
}

const readsElements = ([key]: readonly Key[]): boolean =>
  isIndex(key) || key === 'length' || key === 'size';

/** May this call of a method change what is read at `path` in its receiver? */
function methodChanges(
  call: Call,
  method: string,
  path: readonly Key[],
  project: Project,
): boolean {
  if (isHookCall(call)) return false;
  const own = methodsOf(valueOf(receiverOf(call)), method, project);
  const counts = ({ kind, name }: Impurity): boolean =>
    kind === 'side-effect' &&
    (/^(Object|Reflect)\.|\[…\]/.test(name) || name.split('.').some((key) => path.includes(key)));
  if (own.length > 0) return own.some((fn) => impuritiesOf(fn, project, { counts }).length > 0);
  // A second sort changes nothing.
  if (MUTATING_METHODS.has(method) || COLLECTION_WRITERS.has(method)) {
    return method !== 'sort' && readsElements(path);
  }
  // A method that is out of sight, and is called for what it does.
  return !PURE_METHODS.has(method) && parentOf(call)?.type === 'ExpressionStatement';
}

/** The code that changes what is read at `path` in an object, by this name or one that it is given. */
function changeThrough(
  binding: Binding,
  path: readonly Key[],
  render: FunctionNode,
  project: Project,
  seen = new Set<Binding>(),
): t.Node | undefined {
  if (seen.has(binding)) return undefined;
  seen.add(binding);
  const changesIt = (reference: t.Node): boolean => {
    const chain = memberChainAt(reference);
    const { keys, isExact } = memberPathOf(chain);
    const call = chain !== reference && isExact ? callOfCallee(chain) : undefined;
    const method = call && keys.pop();
    const isOnPath = keys.every((key, at) => path[at] === key || path[at] === ELEMENT);
    if (!isOnPath || !runsWith(reference, render)) return false;
    const rest = path.slice(keys.length);
    if (chain !== reference && isAssignedTo(chain)) return isExact || rest.length > 0;
    if (rest.length === 0 || !isExact) return false;
    if (call && method) return methodChanges(call, method, rest, project);

    const holder = parentOf(withWrappers(chain));
    const index = isCall(holder) ? (holder.arguments as t.Node[]).indexOf(withWrappers(chain)) : -1;
    if (index === 0 && MUTATING_GLOBALS.has(spell((holder as Call).callee))) return true;
    const helper = index < 0 ? undefined : componentBehind((holder as Call).callee, project);
    const alias = bindingOf(
      holder?.type === 'VariableDeclarator' ? holder.id : helper?.params[index],
    );
    return !!alias && !!changeThrough(alias, rest, helper ?? render, project, seen);
  };
  const reference = binding.references.find(changesIt);
  return reference && parentOf(withWrappers(memberChainAt(reference)));
}

/** Does this call of a method put a new value there each time, under no condition? */
function surelyReplaces(call: t.Node, { path, frame }: Value, judge: Judge): boolean {
  const [key, ...rest] = path;
  const callee = isCall(call) ? unwrap(call.callee) : undefined;
  if (!isCall(call) || !isMember(callee) || !bindingOf(callee.object)) return false;
  if (typeof key !== 'string' || conditionsAround(call).length > 0) return false;
  const receiver = valueOf(callee.object, frame);
  const [fn] = methodsOf(receiver, keyOf(callee) ?? '', judge.project);
  if (!isFunction(fn)) return false;
  const inside = { fn, invocation: invocationOf(call, frame), closure: undefined };
  const mayBeSkipped = (node: t.Node): boolean =>
    conditionsAround(node).length > 0 ||
    returnStatementsOf(fn).some((exit) => bySourceOrder(exit, node) < 0);
  return valuesAssignedIn(fn, key).some(
    (node) =>
      !mayBeSkipped(node) &&
      judge.stabilityOf(valueOf(node, inside, rest), 'identity').kind === 'unstable',
  );
}

/** Judges a name, on the way back from a value, whose members are read. */
export function judgeRenderChanges(value: Value, judge: Judge): Stability | undefined {
  const { node, path, isTarget } = value;
  const binding = node.type === 'Identifier' && !isTarget ? bindingOf(node) : undefined;
  const render = binding && path.length > 0 && !path.some(isInvocation) && enclosingFunction(node);
  const change = render && changeThrough(binding, path, render, judge.project);
  if (!change) return undefined;
  // What each render makes anew is followed through its changes, as any value is.
  if (!judge.isStable({ ...value, path: [], onlyIf: undefined })) return undefined;
  return enclosingFunction(change) === render && surelyReplaces(change, value, judge)
    ? unstable(`${quote(change)} replaces ${quote(String(path[0]))} on every render`)
    : unknown(`${quote(change)} may change ${quote(node)} on every render`);
}
