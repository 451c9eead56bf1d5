/**
 * Obligation: a server, and hydration, still work. A server runs no effects, so it only ever saw
 * a state's initial value, and an effect can hide from it what only a browser knows.
 */
import type * as t from '@babel/types';
import { isSetterRead, readsIn } from '../component/inputs.js';
import { unitAround } from '../component/phases.js';
import { quote } from '../phrases.js';
import { valuesGivenFor } from '../project/given-values.js';
import type { Place } from '../project/places.js';
import type { Project } from '../project/project.js';
import { risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { findIn, findSurely, type Found } from '../summaries/contents.js';
import { hasErrorBoundary } from '../summaries/hiding.js';
import { describe, nodeAt, placeOf } from '../summaries/places.js';
import { observersAbove, observersAround } from '../summaries/surroundings.js';
import { isModuleLevel, referencesIn } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import { closest, parentOf, type FunctionNode } from '../syntax/tree.js';
import type { Change, Move } from './move.js';
import { isShownAtFirst } from './stale-render.js';
import { parserIn } from './throwing.js';

/** The code that makes the moved code's inputs: in its component, and in those that render it. */
function inputsBehind({ code, effect }: StateEffect, project: Project): t.Node[] {
  const imported = code.flatMap(referencesIn).filter(({ binding }) => isModuleLevel(binding));
  const inputs = new Set(code);
  const members = code
    .flatMap((it) => readsIn(it, effect.owner))
    .map(({ node }) => memberChainAt(node));
  for (const root of inputs) {
    const fn = unitAround(root);
    for (const read of fn ? readsIn(root, { fn }) : []) {
      const { declaration, kind, writes } = read.binding;
      if (isSetterRead(read)) continue;
      if (kind !== 'param') inputs.add(declaration);
      else if (fn === effect.owner.fn) {
        for (const node of new Set([read.node, memberChainAt(read.node)])) {
          for (const given of valuesGivenFor(node, project)) inputs.add(given);
        }
      }
      for (const write of writes) {
        inputs.add(
          closest(write, (it) => it.type === 'IfStatement') ?? (parentOf(write) as t.Node),
        );
      }
    }
  }
  // What the moved code itself reads of the browser is the business of `movable`.
  return [
    ...[...inputs].filter((it) => !code.includes(it)),
    ...members,
    ...imported.map(({ node }) => node),
  ];
}

/** React builds markup as written. A server's is parsed, which moves a block out of a `<p>`. */
function misplacedIn(
  regions: readonly Place[],
  fn: FunctionNode,
  project: Project,
): Found | undefined {
  const above = regions.length > 0 ? observersAbove(fn, project) : [];
  for (const region of regions) {
    for (const { kind } of [...observersAround(nodeAt(region, project), project), ...above]) {
      const feature =
        kind === 'p'
          ? '<div>'
          : (kind === 'a' || kind === 'button' || kind === 'form') && (`<${kind}>` as const);
      const found = feature && findSurely([region], feature, project);
      if (found) return found;
    }
  }
  return undefined;
}

export function firstRender({ from }: Move, changes: readonly Change[], project: Project): Risk[] {
  const { fn, file } = from.effect.owner;
  const early = changes.filter(({ onMount }) => onMount);
  if (early.length === 0 || file.settings.serverRendering === false) return [];
  const report = (
    { state }: Change,
    found: Found | undefined,
    outcome: (what: string) => string,
  ): Risk[] => {
    if (!found) return [];
    const at = nodeAt(found.place, project);
    const what = describe(at, fn);
    const rest = found.isUnknown
      ? `and ${what} could not be checked for browser-only code`
      : outcome(what);
    return [
      risk('server-render', at, `${quote(state.name)} is now set in the first render, ${rest}.`),
    ];
  };

  // An error boundary caught what the effect, or the render after it, threw. A server has none.
  const moved = parserIn(from);
  const parser = moved
    ? placeOf(moved)
    : early.flatMap(({ sinks }) => sinks).find((it) => it.kind === 'parse' && !it.isDelayed)?.place;
  const unguarded =
    parser && hasErrorBoundary(from.effect.owner, project)
      ? { place: parser, isUnknown: false }
      : undefined;
  const source = findIn(inputsBehind(from, project).map(placeOf), 'differs', project, 'sources');
  return [
    ...report(early[0] as Change, source, (what) => `from ${what}, which may differ on a server`),
    ...report(
      early[0] as Change,
      unguarded,
      (what) => `and if ${what} throws on a server, no error boundary catches it`,
    ),
    ...early.flatMap((change) => {
      const heldBack = change.sinks
        .flatMap(({ regions = [], isDelayed }) =>
          isDelayed ? [] : regions.map(({ place }) => place),
        )
        .filter((place) => !isShownAtFirst(place, change.state, project));
      return [
        ...report(
          change,
          findIn(heldBack, 'browser', project),
          (what) => `so a server may reach ${what}, which only suits a browser`,
        ),
        ...report(
          change,
          findSurely(heldBack, 'default-value', project),
          (what) => `so a server sends ${what}, which then follows changes of its default`,
        ),
        ...report(
          change,
          misplacedIn(heldBack, fn, project),
          (what) => `so a server may send ${what} inside an element that HTML doesn't allow it in`,
        ),
      ];
    }),
  ];
}
