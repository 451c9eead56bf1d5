import type * as t from '@babel/types';
import { gradeRename, obstacleToRename } from '../analysis/grader/rename.js';
import { quote } from '../analysis/phrases.js';
import { definitionBehind } from '../analysis/project/components.js';
import { shortNameOf } from '../analysis/project/module-paths.js';
import { originOf } from '../analysis/project/origins.js';
import type { Project } from '../analysis/project/project.js';
import { chainFrom, comparerOf, isCompared } from '../analysis/props/chain.js';
import { insideOf } from '../analysis/props/search.js';
import { isHookCall } from '../analysis/react/api.js';
import { isDomElement, isHandlerName, tagNameOf, tagOf } from '../analysis/react/passed-props.js';
import { subjectOf } from '../analysis/react/state-names.js';
import { stateOfSetter } from '../analysis/react/state-uses.js';
import { referencesIn } from '../analysis/syntax/bindings.js';
import { fileOf } from '../analysis/syntax/source-file.js';
import { isCall, isFunction, overlaps, spanOf } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import {
  noSetStatePropDrilling,
  type SetterEvidence,
} from '../detectors/no-set-state-prop-drilling.js';
import { Patch } from '../edits/patch.js';
import { asCodemod } from '../engine/codemod.js';
import { suppressionsIn, turnsOff } from '../engine/suppression.js';
import {
  decline,
  isDeclined,
  offer,
  type Declined,
  type Outcome,
  type Transform,
} from '../engine/transform.js';
import { updateDependencies } from './semantic-handlers/dependencies.js';
import { Handlers, type Need } from './semantic-handlers/handlers.js';
import { planFor, type Plan } from './semantic-handlers/plan.js';
import { removeUnusedReact } from './semantic-handlers/react-import.js';
import { rename, writePending, type Pending } from './semantic-handlers/rename.js';

/** A handler that passed the event on would only hide that it ends up in the state. */
function objectionToListener({ state, setter, pass }: SetterEvidence): Declined | undefined {
  const tag = tagNameOf(pass.element);
  const isListener =
    isDomElement(pass.element) && pass.keys.length === 0 && isHandlerName(pass.prop);
  if (!isListener || tag.includes('-')) return undefined;
  const example = /^(input|select|textarea)$/.test(tag) ? ', such as `event.target.value`' : '';
  return decline(
    `${quote(`<${tag}>`)} calls ${quote(setter)} with its event, so ${quote(state.name)} ends up ` +
      `holding the event. Write a handler that chooses what to store${example}.`,
  );
}

/** Where the component behind a tag is defined, if that can be told. */
function homeOf(tag: t.Node, project: Project): 'project' | 'package' | undefined {
  const definition = definitionBehind(tag, project);
  const origin = originOf(definition, project);
  if (origin.kind === 'package') return 'package';
  const isClass =
    origin.kind === 'binding'
      ? origin.binding.kind === 'class'
      : definition.type.startsWith('Class');
  const isWrapped = isCall(definition) && !isHookCall(definition);
  return isFunction(definition) || isClass || isWrapped ? 'project' : undefined;
}

function vetoOfEdit(node: t.Node, project: Project): string | undefined {
  const file = fileOf(node);
  if (!project.host.isWritable(file.path)) return 'it is used outside this run';
  const isSuppressed = suppressionsIn(file).some(
    (it) => turnsOff(it, noSetStatePropDrilling.name) && overlaps(it, spanOf(node)),
  );
  return isSuppressed ? 'a comment turns the rule off where it is used' : undefined;
}

/** Each list holds the needs of one setter, one for each prop that takes its place. */
function writeHandlers(lists: readonly Need[][], handlers: Handlers, patch: Patch): Pending {
  const replacements = lists.map((needs) => ({
    ...(needs[0] as Need),
    handlers: needs.map((need) => handlers.codeFor(need)),
  }));
  handlers.declare();
  updateDependencies(
    replacements.filter((it) => handlers.needsHook(it)),
    patch,
  );
  return new Map(replacements.map((it) => [it.setter, it.handlers]));
}

/** Leaves the prop as it is, and passes a handler that forwards to the setter. */
function wrap(
  { state, setter, pass }: SetterEvidence,
  project: Project,
  onRequest?: string,
): Outcome {
  const patch = new Patch();
  const handlers = new Handlers(patch, project);
  const members =
    pass.keys.length > 0 ? [] : [...insideOf(tagOf(pass.element), pass.prop, project).members];
  const need = {
    state,
    setter,
    prop: pass.prop,
    members,
    isCompared: comparerOf(setter, project) !== 'nobody',
  };
  const objection = handlers.objectionTo(need);
  if (objection) return objection;
  writePending(writeHandlers([[need]], handlers, patch), patch);
  return {
    ...offer(patch, [setter, ...handlers.names]),
    sharedClaims: [state.owner.fn],
    onRequest,
  };
}

