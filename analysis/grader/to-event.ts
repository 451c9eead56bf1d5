/**
 * Grades a move from an effect into the event before it. The code then runs ahead of the render, so
 * it sees the new value of its one state, and the old value of all else.
 */
import type * as t from '@babel/types';
import { handlersOf, mayShareEvent, type Handler } from '../component/events.js';
import { deepReadsIn, isSetterRead, readsIn, statesBehind } from '../component/inputs.js';
import type { Action, Step, Write } from '../component/operations.js';
import { phaseAt } from '../component/phases.js';
import { hasDocument, hasKind, sourcesOf } from '../component/sources.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { areAlternatives, modelOf } from '../effects/model.js';
import { capitalize, quote } from '../phrases.js';
import { componentBehind } from '../project/components.js';
import type { Project } from '../project/project.js';
import { isReactCall } from '../react/api.js';
import { functionOf } from '../react/hooks.js';
import { nameOfEntry } from '../react/passed-props.js';
import { propUsesOf } from '../react/prop-uses.js';
import { mirroredBy } from '../react/refs.js';
import { stateOfValue } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import type { Reaction } from '../state-effects/reaction.js';
import { withView } from '../state-effects/state-effect.js';
import { WHOLE } from '../state-effects/steps.js';
import { describe, nodeAt } from '../summaries/places.js';
import { sinksOfSetter } from '../summaries/reach.js';
import { bindingOf } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import { textOf } from '../syntax/source-file.js';
import { callOfCallee, closest, isCall, parentOf, spanOf } from '../syntax/tree.js';
import { kindsOf } from '../values/kinds.js';
import { impuritiesOf } from '../values/purity.js';
import { spell } from '../values/spelling.js';
import { stabilityOf } from '../values/stability.js';
import { fewOfEach } from './grade.js';
import { customEffectRisks } from './movable.js';
import { throwingRisks } from './throwing.js';

/** Calls that need an element on the page, and hooks that tell one render from the last. */
const NEEDS_COMMIT = /focus|scroll|measure|^use(Is)?(First|Prev)/i;
const HARMLESS = /^console\.|\.(preventDefault|stop(Immediate)?Propagation)$/;

/** What the body reads, besides its state, that a render may replace. */
function changingReadsOf({ callback, effect, state }: Reaction, project: Project): t.Node[] {
  return deepReadsIn(callback, effect.owner).flatMap((read) => {
    if (stateOfValue(read.node) === state || isSetterRead(read) || functionOf(read.node)) return [];
    const stability = stabilityOf(read.node, project);
    return stability.kind === 'stable' && stability.neverChanges ? [] : memberChainAt(read.node);
  });
}

/** Obligation: the body needs nothing that only the render, or the run on mount, gives it. */
function obstacleInBody({ callback, effect, state, onMount }: Reaction): string | undefined {
  const name = quote(state.name);
  const { actions } = modelOf(effect);
  for (const { node } of readsIn(callback, effect.owner)) {
    const value = mirroredBy(memberChainAt(node)) ?? node;
    if (stateOfValue(node) !== state && statesBehind(value, effect.owner).includes(state)) {
      return `${quote(node)} would still have the old ${name} in a handler; make it a function of the new value first.`;
    }
  }
  const late =
    sourcesOf(callback).find(
      (it) => hasKind([it], 'ref') || hasDocument([it]) || NEEDS_COMMIT.test(it.hook ?? ''),
    )?.name ?? actions.find(({ target }) => NEEDS_COMMIT.test(spell(target)))?.target;
  if (late) {
    return `${quote(late)} may need the render that follows the change of ${name}; keep the effect.`;
  }
  const first = onMount.find((it) => 'state' in it);
  return first
    ? `The run on mount may set ${quote(first.state.name)}, which no handler would do; give it that first value in \`useState\`.`
    : undefined;
}

/** Is the setter given a function: here, or by a child whose argument the handler passes on? */
function mayTakeUpdater({ value }: Write, { attribute, fn }: Handler, project: Project): boolean {
  const isFunction = (node: t.Node | undefined): boolean =>
    !!node && (!!functionOf(node) || kindsOf(node, project).possible.has('function'));
  const parameter = bindingOf(value);
  if (isFunction(value) || parameter?.declaration !== fn) return isFunction(value);
  const child = componentBehind((parentOf(attribute) as t.JSXOpeningElement).name, project);
  const uses = child ? propUsesOf(child, nameOfEntry(attribute) ?? '').reads : [];
  return (
    textOf(parameter.id).includes('SetStateAction') ||
    uses.some((it) => isFunction(callOfCallee(it)?.arguments[0]))
  );
}

const mayRepeat = ({ guards, frame }: Step): boolean =>
  !frame.args || guards.some(({ test }) => /^(For|While)/.test(parentOf(test)?.type ?? ''));

function actsOutside({ node, isCommand, phase, target }: Action, project: Project): boolean {
  if (phase !== 'effect' || HARMLESS.test(spell(target))) return false;
  return (
    isCommand || impuritiesOf(node, project).some(({ kind }) => /side-effect|unresolved/.test(kind))
  );
}

/** The steps of a handler that may change what the body reads, or set what it sets. */
function changesIn(
  { writes, actions }: Handler,
  reads: readonly t.Node[],
  { state, effect }: Reaction,
  project: Project,
): Step[] {
  const states = [
    state,
    ...reads.flatMap((it) => statesBehind(it, state.owner)),
    ...modelOf(effect).writes.map((it) => it.state),
  ];
  return [
    ...writes.filter((it) => it.phase === 'effect' && states.includes(it.state)),
    ...actions.filter((it) => reads.length > 0 && actsOutside(it, project)),
  ];
}

