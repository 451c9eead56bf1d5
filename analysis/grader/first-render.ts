/**
 * Obligation: a server, and hydration, still work. A server runs no effects, so it only ever saw
 * a state's initial value, and an effect can hide from it what only a browser knows.
 */
import type * as t from '@babel/types';
import { isSetterRead, readsIn } from '../component/inputs.js';
import { unitAround } from '../component/phases.js';
import { quote } from '../phrases.js';
import { valuesGivenFor } from '../project/given-values.js';
import type { Project } from '../project/project.js';
import { risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { findIn, type Found } from '../summaries/contents.js';
import { describe, nodeAt, placeOf } from '../summaries/places.js';
import { isModuleLevel, referencesIn } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import { closest, parentOf } from '../syntax/tree.js';
import { isShownAtFirst } from './gates.js';
import type { Change, Move } from './move.js';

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

  const source = findIn(inputsBehind(from, project).map(placeOf), 'differs', project, 'sources');
  return [
    ...report(early[0] as Change, source, (what) => `from ${what}, which may differ on a server`),
    ...early.flatMap((change) => {
      const heldBack = change.sinks
        .flatMap(({ regions = [], isDelayed }) =>
          isDelayed ? [] : regions.map(({ place }) => place),
        )
        .filter((place) => !isShownAtFirst(place, change.state, project));
      return report(
        change,
        findIn(heldBack, 'browser', project),
        (what) => `so a server may reach ${what}, which only suits a browser`,
      );
    }),
  ];
}
