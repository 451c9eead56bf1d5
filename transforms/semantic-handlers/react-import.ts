/** Removes an `import React` that only served a `React.Dispatch` which is now gone. */
import type { Project } from '../../analysis/project/project.js';
import { isReactNamespace } from '../../analysis/react/api.js';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import { contains, spanOf } from '../../analysis/syntax/tree.js';
import { mightHaveJsx } from '../../edits/imports.js';
import { spanToDelete } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { replacing } from '../../edits/splice.js';

/** The classic runtime uses `React` without naming it. The first config to set `jsx` decides. */
function hasAutomaticJsx(path: string, { host }: Project): boolean {
  const configs = host.tsconfigsOf(path).map((it) => host.read(it) ?? '');
  const options = configs.join('\n').replace(/^\s*\/[/*].*/gm, '');
  return !!/"jsx"\s*:\s*"([\w-]+)/.exec(options)?.[1]?.startsWith('react-jsx');
}

/**
 * Returns claims. A patch sees only its own edits, so the one that removes the last use in a file
 * must not share a pass with one that removes another.
 */
export function removeUnusedReact(
  patch: Patch,
  project: Project,
): { claims: string[]; sharedClaims: string[] } {
  const held = { claims: [] as string[], sharedClaims: [] as string[] };
  for (const { file, splices } of patch.files) {
    const statement = file.program.body
      .filter((it) => it.type === 'ImportDeclaration')
      .find(({ specifiers: [first] }) => first && isReactNamespace(first.local));
    const [first, ...named] = statement?.specifiers ?? [];
    const uses = bindingOf(first?.local)?.references ?? [];
    const removed = uses.filter((use) => splices.some((it) => contains(it, use)));
    // Without JSX, the import goes the way of any other that a rewrite leaves unused.
    if (!statement || !first || removed.length === 0 || !mightHaveJsx(file)) continue;
    held[removed.at(-1) === uses.at(-1) ? 'claims' : 'sharedClaims'].push(`React in ${file.path}`);

    const isUsed =
      removed.length < uses.length ||
      splices.some(({ text }) => text.includes(`${first.local.name}.`));
    const mayGo =
      statement.importKind === 'type' ||
      (!file.text.includes('@jsx') && hasAutomaticJsx(file.path, project));
    if (isUsed || !mayGo || file.commentsIn(statement).length > 0) continue;
    const isRemoved = ({ local }: (typeof named)[number]): boolean =>
      !!bindingOf(local)?.references.every((use) => splices.some((it) => contains(it, use)));
    const { start } = spanOf(first);
    if (named.length === 0) patch.splice(file, replacing(spanToDelete(file, statement), ''));
    else if (!named.every(isRemoved))
      patch.splice(file, { start, end: file.text.indexOf('{', start), text: '' });
  }
  return held;
}
