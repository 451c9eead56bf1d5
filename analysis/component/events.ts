/** What a component does in each of its event handlers. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import { functionOf, type Owner } from '../react/hooks.js';
import { isDomElement, isHandlerName, nameOfEntry } from '../react/passed-props.js';
import { contains, parentOf, walk, type FunctionNode } from '../syntax/tree.js';
import { traceEffect, type EffectTrace } from './trace.js';

/** In its trace, the phase `effect` stands for the event itself. */
export interface Handler extends EffectTrace {
  attribute: t.JSXAttribute;
  fn: FunctionNode;
}

export const handlersOf = memoize((owner: Owner): Handler[] => {
  const handlers: Handler[] = [];
  walk(owner.fn, (attribute) => {
    if (attribute.type !== 'JSXAttribute' || !isHandlerName(nameOfEntry(attribute) ?? '')) return;
    walk(attribute, (node) => {
      const fn = functionOf(node);
      const [effect] = owner.effects;
      if (fn && effect) {
        handlers.push({ attribute, fn, ...traceEffect({ ...effect, callback: fn }) });
      }
      return !fn;
    });
  });
  return handlers;
});

/** Can one event run both: as it bubbles, or because a child calls one after the other? */
export function mayShareEvent({ attribute: a }: Handler, { attribute: b }: Handler): boolean {
  const [one, other] = [a, b].map(parentOf) as [t.JSXOpeningElement, t.JSXOpeningElement];
  if (one === other) return !isDomElement(one);
  const isNested = contains(parentOf(one) as t.Node, b) || contains(parentOf(other) as t.Node, a);
  return isNested && (nameOfEntry(a) === nameOfEntry(b) || ![one, other].every(isDomElement));
}
