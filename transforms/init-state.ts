import type * as t from '@babel/types';
import { isSetOnFirstRender } from '../analysis/component/writers.js';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { grade } from '../analysis/grader/grade.js';
import { quote } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import type { State } from '../analysis/react/hooks.js';
import { stateOfValue } from '../analysis/react/state-uses.js';
import { changingDependenciesOf, inputsOf } from '../analysis/state-effects/compared.js';
import { mountResultOf } from '../analysis/state-effects/mount.js';
import { movablePartOf } from '../analysis/state-effects/movable-part.js';
import { isLatch, writesOfResult } from '../analysis/state-effects/results.js';
import { namesOf, type StateEffect } from '../analysis/state-effects/state-effect.js';
import { setsFunction } from '../analysis/state-effects/steps.js';
import { bySourceOrder, contains, parentOf } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noInitializeState } from '../detectors/no-initialize-state.js';
import { Excerpts } from '../edits/excerpts.js';
import { indentOf } from '../edits/layout.js';
import { Patch } from '../edits/patch.js';
import { soleStatementOf } from '../edits/statements.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, isDeclined, type Outcome, type Transform } from '../engine/transform.js';
import { declarationFor } from './init-state/declaration.js';
import { sharedLocalsOf } from './init-state/shared-locals.js';
import { offerForEffect } from './state-effects/claims.js';
import { hasSpellableInitial, keepsType } from './state-effects/initializer.js';
import { redeclare } from './state-effects/redeclare.js';
import { shapeOfState } from './state-effects/state-type.js';
import { unreadStateOf } from './state-effects/unread.js';

function obstacleFor(state: State, own: StateEffect, project: Project): string | undefined {
  const name = namesOf([state]);
  const result = mountResultOf(own, state);
  if (state.isCustom) {
    return `${name} belongs to a hook that may store or sync it; pass the value to that hook by hand.`;
  }
  if (parentOf(soleStatementOf(state.declarator) ?? state.call) !== own.block) {
    return `${name} is not declared by a statement of its own; make it so first.`;
  }
  if (isSetOnFirstRender(state)) return `${name} is also set during render; merge the two by hand.`;
  if (writesOfResult(result).some((write) => setsFunction(write, project))) {
    return `${name} is set through a function; work out its first value by hand.`;
  }
  if (isLatch(result) && !hasSpellableInitial(state)) {
    return `${name} has an initializer already; merge the effect into it by hand.`;
  }
  if (!keepsType(state, isLatch(result)) && !shapeOfState(state)) {
    return `The type of ${name} would change with its initial value; give \`useState\` a type argument first.`;
  }
  return undefined;
}

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const movable = movablePartOf(effect, project, { runsOnce: true });
  if (isDeclined(movable)) return movable;
  const { part: own, staying } = movable;
  const pointless = staying ?? unreadStateOf(own);
  if (pointless) return pointless;
  const obstacle = own.states.map((state) => obstacleFor(state, own, project)).find(Boolean);
  if (obstacle) return decline(obstacle);

  const { owner } = effect;
  const excerpts = new Excerpts(owner.file);
  const patch = new Patch();
  const shared =
    own.states.length > 1
      ? sharedLocalsOf(own, patch, excerpts, project)
      : { lines: [], names: [] };
  const states = [...own.states].sort((a, b) => bySourceOrder(a.call, b.call));
  const lines = states.map((state) => declarationFor(state, own, excerpts, project));
  if (!shared || lines.includes(undefined)) {
    return decline(
      `No one initializer gives ${namesOf(own.states)}; work out the first value by hand.`,
    );
  }
  const late = inputsOf(own).find((read) => {
    const state = stateOfValue(read.node);
    const isUsed = excerpts.has(read.node) || !contains(own.callback, read.node);
    return isUsed && state && (own.states.includes(state) || isSetOnFirstRender(state));
  });
  if (late) {
    return decline(
      `${quote(late.node)} has not got its value when the state is created; work out the first value by hand.`,
    );
  }

  const declarations = own.states.map(({ declarator }) => soleStatementOf(declarator) as t.Node);
  const code = [...shared.lines, ...lines].join(`\n${indentOf(own.statement)}`);
  const moved = redeclare(
    own,
    declarations,
    { code, patch, excerpts, keepsSetters: true },
    project,
  );
  if (isDeclined(moved)) return moved;
  const uncompared = changingDependenciesOf(own, project);
  const risks = grade({ from: own, to: 'initializer', at: moved.at, uncompared }, project);
  if (isDeclined(risks)) return risks;
  return offerForEffect(own, patch, risks, { ...moved, names: shared.names });
}

export const initState: Transform<EffectEvidence> = {
  name: 'init-state',
  summary: 'Moves the value that an effect sets on mount into useState',
  rules: [noInitializeState],
  rewrite,
};

export default asCodemod(initState, rules);
