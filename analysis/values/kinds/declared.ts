/** What the author has declared a value to be: annotations, casts, type arguments, `propTypes`. */
import type * as t from '@babel/types';
import { calleeNameOf, isReactCall, reactNameOf } from '../../react/api.js';
import { definitionOf, isComponentTypeName } from '../../react/components.js';
import { functionOf } from '../../react/hooks.js';
import { bindingOf } from '../../syntax/bindings.js';
import { fileOf } from '../../syntax/source-file.js';
import type { Call, FunctionNode } from '../../syntax/tree.js';
import { isCall, isFunction, isMember, keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { annotationOf, typeArgumentsOf } from '../../syntax/types.js';
import { mapLookedUpBy } from '../flow/calls.js';
import { changesTo } from '../flow/changes.js';
import { rootsOf } from '../flow/trace.js';
import { isIndex, isInvocation, STORED, valueOf, type Key, type Value } from '../flow/value.js';
import { typeNameOf } from '../spelling.js';
import {
  anything,
  count,
  only,
  union,
  type Inference,
  type Kind,
  type Kinds,
} from './kind-sets.js';
import { kindsOfType } from './types.js';

const PROP_TYPES: Readonly<Record<string, Kind>> = {
  array: 'array',
  arrayOf: 'array',
  bool: 'boolean',
  element: 'object',
  exact: 'object',
  func: 'function',
  instanceOf: 'object',
  number: 'number',
  object: 'object',
  objectOf: 'object',
  shape: 'object',
  string: 'string',
};

function propertyOf(object: t.Node | undefined, key: Key | undefined): t.Node | undefined {
  if (object?.type !== 'ObjectExpression') return undefined;
  const found = object.properties.findLast(
    (it) => it.type === 'ObjectProperty' && keyOf(it) === key,
  );
  return found?.type === 'ObjectProperty' ? found.value : undefined;
}

function kindsOfPropType(validator: t.Node | null | undefined, path: readonly Key[]): Kinds {
  if (!validator) return anything();
  if (isMember(validator) && keyOf(validator) === 'isRequired') {
    return kindsOfPropType(validator.object, path);
  }
  const name = calleeNameOf(isCall(validator) ? validator : { callee: validator }) ?? '';
  const argument = isCall(validator) ? validator.arguments[0] : undefined;
  const options = argument?.type === 'ArrayExpression' ? argument.elements : [null];
  const [key, ...rest] = path;
  if (name === 'oneOfType') return union(options.map((it) => kindsOfPropType(it, path)));
  if (key !== undefined) {
    if (name === 'arrayOf' && isIndex(key)) return kindsOfPropType(argument, rest);
    return /^(shape|exact)$/.test(name)
      ? kindsOfPropType(propertyOf(argument, key), rest)
      : anything();
  }
  if (name === 'oneOf') {
    const kindsOfOption = (option: t.Node | null): Kinds => {
      if (option?.type === 'StringLiteral') return only('string');
      return option?.type === 'NumericLiteral' ? count() : anything();
    };
    return union(options.map(kindsOfOption));
  }
  return Object.hasOwn(PROP_TYPES, name) ? only(PROP_TYPES[name] as Kind) : anything();
}

/** The kinds of a prop whose parameter has no annotation of its own. */
function kindsOfProp(
  fn: FunctionNode,
  path: readonly Key[],
  inference: Inference,
): Kinds | undefined {
  const { binding, wrappers } = definitionOf(fn);
  const [wrapper] = wrappers;
  const declared = annotationOf(binding?.id);
  let type = wrapper && typeArgumentsOf(wrapper)[isReactCall(wrapper, 'forwardRef') ? 1 : 0];
  if (!isReactCall(wrapper, 'memo', 'forwardRef')) type = undefined;
  if (declared && isComponentTypeName(typeNameOf(declared))) {
    type ??= typeArgumentsOf(declared)[0];
  }
  if (type) return kindsOfType(type, path, inference);

  const assigned = binding && changesTo(binding).find((it) => it.path[0] === 'propTypes');
  if (!assigned?.values[0] || assigned.path.length > 1 || path.length === 0) return undefined;
  const [validators] = rootsOf(valueOf(assigned.values[0]), inference.project);
  const validator = propertyOf(validators?.node, path[0]);
  if (!validator) return undefined;
  const isRequired = path.length === 1 && isMember(validator) && keyOf(validator) === 'isRequired';
  const kinds = kindsOfPropType(validator, path.slice(1));
  return isRequired ? kinds : union([kinds, only('null', 'undefined')]);
}

function kindsOfHook(call: Call, path: readonly Key[], inference: Inference): Kinds | undefined {
  const [type] = typeArgumentsOf(call);
  const [first] = call.arguments;
  const hook = reactNameOf(call.callee);
  if (type && hook === 'useMemo') return kindsOfType(type, path, inference);
  if (type && hook === 'useState' && path[0] === '0') {
    return union([kindsOfType(type, path.slice(1), inference), first ? only() : only('undefined')]);
  }
  // TypeScript holds a state to the type of the literal that it starts with.
  const isFixed =
    hook === 'useState' && path.length === 1 && path[0] === '0' && fileOf(call).isTypeScript;
  if (isFixed && first?.type === 'StringLiteral') return only('string');
  if (isFixed && first?.type === 'BooleanLiteral') return only('boolean');
  if (!first || (hook !== 'useContext' && hook !== 'use')) return undefined;
  const [context, ...others] = rootsOf(valueOf(first), inference.project);
  if (!context || others.length > 0 || !isReactCall(context.node, 'createContext')) {
    return undefined;
  }
  const cast = (context.node as Call).arguments[0];
  const provided =
    typeArgumentsOf(context.node)[0] ?? (cast?.type === 'TSAsExpression' && cast.typeAnnotation);
  return provided ? kindsOfType(provided, path, inference) : undefined;
}

/** What `get` gives, by the map's type argument, or else by a function among its first entries. */
function kindsOfLookUp(call: Call, path: readonly Key[], inference: Inference): Kinds | undefined {
  const map = mapLookedUpBy(call);
  const [, type] = map ? typeArgumentsOf(map) : [];
  if (type) return union([kindsOfType(type, path, inference), only('undefined')]);
  const [entries] = map?.arguments ?? [];
  const holdsFunction = (entry: t.Node | null): boolean =>
    entry?.type === 'ArrayExpression' && !!entry.elements[1] && !!functionOf(entry.elements[1]);
  const mayBeFunction = entries?.type === 'ArrayExpression' && entries.elements.some(holdsFunction);
  return mayBeFunction && path.length === 0 ? union([only('function'), anything()]) : undefined;
}

export function declaredKindsOf(value: Value, inference: Inference): Kinds | undefined {
  const { node, path, isTarget } = value;
  if (node === STORED) {
    // The state of Zustand's `create<State>()(…)`.
    const [create, curried] = path;
    const [type] = isInvocation(create) ? typeArgumentsOf(create.site.node) : [];
    return type && kindsOfType(type, path.slice(isInvocation(curried) ? 2 : 1), inference);
  }
  if (isCall(node)) {
    return kindsOfHook(node, path, inference) ?? kindsOfLookUp(node, path, inference);
  }
  if (isFunction(node)) {
    const isCalled = isInvocation(path[0]) && node.returnType;
    return isCalled ? kindsOfType(node.returnType as t.Node, path.slice(1), inference) : undefined;
  }
  // `satisfies` leaves the type as it is, and a cast can't turn a literal into something else.
  const isCast =
    node.type === 'TSAsExpression' &&
    !/Literal$|^(Object|Array)Expression$/.test(unwrap(node).type);
  if (isCast) return kindsOfType(node.typeAnnotation, path, inference);

  const signature = isTarget ? parentOf(node) : undefined;
  if (signature?.type === 'TSDeclareFunction') {
    if (path.length === 0) return only('function');
    const isCalled = isInvocation(path[0]) && signature.returnType;
    return isCalled
      ? kindsOfType(signature.returnType as t.Node, path.slice(1), inference)
      : undefined;
  }
  const holder = isTarget ? node : node.type === 'Identifier' && bindingOf(node)?.id;
  if (holder && 'typeAnnotation' in holder && holder.typeAnnotation) {
    const kinds = kindsOfType(holder.typeAnnotation, path, inference);
    return 'optional' in holder && holder.optional ? union([kinds, only('undefined')]) : kinds;
  }
  const fn = isTarget ? parentOf(node) : undefined;
  return isFunction(fn) && fn.params[0] === node ? kindsOfProp(fn, path, inference) : undefined;
}
