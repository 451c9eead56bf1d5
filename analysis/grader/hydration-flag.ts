/** A flag that an effect flips on mount. It may wait for hydration, or for something else. */
import type * as t from '@babel/types';
import { initialConstantOf } from '../component/initial-values.js';
import { walkRender } from '../component/phases.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { isOnlySetBy, modelOf } from '../effects/model.js';
import { capitalize, quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isHookCall } from '../react/api.js';
import type { Effect, State } from '../react/hooks.js';
import { nameOfEntry } from '../react/passed-props.js';
import { usesOf } from '../react/state-uses.js';
import { fewOfEach, risk, type Risk } from '../risks.js';
import { readEffect, type StateEffect } from '../state-effects/state-effect.js';
import { findIn } from '../summaries/contents.js';
import { describe, nodeAt } from '../summaries/places.js';
import { sinksOfValue } from '../summaries/reach.js';
import { bindingOf } from '../syntax/bindings.js';
import { closest, contains, findOwn, isCall, isFunction } from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';
import { storeHookRisks } from './to-store.js';

export interface HydrationFlag {
  from: StateEffect;
  state: State;
  /** What it holds once the component has mounted. */
  value: boolean;
}

/** Attributes through which a change may start a transition that a style sheet or a library defines. */
const ANIMATES =
  /^(class(Name)?|style|sx|css|data-.*|in|animate|appear|(is)?(open|show|visible|active|expanded))$/i;
const ABOUT_MOTION = /(^|[a-z])(Anim|Fade|Transition|Spring|Visible|Enter|Open|Expand)/;

/** `undefined` if the effect flips no flag. */
export function hydrationFlagOf(effect: Effect): HydrationFlag | Declined | undefined {
  const from = readEffect(effect);
  if (isDeclined(from)) return undefined;
  const model = modelOf(effect);
  for (const write of model.writes) {
    const { state, phase, guards, frame } = write;
    const value = write.value && constantOf(write.value)?.value;
    const isFlip = typeof value === 'boolean' && initialConstantOf(state)?.value === !value;
    if (!isFlip || phase !== 'effect' || guards.length > 0 || frame.fn !== from.callback) continue;
    // A cleanup that only lowers it again does so for a component that is gone.
    const lowering = model.writes.filter((it) => it.state === state && it.phase === 'cleanup');
    if (!isOnlySetBy({ writes: [write, ...lowering] }, state)) continue;
    const isAlone = model.writes.length + model.actions.length === 1 + lowering.length;
    if (isAlone && model.hasCleanup === lowering.length > 0) return { from, state, value };
    return decline(
      `${quote(state.name)} may say that the effect's other work is done; if it only waits for hydration, give it an effect of its own first.`,
    );
  }
  return undefined;
}

/** Where the flag, or a constant made from it, styles or animates an element. */
function motionFrom(use: t.Node): t.Node | undefined {
  const holder = closest(
    use,
    (it) =>
      /^(JSXAttribute|JSXElement|VariableDeclarator)$/.test(it.type) ||
      isFunction(it) ||
      isHookCall(it),
  );
  if (holder?.type === 'JSXAttribute') {
    return ANIMATES.test(nameOfEntry(holder) ?? '') ? holder : undefined;
  }
  if (isCall(holder)) {
    return ABOUT_MOTION.test(calleeNameOf(holder) ?? '') ? holder.callee : undefined;
  }
  const uses = holder?.type === 'VariableDeclarator' ? bindingOf(holder.id)?.references : undefined;
  return uses
    ?.filter((it) => !contains(holder as t.Node, it))
    .map(motionFrom)
    .find(Boolean);
}

const searchesPage = (node: t.Node | undefined): boolean =>
  isCall(node) && /^(querySelector|getElement)/.test(calleeNameOf(node) ?? '');

/** A search of the page by the render that the flag held back until its elements were there. */
function searchBehind({ from, state }: HydrationFlag, project: Project): t.Node | undefined {
  let own: t.Node | undefined;
  walkRender(state.owner.fn, (node) => (own ??= searchesPage(node) ? node : undefined));
  const regions = sinksOfValue(state, [from.effect.call], project).flatMap(
    (it) => it.regions ?? [],
  );
  const found = findIn(
    regions.map(({ place }) => place),
    'browser',
    project,
  );
  const nearest = found && !found.isUnknown ? nodeAt(found.place, project) : undefined;
  const unit = nearest && closest(nearest, isFunction);
  return own ?? (unit && findOwn(unit.body, searchesPage)[0]);
}

export function gradeHydrationFlag(flag: HydrationFlag, project: Project): Risk[] | Declined {
  const { from, state, value } = flag;
  const { fn, file } = state.owner;
  const name = quote(state.name);
  const motion = usesOf(state).reads.map(motionFrom).find(Boolean);
  if (motion || ABOUT_MOTION.test(capitalize(state.name))) {
    return decline(
      `${name} may start a transition${motion ? ` through ${quote(motion)}` : ''}, which needs a render without it; keep the effect, or use a CSS animation.`,
    );
  }
  const search = searchBehind(flag, project);
  if (search) {
    return decline(
      `${name} also waits until ${describe(search, fn)} can find its element; keep the effect, or hold that element in state.`,
    );
  }
  if (file.settings.serverRendering === false) {
    return decline(
      `The app never renders on a server, so ${name} only delays the first render; put \`${value}\` in its place, and remove the state.`,
    );
  }
  const shared = storeHookRisks(from, { onMount: true, onUpdate: false }, project);
  if (isDeclined(shared)) return shared;
  const message = `When the component mounts after hydration, ${name} is now \`${value}\` at once, with no render before it.`;
  return fewOfEach([risk('first-value', state.call, message), ...shared]);
}
