/** Commits some files and nothing else, as the user would: with their name, hooks and signature. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../../engine/faults.js';
import { pathFrom, repositoryOf } from '../files/paths.js';
import { UsageError } from '../options.js';
import { runProgram, type Ending } from '../subprocess.js';
import { askGit, byRepository, git, gitEnvironment } from './command.js';

const PATHS_ON_STDIN = ['--pathspec-from-file=-', '--pathspec-file-nul'];

/** The one repository of these files. Throws now what a commit would only after all the work. */
export function repositoryToCommitIn(paths: readonly string[], cwd: string): string {
  const [repository, ...others] =
    paths.length > 0 ? byRepository(paths).keys() : [repositoryOf(cwd)];
  if (repository === undefined) throw new UsageError('`--commit` needs a git repository.');
  if (others.length > 0) {
    throw new UsageError('`--commit` needs all paths to be in one git repository.');
  }
  try {
    git(repository, ['rev-parse', '--git-dir']);
    git(repository, ['var', 'GIT_COMMITTER_IDENT']);
  } catch (error) {
    throw new UsageError(
      `git can't commit here: ${messageOf(error)}. Are user.name and user.email set?`,
    );
  }
  if (askGit(repository, 'rev-parse', '--verify', '--quiet', 'MERGE_HEAD')) {
    throw new UsageError("`--commit` can't be used in the middle of a merge.");
  }
  return repository;
}

/** Do most recent subjects start like `fix(ui): `? Then a hook may well insist on it. */
export function usesConventionalCommits(repository: string): boolean {
  const subjects =
    askGit(repository, 'log', '-20', '--no-merges', '--format=%s')?.split('\n') ?? [];
  return subjects.filter((it) => /^[a-z]+(\(.*\))?!?: /.test(it)).length > subjects.length / 2;
}

export async function commitOnly(
  repository: string,
  paths: readonly string[],
  message: string,
  signal?: AbortSignal,
): Promise<Ending> {
  // `--literal-pathspecs` would pass on to the hooks, and break their globs.
  const input = paths.map((path) => `:(literal)${pathFrom(repository, path)}`).join('\0');
  const folder = mkdtempSync(join(tmpdir(), 'react-mend-'));
  try {
    const file = join(folder, 'message');
    writeFileSync(file, message);
    const args = [
      'commit',
      '--quiet',
      '--only',
      '--cleanup=whitespace',
      '--file',
      file,
      ...PATHS_ON_STDIN,
    ];
    const ending = await runProgram('git', args, {
      cwd: repository,
      env: gitEnvironment(),
      input,
      signal,
    });
    try {
      // What a hook adds to a partial commit does not reach the real index.
      git(repository, ['reset', '--quiet', ...PATHS_ON_STDIN], input);
    } catch {
      // Something else has the index locked. That is no reason to give up a commit that is made.
    }
    return ending;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
