/** Where an element ends up among its siblings, which decides what a key on it means. */
import type * as t from '@babel/types';
import { isUnit } from '../component/phases.js';
import { componentBehind } from '../project/components.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import { kindOfHookCaller } from '../react/components.js';
import { attributeOf, hasSpread, isDomElement } from '../react/passed-props.js';
import { propUsesOf } from '../react/prop-uses.js';
import { isLiveRegion } from '../summaries/flow/elements.js';
import { isPassThrough, outcomesOf } from '../summaries/holdings.js';
import { closest, enclosingFunction, isCall, isFunction, parentOf } from '../syntax/tree.js';
import { kindsOf } from '../values/kinds.js';
import { isPrimitive } from '../values/kinds/kind-sets.js';

export interface Slot {
  /** Its position among the children that React is given. */
  index: number;
  hasKeyedSibling: boolean;
  /** Code that takes the element, and may read its key, watch its nodes or put it beside others. */
  lostIn?: t.Node;
}

/** The whole of `{ready ? <A /> : <B />}`, for either element. */
function choiceAround(node: t.Node): t.Node {
  const parent = parentOf(node);
  return parent && outcomesOf(parent)?.includes(node) ? choiceAround(parent) : node;
}

const isBlank = (child: t.Node): boolean =>
  child.type === 'JSXText'
    ? /^\s*\n\s*$/.test(child.value)
    : child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression';

function mayHaveKey(node: t.Node, project: Project): boolean {
  if (node.type === 'JSXElement') {
    return !!attributeOf(node.openingElement, 'key') || hasSpread(node.openingElement);
  }
  // A list is a level of its own, with keys of its own.
  if (node.type === 'JSXFragment' || (isCall(node) && calleeNameOf(node) === 'map')) return false;
  return (
    outcomesOf(node)?.some((it) => mayHaveKey(it, project)) ?? !isPrimitive(kindsOf(node, project))
  );
}

const isWatched = (node: t.Node): boolean =>
  node.type === 'JSXElement' &&
  (isLiveRegion(node.openingElement) || !!attributeOf(node.openingElement, 'ref'));

export function slotOf(element: t.Node, project: Project, layouts: readonly t.Node[] = []): Slot {
  const choice = choiceAround(element);
  const parent = parentOf(choice) as t.Node;
  const slot = { index: 0, hasKeyedSibling: false };
  if (parent.type !== 'JSXElement' && parent.type !== 'JSXFragment') {
    const fn =
      (parent.type === 'ReturnStatement' || isFunction(parent)) && enclosingFunction(choice);
    const isRoot = isCall(parent) && /^(re)?render$/.test(calleeNameOf(parent) ?? '');
    return isRoot || (fn && isUnit(fn) && kindOfHookCaller(fn) === 'component')
      ? slot
      : { ...slot, lostIn: parent };
  }
  const children: t.Node[] = parent.children.filter((it) => !isBlank(it));
  slot.index = children.indexOf(choice);
  slot.hasKeyedSibling = children.some((it) => it !== choice && mayHaveKey(it, project));
  const tag = parent.type === 'JSXElement' ? parent.openingElement : undefined;
  if (!tag || isDomElement(tag) || isPassThrough(tag, project)) return slot;

  const layout = componentBehind(tag.name, project);
  const uses = layout && !layouts.includes(layout) && propUsesOf(layout, 'children');
  if (!uses || uses.escapes || !uses.spreadInto.every(isDomElement)) {
    return { ...slot, lostIn: tag };
  }
  const inner = uses.reads.map((read) => slotOf(read, project, [...layouts, layout]));
  return {
    index: slot.index,
    hasKeyedSibling: [slot, ...inner].some((it) => it.hasKeyedSibling),
    lostIn:
      inner.find((it) => it.lostIn)?.lostIn ??
      (uses.reads.some((it) => closest(it, isWatched)) ? tag : undefined),
  };
}
