/** The end of a run, in about ten lines however much was found: counts, and what to run next. */
import type { Alternative, Finding, Report } from '../engine/results.js';
import type { Run } from '../runner/options.js';
import { groupedBy, headline, type Mode } from './counts.js';
import { countOf, joinLines, paragraph, type Display } from './text.js';
import { codesOf, outcomeOf, paintOutcome, type Outcome } from './verdicts.js';

export interface Summary {
  mode: Mode;
  steps: readonly NextStep[];
  /** Settings that would suit this project. */
  tips: readonly string[];
}

export interface NextStep {
  purpose: string;
  command: string;
}

interface Row {
  label: string;
  total?: number;
  color?: Outcome;
  parts: string[];
}

/** The rules are named with each finding, so here the commonest will do. */
const MOST_RULES = 3;

const countsBy = <Item>(
  items: readonly Item[],
  namesOf: (item: Item) => string | readonly string[],
): string[] => groupedBy(items, namesOf).map(([name, group]) => `${name} ${group.length}`);

function rowsOf({ findings, applied, rejected }: Report): Row[] {
  const having = (outcome: Outcome): Finding[] =>
    findings.filter((it) => outcomeOf(it) === outcome);
  const fixesOf = (outcome: Outcome): Alternative[] =>
    having(outcome).flatMap((it) => it.fix ?? []);
  const byTransform = (label: string, color: Outcome, items: { transform: string }[]): Row => ({
    label,
    color,
    total: items.length,
    parts: countsBy(items, ({ transform }) => transform),
  });
  const risksOf = (rewrites: Alternative[]): Row => ({
    label: '  risks',
    parts: countsBy(rewrites, codesOf),
  });
  const onRequest = having('declined').flatMap(({ alternatives }) => alternatives.slice(0, 1));
  const rules = countsBy(findings, ({ rule }) => rule);
  const moreRules =
    rules.length > MOST_RULES ? [`and ${countOf(rules.length - MOST_RULES, 'other')}`] : [];
  return [
    byTransform('fixed', 'safe', applied),
    risksOf(applied),
    byTransform('rejected', 'declined', rejected),
    byTransform('safe', 'safe', fixesOf('safe')),
    byTransform('unsafe', 'unsafe', fixesOf('unsafe')),
    risksOf(fixesOf('unsafe')),
    {
      label: 'declined',
      color: 'declined',
      total: having('declined').length,
      parts: countsBy(onRequest, ({ transform }) => transform).map((part, index) =>
        index === 0 ? `on request: ${part}` : part,
      ),
    },
    {
      label: 'skipped',
      color: 'skipped',
      total: having('skipped').length,
      parts: countsBy(having('skipped'), ({ skipped = [] }) => skipped.slice(0, 1)),
    },
    { label: 'by rule', parts: [...rules.slice(0, MOST_RULES), ...moreRules] },
  ];
}

function table(report: Report, display: Display): string[] {
  const rows = rowsOf(report).filter(({ total, parts }) => total || parts.length > 0);
  const labelWidth = Math.max(...rows.map(({ label }) => label.length));
  const totalWidth = Math.max(...rows.map(({ total = '' }) => String(total).length));
  return rows.flatMap(({ label, total = '', color, parts }) => {
    const head = `  ${label.padEnd(labelWidth)} ${String(total).padStart(totalWidth)}`;
    const lines = [head];
    // A line is broken between parts, so that a count stays with its name.
    for (const [index, part] of parts.entries()) {
      const text = index < parts.length - 1 ? `${part},` : part;
      const last = lines.pop() as string;
      if (index === 0) lines.push(`${last}  ${text}`);
      else if (last.length + 1 + text.length <= display.width) lines.push(`${last} ${text}`);
      else lines.push(last, `${' '.repeat(head.length)}  ${text}`);
    }
    const painted = color ? paintOutcome(color, head, display) : head;
    return lines.with(0, painted + lines[0]?.slice(head.length));
  });
}

export function formatSummary(run: Run, { mode, steps, tips }: Summary, display: Display): string {
  const { bold, cyan, red } = display.colors;
  const { errors, commits = [] } = run.report;
  const failed = new Set(errors.map(({ file }) => file)).size;
  const purposeWidth = Math.max(...steps.map(({ purpose }) => purpose.length)) + 1;
  return joinLines([
    bold(headline(run, mode)),
    ...(failed > 0 ? [red(`${countOf(failed, 'file')} could not be processed.`)] : []),
    ...table(run.report, display),
    ...commits.map(({ hash, subject }) =>
      paragraph(`Committed ${hash.slice(0, 7)} ${subject}`, '', display),
    ),
    ...steps.map(
      ({ purpose, command }) => `${`${purpose}:`.padEnd(purposeWidth)} ${cyan(command)}`,
    ),
    ...tips.map((tip) => paragraph(`Tip: ${tip}`, '', display)),
  ]);
}
