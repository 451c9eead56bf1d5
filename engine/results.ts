/** What a run reports. These shapes are the `--format json` contract. */
import type { RiskCode } from '../analysis/risks.js';

export type Severity = 'error' | 'warn';
export type Safety = 'safe' | 'unsafe';

/** Something that could not be proved, and where to look to decide it. */
export interface ReportedRisk {
  code: RiskCode;
  message: string;
  file: string;
  line: number;
}

export interface Alternative {
  transform: string;
  safety: Safety;
  risks: ReportedRisk[];
}

export interface Fix extends Alternative {
  /** The messages of the risks, joined. */
  caveat: string | null;
}

/** Lines and columns start at 1. Exactly one of `fix` and `declined` is set. */
export interface Finding {
  /** Unique in a run. It survives edits elsewhere, reformatting and other rewrites. */
  id: string;
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  rule: string;
  severity: Severity;
  message: string;
  fix: Fix | null;
  declined: { reason: string } | null;
  /** Set if it is declined only because the run leaves these transforms out. */
  skipped?: string[];
  /** An option of the rule with which the rewrite would be shorter. */
  simplerWith?: string;
  /** The other rewrites that could be made in place of `fix`. */
  alternatives: Alternative[];
}

export interface Applied extends Fix {
  /** The id of the finding. */
  id: string;
  file: string;
  /** In the file as it was before the run, as are the lines of the risks. */
  line: number;
  rule: string;
}

/** A rewrite that was taken back, because a command of `--verify` failed with it. */
export interface Rejected extends Pick<Applied, 'id' | 'file' | 'line' | 'transform'> {
  command: string;
}

export interface Commit {
  hash: string;
  subject: string;
  transform: string;
}

export interface BaselineUse {
  file: string;
  /** How many findings it covers. They are not among `findings`. */
  known: number;
  /** How many of its entries no finding matches any more. */
  stale: number;
}

export interface FileError {
  file: string;
  message: string;
}

export interface Report {
  version: 1;
  findings: Finding[];
  applied: Applied[];
  rejected: Rejected[];
  errors: FileError[];
  /** What `--commit` made, oldest first. */
  commits?: Commit[];
  /** Set if `check` used a baseline. */
  baseline?: BaselineUse;
  /** What the user should know, though nothing failed. */
  notices?: string[];
}
