/** Workflow commands, which GitHub Actions shows as annotations. */
import { posix } from 'node:path';
import type { Applied, Rejected, Report } from '../engine/results.js';
import { joinLines, printable, splitPosition } from './text.js';
import { describeRisk, plainLines } from './verdicts.js';

const escape = (text: string, special: RegExp): string =>
  printable(text.replace(special, encodeURIComponent));

function annotation(
  level: 'error' | 'warning' | 'notice',
  properties: Record<string, string | number>,
  message: string,
): string {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${level} ${pairs.join(',')}::${escape(message, /[%\r\n]/g)}`;
}

/** `folder` is the working directory as seen from the checkout, where GitHub starts its paths. */
export function formatGithub(report: Report, folder: string): string {
  const { findings, applied, rejected, errors } = report;
  const note = ({ id, file, line, transform }: Applied | Rejected, lines: string[]): string =>
    annotation(
      'notice',
      { file: posix.join(folder, file), line, title: `react-mend (${transform})` },
      [...lines, `id: ${id}`].join('\n'),
    );
  return joinLines([
    ...findings.map((finding) =>
      annotation(
        finding.severity === 'error' ? 'error' : 'warning',
        {
          file: posix.join(folder, finding.file),
          line: finding.line,
          col: finding.column,
          endLine: finding.endLine,
          endColumn: finding.endColumn,
          title: `react-mend (${finding.rule})`,
        },
        plainLines(finding).join('\n'),
      ),
    ),
    ...applied
      .filter(({ risks }) => risks.length > 0)
      .map((it) => note(it, ['An unsafe rewrite was applied.', ...it.risks.map(describeRisk)])),
    ...rejected.map((it) => note(it, [`The rewrite was taken back. It broke: ${it.command}`])),
    ...errors.map(({ file, message }) => {
      const { cause, position } = splitPosition(message);
      const place = position && { line: position.line, col: position.column };
      const properties = { file: posix.join(folder, file), ...place, title: 'react-mend' };
      return annotation('error', properties, cause);
    }),
  ]);
}
