/** Follows the result of a call: into the function, or through a method that hands on elements. */
import type * as t from '@babel/types';
import { originOf } from '../../project/origins.js';
import type { Project } from '../../project/project.js';
import { reactNameOf } from '../../react/api.js';
import { seedOf } from '../../syntax/accumulators.js';
import { bindingOf, constantValueOf } from '../../syntax/bindings.js';
import { alwaysExits } from '../../syntax/statements.js';
import type { Call, FunctionNode, Member } from '../../syntax/tree.js';
import { isMember, keyOf, returnStatementsOf, unwrap } from '../../syntax/tree.js';
import { ITERATING_METHODS, MUTATING_METHODS, PURE_METHODS, words } from '../builtins.js';
import { spell } from '../spelling.js';
import { conditionsAround } from './names.js';
import type { Step, Value } from './value.js';
import {
  ELEMENT,
  invocationOf,
  isExhausted,
  isIndex,
  isInvocation,
  MISSING,
  moveTo,
  valueOf,
  type Frame,
  type Invocation,
} from './value.js';

const PICKS_AN_ELEMENT = words('at find findLast pop shift');
const KEEPS_ITS_ELEMENTS = words('filter slice splice toReversed toSorted values');
const RETURNS_ITS_RECEIVER = words('reverse sort');

export const receiverOf = (call: Call): t.Node => (unwrap(call.callee) as Member).object;

/** Is this `utils` in `utils.filter(…)`: something with functions of its own, and not a value? */
function isNamespace(callee: Member, method: string, project: Project): boolean {
  const receiver = unwrap(callee.object);
  if (receiver.type !== 'Identifier') return false;
  const binding = bindingOf(receiver);
  if (!binding) return true;
  const origin = originOf(receiver, project);
  if (origin.kind === 'package' || originOf(callee, project).kind !== 'unknown') return true;
  let value = origin.kind === 'binding' ? constantValueOf(origin.binding) : undefined;
  if (origin.kind === 'expression') value = unwrap(origin.node);
  if (value?.type !== 'ObjectExpression') return false;
  return value.properties.some((it) => it.type !== 'SpreadElement' && keyOf(it) === method);
}

/** The name of the built-in method that is called. On a value of unknown type, the name decides. */
export function builtinMethodOf(call: Call, project: Project): string | undefined {
  const callee = unwrap(call.callee);
  if (!isMember(callee)) return undefined;
  const name = keyOf(callee) ?? '';
  const isKnown = PURE_METHODS.has(name) || MUTATING_METHODS.has(name);
  return isKnown && !isNamespace(callee, name, project) ? name : undefined;
}

/** How `rows.map(callback)` and its like call their callback. */
export function callbackInvocationOf(call: Call, frame: Frame | undefined): Invocation | undefined {
  const method = keyOf(unwrap(call.callee) as Member) ?? '';
  if (!ITERATING_METHODS.has(method)) return undefined;
  const site = valueOf(call, frame);
  const element = valueOf(receiverOf(call), frame, [ELEMENT]);
  const index = valueOf(receiverOf(call), frame, ['length']);
  let args = [[element], [index]];
  if (method.startsWith('reduce')) args = [[site], ...args];
  else if (/sort/i.test(method)) args = [[element], [element]];
  return { site, args, isOpen: true };
}

function stepThroughMethod(value: Value, call: Call, method: string): Step | undefined {
  const { path, frame } = value;
  const receiver = receiverOf(call);
  const [first, second] = call.arguments;
  const deciders = [valueOf(call, frame)];
  const element = (of: t.Node, rest = path): Value => moveTo(value, of, [ELEMENT, ...rest]);
  const callback = callbackInvocationOf(call, frame);

  if (PICKS_AN_ELEMENT.has(method)) {
    return { from: [element(receiver), moveTo(value, MISSING, [])], deciders };
  }
  if (RETURNS_ITS_RECEIVER.has(method)) {
    return {
      from: [isIndex(path[0]) ? element(receiver, path.slice(1)) : moveTo(value, receiver)],
      deciders,
    };
  }
  if (method === 'fill' && first) {
    return {
      from: [
        moveTo(value, receiver),
        ...(isIndex(path[0]) ? [moveTo(value, first, path.slice(1))] : []),
      ],
      deciders,
    };
  }
  if (method.startsWith('reduce') && first && callback) {
    const seed = second ? moveTo(value, second) : element(receiver);
    return { from: [seed, moveTo(value, first, [callback, ...path])], deciders };
  }
  if (!isIndex(path[0])) return undefined;
  const rest = path.slice(1);
  if (KEEPS_ITS_ELEMENTS.has(method)) return { from: [element(receiver, rest)], deciders };
  if (method !== 'map' || !first || !callback) return undefined;
  return {
    from: [moveTo(value, first, [callback, ...rest]), moveTo(value, MISSING, [])],
    deciders,
  };
}

