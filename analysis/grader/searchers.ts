/** Effects that find the component's elements by a selector, or by a step from an element of their own. */
import type * as t from '@babel/types';
import { effectDeclaredBy } from '../component/phases.js';
import { placeOf, type Place } from '../project/places.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import type { Effect } from '../react/hooks.js';
import type { Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { contentsBelow } from '../summaries/contents.js';
import { isBlind, readsContent, searchesOf } from '../summaries/looks.js';
import { nodeAt } from '../summaries/places.js';
import { ancestorsOf, type Observer } from '../summaries/surroundings.js';
import { isCall } from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';
import type { Change } from './move.js';
import { riskFromObserver } from './observers.js';

/** Might the search find an element of these files? A selector's ids and classes must be spelled there. */
function mayFind(search: t.Node, texts: readonly string[]): boolean {
  const [given] = isCall(search) ? search.arguments : [];
  const selector =
    given?.type === 'TemplateLiteral'
      ? given.quasis.map(({ value }) => value.raw).join('\0')
      : given && constantOf(given)?.value;
  if (typeof selector !== 'string') return texts.length > 0;
  const isPlainName = isCall(search) && calleeNameOf(search)?.startsWith('getElement');
  // In `.panel li`, only the last part says what is found.
  const targets = selector.split(',').map(
    (it) =>
      it
        .trim()
        .split(/[\s>+~](?![^[]*\])/)
        .at(-1) ?? '',
  );
  return targets.some((target) => {
    const names = target.match(isPlainName ? /[\w-]+/g : /(?<=[#.[])[\w-]+/g);
    return texts.some((text) => !names || names.some((name) => text.includes(name)));
  });
}

/** Those of its hooks, children, ancestors and siblings. */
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
  // The text of an element around the component holds the component's too.
  const above = ancestorsOf(fn, project).map(({ path }) => project.text(path) ?? '');
  const mayTell = (search: t.Node): boolean =>
    mayFind(
      search,
      isBlind(search) ? branches : [...whole, ...(readsContent(search) ? above : [])],
    );
  return searchers
    .filter((it) => searchesOf(effectDeclaredBy(nodeAt(it, project)) as Effect).some(mayTell))
    .map((place) => ({ kind: 'reader', place }));
}

export const searcherRisks = (
  changes: readonly Change[],
  from: StateEffect,
  project: Project,
): Risk[] =>
  changes.flatMap((change) =>
    searchersAround(change, project).flatMap(
      (it) => riskFromObserver(it, change, from, project) ?? [],
    ),
  );
