import type * as t from '@babel/types';
import { quote } from '../analysis/phrases.js';
import { definitionBehind } from '../analysis/project/components.js';
import { originOf } from '../analysis/project/origins.js';
import type { Project } from '../analysis/project/project.js';
import { comparerOf } from '../analysis/props/chain.js';
import { insideOf } from '../analysis/props/search.js';
import { isHookCall } from '../analysis/react/api.js';
import { isDomElement, isHandlerName, tagNameOf, tagOf } from '../analysis/react/passed-props.js';
import { subjectOf } from '../analysis/react/state-names.js';
import { accessOf } from '../analysis/syntax/members.js';
import { isCall, isFunction } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import {
  noSetStatePropDrilling,
  type SetterEvidence,
} from '../detectors/no-set-state-prop-drilling.js';
import { Patch } from '../edits/patch.js';
import { asCodemod } from '../engine/codemod.js';
import {
  decline,
  offer,
  type Declined,
  type Outcome,
  type Transform,
} from '../engine/transform.js';
import { Handlers } from './semantic-handlers/handlers.js';
import { writePending } from './semantic-handlers/rename.js';
import { renamingFor } from './semantic-handlers/renaming.js';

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
  writePending(handlers.write([[need]]), patch);
  return {
    ...offer(patch, [setter, ...handlers.claims]),
    sharedClaims: [state.owner.fn],
    onRequest,
  };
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
    const isContext = accessOf(definitionBehind(tagOf(element), project))?.key === 'Provider';
    if (!home && !isContext) return wrap(evidence, project);

    if (home === 'project' && keys.length === 0 && subjectOf(prop)) {
      const renaming = renamingFor(evidence, project);
      if (typeof renaming !== 'string') return renaming;
      return wrap(
        evidence,
        project,
        `${quote(prop)} can't be renamed: ${renaming}. A handler would only forward.`,
      );
    }
    const name = keys.at(-1) ?? prop;
    const reason = isHandlerName(name)
      ? `${quote(name)} is already named for an event, so a handler would only forward. The option \`allowHandlerProps\` allows this.`
      : `A handler would only forward, and ${quote(`<${tagNameOf(element)}>`)} would still take ${quote(name)}.`;
    return wrap(evidence, project, reason);
  },
};

export default asCodemod(semanticHandlers, rules);
