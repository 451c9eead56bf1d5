/** Effects whose point is the render that comes before them. No move keeps that. */
import type * as t from '@babel/types';
import { initialConstantOf } from '../component/initial-values.js';
import { phaseAt } from '../component/phases.js';
import { positionOf } from '../component/positions.js';
import { decline, type Declined } from '../declined.js';
import { isOnlyWriter, modelOf } from '../effects/model.js';
import { quote } from '../phrases.js';
import type { State } from '../react/hooks.js';
import { usesOf } from '../react/state-uses.js';
import { isLatch, resultOf, writesOfResult } from '../state-effects/results.js';
import { departingOf, namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { isSameCode } from '../syntax/sameness.js';
import { textOf } from '../syntax/source-file.js';
import { closest, contains, isCall, parentOf, spanOf } from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';

/** Words, in a state's name or its value, for a phase or for what starts a transition. */
const ABOUT_TIMING =
  /\b(mount|hydrat|client\b|browser|anim|fade|transition|opacity|visible|enter)/i;

const inWords = (name: string): string => name.replace(/(?=[A-Z])/g, ' ');

/** The constant that the effect always sets, if it is not the initial value. */
function flipOf(state: State, { steps }: StateEffect): { value: unknown } | undefined {
  const result = resultOf(steps, state);
  const constants = writesOfResult(result).map(({ value }) => value && constantOf(value));
  const isAlways =
    !isLatch(result) && constants.every((it) => it && Object.is(it.value, constants[0]?.value));
  const set = isAlways ? constants[0] : undefined;
  const initial = initialConstantOf(state);
  return set && initial && !Object.is(set.value, initial.value) && !Array.isArray(set.value)
    ? set
    : undefined;
}

/** Does the state only style an element that has a transition? */
export function startsTransition(state: State): boolean {
  const isStyle = (node: t.Node): boolean =>
    node.type === 'JSXAttribute' && /^(style|className)$/.test(textOf(node.name));
  const { reads } = usesOf(state);
  return (
    reads.length > 0 &&
    reads.every((read) => {
      const element = parentOf(closest(read, isStyle) ?? read);
      return element?.type === 'JSXOpeningElement' && /transition|animat/i.test(textOf(element));
    })
  );
}

/** Declines an effect that is there to make the first render differ from the second. */
function mountedFlagOf(own: StateEffect): Declined | undefined {
  const model = modelOf(own.effect);
  const flag = own.states.find((state) => {
    const flip = own.memory ? undefined : flipOf(state, own);
    if (!flip || (!model.isMountOnly && !isOnlyWriter(model, state))) return false;
    const words = `${inWords(state.name)} ${String(flip.value)}`;
    if (model.isMountOnly && isOnlyWriter(model, state) && !own.leaving) return true;
    return typeof flip.value === 'boolean' || ABOUT_TIMING.test(words) || startsTransition(state);
  });
  return (
    flag &&
    decline(
      `${namesOf([flag])} tells the first render from the next, for server rendering or to start a transition; keep it, or use \`useSyncExternalStore\` or a CSS animation.`,
    )
  );
}

/** The two sides of `a > b`, `Object.is(a, b)` or `isEqual(a, b)`. */
function comparedBy(node: t.Node): t.Node[] {
  if (node.type === 'BinaryExpression') return [node.left, node.right];
  return isCall(node) && node.arguments.length === 2 ? node.arguments : [];
}

/** Declines `setBefore(count)` where render or an effect asks `count > before`. */
function laggingCopyOf(own: StateEffect): Declined | undefined {
  const { effect, states, steps } = own;
  const seesLag = (read: t.Node): boolean =>
    /^(render|effect)$/.test(phaseAt(read)) && !departingOf(own).some((it) => contains(it, read));
  for (const state of states) {
    const result = resultOf(steps, state);
    const source = result.kind === 'write' && result.value;
    if (!source || constantOf(source) || !isOnlyWriter(modelOf(effect), state)) continue;
    const comparison = usesOf(state)
      .reads.filter(seesLag)
      .map(parentOf)
      .find((it) => it && comparedBy(it).some((side) => isSameCode(side, source)));
    if (comparison) {
      return decline(
        `${quote(comparison)} relies on ${namesOf([state])} being one render behind; keep the effect, or use a \`key\`.`,
      );
    }
  }
  return undefined;
}

const SAYS_DELAY_IS_MEANT =
  /\b((one|1|an extra) (render|frame|cycle|tick) (behind|later?)|(lags?|trails?|delay(s|ed)?) (it )?by|can.?(no)?t be done in)\b/i;

/** Takes the author's word for it, in a comment above the effect or one of its states. */
function commentedDelayOf({ effect, statement, states, block }: StateEffect): Declined | undefined {
  const above = (node: t.Node): t.Comment[] => {
    const index = positionOf(node, block);
    const [before, own] = [block.body[index - 1], block.body[index]];
    const start = before ? spanOf(before).end : spanOf(block).start;
    return own ? effect.owner.file.commentsIn({ start, end: spanOf(own).start }) : [];
  };
  const words = [statement, ...states.map(({ call }) => call)]
    .flatMap(above)
    .map(({ value }) => SAYS_DELAY_IS_MEANT.exec(value)?.[0])
    .find(Boolean);
  return words
    ? decline(
        `A comment ("${words}") suggests that the effect sets ${namesOf(states)} late on purpose; if it doesn't, reword the comment.`,
      )
    : undefined;
}

export const deliberateDelayOf = (own: StateEffect): Declined | undefined =>
  mountedFlagOf(own) ?? laggingCopyOf(own) ?? commentedDelayOf(own);
