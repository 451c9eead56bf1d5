/** A component that is called like any function is given new props each time its caller renders again. */
import type * as t from '@babel/types';
import { callSitesOf } from '../project/call-sites.js';
import { isTestPath } from '../project/module-paths.js';
import type { Project } from '../project/project.js';
import { isReactCall } from '../react/api.js';
import { passOf } from '../react/passed-props.js';
import { nodeAt } from '../summaries/places.js';
import { callsOfFunction } from '../summaries/reach.js';
import { bindingOf } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { fileOf } from '../syntax/source-file.js';
import { isCall, type FunctionNode } from '../syntax/tree.js';

const callsGivenFunction = (call: t.Node): boolean =>
  isCall(call) && call.arguments.length > 0 && bindingOf(rootOf(call.callee))?.kind === 'param';

/** Where the component is called: by name, as a render prop, or by code that it is handed to. */
export function plainCallOf(fn: FunctionNode, project: Project): t.Node | undefined {
  const { sites, doubts } = callSitesOf(fn, project, { isExhaustive: true });
  const handedOn = doubts.flatMap((it) =>
    it.kind === 'escapes' && !isTestPath(it.path) ? (it.node ?? []) : [],
  );
  return (
    sites.find(
      (it) => isCall(it) && !isReactCall(it, 'createElement') && !isTestPath(fileOf(it).path),
    ) ??
    handedOn.find((it) => passOf(it)?.prop.startsWith('render')) ??
    handedOn
      .flatMap((it) => callsOfFunction(it, project))
      .map((it) => nodeAt(it, project))
      .find(callsGivenFunction)
  );
}
