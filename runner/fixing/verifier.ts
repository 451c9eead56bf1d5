/** `--verify`: runs the user's commands on one version of the project after another. */
import { createHash } from 'node:crypto';
import { UsageError, type Hooks } from '../options.js';
import { lastWordsOf, runShell, type Ending } from '../subprocess.js';
import { countOf } from '../wording.js';
import type { Changes } from './changes.js';
import type { WorkTree } from './work-tree.js';

/** After this many failures in a row, the rewrites may not be what makes the command fail. */
const SUSPICIOUS_STREAK = 12;
const SHOWN_LINES = 6;

export interface Verification extends Pick<Hooks, 'onStep'> {
  commands: readonly string[];
  cwd: string;
  signal?: AbortSignal;
}

export interface Failure {
  command: string;
  ending: Ending;
}

function digestOf(changes: Changes): string {
  const hash = createHash('sha256');
  for (const path of [...changes.keys()].sort()) {
    hash.update(`${path}\0${changes.get(path)?.after.text}\0`);
  }
  return hash.digest('hex');
}

export class Verifier {
  /** By the digest of a version. */
  readonly #outcomes = new Map<string, Failure | undefined>();
  #commands: readonly string[];
  #lastPassed: Changes = new Map();
  #streak = 0;
  #runs = 0;

  constructor(
    readonly verification: Verification,
    readonly tree: WorkTree,
  ) {
    this.#commands = verification.commands;
  }

  async checkUntouched(): Promise<void> {
    const failed = await this.#run('the untouched code');
    if (failed) {
      throw new UsageError(
        `\`${failed.command}\` fails before any rewrite (${failed.ending.failure}), so nothing was written.` +
          lastWordsOf(failed.ending),
      );
    }
    this.#outcomes.set(digestOf(new Map()), undefined);
  }

  /** The command that fails with these changes, if any. `count` is how many rewrites they hold. */
  async failureWith(changes: Changes, count: number): Promise<Failure | undefined> {
    if (this.#commands.length === 0) return undefined;
    const digest = digestOf(changes);
    if (!this.#outcomes.has(digest)) {
      await this.tree.show(changes, 'verify');
      const failed = await this.#run(countOf(count, 'rewrite'));
      this.#outcomes.set(digest, failed);
      this.#streak = failed ? this.#streak + 1 : 0;
      if (!failed) this.#lastPassed = changes;
      if (this.#streak >= SUSPICIOUS_STREAK) await this.#checkStillPasses();
    }
    return this.#outcomes.get(digest);
  }

  /** Says at once which rewrite is out, and what the command had against it. */
  announce(rewrite: string, { ending }: Failure): void {
    const lines = lastWordsOf(ending).split('\n').slice(1);
    for (const line of [`Rejected ${rewrite}`, ...lines.slice(-SHOWN_LINES)]) {
      this.verification.onStep?.(line);
    }
  }

  async #checkStillPasses(): Promise<void> {
    this.#streak = 0;
    await this.tree.show(this.#lastPassed, 'verify');
    const failed = await this.#run('what passed before');
    if (!failed) return;
    throw new UsageError(
      `\`${failed.command}\` now fails on code with which it passed before, so it can't judge the rewrites.`,
    );
  }

  async #run(subject: string): Promise<Failure | undefined> {
    const { cwd, signal, onStep } = this.verification;
    this.#runs++;
    for (const command of this.#commands) {
      signal?.throwIfAborted();
      onStep?.(`Run ${this.#runs}, with ${subject}: ${command}`);
      const start = Date.now();
      const ending = await runShell(command, { cwd, signal });
      signal?.throwIfAborted();
      onStep?.(
        `  ${ending.failure ? 'failed' : 'passed'} in ${((Date.now() - start) / 1000).toFixed(1)} s`,
      );
      if (!ending.failure) continue;
      // It is the likeliest to fail again, which spares the others.
      this.#commands = [command, ...this.#commands.filter((it) => it !== command)];
      return { command, ending };
    }
    return undefined;
  }
}
