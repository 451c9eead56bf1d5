/** Follows a name to what is assigned to it, through imports, patterns and parameters. */
import type * as t from '@babel/types';
import { conditionsOf } from '../../component/conditions.js';
import { originOf } from '../../project/origins.js';
import type { Project } from '../../project/project.js';
import { bindingOf, importOf, isConstant, type Binding } from '../../syntax/bindings.js';
import type { FunctionNode } from '../../syntax/tree.js';
import { isCall, isFunction, keyOf, parentOf, withWrappers } from '../../syntax/tree.js';
import { oracleFor } from '../constants.js';
import { isDescribed } from '../libraries/facts.js';
import { builtinMethodOf, callbackInvocationOf } from './calls.js';
import { allChangesTo, reaches } from './changes.js';
import type { Key, Step, Value } from './value.js';
import { ELEMENT, frameOf, isIndex, MISSING, moveTo, narrow, valueOf } from './value.js';

const targetAt = (value: Value, node: t.Node, path = value.path): Value => ({
  ...moveTo(value, node, path),
  isTarget: true,
});

/** The tests that a statement stands under, within its function. */
export function conditionsAround(node: t.Node): t.Node[] {
  const parent = parentOf(node);
  if (!parent || isFunction(parent)) return [];
  const own = 'discriminant' in parent ? parent.discriminant : 'test' in parent && parent.test;
  const test = parent.type === 'LogicalExpression' ? parent.left : own;
  return [...(test && test !== node ? [test] : []), ...conditionsAround(parent)];
}

function stepToBinding(value: Value, binding: Binding, project: Project): Step {
  const { path, frame } = value;
  const declaration = binding.kind === 'function' ? implementationOf(binding) : undefined;
  const from = [declaration ? moveTo(value, declaration) : targetAt(value, binding.id)];
  from.push(...binding.writes.map((write) => targetAt(value, write)));
  for (const again of binding.redeclarations) {
    if (again.type === 'VariableDeclarator' && again.init) {
      from.push(again.id.type === 'Identifier' ? moveTo(value, again.init) : moveTo(value, again));
    }
  }
  const changes =
    path.length > 0 ? allChangesTo(binding, project).filter((it) => reaches(it, path)) : [];
  for (const change of changes) {
    const rest = path.slice(change.path.length);
    for (const node of change.values) {
      const isSpread = node.type === 'SpreadElement';
      from.push(
        isSpread ? moveTo(value, node.argument, [ELEMENT, ...rest]) : moveTo(value, node, rest),
      );
    }
  }
  const conditions = [...binding.writes, ...changes.map(({ node }) => node)].flatMap(
    conditionsAround,
  );
  return { from, deciders: conditions.map((test) => valueOf(test, frame)) };
}

/** The declaration that has a body, among any overloads. */
const implementationOf = ({ declaration, redeclarations }: Binding): t.Node | undefined =>
  [declaration, ...redeclarations].findLast(isFunction);

/** Follows `name` or `namespace.name` into the module that exports it. */
export function stepFromImport(value: Value, name: t.Node, project: Project): Step | undefined {
  if (!importOf(bindingOf(name)) || isDescribed(name)) return undefined;
  const origin = originOf(value.node, project);
  const outside = { ...value, frame: undefined };
  if (origin.kind === 'binding') return stepToBinding(outside, origin.binding, project);
  return origin.kind === 'expression' ? { from: [moveTo(outside, origin.node)] } : undefined;
}

/** Has a test such as `typeof value === 'function'` turned functions away before this read? */
export function isNoFunctionHere({ node: read, path, isTarget }: Value): boolean {
  const binding = read.type === 'Identifier' && !isTarget && path.length === 0 && bindingOf(read);
  if (!binding) return false;
  const isItsType = (node: t.Node): boolean =>
    node.type === 'UnaryExpression' &&
    node.operator === 'typeof' &&
    bindingOf(node.argument) === binding;
  if (!isConstant(binding) || !binding.references.some((it) => isItsType(parentOf(it) ?? it))) {
    return false;
  }
  const decide = oracleFor((node) => (isItsType(node) ? { value: 'function' } : undefined));
  return conditionsOf(read, binding.scope.node).some(
    ({ test, outcome }) => outcome !== undefined && decide(test) === !outcome,
  );
}

