/** Whether a write builds on the state's earlier values, so that it matters how often it runs. */
import type * as t from '@babel/types';
import { isOnlyWriter, modelOf } from '../effects/model.js';
import { calleeNameOf } from '../react/api.js';
import { stateOfValue } from '../react/state-uses.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { updaterOf, type Write } from '../state-effects/steps.js';
import { bindingOf, constantValueOf, referencesIn } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import {
  contains,
  isCall,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
  type Call,
} from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';

/** The places in a setter call that read the state's earlier value, through locals too. */
function earlierValuesIn(
  root: t.Node,
  write: Write,
  own: StateEffect,
  seen = new Set<t.Node>(),
): t.Node[] {
  const parameter = bindingOf(updaterOf(write)?.params[0]);
  return referencesIn(root).flatMap(({ node, binding }) => {
    if (binding === parameter || stateOfValue(node) === write.state) return [node];
    const value = contains(own.callback, binding.id) ? constantValueOf(binding) : undefined;
    return value && !seen.has(value) ? earlierValuesIn(value, write, own, seen.add(value)) : [];
  });
}

/** `queue.slice(1)` and `stack.slice(0, -1)` take more off each time; `rows.slice(0, 5)` doesn't. */
function shortens(call: Call): boolean {
  const [start, end] = call.arguments.map((it) => constantOf(it)?.value);
  return calleeNameOf(call) === 'slice' && (Number(start) > 0 || Number(end) < 0);
}

/** Is the earlier value added to, flipped, appended to or used up? Merging into it is not counting. */
function accumulates(earlier: t.Node, isOnly: boolean): boolean {
  const chain = memberChainAt(earlier);
  const node = withWrappers(chain);
  const parent = parentOf(node);
  if (isMember(chain) && keyOf(chain) === 'length') return false;
  switch (parent?.type) {
    case 'BinaryExpression':
      return /^(\+|-|\*|\/|\*\*|\^|<<|>>)$/.test(parent.operator);
    case 'TemplateLiteral':
      return true;
    case 'LogicalExpression':
      return accumulates(parent, isOnly);
    case 'UnaryExpression':
      return (
        /^[!~-]$/.test(parent.operator) &&
        !/^(Conditional|Logical|Unary)Expression$|^IfStatement$/.test(parentOf(parent)?.type ?? '')
      );
    case 'SpreadElement': {
      const list = parentOf(parent);
      return list?.type === 'ArrayExpression' && list.elements.length > 1;
    }
    default:
      if (!isCall(parent)) return false;
      if (parent.callee === node) return calleeNameOf(parent) === 'concat' || shortens(parent);
      // With another writer, `Math.min(page, last)` is a limit, not a record.
      return isOnly && /^(max|min)$/.test(calleeNameOf(parent) ?? '');
  }
}

export function buildsOnHistory(write: Write, own: StateEffect): boolean {
  const root = updaterOf(write) ?? write.value;
  const isOnly = isOnlyWriter(modelOf(own.effect), write.state);
  return !!root && earlierValuesIn(root, write, own).some((it) => accumulates(it, isOnly));
}
