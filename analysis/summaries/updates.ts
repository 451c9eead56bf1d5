/**
 * What makes a value change, and so whether two values can change in one render. React batches the
 * updates of one event, and those that come without one.
 */
import type * as t from '@babel/types';
import { phaseAt, unitAround } from '../component/phases.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import type { State } from '../react/hooks.js';
import { isDomElement, tagNameOf } from '../react/passed-props.js';
import { isSetterCall, usesOf } from '../react/state-uses.js';
import { enclosingFunction, findInside, isCall, isInside, isMember } from '../syntax/tree.js';
import { PURE_GLOBALS, PURE_METHODS } from '../values/builtins.js';
import { spell } from '../values/spelling.js';
import type { Drivers } from './drivers.js';
import { FIRES_EVENT } from './looks.js';
import { keyOfPlace, nodeAt, placeOf } from './places.js';
import { callersOfSetter } from './reach.js';

/** One way in which a state is set. Plain data. */
interface Update {
  /** The function that makes it, or the element whose event runs that. */
  origin?: string;
  /** Code out of sight makes it: a store, a router, a caller that can't be seen. */
  isOutside?: boolean;
  /** It comes from an effect, a timer or a promise. */
  withoutEvent?: boolean;
  /** It comes along with a call of code out of sight. */
  callsOutside?: boolean;
  onEvent?: boolean;
  /** Another element's event can bring it on: by bubbling, by moving the focus, or through a listener. */
  joinsEvents?: boolean;
}

const FROM_OUTSIDE: Update = { isOutside: true, withoutEvent: true };

const HOLDS_NO_CONTROLS = /^(a|button|input|select|textarea)$/;

const meets = (one: Update, other: Update): boolean =>
  !!(
    (one.withoutEvent && other.withoutEvent) ||
    (one.isOutside && other.callsOutside) ||
    (one.joinsEvents && other.onEvent) ||
    (one.origin && one.origin === other.origin)
  );

function mayActOutside(node: t.Node): boolean {
  if (!isCall(node)) return node.type === 'AssignmentExpression' && isMember(node.left);
  const name = isMember(node.callee) ? (calleeNameOf(node) ?? '') : '';
  return !(
    isSetterCall(node) ||
    PURE_METHODS.has(name) ||
    /^(preventDefault|stopPropagation)$/.test(name) ||
    PURE_GLOBALS.has(spell(node.callee))
  );
}

function updateOnEvent(element: t.Node): Update {
  const opening = element.type === 'JSXElement' ? element.openingElement : undefined;
  const isDom = !!opening && isDomElement(opening);
  const holdsElements =
    element.type !== 'JSXElement' || element.children.some((it) => it.type !== 'JSXText');
  return {
    origin: keyOfPlace(placeOf(element)),
    onEvent: true,
    joinsEvents: holdsElements && !(isDom && HOLDS_NO_CONTROLS.test(tagNameOf(opening))),
    // A link navigates, and a form library updates its context.
    callsOutside: !isDom,
  };
}

function findUpdates(state: State, ignored: readonly t.Node[], project: Project): Update[] {
  if (state.isCustom) return [FROM_OUTSIDE];
  const callers = callersOfSetter(state, ignored, project);
  const calls = new Set(callers.map(({ place }) => keyOfPlace(place)));
  return callers.map(({ kind, place }): Update => {
    const node = nodeAt(place, project);
    if (kind === 'event') return updateOnEvent(node);
    if (kind === 'later' || kind === 'commit') return { withoutEvent: true };
    if (kind === 'focus' || kind === 'handle') return { callsOutside: true, joinsEvents: true };
    const fn = enclosingFunction(node);
    if (kind !== 'call' || !fn || fn === unitAround(node)) {
      return { ...FROM_OUTSIDE, joinsEvents: true };
    }
    const isOtherWork = (it: t.Node): boolean =>
      mayActOutside(it) && !calls.has(keyOfPlace(placeOf(it)));
    return {
      origin: keyOfPlace(placeOf(fn)),
      withoutEvent: phaseAt(node) === 'later',
      callsOutside: !!findInside(fn.body, isOtherWork),
      joinsEvents: !!findInside(
        fn.body,
        (it) => isCall(it) && FIRES_EVENT.test(calleeNameOf(it) ?? ''),
      ),
    };
  });
}

function updatesOf(state: State, ignored: readonly t.Node[], project: Project): Update[] {
  const own = ignored.filter((it) => usesOf(state).setters.some((setter) => isInside(it, setter)));
  const kind = `updates of ${state.name} without ${own.map((it) => it.start).join()}`;
  return project.rememberFor(kind, state.call, () => findUpdates(state, own, project));
}

/** Can one render bring a change of both? Setter calls in the `ignored` code don't count. */
export function mayCoincide(
  one: Drivers,
  other: Drivers,
  ignored: readonly t.Node[],
  project: Project,
): boolean {
  const isConstant = (it: Drivers): boolean =>
    !it.isUnknown && !it.isOutside && it.states.size === 0;
  if (isConstant(one) || isConstant(other)) return false;
  if (one.isUnknown || other.isUnknown || (one.isOutside && other.isOutside)) return true;
  if ([...one.states.keys()].some((it) => other.states.has(it))) return true;
  const [ours = [], theirs = []] = [one, other].map(({ states, isOutside }) => [
    ...(isOutside ? [FROM_OUTSIDE] : []),
    ...[...states].flatMap(([state, { isAbove }]) =>
      updatesOf(state, ignored, project).map((it) =>
        isAbove ? { ...it, callsOutside: true } : it,
      ),
    ),
  ]);
  return ours.some((a) => theirs.some((b) => meets(a, b) || meets(b, a)));
}
