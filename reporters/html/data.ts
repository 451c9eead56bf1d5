/** What the page is given. All text in it is fit to show, and none of it is markup. */
import type { Alternative, Applied, Finding, Safety } from '../../engine/results.js';
import type { Run } from '../../runner/options.js';
import { headline, type Mode } from '../counts.js';
import { hunkLines } from '../hunks.js';
import { printable, type Glossary } from '../text.js';
import { choosableIn, flagsFor } from '../verdicts.js';

export interface PageRisk {
  code: string;
  message: string;
  file: string;
  line: number;
  /** The code around `line`, which starts at `firstLine`. */
  excerpt: string[];
  firstLine: number;
}

export interface PageRewrite {
  id: string;
  file: string;
  line: number;
  rule: string;
  /** The finding's, if the run has kept it. */
  message: string;
  transform: string;
  safety: Safety;
  /** It has been written, so there is nothing to choose. */
  isWritten: boolean;
  risks: PageRisk[];
  /** The lines of a unified diff, without its header. */
  diffs: { file: string; lines: string[] }[];
  alternatives: { transform: string; safety: Safety; flags: string; risks: PageRisk[] }[];
}

export interface PageContext {
  mode: Mode;
  /** `fix` with the run's own paths and flags, to which the page adds the ids. */
  command: string;
  /** The same for every page of one project, and no other. Choices are stored under it. */
  projectKey: string;
  glossary: Glossary;
}

export interface PageData extends Omit<PageContext, 'mode'> {
  headline: string;
  /** What the page has no diff for. */
  notes: string[];
  rewrites: PageRewrite[];
}

const EXCERPT_CONTEXT = 3;

type TextOf = (file: string) => string | undefined;

/** Risks come file by file, so one file's lines are all that is worth keeping. */
function excerpter(textOf: TextOf): (rewrite: Alternative) => PageRisk[] {
  let source: { file: string; lines: string[] } | undefined;
  return ({ risks }) =>
    risks.map(({ code, message, file, line }) => {
      if (source?.file !== file) source = { file, lines: textOf(file)?.split(/\r\n?|\n/) ?? [] };
      const firstLine = Math.max(line - EXCERPT_CONTEXT, 1);
      const excerpt = source.lines.slice(firstLine - 1, line + EXCERPT_CONTEXT).map(printable);
      return { code, message: printable(message), file: printable(file), line, excerpt, firstLine };
    });
}

function rewritesOf(run: Run, mode: Mode): PageRewrite[] {
  const risksBefore = excerpter(run.originalOf);
  const risksNow = excerpter(run.textOf);
  const shared = (item: Finding | Applied, { transform, safety }: Alternative) => ({
    id: item.id,
    file: printable(item.file),
    line: item.line,
    rule: item.rule,
    transform,
    safety,
    diffs: run.changesOf(item).map(({ file, before, after }) => ({
      file: printable(file),
      lines: hunkLines(before, after).map((line) => printable(line.replace(/\r$/, ''))),
    })),
  });
  const applied = run.report.applied.map((item) => ({
    ...shared(item, item),
    message: '',
    isWritten: mode === 'fix',
    risks: risksBefore(item),
    alternatives: [],
  }));
  const available = run.report.findings.flatMap((finding) => {
    if (!finding.fix) return [];
    return {
      ...shared(finding, finding.fix),
      message: printable(finding.message),
      isWritten: false,
      risks: risksNow(finding.fix),
      alternatives: choosableIn(finding).map((it) => ({
        transform: it.transform,
        safety: it.safety,
        flags: flagsFor(finding.id, it),
        risks: risksNow(it),
      })),
    };
  });
  return [...applied, ...available];
}

export function pageDataOf(run: Run, { mode, ...context }: PageContext): PageData {
  const { findings, rejected, errors } = run.report;
  const notes = [
    ...findings
      .filter(({ fix }) => !fix)
      .map((it) => `${it.file}:${it.line} ${it.rule} (${it.id}): ${it.declined?.reason}`),
    ...rejected.map(
      (it) => `${it.file}:${it.line} ${it.transform} (${it.id}) broke: ${it.command}`,
    ),
    ...errors.map(({ file, message }) => `${file}: ${message}`),
  ];
  return {
    ...context,
    headline: headline(run, mode),
    notes: notes.map(printable),
    rewrites: rewritesOf(run, mode),
  };
}