/** The handlers at every call site that passes a setter, since the rule would report each. */
function needsOf({ chain, intents, names, dropsUpdaters }: Plan, project: Project): Need[][] {
  const shared = {
    members: chain.groups.flatMap((group) => [...group.members]),
    isCompared: isCompared(chain, project),
    dropsUpdaters,
  };
  const props = names.get(chain.groups[0].prop) ?? [];
  return chain.sources.flatMap((setter) => {
    const state = stateOfSetter(setter);
    return state
      ? [props.map((prop, index) => ({ ...shared, state, setter, prop, intent: intents[index] }))]
      : [];
  });
}

function carryOut(
  plan: Plan,
  { setter, allowHandlerProps }: SetterEvidence,
  project: Project,
): Outcome {
  const { chain, intents, names } = plan;
  const patch = new Patch();
  const handlers = new Handlers(patch, project);
  const needs: Need[][] = [];
  for (const list of intents.length === 0 && allowHandlerProps ? [] : needsOf(plan, project)) {
    const objection = handlers.objectionTo(list[0] as Need);
    if (!objection) needs.push(list);
    else if (intents.length > 0 || list[0]?.setter === setter) return objection;
  }
  rename(plan, writeHandlers(needs, handlers, patch), patch, project);
  removeUnusedReact(patch, project);

  // Other props of the same components may change in the same pass, but not to the same names.
  const receivers = chain.groups.flatMap((group) => [...group.receivers]);
  const newNames = [...names.values()]
    .flat()
    .flatMap((name) => receivers.map((it) => `${name} at ${spanOf(it).start}`));
  const localTypes = chain.groups
    .flatMap((group) => (intents.length > 0 ? [...group.members].flatMap(referencesIn) : []))
    .flatMap(({ binding }) => (binding.kind === 'import' ? [] : binding.id));
  const claims = [setter, ...newNames, ...handlers.names, ...localTypes];
  const owners = chain.sources.flatMap((it) => stateOfSetter(it)?.owner.fn ?? []);
  return { ...offer(patch, claims, gradeRename(chain)), sharedClaims: [...owners, ...receivers] };
}

function renameOrWrap(evidence: SetterEvidence, project: Project): Outcome {
  const chain = chainFrom(evidence.pass, (node) => vetoOfEdit(node, project), project);
  const keepingName = (why: string): Outcome =>
    wrap(
      evidence,
      project,
      `${quote(evidence.pass.prop)} can't be renamed: ${why}. A handler would only forward.`,
    );
  const obstacle = obstacleToRename(chain);
  if (obstacle) {
    const file = fileOf(obstacle.at);
    return keepingName(
      `${obstacle.clause} (${shortNameOf(file.path)}:${file.positionAt(spanOf(obstacle.at).start).line})`,
    );
  }
  if (!chain.groups[0].entries.has(evidence.pass.entry))
    return keepingName('its component could not be followed');
  const plan = planFor(chain, true, project);
  if (!plan) return keepingName('every fitting name is taken');
  const outcome = carryOut(plan, evidence, project);
  const plainPlan =
    isDeclined(outcome) && plan.intents.length > 0 && planFor(chain, false, project);
  return plainPlan ? carryOut(plainPlan, evidence, project) : outcome;
}

export const semanticHandlers: Transform<SetterEvidence> = {
  name: 'semantic-handlers',
  summary: 'Names a setter prop for what happened, in the child and in all its callers',
  rules: [noSetStatePropDrilling],
  rewrite(evidence, project) {
    const { element, prop, keys } = evidence.pass;
    const objection = objectionToListener(evidence);
    if (objection) return objection;

    const home = homeOf(tagOf(element), project);
    const isContext = tagNameOf(element).endsWith('.Provider');
    if (!home && !isContext) return wrap(evidence, project);
    if (home === 'project' && keys.length === 0 && subjectOf(prop))
      return renameOrWrap(evidence, project);
    const name = keys.at(-1) ?? prop;
    const reason = isHandlerName(name)
      ? `${quote(name)} is already named for an event, so a handler would only forward. The option \`allowHandlerProps\` allows this.`
      : `A handler would only forward, and ${quote(`<${tagNameOf(element)}>`)} would still take ${quote(name)}.`;
    return wrap(evidence, project, reason);
  },
};

export default asCodemod(semanticHandlers, rules);
