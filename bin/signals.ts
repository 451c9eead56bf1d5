/** While files are being written, a signal asks the run to end, where otherwise it ends the process. */
import { constants } from 'node:os';

const NAMES = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Signals {
  /** The first that came while they were held. */
  received: NodeJS.Signals | undefined;
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;

  /** The shell's convention. */
  get exitCode(): number | undefined {
    return this.received && 128 + constants.signals[this.received];
  }

  readonly hold = (isHeld: boolean): void => {
    for (const name of NAMES) {
      process.off(name, this.#receive);
      if (isHeld) process.on(name, this.#receive);
    }
  };

  readonly #receive = (name: NodeJS.Signals): void => {
    this.received ??= name;
    this.#controller.abort();
  };
}
