/** React compares one snapshot with the next, and renders again for as long as they differ. */
import type * as t from '@babel/types';
import { helperAt } from '../../analysis/component/helpers.js';
import type { Project } from '../../analysis/project/project.js';
import { calleeNameOf } from '../../analysis/react/api.js';
import { ownerOfFunction } from '../../analysis/react/hooks.js';
import { bindingOf, constantValueOf } from '../../analysis/syntax/bindings.js';
import {
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyOf,
  returnedValuesOf,
  unwrap,
} from '../../analysis/syntax/tree.js';
import { rootsOf } from '../../analysis/values/flow/trace.js';
import { valueOf } from '../../analysis/values/flow/value.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isPrimitive } from '../../analysis/values/kinds/kind-sets.js';

const BUILDS_OBJECT = /^(Object|Array|New|Function|ArrowFunction)Expression$|^JSX|^RegExp/;
const RETURNS_NEW_OBJECT =
  /^(map|filter|flat(Map)?|split|to(Sorted|Reversed)|parse|keys|values|entries|from(Entries)?|structuredClone|getBoundingClientRect|querySelectorAll)$/;
const DEEPEST_STEP = 10;

type Identity = 'same' | 'new' | 'unknown';

/** A constant of the function that is being called, and so made again on each call. */
function localValueOf(name: t.Node): t.Node | undefined {
  const value = constantValueOf(bindingOf(name));
  const home = value && enclosingFunction(value);
  return home && home === enclosingFunction(name) && !ownerOfFunction(home) ? value : undefined;
}

/** Is the value the same object, or the same primitive, each time until the store changes? */
export function snapshotIdentityOf(
  root: t.Node,
  project: Project,
  inlined?: ReadonlyMap<t.Node, t.Node>,
): Identity {
  const judge = (wrapped: t.Node, depth: number): Identity => {
    const node = unwrap(wrapped);
    const worstOf = (nodes: readonly t.Node[]): Identity => {
      const found = nodes.map((it) => judge(it, depth + 1));
      return (['new', 'unknown'] as const).find((it) => found.includes(it)) ?? 'same';
    };
    if (BUILDS_OBJECT.test(node.type)) return 'new';
    if (depth > DEEPEST_STEP) return 'unknown';
    if (node.type === 'ConditionalExpression') return worstOf([node.consequent, node.alternate]);
    if (node.type === 'LogicalExpression') return worstOf([node.left, node.right]);
    if (node.type === 'Identifier') {
      const value = inlined?.get(node) ?? localValueOf(node);
      return value ? worstOf([value]) : 'same';
    }
    if ((!isCall(node) && !isMember(node)) || isPrimitive(kindsOf(node, project))) return 'same';

    if (isMember(node)) {
      const getter = helperAt(node);
      if (getter?.type === 'ObjectMethod' && getter.kind === 'get') {
        return worstOf(returnedValuesOf(getter));
      }
      const isScalar = /^(matches|length|size)$/.test(keyOf(node) ?? '');
      return isScalar || worstOf([node.object]) === 'same' ? 'same' : 'unknown';
    }
    const callees = rootsOf(valueOf(node.callee), project);
    const bodies = callees.flatMap(({ node, path }) =>
      isFunction(node) && path.length === 0 ? [node] : [],
    );
    if (bodies.length > 0 && bodies.length === callees.length) {
      return worstOf(bodies.flatMap(returnedValuesOf));
    }
    return RETURNS_NEW_OBJECT.test(calleeNameOf(node) ?? '') ? 'new' : 'unknown';
  };
  return judge(root, 0);
}
