/** Obligation, for a key in place of an effect: the remount loses nothing, and repeats nothing. */
import type * as t from '@babel/types';
import { callsBackAtOnce } from '../component/callbacks.js';
import { unitAround } from '../component/phases.js';
import type { KeyPart } from '../keys/key-parts.js';
import type { Slot } from '../keys/slots.js';
import { quote } from '../phrases.js';
import { componentBehind } from '../project/components.js';
import type { Project } from '../project/project.js';
import { isReactCall } from '../react/api.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { State } from '../react/hooks.js';
import { isDomElement, isHandlerName, passOf, tagOf } from '../react/passed-props.js';
import { propUsesOf } from '../react/prop-uses.js';
import { usesOf } from '../react/state-uses.js';
import { fewOfEach, risk, type Risk } from '../risks.js';
import type { StateEffect } from '../state-effects/state-effect.js';
import { holdingsOf, type Holding } from '../summaries/holdings.js';
import { describe, nodeAt } from '../summaries/places.js';
import { observersAbove } from '../summaries/surroundings.js';
import { bindingOf } from '../syntax/bindings.js';
import {
  callOfCallee,
  enclosingFunction,
  findOwn,
  isAwait,
  isCall,
  isInside,
  parentOf,
  spanOf,
  withWrappers,
} from '../syntax/tree.js';
import { isOnly } from '../values/kinds/kind-sets.js';
import { impuritiesOf } from '../values/purity.js';
import { effectOrder } from './effect-order.js';
import { customEffectRisks } from './movable.js';
import { changesOf, type Move } from './move.js';
import { staleValueUnobserved } from './stale-value.js';
import { rivalRisks } from './write-order.js';

export interface Remount {
  from: StateEffect;
  parts: readonly KeyPart[];
  /** Where the new keys go. With none, every element has its key already. */
  slots: readonly Slot[];
}

/** The gravest first. */
const LOSSES: Record<Holding, (what: string) => string> = {
  given: (what) => `remounts whatever ${what} holds`,
  state: (what) => `resets ${what}`,
  effect: (what) => `runs ${what} again`,
  entry: (what) => `empties ${what}`,
  focus: (what) => `takes the focus from ${what}`,
  scroll: (what) => `scrolls ${what} back to its start`,
  node: (what) => `replaces the DOM node of ${what}`,
  package: (what) => `restarts ${what}, with whatever its package keeps there`,
  unknown: (what) => `remounts ${what}, which could not be followed`,
};

function lossRisks({ from: { effect, states }, parts }: Remount, project: Project): Risk[] {
  const { fn } = effect.owner;
  const replaced = [effect.call, ...states.map(({ call }) => call)];
  const held = holdingsOf(fn, { replaced, key: parts.map((it) => it.dependency) }, project);
  return Object.entries(LOSSES).flatMap(([holding, phrase]) => {
    const place = held[holding as Holding];
    if (!place) return [];
    const at = nodeAt(place, project);
    return risk(
      holding === 'unknown' ? 'unknown' : 'remount',
      at,
      `A new key also ${phrase(describe(at, fn))}.`,
    );
  });
}

/** A call from a timer or a response used to reach the component. Now it reaches the old one. */
function lateCallRisks({ effect, states }: StateEffect, project: Project): Risk[] {
  const seen = new Set<t.Node>();
  const isNamedLate = (id?: t.Node | null): boolean =>
    bindingOf(id)?.references.some(isCalledLate) ?? true;

  function runsLate(call: t.Node): boolean {
    const fn = enclosingFunction(call);
    if (!fn || fn === unitAround(call)) return false;
    if (findOwn(fn.body, isAwait).some((it) => spanOf(it).start < spanOf(call).end)) return true;
    return fn.type === 'FunctionDeclaration' ? isNamedLate(fn.id) : isCalledLate(fn);
  }

  function isCalledLate(value: t.Node): boolean {
    if (seen.has(value) || isInDependencyList(value) || isInside(effect.call, value)) return false;
    seen.add(value);
    const holder = parentOf(withWrappers(value)) as t.Node;
    if (holder.type === 'VariableDeclarator') return isNamedLate(holder.id);
    if (isReactCall(holder, 'useCallback')) return isCalledLate(holder);
    if (isReactCall(holder, 'useEffect', 'useLayoutEffect')) return false;
    if (isCall(holder)) {
      return !(callOfCallee(value) || callsBackAtOnce(holder)) || runsLate(holder);
    }
    const pass = passOf(value);
    if (!pass || pass.keys.length > 0) return true;
    const child = !isDomElement(pass.element) && componentBehind(tagOf(pass.element), project);
    if (!child) return !isHandlerName(pass.prop);
    const { reads, escapes, spreadInto } = propUsesOf(child, pass.prop);
    return escapes || !spreadInto.every(isDomElement) || reads.some(isCalledLate);
  }

  const late = states.flatMap((state) => usesOf(state).setters).find(isCalledLate);
  return late
    ? [
        risk(
          'remount',
          late,
          `If ${quote(callOfCallee(late) ?? late)} runs after the key has changed, it is now lost.`,
        ),
      ]
    : [];
}

