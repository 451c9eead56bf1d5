/**
 * Grades a move from an effect into the event before it. The code then runs ahead of the render, so
 * it sees the new value of its one state, and the old value of all else.
 */
import type * as t from '@babel/types';
import { handlersOf, mayShareEvent, type Handler } from '../component/events.js';
import { deepReadsIn, readsIn, statesBehind } from '../component/inputs.js';
import type { Action, Write } from '../component/operations.js';
import { phaseAt } from '../component/phases.js';
import { hasDocument, hasKind, sourcesOf } from '../component/sources.js';
import { decline, type Declined } from '../declined.js';
import { areAlternatives, modelOf } from '../effects/model.js';
import { neverChanges } from '../effects/triggers.js';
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
import { callOfCallee, closest, parentOf } from '../syntax/tree.js';
import { kindsOf } from '../values/kinds.js';
import { impuritiesOf } from '../values/purity.js';
import { spell } from '../values/spelling.js';
import { customEffectRisks } from './movable.js';
import { throwingRisks } from './throwing.js';

/** Calls that need an element on the page, and hooks that tell one render from the last. */
const NEEDS_COMMIT = /focus|scroll|measure|^use(Is)?(First|Prev)/i;
const HARMLESS = /^console\.|\.(preventDefault|stop(Immediate)?Propagation)$/;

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

/** Obligation: the event sets the state once, and does nothing else that the effect waited for. */
function obstacleAt(
  write: Write,
  handler: Handler,
  { state, effect, callback }: Reaction,
  project: Project,
): string | undefined {
  const { node, guards, frame } = write;
  const call = quote(node);
  const isKept = (it: t.Node): boolean =>
    !!closest(it, (outer) => isReactCall(outer, 'useCallback', 'useMemo'));
  if (isKept(handler.attribute) || isKept(handler.fn) || isKept(node)) {
    return `${call} is kept by a hook, whose list would have to grow; move the effect's body there by hand.`;
  }
  if (mayTakeUpdater(write, handler, project)) {
    return `${call} may take an updater, whose result the handler never sees; work out the new value in the handler first.`;
  }
  if (!frame.args || guards.some(({ test }) => /^(For|While)/.test(parentOf(test)?.type ?? ''))) {
    return `${call} can run several times in an event, and the effect saw only the last; make the call once first.`;
  }
  const others = statesBehind(callback, effect.owner).filter((it) => it !== state);
  const involved = [state, ...others, ...modelOf(effect).writes.map((it) => it.state)];
  const rival = [
    ...handler.writes.filter((it) => involved.includes(it.state)),
    ...handler.actions.filter((it) => actsOutside(it, project)),
    ...handlersOf(effect.owner)
      .filter((it) => it !== handler && mayShareEvent(it, handler))
      .flatMap((it) => it.writes.filter((other) => others.includes(other.state))),
  ].find((it) => it !== write && it.phase === 'effect' && !areAlternatives(it, write));
  return (
    rival &&
    `${quote(rival.node)} may run in the same event as ${call}, and the effect waited for both; keep it, or pass the body what it needs.`
  );
}

const actsOutside = ({ node, isCommand, target }: Action, project: Project): boolean =>
  !HARMLESS.test(spell(target)) &&
  (isCommand ||
    impuritiesOf(node, project).some(({ kind }) => /side-effect|unresolved/.test(kind)));

/** Obligation: only the component's own handlers set the state. A child's effect may call one too. */
function obstacleAmongHandlers(reaction: Reaction, project: Project): string | undefined {
  const { state, effect, calls } = reaction;
  for (const call of calls) {
    const runs = handlersOf(effect.owner).flatMap((handler) =>
      handler.writes.filter(({ node }) => node === call).map((write) => ({ write, handler })),
    );
    if (phaseAt(call) !== 'event' || !runs[0] || runs.some((it) => it.write.phase !== 'effect')) {
      return `${quote(call)} can run outside an event handler here, or after one has waited; keep the effect, or lift the state up.`;
    }
    const obstacle = runs
      .map((it) => obstacleAt(it.write, it.handler, reaction, project))
      .find(Boolean);
    if (obstacle) return obstacle;
  }
  const [sink] = sinksOfSetter(state, [effect.call], project);
  const where = sink && describe(nodeAt(sink.place, project), effect.owner.fn);
  return (
    where &&
    `${capitalize(where)} may also set ${quote(state.name)}, outside any event; keep the effect, or lift the state up.`
  );
}

function nameOfWork(steps: readonly (Write | Action)[]): string {
  const main = steps.find((it) => 'target' in it && it.isCommand) as Action | undefined;
  return main ? quote(textOf(main.target).replace(/\([^]*/, '')) : "The effect's body";
}

export function gradeMoveToEvent(reaction: Reaction, project: Project): Risk[] | Declined {
  const obstacle = obstacleAmongHandlers(reaction, project) ?? obstacleInBody(reaction);
  if (obstacle) return decline(obstacle);
  const { effect, callback, state, calls, onMount } = reaction;
  const { writes, actions } = modelOf(effect);
  const name = quote(state.name);
  const repeats = writes.some((it) => it.state === state) ? '' : `, even if ${name} stays the same`;
  const lost = `${nameOfWork(onMount)} no longer runs on mount, with the first ${name}.`;
  const early = `${nameOfWork(actions)} now runs in the event, before the next render${repeats}.`;
  // The effect ran only if the render was shown, which may have vouched for the data that it takes apart.
  const data = deepReadsIn(callback, effect.owner)
    .map(({ node }) => memberChainAt(node))
    .filter((it) => !neverChanges(it));
  const block = effect.owner.fn.body as t.BlockStatement;
  const from = withView({ ...reaction, block, dependencies: effect.dependencies }, WHOLE, data);
  return [
    ...(onMount.length > 0 ? [risk('event-phase', effect.call, lost)] : []),
    risk('event-phase', calls[0] as t.Node, early),
    ...throwingRisks(from, project),
    ...customEffectRisks(effect),
  ];
}
