/** What the fronts ask of the runner, and what they get back. */
import type { RiskCode } from '../analysis/risks.js';
import type { Reply } from '../engine/fix-loop.js';
import type { Applied, Finding, Report } from '../engine/results.js';

/** The user asked for something impossible. The message is one line, fit to show as it is. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** A `signal` ended the run. The message says what has become of the files. */
export class Interrupted extends Error {
  override readonly name = 'AbortError';
}

export interface CheckOptions {
  /** Files, folders and globs. Default: the working directory. */
  paths?: readonly string[];
  cwd?: string;
  /** A config file. Default: the nearest one at or above `cwd`. */
  config?: string;
  rules?: readonly string[];
  transforms?: readonly string[];
  skip?: readonly string[];
  /** The ids of the only findings to report or rewrite. */
  only?: readonly string[];
  /** A git ref: only the files that differ from the merge base with it. */
  changed?: string;
  /** The baseline's file, or `false` to report what is in it too. */
  baseline?: string | false;
  /** Record today's findings as the baseline. */
  updateBaseline?: boolean;
  cache?: boolean;
  cacheLocation?: string;
  jobs?: number;
}

export interface FixOptions extends CheckOptions {
  unsafe?: boolean;
  /** Also apply the unsafe rewrites whose risks all have these codes. */
  accept?: readonly RiskCode[];
  dryRun?: boolean;
  force?: boolean;
  /** Whether the project's own formatter formats what was rewritten. Default: `auto`. */
  formatter?: 'auto' | 'none';
  /** Shell commands. Only the rewrites with which they all still succeed are kept. */
  verify?: string | readonly string[];
  /** Make one commit for each transform. */
  commit?: boolean;
  /** Ends the run: the files are put back, and the promise rejects. */
  signal?: AbortSignal;
}

/** One file, as bytes on disk and as text. `file` is relative to the working directory. */
export interface FileChange {
  file: string;
  before: { bytes: Uint8Array; text: string };
  after: { bytes: Uint8Array; text: string };
}

export interface TextChange {
  file: string;
  before: string;
  after: string;
}

export interface Offer extends Applied {
  changes: TextChange[];
}

/** One rewrite, waiting for an answer. */
export interface Proposal extends Offer {
  message: string;
  alternatives: Offer[];
}

export interface Hooks {
  onProgress?: (done: number, total: number) => Promise<void> | void;
  /** Called with each of the report's `notices`, as soon as it is known. */
  onNotice?: (notice: string) => void;
  /** Called with a line about each long step of `--verify` and `--commit`. */
  onStep?: (step: string) => void;
  /** While they are held, signals should not end the process, but abort the option `signal`. */
  holdSignals?: (isHeld: boolean) => void;
  /** Asked before each rewrite. `stop` keeps, and writes, what was accepted so far. */
  review?: (proposal: Proposal) => Promise<Decision>;
  /** Fill `Run.edits` and `Run.changesOf`. */
  wantsEdits?: boolean;
  /** Put stack traces in error messages. */
  debug?: boolean;
}

/** A finding's rewrite as replacements of ranges. Lines and columns start at 1. */
export interface RangeEdit {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  text: string;
}

export interface Run {
  report: Report;
  /** How many files were looked at. */
  fileCount: number;
  /** What `fix` wrote, or would write. */
  changes: FileChange[];
  /** The text of a file, as the findings and their risks see it. */
  textOf(file: string): string | undefined;
  /** Its text before the run, to which the applied rewrites and their risks refer. */
  originalOf(file: string): string | undefined;
  /** What one rewrite alone does to each file. */
  changesOf(item: Finding | Applied): TextChange[];
  edits: ReadonlyMap<Finding, RangeEdit[]>;
}

export type Decision = 'accept' | 'reject' | 'stop' | Exclude<Reply, boolean>;
