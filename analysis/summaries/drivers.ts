/** Follows values back to the states whose updates change them, in whichever component. */
import type * as t from '@babel/types';
import { unitAround } from '../component/phases.js';
import { sourcesOf, type Source } from '../component/sources.js';
import { callSitesOf } from '../project/call-sites.js';
import { valuesOfProp } from '../project/given-values.js';
import { isTestPath } from '../project/module-paths.js';
import type { Project } from '../project/project.js';
import { isHookCall } from '../react/api.js';
import { kindOfHookCaller } from '../react/components.js';
import type { State } from '../react/hooks.js';
import { hasSpread, tagNameOf } from '../react/passed-props.js';
import { propOfRead } from '../react/prop-uses.js';
import { statesHandedOutAs } from '../state-effects/handed-out.js';
import { rootOf } from '../syntax/members.js';
import { fileOf } from '../syntax/source-file.js';
import { isCall, isMember, parentOf, type FunctionNode } from '../syntax/tree.js';
import { stabilityOf } from '../values/stability.js';
import { hidesReaders, receiversBehind } from './receivers.js';

export interface Drivers {
  /** Each state, and whether it is held further up, from where it may feed a context too. */
  states: Map<State, { isAbove: boolean }>;
  /** So does code out of sight, above `home`: a store, a router, a caller that can't be seen. */
  isOutside?: boolean;
  /** Any render may change them. */
  isUnknown?: boolean;
}

export interface DriverOptions {
  /** The element by which the code is reached, if that is known. Other callers then don't count. */
  entry?: t.Node;
  /** A new object with the same contents is a change too, as in a dependency list. */
  byIdentity?: boolean;
  /** The values are those of a component above `home`. */
  isAbove?: boolean;
}

export const UNKNOWN_DRIVERS: Drivers = { states: new Map(), isUnknown: true };

/** Past this many expressions, the drivers are unknown. */
const MOST_INPUTS = 24;

/** In `a ? <Form mode="add" /> : <Form mode="edit" />`, one instance gets the props of both. */
function hasAlternative(site: t.JSXOpeningElement): boolean {
  const isAlike = (it: t.JSXOpeningElement): boolean =>
    it !== site && tagNameOf(it) === tagNameOf(site) && unitAround(it) === unitAround(site);
  return fileOf(site).all('JSXOpeningElement').some(isAlike);
}

/** What the callers give for a prop; `undefined` if that is not all in sight. */
function givenFor({ binding }: Source, project: Project, entry?: t.Node): t.Node[] | undefined {
  const read = binding?.references[0];
  const { fn, prop } = (read && propOfRead(read)) ?? {};
  if (!fn || !prop) return undefined;
  const opening = entry?.type === 'JSXElement' ? entry.openingElement : undefined;
  const [only, other] = opening ? receiversBehind(opening.name, project) : [];
  const { sites, doubts } =
    opening && !other && only?.kind === 'function' && only.fn === fn
      ? { sites: [opening], doubts: [] }
      : callSitesOf(fn, project, { isExhaustive: true });
  const inApp = sites.filter((it) => it === opening || !isTestPath(fileOf(it).path));
  const isAllSeen =
    inApp.length > 0 &&
    !doubts.some(hidesReaders) &&
    !inApp.some((it) => isCall(it) || hasSpread(it) || hasAlternative(it));
  return isAllSeen
    ? inApp.flatMap((it) => valuesOfProp(it as t.JSXOpeningElement, prop))
    : undefined;
}

/** The state that a hook hands out as this name, or as a member of it. */
function stateHandedOutAt(read: t.Node): State | undefined {
  const [only, other] = statesHandedOutAs(read);
  const member = parentOf(read);
  if (only && !other) return only;
  return isMember(member) && member.object === read ? stateHandedOutAt(member) : undefined;
}

/** The states behind these reads of a hook's result, if each of them is one. */
function statesHandedOutAt(reads: readonly t.Node[], project: Project): State[] {
  const isState = (read: t.Node): boolean =>
    project.rememberFor('is a state', read, () => !!stateHandedOutAt(read));
  return reads.every(isState) ? reads.flatMap((it) => stateHandedOutAt(it) ?? []) : [];
}

/** `home` is the component or hook whose renders are in question. */
export function driversOf(
  values: readonly t.Node[],
  home: FunctionNode,
  project: Project,
  { entry, byIdentity, isAbove: startsAbove = false }: DriverOptions = {},
): Drivers {
  const drivers: Drivers = { states: new Map() };
  const pending = new Map(values.map((value) => [value, { isAbove: startsAbove }]));
  for (const [value, { isAbove }] of pending) {
    if (pending.size > MOST_INPUTS) return UNKNOWN_DRIVERS;
    const isCompared = byIdentity && !isHookCall(parentOf(value));
    const isStable = (): boolean => stabilityOf(value, project).kind === 'stable';
    if (isCompared && !project.rememberFor('is stable', value, isStable)) return UNKNOWN_DRIVERS;
    const isHome = unitAround(value) === home;
    for (const source of sourcesOf(value)) {
      const { kind, binding, call } = source;
      const uses = kind === 'hook' ? (binding?.references ?? []) : [];
      // The value may name the hook's result itself, or only through a local.
      const own = uses.filter((it) => it === rootOf(value) && isMember(value));
      const states = source.state
        ? [source.state]
        : statesHandedOutAt(own.length > 0 ? own : uses, project);
      const given = kind === 'prop' ? givenFor(source, project, entry) : undefined;
      if (states.length > 0) {
        const isHeldAbove = isAbove || (!isHome && !values.includes(value));
        for (const state of states) drivers.states.set(state, { isAbove: isHeldAbove });
      } else if (given) {
        for (const it of given) pending.set(it, { isAbove: isAbove || isHome });
      } else if (kind === 'prop' || kind === 'hook') {
        // Below `home`, a context may carry its states. A hook's caller may hand it its own.
        if (isHome ? kind === 'prop' && kindOfHookCaller(home) === 'hook' : !isAbove) {
          return UNKNOWN_DRIVERS;
        }
        drivers.isOutside = true;
        for (const it of call?.arguments ?? []) if (!pending.has(it)) pending.set(it, { isAbove });
      } else if (kind !== 'module') return UNKNOWN_DRIVERS;
      // Nobody lists a member of an import unless it changes, as an observable's does.
      else if (byIdentity && isMember(value)) drivers.isOutside = true;
    }
  }
  return drivers;
}
