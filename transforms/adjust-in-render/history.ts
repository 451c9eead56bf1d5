/** Effects that count their runs, or that feed on their own result, and so must stay effects. */
import type * as t from '@babel/types';
import { isOnlyWriter, modelOf } from '../../analysis/effects/model.js';
import type { Project } from '../../analysis/project/project.js';
import { calleeNameOf } from '../../analysis/react/api.js';
import type { Effect, State } from '../../analysis/react/hooks.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import { bindingOf, constantValueOf, referencesIn } from '../../analysis/syntax/bindings.js';
import { memberChainAt } from '../../analysis/syntax/members.js';
import {
  contains,
  isCall,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
  type Call,
} from '../../analysis/syntax/tree.js';
import { constantOf, oracleFor } from '../../analysis/values/constants.js';
import { stabilityOf } from '../../analysis/values/stability.js';
import { decline, type Declined } from '../../engine/transform.js';
import { statesBehind } from '../state-effects/reading/inputs.js';
import { resultOf } from '../state-effects/reading/results.js';
import { namesOf, type StateEffect } from '../state-effects/reading/state-effect.js';
import { updaterOf, type Write } from '../state-effects/reading/steps.js';
import { effectsWriting } from '../state-effects/reading/writers.js';

/** The places in a setter call that read the state's earlier value, through locals too. */
function earlierValuesIn(
  root: t.Node,
  write: Write,
  own: StateEffect,
  seen = new Set<t.Node>(),
): t.Node[] {
  const parameter = bindingOf(updaterOf(write)?.params[0]);
  return referencesIn(root).flatMap(({ node, binding }) => {
    if (binding === parameter || stateOfValue(node) === write.state) return [node];
    const value = contains(own.callback, binding.id) ? constantValueOf(binding) : undefined;
    return value && !seen.has(value) ? earlierValuesIn(value, write, own, seen.add(value)) : [];
  });
}

/** `queue.slice(1)` and `stack.slice(0, -1)` take more off each time; `rows.slice(0, 5)` doesn't. */
function shortens(call: Call): boolean {
  const [start, end] = call.arguments.map((it) => constantOf(it)?.value);
  return calleeNameOf(call) === 'slice' && (Number(start) > 0 || Number(end) < 0);
}

/** Is the earlier value added to, flipped, appended to or used up? Merging into it is not counting. */
function accumulates(earlier: t.Node, isOnly: boolean): boolean {
  const chain = memberChainAt(earlier);
  const node = withWrappers(chain);
  const parent = parentOf(node);
  if (isMember(chain) && keyOf(chain) === 'length') return false;
  switch (parent?.type) {
    case 'BinaryExpression':
      return /^(\+|-|\*|\/|\*\*|\^|<<|>>)$/.test(parent.operator);
    case 'TemplateLiteral':
      return true;
    case 'LogicalExpression':
      return accumulates(parent, isOnly);
    case 'UnaryExpression':
      return (
        /^[!~-]$/.test(parent.operator) &&
        !/^(Conditional|Logical|Unary)Expression$|^IfStatement$/.test(parentOf(parent)?.type ?? '')
      );
    case 'SpreadElement': {
      const list = parentOf(parent);
      return list?.type === 'ArrayExpression' && list.elements.length > 1;
    }
    default:
      if (!isCall(parent)) return false;
      if (parent.callee === node) return calleeNameOf(parent) === 'concat' || shortens(parent);
      // With another writer, `Math.min(page, last)` is a limit, not a record.
      return isOnly && /^(max|min)$/.test(calleeNameOf(parent) ?? '');
  }
}

/** The effect's own states that, once set, make it run again. */
export function selfTriggersOf({ effect, dependencies, states }: StateEffect): State[] {
  const listed = Array.isArray(dependencies) ? dependencies : [];
  const behind = listed.flatMap((dependency) => statesBehind(dependency, effect.owner));
  return states.filter((state) => behind.includes(state));
}

/** `if (saved) setSaved(false)`: the state is a signal, which others must see for one commit. */
function isPulse(write: Write, own: StateEffect): boolean {
  const set = write.value ? constantOf(write.value) : { value: undefined };
  if (!set || set.value) return false;
  const whenSet = oracleFor((node) =>
    stateOfValue(node) === write.state ? { value: true } : undefined,
  );
  return resultOf(own.steps, write.state, whenSet) === write;
}

/** Two effects' updates used to cancel out in one batch. With one in render, each undoes the other. */
export function contestOver(own: StateEffect, project: Project): Declined | undefined {
  const selfTriggers = selfTriggersOf(own);
  const runsAgain = (rival: Effect, state: State): boolean => {
    const { dependencies, owner } = rival;
    if (!Array.isArray(dependencies)) return dependencies === 'always';
    const listsState = dependencies.some((it) => statesBehind(it, owner).includes(state));
    if (!selfTriggers.includes(state)) {
      const { writes } = modelOf(rival);
      return listsState && writes.some((it) => it.state === state && it.phase === 'cleanup');
    }
    return listsState || dependencies.some((it) => stabilityOf(it, project).kind === 'unstable');
  };
  const contested = own.states.filter((state) =>
    effectsWriting(state).some((rival) => rival !== own.effect && runsAgain(rival, state)),
  );
  if (contested.length === 0) return undefined;
  return decline(
    `${namesOf(contested)} is also set by an effect that runs again after each change, so the two could undo each other for ever; merge them first.`,
  );
}

export function historyObstacleTo(own: StateEffect, project: Project): Declined | undefined {
  const { effect } = own;
  const selfTriggers = selfTriggersOf(own);
  for (const write of own.writes) {
    const name = namesOf([write.state]);
    const root = updaterOf(write) ?? write.value;
    const isOnly = isOnlyWriter(modelOf(effect), write.state);
    if (root && earlierValuesIn(root, write, own).some((it) => accumulates(it, isOnly))) {
      return decline(
        `${name} builds on its own earlier values, so it depends on history; update it in the event that causes the change.`,
      );
    }
    if (!selfTriggers.includes(write.state)) continue;
    if (isPulse(write, own)) {
      return decline(
        `${name} is a signal that lasts for one render; do its work in the event that sets it.`,
      );
    }
    const isUnconditional = resultOf(own.steps, write.state) === write;
    if (
      isUnconditional &&
      write.value &&
      (updaterOf(write) || stabilityOf(write.value, project).kind !== 'stable')
    ) {
      return decline(
        `The effect sets ${name}, which it also depends on, so it may never settle; take it out of the dependencies.`,
      );
    }
  }
  return undefined;
}