/** The `new Map()` that a call of `get` looks into, if a constant holds it. */
export function mapLookedUpBy(call: Call): t.NewExpression | undefined {
  const callee = unwrap(call.callee);
  if (!isMember(callee) || keyOf(callee) !== 'get') return undefined;
  const made = constantValueOf(bindingOf(callee.object));
  const isMap = made?.type === 'NewExpression' && /^(Weak)?Map$/.test(spell(made.callee));
  return isMap ? made : undefined;
}

/** `all.set(…)` or `all.add(…)`, where `reduce` starts `all` as a `Map` or a `Set`. */
function returnsAccumulator(call: Call): boolean {
  const callee = unwrap(call.callee);
  if (!isMember(callee)) return false;
  const seed = seedOf(callee.object);
  if (seed?.type !== 'NewExpression' || bindingOf(seed.callee)) return false;
  return ['Map.set', 'Set.add'].includes(`${spell(seed.callee)}.${keyOf(callee)}`);
}

export function stepThroughCall(value: Value, call: Call, project: Project): Step | undefined {
  const { path, frame } = value;
  const [first] = call.arguments;
  const site = valueOf(call, frame);
  const reactName = reactNameOf(call.callee);
  if (first && reactName === 'useMemo') {
    return { from: [moveTo(value, first, [{ site, args: [], isOpen: false }, ...path])] };
  }
  if (first && reactName === 'useCallback') return { from: [moveTo(value, first)] };
  if (reactName && isReactsOwn(reactName)) return undefined;

  const method = builtinMethodOf(call, project);
  if (method) return stepThroughMethod(value, call, method);

  if (!isIndex(path[0]) && returnsAccumulator(call)) {
    return { from: [moveTo(value, receiverOf(call))], deciders: [site] };
  }
  if (mapLookedUpBy(call)) {
    const from = [moveTo(value, receiverOf(call), [ELEMENT, ...path]), moveTo(value, MISSING, [])];
    return { from, deciders: [site] };
  }
  const callee = valueOf(call.callee, frame, [invocationOf(call, frame), ...path]);
  const name = isMember(call.callee) ? spell(call.callee) : '';
  if (first && name === 'Object.freeze') return { from: [moveTo(value, first)] };
  if (first && name === 'Object.assign') {
    const parts = path.length > 0 ? call.arguments : [first];
    return { from: parts.map((part) => moveTo(value, part)) };
  }
  if (first && (name === 'Object.values' || name === 'Array.from') && isIndex(path[0])) {
    const elements = moveTo(value, first, [ELEMENT, ...path.slice(1)]);
    if (call.arguments.length === 1) return { from: [elements] };
  }
  const from = [{ ...callee, onlyIf: value.onlyIf }];
  if (call.type === 'OptionalCallExpression') {
    from.push({ ...valueOf(MISSING), onlyIf: value.onlyIf });
  }
  return { from };
}

const REACT_HOOKS = words(`use useActionState useContext useDeferredValue useEffectEvent useId
  useOptimistic useReducer useRef useState useSyncExternalStore useTransition createContext createRef`);

/** An undeclared `useAnything` passes for React's; these really are. */
export const isReactsOwn = (name: string): boolean => REACT_HOOKS.has(name);

export function stepIntoFunction(value: Value, fn: FunctionNode): Step | undefined {
  const [invocation, ...path] = value.path;
  if (!isInvocation(invocation) || fn.async || fn.generator) return undefined;
  if (isExhausted(fn, invocation)) return { from: [] };
  const inside = { ...value, path, frame: { fn, invocation, closure: value.frame } };
  if (fn.body.type !== 'BlockStatement') return { from: [moveTo(inside, fn.body)] };

  const returns = returnStatementsOf(fn);
  const results = [...returns.map((it) => it.argument), ...(alwaysExits(fn.body) ? [] : [null])];
  return {
    from: results.map((result) => (result ? moveTo(inside, result) : moveTo(inside, MISSING, []))),
    deciders: returns.flatMap(conditionsAround).map((test) => valueOf(test, inside.frame)),
  };
}
