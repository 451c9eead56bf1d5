/** The kinds of the places where values start: literals, operators, built-ins, state. */
import type * as t from '@babel/types';
import { reactNameOf } from '../../react/api.js';
import { usesOf } from '../../react/state-uses.js';
import {
  callOfCallee,
  isCall,
  isFunction,
  parentOf,
  unwrap,
  type Call,
} from '../../syntax/tree.js';
import { PURE_GLOBALS, PURE_METHODS, type ReturnKind } from '../builtins.js';
import { builtinMethodOf, receiverOf } from '../flow/calls.js';
import { globalUseOf } from '../flow/globals.js';
import { stateOfCall } from '../flow/makers.js';
import { isNullish } from '../flow/trace.js';
import { isIndex, isInvocation, valueOf, type Key, type Value } from '../flow/value.js';
import { libraryUseOf } from '../libraries/facts.js';
import { spell } from '../spelling.js';
import {
  anything,
  count,
  isOnly,
  only,
  union,
  without,
  type Inference,
  type Kind,
  type Kinds,
} from './kind-sets.js';
import { kindsOfLibraryUse } from './library-results.js';
import { COLLECTION, kindsOfEnum } from './type-parts.js';

const LITERALS: Partial<Record<t.Node['type'], Kind>> = {
  StringLiteral: 'string',
  TemplateLiteral: 'string',
  BooleanLiteral: 'boolean',
  BigIntLiteral: 'bigint',
  ArrayExpression: 'array',
  ObjectExpression: 'object',
  RegExpLiteral: 'object',
  JSXElement: 'object',
  JSXFragment: 'object',
  ClassExpression: 'function',
};

function kindsOfResult(result: ReturnKind | undefined): Kinds {
  if (result === undefined || result === 'any' || result === 'same') return anything();
  return result === 'count' ? count() : only(result);
}

const isPlainNumber = (kinds: Kinds): boolean =>
  isOnly(kinds, 'number', 'boolean') && !kinds.mayBeNaN;

function kindsOfOperator(operator: string, operands: () => Kinds[]): Kinds {
  if (/^([=!]==?|[<>]=?|in|instanceof|!|delete)$/.test(operator)) return only('boolean');
  if (operator === 'typeof') return only('string');
  if (operator === 'void') return only('undefined');
  if (/^([|&^~]|<<|>>>?)$/.test(operator)) return count();
  if (/^(\/|%|\*\*)$/.test(operator)) return only('number');
  const kinds = operands();
  if (kinds.every(isPlainNumber)) return count();
  if (operator !== '+' || kinds.length === 1) return only('number');
  if (kinds.some((it) => isOnly(it, 'string') && it.possible.size > 0)) return only('string');
  const isNumeric = kinds.every((it) => isOnly(it, 'number', 'boolean', 'null', 'undefined'));
  return isNumeric ? only('number') : only('string', 'number');
}

/** A state is its initial value, or whatever its setter is given. */
function kindsOfState(value: Value, { kindsOf }: Inference): Kinds {
  const state = stateOfCall(value.node);
  if (!state) return anything();
  const { setters, escapes } = usesOf(state);
  const path = value.path.slice(1);
  const previous = valueOf(state.call, value.frame, ['0']);

  const stored = (given: t.Node | undefined, site: t.Node): Kinds => {
    if (!given) return only('undefined');
    const updater = { site: valueOf(site, value.frame), args: [[previous]], isOpen: false };
    const direct = valueOf(given, value.frame);
    const isCalled = kindsOf(direct).possible.has('function');
    if (isCalled && !isFunction(unwrap(given))) return anything();
    return kindsOf({ ...direct, path: isCalled ? [updater, ...path] : path });
  };
  const writes = setters.map((setter) => {
    const call = callOfCallee(setter);
    if (call) return stored(call.arguments[0], call);
    const list = parentOf(setter);
    const isDependency = list?.type === 'ArrayExpression' && isCall(parentOf(list));
    return isDependency && reactNameOf((parentOf(list) as Call).callee) ? only() : anything();
  });
  return union([stored(state.initial, state.call), ...writes, escapes ? anything() : only()]);
}

function kindsOfCall(value: Value, call: Call, inference: Inference): Kinds {
  const { path, frame } = value;
  const hook = reactNameOf(call.callee);
  if (hook === 'useState' && path[0] === '0') return kindsOfState(value, inference);
  const method = builtinMethodOf(call, inference.project);
  if (method === 'split' && path.length === 1 && isIndex(path[0])) {
    return only('string', 'undefined');
  }
  if (/^use(State|Reducer|Transition)$/.test(hook ?? '') && path.length === 1) {
    if (path[0] === '1') return only('function');
    if (hook === 'useTransition') return only('boolean');
  }
  if (path.length > 0) return anything();
  if (hook === 'useId') return only('string');
  if (hook === 'useEffectEvent') return only('function');
  if (hook === 'useRef' || hook === 'createRef') return only('object');

  const result = PURE_METHODS.get(method ?? '');
  if (result !== 'same') return kindsOfResult(result);
  const receiver = without(
    inference.kindsOf(valueOf(receiverOf(call), frame)),
    'null',
    'undefined',
  );
  const own = call.type === 'OptionalCallExpression' ? only('undefined') : only();
  return union([isOnly(receiver, 'string', 'array') ? receiver : only('string', 'array'), own]);
}

