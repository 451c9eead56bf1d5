/**
 * Worker threads, which take files from the end of the list while the main thread takes the front.
 * Not a general pool: it has to know the very file on which a thread died, however it died.
 */
import { Worker } from 'node:worker_threads';
import { messageOf } from '../engine/faults.js';
import type { Plan } from './plan.js';
import { failedVisit, type Visit } from './visitor.js';

export interface WorkerData {
  plan: Plan;
  /** The visits are for the cache, and so must say which texts they saw. */
  isCaching: boolean;
}

/**
 * Enough to keep a worker busy while the main thread is deep in a file of its own. Files are handed
 * out in stretches, because neighbours import the same modules, which one thread then parses once.
 */
const LONGEST_STRETCH = 64;

/** One thread, which answers in order, and is replaced if it dies. */
class Thread {
  readonly queue: { path: string; resolve: (visit: Visit) => void }[] = [];
  #worker: Worker | undefined;

  constructor(readonly workerData: WorkerData) {}

  visit(path: string): Promise<Visit> {
    (this.#worker ??= this.#start()).postMessage(path);
    return new Promise((resolve) => this.queue.push({ path, resolve }));
  }

  async close(): Promise<void> {
    this.queue.length = 0;
    await this.#worker?.terminate();
  }

  #start(): Worker {
    const { workerData } = this;
    const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData });
    let cause: string | undefined;
    worker.on('message', (visit: Visit) => this.queue.shift()?.resolve(visit));
    worker.on('error', (error) => (cause = messageOf(error)));
    worker.on('exit', (code) => {
      this.#worker = undefined;
      const [culprit, ...waiting] = this.queue.splice(0);
      culprit?.resolve(failedVisit(`A worker crashed on it: ${cause ?? `exit code ${code}`}`));
      for (const { path, resolve } of waiting) void this.visit(path).then(resolve);
    });
    return worker;
  }
}

export class WorkerPool {
  readonly #threads: Thread[];
  readonly #visits = new Map<string, Promise<Visit>>();
  readonly #paths: readonly string[];
  /** The paths from `#front` up to `#back` are those that nobody has taken yet. */
  #front = 0;
  #back: number;
  #finished = 0;

  constructor(paths: readonly string[], size: number, workerData: WorkerData) {
    this.#paths = paths;
    this.#back = paths.length;
    this.#threads = Array.from({ length: size }, () => new Thread(workerData));
    for (const thread of this.#threads) this.#feed(thread);
  }

  /** How many files the workers have finished. */
  get finished(): number {
    return this.#finished;
  }

  /** The workers' visit to a file, or `undefined` if it falls to the caller. Ask in order. */
  async visitOf(path: string): Promise<Visit | undefined> {
    if (this.#visits.has(path)) return this.#visits.get(path);
    this.#front++;
    // A turn of the event loop takes in the workers' answers and hands them more files.
    await new Promise(setImmediate);
    return undefined;
  }

  async close(): Promise<void> {
    this.#back = 0;
    await Promise.all(this.#threads.map((thread) => thread.close()));
  }

  /** Stretches shrink towards the end, so that no thread is left waiting for another. */
  #feed(thread: Thread): void {
    const share = Math.ceil((this.#back - this.#front) / (this.#threads.length * 8));
    const length = Math.min(LONGEST_STRETCH, share);
    if (thread.queue.length >= length) return;
    for (let count = 0; count < length; count++) {
      const path = this.#paths[--this.#back] as string;
      const visit = thread.visit(path);
      this.#visits.set(path, visit);
      void visit.then(() => {
        this.#finished++;
        this.#feed(thread);
      });
    }
  }
}
