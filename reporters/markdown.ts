/** `--format markdown`: the description of a pull request, grouped by transform and by risk. */
import type { Alternative, Report } from '../engine/results.js';
import type { Run } from '../runner/options.js';
import { groupedBy, headline, type Mode } from './counts.js';
import { countOf, printable, type Glossary } from './text.js';
import { codesOf, outcomeOf } from './verdicts.js';

/** GitHub's limit, in characters. Counting bytes keeps to it however they are counted. */
const MOST_BYTES = 65_536;

/** Users' text, where Markdown, HTML, mentions and links all mean nothing. */
function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longest + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + padding + printable(text) + padding + fence;
}

/** A message, in which code is quoted. If the quotes may not hold, all of it is set as code. */
function sentence(message: string): string {
  const prose = message.replace(/`[^`]+`(?!`)/g, ' ');
  const isPlain = /^[\p{L}\p{N} ,.;:'"()?…-]*$/u.test(prose) && !/www\.|:\S/.test(prose);
  return isPlain ? printable(message) : codeSpan(message);
}

const placeOf = ({ file, line }: { file: string; line: number }): string =>
  codeSpan(`${file}:${line}`);

type Rewrite = Alternative & { id: string; file: string; line: number };

/** Items that are cut short when space runs out, those that need no decision first. */
interface List {
  items: string[];
  needsDecision: boolean;
}

type Block = string | List;

const tableOf = (heads: string[], rows: (string | number)[][]): Block[] =>
  rows.length === 0
    ? []
    : [[heads, heads.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')];

const folded = (title: string, items: string[]): Block[] =>
  items.length === 0
    ? []
    : [`<details><summary>${title}</summary>`, { items, needsDecision: false }, '</details>'];

const nameOf = (rewrite: Omit<Rewrite, keyof Alternative>): string =>
  `${placeOf(rewrite)} (\`${rewrite.id}\`)`;

function sectionOf(transform: string, rewrites: Rewrite[], glossary: Glossary): Block[] {
  const risky = groupedBy(rewrites, codesOf).flatMap(([code, group]): Block[] => {
    const items = group.map((rewrite) => {
      const risks = rewrite.risks.filter((risk) => risk.code === code);
      const described = risks.map((risk) => `${sentence(risk.message)} See ${placeOf(risk)}.`);
      return `${nameOf(rewrite)}: ${described.join(' ')}`;
    });
    return [`#### Risk: ${code} (${group.length})`, { items, needsDecision: true }];
  });
  const safe = rewrites.filter(({ safety }) => safety === 'safe');
  return [
    `### ${transform}`,
    `${sentence(glossary.transforms[transform] ?? '')}.`,
    ...risky,
    ...folded(countOf(safe.length, 'safe rewrite'), safe.map(nameOf)),
  ];
}

function overviewOf(rewrites: Rewrite[], glossary: Glossary): Block[] {
  const transforms = groupedBy(rewrites, ({ transform }) => transform);
  const graded = transforms.map(([transform, group]) => {
    const safe = group.filter(({ safety }) => safety === 'safe').length;
    return [transform, safe, group.length - safe];
  });
  const risks = groupedBy(rewrites, codesOf).map(([code, group]) => [
    code,
    group.length,
    glossary.risks[code] ?? '',
  ]);
  return [
    ...tableOf(['Transform', 'Safe', 'Unsafe'], graded),
    ...tableOf(['Risk', 'Rewrites', 'Meaning'], risks),
    ...transforms.flatMap(([transform, group]) => sectionOf(transform, group, glossary)),
  ];
}

/** What the pull request does not hold. After `check`, that is only what has no rewrite. */
function remainderOf({ findings, rejected, errors }: Report, mode: Mode): Block[] {
  const left = findings.filter(({ fix }) => mode !== 'check' || !fix);
  const blocks = [
    ...folded(
      `${countOf(rejected.length, 'rewrite')} rejected by a command`,
      rejected.map((it) => `${nameOf(it)}: ${it.transform} broke ${codeSpan(it.command)}.`),
    ),
    ...groupedBy(left, outcomeOf).flatMap(([outcome, group]) =>
      folded(
        `${group.length} ${outcome}`,
        group.map((it) => {
          const risks = it.fix?.risks.map((risk) => `${risk.code} at ${placeOf(risk)}`) ?? [];
          const detail = it.fix
            ? [it.fix.transform, ...risks].join(', ')
            : sentence(it.declined?.reason ?? '');
          return `${nameOf(it)} ${it.rule}: ${detail}`;
        }),
      ),
    ),
    ...folded(
      countOf(errors.length, 'error'),
      errors.map(({ file, message }) => `${codeSpan(file)}: ${sentence(message)}`),
    ),
  ];
  return blocks.length > 0 ? ['### Not rewritten', ...blocks] : [];
}

function render(blocks: readonly Block[], limitOf: (list: List) => number): string {
  const parts = blocks.map((block) => {
    if (typeof block === 'string') return block;
    const shown = block.items.slice(0, limitOf(block));
    const hidden = block.items.length - shown.length;
    const more = hidden > 0 ? [`…and ${hidden} more, which \`--format json\` lists`] : [];
    return [...shown, ...more].map((item) => `- ${item}`).join('\n');
  });
  return `${parts.join('\n\n')}\n`;
}

/** The text for the largest limit up to `most` that fits, or else for none. */
function fullest(most: number, textFor: (limit: number) => string): string {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (Buffer.byteLength(textFor(middle)) <= MOST_BYTES) low = middle;
    else high = middle - 1;
  }
  return textFor(low);
}

export function formatMarkdown(run: Run, mode: Mode, glossary: Glossary): string {
  const { findings, applied, commits = [] } = run.report;
  const available = findings.flatMap(({ id, file, line, fix }) =>
    fix ? [{ ...fix, id, file, line }] : [],
  );
  const blocks = [
    '## react-mend',
    headline(run, mode),
    ...folded(
      countOf(commits.length, 'commit'),
      commits.map(({ hash, subject }) => `${hash} ${sentence(subject)}`),
    ),
    ...overviewOf(mode === 'check' ? available : applied, glossary),
    ...remainderOf(run.report, mode),
  ];
  // As the limit grows, the lists that need a decision fill up first, and then the others.
  const longest = Math.max(
    0,
    ...blocks.map((it) => (typeof it === 'string' ? 0 : it.items.length)),
  );
  return fullest(2 * longest, (limit) =>
    render(blocks, ({ needsDecision }) => (needsDecision ? limit : Math.max(limit - longest, 0))),
  );
}
