/** `fix`, step by step: recover, work out the rewrites, guard, format, verify, write and commit. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../../engine/faults.js';
import type { Commit, Rejected } from '../../engine/results.js';
import { Baseline } from '../baseline/baseline.js';
import { repositoryToCommitIn } from '../git/commit.js';
import { exposedAmong, refuseExposed } from '../git/guard.js';
import { Interrupted, UsageError, type FixOptions, type Hooks, type Run } from '../options.js';
import { limitToChanged, prepare, type Prepared } from '../prepare.js';
import { assemble, checkOnly, withNotices } from '../report.js';
import { Schedule } from '../schedule.js';
import { countOf } from '../wording.js';
import { homesOf } from '../writing/home.js';
import { lock } from '../writing/lock.js';
import { recover, warningsAbout } from '../writing/recovery.js';
import { Transaction } from '../writing/transaction.js';
import { changesOf, failuresOf, ifWritable, type Changes, type Group } from './changes.js';
import { Committer } from './committer.js';
import { finalVisits } from './remaining.js';
import { asking } from './review.js';
import { Rewriter, type Version } from './rewriter.js';
import { buildStages, byTransform } from './stages.js';
import { Verifier, type Verification } from './verifier.js';
import { WorkTree } from './work-tree.js';

interface Written {
  last: Version;
  changes: Changes;
  /** Those of the version with every rewrite, each with its failure if it had one. */
  groups: readonly Group[];
  rejected?: Rejected[];
}

function checkCombination({ dryRun, verify = [], commit, updateBaseline }: FixOptions): void {
  if (updateBaseline) {
    throw new UsageError('`updateBaseline` is an option of `check`, not of `fix`.');
  }
  if (!dryRun) return;
  if (commit) {
    throw new UsageError("`--commit` can't be combined with `--dry-run`, which writes nothing.");
  }
  if (verify.length > 0) {
    throw new UsageError(
      "`--verify` can't be combined with `--dry-run`: its command needs the rewrites on disk.",
    );
  }
}

function verificationOf(
  { verify, dryRun, signal }: FixOptions,
  { onStep }: Hooks,
  prepared: Prepared,
): Verification {
  if (verify !== undefined) return { commands: [verify].flat(), cwd: prepared.cwd, signal, onStep };
  return {
    commands: dryRun ? [] : prepared.config.verify,
    cwd: prepared.configFolder,
    signal,
    onStep,
  };
}

class Fix {
  readonly #rewriter: Rewriter;
  readonly #tree: WorkTree;
  readonly #verifier: Verifier;
  readonly #verifies: boolean;
  readonly #committer: Committer | undefined;

  constructor(
    readonly options: FixOptions,
    readonly hooks: Hooks,
    readonly prepared: Prepared,
    readonly transaction: Transaction,
  ) {
    const { plan, config, nameOf, cwd } = prepared;
    const verification = verificationOf(options, hooks, prepared);
    this.#rewriter = new Rewriter(
      prepared,
      (options.formatter ?? config.formatter) !== 'none',
      options.signal,
    );
    this.#tree = new WorkTree(transaction, nameOf);
    this.#verifier = new Verifier(verification, this.#tree);
    this.#verifies = verification.commands.length > 0;
    this.#committer = options.commit
      ? new Committer(repositoryToCommitIn(plan.paths, cwd), this.#tree, verification)
      : undefined;
  }

  get commits(): Commit[] {
    return this.#committer?.commits ?? [];
  }

