/** Records what the code under replay tells the outside. */
import { inspect } from 'node:util';
import type { Props } from '../script.js';
import { EffectLog, isCausedByStaleRender, type Moment, type Origin } from './effects.js';
import { runtimeOf } from './runtime.js';

export interface Call {
  name: string;
  text: string;
  duringRender: boolean;
  moment: Moment;
  /** The same for all calls that one effect makes, in its runs and its cleanups. */
  effect?: object;
  /** Only a stale render caused it, so a rewrite need not make it. */
  isStale: boolean;
}

type Callable = (...args: unknown[]) => unknown;

function plain(value: unknown, depth = 0): unknown {
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || value === null) return value;
  if ('preventDefault' in value) return '[event]';
  if ('nodeName' in value) return `[${String(value.nodeName)}]`;
  if ('$$typeof' in value && 'props' in value) return '[element]';
  if (value instanceof Error) return String(value);
  if (depth > 4) return '[deep]';
  if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, plain(it, depth + 1)]));
}

export const show = (value: unknown): string =>
  inspect(plain(value), { depth: 5, breakLength: Infinity, compact: true });

export class Recorder {
  readonly effects = new EffectLog();
  #calls: (Omit<Call, 'effect' | 'isStale'> & { origin?: Origin })[] = [];
  readonly #spies = new WeakMap<object, Callable>();

  constructor(private readonly runtime = runtimeOf()) {}

  /** The same function always gets the same spy, so that its identity means what it did. */
  readonly spy = (name: string, target: Callable = () => undefined): Callable => {
    const spy =
      this.#spies.get(target) ??
      new Proxy(target, {
        apply: (_, self, args: unknown[]) => {
          const text = `${name}(${args.map(show).join(', ')})`;
          const { now: moment, current: origin } = this.effects;
          this.#calls.push({
            name,
            text,
            duringRender: this.runtime.isRendering(),
            moment,
            origin,
          });
          return Reflect.apply(target, self, args);
        },
      });
    this.#spies.set(target, spy).set(spy, spy);
    return spy;
  };

  spyOnFunctions(props: Props): Props {
    return Object.fromEntries(
      Object.entries(props).map(([name, value]) => [
        name,
        typeof value === 'function' ? this.spy(name, value as Callable) : value,
      ]),
    );
  }

  get globals(): Props {
    const methods = ['log', 'info', 'warn', 'error', 'debug'];
    const response = { ok: true, json: async () => [], text: async () => '' };
    return {
      spy: this.spy,
      console: Object.fromEntries(methods.map((name) => [name, this.spy(`console.${name}`)])),
      alert: this.spy('alert'),
      fetch: this.spy('fetch', async () => response),
    };
  }

  /** The calls since it was last asked. */
  take(): Call[] {
    return this.#calls.splice(0).map(({ origin, ...call }) => ({
      ...call,
      effect: origin?.runs,
      isStale: !!origin && isCausedByStaleRender(origin),
    }));
  }
}
