/**
 * A lookup has two halves, such as a list and an index. If one now changes a render sooner, the
 * lookup may miss where it used to hit, or hit where it used to miss, also in a child or a hook.
 */
import type * as t from '@babel/types';
import { callbackPropOf, modelOf } from '../../../analysis/effects/model.js';
import { sourcesOf, type Source } from '../../../analysis/component/sources.js';
import { memoize } from '../../../analysis/memoize.js';
import { capitalize, quote } from '../../../analysis/phrases.js';
import { componentBehind } from '../../../analysis/project/components.js';
import type { Project } from '../../../analysis/project/project.js';
import { isReactCall } from '../../../analysis/react/api.js';
import { ownerOfFunction, type State } from '../../../analysis/react/hooks.js';
import { passOf, tagNameOf, tagOf } from '../../../analysis/react/passed-props.js';
import { usesOf } from '../../../analysis/react/state-uses.js';
import { bindingOf, type Binding } from '../../../analysis/syntax/bindings.js';
import { dereferencedBy } from '../../../analysis/syntax/members.js';
import {
  closest,
  isCall,
  parentOf,
  withWrappers,
  type FunctionNode,
} from '../../../analysis/syntax/tree.js';
import { decline, type Declined } from '../../../engine/transform.js';
import { usesThrough } from '../reading/receivers.js';
import {
  elementsOf,
  guardsOf,
  hasSomethingToLose,
  isCheckedAt,
  walkRender,
} from '../reading/render-code.js';
import { gatesOf, lookupsOf, type Place } from '../reading/sightings.js';
import { namesOf, type StateEffect } from '../reading/state-effect.js';
import { effectsWriting, isSetWithoutEvent } from '../reading/writers.js';
import { placeOf } from './in-between.js';

/** How many names, helpers and children away from a lookup its result is followed. */
const FURTHEST = 4;

const renderCodeOf = memoize((fn: FunctionNode): Set<t.Node> => {
  const nodes = new Set<t.Node>();
  walkRender({ fn }, (node) => nodes.add(node));
  return nodes;
});

/** Would render throw if this value were missing? */
function isTakenForGranted({ node, fn }: Place, project: Project, distance = 0): boolean {
  const value = withWrappers(node);
  const holder = parentOf(value);
  if (!holder || !renderCodeOf(fn).has(node) || isCheckedAt(node, node, fn)) return false;
  if (dereferencedBy(holder) === value) return true;
  const through = (pattern: t.Node | undefined, within: FunctionNode, key?: string): boolean =>
    !!pattern &&
    distance < FURTHEST &&
    usesThrough(pattern, key).some((use) => {
      // With a key left, the use is the props object, and the value is the member read from it.
      const read = use.key === undefined ? use.node : parentOf(use.node);
      return !!read && isTakenForGranted({ node: read, fn: within }, project, distance + 1);
    });
  if (holder.type === 'VariableDeclarator') return through(holder.id, fn);

  const pass = passOf(value);
  const callee = pass ? tagOf(pass.element) : isCall(holder) && holder.callee;
  const receiver = callee && componentBehind(callee, project);
  if (!receiver) return false;
  if (pass) return through(receiver.params[0], receiver, pass.prop);
  const index = isCall(holder) ? holder.arguments.findIndex((it) => it === value) : -1;
  const parameter = receiver.params[index];
  return parameter?.type === 'ObjectPattern' || through(parameter, receiver);
}

/** Is this the result of a reducer, or of one of the project's hooks, that an effect updates? */
function isUpdatedByEffect({ declaration }: Binding, project: Project): boolean {
  if (declaration.type !== 'VariableDeclarator' || !isCall(declaration.init)) return false;
  const { id, init } = declaration;
  if (isReactCall(init, 'useReducer')) {
    const dispatch = id.type === 'ArrayPattern' ? bindingOf(id.elements[1]) : undefined;
    const isEffect = (node: t.Node): boolean => isReactCall(node, 'useEffect', 'useLayoutEffect');
    return !!dispatch?.references.some((it) => closest(it, isEffect));
  }
  const hook = componentBehind(init.callee, project);
  return !!hook && !!ownerOfFunction(hook)?.states.some(isSetWithoutEvent);
}

/** What else goes into a lookup, and may still be a render behind. */
function laggardIn(lookup: Place, own: StateEffect, project: Project): string | undefined {
  const { effect, states } = own;
  const { owner } = effect;
  const isAtHome = lookup.fn === owner.fn;
  const tellsParent = (): boolean =>
    owner.effects.some((it) => it !== effect && modelOf(it).actions.some(callbackPropOf));
  const lags = ({ kind, state, binding }: Source): boolean => {
    // The component's own blocks settle before it renders anything else; a child's do not.
    if (state) return isAtHome ? effectsWriting(state).length > 0 : isSetWithoutEvent(state);
    if (kind === 'prop') return isAtHome && tellsParent();
    return (
      (kind === 'state' || kind === 'hook') && !!binding && isUpdatedByEffect(binding, project)
    );
  };
  const isOwn = (state: State | undefined): boolean => !!state && states.includes(state);
  const reachesLookup = (state: State): boolean =>
    lookupsOf(usesOf(state).reads, owner.fn, project).some(({ node }) => node === lookup.node);
  const laggard =
    sourcesOf(lookup.node).find((it) => !isOwn(it.state) && lags(it)) ??
    owner.states.find((it) => !isOwn(it) && effectsWriting(it).length > 0 && reachesLookup(it));
  return laggard?.name;
}

/** The tag that went away for one render whenever the lookup missed with the stale value. */
function remountedBy({ node, fn }: Place, own: StateEffect, project: Project): string | undefined {
  const { owner } = own.effect;
  const changes = ({ kind, state }: Source): boolean =>
    /^(prop|state|hook)$/.test(kind) && !(state && own.states.includes(state));
  if (fn !== owner.fn || !renderCodeOf(fn).has(node) || !sourcesOf(node).some(changes)) return;
  const gates = gatesOf([node], fn, project).map((gate) => gate.node);
  return [...elementsOf(owner).keys()]
    .filter((element) => guardsOf(element, fn).some((test) => gates.includes(test)))
    .map(({ openingElement }) => tagNameOf(openingElement))
    .find(hasSomethingToLose);
}

export function mismatchCaveats(own: StateEffect, project: Project): string[] | Declined {
  const home = own.effect.owner.fn;
  const caveats: string[] = [];
  for (const state of own.states) {
    const name = namesOf([state]);
    for (const lookup of lookupsOf(usesOf(state).reads, home, project)) {
      const laggard = isTakenForGranted(lookup, project) && laggardIn(lookup, own, project);
      if (laggard) {
        return decline(
          `${name} would change one render before ${quote(laggard)}, and ${placeOf(lookup, home)} may find nothing in between; guard it, or set both in one place.`,
        );
      }
      const tag = remountedBy(lookup, own, project);
      if (tag) {
        caveats.push(
          `${capitalize(placeOf(lookup, home))} no longer misses with a stale ${name}, which may have remounted ${quote(`<${tag}>`)}.`,
        );
      }
    }
  }
  return caveats.slice(0, 1);
}
