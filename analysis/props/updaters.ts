/** Whether a setter prop is ever called with an updater, in the child or wherever that hands it on. */
import type * as t from '@babel/types';
import { componentBehind } from '../project/components.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { referencesOf } from '../project/references.js';
import { isHookCall, reactNameOf } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import { dependencyListOf } from '../react/dependencies.js';
import { functionOf } from '../react/hooks.js';
import { isHandlerName, passOf, tagOf } from '../react/passed-props.js';
import { bindingOf, isConstant } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  callOfCallee,
  isCall,
  isFunction,
  isInside,
  isMember,
  keyOf,
  parentOf,
  type Call,
} from '../syntax/tree.js';
import { annotationOf, typeArgumentsOf } from '../syntax/types.js';
import { kindsOf } from '../values/kinds.js';
import { sortReads, valuesOf, type Chain } from './chain.js';
import { groupOf, insideOf } from './search.js';
import {
  acceptedTypeOf,
  functionTypeOf,
  genericAround,
  isPlainType,
  stateTypeOf,
  type Declaration,
} from './signatures.js';
import { isInTest } from './tests.js';

/** Code that holds the setter under one type: the chain, another component, or a helper. */
interface Holder extends Pick<Chain, 'calls' | 'escapes' | 'sources'> {
  declarations: Declaration[];
  /** Nothing out of sight relies on that type. */
  isClosed: boolean;
}

/** `rows.filter(…)`, or a getter from a package's hook: `getValues()`. Neither builds an updater. */
function givesData(call: Call, project: Project): boolean {
  const root = bindingOf(rootOf(call.callee));
  if (!root || root.kind === 'import') return false;
  if (isMember(call.callee) && /^(filter|map|concat|slice)$/.test(keyOf(call.callee) ?? '')) {
    return true;
  }
  const made = root.declaration.type === 'VariableDeclarator' ? root.declaration.init : undefined;
  return (
    call.arguments.length === 0 &&
    isCall(made) &&
    isHookCall(made) &&
    !reactNameOf(made.callee) &&
    !made.arguments.some(isFunction) &&
    originOf(made.callee, project).kind === 'package'
  );
}

/** The compiler has checked that it is a value or an updater, and an updater seldom comes from afar. */
function mayBeUpdater(argument: t.Node, isPrimitive: boolean, project: Project): boolean {
  const { possible, isComplete } = kindsOf(argument, project);
  if (isComplete || possible.has('function')) return possible.has('function');
  const binding = bindingOf(argument);
  const type = annotationOf(binding?.id);
  if (type) return /Action|Updater|Parameters|=>/.test(textOf(type));
  return (
    argument.type === 'SpreadElement' ||
    (!isPrimitive &&
      (binding?.kind === 'param' || (isCall(argument) && !givesData(argument, project))))
  );
}

function holderOfChain(chain: Chain): Holder {
  const members = chain.groups.flatMap((group) => [...group.members]);
  // `setRows: Props['setRows']` narrows along with the member that it names.
  const keys = chain.groups.flatMap((group) => [...group.quotedKeys]);
  const borrowing = members.filter((member) => {
    const type = functionTypeOf(member);
    return (
      type?.type === 'TSIndexedAccessType' && keys.some((key) => parentOf(key) === type.indexType)
    );
  });
  return {
    ...chain,
    declarations: members.filter((member) => !borrowing.includes(member)),
    escapes: chain.escapes.filter((it) => !borrowing.some((member) => isInside(member, it))),
    isClosed: chain.doubts.every((it) => it.kind !== 'reader'),
  };
}

function holderOfProp(tag: t.Node, prop: string, project: Project): Holder {
  const group = groupOf(tag, prop, project);
  return {
    ...sortReads(group.reads),
    sources: valuesOf(group),
    declarations: [...group.members],
    isClosed: group.quotedKeys.size === 0 && group.doubts.every((it) => it.kind === 'supplier'),
  };
}

