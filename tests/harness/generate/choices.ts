import { createHash } from 'node:crypto';

/** Entries by what they are called in a report. The first is the plainest. */
export type Table<T> = Record<string, T>;

/**
 * The random decisions that make one case. Each depends only on the seed and its own name, so a
 * case shrinks by making one decision the plainest way, while all the others stay.
 */
export class Choices {
  /** The decisions that were not made the plainest way. */
  readonly made = new Set<string>();
  /** The entries that were taken from tables. */
  readonly kinds = new Set<string>();

  constructor(
    private readonly seed: string,
    private readonly plain: ReadonlySet<string> = new Set(),
  ) {}

  without(name: string): Choices {
    return new Choices(this.seed, new Set([...this.plain, name]));
  }

  /** 0, or with the probability `odds` another number below `count`. By default all are as likely. */
  number(name: string, count: number, odds = 1 - 1 / count): number {
    if (count < 2 || this.plain.has(name)) return 0;
    const draw =
      createHash('sha1').update(`${this.seed} ${name}`).digest().readUInt32BE() / 2 ** 32;
    if (draw >= odds) return 0;
    this.made.add(name);
    return 1 + Math.floor((draw / odds) * (count - 1));
  }

  chance(name: string, odds: number): boolean {
    return this.number(name, 2, odds) > 0;
  }

  item<T>(name: string, items: readonly T[], odds?: number): T {
    return items[this.number(name, items.length, odds)] as T;
  }

  entry<T>(name: string, table: Table<T>, odds?: number): T {
    const labels = Object.keys(table);
    const label = this.item(name, labels, odds);
    if (label !== labels[0]) this.kinds.add(label);
    return table[label] as T;
  }
}
