/** Follows a value back through names, members, branches and calls, as far as the source goes. */
import type * as t from '@babel/types';
import type { Project } from '../../project/project.js';
import { isFunction, isTypeWrapper, keyOf, type Member } from '../../syntax/tree.js';
import { stepIntoFunction, stepThroughCall } from './calls.js';
import { ownerOfThis } from './classes.js';
import { stepThroughLibrary } from './library-calls.js';
import { stepIntoArray, stepIntoInstance, stepIntoObject } from './literals.js';
import { stepFromImport, stepFromName, stepFromTarget } from './names.js';
import type { Step, Value } from './value.js';
import { ELEMENT, frameOf, identityOf, MISSING, moveTo, narrow, valueOf } from './value.js';

const LONGEST_PATH = 12;
const MOST_STEPS = 600;

function stepFromMember(value: Value, node: Member, project: Project): Step {
  const exported = stepFromImport(value, node.object, project);
  if (exported) return exported;
  const key = keyOf(node);
  const from = [moveTo(value, node.object, [key ?? ELEMENT, ...value.path])];
  if (node.type === 'OptionalMemberExpression') from.push(moveTo(value, MISSING, []));
  return { from, deciders: key === undefined ? [valueOf(node.property, value.frame)] : [] };
}

function stepFromLogical(value: Value, { left, operator, right }: t.LogicalExpression): Step {
  const { path, frame } = value;
  const onlyIf = ({ '??': 'present', '||': 'truthy', '&&': 'falsy' } as const)[operator];
  const first =
    onlyIf === 'falsy' && path.length > 0
      ? moveTo(value, MISSING, [])
      : narrow(moveTo(value, left), onlyIf, path);
  return { from: [first, moveTo(value, right)], deciders: [valueOf(left, frame)] };
}

/** Where a value comes from directly; `undefined` if it starts here, or can't be followed. */
export function stepBack(value: Value, project: Project): Step | undefined {
  const { node, frame, path } = value;
  if (path.length > LONGEST_PATH) return undefined;
  if (value.isTarget) return stepFromTarget(value, project);
  if (isTypeWrapper(node)) return { from: [moveTo(value, node.expression)] };
  if (isFunction(node)) return stepIntoFunction(value, node);
  switch (node.type) {
    case 'Identifier':
      return stepFromName(value, project) ?? stepThroughLibrary(value, project);
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return stepFromMember(value, node, project);
    case 'CallExpression':
    case 'OptionalCallExpression':
      return stepThroughCall(value, node, project);
    case 'ConditionalExpression':
      return {
        from: [moveTo(value, node.consequent), moveTo(value, node.alternate)],
        deciders: [valueOf(node.test, frame)],
      };
    case 'LogicalExpression':
      return stepFromLogical(value, node);
    case 'SequenceExpression':
      return { from: node.expressions.slice(-1).map((last) => moveTo(value, last)) };
    case 'AssignmentExpression':
      if (node.operator === '=') return { from: [moveTo(value, node.right)] };
      if (!/^(\|\||\?\?|&&)=$/.test(node.operator)) return undefined;
      return { from: [moveTo(value, node.left), moveTo(value, node.right)] };
    case 'ThisExpression': {
      const self = frameOf(ownerOfThis(node), frame)?.invocation.self;
      return self && { from: [{ ...self, path: [...self.path, ...path], onlyIf: value.onlyIf }] };
    }
    case 'ObjectExpression':
      return stepIntoObject(value, node);
    case 'NewExpression':
      return stepIntoInstance(value, project);
    case 'ArrayExpression':
      return stepIntoArray(value, node);
    default:
      return undefined;
  }
}

interface Trace {
  /** Where the value may start. Past a limit on the work, the value that was asked about. */
  roots: Value[];
  /** The conditions and keys that pick among them. */
  deciders: Value[];
}

export function trace(start: Value, project: Project, stopsAt?: (value: Value) => unknown): Trace {
  const found: Trace = { roots: [], deciders: [] };
  const seen = new Set<string>();
  const pending = [start];
  for (let value = pending.pop(); value; value = pending.pop()) {
    const identity = identityOf(value);
    if (seen.has(identity)) continue;
    seen.add(identity);
    if (seen.size > MOST_STEPS) return { roots: [{ ...start, isLost: true }], deciders: [] };

    const step = stopsAt?.(value) ? undefined : stepBack(value, project);
    if (!step) found.roots.push(value);
    pending.push(...(step?.from.toReversed() ?? []));
    found.deciders.push(...(step?.deciders ?? []));
  }
  return found;
}

export const isNullish = ({ node, isTarget }: Value): boolean =>
  node.type === 'NullLiteral' ||
  (node.type === 'Identifier' && node.name === 'undefined' && !isTarget);

/** The roots of a value, without the `null` and `undefined` that it may also be. */
export const rootsOf = (value: Value, project: Project): Value[] =>
  trace(value, project).roots.filter((root) => !isNullish(root));
