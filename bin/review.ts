/** `fix --interactive`. It talks on stderr, which leaves stdout to the report or the diff. */
import { createInterface, type Interface } from 'node:readline';
import { formatReadableDiff } from '../reporters/diff.js';
import { caveatLines, rewriteHeading } from '../reporters/pretty.js';
import { joinLines, paragraph } from '../reporters/text.js';
import { UsageError, type Decision, type Offer, type Proposal } from '../runner/options.js';
import { displayOf } from './terminal.js';

/** Each is answered by its word, or by the word's first letter. */
const CHOICES = {
  yes: 'apply this rewrite',
  no: 'leave this code as it is',
  suppress: 'leave it, and write a comment so that it is not reported again',
  other: 'show the next of the rewrites that are on offer for this code',
  all: 'apply this and all later rewrites of this transform',
  drop: 'leave this and all later rewrites of this transform',
  quit: 'stop here, and keep what you have accepted',
} as const;

type Choice = keyof typeof CHOICES;

const keyOf = (choice: Choice): string => choice.charAt(0);

const helpFor = (choices: readonly Choice[]): string =>
  joinLines([...choices.map((it) => `${keyOf(it)} - ${it}: ${CHOICES[it]}`), '? - show this help']);

export class Reviewer {
  wasInterrupted = false;
  #hasEnded = false;
  readonly #display = displayOf(process.stderr);
  /** The answers for all the later rewrites of a transform. */
  readonly #standing = new Map<string, Decision>();
  /** Opened at the first question. Unlike `question`, the iterator keeps answers that are typed ahead. */
  #input: { terminal: Interface; lines: AsyncIterator<string> } | undefined;

  constructor() {
    if (!process.stdin.isTTY || !process.stderr.isTTY) {
      throw new UsageError(
        '`--interactive` needs a terminal. Without one, review with `--dry-run`.',
      );
    }
  }

  async review(proposal: Proposal): Promise<Decision> {
    if (this.wasInterrupted) return 'stop';
    const standing = this.#standing.get(proposal.transform);
    if (standing) return standing;
    const decision = await this.#decide(proposal);
    process.stderr.write('\n');
    return decision;
  }

  close(): void {
    process.off('SIGINT', this.#interrupt);
    this.#input?.terminal.close();
  }

  /** Ctrl-C ends the review like `q`, so that no answer is lost. */
  readonly #interrupt = (): void => {
    this.wasInterrupted = true;
    this.#input?.terminal.close();
  };

  async #decide(proposal: Proposal): Promise<Decision> {
    const offers = [proposal, ...proposal.alternatives];
    const choices = (Object.keys(CHOICES) as Choice[]).filter(
      (it) => it !== 'other' || offers.length > 1,
    );
    let index = 0;
    this.#show(proposal, offers, proposal);
    for (;;) {
      const offer = offers[index] as Offer;
      const accept: Decision = index === 0 ? 'accept' : { alternative: index - 1 };
      const choice = await this.#choose(choices);
      if (choice === 'all') this.#standing.set(offer.transform, 'accept');
      if (choice === 'drop') this.#standing.set(offer.transform, 'reject');
      if (choice === 'yes' || choice === 'all') return accept;
      if (choice === 'no' || choice === 'drop') return 'reject';
      if (choice === 'quit') return 'stop';
      if (choice === 'other') {
        index = (index + 1) % offers.length;
        this.#show(offers[index] as Offer, offers, proposal);
        continue;
      }
      const reason = await this.#ask('Why does this code stay (empty to go back)? ');
      if (reason) return { reason };
    }
  }

  /** The grade and the caveats come last, where a long diff can't push them off the screen. */
  #show(offer: Offer, offers: readonly Offer[], { message }: Proposal): void {
    const display = this.#display;
    const diffs = offer.changes.map((change) => formatReadableDiff(change, display));
    const others = offers
      .filter((it) => it !== offer)
      .map(({ transform, safety }) => `${transform} (${safety})`);
    const about = [
      '',
      rewriteHeading(offer, display),
      paragraph(message, '  ', display),
      ...caveatLines(offer, display),
      ...(others.length > 0
        ? [paragraph(`Also on offer, with o: ${others.join(', ')}`, '  ', display)]
        : []),
    ];
    process.stderr.write(diffs.join('') + joinLines(about));
  }

  async #choose(choices: readonly Choice[]): Promise<Choice> {
    for (;;) {
      const line = await this.#ask(`Apply this rewrite [${choices.map(keyOf).join(',')},?]? `);
      if (line === undefined) return 'quit';
      const choice = choices.find((it) => [it, keyOf(it)].includes(line.toLowerCase()));
      if (choice) return choice;
      process.stderr.write(helpFor(choices));
    }
  }

  /** `undefined` when the input has ended. */
  async #ask(prompt: string): Promise<string | undefined> {
    const { bold, blue } = this.#display.colors;
    const { terminal, lines } = (this.#input ??= this.#open());
    terminal.setPrompt(bold(blue(prompt)));
    if (!this.#hasEnded) terminal.prompt();
    const line = await lines.next();
    return line.done ? undefined : line.value.trim();
  }

  #open(): { terminal: Interface; lines: AsyncIterator<string> } {
    const terminal = createInterface({ input: process.stdin, output: process.stderr });
    terminal.on('close', () => (this.#hasEnded = true));
    terminal.on('SIGINT', this.#interrupt);
    process.on('SIGINT', this.#interrupt);
    return { terminal, lines: terminal[Symbol.asyncIterator]() };
  }
}
