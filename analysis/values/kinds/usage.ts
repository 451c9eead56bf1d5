/** What the way a value is used gives away about it, when nothing else does. */
import type * as t from '@babel/types';
import { functionOf } from '../../react/hooks.js';
import { stateOfSetter } from '../../react/state-uses.js';
import { bindingOf, isConstant } from '../../syntax/bindings.js';
import {
  callOfCallee,
  isCall,
  isMember,
  keyOf,
  parentOf,
  unwrap,
  withWrappers,
} from '../../syntax/tree.js';
import { ITERATING_METHODS, words } from '../builtins.js';
import { spell } from '../spelling.js';
import type { Kind, Kinds } from './kind-sets.js';

const NUMBER_MEMBERS = words(
  'constructor toExponential toFixed toLocaleString toPrecision toString valueOf',
);
const STRING_MEMBERS = words(
  'charAt endsWith padStart split startsWith substring toLowerCase toUpperCase trim',
);

/** Every place that spells the same name or member chain. */
function occurrencesOf(wrapped: t.Node): t.Node[] {
  const node = unwrap(wrapped);
  if (!isMember(node)) return bindingOf(node)?.references ?? [];
  const key = keyOf(node);
  if (key === undefined) return [];
  return occurrencesOf(node.object).flatMap((object) => {
    const parent = parentOf(withWrappers(object));
    return isMember(parent) && unwrap(parent.object) === object && keyOf(parent) === key
      ? parent
      : [];
  });
}

/** `no-number` is a use that no number would get; `tested` is a check of its type. */
type Hint = Kind | 'no-number' | 'tested';

function hintOf(occurrence: t.Node): Hint | undefined {
  const node = withWrappers(occurrence);
  const parent = parentOf(node);
  if (callOfCallee(node)) return 'function';
  if (isMember(parent) && parent.object === node) {
    const key = keyOf(parent) ?? '';
    if (NUMBER_MEMBERS.has(key)) return key === 'toFixed' ? 'number' : undefined;
    if (STRING_MEMBERS.has(key)) return 'string';
    return ITERATING_METHODS.has(key) && callOfCallee(parent) ? 'array' : 'no-number';
  }
  if (isCall(parent)) return /(^|\.)is[A-Z]/.test(spell(parent.callee)) ? 'tested' : undefined;
  switch (parent?.type) {
    case 'JSXOpeningElement':
    case 'NewExpression':
      return 'callee' in parent && parent.callee !== node ? undefined : 'function';
    case 'SpreadElement':
      return parentOf(parent)?.type === 'ObjectExpression' ? 'object' : 'array';
    case 'ForOfStatement':
      return 'array';
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' ? undefined : 'no-number';
    case 'UnaryExpression':
    case 'BinaryExpression':
      if (parent.operator === 'typeof' || parent.operator === 'instanceof') return 'tested';
      return ['-', '*', '/', '%'].includes(parent.operator) ? 'number' : undefined;
    default:
      return undefined;
  }
}

/** The reads of the constant, state or parameter that this occurrence is put into. */
function readsOfCopy(occurrence: t.Node): t.Node[] {
  const node = withWrappers(occurrence);
  const parent = parentOf(node);
  let copy = parent?.type === 'VariableDeclarator' ? bindingOf(parent.id) : undefined;
  if (isCall(parent)) {
    const index = (parent.arguments as t.Node[]).indexOf(node);
    copy =
      stateOfSetter(parent.callee)?.value ?? bindingOf(functionOf(parent.callee)?.params[index]);
    if (index < 0) return [];
  }
  return copy && isConstant(copy) ? copy.references : [];
}

const hintsAt = (occurrences: Iterable<t.Node>): Set<Hint> =>
  new Set([...occurrences].flatMap((it) => hintOf(it) ?? []));

export const isTestedForType = (node: t.Node): boolean =>
  hintsAt(occurrencesOf(node)).has('tested');

export function refineByUse(kinds: Kinds, node: t.Node): Kinds {
  const occurrences = new Set(occurrencesOf(node));
  const own = hintsAt(occurrences);
  const used = [...own].filter((hint) => hint !== 'tested' && hint !== 'no-number');
  const possible = new Set([...kinds.possible, ...used]);
  // A copy may hold other values too, so it is asked only about `NaN`, and only last.
  if (own.size === 0) {
    for (const it of occurrences) readsOfCopy(it).forEach((read) => occurrences.add(read));
  }
  const hints = hintsAt(occurrences);
  const isNoNumber =
    hints.size > 0 && !hints.has('tested') && !hints.has('number') && !possible.has('number');
  return { possible, isComplete: false, mayBeNaN: kinds.mayBeNaN && !isNoNumber };
}

/** Does the code call `get` or `set` on it, or name it as a `Map`? */
export function isUsedAsMap(node: t.Node): boolean {
  const callsAccessor = (occurrence: t.Node): boolean => {
    const member = parentOf(withWrappers(occurrence));
    return isMember(member) && /^[gs]et$/.test(keyOf(member) ?? '') && !!callOfCallee(member);
  };
  return /(^m|M)ap$/.test(spell(node)) || occurrencesOf(node).some(callsAccessor);
}
