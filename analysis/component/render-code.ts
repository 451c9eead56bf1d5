/** The code that runs while a component renders, and what decides whether it does. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import { calleeNameOf, isHookCall, isReactCall } from '../react/api.js';
import type { Owner, State } from '../react/hooks.js';
import { attributeOf } from '../react/passed-props.js';
import { bindingOf, isGlobal, type Binding } from '../syntax/bindings.js';
import { isSameCode } from '../syntax/sameness.js';
import { alwaysExits } from '../syntax/statements.js';
import {
  callOfCallee,
  contains,
  enclosingFunction,
  findInside,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  spanOf,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { statesBehind } from './inputs.js';

/** Visits the code that runs while the component renders: its body, memos and `map` callbacks. */
export function walkRender(owner: Pick<Owner, 'fn'>, visit: (node: t.Node) => void): void {
  const runsAtOnce = (fn: t.Node): boolean => {
    const parent = parentOf(fn);
    if (isCall(parent)) {
      return isHookCall(parent)
        ? isReactCall(parent, 'useMemo', 'useState')
        : isMember(unwrap(parent.callee));
    }
    const ownName = 'id' in fn ? fn.id : undefined;
    const name = bindingOf(parent?.type === 'VariableDeclarator' ? parent.id : ownName);
    return !!name?.references.some((it) => callOfCallee(it) && enclosingFunction(it) === owner.fn);
  };
  walk(owner.fn.body, (node) => {
    visit(node);
    return !isFunction(node) || runsAtOnce(node);
  });
}

/** The tests that decide whether a node is evaluated: those around it, and early returns above. */
export function guardsOf(node: t.Node, within: t.Node): t.Node[] {
  const parent = parentOf(node);
  if (!parent || node === within) return [];
  let own: t.Node[] = [];
  if (parent.type === 'LogicalExpression') own = [parent.left];
  if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') own = [parent.test];
  if (parent.type === 'BlockStatement') {
    own = parent.body.flatMap((it) =>
      it.type === 'IfStatement' &&
      spanOf(it).end <= spanOf(node).start &&
      alwaysExits(it.consequent)
        ? it.test
        : [],
    );
  }
  return [...own.filter((test) => test !== node), ...guardsOf(parent, within)];
}

/** Does `node`, which `test` guards, run when that holds, or when it doesn't? */
export function runsIfTrue(node: t.Node, test: t.Node): boolean {
  const choice = parentOf(test);
  if (choice?.type === 'LogicalExpression') return choice.operator === '&&';
  return !!choice && 'consequent' in choice && contains(choice.consequent as t.Node, node);
}

/** Does a test that guards `place` look at this very value? */
export const isCheckedAt = (place: t.Node, value: t.Node, within: t.Node): boolean =>
  guardsOf(place, within).some((test) =>
    findInside(
      test,
      (it) =>
        it.type === unwrap(value).type &&
        isSameCode(it, value) &&
        parentOf(it)?.type !== 'MemberExpression',
    ),
  );

/** A component or a field: a remount takes its state, its text or its focus. */
export const hasSomethingToLose = (tag: string): boolean =>
  /^([A-Z]|(a|button|input|select|textarea)$)/.test(tag);

/** Does `child` decide whether the rest of `node` is evaluated? A list does, for a `map` callback. */
export function decides(child: t.Node, node: t.Node): boolean {
  if (node.type === 'LogicalExpression') return node.left === child;
  if (!isCall(node)) return node.type !== 'SwitchCase' && 'test' in node && node.test === child;
  return node.callee === child && (node.type !== 'CallExpression' || calleeNameOf(node) === 'map');
}

/** The name in `ref={name}`. */
export function refOf(element: t.JSXElement): Binding | undefined {
  const value = attributeOf(element.openingElement, 'ref')?.value;
  return value?.type === 'JSXExpressionContainer' ? bindingOf(value.expression) : undefined;
}

const READS_CONTENT =
  /^((offset|client|scroll)(Width|Height)|getBoundingClientRect|textContent|innerText|innerHTML|children|querySelector(All)?)$/;

/** Does this code measure an element, or look at what is in it? */
export const readsContent = (root: t.Node): boolean =>
  !!findInside(root, (it) => isMember(it) && READS_CONTENT.test(keyOf(it) ?? ''));

/** A call such as `document.getElementById(…)` in this code. */
export const documentQueryIn = (root: t.Node): t.Node | undefined =>
  findInside(
    root,
    (it) =>
      isMember(it) &&
      isGlobal(unwrap(it.object), 'document') &&
      /^(querySelector|getElement)/.test(keyOf(it) ?? ''),
  );

/** Each element that render makes, with the states that decide when it mounts. */
export const elementsOf = memoize((owner: Owner): Map<t.JSXElement, State[]> => {
  const elements = new Map<t.JSXElement, State[]>();
  walkRender(owner, (node) => {
    if (node.type !== 'JSXElement') return;
    const deciders = guardsOf(node, owner.fn);
    for (
      let outer: t.Node | undefined = node;
      outer && outer !== owner.fn;
      outer = parentOf(outer)
    ) {
      const key = outer.type === 'JSXElement' && attributeOf(outer.openingElement, 'key');
      if (key) deciders.push(key);
    }
    elements.set(
      node,
      deciders.flatMap((it) => statesBehind(it, owner)),
    );
  });
  return elements;
});
