/** Joins the summaries of all the functions that a state's value, or its setter, passes through. */
import type * as t from '@babel/types';
import { initialConstantOf } from '../component/initial-values.js';
import { unitAround } from '../component/phases.js';
import { callSitesOf } from '../project/call-sites.js';
import { isTestPath } from '../project/module-paths.js';
import type { Project } from '../project/project.js';
import { isHookName } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import type { State } from '../react/hooks.js';
import { usesOf } from '../react/state-uses.js';
import type { Binding } from '../syntax/bindings.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { fileOf } from '../syntax/source-file.js';
import { enclosingFunction, isCall, isMember, isName, parentOf } from '../syntax/tree.js';
import { isKnownMissing } from '../values/constants.js';
import { Flow } from './flow.js';
import { contentGivenTo } from './given-content.js';
import { keyOfPlace, nodeAt, placeOf, type Place } from './places.js';
import { hidesReaders } from './receivers.js';
import {
  HANDLER,
  type Edge,
  type FlowSummary,
  type Sink,
  type Start,
  type Subject,
} from './taint.js';

/** A sink, and the way by which the value gets there. */
export interface Reached extends Sink {
  /** Where the value leaves its own function; for a sink in there, the sink. */
  exit: Place;
  /** Past `exit`, it passes an element that may mount later than its parent. */
  isConditional: boolean;
  isDelayed: boolean;
}

/** Past this many functions, the value counts as lost. */
const MOST_SUMMARIES = 300;

/** Who gets what the function around `node` returns. A component's result goes to React. */
function callersEdges({ returns }: FlowSummary, node: t.Node, flow: Flow): void {
  const unit = unitAround(node);
  if (!unit || returns.length === 0 || !isHookName(definitionOf(unit).name ?? '')) return;
  const { sites, doubts } = callSitesOf(unit, flow.project, { isExhaustive: true });
  if (doubts.some(hidesReaders)) flow.sink('unknown', unit, true);
  for (const site of sites.filter((it) => isCall(it) && !isTestPath(fileOf(it).path))) {
    for (const taint of returns) flow.edge(site, taint, node);
  }
}

function summaryAt(start: Start, subject: Subject, project: Project): FlowSummary {
  const { place, taint, isParameter } = start;
  const key = `${keyOfPlace(place)} ${JSON.stringify(taint)}`;
  return project.remember(`flow of a ${subject}`, key, () => {
    const node = nodeAt(place, project);
    const flow = new Flow(project, subject);
    if (isParameter) flow.assign(node, taint);
    else if (isName(node)) flow.pushUse(node, unitAround(node) ?? node, taint);
    else flow.push(node, taint);
    // What is returned for a parameter is followed by the caller, from the call.
    const summary = flow.run();
    if (!isParameter) callersEdges(summary, node, flow);
    return summary;
  });
}

/** A gate around `children` also gates what the element at `entry` gives for them. */
function withGivenContent(sink: Sink, entry: Place | undefined, project: Project): Sink {
  const regions = sink.regions?.flatMap((region) => [
    region,
    ...(region.showsGiven ? contentGivenTo(region.place, entry, project) : []).map((place) => ({
      ...region,
      place,
      showsGiven: false,
    })),
  ]);
  return regions ? { ...sink, regions } : sink;
}

/** Runs a flow that has been given its first uses, all beside `origin`. */
function summaryFrom(flow: Flow, origin: t.Node): FlowSummary {
  const summary = flow.run();
  callersEdges(summary, origin, flow);
  return summary;
}

