/** Runs `check` or `fix`, and prints the result in the format asked for. */
import { messageOf } from '../engine/faults.js';
import { printable } from '../reporters/text.js';
import type { Hooks, Run } from '../runner/options.js';
import { check, fix } from '../runner/run.js';
import type { Request } from './arguments.js';
import { documents, showsEdits } from './formats.js';
import { EXIT } from './interface.js';
import { modeOf, summaryOf } from './next-steps.js';
import { withPatchPaths } from './patch-paths.js';
import { Signals } from './signals.js';
import { displayOf, progressOn } from './terminal.js';
import { tuneForParsing } from './tuning.js';

const { stdout, stderr } = process;

async function printDiff({ changes }: Run): Promise<void> {
  const { formatPatch, formatReadableDiff } = await import('../reporters/diff.js');
  if (stdout.isTTY) {
    for (const { file, before, after } of changes) {
      const change = { file, before: before.text, after: after.text };
      stdout.write(`${formatReadableDiff(change, displayOf(stdout))}\n`);
    }
    return;
  }
  const patch = withPatchPaths(changes, process.cwd());
  stdout.write(formatPatch(patch.changes));
  if (patch.applyIn === process.cwd()) return;
  stderr.write(
    `This diff reaches outside the working directory: apply it in ${printable(patch.applyIn)}\n`,
  );
}

async function printErrors({ report }: Run): Promise<void> {
  if (report.errors.length === 0) return;
  const { formatErrors } = await import('../reporters/pretty.js');
  stderr.write(formatErrors(report.errors, displayOf(stderr)));
}

async function printPretty(run: Run, request: Request): Promise<void> {
  const { formatFindings, formatRewrites } = await import('../reporters/pretty.js');
  const { formatSummary } = await import('../reporters/summary.js');
  const mode = modeOf(request);
  if (mode === 'dry-run') await printDiff(run);

  const stream = mode === 'dry-run' ? stderr : stdout;
  const display = displayOf(stream);
  stream.write(
    mode === 'check' ? formatFindings(run, display) : formatRewrites(run.report, display),
  );
  await printErrors(run);
  stream.write(formatSummary(run, summaryOf(request, run.report), display));
}

async function print(run: Run, request: Request): Promise<void> {
  if (request.format === 'pretty') return printPretty(run, request);
  stdout.write(await documents[request.format](run, request));
  await printErrors(run);
}

/** Resolves to the exit code. */
export async function checkOrFix(request: Request): Promise<number> {
  tuneForParsing();
  const { command, options, format, debug } = request;
  const reviewer = request.interactive ? new (await import('./review.js')).Reviewer() : undefined;
  const progress = progressOn(stderr, command === 'fix' ? 'Fixing' : 'Checking');
  const signals = new Signals();
  const say = (line: string): void => {
    progress.clear();
    stderr.write(`${printable(line)}\n`);
  };
  const hooks: Hooks = {
    debug,
    wantsEdits: showsEdits(format),
    onProgress: progress.update,
    onNotice: (notice) => say(`react-mend: ${notice}`),
    onStep: say,
    holdSignals(isHeld) {
      signals.hold(isHeld);
      // The terminal must be back to normal for Ctrl-C to reach a command of `--verify`.
      reviewer?.close();
    },
  };
  if (reviewer) {
    hooks.review = (proposal) => {
      progress.clear();
      return reviewer.review(proposal);
    };
  }

  let run: Run;
  try {
    run = await (command === 'fix' ? fix : check)({ ...options, signal: signals.signal }, hooks);
  } catch (error) {
    if (signals.exitCode === undefined) throw error;
    say(`react-mend: Interrupted by ${signals.received}. ${messageOf(error)}`);
    return signals.exitCode;
  } finally {
    progress.clear();
    reviewer?.close();
  }

  await print(run, request);
  if (signals.exitCode !== undefined) {
    say(
      `react-mend: Interrupted by ${signals.received}. The run was finished first, so no rewrite is left half done.`,
    );
    return signals.exitCode;
  }
  signals.hold(false);
  const { errors, findings } = run.report;
  if (errors.length > 0) return EXIT.failed;
  if (reviewer?.wasInterrupted) return EXIT.interrupted;
  const fails = command === 'check' && findings.some(({ severity }) => severity === 'error');
  return fails ? EXIT.findings : EXIT.done;
}