  async run(): Promise<Run> {
    const { plan, nameOf, errors, scheduling } = this.prepared;
    const { review, onProgress, holdSignals } = this.hooks;
    const { dryRun, signal } = this.options;

    // What can refuse the run comes first, so that nobody answers a hundred questions in vain.
    if (review && (plan.only || (this.#isGuarded && exposedAmong(plan.paths).size > 0))) {
      this.#vet(await Schedule.run(plan, scheduling));
    }
    if (review) await holding(this.hooks, () => this.#checkUntouched());
    const schedule = await Schedule.run(plan, {
      ...scheduling,
      ask: review && asking(review, this.prepared),
      onProgress(done, total) {
        signal?.throwIfAborted();
        onProgress?.(done, total);
      },
    });
    this.#vet(schedule);
    const whole = await this.#rewriter.versionOf(schedule);

    let written: Written = { last: whole, groups: whole.groups, changes: changesOf(whole.groups) };
    if (!dryRun) {
      holdSignals?.(true);
      if (!review) await this.#checkUntouched();
      signal?.throwIfAborted();
      written = await (this.#verifies || this.#committer
        ? this.#writeInStages(whole)
        : this.#write(whole));
      this.transaction.settle();
    }

    const { last, changes, groups, rejected } = written;
    const { history, longIdOf } = last.visitor;
    const visits = finalVisits(plan, whole, last, failuresOf(groups, nameOf));
    const run = assemble({ visits, history, errors, rejected }, { nameOf, longIdOf });
    if (this.commits.length > 0) run.report.commits = this.commits;
    return { ...run, changes: plan.paths.flatMap((path) => changes.get(path) ?? []) };
  }

  get #isGuarded(): boolean {
    const { dryRun, force, commit } = this.options;
    return !dryRun && (!force || !!commit);
  }

  #vet({ visits, visitor: { history, longIdOf } }: Schedule): void {
    const { plan, nameOf } = this.prepared;
    checkOnly(plan.only, visits, longIdOf);
    if (!this.#isGuarded) return;
    refuseExposed(
      plan.paths.filter((path) => history.changeTo(path)),
      nameOf,
      this.options.commit,
    );
  }

  async #checkUntouched(): Promise<void> {
    if (this.#verifies) await this.#verifier.checkUntouched();
  }

  async #write(whole: Version): Promise<Written> {
    const replacements = whole.groups.map((group) =>
      [...changesOf([group])].map(([path, { before, after }]) => ({
        path,
        before: before.bytes,
        after: after.bytes,
      })),
    );
    const failures = await this.transaction.write(replacements, 'keep');
    const groups = whole.groups.map((group, index) => ({
      ...group,
      failure: group.failure ?? failures[index],
    }));
    return { last: whole, groups, changes: changesOf(groups) };
  }

  async #writeInStages(whole: Version): Promise<Written> {
    const groups = whole.groups.map(ifWritable);
    const hopeless = new Set(groups.flatMap(({ paths, failure }) => (failure ? paths : [])));
    const answers = whole.answers.filter(({ path }) => !hopeless.has(path));
    const batches = this.#committer ? byTransform(answers) : [answers];
    const { stages, last, rejected } = await buildStages(
      whole,
      batches,
      this.#rewriter,
      this.#verifier,
    );
    const changes = changesOf(last.groups);
    if (this.#committer) await this.#committer.commit(stages);
    else await this.#tree.show(changes, 'keep');
    return { last, changes, groups, rejected };
  }
}

/** Keeps signals from ending the process in the middle of some work. */
async function holding({ holdSignals }: Hooks, work: () => Promise<void> | void): Promise<void> {
  holdSignals?.(true);
  await work();
  await signalsDelivered();
  holdSignals?.(false);
}

/** A signal that came during synchronous work reaches its handler in the next full turn of the loop. */
const signalsDelivered = (): Promise<unknown> => nextTurn().then(() => nextTurn());

/** Puts the files back, and adds to the error what has become of them. */
function afterRollingBack(
  error: unknown,
  { transaction, commits, options, prepared }: Fix,
): unknown {
  const hadWritten = transaction.isOpen;
  const { edited, stranded } = transaction.rollBack();
  const names = (paths: readonly string[]): string => paths.map(prepared.nameOf).join(', ');
  const sentences = [
    commits.length > 0 && `${countOf(commits.length, 'commit')} had been made, and will stay.`,
    hadWritten && `The ${commits.length > 0 ? 'other ' : ''}rewrites have been undone.`,
    edited.length > 0 && `Left alone, since something else has changed them: ${names(edited)}.`,
    stranded.length > 0 && `Left for the next \`fix\` to put back: ${names(stranded)}.`,
  ].filter(Boolean);
  const { signal } = options;
  if (signal?.aborted) {
    return new Interrupted(sentences.join(' ') || 'Nothing was written.', { cause: signal.reason });
  }
  if (sentences.length === 0) return error;
  const [first, ...output] = messageOf(error).split('\n');
  const message = [[first, ...sentences].join(' '), ...output].join('\n');
  return new (error instanceof UsageError ? UsageError : Error)(message, { cause: error });
}

export async function fix(options: FixOptions, hooks: Hooks = {}): Promise<Run> {
  checkCombination(options);
  const found = await prepare(options, hooks, options.unsafe ? 'unsafe' : 'safe');
  // `fix` has no use for the baseline, but the `check` after it would fail on a broken one.
  Baseline.of(options, found);
  const homes = homesOf(found.plan.paths, found.cwd);
  if (options.dryRun) warningsAbout(homes).forEach(found.notify);
  const unlock = options.dryRun ? undefined : await lock(homes, hooks.onStep);
  try {
    if (unlock) {
      await holding(hooks, () =>
        homes.forEach((home) => recover(home, found.nameOf, found.notify)),
      );
    }
    // A dry run holds no lock, so it must leave the journals alone.
    const transaction = new Transaction(unlock ? homes : []);
    const work = new Fix(options, hooks, await limitToChanged(found, options.changed), transaction);
    try {
      options.signal?.throwIfAborted();
      return withNotices(await work.run(), found.notices);
    } catch (error) {
      await signalsDelivered();
      throw afterRollingBack(error, work);
    }
  } finally {
    unlock?.();
    await signalsDelivered();
  }
}