/** A key is a string, so it may miss a change that the effect saw. */
function blurRisks({ parts, slots }: Remount): Risk[] {
  // In a template literal, `undefined` is text too.
  const isTemplate = parts.length > 1 || slots.some((it) => it.hasKeyedSibling);
  const texts = parts.filter(
    ({ kinds }) => !isOnly(kinds, 'number', 'bigint', 'null', 'undefined'),
  );
  return texts.flatMap(({ dependency, kinds }, index) => {
    const name = quote(dependency);
    const blurs = (doubt: string): Risk =>
      risk('unknown', dependency, `The key misses a change of ${name} ${doubt}.`);
    if (!kinds.isComplete) return blurs('unless that is always a string, or always a number');
    if (index > 0) return blurs('if only a `:` moves between it and the part before');
    if (isOnly(kinds, 'string') || (!isTemplate && isOnly(kinds, 'string', 'undefined'))) return [];
    const other = (['null', 'number'] as const).find((it) => kinds.possible.has(it)) ?? 'undefined';
    const twin = other === 'number' ? '1' : other;
    return blurs(`between \`${twin}\` and \`'${twin}'\``);
  });
}

/** The components above may watch the nodes that are replaced: in a live region, or by a ref. */
function watcherRisks(fn: t.Function, project: Project): Risk[] {
  return observersAbove(fn, project).flatMap(({ kind, place }) => {
    if (kind === 'hidden') return [];
    const at = nodeAt(place, project);
    const outcome = kind === 'live-region' ? 'may announce them all again' : 'looks at them';
    return risk(
      'remount',
      at,
      `A new key replaces the component's DOM nodes, and ${describe(at, fn)} ${outcome}.`,
    );
  });
}

export function gradeRemount(remount: Remount, project: Project): Risk[] {
  const { from, slots } = remount;
  const { fn } = from.effect.owner;
  // As an adjustment does, a key drops the stale render. What only a hook kept of it is a loss.
  const move: Move = { from, to: 'adjustment', at: from.statement };
  const changes = changesOf(move, project).map((change) => ({
    ...change,
    sinks: change.sinks.filter(
      ({ kind }) => slots.length > 0 && (kind === 'store' || kind === 'unknown'),
    ),
  }));
  const isImpure = ({ initial }: State): boolean =>
    !!initial && impuritiesOf(initial, project).some(({ kind }) => kind !== 'locale');
  const watchers = watcherRisks(fn, project);
  return fewOfEach([
    ...(slots.length > 0
      ? [...lossRisks(remount, project), ...lateCallRisks(from, project), ...watchers]
      : []),
    ...slots.flatMap(({ lostIn }) =>
      lostIn
        ? risk(
            'unknown',
            lostIn,
            `The element goes into ${describe(lostIn, fn)}, which may read its key or watch its nodes.`,
          )
        : [],
    ),
    ...blurRisks(remount),
    ...from.states
      .filter(isImpure)
      .map(({ call, name }) =>
        risk(
          'impure',
          call,
          `The initial ${quote(name)} is no longer made a second time, after mounting.`,
        ),
      ),
    ...customEffectRisks(from.effect),
    ...staleValueUnobserved(move, changes, project).filter(({ at }) =>
      watchers.every((it) => it.at !== at),
    ),
    ...rivalRisks(move, changes, project),
    ...effectOrder(move, changes, project),
  ]);
}
