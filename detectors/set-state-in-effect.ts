import type * as t from '@babel/types';
import type { Write } from '../analysis/component/operations.js';
import { hasDocument, hasKind } from '../analysis/component/sources.js';
import { causesOfWrite } from '../analysis/effects/causes.js';
import {
  eachEffect,
  listNames,
  mightSetStateInEffect,
  whenChanged,
  type EffectEvidence,
} from '../analysis/effects/effect-rule.js';
import {
  areAlternatives,
  buildsOnItself,
  constantSetBy,
  guardSourcesOf,
  valueSourcesOf,
  type EffectModel,
} from '../analysis/effects/model.js';
import { needsEffect } from '../analysis/effects/plain-writes.js';
import { belongsToRequest, isLoadingFlag, requestKeyOf } from '../analysis/effects/requests.js';
import type { Rule } from '../analysis/rule.js';
import { findInside, isCall } from '../analysis/syntax/tree.js';
import {
  aboutTheRest,
  asListed,
  canBeComputed,
  listStates,
  pronounFor,
} from './effect-rules/wording.js';

function aboutRequest(writes: Write[], model: EffectModel): string {
  const flags = writes.filter((it) => isLoadingFlag(it, model));
  const flag = flags.find((it) => constantSetBy(it)?.value) ?? flags[0];
  const answers = model.writes.filter(({ phase }) => phase === 'later');
  if (!flag && writes.every((write) => answers.every((it) => areAlternatives(write, it)))) {
    return `This effect sets ${listStates(writes)} where it makes no request, one render late. The request can stay: decide that case during render, and keep only the answer in state.`;
  }
  const key = requestKeyOf(model);
  if (model.isMountOnly) {
    return `This effect sets ${listStates(writes)} before its request answers. The request can stay: let \`useState\` start with that value.`;
  }
  const asked = key.length > 0 ? listNames(key) : 'what it was asked for';
  return flag
    ? `This effect sets the flag ${listStates([flag])} before a request, one render late. The request can stay: store ${asked} with the answer, and it is loading while that differs.`
    : `This effect sets ${listStates(writes)} before its request answers, one render late. The request can stay: store ${asked} with the answer, and ignore it in render while that differs.`;
}

function remedyFor(writes: Write[], model: EffectModel): string {
  const it = pronounFor(writes);
  if (writes.every((write) => hasDocument(valueSourcesOf(write)))) {
    return 'Read the document with `useSyncExternalStore`, and give a server its own snapshot.';
  }
  if (writes.every((write) => canBeComputed(write, model))) return `Compute ${it} during render.`;
  const copies = (write: Write): boolean =>
    hasKind(valueSourcesOf(write), 'hook') && !buildsOnItself(write);
  if (writes.every(copies)) {
    return `Use the hook's result as it is and keep only the edits in state, or adjust ${it} during render.`;
  }
  return `Set ${it} in the handler or callback that makes the change, or adjust ${it} during render.`;
}

function aboutUpdate(writes: Write[], model: EffectModel): string {
  const causes = asListed(
    writes.flatMap((write) => causesOfWrite(write, model)),
    model,
  );
  const when = causes.length > 0 ? `when ${whenChanged(causes)}` : 'synchronously';
  const verb = writes.every(buildsOnItself) ? 'updates' : 'sets';
  return `This effect ${verb} ${listStates(writes)} ${when}, which takes a second render. ${remedyFor(writes, model)}${aboutTheRest(model)}`;
}

function aboutCleanup(writes: Write[], model: EffectModel): string {
  const subject = `This effect's cleanup sets ${listStates(writes)}`;
  if (model.isMountOnly) {
    return `${subject} on unmount, when the state is thrown away. Delete that.${aboutTheRest(model)}`;
  }
  const causes = asListed(model.triggers, model);
  const when = causes.length > 0 ? `when ${whenChanged(causes)}` : 'before each run';
  return `${subject} ${when}, which takes a second render. Reset ${pronounFor(writes)} during render, or with a \`key\`.${aboutTheRest(model)}`;
}

const isCallStatement = (node: t.Node): boolean =>
  node.type === 'ExpressionStatement' && isCall(node.expression);

function describe(model: EffectModel): string | undefined {
  // Behind a ref that remembers a prop or a state, the call is left to the rules for those.
  const isLeftToOthers = (write: Write): boolean =>
    hasKind(guardSourcesOf(write), 'ref') && !hasKind(causesOfWrite(write, model), 'hook');
  const writes = model.writes.filter(
    (it) => it.phase !== 'later' && !needsEffect(it, model) && !isLeftToOthers(it),
  );
  const atOnce = writes.filter(({ phase }) => phase === 'effect');
  const plain = atOnce.filter((it) => !belongsToRequest(it, model));
  if (plain.length > 0) return aboutUpdate(plain, model);
  if (atOnce.length > 0) return aboutRequest(atOnce, model);
  // An updater in a cleanup may be a way to save the last value, which deleting it would lose.
  const resets = writes.filter((it) => !findInside(it.node, isCallStatement));
  return resets.length > 0 ? aboutCleanup(resets, model) : undefined;
}

export const setStateInEffect: Rule<EffectEvidence> = {
  name: 'set-state-in-effect',
  summary: 'An effect, or its cleanup, calls a setter synchronously',
  advice:
    'Compute the value during render, or set it in the handler or callback that causes the change.',
  defaults: {},
  mightMatch: mightSetStateInEffect,
  detect: eachEffect(describe),
};
