/** What a module exports, as plain data, so that a barrel is parsed only once. */
import { bindingOf, importOf, type Imported } from '../syntax/bindings.js';
import { isName } from '../syntax/tree.js';
import { exportsOf, parsedFile } from './exports.js';
import type { Project } from './project.js';

interface Outline {
  own: ReadonlySet<string>;
  /** What it exports straight from an import, by the exported name. */
  forwarded: ReadonlyMap<string, Imported>;
  stars: readonly string[];
}

/** `undefined` if the module can't be read or parsed. */
export function outlineOf(path: string, project: Project): Outline | undefined {
  return project.remember('outline', path, () => {
    const file = parsedFile(path, project);
    if (!file) return undefined;
    const exports = exportsOf(file);
    const own = new Set<string>();
    const forwarded = new Map(exports.forwarded);
    for (const [name, [node, other]] of exports.own) {
      const imported = !other && isName(node) && importOf(bindingOf(node));
      const hasTwinType = isName(node) && file.scope.types?.has(node.name);
      if (imported && !hasTwinType) forwarded.set(name, imported);
      else {
        own.add(name);
        forwarded.delete(name);
      }
    }
    return { own, forwarded, stars: exports.stars };
  });
}
