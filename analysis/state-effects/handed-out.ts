/** The states in the project's hooks that a component gets as a hook's result. */
import type * as t from '@babel/types';
import { initialConstantOf } from '../component/initial-values.js';
import { phaseAt } from '../component/phases.js';
import { sourcesOf } from '../component/sources.js';
import { projectOf } from '../project/project.js';
import { isHookCall, isReactCall } from '../react/api.js';
import { isInDependencyList } from '../react/dependencies.js';
import { statesIn, type State } from '../react/hooks.js';
import { usesOf } from '../react/state-uses.js';
import { bindingOf, isConstant } from '../syntax/bindings.js';
import { memberPathOf } from '../syntax/members.js';
import { fileOf } from '../syntax/source-file.js';
import { callOfCallee, isMember, isName, unwrap } from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';
import { trace } from '../values/flow/trace.js';
import { valueOf } from '../values/flow/value.js';

/** One entry for each thing that the value may be: the state, or `undefined` if it is no state. */
export function statesHandedOutAs(node: t.Node): (State | undefined)[] {
  const project = projectOf(fileOf(node));
  const root = bindingOf(memberPathOf(node).root);
  const init = root?.declaration.type === 'VariableDeclarator' ? root.declaration.init : undefined;
  if (!project || !root || !isConstant(root) || !isHookCall(init && unwrap(init))) return [];
  return trace(valueOf(node), project).roots.map(({ node: call, path }) => {
    const isState = path.length === 1 && path[0] === '0' && isReactCall(call, 'useState');
    return isState ? statesIn(fileOf(call)).find((it) => it.call === call) : undefined;
  });
}

/** Does a hook set it when a request that the component makes has ended? */
export function isOutcomeOfRequest(node: t.Node): boolean {
  const isSetLater = (state: State | undefined): boolean =>
    !!state &&
    usesOf(state).setters.some((it) => phaseAt(it) === 'later') &&
    state.owner.effects.length === 0;
  return (
    sourcesOf(node).some(({ hook }) => hook?.endsWith('Mutation')) ||
    statesHandedOutAs(node).some(isSetLater)
  );
}

/** A hook's last answer: it starts as nothing, and no code clears it while the next one loads. */
export function isLastAnswer(node: t.Node): boolean {
  const isAnswer = (setter: t.Node): boolean => {
    const [value] = callOfCallee(setter)?.arguments ?? [];
    return (
      phaseAt(setter) === 'later' &&
      !!value &&
      (isName(value) || isMember(value)) &&
      !constantOf(value)
    );
  };
  const keepsAnswer = (state: State | undefined): boolean => {
    const initial = state && initialConstantOf(state);
    if (!initial || initial.value) return false;
    const { setters, escapes } = usesOf(state);
    return !escapes && setters.filter((it) => !isInDependencyList(it)).every(isAnswer);
  };
  const states = statesHandedOutAs(node);
  return states.length > 0 && states.every(keepsAnswer);
}
