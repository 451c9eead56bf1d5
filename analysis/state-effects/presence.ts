/** Whether a value may be `null` or `undefined`. */
import type * as t from '@babel/types';
import { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import { bindingOf, constantValueOf, isModuleLevel } from '../syntax/bindings.js';
import { isCall, isMember, unwrap } from '../syntax/tree.js';
import { PURE_METHODS } from '../values/builtins.js';
import { kindsOf } from '../values/kinds.js';

/** Types say nothing true of `rows[0]`, of `row!` or of a cast. */
export function mayBeMissing(wrapped: t.Node, project: Project): boolean {
  const node = unwrap(wrapped);
  if (node !== wrapped || (isMember(node) && node.computed)) return true;
  if (isCall(node)) return (PURE_METHODS.get(calleeNameOf(node) ?? '') ?? 'any') === 'any';
  const binding = bindingOf(node);
  if (node.type === 'Identifier' && (!binding || isModuleLevel(binding))) return false;
  const value = constantValueOf(binding);
  if (value && value.type !== 'Identifier' && mayBeMissing(value, project)) return true;
  const { possible, isComplete } = kindsOf(node, project);
  return !isComplete || possible.has('undefined') || possible.has('null');
}
