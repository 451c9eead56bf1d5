/** Whether a value may be `null` or `undefined`. */
import type * as t from '@babel/types';
import type { Condition } from '../component/conditions.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import { bindingOf, constantValueOf, isModuleLevel } from '../syntax/bindings.js';
import { isSameValue } from '../syntax/sameness.js';
import { isCall, isMember, unwrap } from '../syntax/tree.js';
import { PURE_METHODS } from '../values/builtins.js';
import { constantOf, oracleFor } from '../values/constants.js';
import { kindsOf } from '../values/kinds.js';

const MISSING = [null, undefined];

/** Types say nothing true of `rows[0]`, of `row!` or of a cast. */
function missingValuesOf(wrapped: t.Node, project: Project): typeof MISSING {
  const node = unwrap(wrapped);
  const known = constantOf(node);
  if (known) return MISSING.filter((it) => it === known.value);
  if (node !== wrapped || (isMember(node) && node.computed)) return MISSING;
  if (node.type === 'LogicalExpression' && node.operator !== '&&') {
    return missingValuesOf(node.right, project);
  }
  if (isCall(node)) {
    if ((PURE_METHODS.get(calleeNameOf(node) ?? '') ?? 'any') === 'any') return MISSING;
    return node.type === 'OptionalCallExpression' ? [undefined] : [];
  }
  const binding = bindingOf(node);
  if (node.type === 'Identifier' && (!binding || isModuleLevel(binding))) return [];
  const value = constantValueOf(binding);
  const given = value && value.type !== 'Identifier' ? missingValuesOf(value, project) : [];
  const { possible, isComplete } = kindsOf(node, project);
  return MISSING.filter(
    (it) => !isComplete || given.includes(it) || possible.has(it === null ? 'null' : 'undefined'),
  );
}

/** A condition such as `value !== undefined` rules out what would have failed it. */
export function mayBeMissing(
  node: t.Node,
  project: Project,
  conditions: readonly Condition[] = [],
): boolean {
  return missingValuesOf(node, project).some((value) => {
    const decide = oracleFor((it) => (isSameValue(it, node) ? { value } : undefined));
    return !conditions.some(
      ({ test, outcome }) => outcome !== undefined && decide(test) === !outcome,
    );
  });
}
