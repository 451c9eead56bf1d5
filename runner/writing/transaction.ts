/** The writes of a run. Until it is settled, they can all be undone: by this run, or by the next. */
import { causeOf } from '../files/errors.js';
import { isWithin } from '../files/paths.js';
import { headOf } from '../git/command.js';
import { UsageError } from '../options.js';
import type { Home } from './home.js';
import { removeJournal, writeJournal, type Entry, type Purpose } from './journal.js';
import { replaceTogether, type Replacement, type WriteFailure } from './replace.js';
import { flushFoldersOf, restore, type Restored } from './restore.js';

export class Transaction {
  readonly #entries = new Map<string, Entry>();

  /** The caller holds the lock of each home. */
  constructor(readonly homes: readonly Home[]) {}

  get isOpen(): boolean {
    return this.#entries.size > 0;
  }

  /** Writes each group wholly or not at all, and gives for each what went wrong, if anything. */
  async write(
    groups: readonly (readonly Replacement[])[],
    purpose: Purpose,
  ): Promise<(WriteFailure | undefined)[]> {
    for (const { path, before, after } of groups.flat()) {
      const original = this.#entries.get(path)?.original ?? before;
      this.#entries.set(path, { path, original, before, after });
    }
    try {
      await this.#record(purpose);
    } catch (error) {
      throw new UsageError(`The journal of the write could not be saved: ${causeOf(error)}.`, {
        cause: error,
      });
    }
    return groups.map(replaceTogether);
  }

  /** Makes what has been written final. */
  settle(): void {
    flushFoldersOf([...this.#entries.values()]);
    this.#entries.clear();
    for (const home of this.homes) removeJournal(home);
  }

  /** Puts back all since the last `settle`. If a file can't be written, the journal stays. */
  rollBack(): Restored {
    const restored = restore([...this.#entries.values()], 'original');
    if (restored.stranded.length === 0) this.settle();
    return restored;
  }

  async #record(purpose: Purpose): Promise<void> {
    // The homes are sorted, so the last that holds a file is the innermost.
    const homeOf = ({ path }: Entry): Home | undefined =>
      this.homes.findLast(({ root }) => isWithin(root, path));
    for (const home of this.homes) {
      const entries = [...this.#entries.values()].filter((entry) => homeOf(entry) === home);
      if (entries.length > 0) {
        await writeJournal(home, { purpose, head: headOf(home.root), entries });
      }
    }
  }
}
