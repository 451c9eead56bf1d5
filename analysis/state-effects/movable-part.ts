/** Finds the largest part of an effect that could run during render. */
import { decline, isDeclined, type Declined } from '../declined.js';
import { listNames } from '../effects/effect-rule.js';
import { modelOf } from '../effects/model.js';
import { needsEffect } from '../effects/plain-writes.js';
import { isLoadingFlag, requestKeyOf } from '../effects/requests.js';
import { obstacleToMoving } from '../grader/movable.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import type { Effect } from '../react/hooks.js';
import { withoutMemory } from './memory.js';
import { splitOff } from './split.js';
import { readEffect, readStateEffect, type StateEffect } from './state-effect.js';

/** Each effect is graded against the others of its component, so the work grows with their square. */
const MOST_EFFECTS = 200;

export interface MovablePart {
  part: StateEffect;
  /** Why some of the effect's setter calls have to stay in it. */
  staying?: Declined;
}

function loadingFlagOf(effect: Effect): { states: unknown[]; advice: Declined } | undefined {
  const model = modelOf(effect);
  const states = model.writes
    .filter((it) => it.phase === 'effect' && isLoadingFlag(it, model))
    .map((it) => it.state);
  const [flag] = states;
  if (!flag) return undefined;
  const key = requestKeyOf(model);
  const how = model.isMountOnly
    ? 'give it that value in `useState`'
    : `store ${key.length > 0 ? listNames(key) : 'what was asked for'} with each answer, and derive it by comparing that in render`;
  return {
    states,
    advice: decline(`${quote(flag.name)} marks this effect's own request; keep it, or ${how}.`),
  };
}

export function movablePartOf(
  effect: Effect,
  project: Project,
  { runsOnce = false } = {},
): MovablePart | Declined {
  if (effect.owner.effects.length > MOST_EFFECTS) {
    return decline(
      `The component has over ${MOST_EFFECTS} effects, too many to grade; split it first.`,
    );
  }
  const own = readEffect(effect);
  if (isDeclined(own)) return own;
  const obstacleTo = (part: StateEffect): Declined | undefined =>
    obstacleToMoving(part, project, { runsOnce });
  const flag = loadingFlagOf(effect);
  const plain = readStateEffect(effect);
  const whole = isDeclined(plain) ? plain : (withoutMemory(plain) ?? plain);
  const obstacle = flag?.advice ?? (isDeclined(whole) ? whole : obstacleTo(whole));
  if (!obstacle) return { part: whole as StateEffect };

  const model = modelOf(effect);
  const set = new Set(
    model.writes.flatMap((it) =>
      it.phase === 'effect' && !needsEffect(it, model) ? it.state : [],
    ),
  );
  const reasons: Declined[] = [];
  const movable = own.states.filter((state) => {
    if (!set.has(state) || flag?.states.includes(state)) return false;
    const part = splitOff(own, [state]) ?? splitOff(own, [...set]);
    const reason = part && obstacleTo(part);
    if (reason) reasons.push(reason);
    return part && !reason;
  });
  const why = flag?.advice ?? reasons[0] ?? obstacle;
  const part = splitOff(own, movable);
  if (!part || obstacleTo(part) || part.states.some((it) => flag?.states.includes(it))) return why;
  return { part, staying: part.states.length < set.size ? why : undefined };
}