/** Goes on along a summary's edges, into the places that are wanted. */
function reachFrom(
  own: FlowSummary,
  subject: Subject,
  project: Project,
  isWanted: (place: Place) => boolean = () => true,
): Reached[] {
  const reached: Reached[] = own.sinks.map((sink) => ({
    ...withGivenContent(sink, undefined, project),
    exit: sink.place,
    isConditional: false,
    isDelayed: false,
  }));
  type Way = Pick<Reached, 'exit' | 'isConditional' | 'isDelayed'>;
  const pending: [Edge, Way][] = own.edges.map((edge) => {
    // Whether an element of its own function mounts later is for the grader to say.
    const isElement = edge.via.type === 'JSXElement' && !!edge.isParameter;
    return [
      edge,
      {
        exit: edge.via,
        isConditional: edge.isConditional && !isElement,
        isDelayed: !!edge.isDelayed,
      },
    ];
  });
  const seen = new Set<string>();
  const summarised = new Set<string>();
  for (const [edge, way] of pending) {
    if (!isWanted(edge.place)) continue;
    const key = `${keyOfPlace(edge.place)} ${JSON.stringify(edge.taint)}`;
    const visit = `${key} ${keyOfPlace(edge.via)} ${JSON.stringify(way)}`;
    if (seen.has(visit)) continue;
    seen.add(visit);
    if (summarised.add(key).size > MOST_SUMMARIES) {
      return [...reached, { kind: 'unknown', place: way.exit, seesUpdates: true, ...way }];
    }
    const { sinks, edges } = summaryAt(edge, subject, project);
    const entry = edge.isParameter ? edge.via : undefined;
    reached.push(...sinks.map((sink) => ({ ...withGivenContent(sink, entry, project), ...way })));
    for (const next of edges) {
      const isConditional = way.isConditional || next.isConditional;
      pending.push([next, { ...way, isConditional, isDelayed: way.isDelayed || !!next.isDelayed }]);
    }
  }
  return reached;
}

/** All that a state's value reaches, apart from its reads in the `ignored` code. */
export function sinksOfValue(
  state: State,
  ignored: readonly t.Node[],
  project: Project,
): Reached[] {
  return reachOf(state, 'value', ignored, project);
}

/** What a state reaches in some other functions. One that starts as nothing is followed as a lookup is. */
export function sinksWithin(
  state: State,
  isWanted: (place: Place) => boolean,
  project: Project,
): Reached[] {
  const own = project.rememberFor('flow of a lagging state', state.call, () => {
    const isLookup = isKnownMissing(initialConstantOf(state));
    const flow = new Flow(project, 'value');
    for (const use of usesOf(state).reads) {
      flow.pushUse(use, state.owner.fn, { path: [], mix: 'any', isLookup });
    }
    return summaryFrom(flow, state.call);
  });
  return reachFrom({ ...own, sinks: [] }, 'value', project, isWanted);
}

/** All that calls a state's setter, apart from the `ignored` code. */
export const callersOfSetter = (
  state: State,
  ignored: readonly t.Node[],
  project: Project,
): Reached[] => reachOf(state, 'setter', ignored, project);

/** Of those, the effects, refs and transitions. */
export const sinksOfSetter = (...search: Parameters<typeof callersOfSetter>): Reached[] =>
  callersOfSetter(...search).filter(({ kind }) => !/^(call|event|later|outside)$/.test(kind));

function reachOf(
  state: State,
  subject: Subject,
  ignored: readonly t.Node[],
  project: Project,
): Reached[] {
  const places = ignored.map(placeOf);
  const isIgnored = (node: t.Node): boolean =>
    !!enclosingFunction(node) &&
    places.some((it) => it.start <= (node.start as number) && (node.end as number) <= it.end);
  const { reads, setters } = usesOf(state);
  const kind = `reach of ${subject} ${state.name} without ${places.map((it) => it.start).join()}`;
  return project.rememberFor(kind, state.call, () => {
    const flow = new Flow(project, subject, isIgnored);
    const taint = { path: subject === 'setter' ? [HANDLER] : [], mix: 'none' } as const;
    for (const use of subject === 'value' ? reads : setters) {
      flow.pushUse(use, state.owner.fn, taint);
    }
    if (usesOf(state).escapes) flow.sink('unknown', state.call, true);
    return reachFrom(summaryFrom(flow, state.call), subject, project);
  });
}

/** The calls that may run the function that this expression gives. */
export function callsOfFunction(node: t.Node, project: Project): Place[] {
  return project.rememberFor('calls of', node, () => {
    const flow = new Flow(project, 'setter');
    flow.push(node, { path: [HANDLER], mix: 'none' });
    return reachFrom(summaryFrom(flow, node), 'setter', project).flatMap(({ kind, place }) =>
      kind === 'call' ? place : [],
    );
  });
}

/** The effects, here or in other components, that run code which reads this ref. */
export function commitsRunning(ref: Binding, project: Project): Place[] {
  return project.rememberFor('commits that read', ref.id, () => {
    const flow = new Flow(project, 'setter');
    const reads = ref.references.filter(
      (it) => isMember(parentOf(it)) && !isAssignedTo(parentOf(it) as t.Node),
    );
    for (const read of reads) flow.calledAt(read, { path: [HANDLER], mix: 'none' });
    return reachFrom(summaryFrom(flow, ref.id), 'setter', project).flatMap(({ kind, place }) =>
      kind === 'commit' ? place : [],
    );
  });
}
