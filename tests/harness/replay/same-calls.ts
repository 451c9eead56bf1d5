/** Whether a rewrite made the calls that the input made, less those of a stale render. */
import type { Call } from './calls.js';

/**
 * Without the stale render, the effects of the commit after it run one commit sooner, and so may
 * pass other effects. Calls to one callee, and those of one effect, still keep their order.
 */
const mayPass = (later: Call, earlier: Call): boolean =>
  !!later.effect &&
  !!earlier.effect &&
  later.effect !== earlier.effect &&
  later.name !== earlier.name &&
  later.moment.turn === earlier.moment.turn &&
  later.moment.commit > earlier.moment.commit;

export function areSameCalls(before: readonly Call[], after: readonly Call[]): boolean {
  const [next, ...rest] = after;
  if (!next) return before.every((call) => call.isStale);
  return before.some((call, index) => {
    if (call.text !== next.text) return false;
    const skipped = before.slice(0, index);
    if (!skipped.every((it) => it.isStale || mayPass(call, it))) return false;
    const passed = skipped.filter((it) => mayPass(call, it));
    return areSameCalls([...passed, ...before.slice(index + 1)], rest);
  });
}
