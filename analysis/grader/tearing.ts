/**
 * States that effects set in one commit changed together. When one of them moves into render,
 * there is a new in-between render, in which the others lag behind it.
 */
import type * as t from '@babel/types';
import { isCheckedAt } from '../component/conditions.js';
import { initialConstantOf } from '../component/initial-values.js';
import { phaseAt, unitAround } from '../component/phases.js';
import { blocksWriting, effectsWriting } from '../component/writers.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { modelOf } from '../effects/model.js';
import { capitalize, quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { isHookCall } from '../react/api.js';
import { kindOfHookCaller } from '../react/components.js';
import type { Effect, State } from '../react/hooks.js';
import { holdsMarkup } from '../react/passed-props.js';
import { usesOf } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { findIn } from '../summaries/contents.js';
import { acts, callsBack } from '../summaries/features/effects.js';
import { describe, isWithin, keyOfPlace, nodeAt, placeOf, withinAny } from '../summaries/places.js';
import { sinksOfValue, type Reached } from '../summaries/reach.js';
import { findOwn, parentOf, withWrappers } from '../syntax/tree.js';
import { isKnownMissing } from '../values/constants.js';
import type { Change, Move } from './move.js';

/** Past this many, the lagging states of one component are not followed. */
const MOST_LAGGARDS = 40;

/** A read of a state that starts as nothing, where the code takes it to be there. */
function isTakenForGranted(read: t.Node, state: State): boolean {
  const initial = initialConstantOf(state);
  if (!isKnownMissing(initial) || phaseAt(read) !== 'render') return false;
  const holder = parentOf(withWrappers(read))?.type ?? '';
  const isTested =
    /^(OptionalMember|Logical|Conditional|Unary|Binary)Expression$|^IfStatement$/.test(holder);
  const isTyped = state.owner.file.isTypeScript && withWrappers(read) === read;
  return (
    !isTested &&
    !(isTyped && holder !== 'MemberExpression') &&
    !isCheckedAt(read, read, state.owner.fn)
  );
}

/** An effect that only sets state may well move into render too, and the tear then closes. */
const mayFollow = (laggard: State): boolean =>
  effectsWriting(laggard).every((it) => !acts(it) && !modelOf(it).hasCleanup);

/** Do the two effects follow one prop, state or hook, so that they ran in the same commits? */
function shareTrigger(effect: Effect, laggard: State): boolean {
  const originsOf = (it: Effect): unknown[] =>
    modelOf(it).triggers.map(({ call, state, name }) => call ?? state ?? name);
  const ours = originsOf(effect);
  return effectsWriting(laggard).some(
    (it) => it !== effect && originsOf(it).some((origin) => ours.includes(origin)),
  );
}

const showsMarkup = ({ regions = [], place }: Reached, project: Project): boolean =>
  place.type !== 'JSXAttribute' && regions.some((it) => holdsMarkup(nodeAt(it.place, project)));

const outOfStep = (state: State, other: string, lookup: t.Node): Declined =>
  decline(
    `${quote(state.name)} would change a render before ${other}, and ${describe(lookup, state.owner.fn)} may find nothing in between; guard it, or set both in one place.`,
  );

function risksBeside(
  { state, sinks }: Change,
  laggard: State,
  { from, to }: Move,
  project: Project,
): (Risk | Declined)[] {
  const home = state.owner.fn;
  const tear = `${quote(state.name)} now changes a render before ${quote(laggard.name)}`;
  const gates = sinks.filter(({ kind }) => kind === 'gate');
  const regions = gates.flatMap(({ regions = [] }) => regions.map(({ place }) => place));
  const isGated = ({ place, exit }: Pick<Reached, 'place' | 'exit'>): boolean =>
    regions.some((it) => isWithin(it, place) || isWithin(it, exit)) ||
    gates.some(
      (gate) =>
        gate.exit !== gate.place && gate.exit.type === 'JSXElement' && isWithin(gate.exit, exit),
    );
  const isInBranch = withinAny(
    gates
      .flatMap((it) => (it.place.type === 'JSXAttribute' ? [] : (it.regions ?? [])))
      .map((it) => it.place),
  );
  const isShared = ({ place }: Reached): boolean =>
    sinks.some((it) => keyOfPlace(it.place) === keyOfPlace(place));
  const mayThrow = (at: t.Node): Risk =>
    risk('can-throw', at, `${tear}, and ${describe(at, home)} may throw in between.`);

  const unchecked = usesOf(laggard).reads.find(
    (read) =>
      isGated({ place: placeOf(read), exit: placeOf(read) }) && isTakenForGranted(read, laggard),
  );
  const isCommitted = effectsWriting(laggard).length > 0;
  return [
    ...(unchecked ? [mayThrow(parentOf(unchecked) as t.Node)] : []),
    ...sinksOfValue(laggard, [], project).flatMap((sink): Risk | Declined | [] => {
      const at = (): t.Node => nodeAt(sink.place, project);
      if (sink.kind === 'lookup') {
        const staysTorn = isShared(sink) && (to === 'value' || !mayFollow(laggard));
        if (staysTorn) return outOfStep(state, quote(laggard.name), at());
        return isShared(sink) || isGated(sink) ? mayThrow(at()) : [];
      }
      if (
        !isCommitted ||
        sink.isDelayed ||
        /^(parse|style|focus-handler)$/.test(sink.kind) ||
        (sink.kind === 'reset' && !isShared(sink))
      ) {
        return [];
      }
      if (sink.kind === 'gate') {
        const flickers = isShared(sink) && sink.regions?.some((it) => it.mayRemount);
        const loser =
          flickers &&
          findIn(
            (sink.regions ?? []).map((it) => it.place),
            'state',
            project,
          );
        // The page may now show a branch, such as "No results", that neither pair of values chose.
        const flashes =
          (isShared(sink) || isInBranch(sink.place) || isInBranch(sink.exit)) &&
          shareTrigger(from.effect, laggard) &&
          showsMarkup(sink, project);
        return loser || flashes
          ? risk(
              'stale-value',
              at(),
              `${tear}, so ${describe(at(), home)} may show the wrong branch for a frame.`,
            )
          : [];
      }
      if (!isGated(sink) && !isShared(sink)) return [];
      const code = /^(capture|unlisted|live-region)$/.test(sink.kind)
        ? 'first-value'
        : 'stale-value';
      return risk(
        code,
        at(),
        `${capitalize(describe(at(), home))} may get an old ${quote(laggard.name)}, which now changes a render after ${quote(state.name)}.`,
      );
    }),
  ];
}

/** The other half of a lookup may lag too: a prop that an effect asks for, or a hook's state. */
function laggingLookups(
  { state, sinks }: Change,
  { from }: Move,
  project: Project,
): (Risk | Declined)[] {
  const { fn, effects } = state.owner;
  return sinks.flatMap(({ kind, place, isDelayed }): Risk | Declined | [] => {
    if (kind !== 'lookup' || isDelayed) return [];
    const at = nodeAt(place, project);
    const unit = unitAround(at);
    const roots = [
      ...findOwn(fn.body, isHookCall).filter((call) => !effects.some((it) => it.call === call)),
      ...(unit && unit !== fn ? [unit] : []),
    ];
    const lags =
      effects.some((it) => (it !== from.effect || from.leaving) && callsBack(it)) ||
      findIn(roots.map(placeOf), 'update', project, 'own render');
    if (!lags) return [];
    if (unit === fn || (unit && kindOfHookCaller(unit) === 'component')) {
      return outOfStep(state, 'what other effects set', at);
    }
    return risk(
      'can-throw',
      at,
      `${capitalize(describe(at, fn))} may throw, now that ${quote(state.name)} changes a render before what other effects set.`,
    );
  });
}

export function tornRisks(
  move: Move,
  changes: readonly Change[],
  project: Project,
): Risk[] | Declined {
  const { from, to } = move;
  const watched = changes.filter(({ sinks }) => sinks.length > 0);
  if (watched.length === 0) return [];
  // A computed value is up to date even in the pass that an adjustment discards.
  const laggards = from.effect.owner.states.filter(
    (it) =>
      !from.states.includes(it) &&
      (effectsWriting(it).length > 0 || (to === 'value' && blocksWriting(it).length > 0)),
  );
  if (laggards.length > MOST_LAGGARDS) {
    return [
      risk(
        'unknown',
        from.effect.call,
        'Other effects set too many states to tell whether any must change with this one.',
      ),
    ];
  }
  const found = watched.flatMap((change) => [
    ...laggards.flatMap((laggard) => risksBeside(change, laggard, move, project)),
    ...laggingLookups(change, move, project),
  ]);
  return found.find(isDeclined) ?? (found as Risk[]);
}
