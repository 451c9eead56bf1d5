/** A search of the text of every file in a project. */
import { remembered } from '../collections.js';
import { memoize } from '../memoize.js';
import { defineLookup } from './lookups.js';
import type { Project } from './project.js';

interface Search {
  matches: Set<string>;
  updatesSeen: number;
}

/** By the listing that was searched, and then by the pattern. */
const searchesOf = memoize<Project, Map<readonly string[], Map<string, Search>>>(() => new Map());

const search = defineLookup(
  'search',
  'until-update',
  (project, around: string, source: string, flags: string): string[] | undefined => {
    const files = project.host.filesAround(around);
    if (!files) return undefined;
    const pattern = new RegExp(source, flags);
    const isMatch = (path: string): boolean => (project.text(path) ?? '').search(pattern) >= 0;
    const { updates } = project;
    const searches = remembered(searchesOf(project), files, () => new Map<string, Search>());
    const found = remembered(searches, String(pattern), () => ({
      matches: new Set(files.filter(isMatch)),
      updatesSeen: updates.length,
    }));
    for (const path of new Set(updates.slice(found.updatesSeen))) {
      if (!isMatch(path)) found.matches.delete(path);
      else if (files.includes(path)) found.matches.add(path);
    }
    found.updatesSeen = updates.length;
    return [...found.matches].sort();
  },
);

/**
 * The files around `path` whose text matches; `undefined` when there is no project around it.
 * Each new pattern reads the whole project, so use a few fixed ones and sift what they find.
 */
export const filesMatching = (
  pattern: RegExp,
  path: string,
  project: Project,
): readonly string[] | undefined => search(project, path, pattern.source, pattern.flags);
