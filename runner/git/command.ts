/** Asks git about a repository. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { dirname, join } from 'node:path';
import { addTo } from '../../analysis/collections.js';
import { causeOf } from '../files/errors.js';
import { repositoryFinder } from '../files/paths.js';

/** Inside a git hook, these point at the hook's repository, which need not be this one. */
export const gitEnvironment = (): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|LITERAL_PATHSPECS)$/.test(name),
    ),
  );

/** What git prints. If it fails, this throws an error with git's own reason. */
export function git(repository: string, args: readonly string[], input?: string): string {
  const run = (): SpawnSyncReturns<string> =>
    spawnSync('git', args, {
      cwd: repository,
      env: { ...gitEnvironment(), GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' },
      encoding: 'utf8',
      maxBuffer: Infinity,
      input,
    });
  const first = run();
  // Ctrl-C reaches git too, and putting things in order then needs its answer.
  const { error, status, stdout, stderr } = first.signal ? run() : first;
  if (status === 0) return stdout;
  const reason = /^fatal: (.*)/m.exec(stderr)?.[1] ?? stderr.split('\n')[0];
  throw new Error(error ? causeOf(error) : reason?.replace(/\.$/, ''));
}

/** One line from git, or `undefined` if it has no answer. */
export function askGit(repository: string, ...args: string[]): string | undefined {
  try {
    return git(repository, args).trim();
  } catch {
    return undefined;
  }
}

export const headOf = (repository: string): string | undefined =>
  askGit(repository, 'rev-parse', '--verify', '--quiet', 'HEAD');

/** The entries of a listing that was asked for with `-z`. */
export const entriesOf = (listing: string): string[] => listing.split('\0').filter(Boolean);

export const pathsIn = (repository: string, names: readonly string[]): string[] =>
  names.map((name) => join(repository, name));

/** The paths by their innermost repository. Those outside git are under `undefined`. */
export function byRepository(paths: readonly string[]): Map<string | undefined, string[]> {
  const repositoryOf = repositoryFinder();
  const groups = new Map<string | undefined, string[]>();
  for (const path of paths) addTo(groups, repositoryOf(dirname(path)), path);
  return groups;
}
