/** Components that decide for themselves when a prop counts: classes, and memos with a comparison. */
import type * as t from '@babel/types';
import { isReactCall } from '../../react/api.js';
import { definitionOf } from '../../react/components.js';
import { functionOf } from '../../react/hooks.js';
import { textOf } from '../../syntax/source-file.js';
import {
  closest,
  findInside,
  isFunction,
  isMember,
  isName,
  keyOf,
  parentOf,
  walk,
  type Call,
  type FunctionNode,
} from '../../syntax/tree.js';
import type { Flow } from '../flow.js';
import type { Taint } from '../taint.js';

/** The `areEqual` of `memo(Card, areEqual)`. */
export function comparerOf(fn: FunctionNode): t.Node | undefined {
  const { wrappers, binding } = definitionOf(fn);
  const calls = [...wrappers, ...(binding?.references ?? []).map(parentOf)];
  const memo = calls.find((it) => isReactCall(it, 'memo') && (it as Call).arguments.length > 1);
  return functionOf((memo as Call | undefined)?.arguments[1]);
}

/** A comparison of props that leaves this one out holds the component at an earlier value of it. */
export function followComparer(
  flow: Flow,
  comparer: t.Node | undefined,
  prop: string | undefined,
): void {
  if (!comparer || findInside(comparer, (it) => isName(it) && it.name === prop)) return;
  flow.sink(
    'unlisted',
    parentOf(comparer)?.type === 'CallExpression' ? (parentOf(comparer) as t.Node) : comparer,
    true,
  );
}

/** A class with nothing but `render` and handlers follows its props, as a function would. */
export function followIntoClass(flow: Flow, node: t.Class, taint: Taint, element: t.Node): void {
  const [prop] = taint.path;
  flow.sink('outside', element, true);
  const isProps = (it: t.Node): boolean =>
    /^(next|prev)?props$/i.test(
      (isMember(it) ? keyOf(it) : isName(it) && !isMember(parentOf(it)) && it.name) || '',
    );
  const isPropsName = (it: t.Node): boolean =>
    isProps(it) ||
    (isName(it) && /props$/i.test(it.name) && (parentOf(it) as t.MemberExpression).object === it);
  const mayHoldIt = (it: t.Node): boolean => {
    const holder = parentOf(it) as t.Node;
    if (
      isFunction(holder) ||
      (holder.type === 'CallExpression' && holder.callee.type === 'Super')
    ) {
      return false;
    }
    if (isMember(holder)) return !prop || (keyOf(holder) ?? prop) === prop;
    const pattern = holder.type === 'VariableDeclarator' ? holder.id : undefined;
    return (
      pattern?.type !== 'ObjectPattern' ||
      !prop ||
      pattern.properties.some((key) => key.type === 'RestElement' || keyOf(key) === prop)
    );
  };
  const isSetUp = (member: t.Node): boolean =>
    member.type === 'ClassMethod'
      ? /^(constructor|(UNSAFE_)?component|getDerived|getSnapshot|should)/.test(textOf(member.key))
      : member.type === 'ClassProperty' && !member.static && !isFunction(member.value);
  const setUp = node.body.body.filter(isSetUp);
  followComparer(
    flow,
    setUp.find((it) => textOf(it).startsWith('shouldComponentUpdate')),
    prop,
  );
  const callsMethods = setUp.some((it) =>
    findInside(
      it,
      (inner) =>
        isMember(inner) &&
        inner.object.type === 'ThisExpression' &&
        !/^(props|state|setState)$/.test(keyOf(inner) ?? ''),
    ),
  );
  if (!/^(React\.)?(Pure)?Component$/.test(node.superClass ? textOf(node.superClass) : '')) {
    flow.sink('unknown', element, true);
  }
  for (const member of node.body.body) {
    const isRender = member.type === 'ClassMethod' && textOf(member.key) === 'render';
    const isDestructured =
      isFunction(member) && member.params.some((it) => it.type === 'ObjectPattern');
    if (isDestructured && isSetUp(member)) flow.sink('unknown', element, true);
    walk(member, (it) => {
      if (!isPropsName(it) || !mayHoldIt(it)) return;
      if (!isRender && (callsMethods || isSetUp(member))) {
        flow.sink(
          flow.subject === 'value' ? 'unlisted' : 'commit',
          closest(it, isMember) ?? it,
          true,
        );
      } else flow.edge(it, taint, element, { isConditional: true });
    });
  }
}
