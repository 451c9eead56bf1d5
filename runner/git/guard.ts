/** The guard that keeps `fix` from overwriting what git could not give back. */
import { join } from 'node:path';
import { messageOf } from '../../engine/faults.js';
import { UsageError } from '../options.js';
import { someOf } from '../wording.js';
import { byRepository, entriesOf, git, pathsIn } from './command.js';

/** Each way in which a file may hold more than git has, with what to say of one and of several. */
const EXPOSURES = {
  uncommitted: {
    is: ['has uncommitted changes', 'have uncommitted changes'],
    advice: 'Commit or stash them',
  },
  hidden: {
    is: ['has', 'have'].map(
      (verb) => `${verb} edits that skip-worktree or assume-unchanged hides from git`,
    ),
    advice: 'Clear that flag and commit them',
  },
  ignored: { is: ['is not tracked by git', 'are not tracked by git'], advice: 'Commit a copy' },
};

type Exposure = keyof typeof EXPOSURES;

const STATUS = ['status', '--porcelain', '-z', '--untracked-files=all', '--no-renames'];

function exposuresIn(repository: string, paths: readonly string[]): [string, Exposure][] {
  const listed = entriesOf(git(repository, STATUS)).map((entry) => entry.slice('XY '.length));
  const uncommitted = new Set(pathsIn(repository, listed));
  const index = new Map(
    entriesOf(git(repository, ['ls-files', '--stage', '-v', '-z'])).map((entry) => {
      const [tag, , blob] = entry.split(' ', 3);
      return [join(repository, entry.slice(entry.indexOf('\t') + 1)), { tag, blob }];
    }),
  );
  const exposureOf = (path: string): Exposure | undefined => {
    if (uncommitted.has(path)) return 'uncommitted';
    // git spells names in composed form, where a Mac's disk may not.
    const entry = index.get(path) ?? index.get(path.normalize());
    if (!entry) return 'ignored';
    if (entry.tag === 'H') return undefined;
    return git(repository, ['hash-object', '--', path]).trim() === entry.blob
      ? undefined
      : 'hidden';
  };
  return paths.flatMap((path) => {
    const exposure = exposureOf(path);
    return exposure ? [[path, exposure] as [string, Exposure]] : [];
  });
}

/** The files that git could not give back as they are, each asked of its own repository. */
export function exposedAmong(paths: readonly string[]): Map<string, Exposure> {
  const exposed = [...byRepository(paths)].flatMap(([repository, members]) => {
    try {
      return repository === undefined ? [] : exposuresIn(repository, members);
    } catch (error) {
      if (messageOf(error).includes('not a git repository')) return [];
      throw new UsageError(
        `git could not tell whether ${repository} has uncommitted changes: ${messageOf(error)}. ` +
          'Pass --force to rewrite it all the same.',
      );
    }
  });
  return new Map(exposed);
}

/** `--force` is no way out for a run that commits: the user's own edits would go into the commit. */
export function refuseExposed(
  paths: readonly string[],
  nameOf: (path: string) => string,
  isCommitting = false,
): void {
  const exposed = [...exposedAmong(paths)];
  const kind = exposed[0]?.[1];
  if (!kind) return;
  const names = exposed.filter(([, it]) => it === kind).map(([path]) => nameOf(path));
  const { is, advice } = EXPOSURES[kind];
  const wayOut = isCommitting ? 'leave out --commit and pass --force' : 'pass --force';
  throw new UsageError(
    `${someOf(names)} ${is[names.length === 1 ? 0 : 1]}, so nothing was written. ${advice}, or ${wayOut}.`,
  );
}
