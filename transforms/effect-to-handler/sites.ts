/** The places where the effect's triggers are set, and whether its body can go there. */
import type * as t from '@babel/types';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { isInDependencyList } from '../../analysis/react/dependencies.js';
import { functionOf, type State } from '../../analysis/react/hooks.js';
import { stateOfSetter, usesOf } from '../../analysis/react/state-uses.js';
import {
  bySourceOrder,
  callOfCallee,
  closest,
  contains,
  enclosingFunction,
  findOwn,
  isAwait,
  isCall,
  isFunction,
  parentOf,
  spanOf,
  unwrap,
  type Call,
  type FunctionNode,
} from '../../analysis/syntax/tree.js';
import { constantOf, type Known } from '../../analysis/values/constants.js';
import { decline, type Declined } from '../../engine/transform.js';
import { deepReadsIn } from '../../analysis/component/inputs.js';
import { isIdleWhen, liveStatementsOf, type Knowledge } from './branches.js';
import { areExclusive, endOfRunFrom, followsAwait } from './control-flow.js';
import { callsToHandler } from './handlers.js';
import type { Reaction } from './reaction.js';

export interface Setting {
  state: State;
  call: Call;
  /** The call's statement; the call itself where it is an arrow's whole body. */
  statement: t.Node;
}

/** Setter calls that React would answer with one render, and so with one run of the effect. */
export interface Site {
  handler: FunctionNode;
  settings: Setting[];
  /** The statement after which the effect's body goes. */
  last: t.Node;
  knowledge: Knowledge;
}

function settingOf(state: State, call: Call): Setting | undefined {
  const parent = parentOf(call);
  if (parent?.type === 'ExpressionStatement') return { state, call, statement: parent };
  const isWholeBody = parent?.type === 'ArrowFunctionExpression' && !call.extra?.parenthesized;
  return isWholeBody ? { state, call, statement: call } : undefined;
}

function knownValueOf({ arguments: [argument] }: Call): Known {
  if (!argument) return { value: undefined };
  return unwrap(argument).type === 'ObjectExpression' ? { value: {} } : constantOf(argument);
}

/** Another call in the same event that sets something which the body reads. */
function rivalOf(
  site: Site,
  ownCalls: readonly t.Node[],
  { inputs, effect }: Reaction,
): t.Node | undefined {
  const setsInput = (node: t.Node): boolean => inputs.includes(stateOfSetter(node) as State);
  const isRival = (node: t.Node): boolean => {
    if (!isCall(node) || ownCalls.includes(node)) return false;
    const helper = functionOf(node.callee);
    return (
      setsInput(node.callee) ||
      (!!helper && deepReadsIn(helper, effect.owner).some((it) => setsInput(it.node)))
    );
  };
  for (const own of ownCalls) {
    const { body } = enclosingFunction(own) as FunctionNode;
    // After an `await`, the same state may be set anew: nothing else has gone stale by then.
    const isSetAnew = (rival: t.Node): boolean => {
      const [from, to] = [own, rival].sort(bySourceOrder).map((it) => spanOf(it).end) as [
        number,
        number,
      ];
      const isSame = site.settings.every(
        ({ state }) => state === stateOfSetter((rival as Call).callee),
      );
      return isSame && findOwn(body, isAwait).some((it) => contains({ start: from, end: to }, it));
    };
    const rival = findOwn(body, isRival).find((it) => !areExclusive(own, it) && !isSetAnew(it));
    if (rival) return rival;
  }
  return undefined;
}

function obstacleAt(site: Site, reaction: Reaction, project: Project): string | undefined {
  const { handler, settings } = site;
  const [{ call }] = settings as [Setting];
  const calls = callsToHandler(handler, reaction.effect.owner, project);
  if (!calls) {
    return `${quote(call)} is not in a local event handler; move the effect's body by hand, or lift the state up.`;
  }
  const [compared] = reaction.compared;
  if (compared && followsAwait(site.last, handler)) {
    return `After its \`await\`, the handler can't tell whether ${quote(call)} changes ${quote(compared)}; move the effect's body by hand.`;
  }
  const ownCalls = [...settings.map((it) => it.call), ...calls];
  const isInLoop = (node: t.Node): boolean =>
    !isFunction(closest(node, (it) => isFunction(it) || /^(For|While|DoWhile)/.test(it.type)));
  const twice = settings.find(
    (it, index) => settings.findIndex(({ state }) => state === it.state) < index,
  );
  const repeated = calls.find((one) =>
    calls.some(
      (it) =>
        it !== one && enclosingFunction(it) === enclosingFunction(one) && !areExclusive(one, it),
    ),
  );
  const again = twice?.call ?? repeated ?? ownCalls.find(isInLoop);
  if (again) {
    return `${quote(again)} can run more than once in an event, and the effect saw only the last value; make the call once, by hand.`;
  }
  const rival = rivalOf(site, ownCalls, reaction);
  return (
    rival &&
    `${quote(rival)} runs in the same event as ${quote(call)}, and the effect saw the result of both; merge them first.`
  );
}

/** The sites at which the effect has something to do. */
export function sitesOf(reaction: Reaction, project: Project): Site[] | Declined {
  const { effect, body, triggers, inputs } = reaction;
  const runs = new Map<t.Node, Setting[]>();
  for (const state of inputs) {
    const { setters, escapes } = usesOf(state);
    const isTrigger = triggers.includes(state);
    if (isTrigger && escapes) {
      return decline(
        `The setter of ${quote(state.name)} goes to code out of sight; lift the state up.`,
      );
    }
    for (const setter of setters.filter(
      (it) => !isInDependencyList(it) && !contains(effect.call, it),
    )) {
      const call = callOfCallee(setter);
      const setting = call && settingOf(state, call);
      if (setting) {
        const last = endOfRunFrom(setting.statement);
        runs.set(last, [...(runs.get(last) ?? []), setting]);
      } else if (isTrigger && !(call && isIdleWhen(body, state, knownValueOf(call)))) {
        return decline(
          call
            ? `${quote(call)} is part of a larger expression; make it a statement first.`
            : `${quote(setter)} is passed on, so not every change comes from a local handler; wrap it in one first.`,
        );
      }
    }
  }

  const sites: Site[] = [];
  for (const [last, settings] of runs) {
    const knowledge = new Map(settings.map(({ state, call }) => [state, knownValueOf(call)]));
    const isTriggered = settings.some(({ state }) => triggers.includes(state));
    if (!isTriggered || liveStatementsOf(body, knowledge).length === 0) continue;
    const site = { handler: enclosingFunction(last) as FunctionNode, settings, last, knowledge };
    const obstacle = obstacleAt(site, reaction, project);
    if (obstacle) return decline(obstacle);
    sites.push(site);
  }
  if (sites.length > 0) return sites.sort((a, b) => bySourceOrder(a.last, b.last));
  return decline('No handler makes the effect run, so it acts only on mount; review it by hand.');
}
