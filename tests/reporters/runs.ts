/** Runs that are made up, for the cases that would take a large project to bring about. */
import pc from 'picocolors';
import type { RiskCode } from '../../analysis/risks.js';
import type { Finding, Fix, Report, ReportedRisk } from '../../engine/results.js';
import type { Run } from '../../runner/options.js';

export const PLAIN = { colors: pc.createColors(false), width: Infinity };

export const riskOf = (code: RiskCode, line = 2): ReportedRisk => ({
  code,
  message: `\`total\` has the risk ${code}.`,
  file: 'src/sum.js',
  line,
});

export const fixBy = (transform: string, ...risks: ReportedRisk[]): Fix => ({
  transform,
  safety: risks.length > 0 ? 'unsafe' : 'safe',
  caveat: risks.map(({ message }) => message).join(' ') || null,
  risks,
});

let made = 0;

/** Findings that differ in their ids alone. Without a `fix`, they are declined. */
export const findingsWith = (fields: Partial<Finding>, count = 1): Finding[] =>
  Array.from({ length: count }, () => ({
    id: (0xa0000000 + made++).toString(16),
    file: 'src/Cart.jsx',
    line: 5,
    column: 3,
    endLine: 7,
    endColumn: 9,
    rule: 'no-derived-state',
    severity: 'error',
    message: 'This effect sets `total`.',
    fix: null,
    declined: fields.fix ? null : { reason: 'Compute it by hand.' },
    alternatives: [],
    ...fields,
  }));

export const runWith = (report: Partial<Report>): Run => ({
  report: { version: 1, findings: [], applied: [], rejected: [], errors: [], ...report },
  fileCount: 1,
  changes: [],
  textOf: () => undefined,
  originalOf: () => undefined,
  changesOf: () => [],
  edits: new Map(),
});
