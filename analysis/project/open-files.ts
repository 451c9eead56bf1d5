/** The files whose syntax trees are kept from the work on one file to the next. */
import { getHeapStatistics } from 'node:v8';
import type { SourceFile } from '../syntax/source-file.js';

/** How much source is kept. A tree is some 20 times its text: 100 MB, or a tenth of the heap. */
const KEPT_CHARACTERS = Math.min(5_000_000, getHeapStatistics().heap_size_limit / 200);

const weightOf = (file: SourceFile): number => file.text.length + 200;

export class OpenFiles {
  /** Least recently used first. */
  readonly #files = new Map<string, SourceFile>();
  /** Those used since the last `trim`. */
  readonly #used = new Set<string>();
  /** Those that the work on some other file has needed. */
  readonly #shared = new Set<string>();
  #weight = 0;
  #lastParsed: string[] = [];

  get(path: string): SourceFile | undefined {
    return this.#files.get(path);
  }

  use(file: SourceFile): void {
    this.#close(file.path);
    this.#files.set(file.path, file);
    this.#used.add(file.path);
    this.#weight += weightOf(file);
  }

  /** Lets go of the oldest, and of the file that is done with, unless another has needed it. */
  trim(finished: string): void {
    if (!this.#shared.has(finished)) this.#close(finished);
    if (this.#weight > KEPT_CHARACTERS) {
      for (const path of this.#files.keys()) {
        if (this.#weight <= KEPT_CHARACTERS) break;
        this.#close(path);
      }
    }
    for (const path of this.#used) if (path !== finished) this.#shared.add(path);
    this.#lastParsed = [...this.#used].filter((path) => this.#files.get(path)?.isParsed);
    this.#used.clear();
  }

  /** The files that the work on the last one used, and whose trees are still there. */
  get lastParsed(): readonly string[] {
    return this.#lastParsed;
  }

  #close(path: string): void {
    const file = this.#files.get(path);
    if (file) this.#weight -= weightOf(file);
    this.#files.delete(path);
  }
}
