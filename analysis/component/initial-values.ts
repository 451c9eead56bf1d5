/** The value that a state starts with. */
import type * as t from '@babel/types';
import type { State } from '../react/hooks.js';
import { isFunction, unwrap } from '../syntax/tree.js';
import type { Known } from '../values/constants.js';
import { constantOf } from '../values/constants.js';

/** The expression that gives a state its first value: `x` for `useState(() => x)` too. */
export function initialValueOf({ initial }: State): t.Node | undefined {
  const fn = initial && unwrap(initial);
  if (!isFunction(fn)) return initial;
  if (fn.body.type !== 'BlockStatement') return fn.body;
  const [only, second] = fn.body.body;
  return only?.type === 'ReturnStatement' && only.argument && !second ? only.argument : initial;
}

export function initialConstantOf(state: State): Known {
  const initial = initialValueOf(state);
  if (state.isCustom) return undefined;
  return initial ? constantOf(initial) : { value: undefined };
}
