/** The calls in which an effect hands a value up to its parent. */
import type * as t from '@babel/types';
import { functionOf } from '../react/hooks.js';
import { isBookkeepingRef } from './holders.js';
import { callbackPropOf, inputSourcesOf, type EffectModel } from './model.js';
import type { Source } from '../component/sources.js';
import { sourcesAt } from '../component/operations.js';

interface HandOffs {
  callbacks: Source[];
  values: Source[];
}

/** A DOM node or the like, as against a previous value that a ref remembers. */
const isInstance = ({ kind, binding }: Source): boolean =>
  kind === 'ref' && !(binding && isBookkeepingRef(binding));

/** An argument without the methods that an object literal offers for later. */
function dataIn(input: t.Node): t.Node[] {
  if (input.type !== 'ObjectExpression') return [input];
  return input.properties.filter((it) => !functionOf(it.type === 'ObjectProperty' ? it.value : it));
}

/** The callback props that the effect calls, while it runs, with a value that passes the test. */
export function handOffsOf(
  { actions }: EffectModel,
  isOfInterest: (source: Source) => boolean,
): HandOffs | undefined {
  const found: HandOffs = { callbacks: [], values: [] };
  for (const action of actions) {
    const callback = action.phase === 'effect' && callbackPropOf(action);
    if (!callback || inputSourcesOf(action).some(isInstance)) continue;
    // A function is there to be called later, unless it is an updater for the parent's setter.
    const takesUpdater = /(^|\.)(set|update)[A-Z]/.test(callback.name);
    if (!takesUpdater && action.inputs.some((input) => functionOf(input))) continue;
    const values = action.inputs
      .flatMap(dataIn)
      .flatMap((it) => sourcesAt(it, action.frame))
      .filter(isOfInterest);
    if (values.length > 0) found.callbacks.push(callback);
    found.values.push(...values);
  }
  return found.values.length > 0 ? found : undefined;
}
