/** Obligation: the code can run during render. It is pure, needs no browser, and can't throw there. */
import type * as t from '@babel/types';
import { isResultUnused } from '../component/callbacks.js';
import { isAssignedLater } from '../component/inputs.js';
import { unfinishedDependencyOf } from '../component/positions.js';
import { decline, type Declined } from '../declined.js';
import { holdsElement } from '../effects/holders.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import type { Effect } from '../react/hooks.js';
import { isSetterCall, stateOfValue } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { inputsOf } from '../state-effects/compared.js';
import { namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { writesUnder } from '../state-effects/steps.js';
import { isGlobal } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { closest, findInside, isCall, isInside, isMember, unwrap } from '../syntax/tree.js';
import { impuritiesOf, type Impurity } from '../values/purity.js';
import type { Change, Move } from './move.js';
import { recomputedRisks } from './recomputed.js';
import { throwingRisks } from './throwing.js';

/** What a browser knows from the start. The rest, such as storage, an earlier effect may change. */
const FIXED_IN_BROWSER = /^(window\.)?(navigator|matchMedia|screen|inner(Width|Height)|window$)/;

function inspect(
  { code, callback, memory }: StateEffect,
  project: Project,
): { impurities: Impurity[]; logs: t.Node[] } {
  const logs: t.Node[] = [];
  const allows = (call: t.Node): boolean => {
    // A log that reports a failed computation goes with that computation.
    const isLog =
      isGlobal(rootOf(call), 'console') &&
      (!isInside(callback, call) || !!closest(call, (it) => it.type === 'CatchClause'));
    if (isLog) logs.push(call);
    return isLog || isSetterCall(call);
  };
  const isMemory = ({ node }: Impurity): boolean =>
    !!memory?.ref.references.some((it) => isInside(node, it));
  const impurities = code.flatMap((node) => impuritiesOf(node, project, { allows }));
  return { impurities: impurities.filter((it) => it.kind !== 'ref' || !isMemory(it)), logs };
}

function actsOnOutside({ kind, node }: Impurity, { callback }: StateEffect): boolean {
  if (kind === 'side-effect') return true;
  if ((kind !== 'unresolved' && kind !== 'browser') || !isCall(node)) return false;
  const handsOnSetter = node.arguments.some((argument) => writesUnder(argument).length > 0);
  return handsOnSetter || isResultUnused(node) || node === unwrap(callback.body);
}

/** A state may hold an element, but what the element says is still of the previous commit. */
function readOfHeldElement({ code }: StateEffect): t.Node | undefined {
  const isRead = (node: t.Node): boolean => {
    const state = isMember(node) ? stateOfValue(node.object) : undefined;
    return !!state && holdsElement(state);
  };
  return code.map((it) => findInside(it, isRead)).find(Boolean);
}

/** Why the code is known not to belong in render. */
export function obstacleToMoving(
  own: StateEffect,
  project: Project,
  { runsOnce = false } = {},
): Declined | undefined {
  const { impurities } = inspect(own, project);
  const states = namesOf(own.states);
  const action = impurities.find((it) => actsOnOutside(it, own));
  if (action) {
    return decline(
      `Setting ${states} is bound up with ${quote(action.name)}, which render must not do; do both in the event that causes the change.`,
    );
  }
  const ref = impurities.find(({ kind }) => kind === 'ref')?.name ?? readOfHeldElement(own);
  if (ref) {
    return decline(
      `${states} depends on ${quote(ref)}, and render must not read refs or the DOM; keep the effect, or hold that value in state.`,
    );
  }
  const chance = runsOnce ? undefined : impurities.find(({ kind }) => kind === 'nondeterministic');
  if (chance) {
    return decline(
      `${quote(chance.name)} gives a different result each time, so it can't run during render; set ${states} in the event that causes the change.`,
    );
  }
  const late = inputsOf(own).find((read) => isAssignedLater(read, own.effect.owner));
  if (late) return decline(`${quote(late.node)} is assigned after render; hold it in state first.`);
  const unfinished = unfinishedDependencyOf(own);
  return (
    unfinished &&
    decline(
      `${quote(unfinished)} changes further down, so the effect misses some of its changes; move the effect below that first.`,
    )
  );
}

function risksOfImpurity({ kind, node, name }: Impurity, runsOnServer: boolean): Risk[] {
  const what = quote(name);
  const onServer = (message: string): Risk[] =>
    runsOnServer ? [risk('server-render', node, message)] : [];
  switch (kind) {
    case 'nondeterministic':
      return onServer(`${what} now runs on a server too, where it gives another result.`);
    case 'locale':
      return onServer(`${what} may format differently on a server, which breaks hydration.`);
    case 'browser':
      return [
        ...onServer(`${what} is now read in the first render, and a server doesn't have it.`),
        ...(FIXED_IN_BROWSER.test(name)
          ? []
          : [
              risk(
                'impure',
                node,
                `${what} is now read during render, before any effect has changed it.`,
              ),
            ]),
      ];
    case 'mutable-read':
      return [
        risk('impure', node, `${what} can change outside React, and is now read during render.`),
      ];
    default:
      return [
        risk(
          'impure',
          node,
          `Render now calls ${what}, which could not be checked for side effects.`,
        ),
      ];
  }
}

/** One of the user's `additionalEffectHooks` may do more than `useEffect` does. */
export function customEffectRisks({ kind, call }: Effect): Risk[] {
  const hook = calleeNameOf(call) ?? '';
  if (kind !== 'custom' || /^useIsomorphic(Layout)?Effect$/.test(hook)) return [];
  return [
    risk('unknown', call, `Whatever ${quote(hook)} adds to a plain effect no longer applies.`),
  ];
}

export function movable(
  move: Move,
  changes: readonly Change[],
  project: Project,
): Risk[] | Declined {
  const { from, to, setsOnMount } = move;
  const obstacle = obstacleToMoving(from, project, { runsOnce: to === 'initializer' });
  if (obstacle) return obstacle;
  const acting = from.states.find(
    ({ initial }) =>
      to !== 'adjustment' &&
      initial &&
      impuritiesOf(initial, project).some(({ kind }) => kind === 'side-effect'),
  );
  if (acting) {
    return decline(
      `The initial value of ${quote(acting.name)} has a side effect, which would be lost; separate it first.`,
    );
  }
  const { impurities, logs } = inspect(from, project);
  const runsOnServer = to !== 'adjustment' || !!setsOnMount || changes.some((it) => it.onMount);
  return [
    ...impurities.flatMap((it) => risksOfImpurity(it, runsOnServer)),
    ...logs.map((log) =>
      risk(
        'impure',
        log,
        `${quote(isCall(log) ? log.callee : log)} now runs during render, and so may log more than once.`,
      ),
    ),
    ...recomputedRisks(move, project),
    ...throwingRisks(from, project),
    ...customEffectRisks(from.effect),
  ];
}
