/** Whether an import cycle lets one module use another's export before that module has run. */
import type * as t from '@babel/types';
import { isComponentName } from '../react/components.js';
import { hoistingOf } from '../react/hoisting.js';
import { bindingOf, type Binding } from '../syntax/bindings.js';
import { accessOf } from '../syntax/members.js';
import type { SourceFile } from '../syntax/source-file.js';
import { enclosingFunction, parentOf } from '../syntax/tree.js';
import { arrivalsIn } from './arrivals.js';
import { shareCycle } from './cycles.js';
import { exportNamesOf, parsedFile } from './exports.js';
import { importGraphOf, loadsAtOnce, type Link } from './import-graph.js';
import { defineLookup } from './lookups.js';
import { identifiersIn } from './mentions.js';
import type { Project } from './project.js';

/** By the text alone: might the importer export again what it takes with this import? */
function mayPassOn({ importer, mention }: Link, project: Project): boolean {
  if (mention.kind !== 'static') return false;
  const taken = identifiersIn(mention.clause);
  if (taken.includes('export')) return true;
  const lists = project.text(importer)?.match(/\bexport\s*(\{[^}]*|default\s+[^\s;(]+)/g) ?? [];
  return lists.some((list) => identifiersIn(list).some((word) => taken.includes(word)));
}

interface Loader {
  importer: string;
  specifier: string;
  isInCycle: boolean;
}

/** The modules that take an export as they load, and are in a cycle with it or may pass it on. */
const loadersOf = defineLookup(
  'loaders',
  'until-update',
  (project, origin: string, path: string, name: string): Loader[] => {
    const graph = importGraphOf(project);
    // With no project to search, a cycle still shows among the modules that the file itself loads.
    const index = graph.importersAround(origin) ?? graph.importersBelow(origin);
    return index.linksTo(path, name).flatMap((link) => {
      if (!loadsAtOnce(link)) return [];
      const { importer, mention } = link;
      const isInCycle = shareCycle(path, importer, project);
      const matters = isInCycle || mayPassOn(link, project);
      return matters ? { importer, specifier: mention.specifier, isInCycle } : [];
    });
  },
);

/** Is a namespace read only for other members than this one? */
const avoidsMember = (namespace: Binding, key: string | undefined): boolean =>
  namespace.references.every((reference) => {
    const read = accessOf(parentOf(reference) as t.Node)?.key;
    return key !== undefined && read !== undefined && read !== key;
  });

/**
 * A module that may use this export while it loads, before `file` itself has run, which only an
 * import cycle allows. `undefined` if there is none.
 */
export function earlyImporterOf(
  file: SourceFile,
  exportName: string,
  project: Project,
): string | undefined {
  /** The exports that lead to it: its own, those of barrels, and helpers that use it. */
  const routes = new Map<string, { path: string; name: string }>();
  const addRoute = (path: string, name: string): void =>
    void routes.set(`${name} ${path}`, { path, name });

  function usesEarly({ importer, specifier, isInCycle }: Loader, name: string): boolean {
    const user = parsedFile(importer, project);
    if (!user) return isInCycle;

    return arrivalsIn(user, specifier, name, []).some((arrival) => {
      if (arrival.kind === 'export') {
        addRoute(importer, arrival.name);
        return false;
      }
      const binding = bindingOf(arrival.node);
      if (!binding) return isInCycle && !enclosingFunction(arrival.node);
      if (arrival.kind === 'value' && avoidsMember(binding, arrival.keys[0])) return false;

      for (const exported of exportNamesOf(binding)) addRoute(importer, exported);
      if (!isInCycle) return false;
      const { earlyUse, callers } = hoistingOf(binding);
      // A component runs when React renders it, by which time every module has loaded.
      const helpers = callers.filter((it) => !isComponentName(it.name));
      for (const exported of helpers.flatMap(exportNamesOf)) {
        addRoute(importer, exported);
      }
      return !!earlyUse;
    });
  }

  addRoute(file.path, exportName);
  for (const { path, name } of routes.values()) {
    const early = loadersOf(project, file.path, path, name).find((it) => usesEarly(it, name));
    if (early) return early.importer;
  }
  return undefined;
}
