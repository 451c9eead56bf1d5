/** The message of the commit for one transform. */
import { addTo } from '../../analysis/collections.js';
import { capitalize } from '../../analysis/phrases.js';
import { RISKS, type RiskCode } from '../../analysis/risks.js';
import type { Applied, ReportedRisk } from '../../engine/results.js';
import { transforms } from '../../transforms/index.js';
import { countOf } from '../wording.js';

const WIDTH = 72;

export interface CommitContents {
  transform: string;
  applied: readonly Applied[];
  fileCount: number;
  /** The commands that pass with it. */
  verifiedBy: readonly string[];
  isConventional: boolean;
  nameOf: (path: string) => string;
}

/** A line break in a file's name must not start a line of the message, such as a trailer. */
const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Bidi_C}\u2028\u2029]/gu, '\uFFFD');

/** In backticks, `@name` and `#1` mean nothing to a host that renders the message. */
function quoted(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest > 0 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

function wrapped(text: string, first = '', rest = first): string {
  const lines: string[] = [];
  for (const word of oneLine(text).split(' ')) {
    const last = lines.at(-1);
    if (last === undefined) lines.push(first + word);
    else if (last.length + 1 + word.length > WIDTH) lines.push(rest + word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines.join('\n');
}

function risksTaken({ applied, nameOf }: CommitContents): string[] {
  const byCode = new Map<RiskCode, ReportedRisk[]>();
  for (const risk of applied.flatMap(({ risks }) => risks)) addTo(byCode, risk.code, risk);
  return [...byCode].map(([code, risks]) =>
    [
      wrapped(`Risk taken, ${code}. ${RISKS[code]}.`),
      ...risks.flatMap(({ file, line, message }) => [
        `- ${oneLine(quoted(`${nameOf(file)}:${line}`))}`,
        wrapped(message, '  '),
      ]),
    ].join('\n'),
  );
}

export function commitMessage(contents: CommitContents): { subject: string; message: string } {
  const { transform, applied, fileCount, verifiedBy, isConventional } = contents;
  const summary = transforms.find(({ name }) => name === transform)?.summary;
  const files = countOf(fileCount, 'file');
  const what = summary
    ? `apply react-mend's ${transform} to ${files}`
    : `suppress react-mend's findings in ${files}`;
  const subject = isConventional ? `refactor: ${what}` : capitalize(what);
  const unsafe = applied.filter(({ safety }) => safety === 'unsafe').length;
  const grades = unsafe > 0 ? `${unsafe} of them unsafe` : 'with no risks taken';
  const about = summary
    ? `${summary}. ${countOf(applied.length, 'rewrite')}, ${grades}.`
    : 'Each comment says why the code stays as it is.';
  const paragraphs = [
    subject,
    wrapped(about),
    ...risksTaken(contents),
    ...verifiedBy.map((command) => wrapped(`Verified with ${quoted(command)}.`)),
  ];
  return { subject, message: `${paragraphs.join('\n\n')}\n` };
}
