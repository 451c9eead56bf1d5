import type * as t from '@babel/types';
import { isUndefined } from '../analysis/component/cleanup.js';
import { resolve, type Write } from '../analysis/component/operations.js';
import { hasKind, ofKind } from '../analysis/component/sources.js';
import { causesOfWrite } from '../analysis/effects/causes.js';
import {
  eachEffect,
  mightSetStateInEffect,
  whenChanged,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import {
  guardSourcesOf,
  isOnlyWriter,
  valueSourcesOf,
  type EffectModel,
} from '../analysis/effects/model.js';
import { plainWritesOf } from '../analysis/effects/plain-writes.js';
import { roleByName } from '../analysis/keys/names.js';
import { memoize } from '../analysis/memoize.js';
import { quote } from '../analysis/phrases.js';
import { isReactCall } from '../analysis/react/api.js';
import type { Owner } from '../analysis/react/hooks.js';
import { initialTextOf, isShared, sharedStatesOf } from '../analysis/react/shared-states.js';
import type { Rule } from '../analysis/rule.js';
import { bindingOf, constantValueOf } from '../analysis/syntax/bindings.js';
import { isSameCode, isSameMeaning } from '../analysis/syntax/sameness.js';
import { textOf } from '../analysis/syntax/source-file.js';
import {
  findInside,
  isCall,
  isFunction,
  returnedValuesOf,
  unwrap,
} from '../analysis/syntax/tree.js';
import { aboutTheRest, asListed, listStates } from './effect-rules/wording.js';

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

function restoresInitialValue({ state, value, node, frame }: Write): boolean {
  if (!isCall(node)) return false;
  const { initial } = state;
  const given = value && resolve(value, frame).node;
  if (isShared(state)) {
    const plain = (text = ''): string => text.replace(/\s/g, '').replaceAll('"', "'");
    return plain(initialTextOf(state)) === plain(given ? textOf(given) : 'undefined');
  }
  if (!initial || !given) return [initial, given].every((it) => !it || isUndefined(unwrap(it)));
  // useState(createBoard) and setBoard(createBoard())
  if (isCall(given) && given.arguments.length === 0 && isSameCode(given.callee, initial)) {
    return true;
  }
  return spellingsOf(initial).some((a) => spellingsOf(given).some((b) => isSameMeaning(a, b)));
}

function remedyFor(listed: readonly { name: string }[], writes: Write[]): string {
  const [only, other] = listed;
  const isIdentity = only && !other && roleByName(only.name) === 'identity';
  if (isIdentity && !writes.some((it) => it.guards.length > 0)) {
    return `Give the component ${quote(only.name)} as its \`key\` instead.`;
  }
  return 'Reset it during render, or give the component a `key` if the change makes it show another record.';
}

function describe(model: EffectModel): string | undefined {
  const { owner } = model.effect;
  const writes = plainWritesOf(model);
  const props = writes.flatMap((write) => ofKind(causesOfWrite(write, model), 'prop'));
  const written = new Set(writes.map((write) => write.state));
  if (owner.kind !== 'component' || props.length === 0 || written.size === 0) return undefined;
  if (!owner.states.every((it) => written.has(it)) || hasReducer(owner)) return undefined;
  if (!writes.every(restoresInitialValue)) return undefined;
  // A reset that waits for something else than a prop is an adjustment.
  if (writes.some((it) => hasKind(guardSourcesOf(it), 'state', 'hook'))) return undefined;
  if (sharedStatesOf(owner).some((it) => it.setter && !written.has(it))) return undefined;

  // State that only ever follows a prop has nothing to be reset from: it is derived.
  const followsProp = (write: Write): boolean =>
    hasKind(valueSourcesOf(write), 'prop') &&
    (write.guards.length > 0 || isOnlyWriter(model, write.state));
  if (writes.every(followsProp)) return undefined;
  const listed = asListed(props, model);
  return `This effect resets all of the component's state (${listStates(writes)}) when ${whenChanged(listed)}, one render late. ${remedyFor(listed, writes)}${aboutTheRest(model)}`;
}

export const noResetAllStateOnPropChange: Rule<EffectEvidence> = {
  name: 'no-reset-all-state-on-prop-change',
  summary: "An effect resets all of a component's state when a prop changes",
  advice:
    "If the prop says which record is shown, pass it as the component's key. Otherwise compare it with its previous value during render, and reset the state there.",
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
