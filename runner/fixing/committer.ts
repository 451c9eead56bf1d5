/** `--commit`: writes each stage and commits it. */
import type { Commit } from '../../engine/results.js';
import { headOf } from '../git/command.js';
import { commitOnly, usesConventionalCommits } from '../git/commit.js';
import { exposedAmong } from '../git/guard.js';
import { commitMessage } from '../git/message.js';
import { UsageError } from '../options.js';
import { lastWordsOf } from '../subprocess.js';
import type { Stage } from './stages.js';
import type { Verification } from './verifier.js';
import type { WorkTree } from './work-tree.js';

export class Committer {
  /** They stay, whatever becomes of the later ones. */
  readonly commits: Commit[] = [];

  constructor(
    readonly repository: string,
    readonly tree: WorkTree,
    readonly verification: Verification,
  ) {}

  async commit(stages: readonly Stage[]): Promise<void> {
    const { repository, tree } = this;
    const { commands: verifiedBy, signal, onStep } = this.verification;
    const isConventional = usesConventionalCommits(repository);
    // Back from the last version that was verified.
    await tree.show(new Map(), 'verify');
    tree.transaction.settle();

    for (const { transform, changes, applied } of stages) {
      signal?.throwIfAborted();
      const paths = await tree.show(changes, 'commit');
      if (paths.length === 0) continue;
      const about = { transform, applied, verifiedBy, isConventional, nameOf: tree.nameOf };
      const { subject, message } = commitMessage({ ...about, fileCount: paths.length });
      onStep?.(`Committing ${transform}`);
      const head = headOf(repository);
      const ending = await commitOnly(repository, paths, message, signal);
      // git may have been ended just after it made the commit.
      const hash = headOf(repository);
      if (hash === undefined || hash === head) {
        signal?.throwIfAborted();
        throw new UsageError(
          `git refused the commit for ${transform} (${ending.failure}).${lastWordsOf(ending)}`,
        );
      }
      tree.transaction.settle();
      this.commits.push({ hash, subject, transform });
      const exposed = exposedAmong(paths);
      tree.adopt(paths.filter((path) => !exposed.has(path)));
    }
  }
}
