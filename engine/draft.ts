/** Makes the next version of the files that some rewrites change, without recording it. */
import { bindingOf } from '../analysis/syntax/bindings.js';
import { SourceFile } from '../analysis/syntax/source-file.js';
import { findInside, isName } from '../analysis/syntax/tree.js';
import { splicesWithImports } from '../edits/imports.js';
import type { FilePatch } from '../edits/patch.js';
import { revise, type Revision } from './history.js';
import type { Rewrite } from './transform.js';

/** The next version of a file, known to parse. */
export interface Draft {
  revision: Revision;
  file: SourceFile;
}

/** A name that the file declared, and that its next version uses without a declaration. */
function orphanIn(before: SourceFile, after: SourceFile): string | undefined {
  const isDeclared = (name: string): boolean =>
    !!findInside(before.program, (it) => isName(it) && it.name === name && !!bindingOf(it));
  return [...after.globals.keys()].find(
    (name) => !before.globals.has(name) && !(name in globalThis) && isDeclared(name),
  );
}

/** What the rewrites would make of each file. Throws unless it parses and loses no name in use. */
export function draft(rewrites: readonly Rewrite[]): Draft[] {
  const byPath = new Map<string, FilePatch>();
  for (const { file, splices, imports } of rewrites.flatMap((rewrite) => rewrite.files)) {
    const merged = byPath.get(file.path) ?? { file, splices: [], imports: [] };
    merged.splices.push(...splices);
    merged.imports.push(...imports);
    byPath.set(file.path, merged);
  }
  const revisions = [...byPath.values()].map((patch) => {
    const { file } = patch;
    const revision = revise(file, splicesWithImports(patch));
    const next = new SourceFile(file.path, revision.after, file.settings);
    const orphan = orphanIn(file, next);
    if (orphan) throw new Error(`It would leave \`${orphan}\` undeclared.`);
    return { revision, file: next };
  });
  const drafts = revisions.filter(({ revision }) => revision.after !== revision.before);
  if (drafts.length === 0) throw new Error('It changes nothing.');

  return drafts;
}
