/** The summary of a project's own hook: which parts of its result are a state and its setter. */
import type * as t from '@babel/types';
import { isPromiseMethod } from '../component/callbacks.js';
import { componentBehind } from '../project/components.js';
import { projectOf } from '../project/project.js';
import { bindingOf, constantValueOf, importOf, isConstant } from '../syntax/bindings.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  findInside,
  isAwait,
  isCall,
  isMember,
  keyOf,
  onlyResultOf,
  parentOf,
  returnedValuesOf,
  unwrap,
  withoutDefault,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { isHookCall, isReactCall, reactNameOf } from './api.js';
import { functionOf, ownerOfFunction } from './hooks.js';

/** An index or a property of a hook's result. The empty key is the whole result. */
type Key = string;

/** A state's first value: the hook's argument at an index, or else code that is spelled so. */
interface Start {
  argument?: number;
  text?: string;
}

export interface ReturnedState {
  setter: Key;
  /** Left out if the hook keeps the value to itself. */
  value?: Key;
  start: Start;
  /** The hook has effects or requests, which may load the value or store it elsewhere. */
  isManaged: boolean;
}

/** `setOpen` in `const [open, setOpen] = useFlag()` is the part `1` of that call. */
export interface Part {
  call: Call;
  key: Key;
}

function keyInPattern(id: t.Node): { pattern: t.Node; key: Key | undefined } | undefined {
  const parent = parentOf(id);
  if (parent?.type === 'ArrayPattern') {
    return { pattern: parent, key: String(parent.elements.findIndex((it) => it === id)) };
  }
  if (parent?.type !== 'ObjectProperty') return undefined;
  return { pattern: parentOf(parent) as t.Node, key: keyOf(parent) };
}

/** The part of a hook's result that an expression is, through names, members and destructuring. */
export function partAt(wrapped: t.Node, seen = new Set<t.Node>()): Part | undefined {
  const node = unwrap(wrapped);
  if (isCall(node)) return isHookCall(node) ? { call: node, key: '' } : undefined;
  const within = (whole: t.Node, key: Key | undefined): Part | undefined => {
    const part = key === undefined ? undefined : partAt(whole, seen);
    return key !== undefined && part?.key === '' ? { call: part.call, key } : undefined;
  };
  if (isMember(node)) return within(node.object, keyOf(node));

  const binding = bindingOf(node);
  if (!binding || binding.id === node || !isConstant(binding) || seen.has(node)) return undefined;
  const { declaration, id } = binding;
  if (declaration.type !== 'VariableDeclarator' || !declaration.init) return undefined;
  seen.add(node);
  if (declaration.id === id) return partAt(declaration.init, seen);
  const slot = keyInPattern(id);
  return slot?.pattern === declaration.id ? within(declaration.init, slot.key) : undefined;
}

/** Stands for every part of a result that is spread out. */
const partsOfWhole = (call: Call): [Key, Part][] =>
  statesReturnedBy(call)
    .flatMap(({ setter, value }) => (value === undefined ? [setter] : [setter, value]))
    .map((key) => [key, { call, key }]);

/** What stands under each key of a returned value, where that is a part of another hook's result. */
function partsIn(wrapped: t.Node, seen = new Set<t.Node>()): [Key, Part | undefined][] {
  const node = unwrap(wrapped);
  if (seen.has(node)) return [];
  seen.add(node);
  if (node.type === 'ArrayExpression') {
    const [first] = node.elements;
    if (first?.type === 'SpreadElement') return partsIn(first.argument, seen);
    const spread = node.elements.findIndex((it) => it?.type === 'SpreadElement');
    const placed = spread < 0 ? node.elements : node.elements.slice(0, spread);
    return placed.map((it, index) => [String(index), it ? partAt(it) : undefined]);
  }
  if (node.type === 'ObjectExpression') {
    return node.properties.flatMap((it): [Key, Part | undefined][] => {
      if (it.type === 'SpreadElement') return partsIn(it.argument, seen);
      const key = keyOf(it);
      return key ? [[key, it.type === 'ObjectProperty' ? partAt(it.value) : undefined]] : [];
    });
  }
  const isMemo = isCall(node) && isReactCall(node, 'useMemo');
  const held = isMemo
    ? onlyResultOf(functionOf(node.arguments[0]))
    : constantValueOf(bindingOf(node));
  if (held) return partsIn(held, seen);
  const part = partAt(node);
  return part?.key === '' ? partsOfWhole(part.call) : [['', part]];
}

/** The start of a state that `call` returns, in terms of the parameters of the hook around it. */
function startIn(hook: FunctionNode, call: Call, { argument, text }: Start): Start {
  const given = argument === undefined ? undefined : call.arguments[argument];
  if (!given) return { text };
  const id = bindingOf(given)?.id;
  const index = hook.params.findIndex((param) => withoutDefault(param) === id);
  const param = hook.params[index];
  if (!param) return { text: textOf(given) };
  return { argument: index, text: param.type === 'AssignmentPattern' ? textOf(param.right) : text };
}

const reachesOutside = (hook: FunctionNode): boolean =>
  !!ownerOfFunction(hook)?.effects.length ||
  !!findInside(hook.body, (node) => isAwait(node) || (isCall(node) && isPromiseMethod(node)));

function statesInResult(result: t.Node, hook: FunctionNode): ReturnedState[] {
  const parts = [...new Map(partsIn(result))];
  return parts.flatMap(([setter, part]) => {
    const state = part && statesReturnedBy(part.call).find((it) => it.setter === part.key);
    if (!part || !state) return [];
    const [value] = parts.find(([, it]) => it?.call === part.call && it.key === state.value) ?? [];
    const start = startIn(hook, part.call, state.start);
    return { setter, value, start, isManaged: state.isManaged || reachesOutside(hook) };
  });
}

/** The hooks being summarized, so that one which calls itself ends the search. */
const underway = new Set<FunctionNode>();

/** A key counts only if it holds a setter on every path. */
function summarize(hook: FunctionNode | undefined): ReturnedState[] {
  if (!hook || underway.has(hook)) return [];
  underway.add(hook);
  try {
    const [first = [], ...others] = returnedValuesOf(hook).map((it) => statesInResult(it, hook));
    return first.filter(({ setter }) =>
      others.every((states) => states.some((it) => it.setter === setter)),
    );
  } finally {
    underway.delete(hook);
  }
}

const USE_STATE: ReturnedState = {
  value: '0',
  setter: '1',
  start: { argument: 0, text: 'undefined' },
  isManaged: false,
};

/** The states whose setters this call of a hook returns. Each hook is read once in a run. */
export function statesReturnedBy({ callee }: Call): readonly ReturnedState[] {
  const reactName = reactNameOf(callee);
  if (reactName) return reactName === 'useState' ? [USE_STATE] : [];
  const file = fileOf(callee);
  const project = projectOf(file);
  if (!project) return summarize(functionOf(callee));

  const compute = (): ReturnedState[] => summarize(componentBehind(callee, project));
  const imported = importOf(bindingOf(callee));
  if (!imported) return project.rememberFor('states of a hook', callee, compute, []);
  const module = project.host.resolve(imported.source, file.path);
  if (module.kind !== 'file') return [];
  return project.remember('states of an export', `${imported.name} ${module.path}`, compute, []);
}
