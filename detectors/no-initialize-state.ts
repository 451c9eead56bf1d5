import type { Write } from '../analysis/component/operations.js';
import { hasDocument, hasKind, type Source } from '../analysis/component/sources.js';
import {
  eachEffect,
  mightSetStateInEffect,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import {
  constantSetBy,
  guardSourcesOf,
  isOnlyWriter,
  valueSourcesOf,
  type EffectModel,
} from '../analysis/effects/model.js';
import { plainWritesOf } from '../analysis/effects/plain-writes.js';
import { startsTransition } from '../analysis/grader/purpose.js';
import { quote } from '../analysis/phrases.js';
import type { Rule } from '../analysis/rule.js';
import { isCall } from '../analysis/syntax/tree.js';
import { aboutTheRest, listStates } from './effect-rules/wording.js';

const sourcesBehind = (write: Write): Source[] => [
  ...valueSourcesOf(write),
  ...guardSourcesOf(write),
];

function remedyFor(writes: Write[], model: EffectModel): string {
  const saysMounted = (write: Write): boolean =>
    write.guards.length === 0 &&
    typeof constantSetBy(write)?.value === 'boolean' &&
    isOnlyWriter(model, write.state);
  if (writes.every(({ state }) => startsTransition(state))) {
    return 'If that starts a transition, a CSS animation or `@starting-style` needs no second render.';
  }
  if (writes.every(saysMounted)) {
    return 'To wait for hydration, use `useSyncExternalStore` with a server snapshot. Without a server, drop the flag.';
  }
  const hook = writes.find(({ state }) => state.sharedHook)?.state.sharedHook;
  if (hook) return `Give ${quote(hook)} the value to start with instead.`;
  // A call that is given nothing of the component's, such as `isMac()`, may well ask the browser.
  const asks = (write: Write): boolean =>
    isCall(write.value) && !hasKind(valueSourcesOf(write), 'prop', 'state', 'hook');
  return writes.some(asks) || hasKind(writes.flatMap(sourcesBehind), 'browser')
    ? 'Pass the value to `useState`, or read it with `useSyncExternalStore` if a server must render something else.'
    : 'Pass the value to `useState` instead.';
}

function describe(model: EffectModel): string | undefined {
  if (!model.isMountOnly) return undefined;
  const writes = plainWritesOf(model).filter((write) => !hasDocument(sourcesBehind(write)));
  if (writes.length === 0) return undefined;
  return `This effect sets ${listStates(writes)} as soon as the component mounts. ${remedyFor(writes, model)}${aboutTheRest(model)}`;
}

export const noInitializeState: Rule<EffectEvidence> = {
  name: 'no-initialize-state',
  summary: 'A mount-only effect gives state its first value',
  advice:
    'Pass the value to useState, or read it with useSyncExternalStore if the server must render something else.',
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
