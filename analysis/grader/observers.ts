/** The page shows the value to code that is never given it. */
import type * as t from '@babel/types';
import { capitalize, quote } from '../phrases.js';
import { placeOf } from '../project/places.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import type { State } from '../react/hooks.js';
import { risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { describe, nodeAt, withinAny } from '../summaries/places.js';
import { ancestorsOf, observersAbove, type Observer } from '../summaries/surroundings.js';
import { findInside, isCall } from '../syntax/tree.js';
import type { Change } from './move.js';
import { runsWithTrigger } from './stale-render.js';

export const announcementRisk = (region: t.Node, { name, owner }: State): Risk =>
  risk(
    'first-value',
    region,
    `The live region ${describe(region, owner.fn)} now mounts with ${quote(name)} in it, so a screen reader may not announce it.`,
  );

export function riskFromObserver(
  { kind, place }: Observer,
  change: Change,
  from: StateEffect,
  project: Project,
): Risk | undefined {
  const { state, onMount, onUpdate } = change;
  const name = quote(state.name);
  const at = nodeAt(place, project);
  const what = describe(at, state.owner.fn);
  const isAbove = (code: t.Node): boolean =>
    withinAny(ancestorsOf(state.owner.fn, project))(placeOf(code));
  switch (kind) {
    case 'live-region':
      return onMount ? announcementRisk(at, state) : undefined;
    case 'hidden':
      return risk(
        'stale-value',
        at,
        `While ${what} hides it, ${name} now follows its inputs, where no effect used to run.`,
      );
    case 'select':
      return risk(
        'first-value',
        at,
        `${capitalize(what)} picks its option in a commit that now has the new ${name}.`,
      );
    case 'reader':
    case 'measurer': {
      const message = `${capitalize(what)} looks at the page, and now finds the new ${name} there.`;
      return onMount || (onUpdate && runsWithTrigger(at, from, project, { isAbove: isAbove(at) }))
        ? risk('stale-value', at, message)
        : undefined;
    }
    default:
      return undefined;
  }
}

export function observerRisks(
  changes: readonly Change[],
  from: StateEffect,
  project: Project,
): Risk[] {
  const change = changes.find(({ onMount }) => onMount) ?? changes[0];
  if (!change) return [];
  const { owner, name } = change.state;
  const flush = findInside(owner.fn, (it) => isCall(it) && calleeNameOf(it) === 'flushSync');
  const message = `The code after \`flushSync\` now finds the new ${quote(name)} on the page.`;
  return [
    ...observersAbove(owner.fn, project).flatMap(
      (it) => riskFromObserver(it, change, from, project) ?? [],
    ),
    ...(flush && change.onUpdate ? [risk('stale-value', flush, message)] : []),
  ];
}
