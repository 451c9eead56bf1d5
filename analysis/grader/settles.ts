/** Obligation: a render that sets state reaches a fixed point, and soon enough for React. */
import type * as t from '@babel/types';
import { statesBehind } from '../component/inputs.js';
import { hasKind, sourcesOf } from '../component/sources.js';
import { blocksWriting, effectsWriting } from '../component/writers.js';
import { decline, type Declined } from '../declined.js';
import { modelOf } from '../effects/model.js';
import { memoize } from '../memoize.js';
import { capitalize, quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import type { Effect, Owner, State } from '../react/hooks.js';
import { stateOfValue } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { freshDefaultOf, stabilityOfCompared } from '../state-effects/compared.js';
import { resultOf } from '../state-effects/results.js';
import { namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { updaterOf, type Write } from '../state-effects/steps.js';
import { describe } from '../summaries/places.js';
import { isSameCode, isSameValue } from '../syntax/sameness.js';
import { findInside, findOwn, isCall } from '../syntax/tree.js';
import { constantOf, oracleFor } from '../values/constants.js';
import { kindsOf } from '../values/kinds.js';
import { isPrimitive } from '../values/kinds/kind-sets.js';
import { stabilityOf } from '../values/stability.js';
import { reactBugsAround, type ReactBug } from '../values/store-reads.js';
import { buildsOnHistory } from './history.js';
import { selfTriggersOf, type Move } from './move.js';
import { plainCallOf } from './plain-calls.js';

/** React gives up after 25 renders in a row, so states may adjust one another only so deep. */
const LONGEST_CHAIN = 20;

/** How many adjustments, one after another, may lead up to each state, if all effects become one. */
const depthsIn = memoize((owner: Owner) => {
  const depths = new Map<State, number>();
  const depthOf = (state: State): number => {
    if (!depths.has(state)) {
      depths.set(state, 0);
      const triggers: t.Node[] = [
        ...effectsWriting(state).flatMap(({ call }) => call.arguments.slice(1)),
        ...blocksWriting(state).map((block) => (block.type === 'IfStatement' ? block.test : block)),
      ];
      const inputs = triggers.flatMap((trigger) => statesBehind(trigger, owner));
      const siblings = (input: State): boolean =>
        blocksWriting(input).some((it) => blocksWriting(state).includes(it));
      depths.set(
        state,
        Math.max(0, ...inputs.filter((it) => !siblings(it)).map(depthOf)) +
          Math.min(triggers.length, 1),
      );
    }
    return depths.get(state) as number;
  };
  return depthOf;
});

/** `if (saved) setSaved(false)`: the state is a signal, which others must see for one commit. */
function isPulse(write: Write, own: StateEffect): boolean {
  const set = write.value ? constantOf(write.value) : { value: undefined };
  if (!set || set.value) return false;
  const whenSet = oracleFor((node) =>
    stateOfValue(node) === write.state ? { value: true } : undefined,
  );
  return resultOf(own.steps, write.state, whenSet) === write;
}

/** Two effects' updates used to cancel out in one batch. With one in render, each undoes the other. */
function contestOver(own: StateEffect, project: Project): Declined | undefined {
  const selfTriggers = selfTriggersOf(own);
  const runsAgain = (rival: Effect, state: State): boolean => {
    const { dependencies, owner } = rival;
    if (!Array.isArray(dependencies)) return dependencies === 'always';
    const listsState = dependencies.some((it) => statesBehind(it, owner).includes(state));
    if (!selfTriggers.includes(state)) {
      const { writes } = modelOf(rival);
      return listsState && writes.some((it) => it.state === state && it.phase === 'cleanup');
    }
    return listsState || dependencies.some((it) => stabilityOf(it, project).kind === 'unstable');
  };
  const contested = own.states.filter((state) =>
    effectsWriting(state).some((rival) => rival !== own.effect && runsAgain(rival, state)),
  );
  if (contested.length === 0) return undefined;
  return decline(
    `${namesOf(contested)} is also set by an effect that runs again after each change, so the two could undo each other for ever; merge them first.`,
  );
}

const REACT_BUGS: Record<ReactBug['kind'], (call: string) => string> = {
  'missed-update': (call) =>
    `On React 18, setting state during render can make ${call} miss an update.`,
  hydration: (call) =>
    `On React 18, setting state in the first render breaks hydration beside ${call}.`,
  'server-callback': (call) =>
    `React 16's server renderer makes ${call} anew in each pass, so comparing it loops.`,
};

/** A cleanup ran before the effect's next run. It would now run after it, and undo it. */
function cleanupAgainst({ effect, writes }: StateEffect): Declined | undefined {
  const undoing = modelOf(effect).writes.find(
    (it) =>
      it.phase === 'cleanup' &&
      writes.some(
        ({ state, value }) =>
          state === it.state && !(value && it.value && isSameCode(value, it.value)),
      ),
  );
  return (
    undoing &&
    decline(
      `The cleanup resets ${quote(undoing.state.name)}, and would undo an adjustment; give the component a \`key\`, and start the state from its props.`,
    )
  );
}

function obstacleIn(write: Write, own: StateEffect, project: Project): string | undefined {
  const name = namesOf([write.state]);
  if (write.state.isCustom && !write.state.sharedHook) {
    return `The setter of ${name} may store or sync its value, so it can't run during render; call it in the event that causes the change.`;
  }
  if (buildsOnHistory(write, own)) {
    return `${name} builds on its own earlier values, so it depends on history; update it in the event that causes the change.`;
  }
  if (depthsIn(write.state.owner)(write.state) > LONGEST_CHAIN) {
    return `${name} ends a longer chain of updates than React allows in one render; compute the chain in one place.`;
  }
  if (!selfTriggersOf(own).includes(write.state)) return undefined;
  if (isPulse(write, own)) {
    return `${name} is a signal that lasts for one render; do its work in the event that sets it.`;
  }
  const isUnconditional = resultOf(own.steps, write.state) === write;
  const isNew =
    write.value && (updaterOf(write) || stabilityOf(write.value, project).kind !== 'stable');
  return isUnconditional && isNew
    ? `The effect sets ${name}, which it also depends on, so it may never settle; take it out of the dependencies.`
    : undefined;
}

/** An author who compares a value's contents knows that its identity changes for nothing. */
function isComparedDeeply(value: t.Node, { callback }: StateEffect): boolean {
  const compares = (node: t.Node): boolean =>
    isCall(node) &&
    /^(stringify|is(Deep)?Equal|deepEqual|shallowEqual)$/.test(calleeNameOf(node) ?? '') &&
    node.arguments.some((it) => isSameValue(it, value));
  return findOwn(callback.body, (it) => it.type === 'IfStatement').some((it) =>
    findInside((it as t.IfStatement).test, compares),
  );
}

function plainCallObstacle(
  compared: readonly t.Node[],
  { effect: { owner } }: StateEffect,
  project: Project,
): Declined | undefined {
  const prop = compared.find(
    (it) => hasKind(sourcesOf(it), 'prop') && !isPrimitive(kindsOf(it, project)),
  );
  const call = prop && owner.kind === 'component' ? plainCallOf(owner.fn, project) : undefined;
  return (
    call &&
    decline(
      `${capitalize(describe(call, owner.fn))} calls the component as a function, so comparing ${quote(prop as t.Node)} may loop; render it as an element first.`,
    )
  );
}

export function settles(
  { from, to, compared = [], setsOnMount = false }: Move,
  project: Project,
): Risk[] | Declined {
  if (to !== 'adjustment') return [];
  const obstacle = from.writes.map((it) => obstacleIn(it, from, project)).find(Boolean);
  if (obstacle) return decline(obstacle);
  const contest =
    cleanupAgainst(from) ??
    contestOver(from, project) ??
    plainCallObstacle(compared, from, project);
  if (contest) return contest;

  const risks: Risk[] = [];
  for (const node of compared) {
    const stability = stabilityOfCompared(node, project);
    if (
      stability.kind === 'unstable' ||
      (stability.kind === 'unknown' && isComparedDeeply(node, from))
    ) {
      return decline(
        `${capitalize(stability.because)}, so comparing ${quote(node)} would loop; memoize it, or depend on its parts.`,
      );
    }
    if (stability.kind === 'unknown') {
      risks.push(
        risk(
          'render-loop',
          node,
          `${capitalize(stability.because)}; comparing ${quote(node)} would then loop.`,
        ),
      );
    }
    const fallback = freshDefaultOf(node);
    if (fallback) {
      risks.push(
        risk(
          'recomputed',
          fallback,
          `While ${quote(node)} is missing, each render no longer sets ${namesOf(from.states)} again.`,
        ),
      );
    }
  }
  const bugs = reactBugsAround(from.effect.owner.fn, project, { setsOnMount, compared });
  return [
    ...risks,
    ...bugs.map(({ kind, call }) => risk('react-bug', call, REACT_BUGS[kind](quote(call)))),
  ];
}
