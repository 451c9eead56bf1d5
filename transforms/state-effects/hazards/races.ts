/** Effects run after render, so whatever used to write the same state first now writes it last. */
import type * as t from '@babel/types';
import { modelOf } from '../../../analysis/effects/model.js';
import { capitalize, quote } from '../../../analysis/phrases.js';
import type { Project } from '../../../analysis/project/project.js';
import { calleeNameOf } from '../../../analysis/react/api.js';
import { ownerOfFunction, type Effect, type State } from '../../../analysis/react/hooks.js';
import { attributeOf, tagNameOf } from '../../../analysis/react/passed-props.js';
import { usesOf } from '../../../analysis/react/state-uses.js';
import { bindingOf } from '../../../analysis/syntax/bindings.js';
import { bySourceOrder, contains, findInside, isCall } from '../../../analysis/syntax/tree.js';
import { deepReadsIn } from '../reading/inputs.js';
import { eagerUsesOf } from '../reading/positions.js';
import { elementsOf, hasSomethingToLose } from '../reading/render-code.js';
import { sightingsOf, type Sighting } from '../reading/sightings.js';
import { namesOf, type StateEffect } from '../reading/state-effect.js';
import { blocksWriting, effectsWriting } from '../reading/writers.js';
import { placeOf } from './in-between.js';

const isLayout = ({ kind }: Effect): boolean => kind === 'layout';

const reads = (root: t.Node, state: State): boolean =>
  deepReadsIn(root, state.owner).some(
    ({ node }) => bindingOf(node) === (state.value ?? state.pair),
  );

/** Did the rival already have the last word, with a value that does not depend on the state? */
function alreadyWins(rival: Effect, effect: Effect, state: State): boolean {
  const isLater =
    isLayout(rival) === isLayout(effect)
      ? bySourceOrder(rival.call, effect.call) > 0
      : isLayout(effect);
  const cleansUp = modelOf(rival).writes.some((it) => it.state === state && it.phase === 'cleanup');
  const answersBack = effect.call.arguments.slice(1).some((list) => reads(list, state));
  return isLater && !cleansUp && !answersBack && !reads(rival.callback ?? rival.call, state);
}

/** The effects of a child, and of a hook called earlier, ran before those of the component. */
function ranEarlier({ kind, fn, node }: Sighting, effect: Effect): boolean {
  if (kind === 'ref') return true;
  const other = fn === effect.owner.fn ? undefined : ownerOfFunction(fn);
  const rival = other?.effects.find(({ call }) => call === node);
  if (!rival) return false;
  const call = findInside(fn, (it) => isCall(it) && calleeNameOf(it) === effect.owner.name);
  return !call || bySourceOrder(rival.call, call) < 0 || (isLayout(rival) && !isLayout(effect));
}

/** Focus that arrives during the commit calls its handler before the effects run. */
function focusHandlerAmong(
  setters: readonly t.Node[],
  { owner, call }: Effect,
): t.Node | undefined {
  const isFocusCall = (node: t.Node): boolean => isCall(node) && calleeNameOf(node) === 'focus';
  const focuses = owner.effects.some(
    (it) => (isLayout(it) || bySourceOrder(it.call, call) < 0) && findInside(it.call, isFocusCall),
  );
  const uses = eagerUsesOf(setters, owner);
  return [...elementsOf(owner).keys()]
    .filter((element) => focuses || attributeOf(element.openingElement, 'autoFocus'))
    .map((element) => attributeOf(element.openingElement, 'onFocus'))
    .find((handler) => handler && uses.some((use) => contains(handler, use)));
}

/** The tag of a component or field that comes and goes with the state, and has something to lose. */
function mountDecidedBy(state: State): string | undefined {
  return [...elementsOf(state.owner)]
    .filter(([, deciders]) => deciders.includes(state))
    .map(([{ openingElement }]) => tagNameOf(openingElement))
    .find(hasSomethingToLose);
}

/** A later rival used to overwrite the value before any render showed it. */
function overwriteCaveat(state: State, effect: Effect, project: Project): string | undefined {
  const home = effect.owner.fn;
  const name = namesOf([state]);
  const overwriter = effectsWriting(state).find((other) => other !== effect);
  if (!overwriter) return undefined;
  const value = `a value of ${name} that ${placeOf({ node: overwriter.call, fn: home }, home)} used to overwrite at once`;
  const watcher = sightingsOf(usesOf(state).reads, home, project).find(
    ({ node, kind }) => node !== effect.call && kind !== 'ref',
  );
  if (watcher) return `${capitalize(placeOf(watcher, home))} now sees ${value}.`;
  const tag = mountDecidedBy(state);
  return tag && `${quote(`<${tag}>`)} may now be remounted by ${value}.`;
}

export function raceCaveats(
  { effect, states }: Pick<StateEffect, 'effect' | 'states'>,
  at: t.Node,
  project: Project,
): string[] {
  const home = effect.owner.fn;
  for (const state of states) {
    const others = usesOf(state).setters.filter((setter) => !contains(effect.call, setter));
    const rival =
      effectsWriting(state).find((other) => other !== effect && !alreadyWins(other, effect, state))
        ?.call ??
      blocksWriting(state).find((block) => bySourceOrder(block, at) > 0) ??
      focusHandlerAmong(others, effect);
    const sighting = rival
      ? { node: rival, fn: home }
      : sightingsOf(others, home, project).find((it) => ranEarlier(it, effect));
    if (sighting) {
      return [
        `${namesOf([state])} is also set by ${placeOf(sighting, home)}, which now comes last when both run.`,
      ];
    }
    const caveat = overwriteCaveat(state, effect, project);
    if (caveat) return [caveat];
  }
  return [];
}
