/** What a `function` can do and an arrow cannot. Each answer is a reason to decline. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { definitionOf } from '../react/components.js';
import { ownNameOf } from '../react/function-components.js';
import { functionOf } from '../react/hooks.js';
import { bindingOf } from '../syntax/bindings.js';
import { textOf } from '../syntax/source-file.js';
import {
  forEachChild,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
} from '../syntax/tree.js';
import { obstacleInTypes } from './arrow-types.js';
import { obstacleToConst } from './to-const.js';

/** The first `this`, `arguments`, `new.target` or `super` that belongs to the function itself. */
function ownContextIn(fn: t.Function): t.Node | undefined {
  // A name may be spelled with an escape, so a backslash counts too.
  if (!/this|super|target|arguments|eval|\\u/.test(textOf(fn))) return undefined;
  let found: t.Node | undefined;
  const visit = (node: t.Node, key: string): void => {
    const parent = parentOf(node) as t.Node;
    const isLabel = /^(key|property)$/.test(key) && !('computed' in parent && parent.computed);
    const hasOwnContext =
      (isFunction(parent) && parent.type !== 'ArrowFunctionExpression') ||
      /^(Class\w*Property|StaticBlock)$/.test(parent.type);
    if (found || isLabel || (parent !== fn && hasOwnContext && key !== 'key')) return;
    const name = 'name' in node ? node.name : undefined;
    if (
      node.type === 'ThisExpression' ||
      node.type === 'Super' ||
      (node.type === 'MetaProperty' && node.meta.name === 'new') ||
      (typeof name === 'string' && /^(this|arguments|eval)$/.test(name) && !bindingOf(node))
    ) {
      found = node;
    } else forEachChild(node, visit);
  };
  for (const node of [...fn.params, fn.body]) visit(node, 'body');
  return found;
}

function isConstructorUse(name: t.Node): boolean {
  const node = withWrappers(name);
  const parent = parentOf(node);
  if (isMember(parent)) return keyOf(parent) === 'prototype';
  if (parent?.type === 'NewExpression') return parent.callee === node;
  if (parent?.type === 'BinaryExpression') {
    return parent.operator === 'instanceof' && parent.right === node;
  }
  return !!parent && 'superClass' in parent && parent.superClass === node;
}

/** `isClass(Card)`, where that helper treats its parameter as a constructor. */
function isHandedOnAsConstructor(name: t.Node): boolean {
  const call = parentOf(name);
  if (!isCall(call)) return false;
  const parameter = functionOf(call.callee)?.params[call.arguments.findIndex((it) => it === name)];
  return !!bindingOf(parameter)?.references.some(isConstructorUse);
}

/** Why no arrow can stand in for this function. */
export function obstacleToArrow(fn: t.Function, project: Project): string | undefined {
  const { name, binding, wrappers } = definitionOf(fn);
  const subject = name ? quote(name) : 'The component';
  if (fn.generator) return `${subject} is a generator, which no arrow can be. Keep \`function\`.`;
  if (fn.params.some((param) => param.type === 'Identifier' && param.name === 'this')) {
    return `${subject} has a \`this\` parameter, which an arrow cannot have. Remove that first.`;
  }
  const context = ownContextIn(fn);
  if (context) {
    return `${subject} uses ${quote(context)}, which means something else in an arrow. Pass what it needs as a prop first.`;
  }
  const construction = [bindingOf(ownNameOf(fn)), wrappers.length === 0 ? binding : undefined]
    .flatMap((it) => it?.references ?? [])
    .find((it) => isConstructorUse(it) || isHandedOnAsConstructor(it));
  if (construction) {
    return `${subject} is used as a constructor, in ${quote(parentOf(construction) as t.Node)}, and an arrow is none. Keep \`function\`.`;
  }
  const asConst =
    fn.type === 'FunctionDeclaration' ? obstacleToConst(fn, subject, project) : undefined;
  return asConst ?? obstacleInTypes(fn, subject, project);
}
