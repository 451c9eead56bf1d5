/** The whole rename of a component's prop. It is the same for each caller, so it is worked out once. */
import type * as t from '@babel/types';
import { gradeRename, obstacleToRename } from '../../analysis/grader/rename.js';
import { quote } from '../../analysis/phrases.js';
import { definitionBehind } from '../../analysis/project/components.js';
import { shortNameOf } from '../../analysis/project/module-paths.js';
import { nodeAt, placeOf, type Place } from '../../analysis/project/places.js';
import type { Project } from '../../analysis/project/project.js';
import { chainFrom, isCompared } from '../../analysis/props/chain.js';
import { passOf, tagOf } from '../../analysis/react/passed-props.js';
import { stateOfSetter } from '../../analysis/react/state-uses.js';
import type { Risk } from '../../analysis/risks.js';
import { referencesIn } from '../../analysis/syntax/bindings.js';
import { fileOf, type SourceFile } from '../../analysis/syntax/source-file.js';
import { overlaps, spanOf } from '../../analysis/syntax/tree.js';
import {
  noSetStatePropDrilling,
  type SetterEvidence,
} from '../../detectors/no-set-state-prop-drilling.js';
import { Patch, type FilePatch } from '../../edits/patch.js';
import { suppressionsIn, turnsOff } from '../../engine/suppression.js';
import { offer, type Rewrite } from '../../engine/transform.js';
import { Handlers, type Need } from './handlers.js';
import { planFor, type Plan } from './plan.js';
import { rename, rewordComments } from './rename.js';

/** A rewrite as plain data, which outlives the syntax trees. */
interface Renaming {
  files: (Omit<FilePatch, 'file'> & { path: string })[];
  risks: (Omit<Risk, 'at'> & { at: Place })[];
  claims: string[];
  onRequest: string | undefined;
  onlyForwards: boolean;
  receivers: Place[];
  /** The setters that stay as they are, for want of a place to declare a handler. */
  bare: Place[];
}

function vetoOfEdit(node: t.Node, project: Project): string | undefined {
  const file = fileOf(node);
  if (!project.host.isWritable(file.path)) return 'it is used outside this run';
  const isSuppressed = suppressionsIn(file).some(
    (it) => turnsOff(it, noSetStatePropDrilling.name) && overlaps(it, spanOf(node)),
  );
  return isSuppressed ? 'a comment turns the rule off where it is used' : undefined;
}

/** For each call site that passes a setter, a handler for each prop that takes its place. */
function needsOf({ chain, intents, names, updaters }: Plan, project: Project): Need[][] {
  const members = chain.groups.flatMap((group) => [...group.members]);
  const dropsUpdaters = !!updaters?.narrowable.length;
  const shared = { members, dropsUpdaters, isCompared: isCompared(chain, project) };
  const props = names.get(chain.groups[0].prop) ?? [];
  return chain.sources.flatMap((setter) => {
    const state = stateOfSetter(setter);
    return state
      ? [props.map((prop, index) => ({ ...shared, state, setter, prop, intent: intents[index] }))]
      : [];
  });
}

/** Or else why not. */
function carryOut(plan: Plan, allowHandlerProps: boolean, project: Project): Renaming | string {
  const { chain, intents, names, updaters } = plan;
  const patch = new Patch();
  const handlers = new Handlers(patch, project);
  const needs = intents.length === 0 && allowHandlerProps ? [] : needsOf(plan, project);
  const stuck = needs.flat().filter((need) => handlers.objectionTo(need));
  if (stuck[0] && intents.length > 0) return 'a call site has no room for a handler';
  const met = needs.filter((list) => !list.some((need) => stuck.includes(need)));
  rename(plan, handlers.write(met), patch, project);
  const comments = rewordComments(plan, patch);

  // Other props of these components may change in the same pass, but not to the same names, and
  // not so that the last use of a local type goes.
  const receivers = chain.groups.flatMap((group) => [...group.receivers].map(placeOf));
  const newNames = [...names.values()]
    .flat()
    .flatMap((name) => receivers.map((it) => `${name} at ${it.start}`));
  const localTypes = chain.groups
    .flatMap((group) => (intents.length > 0 ? [...group.members].flatMap(referencesIn) : []))
    .flatMap(({ binding }) => (binding.kind === 'import' ? [] : `type ${binding.name}`));
  const { files, risks } = offer(patch, [], gradeRename(chain));
  return {
    files: files.map(({ file, ...edits }) => ({ ...edits, path: file.path })),
    risks: risks.map((it) => ({ ...it, at: placeOf(it.at) })),
    claims: [...newNames, ...handlers.claims, ...localTypes, ...comments],
    onRequest:
      updaters?.call &&
      `${quote(updaters.call.callee)} is given an updater (${whereIs(updaters.call)}), so under a new name it would still be a setter. Move that update to the state's owner.`,
    onlyForwards: intents.length === 0 && !allowHandlerProps,
    receivers,
    bare: stuck.map((it) => placeOf(it.setter)),
  };
}

function whereIs(node: t.Node): string {
  const file = fileOf(node);
  return `${shortNameOf(file.path)}:${file.positionAt(spanOf(node).start).line}`;
}

function workOut(
  component: t.Node,
  { pass, allowHandlerProps }: SetterEvidence,
  project: Project,
): Renaming | string {
  const chain = chainFrom(component, pass.prop, (node) => vetoOfEdit(node, project), project);
  const obstacle = obstacleToRename(chain);
  if (obstacle) return `${obstacle.clause} (${whereIs(obstacle.at)})`;
  const ref = chain.escapes.find((read) => passOf(read)?.prop === 'ref');
  if (ref && chain.calls.length === 0) {
    return `it is a callback ref, not an event (${whereIs(ref)})`;
  }
  const attempt = (allowsIntents: boolean): Renaming | string => {
    const plan = planFor(chain, { allowsIntents, allowHandlerProps }, project);
    return plan ? carryOut(plan, allowHandlerProps, project) : 'every fitting name is taken';
  };
  const best = attempt(true);
  return typeof best === 'string' ? attempt(false) : best;
}

/** The rename, or a clause that says what stops it, and where. */
export function renamingFor(evidence: SetterEvidence, project: Project): Rewrite | string {
  const { state, pass, allowHandlerProps } = evidence;
  const component = definitionBehind(tagOf(pass.element), project);
  const found = project.rememberFor(`rename ${pass.prop} ${allowHandlerProps}`, component, () =>
    workOut(component, evidence, project),
  );
  if (typeof found === 'string') return found;
  const own = found.files.find(({ path }) => path === state.owner.file.path);
  if (!own?.splices.some((splice) => overlaps(splice, pass.entry))) {
    return `its component could not be followed back to ${whereIs(pass.entry)}`;
  }
  if (found.bare.some((it) => it.path === own.path && overlaps(it, pass.entry))) {
    return 'no handler can be declared here';
  }
  const fileAt = (path: string): SourceFile => project.file(path) as SourceFile;
  const nodeOf = (place: Place): t.Node => nodeAt(fileAt(place.path), place);
  return {
    kind: 'rewrite',
    files: found.files.map(({ path, ...edits }) => ({ ...edits, file: fileAt(path) })),
    risks: found.risks.map((it) => ({ ...it, at: nodeOf(it.at) })),
    claims: found.claims,
    onRequest: found.onRequest,
    simplerWith: found.onlyForwards ? 'allowHandlerProps' : undefined,
    sharedClaims: [state.owner.fn, ...found.receivers.map(nodeOf)],
  };
}
