/** Which of an effect's triggers can make it call a setter. */
import type * as t from '@babel/types';
import { resolve, sourcesAt, type Step, type Write } from '../component/operations.js';
import { ofKind, type Source } from '../component/sources.js';
import { isInDependencyList } from '../react/dependencies.js';
import type { State } from '../react/hooks.js';
import { assignmentsTo } from '../react/refs.js';
import { stateOfValue, usesOf } from '../react/state-uses.js';
import { bindingOf } from '../syntax/bindings.js';
import { callOfCallee, isMember } from '../syntax/tree.js';
import { constantOf, oracleFor, type Known } from '../values/constants.js';
import { guardSourcesOf, inputSourcesOf, valueSourcesOf, type EffectModel } from './model.js';

/** Do the step's guards keep it from running, whichever of these values the name holds? */
function isBarredBy(values: Known[], isName: (node: t.Node) => boolean, step: Step): boolean {
  return values.every((value) => {
    const decide = oracleFor((node) => (isName(node) ? value : undefined));
    return step.guards.some(
      ({ test, frame, outcome }) =>
        outcome !== undefined && decide(resolve(test, frame).node) === !outcome,
    );
  });
}

/** `if (hasRun.current) return; hasRun.current = true; …` */
export const runsOnce = (step: Step): boolean =>
  ofKind(guardSourcesOf(step), 'ref').some(({ binding }) => {
    const values = ((binding && assignmentsTo(binding)) ?? []).map((it) =>
      it.type === 'AssignmentExpression' ? constantOf(it.right) : undefined,
    );
    const isCurrent = (node: t.Node): boolean =>
      isMember(node) && bindingOf(node.object) === binding;
    return values.length > 0 && values.every(Boolean) && isBarredBy(values, isCurrent, step);
  });

/** The state has no setter, or is only ever set to constants that the guards turn away. */
function neverPasses(state: State, step: Step): boolean {
  const { setters, escapes } = usesOf(state);
  const values = setters
    .filter((it) => !isInDependencyList(it))
    .map((it) => callOfCallee(it)?.arguments[0])
    .map((it) => it && constantOf(it));
  if (escapes || !values.every(Boolean) || (state.setter && values.length === 0)) return false;
  return isBarredBy(values, (node) => stateOfValue(node) === state, step);
}

export const isAmong = (sources: readonly Source[], { name }: Source): boolean =>
  sources.some((it) => it.name === name);

/** The triggers whose change leads to this write, apart from the written state itself. */
export function causesOfWrite(write: Write, { triggers, actions }: EffectModel): Source[] {
  const others = triggers.filter(({ state }) => state !== write.state);
  const read = [...guardSourcesOf(write), ...valueSourcesOf(write)];
  const deciding = others.filter((it) => isAmong(read, it));
  if (deciding.length === 0 && runsOnce(write)) return [];
  // Where some triggers decide the write, one that the other work reads is listed for that work.
  const ofOtherWork = actions.flatMap((it) => [
    ...sourcesAt(it.target, it.frame),
    ...inputSourcesOf(it),
  ]);
  return others
    .filter((it) => deciding.length === 0 || deciding.includes(it) || !isAmong(ofOtherWork, it))
    .filter(({ state }) => !state || !neverPasses(state, write));
}
