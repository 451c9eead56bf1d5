/** `check` and `fix`, from paths to a report. */
import type { Report } from '../engine/results.js';
import { Baseline } from './baseline/baseline.js';
import { withoutBulkSuppressed } from './config/bulk-suppressions.js';
import type { CheckOptions, FixOptions, Hooks, Run } from './options.js';
import { limitToChanged, prepare, type Prepared } from './prepare.js';
import { assemble, checkOnly, withNotices } from './report.js';
import { Schedule } from './schedule.js';
import { countOf } from './wording.js';
import { homesOf } from './writing/home.js';
import { warningsAbout } from './writing/recovery.js';

function hideBulkSuppressed(report: Report, { cwd, notify }: Prepared): void {
  const all = report.findings;
  report.findings = withoutBulkSuppressed(all, cwd);
  const hidden = all.length - report.findings.length;
  if (hidden > 0) {
    notify(
      `Not shown: ${countOf(hidden, 'finding')} in the bulk suppressions of ESLint or oxlint.`,
    );
  }
}

export async function check(options: CheckOptions, hooks: Hooks = {}): Promise<Run> {
  const found = await prepare(options, hooks, 'nothing');
  warningsAbout(homesOf(found.plan.paths, found.cwd)).forEach(found.notify);
  const prepared = await limitToChanged(found, options.changed);
  const { plan, nameOf, errors, scheduling } = prepared;
  const baseline = Baseline.of(options, prepared);

  const { visits, visitor } = await Schedule.run(plan, {
    ...scheduling,
    onProgress: hooks.onProgress,
  });
  const { history, longIdOf } = visitor;
  checkOnly(plan.only, visits, longIdOf);
  if (options.updateBaseline) await baseline?.update(visits);

  // A finding that is asked for by its id is shown, known or not.
  const hidesKnown = !plan.only && options.baseline !== false;
  const fresh = hidesKnown ? baseline?.apply(visits) : undefined;
  const run = assemble({ visits: fresh?.visits ?? visits, history, errors }, { nameOf, longIdOf });
  if (fresh) run.report.baseline = fresh.use;
  if (hidesKnown) hideBulkSuppressed(run.report, prepared);
  return withNotices({ ...run, changes: [] }, prepared.notices);
}

/** Loaded when needed, so that a small `check` starts quickly. */
export const fix = async (options: FixOptions, hooks: Hooks = {}): Promise<Run> =>
  (await import('./fixing/fix.js')).fix(options, hooks);