export function stepFromName(value: Value, project: Project): Step | undefined {
  const binding = bindingOf(value.node);
  if (!binding) return undefined;
  if (importOf(binding)) return stepFromImport(value, value.node, project);
  const narrowed = isNoFunctionHere(value) ? narrow(value, 'uncallable', []) : value;
  return stepToBinding(narrowed, binding, project);
}

function stepFromParameter(value: Value, fn: FunctionNode, project: Project): Step | undefined {
  const holder = parentOf(withWrappers(fn));
  const isCallback = isCall(holder) && holder.arguments[0] === withWrappers(fn);
  const invocation =
    frameOf(fn, value.frame)?.invocation ??
    (isCallback && builtinMethodOf(holder, project)
      ? callbackInvocationOf(holder, value.frame)
      : undefined);
  if (!invocation) return undefined;

  const params = fn.params.filter((it) => it.type !== 'Identifier' || it.name !== 'this');
  const given = invocation.args[(params as t.Node[]).indexOf(value.node)];
  if (!given) return invocation.isOpen ? undefined : { from: [moveTo(value, MISSING, [])] };
  const { onlyIf, path } = value;
  return { from: given.map((it) => ({ ...it, onlyIf, path: [...it.path, ...path] })) };
}

function stepFromDeclarator(value: Value, declarator: t.VariableDeclarator): Step | undefined {
  if (declarator.init) return { from: [moveTo(value, declarator.init)] };
  const declaration = parentOf(declarator) as t.VariableDeclaration;
  const holder = parentOf(declaration);
  if (holder?.type === 'ForOfStatement') {
    return { from: [moveTo(value, holder.right, [ELEMENT, ...value.path])] };
  }
  const isOpaque = holder?.type === 'ForInStatement' || declaration.declare;
  return isOpaque ? undefined : { from: [moveTo(value, MISSING, [])] };
}

function stepFromRest(value: Value, rest: t.RestElement): Step | undefined {
  const pattern = parentOf(rest);
  const [key, ...after] = value.path;
  if (pattern?.type === 'ObjectPattern' && key !== undefined) {
    return { from: [targetAt(value, pattern)] };
  }
  const isElement = pattern?.type === 'ArrayPattern' && isIndex(key);
  return isElement ? { from: [targetAt(value, pattern, [ELEMENT, ...after])] } : undefined;
}

/** What a name or pattern receives, by where it stands. */
export function stepFromTarget(value: Value, project: Project): Step | undefined {
  const { node, path, frame } = value;
  const parent = parentOf(withWrappers(node));
  const inside = (pattern: t.Node, key: Key): Value => targetAt(value, pattern, [key, ...path]);
  if (isFunction(parent)) return stepFromParameter(value, parent, project);
  switch (parent?.type) {
    case 'VariableDeclarator':
      return stepFromDeclarator(value, parent);
    case 'ObjectProperty': {
      const key = keyOf(parent);
      const deciders = key === undefined ? [valueOf(parent.key, frame)] : [];
      return { from: [inside(parentOf(parent) as t.Node, key ?? ELEMENT)], deciders };
    }
    case 'ArrayPattern':
      return { from: [inside(parent, String((parent.elements as t.Node[]).indexOf(node)))] };
    case 'AssignmentPattern':
      return {
        from: [narrow(targetAt(value, parent), 'defined', path), moveTo(value, parent.right)],
      };
    case 'RestElement':
      return stepFromRest(value, parent);
    case 'AssignmentExpression': {
      const takesRight = /^(\|\||\?\?|&&)?=$/.test(parent.operator);
      return { from: [moveTo(value, takesRight ? parent.right : parent)] };
    }
    case 'UpdateExpression':
      return { from: [moveTo(value, parent)] };
    default:
      return undefined;
  }
}
