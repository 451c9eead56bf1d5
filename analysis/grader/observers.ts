/** The page shows the value to code that is never given it. */
import type * as t from '@babel/types';
import { effectDeclaredBy } from '../component/phases.js';
import { capitalize, quote } from '../phrases.js';
import { placeOf, type Place } from '../project/places.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import type { Effect, State } from '../react/hooks.js';
import { risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { contentsBelow } from '../summaries/contents.js';
import { isBlind, searchesOf } from '../summaries/looks.js';
import { describe, nodeAt, withinAny } from '../summaries/places.js';
import { ancestorsOf, observersAbove, type Observer } from '../summaries/surroundings.js';
import { findInside, isCall } from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';
import type { Change } from './move.js';
import { runsWithTrigger } from './stale-render.js';

export const announcementRisk = (region: t.Node, { name, owner }: State): Risk =>
  risk(
    'first-value',
    region,
    `The live region ${describe(region, owner.fn)} now mounts with ${quote(name)} in it, so a screen reader may not announce it.`,
  );

function riskFrom(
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

/** Might the search find an element of these files? A selector's ids and classes must be spelled there. */
function mayFind(search: t.Node, texts: readonly string[]): boolean {
  const [given] = isCall(search) ? search.arguments : [];
  const selector =
    given?.type === 'TemplateLiteral'
      ? given.quasis.map(({ value }) => value.raw).join('\0')
      : given && constantOf(given)?.value;
  if (typeof selector !== 'string') return texts.length > 0;
  const isPlainName = isCall(search) && calleeNameOf(search)?.startsWith('getElement');
  const names = isPlainName ? selector.match(/[\w-]+/g) : selector.match(/(?<=[#.[])[\w-]+/g);
  return texts.some((text) => !names || names.some((name) => text.includes(name)));
}

/** The effects of hooks, children, ancestors and siblings that look for the component's elements in the document. */
function searchersAround(change: Change, project: Project): Observer[] {
  const { state, sinks } = change;
  const { fn } = state.owner;
  const searchers = project.rememberFor('searchers around', fn, () =>
    [
      ...[...contentsBelow([placeOf(fn)], project)].slice(1),
      ...contentsBelow(ancestorsOf(fn, project), project, 'own render'),
      ...contentsBelow(ancestorsOf(fn, project, 1), project, 'children', { except: placeOf(fn) }),
    ].flatMap(([, { features }]) => features['page-search'] ?? []),
  );
  if (searchers.length === 0) return [];
  const textsOf = (roots: readonly Place[]): string[] =>
    [...new Set([...contentsBelow(roots, project)].map(([{ path }]) => path))].map(
      (path) => project.text(path) ?? '',
    );
  // Finding an element tells only whether it is there, which is up to the branches.
  const branches = textsOf(sinks.flatMap(({ regions = [] }) => regions.map(({ place }) => place)));
  const whole = textsOf([placeOf(fn)]);
  const mayTell = (search: t.Node): boolean => mayFind(search, isBlind(search) ? branches : whole);
  return searchers
    .filter((it) => searchesOf(effectDeclaredBy(nodeAt(it, project)) as Effect).some(mayTell))
    .map((place) => ({ kind: 'reader', place }));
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
    ...observersAbove(owner.fn, project).flatMap((it) => riskFrom(it, change, from, project) ?? []),
    ...(flush && change.onUpdate ? [risk('stale-value', flush, message)] : []),
  ];
}

export const searcherRisks = (
  changes: readonly Change[],
  from: StateEffect,
  project: Project,
): Risk[] =>
  changes.flatMap((change) =>
    searchersAround(change, project).flatMap((it) => riskFrom(it, change, from, project) ?? []),
  );
