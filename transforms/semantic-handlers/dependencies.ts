/** Keeps dependency lists complete when a setter is passed inside `useMemo` or `useCallback`. */
import type * as t from '@babel/types';
import { isHookCall } from '../../analysis/react/api.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import {
  closest,
  contains,
  isCall,
  isFunction,
  spanOf,
  type Call,
} from '../../analysis/syntax/tree.js';
import { arrayCode } from '../../edits/code.js';
import { addingNames, removingItems } from '../../edits/lists.js';
import type { Patch } from '../../edits/patch.js';
import { styleOf } from '../../edits/style.js';

/** A setter, and the handlers that now stand in its place. */
interface Replacement {
  state: State;
  setter: t.Node;
  handlers: string[];
}

function memoizerOf({ state, setter }: Replacement): Call | undefined {
  const call = closest(setter, (it): it is Call => isCall(it) && isHookCall(it));
  const [callback, list] = call?.arguments ?? [];
  const isInside = isFunction(callback) && contains(callback, setter);
  return call && isInside && list?.type === 'ArrayExpression' && contains(state.owner.fn.body, call)
    ? call
    : undefined;
}

export function updateDependencies(replacements: readonly Replacement[], patch: Patch): void {
  for (const call of new Set(replacements.map(memoizerOf))) {
    if (!call) continue;
    const [callback, list] = call.arguments as [t.Node, t.ArrayExpression];
    const items = list.elements.filter((item) => item !== null);
    const inside = replacements.filter((it) => memoizerOf(it) === call);
    const { file } = (inside[0] as Replacement).state.owner;
    const added: string[] = [];

    for (const state of new Set(inside.map((it) => it.state))) {
      const own = inside.filter((it) => it.state === state);
      const { setters } = usesOf(state);
      const listed = items.find((item) => setters.includes(item));
      const missing = [...new Set(own.flatMap((it) => it.handlers))].filter(
        (name) => !items.some((item) => textOf(item) === name),
      );
      const isStillUsed = setters.some(
        (use) => contains(callback, use) && !own.some((it) => it.setter === use),
      );
      if (listed && !isStillUsed) {
        if (missing.length > 0) patch.replace(listed, missing.join(', '));
        else patch.splice(file, ...removingItems(file, items, (item) => item === listed));
        // A custom hook's setter may change, so listing its handler could make the hook run more.
      } else if (listed || !state.isCustom) added.push(...missing);
    }
    if (items.length > 0) patch.splice(file, ...addingNames(file, items, added));
    else if (added.length > 0) {
      patch.insert(file, spanOf(list).start + 1, arrayCode(styleOf(file), added).slice(1, -1));
    }
  }
}