function holderOfArgument(argument: t.Node, project: Project): Holder | undefined {
  const call = parentOf(argument);
  if (!isCall(call)) return undefined;
  const index = call.arguments.indexOf(argument as t.Expression);
  const fn = componentBehind(call.callee, project);
  const parameter = bindingOf(fn?.params[index]);
  const { binding, wrappers = [] } = fn ? definitionOf(fn) : {};
  if (!binding || !parameter || !isConstant(parameter)) return undefined;
  const uses = referencesOf(binding, project).references.filter((it) => !dependencyListOf(it));
  // Callers would go by any other type that the helper is given.
  const isRetyped = annotationOf(binding.id) ?? wrappers.flatMap(typeArgumentsOf)[0];
  return {
    ...sortReads(parameter.references),
    sources: uses.flatMap((it) => callOfCallee(it)?.arguments[index] ?? []),
    declarations: [parameter.id],
    isClosed: uses.every(callOfCallee) && !isRetyped && !genericAround(parameter.id),
  };
}

/** Lodash's `defaultTo(setOpen, noop)` is `setOpen ?? noop`. */
function withFallback(read: t.Node, project: Project): t.Node {
  const call = parentOf(read);
  if (!isCall(call)) return read;
  const origin = originOf(call.callee, project);
  const name = origin.kind === 'package' ? [origin.source, ...origin.path].join('/') : '';
  return /^lodash.*\/defaultTo\b/.test(name) ? call : read;
}

export interface Updaters {
  /** A call that gives it one. */
  call: Call | undefined;
  /** If there is surely none, the types that can stop accepting them. */
  narrowable: Declaration[];
}

export function updatersOf(chain: Chain, project: Project): Updaters {
  const own = holderOfChain(chain);
  const states = own.declarations.flatMap((it) => stateTypeOf(it) ?? []);
  const known = states.flatMap((type) => textOf(type).match(/[\w$]+/g) ?? []);
  const isPrimitive = states.every((type) => isPlainType(type) && !/[[{]/.test(textOf(type)));
  const takesValues = (it: Declaration): boolean => isPlainType(acceptedTypeOf(it), known);

  const holders = [own];
  const seen = new Set(own.declarations);
  /** Says whether the way on is known. */
  function follow(read: t.Node): boolean {
    const pass = passOf(withFallback(read, project));
    if (pass?.keys[0]) return false;
    const declared = pass && [...insideOf(tagOf(pass.element), pass.prop, project).members];
    if (pass && declared?.length === 0) return isPrimitive && isHandlerName(pass.prop);
    if (declared?.every(takesValues)) return true;
    const next = pass
      ? holderOfProp(tagOf(pass.element), pass.prop, project)
      : holderOfArgument(read, project);
    if (next?.declarations.some((it) => !seen.has(it) && !takesValues(it))) holders.push(next);
    for (const it of next?.declarations ?? []) seen.add(it);
    return !!next;
  }
  let isFollowed = true;
  for (const { escapes } of holders) {
    isFollowed = !escapes.map(follow).includes(false) && isFollowed;
  }

  const calls = holders.flatMap((it) => it.calls);
  const wide = [...seen].filter((it) => !takesValues(it));
  const isEditable = (it: Declaration): boolean =>
    !!stateTypeOf(it) &&
    fileOf(it).commentsIn(it).length === 0 &&
    project.host.isWritable(fileOf(it).path);
  const testsForUpdater = (source: t.Node): boolean =>
    isFunction(source) && /\b(typeof|instanceof)\b/.test(textOf(source));
  const isProved =
    states.length > 0 &&
    isFollowed &&
    wide.every(isEditable) &&
    holders.every(({ isClosed, sources }) => isClosed && !sources.some(testsForUpdater)) &&
    !calls.some((call) => call.arguments.some((it) => mayBeUpdater(it, isPrimitive, project)));
  return {
    call: calls.find((call) => functionOf(call.arguments[0]) && !isInTest(call)),
    narrowable: isProved ? wide : [],
  };
}
