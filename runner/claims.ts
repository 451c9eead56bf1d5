/** Which thread has taken which file. The threads share this memory, so none waits to be told. */
import type { Project } from '../analysis/project/project.js';

const FREE = 0;
export const MAIN_THREAD = 1;

export class Claims {
  readonly #owners: Int32Array;
  readonly #indexes: ReadonlyMap<string, number>;

  constructor(
    readonly paths: readonly string[],
    readonly memory = new SharedArrayBuffer(paths.length * Int32Array.BYTES_PER_ELEMENT),
  ) {
    this.#owners = new Int32Array(memory);
    this.#indexes = new Map(paths.map((path, index) => [path, index]));
  }

  /** False if the file is taken already, or is not among the paths. */
  take(path: string, thread: number): boolean {
    const index = this.#indexes.get(path);
    return (
      index !== undefined && Atomics.compareExchange(this.#owners, index, FREE, thread) === FREE
    );
  }

  takenBy(thread: number): string[] {
    return this.paths.filter((_, index) => Atomics.load(this.#owners, index) === thread);
  }

  /**
   * Takes and yields a file, if it is free, and then each that the work on those before has parsed,
   * while its tree is still there.
   */
  *takeWithParsed(path: string, thread: number, project: Project): Generator<string> {
    const waiting = new Set([path]);
    for (const next of waiting) {
      if (!this.take(next, thread)) continue;
      yield next;
      for (const parsed of project.lastParsed) waiting.add(parsed);
    }
  }
}
