/** `--changed`: the files of a branch. */
import { UsageError } from '../options.js';
import { askGit, byRepository, entriesOf, git, pathsIn } from './command.js';

function mergeBaseWith(ref: string, repository: string): string {
  const commit = askGit(
    repository,
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${ref}^{commit}`,
  );
  const base = commit && askGit(repository, 'merge-base', commit, 'HEAD');
  if (base) return base;

  const problem = commit
    ? `\`${ref}\` and HEAD have no commit in common`
    : `git knows no ref \`${ref}\``;
  if (askGit(repository, 'rev-parse', '--is-shallow-repository') !== 'true') {
    throw new UsageError(
      `--changed: ${problem}.${commit ? '' : ' Check its spelling, or fetch it.'}`,
    );
  }
  // A shallow clone has one branch only, so without the refspec the ref would still be missing.
  const refspec = commit ? '' : " origin '+refs/heads/*:refs/remotes/origin/*'";
  throw new UsageError(
    `--changed: ${problem} in this shallow clone. Run \`git fetch --unshallow${refspec}\`, ` +
      'or give actions/checkout `fetch-depth: 0`.',
  );
}

/** Those that differ from the merge base with `ref`, uncommitted and new ones included. */
export function changedAmong(paths: readonly string[], ref: string): string[] {
  const changed = [...byRepository(paths).keys()].flatMap((repository) => {
    if (repository === undefined) throw new UsageError('`--changed` needs a git repository.');
    const base = mergeBaseWith(ref, repository);
    const listings = [
      git(repository, ['diff', '--name-only', '--no-renames', '-z', base, '--']),
      git(repository, ['ls-files', '--others', '--exclude-standard', '-z']),
    ];
    return pathsIn(repository, listings.flatMap(entriesOf));
  });
  const isChanged = new Set(changed.map((path) => path.normalize()));
  return paths.filter((path) => isChanged.has(path.normalize()));
}