function kindsOfName(value: Value, inference: Inference): Kinds {
  const library = libraryUseOf(value, inference.project);
  if (library) return kindsOfLibraryUse(value, library, inference);

  const { name = '', rest = [] } = globalUseOf(value) ?? {};
  const [invocation] = rest;
  if (!invocation) {
    if (/^(NaN|Infinity|Number\.[A-Z_]+|Math\.[A-Z\d]+)$/.test(name)) return only('number');
    return /^(location|process\.env)\.\w+$/.test(name) ? only('string', 'undefined') : anything();
  }
  if (name === 'Object.keys' && rest.length === 2 && isIndex(rest[1])) {
    return only('string', 'undefined');
  }
  // JSON has no `NaN`, unless a reviver makes one.
  const isParsed =
    name === 'JSON.parse' && isInvocation(invocation) && invocation.args.length === 1;
  if (isParsed && !rest.slice(1).some(isInvocation)) return { ...anything(), mayBeNaN: false };
  if (rest.length > 1 || !isInvocation(invocation)) return anything();
  if (name === 'Date.now' || name === 'Math.random') return count();
  const keepsNumbers =
    /^Math\.(abs|ceil|floor|max|min|round|sign|trunc)$/.test(name) && !invocation.isOpen;
  if (keepsNumbers && invocation.args.flat().map(inference.kindsOf).every(isPlainNumber)) {
    return count();
  }
  if (/^(local|session)Storage\.getItem$/.test(name)) return only('string', 'null');
  return name === 'Date' ? only('string') : kindsOfResult(PURE_GLOBALS.get(name));
}

function kindsOfTarget({ node, path }: Value): Kinds {
  const parent = parentOf(node);
  if (parent?.type === 'TSEnumDeclaration' && path.length === 1) return kindsOfEnum(parent);
  if (path.length > 0) return anything();
  if (parent?.type === 'ClassDeclaration') return only('function');
  if (parent?.type !== 'RestElement') return anything();
  return only(parentOf(parent)?.type === 'ObjectPattern' ? 'object' : 'array');
}

function kindsOfInstancePart({ callee }: t.NewExpression, path: readonly Key[]): Kinds {
  const name = spell(callee);
  const part = path.map((key) => (isInvocation(key) ? '()' : `.${String(key)}`)).join('');
  if (COLLECTION.test(name) && part === '.size') return count();
  if (name === 'Map' && part === '.get') return only('function');
  const isText =
    /^(Intl\.\w+\.format\(\)|URL\.(hash|host|hostname|href|origin|pathname|search))$/.test(
      name + part,
    );
  if (isText) return only('string');
  const isParameter = /^(URLSearchParams|URL\.searchParams)\.get\(\)$/.test(name + part);
  return isParameter ? only('string', 'null') : anything();
}

export function kindsOfRoot(value: Value, inference: Inference): Kinds {
  const { node, path, frame } = value;
  if (isNullish(value)) {
    return only(node.type === 'NullLiteral' && path.length === 0 ? 'null' : 'undefined');
  }
  if (value.isTarget) return kindsOfTarget(value);
  if (isCall(node)) return kindsOfCall(value, node, inference);
  if (node.type === 'Identifier') return kindsOfName(value, inference);
  if (path.length > 0) {
    return node.type === 'NewExpression' ? kindsOfInstancePart(node, path) : anything();
  }

  const literal = isFunction(node) ? 'function' : LITERALS[node.type];
  if (literal) return only(literal);
  const operands =
    (...nodes: t.Node[]) =>
    (): Kinds[] =>
      nodes.map((it) => inference.kindsOf(valueOf(it, frame)));
  switch (node.type) {
    case 'NumericLiteral':
      return count();
    case 'NewExpression':
      if (spell(node.callee) === 'Function') return only('function');
      return only(spell(node.callee) === 'Array' ? 'array' : 'object');
    case 'UnaryExpression':
    case 'UpdateExpression':
      return kindsOfOperator(node.operator, operands(node.argument));
    case 'BinaryExpression':
      return kindsOfOperator(node.operator, operands(node.left, node.right));
    case 'AssignmentExpression':
      return kindsOfOperator(node.operator.slice(0, -1), operands(node.left, node.right));
    default:
      return anything();
  }
}
