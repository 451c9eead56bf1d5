/** Reads each file from disk once, memory allowing. */
import { readSource } from './read.js';

/** Past this, files are read again each time, so that memory does not grow with the project. */
const KEPT_CHARACTERS = 30_000_000;

/** The texts on disk. The search for imports and the rules both go through all of them. */
export class Texts {
  readonly #kept: Map<string, string>;
  readonly #failures = new Map<string, unknown>();
  #room = KEPT_CHARACTERS;

  /** The texts that are `given` stand in for those on disk. */
  constructor(given: Iterable<[path: string, text: string]> = []) {
    this.#kept = new Map(given);
  }

  /** `undefined` if the file can't be had. */
  readonly read = (path: string): string | undefined => {
    if (this.#kept.has(path) || this.#failures.has(path)) return this.#kept.get(path);
    try {
      const { text } = readSource(path);
      this.#room -= text.length;
      if (this.#room > 0) this.#kept.set(path, text);
      return text;
    } catch (error) {
      this.#failures.set(path, error);
      return undefined;
    }
  };

  /** Why `read` gave nothing. */
  failureOf(path: string): unknown {
    return this.#failures.get(path);
  }
}
