/** The calls in which an effect hands a value up to its parent. */
import type * as t from '@babel/types';
import { isResultUnused } from '../../analysis/component/callbacks.js';
import { sourcesAt, type Action } from '../../analysis/component/operations.js';
import { ofKind, type Source } from '../../analysis/component/sources.js';
import { isAmong } from '../../analysis/effects/causes.js';
import {
  callbackPropOf,
  guardSourcesOf,
  inputSourcesOf,
  type EffectModel,
} from '../../analysis/effects/model.js';
import { functionOf } from '../../analysis/react/hooks.js';
import { isBookkeepingRef } from '../../analysis/react/refs.js';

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

/** The parent is lent something until the cleanup, which is another of its callbacks or this one's result. */
const isRegistration = (action: Action, callback: Source, { actions }: EffectModel): boolean =>
  actions.some((it) => it.phase === 'cleanup' && callbackPropOf(it)) ||
  (!isResultUnused(action.node) && /register|subscribe|attach/i.test(callback.name));

/** The effect tests a value of the parent's and hands it back amended, so there is nothing to lift. */
const amendsProp = (action: Action): boolean =>
  ofKind(inputSourcesOf(action), 'prop').some((it) => isAmong(guardSourcesOf(action), it));

/** `if (plans.length === 1) onSelect(plans[0])` takes a step for the user. The parent would need the same effect. */
const actsForUser = (action: Action, { name }: Source): boolean =>
  action.guards.length > 0 &&
  /(^|\.)on(Select|Pick|Choose|Submit|Confirm|Close|Dismiss|Next|Navigate)$/.test(name);

/** The callback props that the effect calls, while it runs, with a value that passes the test. */
export function handOffsOf(
  model: EffectModel,
  isOfInterest: (source: Source) => boolean,
): HandOffs | undefined {
  // In a test, a component that reports what it sees is the probe.
  if (/\.(test|spec)\.\w+$|(^|[\\/])__tests__[\\/]/.test(model.effect.owner.file.path)) {
    return undefined;
  }
  const found: HandOffs = { callbacks: [], values: [] };
  for (const action of model.actions) {
    const callback = action.phase === 'effect' && callbackPropOf(action);
    if (!callback || inputSourcesOf(action).some(isInstance)) continue;
    if (isRegistration(action, callback, model)) continue;
    // `loadRows(filter)` asks the parent for data, and hands it none. A WordPress block has no
    // parent of its own that could take over what `setAttributes` is given.
    if (/(^|\.)((get|fetch|load)[A-Z]|setAttributes$)/.test(callback.name)) continue;
    // A function is there to be called later, unless it is an updater for the parent's setter.
    const takesUpdater = /(^|\.)(set|update)[A-Z]/.test(callback.name);
    if (!takesUpdater && action.inputs.some((input) => functionOf(input))) continue;
    const values = action.inputs
      .flatMap(dataIn)
      .flatMap((it) => sourcesAt(it, action.frame))
      .filter(isOfInterest)
      .filter((it) => it.kind !== 'hook' || !(amendsProp(action) || actsForUser(action, callback)));
    if (values.length > 0) found.callbacks.push(callback);
    found.values.push(...values);
  }
  return found.values.length > 0 ? found : undefined;
}
