/** Puts one version of the project after another on disk, within one transaction. */
import { UsageError } from '../options.js';
import type { Purpose } from '../writing/journal.js';
import type { Replacement } from '../writing/replace.js';
import { bytesAt } from '../writing/restore.js';
import type { Transaction } from '../writing/transaction.js';
import type { Changes } from './changes.js';

export class WorkTree {
  #shown: Changes = new Map();
  /** What a commit hook has made of a file, where that is not what was written. */
  readonly #adopted = new Map<string, Uint8Array>();

  constructor(
    readonly transaction: Transaction,
    readonly nameOf: (path: string) => string,
  ) {}

  /** Resolves to the paths that it wrote. Throws unless all could be. */
  async show(changes: Changes, purpose: Purpose): Promise<string[]> {
    const replacements: Replacement[] = [];
    for (const [path, { before: original }] of new Map([...this.#shown, ...changes])) {
      const before = this.#shown.get(path)?.after ?? original;
      const after = changes.get(path)?.after ?? original;
      if (before.text === after.text) continue;
      replacements.push({
        path,
        before: this.#adopted.get(path) ?? before.bytes,
        after: after.bytes,
      });
      this.#adopted.delete(path);
    }
    const [failure] = await this.transaction.write([replacements], purpose);
    if (failure) throw new UsageError(`${this.nameOf(failure.path)}: ${failure.message}`);
    this.#shown = changes;
    return replacements.map(({ path }) => path);
  }

  /** Lets a later version replace these files as they now are. */
  adopt(paths: readonly string[]): void {
    for (const path of paths) {
      const bytes = bytesAt(path);
      if (bytes) this.#adopted.set(path, bytes);
    }
  }
}
