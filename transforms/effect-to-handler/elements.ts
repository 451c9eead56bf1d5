/** An effect runs after the commit, so it can use an element that the new state brings. */
import { quote } from '../../analysis/phrases.js';
import { contains } from '../../analysis/syntax/tree.js';
import { decline, type Declined } from '../../engine/transform.js';
import { documentQueryIn, elementsOf, refOf } from '../../analysis/component/render-code.js';
import type { Reaction } from './reaction.js';

export function relianceOnCommit({ effect, callback, triggers }: Reaction): Declined | undefined {
  const query = documentQueryIn(callback);
  for (const [element, deciders] of elementsOf(effect.owner)) {
    const state = triggers.find((it) => deciders.includes(it));
    const way = state && (refOf(element)?.references.find((it) => contains(callback, it)) ?? query);
    if (way) {
      return decline(
        `${quote(way)} may need an element that renders only once ${quote(state.name)} is set; keep the effect, or use a \`ref\` callback.`,
      );
    }
  }
  return undefined;
}
