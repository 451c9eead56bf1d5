/** Which modules lie on an import cycle together. Like the import graph, it is for lookups. */
import { remembered } from '../collections.js';
import { memoize } from '../memoize.js';
import { importGraphOf, modulesLoadedBy } from './import-graph.js';
import type { Project } from './project.js';

interface Visit {
  path: string;
  order: number;
  /** The earliest unfinished module that it leads back to. */
  lowest: number;
  targets: string[];
}

/** Tarjan's strongly connected components, without recursion, since import chains run deep. */
function findCyclesFrom(start: string, cycles: Map<string, string>, project: Project): void {
  const orders = new Map<string, number>();
  const unfinished: string[] = [];
  const visits: Visit[] = [];
  const enter = (path: string): void => {
    const targets = modulesLoadedBy(importGraphOf(project).linksFrom(path));
    const order = orders.size;
    orders.set(path, order);
    unfinished.push(path);
    visits.push({ path, order, lowest: order, targets });
  };

  enter(start);
  for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
    const target = visit.targets.pop();
    if (target === undefined) {
      visits.pop();
      const caller = visits.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
      if (visit.lowest < visit.order) continue;
      const members = unfinished.splice(unfinished.lastIndexOf(visit.path));
      for (const member of members) cycles.set(member, visit.path);
    } else if (!cycles.has(target)) {
      const order = orders.get(target);
      if (order === undefined) enter(target);
      else visit.lowest = Math.min(visit.lowest, order);
    }
  }
}

/** For each version of the import graph, the module that stands for each module's cycle. */
const cyclesByVersion = memoize<Project, Map<number, Map<string, string>>>(() => new Map());

/** Does each of the two modules import the other, directly or through others? */
export function shareCycle(one: string, other: string, project: Project): boolean {
  const known = cyclesByVersion(project);
  const { version } = importGraphOf(project);
  if (!known.has(version)) known.clear();
  const cycles = remembered(known, version, () => new Map<string, string>());
  if (!cycles.has(one)) findCyclesFrom(one, cycles, project);
  return cycles.get(one) === cycles.get(other);
}
