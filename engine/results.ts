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
  /** The other rewrites that could be made in place of `fix`. */
  alternatives: Alternative[];
}

export interface Applied extends Fix {
  file: string;
  /** In the file as it was before the run. */
  line: number;
  rule: string;
}

export interface FileError {
  file: string;
  message: string;
}

export interface Report {
  version: 1;
  findings: Finding[];
  applied: Applied[];
  errors: FileError[];
}
