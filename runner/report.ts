/** Puts the visits together, in a stable order and with the user's names for the files. */
import type { Alternative, FileError, Finding, Report } from '../engine/results.js';
import { compareNames } from './files/paths.js';
import type { RangeEdit, Run } from './options.js';
import type { Visit } from './visitor.js';

export function assemble(
  visits: ReadonlyMap<string, Visit>,
  nameOf: (path: string) => string,
  otherErrors: readonly FileError[] = [],
): Omit<Run, 'changes'> {
  const report: Report = { version: 1, findings: [], applied: [], errors: [...otherErrors] };
  const texts = new Map<string, string | undefined>();
  const edits = new Map<Finding, RangeEdit[]>();
  const named = <Item extends { file: string }>(item: Item): Item => ({
    ...item,
    file: nameOf(item.file),
  });

  const withRisksNamed = <Item extends Alternative>(item: Item): Item => ({
    ...item,
    risks: item.risks.map(named),
  });

  for (const [path, visit] of visits) {
    const file = nameOf(path);
    texts.set(file, visit.text);
    for (const found of visit.findings) {
      const { fix, alternatives } = found.finding;
      const finding = {
        ...named(found.finding),
        fix: fix && withRisksNamed(fix),
        alternatives: alternatives.map(withRisksNamed),
      };
      report.findings.push(finding);
      if (found.edits.length > 0) edits.set(finding, found.edits.map(named));
    }
    for (const applied of visit.applied.toSorted((a, b) => a.line - b.line)) {
      report.applied.push(withRisksNamed(named(applied)));
    }
    for (const message of visit.errors) report.errors.push({ file, message });
  }
  report.errors.sort((a, b) => compareNames(a.file, b.file));
  return { report, fileCount: visits.size, textOf: (file) => texts.get(file), edits };
}
