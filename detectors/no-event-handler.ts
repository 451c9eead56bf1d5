import {
  eachEffect,
  listNames,
  mightSetStateInEffect,
  whenChanged,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import type { EffectModel } from '../analysis/effects/model.js';
import type { Rule } from '../analysis/rule.js';
import { textOf } from '../analysis/syntax/source-file.js';
import { isCall } from '../analysis/syntax/tree.js';
import { causesOf, reactionsOf } from './no-event-handler/reactions.js';

function describe(model: EffectModel): string | undefined {
  const reactions = reactionsOf(model);
  if (reactions.length === 0) return undefined;
  const states = reactions.flatMap((reaction) => causesOf(reaction, model));
  const callees = listNames(reactions.map(({ target }) => ({ name: textOf(target) })));
  const verb = reactions.some(({ node }) => isCall(node)) ? 'calls' : 'assigns';
  return `This effect ${verb} ${callees} when ${whenChanged(states)}, as an event handler would. Do that in the handler that sets ${listNames(states)}.`;
}

export const noEventHandler: Rule<EffectEvidence> = {
  name: 'no-event-handler',
  summary: 'An effect watches state in order to respond to an event',
  advice: "Move the effect's body into the handlers that set the state.",
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
