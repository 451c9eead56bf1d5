/** Findings, rewrites and errors for a person to read. */
import { codeFrameColumns } from '@babel/code-frame';
import type { Applied, FileError, Finding, Rejected, Report } from '../engine/results.js';
import type { Run } from '../runner/options.js';
import {
  joinLines,
  paragraph,
  printable,
  printableLines,
  splitPosition,
  type Display,
} from './text.js';
import {
  alternativeLines,
  describeRisk,
  outcomeOf,
  paintOutcome,
  verdictLines,
} from './verdicts.js';

const MOST_FRAME_LINES = 6;
const WIDEST_FRAME = 160;
const NARROWEST_FRAME = 40;
const GUTTER_WIDTH = 12;
/** A finding that starts this close to the right edge is scrolled to the middle. */
const RIGHT_MARGIN = 10;

/** The start of the finding, underlined, with a line of context. Long lines are cut to fit. */
function codeFrame(finding: Finding, lines: readonly string[], display: Display): string {
  const width = Math.max(Math.min(display.width - GUTTER_WIDTH, WIDEST_FRAME), NARROWEST_FRAME);
  const hidden = finding.column > width - RIGHT_MARGIN ? finding.column - Math.floor(width / 2) : 0;
  const clip = (line: string): string => {
    const shown =
      hidden > 0 && line.length > hidden ? `…${line.slice(hidden + 1)}` : line.slice(hidden);
    return printable(shown.length > width ? `${shown.slice(0, width - 1)}…` : shown);
  };

  const { line, endLine } = finding;
  const startLine = Math.max(line - 1, 1);
  const lastLine = Math.min(Math.max(endLine, line + 1), startLine + MOST_FRAME_LINES - 1);
  const excerpt = lines.slice(startLine - 1, lastLine).map(clip);
  const lineEnd = (excerpt[line - startLine]?.length ?? 0) + 1;
  const endColumn = endLine > line ? lineEnd : Math.min(finding.endColumn - hidden, lineEnd);
  const options = {
    startLine,
    linesBelow: MOST_FRAME_LINES,
    forceColor: display.colors.isColorSupported,
  };
  return codeFrameColumns(
    excerpt.join('\n'),
    { start: { line, column: finding.column - hidden }, end: { line, column: endColumn } },
    options,
  );
}

/** A sentence, or an item of a list, with its later lines under its first word. */
function indented(line: string, display: Display): string {
  if (!line.startsWith('- ')) return paragraph(line, '  ', display);
  return `  - ${paragraph(line.slice(2), '    ', display).trimStart()}`;
}

export function formatFindings(run: Run, display: Display): string {
  const { bold, dim, red, yellow } = display.colors;
  let source: { file: string; lines: string[] | undefined } | undefined;
  const blocks = run.report.findings.map((finding) => {
    const { file, line, column, rule } = finding;
    if (source?.file !== file) {
      source = { file, lines: run.textOf(file)?.split(/\r\n?|\n/) };
    }
    const severity = finding.severity === 'error' ? red('error') : yellow('warning');
    return joinLines([
      `${bold(`${printable(file)}:${line}:${column}`)} ${severity} ${dim(rule)}`,
      paragraph(finding.message, '  ', display),
      ...(source.lines ? [codeFrame(finding, source.lines, display).replace(/^/gm, '  ')] : []),
      ...verdictLines(finding).map((it) =>
        paintOutcome(outcomeOf(finding), indented(it, display), display),
      ),
      ...alternativeLines(finding).map((it) => indented(it, display)),
      dim(`  id: ${finding.id}`),
      '',
    ]);
  });
  return blocks.join('');
}

const placeOf = ({ id, file, line }: Applied | Rejected, { colors }: Display): string =>
  `${colors.dim(id)} ${colors.bold(`${printable(file)}:${line}`)}`;

/** A rewrite's id and place, its transform and its grade. */
export const rewriteHeading = (rewrite: Applied, display: Display): string =>
  `${placeOf(rewrite, display)} ${rewrite.transform} ${paintOutcome(rewrite.safety, `(${rewrite.safety})`, display)}`;

export const caveatLines = ({ risks }: Applied, display: Display): string[] =>
  risks.map((risk) =>
    paintOutcome('unsafe', indented(`Caveat: ${describeRisk(risk)}`, display), display),
  );

/** The rewrites of a `fix`: those that it made, and those that `--verify` took back. */
export function formatRewrites({ applied, rejected }: Report, display: Display): string {
  const lines = [
    ...applied.flatMap((it) => [rewriteHeading(it, display), ...caveatLines(it, display)]),
    ...rejected.flatMap((it) => [
      `${placeOf(it, display)} ${it.transform} ${paintOutcome('declined', '(rejected)', display)}`,
      `  With it, this fails: ${printable(it.command)}`,
    ]),
  ];
  return lines.length > 0 ? joinLines([...lines, '']) : '';
}

export function formatErrors(errors: readonly FileError[], { colors }: Display): string {
  const lines = errors.map(({ file, message }) => {
    const { position, cause } = splitPosition(message);
    const place = position ? `${file}:${position.line}:${position.column}` : file;
    return `${colors.bold(printable(place))} ${colors.red('error')} ${printableLines(cause)}`;
  });
  return joinLines(lines);
}
