/**
 * The setter also brought on a second render, after the effects. Code that reads what those effects
 * change, without React knowing, was up to date only because of it.
 */
import type * as t from '@babel/types';
import { phaseAt, unitAround } from '../component/phases.js';
import { modelOf } from '../effects/model.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { referencesOf } from '../project/references.js';
import { isHookCall, isHookName, isReactCall } from '../react/api.js';
import { definitionOf, isComponentName } from '../react/components.js';
import { isElement, passOf, tagOf, type Element } from '../react/passed-props.js';
import { stateOfValue } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { departingOf, namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { findIn, findSurely, type Found } from '../summaries/contents.js';
import type { Feature } from '../summaries/features/feature.js';
import { describe, nodeAt, placeOf } from '../summaries/places.js';
import { commitsRunning } from '../summaries/reach.js';
import { receiversBehind } from '../summaries/receivers.js';
import { hostsOf } from '../summaries/surroundings.js';
import {
  bindingOf,
  constantValueOf,
  isModuleLevel,
  scopeAt,
  type Binding,
} from '../syntax/bindings.js';
import { memberChainAt, rootOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { contains, findAll, findInside, isCall, isMember, parentOf } from '../syntax/tree.js';
import { changesTo } from '../values/flow/changes.js';
import { repeatedCode } from './repeats.js';

/** The objects that the effects assign into, or give commands to: `cart` in `cart.add(item)`. */
function changedByEffects(own: StateEffect): Binding[] {
  const departing = departingOf(own);
  const changed = own.effect.owner.effects
    .flatMap((effect) => modelOf(effect).actions)
    .filter(({ isCommand, phase, target }) => isCommand && phase === 'effect' && isMember(target))
    .filter(({ node }) => !departing.some((it) => contains(it, node)))
    .flatMap(({ target }) => bindingOf(rootOf(target)) ?? []);
  return [...new Set(changed)];
}

const isRef = (binding: Binding): boolean => isReactCall(constantValueOf(binding), 'useRef');

/** A hook's result tells React of its changes. An instance that is merely kept in one doesn't. */
function isUnwatched({ declaration, kind, id, references }: Binding): boolean {
  const init = declaration.type === 'VariableDeclarator' ? declaration.init : undefined;
  if (kind === 'param') return parentOf(id) !== declaration;
  return (
    references.some((it) => stateOfValue(it)) || isReactCall(init, 'useMemo') || !isHookCall(init)
  );
}

function isReadInRender(use: t.Node): boolean {
  const unit = unitAround(use);
  const name = (unit && definitionOf(unit).name) ?? '';
  return (
    isMember(parentOf(use)) &&
    phaseAt(use) === 'render' &&
    (isComponentName(name) || isHookName(name))
  );
}

/** A place where render, or an effect that the second render ran again, reads such an object. */
function lateReaderOf(
  changed: Binding,
  { effect: { owner } }: StateEffect,
  project: Project,
): t.Node | undefined {
  if (isModuleLevel(changed)) {
    const origin = originOf(changed.references[0] ?? changed.id, project);
    // What is assigned to is data, which a helper may read as well.
    const isData = changesTo(changed).some(({ node }) => !isCall(node));
    const isRead = (use: t.Node): boolean =>
      isReadInRender(use) ||
      (isData &&
        isMember(parentOf(use)) &&
        phaseAt(use) === 'render' &&
        !isAssignedTo(memberChainAt(use)));
    return origin.kind === 'binding'
      ? referencesOf(origin.binding, project).references.find(isRead)
      : undefined;
  }
  if (changed.scope.node !== owner.fn) return undefined;
  if (!isRef(changed)) {
    return isUnwatched(changed) ? changed.references.find(isReadInRender) : undefined;
  }

  const isAssigned = owner.effects.some((it) =>
    modelOf(it).actions.some(
      ({ node, target, phase }) =>
        !isCall(node) &&
        phase === 'effect' &&
        isMember(target) &&
        bindingOf(target.object) === changed,
    ),
  );
  const readers = isAssigned
    ? commitsRunning(changed, project).map((it) => nodeAt(it, project))
    : [];
  return readers.find((call) => {
    const list = isCall(call) ? call.arguments[1] : undefined;
    if (!list) return isCall(call) && !!findInside(call, (it) => 'test' in it);
    return (
      unitAround(call) !== owner.fn && list.type === 'ArrayExpression' && list.elements.length > 0
    );
  });
}

/** A read in render of an object that the component makes once, and hands on. */
function sharedObjectReadBy({ effect: { owner } }: StateEffect): t.Node | undefined {
  const isMadeOnce = ({ declaration }: Binding): boolean =>
    declaration.type === 'VariableDeclarator' &&
    (isReactCall(declaration.init, 'useMemo') ||
      owner.states.some((it) => it.declarator === declaration && !it.setter)) &&
    !!findInside(declaration, (it) => /^(Object|Array|New)Expression$/.test(it.type));
  return [...scopeAt(owner.fn).bindings.values()]
    .filter((it) => isMadeOnce(it) && it.references.some((use) => passOf(use)))
    .flatMap(({ references }) => references)
    .find(isReadInRender);
}

/** The elements that are given one of the component's refs as a plain prop. */
function refTakersOf({ effect: { owner } }: StateEffect): Element[] {
  const refs = [...scopeAt(owner.fn).bindings.values()].filter(isRef);
  return refs.flatMap(({ references }) =>
    references.flatMap((use) => {
      const pass = passOf(use);
      return pass && pass.prop !== 'ref' ? pass.element : [];
    }),
  );
}

export function secondRenderRisks(own: StateEffect, project: Project): Risk[] {
  const { effect, states } = own;
  const { fn } = effect.owner;
  const hosts = hostsOf(fn, project);
  const cause = `Setting ${namesOf(states)} no longer causes a second render`;
  const takers = refTakersOf(own).flatMap((it) =>
    receiversBehind(tagOf(it), project).flatMap((receiver) =>
      receiver.kind === 'function' ? receiver.fn : [],
    ),
  );
  const late = findIn([...hosts, ...takers].map(placeOf), 'late-read', project, 'own render');
  const elements = hosts.flatMap((host) => findAll(host, isElement));
  const roots = elements.map(placeOf);
  const findBelow = (feature: Feature): Found | undefined =>
    findSurely(roots, feature, project, 'children', { onUpdate: true });
  const lateBelow = late
    ? undefined
    : findIn(roots, 'late-read', project, 'children', { onUpdate: true });
  const lost = late?.isUnknown ? late : lateBelow?.isAtLimit && lateBelow;

  if (lost) {
    const message = `${cause}, and the component runs too much code to tell whether that matters.`;
    return [risk('unknown', nodeAt(lost.place, project), message)];
  }
  const findInSight = (feature: Feature): Found | undefined =>
    findSurely(hosts.map(placeOf), feature, project, 'own render') ?? findBelow(feature);
  const changesPage = !!findIn(hosts.map(placeOf), 'global', project, 'own render');
  const shown =
    late ??
    (lateBelow?.isUnknown ? undefined : lateBelow) ??
    (changesPage ? findInSight('page-read') : undefined);
  const shared = sharedObjectReadBy(own);
  const filled = shared && findInSight('fills-given') ? shared : undefined;
  const reader = shown
    ? nodeAt(shown.place, project)
    : (changedByEffects(own)
        .map((it) => lateReaderOf(it, own, project))
        .find(Boolean) ?? filled);
  if (reader) {
    return [
      risk('stale-value', reader, `${cause}, which brought ${describe(reader, fn)} up to date.`),
    ];
  }
  const repeated = repeatedCode(
    effect,
    elements.filter((it) => it.type === 'JSXOpeningElement'),
    project,
  );
  return repeated
    ? [risk('stale-value', repeated, `${cause}, after which ${describe(repeated, fn)} ran again.`)]
    : [];
}
