import type * as t from '@babel/types';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import type { Project } from '../analysis/project/project.js';
import { attributeOf } from '../analysis/react/passed-props.js';
import { contains, enclosingFunction } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noResetAllStateOnPropChange } from '../detectors/no-reset-all-state-on-prop-change.js';
import { indentOf, spanWithComments } from '../edits/layout.js';
import { Patch } from '../edits/patch.js';
import { asCodemod } from '../engine/codemod.js';
import {
  isDeclined,
  offer,
  type Claim,
  type Declined,
  type Outcome,
  type Transform,
} from '../engine/transform.js';
import {
  keysAtCallSites,
  usingElementsOf,
  writeKey,
  type SiteKey,
} from './key-reset/at-call-sites.js';
import { obstacleInCopies } from './key-reset/copies.js';
import { initializerCaveats, obstacleToRemount } from './key-reset/full-reset.js';
import { keyCaveats } from './key-reset/key-code.js';
import { keyPartsOf, type KeyPart } from './key-reset/key-parts.js';
import { lateUpdateCaveats } from './key-reset/late-updates.js';
import { remountCaveats, type Loss } from './key-reset/loss-phrases.js';
import { lossesOf } from './key-reset/losses.js';
import { removalOf } from './key-reset/removal.js';
import { wrapperShapeOf } from './key-reset/wrapper-shape.js';
import { wrap } from './key-reset/wrapper.js';
import { readStateEffect, type StateEffect } from '../analysis/state-effects/state-effect.js';

function keyCallSites(
  patch: Patch,
  own: StateEffect,
  keys: SiteKey[],
  project: Project,
): Claim[] | Declined {
  const firstState = own.block.body.find((it) => own.states.some(({ call }) => contains(it, call)));
  const anchor = firstState ?? own.statement;
  const removal = removalOf(own, indentOf(anchor), project);
  if (isDeclined(removal)) return removal;
  const { file } = own.effect.owner;
  if (removal.notes) patch.insert(file, spanWithComments(anchor).start, removal.notes);
  patch.splice(file, ...removal.splices);
  for (const key of keys) writeKey(patch, key);
  // Another key given in the same pass might collide with one of these.
  return keys.map(({ site }): t.Node => enclosingFunction(site) ?? site);
}

function keyInWrapper(
  patch: Patch,
  own: StateEffect,
  parts: KeyPart[],
  project: Project,
): Claim[] | Declined {
  const shape = wrapperShapeOf(own.effect.owner.fn);
  if (isDeclined(shape)) return shape;
  const removal = removalOf(own, indentOf(shape.statement), project);
  if (isDeclined(removal)) return removal;
  return [shape.statement, wrap(patch, shape, parts, removal)];
}

/** With its keys in place a component already remounts, and only effects could miss the reset. */
function isNothingNew(keys: SiteKey[] | undefined, losses: readonly Loss[]): boolean {
  const isKeyed = keys?.every(({ site, attribute }) => !attribute && attributeOf(site, 'key'));
  return !!isKeyed && !losses.some(({ kind }) => ['effects', 'unknown', 'hook'].includes(kind));
}

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const own = readStateEffect(effect);
  if (isDeclined(own)) return own;
  const parts = obstacleToRemount(own) ?? keyPartsOf(own, project);
  if (isDeclined(parts)) return parts;

  const { fn } = effect.owner;
  const dependencies = parts.map(({ dependency }) => dependency);
  const sites = usingElementsOf(fn, project);
  const losses = lossesOf(own, sites, dependencies, project);
  const obstacle = obstacleInCopies(own, dependencies, losses);
  if (obstacle) return obstacle;

  const patch = new Patch();
  const keys = keysAtCallSites(fn, sites, parts, project);
  const claims = keys
    ? keyCallSites(patch, own, keys, project)
    : keyInWrapper(patch, own, parts, project);
  if (isDeclined(claims)) return claims;
  const caveats = [
    ...(isNothingNew(keys, losses) ? [] : [...remountCaveats(losses), ...lateUpdateCaveats(own)]),
    ...keyCaveats(parts, fn),
    ...initializerCaveats(own, project),
  ];
  return offer(patch, [...new Set([fn, ...claims])], caveats);
}

export const keyReset: Transform<EffectEvidence> = {
  name: 'key-reset',
  summary: 'Resets the state with a key, given at the call sites or by a thin wrapper',
  rules: [noResetAllStateOnPropChange],
  rewrite,
};

export default asCodemod(keyReset, rules);
