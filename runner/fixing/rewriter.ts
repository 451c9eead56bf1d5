/** Works out in memory what the project becomes: with all of a run's rewrites, or with some. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { keyOf, type Answer } from '../../engine/answers.js';
import { Formatter } from '../formatter/formatter.js';
import type { Plan } from '../plan.js';
import type { Prepared } from '../prepare.js';
import { Schedule } from '../schedule.js';
import type { Visit, Visitor } from '../visitor.js';
import { Originals, type Group } from './changes.js';

export interface Version {
  visitor: Visitor;
  visits: ReadonlyMap<string, Visit>;
  /** What was done to get here, in that order. */
  answers: Answer[];
  groups: Group[];
  /** The files in which the formatter has moved code since their visit. */
  formatted: ReadonlySet<string>;
}

export class Rewriter {
  readonly #originals: Originals;
  readonly #formatter: Formatter | undefined;

  constructor(
    readonly prepared: Prepared,
    formats: boolean,
    readonly signal?: AbortSignal,
  ) {
    this.#originals = new Originals(prepared.nameOf);
    this.#formatter = formats ? new Formatter(prepared.nameOf, prepared.notify) : undefined;
  }

  async versionOf({ visits, visitor }: Schedule): Promise<Version> {
    const { history } = visitor;
    const given = history.log.flatMap(({ answers = [] }) => answers.map(({ answer }) => answer));
    const answers = [...new Map(given.map((answer) => [keyOf(answer), answer])).values()];
    const changed = this.prepared.plan.paths.filter((path) => history.changeTo(path));
    const formatted = (await this.#formatter?.format(history, changed, this.signal)) ?? new Set();
    return {
      visitor,
      visits,
      answers,
      formatted,
      groups: this.#originals.groupsOf(visits, history),
    };
  }

  /**
   * Rewrites the original files afresh, with these answers only. Each is judged again, so one that
   * needed another falls away with it. Its visits leave out the findings that have no answer.
   */
  async replay(answers: readonly Answer[]): Promise<Version> {
    const { plan, scheduling } = this.prepared;
    const answered = new Set(answers.map(({ path }) => path));
    const partial: Plan = {
      ...plan,
      paths: plan.paths.filter((path) => answered.has(path)),
      replay: { answers, writable: plan.paths, originals: this.#originals.texts },
    };
    // Signals are held by now, and one gets through only in a turn of the event loop.
    const onProgress = async (): Promise<void> => {
      await nextTurn();
      this.signal?.throwIfAborted();
    };
    return this.versionOf(await Schedule.run(partial, { jobs: scheduling.jobs, onProgress }));
  }
}
