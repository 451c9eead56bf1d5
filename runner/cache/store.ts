/** The files of the cache: one for each key, written whole, and ignored unless they are intact. */
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../../analysis/project/lookups.js';
import { causeOf } from '../files/errors.js';
import { UsageError } from '../options.js';
import { namesIn } from '../project/disk.js';

/** Enough for a few commands and branches. Each new version or config starts another file. */
const MOST_FILES = 8;
/** With the drafts that a killed run leaves. Nothing else in the folder is ever removed. */
const OUR_FILE = /^react-mend-[\w-]{27}\.cache(\.[\w-]{36})?$/;

export class Store {
  readonly #path: string;

  /** Throws if there can be no such folder. */
  constructor(
    private readonly folder: string,
    private readonly key: string,
  ) {
    this.#path = join(folder, `react-mend-${digestOf(key)}.cache`);
    try {
      const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
      if (isNew) writeFileSync(join(folder, '.gitignore'), '*\n');
    } catch (error) {
      const advice = 'Name another with --cache-location.';
      throw new UsageError(
        `${folder}: the cache's folder can't be made: ${causeOf(error)}. ${advice}`,
      );
    }
  }

  /** `undefined` if the file is missing, damaged or not written under this key. */
  read(): unknown {
    try {
      if (!statSync(this.#path).isFile()) return undefined;
      const bytes = readFileSync(this.#path);
      const lineEnd = bytes.indexOf('\n');
      const body = bytes.subarray(lineEnd + 1);
      const isIntact = bytes.toString('utf8', 0, lineEnd) === this.#headerOf(body);
      return isIntact ? JSON.parse(body.toString()) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Of two runs that write at once, one's file stays. A failure only costs the next run time. */
  write(content: unknown): void {
    const draft = `${this.#path}.${randomUUID()}`;
    try {
      const body = Buffer.from(JSON.stringify(content));
      writeFileSync(draft, Buffer.concat([Buffer.from(`${this.#headerOf(body)}\n`), body]));
      renameSync(draft, this.#path);
      this.#removeOldest();
    } catch {
      this.#remove(draft);
    }
  }

  #headerOf(body: Buffer): string {
    return `${digestOf(this.key)} ${digestOf(body)}`;
  }

  #removeOldest(): void {
    const files = namesIn(this.folder)
      .filter((name) => OUR_FILE.test(name))
      .map((name) => join(this.folder, name))
      .map((path) => ({ path, time: statSync(path).mtimeMs }));
    files.sort((a, b) => b.time - a.time);
    for (const { path } of files.slice(MOST_FILES)) this.#remove(path);
  }

  #remove(path: string): void {
    try {
      rmSync(path, { force: true });
    } catch {
      // The folder is read-only, or another run has the file open.
    }
  }
}
