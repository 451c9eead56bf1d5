/** The public API. It prints nothing and never exits; wrong usage rejects with `UsageError`. */
import type { Report } from './engine/results.js';
import { validateOptions } from './runner/api-options.js';
import type { CheckOptions, FixOptions } from './runner/options.js';
import * as paths from './runner/run.js';
import { runOnSource, type SourceOptions } from './runner/source.js';

export type {
  Alternative,
  Applied,
  BaselineUse,
  Commit,
  FileError,
  Finding,
  Rejected,
  Report,
  ReportedRisk,
} from './engine/results.js';
export type { RiskCode } from './analysis/risks.js';
export type { UserConfig as Config } from './runner/config/config.js';
export { UsageError, type CheckOptions, type FixOptions } from './runner/options.js';
export type { SourceOptions } from './runner/source.js';

export interface FixReport extends Report {
  /** The files that were written or, with `dryRun`, would be. */
  changes: { file: string; before: string; after: string }[];
}

/** Reports on files, as `react-mend check` does. */
export async function check(options: CheckOptions = {}): Promise<Report> {
  validateOptions('paths', options);
  return (await paths.check(options)).report;
}

/** Rewrites files, as `react-mend fix` does. */
export async function fix(options: FixOptions = {}): Promise<FixReport> {
  validateOptions('paths', options);
  const { report, changes } = await paths.fix(options);
  const texts = changes.map(({ file, before, after }) => ({
    file,
    before: before.text,
    after: after.text,
  }));
  return { ...report, changes: texts };
}

/** Reports on a string, as one file with no project around it. */
export async function checkSource(source: string, options: SourceOptions = {}): Promise<Report> {
  validateOptions('source', options);
  const { version, findings, applied, rejected, errors } = await runOnSource(
    source,
    options,
    'nothing',
  );
  return { version, findings, applied, rejected, errors };
}

/** Rewrites a string. If it can't be processed, `output` is the source and `errors` says why. */
export async function fixSource(
  source: string,
  options: SourceOptions & { unsafe?: boolean } = {},
): Promise<Report & { output: string }> {
  validateOptions('source', options);
  return runOnSource(source, options, options.unsafe ? 'unsafe' : 'safe');
}