/** Obligation: the event sets the state once, and does nothing else that the effect waited for. */
function obstacleAt(
  write: Write,
  handler: Handler,
  reaction: Reaction,
  reads: readonly t.Node[],
  project: Project,
): string | undefined {
  const call = quote(write.node);
  const isMemo = (node: t.Node): boolean => isReactCall(node, 'useCallback', 'useMemo');
  let memo = closest(handler.attribute, isMemo);
  for (let frame = write.frame as Step['frame'] | undefined; frame; frame = frame.caller) {
    memo ??= closest(frame.fn, isMemo);
  }
  if (isCall(memo)) {
    return `${call} is kept by ${quote(memo.callee)}, whose list would have to grow; move the effect's body there by hand.`;
  }
  if (mayTakeUpdater(write, handler, project)) {
    return `${call} may take an updater, whose result the handler never sees; work out the new value in the handler first.`;
  }
  if (mayRepeat(write)) {
    return `${call} can run several times in an event, and the effect saw only the last; make the call once first.`;
  }
  const mayFollow = ({ frame, node }: Step): boolean =>
    frame !== write.frame || spanOf(write.node).end < spanOf(node).end;
  const rival = [
    ...changesIn(handler, reads, reaction, project),
    ...handler.actions.filter((it) => mayFollow(it) && actsOutside(it, project)),
  ].find((it) => it !== write && !areAlternatives(it, write));
  return (
    rival &&
    `${quote(rival.node)} may run in the same event as ${call}, and the effect waited for both; keep it, or pass the body what it needs.`
  );
}

/** Obligation: only a handler sets the state. A child's effect may call one too. */
function setterRisks({ state, effect, calls }: Reaction, project: Project): Risk[] | Declined {
  const writes = handlersOf(effect.owner).flatMap((it) => it.writes);
  const stray = calls.find((call) => {
    const own = writes.filter(({ node }) => node === call);
    return phaseAt(call) !== 'event' || own.length === 0 || own.some((it) => it.phase !== 'effect');
  });
  if (stray) {
    return decline(
      `${quote(stray)} can run outside an event handler here, or after one has waited; keep the effect, or lift the state up.`,
    );
  }
  const risks: Risk[] = [];
  for (const { kind, place } of sinksOfSetter(state, [effect.call], project)) {
    const at = nodeAt(place, project);
    const [name, where] = [quote(state.name), describe(at, effect.owner.fn)];
    if (kind !== 'unknown') {
      return decline(
        `${capitalize(where)} also sets ${name}, outside any event; keep the effect, or lift the state up.`,
      );
    }
    risks.push(
      risk(
        'unknown',
        at,
        `A handler that sets ${name} goes into ${where}, which could not be followed.`,
      ),
    );
  }
  return risks;
}

function nameOfWork(steps: readonly (Write | Action)[]): string {
  const main = steps.find((it) => 'target' in it && it.isCommand) as Action | undefined;
  return main ? quote(textOf(main.target).replace(/\([^]*/, '')) : "The effect's body";
}

function phaseRisks({ effect, state, calls, resets, onMount }: Reaction): Risk[] {
  const name = quote(state.name);
  const repeats = resets.length > 0 ? '' : `, even if ${name} stays the same`;
  const lost = `${nameOfWork(onMount)} no longer runs on mount, with the first ${name}.`;
  const early = `${nameOfWork(modelOf(effect).actions)} now runs in the event, before the next render${repeats}.`;
  return [
    ...(onMount.length > 0 ? [risk('event-phase', effect.call, lost)] : []),
    risk('event-phase', calls[0] as t.Node, early),
  ];
}

export function gradeMoveToEvent(reaction: Reaction, project: Project): Risk[] | Declined {
  const { effect, calls } = reaction;
  const risks = setterRisks(reaction, project);
  if (isDeclined(risks)) return risks;
  const inBody = obstacleInBody(reaction);
  if (inBody) return decline(inBody);

  const reads = changingReadsOf(reaction, project);
  const data = reads.filter((it) => !callOfCallee(it));
  const handlers = handlersOf(effect.owner);
  for (const handler of handlers) {
    for (const write of handler.writes.filter(({ node }) => calls.some((it) => it === node))) {
      const obstacle = obstacleAt(write, handler, reaction, reads, project);
      if (obstacle) return decline(obstacle);
      const others = handlers.filter((it) => it !== handler && mayShareEvent(it, handler));

      const [change] =
        data.length > 0 ? others.flatMap((it) => changesIn(it, data, reaction, project)) : [];
      if (!change) continue;
      const message = `If ${quote(change.node)} runs in the same event as ${quote(write.node)}, the moved code no longer sees its result.`;
      risks.push(risk('write-order', change.node, message));
    }
  }
  // The effect ran only if the render was shown, which may have vouched for what it takes apart.
  const block = effect.owner.fn.body as t.BlockStatement;
  const from = withView({ ...reaction, block, dependencies: effect.dependencies }, WHOLE, reads);
  return fewOfEach([
    ...phaseRisks(reaction),
    ...risks,
    ...throwingRisks(from, project),
    ...customEffectRisks(effect),
  ]);
}
