/** Every use of a name, in all files. */
import type * as t from '@babel/types';
import type { Binding } from '../syntax/bindings.js';
import { doubtsFrom, type Doubted } from './doubts.js';
import type { Project } from './project.js';
import { UseSearch, type SearchOptions } from './use-search.js';

interface References extends Doubted {
  /** Each name, or `namespace.name`, that stands for it. Imports and exports are left out. */
  references: t.Node[];
}

/** The uses of a module-level value or type in all files, through imports and barrels. */
export function referencesOf(
  binding: Binding,
  project: Project,
  options?: SearchOptions,
): References {
  const references: t.Node[] = [];
  const search = new UseSearch(binding.name, project, (node) => references.push(node), options);
  search.followName(binding.id);
  search.followExports();
  return { references, ...doubtsFrom(search.doubts, project) };
}
