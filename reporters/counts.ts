/** A run in numbers. */
import type { Finding } from '../engine/results.js';
import type { Run } from '../runner/options.js';
import { countOf } from './text.js';

export type Mode = 'check' | 'fix' | 'dry-run';

/** Each name with the items that have it, the commonest first. An item may have several. */
export function groupedBy<Item>(
  items: readonly Item[],
  namesOf: (item: Item) => string | readonly string[],
): [name: string, items: Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const name of [namesOf(item)].flat()) {
      if (!groups.get(name)?.push(item)) groups.set(name, [item]);
    }
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

function describeFindings(findings: readonly Finding[]): string {
  const files = new Set(findings.map(({ file }) => file)).size;
  const warnings = findings.filter(({ severity }) => severity === 'warn').length;
  const ofWhich = warnings > 0 ? ` (${countOf(warnings, 'warning')})` : '';
  return `${countOf(findings.length, 'finding')}${ofWhich} in ${countOf(files, 'file')}`;
}

export function headline({ report, changes, fileCount }: Run, mode: Mode): string {
  const { applied, findings, baseline } = report;
  if (mode === 'check' || applied.length + findings.length === 0) {
    const found = findings.length > 0 ? describeFindings(findings) : 'no findings';
    const known = baseline?.known ? `, apart from ${baseline.known} in the baseline` : '';
    return `Checked ${countOf(fileCount, 'file')}: ${found}${known}.`;
  }
  const unsafe = applied.filter(({ safety }) => safety === 'unsafe').length;
  const rewrites = countOf(applied.length, 'rewrite') + (unsafe > 0 ? ` (${unsafe} unsafe)` : '');
  const done =
    applied.length > 0
      ? `${mode === 'fix' ? 'Applied' : 'Would apply'} ${rewrites} to ${countOf(changes.length, 'file')}`
      : 'No file changed';
  return `${done}. Left: ${findings.length > 0 ? describeFindings(findings) : 'nothing'}.`;
}
