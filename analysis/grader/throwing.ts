/**
 * Code that throws would have done so in its effect too, unless the render never got that far:
 * React discarded it, it suspended, or it was hidden.
 */
import type * as t from '@babel/types';
import { catcherOf, isCheckedAt } from '../component/conditions.js';
import { readsIn, statesBehind } from '../component/inputs.js';
import { unitAround } from '../component/phases.js';
import { blocksWriting } from '../component/writers.js';
import { quote } from '../phrases.js';
import { callSitesOf } from '../project/call-sites.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isHookCall } from '../react/api.js';
import { isSetterCall, stateOfValue } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { mayBeMissing } from '../state-effects/presence.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { mayRejectText } from '../summaries/browser-code.js';
import { findSurely } from '../summaries/contents.js';
import { mayBeHidden, maySuspend } from '../summaries/hiding.js';
import { describe, nodeAt, placeOf } from '../summaries/places.js';
import { hostsOf } from '../summaries/surroundings.js';
import { bindingOf } from '../syntax/bindings.js';
import { dereferencedBy, rootOf } from '../syntax/members.js';
import { findInside, findOwn, isCall, isMember } from '../syntax/tree.js';
import { PURE_GLOBALS, PURE_METHODS } from '../values/builtins.js';
import { spell } from '../values/spelling.js';

const THROWING_BUILTINS = /^Object\.(keys|values|entries)$|\.(toFixed|repeat)$/;

/** A `throw`, or a built-in that throws on text of the wrong form, outside any `try`. */
export function parserIn({ code }: StateEffect): t.Node | undefined {
  const rejects = (node: t.Node): boolean =>
    mayRejectText(node) || (node.type === 'ThrowStatement' && !catcherOf(node));
  return code.map((root) => findInside(root, rejects)).find(Boolean);
}

function mayThrow(node: t.Node, own: StateEffect, project: Project): boolean {
  if (catcherOf(node)) return false;
  const object = node.type === 'ForOfStatement' ? node.right : dereferencedBy(node);
  if (object) return !isCheckedAt(node, object, own.callback) && mayBeMissing(object, project);
  if (!isCall(node) && node.type !== 'NewExpression') return node.type === 'ThrowStatement';
  const name = spell(node.callee);
  if (mayRejectText(node) || THROWING_BUILTINS.test(name)) return true;
  const isBuiltin = isMember(node.callee) && PURE_METHODS.has(calleeNameOf(node) ?? '');
  return (
    !isBuiltin &&
    !isSetterCall(node) &&
    !(PURE_GLOBALS.has(name) && !bindingOf(rootOf(node.callee)))
  );
}

/** A set during render in a hook that gives the code an input, or in a caller that does. */
export function adjustmentBehind(
  { effect: { owner, call }, code }: StateEffect,
  project: Project,
): t.Node | undefined {
  const inputs = new Set<t.Node>([...code, ...call.arguments.slice(1)]);
  const sources: t.Node[] = [];
  for (const input of inputs) {
    for (const { node, binding } of readsIn(input, owner)) {
      if (binding.kind !== 'param') inputs.add(binding.declaration);
      if (owner.kind === 'hook' && (binding.kind === 'param' || stateOfValue(node))) {
        sources.push(...callSitesOf(owner.fn, project).sites.flatMap((it) => unitAround(it) ?? []));
      }
    }
    sources.push(...findOwn(input, isHookCall));
  }
  const found = findSurely(sources.map(placeOf), 'adjustment', project, 'own render');
  const at = found && nodeAt(found.place, project);
  return at && unitAround(at) !== owner.fn ? at : undefined;
}

/** The end of a sentence that says in which render the effect didn't run, if there is one. */
function abandonedRenderOf(own: StateEffect, project: Project): string | undefined {
  const { code, states } = own;
  const { owner } = own.effect;
  const adjusted = owner.states.filter(
    (it) => !states.includes(it) && blocksWriting(it).length > 0,
  );
  const inputs = code.flatMap((it) => statesBehind(it, owner));
  const bailsOut = (block: t.Node): boolean =>
    findOwn(block, (it) => it.type === 'ReturnStatement').length > 0;
  const unsettled = adjusted.find((it) => inputs.includes(it) || blocksWriting(it).some(bailsOut));
  if (unsettled) return `before ${quote(unsettled.name)} is adjusted`;
  const adjustment = adjustmentBehind(own, project);
  if (adjustment) return `before ${describe(adjustment, owner.fn)}`;
  const bailOut = findSurely(
    hostsOf(owner.fn, project).map(placeOf),
    'bail-out',
    project,
    'own render',
  );
  if (bailOut) {
    return `before ${quote(nodeAt(bailOut.place, project))} suspends`;
  }
  if (mayBeHidden(owner, project)) return 'while an `<Activity>` hides the component';
  return maySuspend(owner, project) ? 'in a render that goes on to suspend' : undefined;
}

export function throwingRisks(own: StateEffect, project: Project): Risk[] {
  const culprit = own.code
    .map((root) => findInside(root, (it) => mayThrow(it, own, project)))
    .find(Boolean);
  const when = culprit && abandonedRenderOf(own, project);
  return culprit && when
    ? [risk('can-throw', culprit, `${quote(culprit)} now also runs ${when}, and may throw there.`)]
    : [];
}
