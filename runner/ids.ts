/** The ids that users see. The engine's tell findings apart within a file; these, within a run. */
import { dirname } from 'node:path';
import { addTo } from '../analysis/collections.js';
import { digestOf, ID_LENGTH } from '../engine/fingerprint.js';
import { pathFrom, projectRootFinder } from './files/paths.js';
import { UsageError } from './options.js';

/** The long form of an id. It is shown only where two findings have the same short form. */
export type LongId = (path: string, idInFile: string) => string;

export const shortened = (id: string): string => id.slice(0, ID_LENGTH);

/** The short form rests on the path within the project, so it is the same in every checkout. */
export function longIdsFrom(cwd: string): LongId {
  const rootOf = projectRootFinder(cwd);
  return (path, idInFile) =>
    digestOf(pathFrom(rootOf(dirname(path)), path).normalize(), idInFile) +
    digestOf(path, idInFile);
}

function byShortForm(longIds: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const id of new Set(longIds)) addTo(groups, shortened(id), id);
  return groups;
}

/** Shortens each of these ids as far as it stays unique among them. */
export function shortenerFor(longIds: Iterable<string>): (longId: string) => string {
  const groups = byShortForm(longIds);
  return (id) => ((groups.get(shortened(id))?.length ?? 0) > 1 ? id : shortened(id));
}

/** Throws unless each id given names exactly one finding. */
export function checkIds(given: readonly string[], longIds: Iterable<string>): void {
  const groups = byShortForm(longIds);
  const matchesOf = (id: string): string[] =>
    groups.get(shortened(id))?.filter((it) => it === id || shortened(it) === id) ?? [];
  const [unknown, ...others] = given.filter((id) => matchesOf(id).length === 0);
  if (unknown !== undefined) {
    const more = others.length > 0 ? `, nor ${others.length} more of those given` : '';
    throw new UsageError(
      `No finding in these files has the id \`${unknown}\`${more}. \`react-mend check\` shows today's ids.`,
    );
  }
  const shared = given.map(matchesOf).find((matches) => matches.length > 1);
  if (shared) throw new UsageError(`Two findings share an id. Write ${shared.join(' or ')}.`);
}
