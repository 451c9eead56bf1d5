/** The features of an effect. */
import type * as t from '@babel/types';
import type { Action } from '../../component/operations.js';
import { phaseAt } from '../../component/phases.js';
import { commitWritesOf } from '../../component/writers.js';
import { modelOf } from '../../effects/model.js';
import { calleeNameOf, isReactCall } from '../../react/api.js';
import type { Effect } from '../../react/hooks.js';
import { isHandlerName } from '../../react/passed-props.js';
import { bindingOf, constantValueOf, referencesIn } from '../../syntax/bindings.js';
import { memberPathOf, rootOf } from '../../syntax/members.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import { findInside, isCall, isMember, keyOf } from '../../syntax/tree.js';
import { COLLECTION_WRITERS, MUTATING_METHODS } from '../../values/builtins.js';
import { constantOf } from '../../values/constants.js';
import { searchesOf } from '../looks.js';
import { featuresThatHold, type Channel, type Feature } from './feature.js';
import { isOwnRef } from './late-reads.js';

export const acts = (effect: Effect): boolean =>
  modelOf(effect).actions.some(({ isCommand, phase }) => isCommand && phase === 'effect');

export const callsBack = (effect: Effect): boolean =>
  modelOf(effect).actions.some(({ node, target, isCommand, phase }) => {
    const root = bindingOf(rootOf(target));
    const isGiven =
      !!root &&
      root.scope.node === effect.owner.fn &&
      !isReactCall(constantValueOf(root), 'useRef');
    return isCall(node) && isCommand && phase !== 'later' && isGiven;
  });

function outlasts(effect: Effect): boolean {
  const { actions, hasCleanup } = modelOf(effect);
  return !hasCleanup && actions.some(({ isCommand, phase }) => isCommand && phase === 'later');
}

const storesUnderKey = (effect: Effect): boolean =>
  modelOf(effect).actions.some(
    ({ node }) =>
      isCall(node) && calleeNameOf(node) === 'setItem' && !constantOf(node.arguments[0] ?? node),
  );

function channelOf({ node, target }: Action): Channel | undefined {
  const name = isMember(target) ? (keyOf(target) ?? '') : '';
  if (!isCall(node)) return isMember(target) && !bindingOf(rootOf(target)) ? 'global' : undefined;
  if (/^(focus|select|showModal)$/.test(name)) return 'focus';
  if (/^((set|remove)Item|(push|replace)State)$/.test(name)) return 'global';
  if (/^(dispatchEvent|emit|publish)$/.test(name)) return 'dispatch';
  return /^(addEventListener|addListener|on|subscribe)$/.test(name) ? 'listener' : undefined;
}

function readsGivenRef({ callback, owner }: Effect): boolean {
  const isGivenRef = (node: t.Node): boolean => {
    const ref = isMember(node) && keyOf(node) === 'current' ? bindingOf(rootOf(node)) : undefined;
    const isCallersOwn = owner.kind === 'hook' && ref?.kind === 'param';
    return (
      ref?.scope.node === owner.fn &&
      !isCallersOwn &&
      !isAssignedTo(node) &&
      phaseAt(node) === 'effect' &&
      !isOwnRef(ref)
    );
  };
  return !!callback && !!findInside(callback, isGivenRef);
}

/** `onLeave()`, or `latest.current()`. A method of an instance, such as `chart.destroy()`, is not one. */
const callsComponentsValue = ({ node, target }: Action, { owner }: Effect): boolean =>
  isCall(node) &&
  bindingOf(rootOf(target))?.scope.node === owner.fn &&
  memberPathOf(target).keys.every((key) => key === 'current' || isHandlerName(key ?? ''));

const leavesByEffectEvent = ({ callback }: Effect): boolean =>
  !!callback &&
  referencesIn(callback).some(
    ({ node, binding }) =>
      isReactCall(constantValueOf(binding), 'useEffectEvent') && phaseAt(node) === 'cleanup',
  );

function changesGiven({ node, target }: Action, { owner }: Effect): boolean {
  const binding = bindingOf(rootOf(target));
  const name = isCall(node) ? (calleeNameOf(node) ?? '') : undefined;
  const changes = name === undefined || MUTATING_METHODS.has(name) || COLLECTION_WRITERS.has(name);
  return changes && isMember(target) && binding?.scope.node === owner.fn && !isOwnRef(binding);
}

export function featuresOfEffect(effect: Effect): Feature[] {
  const { actions, hasCleanup, isMountOnly } = modelOf(effect);
  return [
    ...featuresThatHold({
      action: acts(effect),
      callback: callsBack(effect) || outlasts(effect),
      reaction: !isMountOnly && (callsBack(effect) || outlasts(effect) || storesUnderKey(effect)),
      restart: acts(effect) || hasCleanup,
      update: commitWritesOf(effect).length > 0 || callsBack(effect),
      'given-ref': readsGivenRef(effect),
      'page-search': searchesOf(effect).length > 0,
      parting:
        actions.some(
          (it) => it.phase === 'cleanup' && it.isCommand && callsComponentsValue(it, effect),
        ) || leavesByEffectEvent(effect),
      'fills-given': actions.some((it) => it.phase === 'effect' && changesGiven(it, effect)),
    }),
    ...actions.flatMap((it) => (it.phase !== 'later' && it.isCommand && channelOf(it)) || []),
  ];
}
