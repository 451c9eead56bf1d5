/**
 * Visits the files of a run until they settle. The result is always that of one thread going
 * through them in order: a visit from a worker or from the cache is used only if nothing that it
 * consulted has changed.
 */
import { availableParallelism } from 'node:os';
import { mayChangeInRun } from '../analysis/project/lookups.js';
import type { Question } from '../engine/fix-loop.js';
import { Cache, type CacheOptions } from './cache/cache.js';
import { withTextReceipts } from './cache/receipts.js';
import { Claims, MAIN_THREAD } from './claims.js';
import type { Decision, Hooks } from './options.js';
import type { Plan } from './plan.js';
import { Visitor, type Visit } from './visitor.js';
import type { WorkerPool } from './worker-pool.js';

/** With fewer files than this each, threads take longer to start than they save. */
const FILES_PER_THREAD = 200;
/**
 * On two cores, V8's own compiler and collector already use the second. Another thread compiles,
 * indexes and summarises again: on 4,000 files that is two fifths more work and half more memory.
 */
const FILES_PER_THREAD_ON_TWO_CORES = 4000;
const MOST_ROUNDS = 100;

interface Scheduling extends Pick<Hooks, 'onProgress'> {
  jobs?: number;
  /** Set to use the cache. */
  cache?: CacheOptions;
  ask?: (question: Question) => Promise<Decision>;
}

async function startWorkers(
  claims: Claims,
  plan: Plan,
  { jobs, cache }: Scheduling,
): Promise<WorkerPool | undefined> {
  const cores = availableParallelism();
  const share = !jobs && cores <= 2 ? FILES_PER_THREAD_ON_TWO_CORES : FILES_PER_THREAD;
  const threads = Math.min(jobs ?? cores, Math.floor(claims.paths.length / share));
  if (threads <= 1) return undefined;
  const { WorkerPool } = await import('./worker-pool.js');
  return new WorkerPool(claims, threads - 1, { plan, isCaching: !!cache });
}

export class Schedule {
  /** For each path, its latest visit, with the rewrites of all its visits. */
  readonly visits = new Map<string, Visit>();
  readonly visitor: Visitor;
  /** Times, as lengths of the history's log. */
  readonly #visitedAt = new Map<string, number>();
  readonly #changedAt = new Map<string, number>();

  private constructor(
    readonly plan: Plan,
    readonly scheduling: Scheduling,
  ) {
    this.visitor = new Visitor(plan);
  }

  static async run(plan: Plan, scheduling: Scheduling = {}): Promise<Schedule> {
    const schedule = new Schedule(plan, scheduling);
    await schedule.#firstRound();
    await schedule.#settle();
    return schedule;
  }

  async #firstRound(): Promise<void> {
    const { plan } = this;
    const { history } = this.visitor;
    const { project } = history;
    const { ask, onProgress } = this.scheduling;
    // Questions are put one at a time, and each time anew.
    const scheduling = ask ? { jobs: 1 } : this.scheduling;
    const cache = scheduling.cache && new Cache(plan, project, scheduling.cache);
    const cached = cache?.validVisits() ?? new Map<string, Visit>();
    const claims = new Claims(plan.paths.filter((path) => !cached.has(path)));
    const workers = await startWorkers(claims, plan, scheduling);

    /** The visits that this thread has made before their turn, or has found in the cache. */
    const ready = new Map(cached);
    const visitHere = async (path: string): Promise<Visit> => {
      const visit = await this.#visit(path);
      return cache ? withTextReceipts(visit, project) : visit;
    };
    const reportProgress = async (): Promise<void> => {
      // A turn of the event loop takes in the workers' answers.
      if (workers) await new Promise(setImmediate);
      await onProgress?.(ready.size + (workers?.finished ?? 0), plan.paths.length);
    };

    try {
      // Where nothing is rewritten, the order makes no difference.
      for (const next of plan.applies === 'nothing' ? claims.paths : []) {
        for (const path of claims.takeWithParsed(next, MAIN_THREAD, project)) {
          ready.set(path, await visitHere(path));
          await reportProgress();
        }
      }
      for (const path of plan.paths) {
        const isOwn = claims.take(path, MAIN_THREAD);
        let visit = isOwn ? undefined : (ready.get(path) ?? (await workers?.visitOf(path)));
        if (visit && !this.#hasChangedSince(0, visit.consulted)) {
          for (const revision of visit.revisions) history.record(revision);
        } else visit = await visitHere(path);
        this.#keep(path, visit);
        if (!cached.has(path)) cache?.add(path, visit);
        if (isOwn) {
          ready.set(path, visit);
          await reportProgress();
        }
      }
      await reportProgress();
    } finally {
      await workers?.close();
    }
    cache?.save();
  }

  /** A rewrite in one file can change the verdicts in another that has had its turn. */
  async #settle(): Promise<void> {
    for (let round = 1; round < MOST_ROUNDS; round++) {
      const stale = this.plan.paths.filter((path) => this.#isStale(path));
      if (stale.length === 0) return;
      for (const path of stale) this.#keep(path, await this.#visit(path));
    }
    for (const [path, { errors }] of this.visits) {
      if (this.#isStale(path)) errors.push('Its rewrites and those of other files never settle.');
    }
  }

  #isStale(path: string): boolean {
    const { findings = [], consulted = [] } = this.visits.get(path) ?? {};
    // Other files bear only on verdicts, never on whether there is a finding.
    const sources = findings.length > 0 ? consulted : [path];
    return this.#hasChangedSince(this.#visitedAt.get(path) ?? 0, sources);
  }

  #hasChangedSince(time: number, sources: readonly string[]): boolean {
    const { log, project } = this.visitor.history;
    if (log.length === time) return false;
    return (
      sources.some((source) => (this.#changedAt.get(source) ?? 0) > time) ||
      sources.some((it) => mayChangeInRun(it) && !project.honours(it))
    );
  }

  async #visit(path: string): Promise<Visit> {
    const { ask } = this.scheduling;
    return ask ? this.visitor.review(path, ask) : this.visitor.visit(path);
  }

  #keep(path: string, visit: Visit): void {
    const now = this.visitor.history.log.length;
    for (const revision of visit.revisions) this.#changedAt.set(revision.path, now);
    this.#visitedAt.set(path, now);
    const { applied = [], revisions = [] } = this.visits.get(path) ?? {};
    this.visits.set(path, {
      ...visit,
      applied: [...applied, ...visit.applied],
      revisions: [...revisions, ...visit.revisions],
    });
  }
}
