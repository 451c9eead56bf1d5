/**
 * Worker threads, which take files from the back of the list while the main thread takes the front.
 * Not a general pool: it has to know the very file on which a thread died, however it died.
 */
import { Worker } from 'node:worker_threads';
import { messageOf } from '../engine/faults.js';
import { MAIN_THREAD, type Claims } from './claims.js';
import type { Plan } from './plan.js';
import { failedVisit, type Visit } from './visitor.js';

export interface WorkerData {
  plan: Plan;
  /** The visits are for the cache, and so must say which texts they saw. */
  isCaching: boolean;
  claims: Pick<Claims, 'paths' | 'memory'>;
  thread: number;
  /** The index of the path from which it works backwards. */
  start: number;
  /** A file taken for it beforehand, to answer for if it can't even start. */
  first: string | undefined;
}

export type WorkerMessage = [path: string, visit: Visit];

export class WorkerPool {
  readonly #workers = new Set<Worker>();
  readonly #visits = new Map<string, Visit>();
  #onVisit: (() => void) | undefined;

  constructor(
    private readonly claims: Claims,
    size: number,
    private readonly job: Pick<WorkerData, 'plan' | 'isCaching'>,
  ) {
    // Each has a stretch of its own, because neighbours import the same modules.
    const { paths } = claims;
    for (let count = 0; count < size; count++) {
      const start = paths.length - 1 - Math.floor((count * paths.length) / (size + 1));
      const thread = MAIN_THREAD + 1 + count;
      const first = paths[start] as string;
      this.#start({ thread, start, first: claims.take(first, thread) ? first : undefined });
    }
  }

  /** How many files the workers have finished. */
  get finished(): number {
    return this.#visits.size;
  }

  /** The visit to a file that a worker has taken. */
  async visitOf(path: string): Promise<Visit> {
    while (!this.#visits.has(path)) await new Promise<void>((resolve) => (this.#onVisit = resolve));
    return this.#visits.get(path) as Visit;
  }

  async close(): Promise<void> {
    const workers = [...this.#workers];
    this.#workers.clear();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  #receive([path, visit]: WorkerMessage): void {
    this.#visits.set(path, visit);
    this.#onVisit?.();
  }

  #start(own: Pick<WorkerData, 'thread' | 'start' | 'first'>): void {
    const { paths, memory } = this.claims;
    const workerData: WorkerData = { ...this.job, ...own, claims: { paths, memory } };
    const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData });
    this.#workers.add(worker);
    let cause: string | undefined;
    worker.on('message', (message: WorkerMessage) => this.#receive(message));
    worker.on('error', (error) => (cause = messageOf(error)));
    worker.on('exit', (code) => {
      if (!this.#workers.delete(worker)) return;
      // A thread takes one file at a time, so at most one is unanswered.
      const culprit = this.claims.takenBy(own.thread).find((path) => !this.#visits.has(path));
      if (culprit === undefined) return;
      const message = `A worker crashed on it: ${cause ?? `exit code ${code}`}`;
      this.#receive([culprit, failedVisit(message)]);
      this.#start({ ...own, first: undefined });
    });
  }
}
