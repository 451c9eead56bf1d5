/** Facts that cross files, each worked out once, and the record of what an answer rests on. */

/** The path of a file, a lookup with its answer (see `lookups.ts`), or another fact. */
type Source = string | Fact;

interface Fact {
  value: unknown;
  sources: Set<Source>;
  /** When its sources were last seen to be unchanged. */
  checkedAt: number;
  isStale: boolean;
  /** Set while the fact, or the cycle that it is part of, is being worked out. */
  pending?: { order: number; lowest: number };
}

export class Facts {
  readonly #facts = new Map<string, Fact>();
  /** Pending facts with their keys, oldest first: Tarjan's stack. */
  readonly #pending: [string, Fact][] = [];
  #current: Fact | undefined;
  /** Where sources are noted now; `undefined` while they are not. */
  #sources: Set<Source> | undefined = new Set();
  #time = 0;

  constructor(private readonly isUnchanged: (source: string, since: number) => boolean) {}

  get isRecording(): boolean {
    return !!this.#sources;
  }

  /** Says that sources may have changed, and returns the new time. */
  tick(): number {
    return ++this.#time;
  }

  note(source: string): void {
    this.#sources?.add(source);
  }

  unrecorded<T>(work: () => T): T {
    const outer = this.#sources;
    this.#sources = undefined;
    try {
      return work();
    } finally {
      this.#sources = outer;
    }
  }

  /** The files and lookups noted since the last call, with those behind each fact that was used. */
  takeSources(): Set<string> {
    const all = this.#sources ?? new Set();
    this.#sources = new Set();
    const leaves = new Set<string>();
    for (const source of all) {
      if (typeof source === 'string') leaves.add(source);
      else for (const inner of source.sources) all.add(inner);
    }
    return leaves;
  }

  remember<T>(key: string, compute: () => T, inCycle?: T): T {
    let fact = this.#facts.get(key);
    if (fact?.pending && inCycle === undefined) return compute();
    if (!fact || (!fact.pending && !this.#isValid(fact))) fact = this.#workOut(key, compute);
    this.#sources?.add(fact);
    const asker = this.#current?.pending;
    if (!fact.pending || !asker) return fact.value as T;
    // Within a cycle nobody sees another's value, so none depends on where the cycle was entered.
    asker.lowest = Math.min(asker.lowest, fact.pending.lowest);
    return inCycle ?? (fact.value as T);
  }

  #workOut(key: string, compute: () => unknown): Fact {
    const order = this.#pending.length;
    const pending = { order, lowest: order };
    const sources = new Set<Source>();
    const fact: Fact = {
      value: undefined,
      sources,
      checkedAt: this.#time,
      isStale: false,
      pending,
    };
    const outer = { current: this.#current, sources: this.#sources };
    this.#facts.set(key, fact);
    this.#pending.push([key, fact]);
    this.#current = fact;
    this.#sources = sources;
    try {
      fact.value = compute();
    } catch (error) {
      for (const [unfinished] of this.#pending.splice(order)) this.#facts.delete(unfinished);
      // Whoever catches this has learnt something from the same sources.
      for (const source of sources) outer.sources?.add(source);
      throw error;
    } finally {
      this.#current = outer.current;
      this.#sources = outer.sources;
    }
    if (pending.lowest === order) {
      for (const [, member] of this.#pending.splice(order)) member.pending = undefined;
    }
    return fact;
  }

  /** Without recursion, since facts rest on each other in long chains and in cycles. */
  #isValid(root: Fact): boolean {
    if (root.isStale || root.checkedAt === this.#time) return !root.isStale;
    const unchecked = new Set([root]);
    for (const fact of unchecked) {
      for (const source of fact.sources) {
        const isLeaf = typeof source === 'string';
        if (isLeaf ? !this.isUnchanged(source, fact.checkedAt) : source.isStale) {
          fact.isStale = root.isStale = true;
          return false;
        }
        if (!isLeaf && source.checkedAt !== this.#time) unchecked.add(source);
      }
    }
    for (const fact of unchecked) fact.checkedAt = this.#time;
    return true;
  }
}
