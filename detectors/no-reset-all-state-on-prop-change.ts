import type * as t from '@babel/types';
import { isUndefined } from '../analysis/component/cleanup.js';
import {
  eachEffect,
  listStates,
  mightSetStateInEffect,
  whenChanged,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import { isOnlyWriter, valueSourcesOf, type EffectModel } from '../analysis/effects/model.js';
import { plainWritesOf } from '../analysis/effects/plain-writes.js';
import { hasKind, ofKind } from '../analysis/component/sources.js';
import { resolve, type Write } from '../analysis/component/operations.js';
import { memoize } from '../analysis/memoize.js';
import { isReactCall } from '../analysis/react/api.js';
import type { Owner } from '../analysis/react/hooks.js';
import type { Rule } from '../analysis/rule.js';
import { bindingOf, constantValueOf } from '../analysis/syntax/bindings.js';
import { isSameCode, isSameMeaning } from '../analysis/syntax/sameness.js';
import {
  findInside,
  isCall,
  isFunction,
  returnedValuesOf,
  unwrap,
} from '../analysis/syntax/tree.js';

const hasReducer = memoize(
  ({ fn }: Owner): boolean => !!findInside(fn.body, (node) => isReactCall(node, 'useReducer')),
);

/** The ways to spell a value: as it stands, as what a function returns, as a named literal, as a copy. */
function spellingsOf(wrapped: t.Node): t.Node[] {
  const node = unwrap(wrapped);
  const results = isFunction(node) && node.params.length === 0 ? returnedValuesOf(node) : [];
  const named = constantValueOf(bindingOf(node));
  const [only, second] = node.type === 'ObjectExpression' ? node.properties : [];
  return [
    node,
    ...(only?.type === 'SpreadElement' && !second ? [only.argument] : []),
    ...(results.length === 1 ? results : []),
    ...(named?.type.endsWith('Literal') ? [named] : []),
  ];
}

function restoresInitialValue({ state: { initial }, value, node, frame }: Write): boolean {
  if (!isCall(node)) return false;
  const given = value && resolve(value, frame).node;
  if (!initial || !given) return [initial, given].every((it) => !it || isUndefined(unwrap(it)));
  // useState(createBoard) and setBoard(createBoard())
  if (isCall(given) && given.arguments.length === 0 && isSameCode(given.callee, initial)) {
    return true;
  }
  return spellingsOf(initial).some((a) => spellingsOf(given).some((b) => isSameMeaning(a, b)));
}

function describe(model: EffectModel): string | undefined {
  const { owner } = model.effect;
  const props = ofKind(model.triggers, 'prop');
  const writes = plainWritesOf(model);
  const written = new Set(writes.map((write) => write.state));
  if (owner.kind !== 'component' || props.length === 0 || written.size === 0) return undefined;
  if (written.size !== owner.states.length || hasReducer(owner)) return undefined;
  if (!writes.every(restoresInitialValue)) return undefined;

  // State that only ever follows a prop has nothing to be reset from: it is derived.
  const followsProp = (write: Write): boolean =>
    hasKind(valueSourcesOf(write), 'prop') &&
    (write.guards.length > 0 || isOnlyWriter(model, write.state));
  if (writes.every(followsProp)) return undefined;
  return `This effect resets all of the component's state (${listStates(writes)}) when ${whenChanged(props)}. Give the component a \`key\` instead.`;
}

export const noResetAllStateOnPropChange: Rule<EffectEvidence> = {
  name: 'no-reset-all-state-on-prop-change',
  summary: "An effect resets all of a component's state when a prop changes",
  advice: "Delete the effect, and pass the prop as the component's key where it is rendered.",
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
