/** Follows the runs of effects, to tell which calls only a stale render caused. */
import type { DependencyList, EffectCallback } from 'react';
import type { Runtime } from './runtime.js';

type EffectHook = (callback: EffectCallback, dependencies?: DependencyList) => void;

/** A commit, and the turn of the event loop that it was made in. */
export interface Moment {
  turn: number;
  commit: number;
}

interface Run {
  dependencies?: DependencyList;
  started: Moment;
  ended?: Moment;
}

/** Where in an effect a call was made. `runs` are those of one effect of one component instance. */
export interface Origin {
  runs: readonly Run[];
  run: Run;
  isCleanup: boolean;
}

/** The run was replaced or unmounted before anything else could happen. */
const isStale = ({ started, ended }: Run): boolean => ended?.turn === started.turn;

const haveSameDependencies = ({ dependencies: a }: Run, { dependencies: b }: Run): boolean =>
  !!a && !!b && a.every((value, index) => Object.is(value, b[index]));

/**
 * True for a stale run and its cleanup. Also for the cleanup before it and the run after it, if
 * they only lead from some dependencies back to the same ones.
 */
export function isCausedByStaleRender({ runs, run, isCleanup }: Origin): boolean {
  if (isStale(run)) return true;
  const index = runs.indexOf(run);
  const onward = isCleanup ? runs.slice(index + 1) : runs.slice(0, index).reverse();
  const count = onward.findIndex((it) => !isStale(it));
  const other = onward[count];
  if (!other || count === 0) return false;
  const [earlier, later] = isCleanup ? [run, other] : [other, run];
  return earlier.ended?.turn === later.started.turn && haveSameDependencies(earlier, later);
}

export class EffectLog {
  /** The effect or cleanup that is running. */
  current: Origin | undefined;
  #turn = 0;
  #commit = 0;
  #isInTurn = false;

  get now(): Moment {
    if (!this.#isInTurn) {
      this.#isInTurn = true;
      this.#turn++;
      queueMicrotask(() => (this.#isInTurn = false));
    }
    return { turn: this.#turn, commit: this.#commit };
  }

  /** A hook that does what React's of that name does, and logs it. */
  logging({ React }: Runtime, name: 'useEffect' | 'useLayoutEffect'): EffectHook {
    return (callback, dependencies) => {
      // React has run all effects of the last commit by the time that it renders again.
      this.#commit++;
      const runs = React.useRef<Run[]>([]).current;
      React[name](() => {
        const run: Run = { dependencies, started: this.now };
        runs.push(run);
        const cleanup = this.#within({ runs, run, isCleanup: false }, callback);
        if (cleanup !== undefined && typeof cleanup !== 'function') return cleanup;
        return () => {
          run.ended = this.now;
          if (cleanup) this.#within({ runs, run, isCleanup: true }, cleanup);
        };
      }, dependencies);
    };
  }

  #within<T>(origin: Origin, action: () => T): T {
    const outer = this.current;
    this.current = origin;
    try {
      return action();
    } finally {
      this.current = outer;
    }
  }
}
