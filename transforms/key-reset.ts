import type * as t from '@babel/types';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { gradeRemount } from '../analysis/grader/remount.js';
import { keyPartsOf, type KeyPart } from '../analysis/keys/key-parts.js';
import { keySitesOf } from '../analysis/keys/sites.js';
import { quote } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import { propUsesOf } from '../analysis/react/prop-uses.js';
import { readStateEffect, type StateEffect } from '../analysis/state-effects/state-effect.js';
import { bindingOf } from '../analysis/syntax/bindings.js';
import { contains, findInside, spanOf } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noResetAllStateOnPropChange } from '../detectors/no-reset-all-state-on-prop-change.js';
import { Excerpts } from '../edits/excerpts.js';
import { indentOf, spanWithComments } from '../edits/layout.js';
import type { Patch } from '../edits/patch.js';
import { replaceStatements } from '../edits/statements.js';
import { asCodemod } from '../engine/codemod.js';
import {
  decline,
  isDeclined,
  offer,
  type Declined,
  type Outcome,
  type Transform,
} from '../engine/transform.js';
import { keyCallSites } from './key-reset/call-sites.js';
import { keyInWrapper } from './key-reset/wrapper.js';
import { leftoversOf } from './state-effects/leftovers.js';

/** The pattern of props, if the effect is all that reads any of them. */
function unreadPropsOf({ effect, statement }: StateEffect): t.ObjectPattern | undefined {
  const [props] = effect.owner.fn.params;
  if (props?.type !== 'ObjectPattern') return undefined;
  const isRead = (node: t.Node): boolean =>
    bindingOf(node)?.id === node &&
    !!bindingOf(node)?.references.some((it) => !contains(statement, it));
  return findInside(props, isRead) ? undefined : props;
}

function removeEffect(from: StateEffect, patch: Patch, project: Project): Declined | undefined {
  const { effect, statement, block, states } = from;
  const { file, fn } = effect.owner;
  const excerpts = new Excerpts(file);
  const unread = unreadPropsOf(from);
  const leftovers = leftoversOf(
    [statement],
    excerpts,
    project,
    unread ? 'unname or leave' : 'decline',
  );
  if (isDeclined(leftovers)) return leftovers;
  const removed = [statement, ...leftovers.statements];
  if (unread) {
    // Callers still pass the props, so TypeScript needs the parameter for its type.
    const { start, end } = spanOf(unread);
    const text = file.isTypeScript || fn.params.length > 1 ? '_props' : '';
    patch.splice(file, { start, end: unread.typeAnnotation?.start ?? end, text });
  }
  // The effect's comments still say why the state is reset, so they go above that state.
  const anchor =
    block.body.find((it) => states.some(({ call }) => contains(it, call))) ?? statement;
  const comments = excerpts.takeCommentsLeftIn(removed.map(spanWithComments), indentOf(anchor));
  if (comments) patch.insert(file, spanWithComments(anchor).start, comments);
  replaceStatements(patch, removed);
  patch.splice(file, ...leftovers.splices.filter((it) => !unread || !contains(unread, it)));
  return undefined;
}

/** Why a careful author would not pay for this key with a remount that loses something. */
function misgivingAbout(fn: t.Function, parts: readonly KeyPart[]): string | undefined {
  const other = parts.find(({ isIdentity }) => !isIdentity);
  if (other) return `Nothing shows that ${quote(other.dependency)} says which record is shown.`;
  return propUsesOf(fn, 'children').reads.length > 0
    ? 'A key would remount the `children` too.'
    : undefined;
}

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const from = readStateEffect(effect);
  if (isDeclined(from)) return from;
  const parts = keyPartsOf(from, project);
  if (isDeclined(parts)) return parts;
  const { fn } = effect.owner;
  const sites = keySitesOf(fn, parts, project);
  const keying = sites ? keyCallSites(sites) : keyInWrapper(fn, parts);
  if (!keying) {
    return decline(
      'Not every element of the component can be given a key, nor can it be wrapped plainly; add the key by hand.',
    );
  }
  const { patch, claims, slots } = keying;
  const obstacle = removeEffect(from, patch, project);
  if (obstacle) return obstacle;
  const risks = gradeRemount({ from, parts, slots }, project);
  const isCostly = risks.length > 0 && slots.length > 0;
  const unread =
    unreadPropsOf(from) && 'The component would be left with props that it never reads.';
  return {
    ...offer(patch, [...new Set([fn, ...claims])], risks),
    onRequest: keying.onRequest ?? unread ?? (isCostly ? misgivingAbout(fn, parts) : undefined),
  };
}

export const keyReset: Transform<EffectEvidence> = {
  name: 'key-reset',
  summary: 'Resets the state with a key, given at the call sites or by a thin wrapper',
  rules: [noResetAllStateOnPropChange],
  rewrite,
};

export default asCodemod(keyReset, rules);
