/** Fills the generated parts of the pages of rules, transforms and risks, each of which follows a marker. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { RISK_CODES, RISKS } from '../analysis/risks.js';
import { rules } from '../detectors/index.js';
import { pagePath, type PageKind } from '../runner/installation.js';
import { transforms, transformsOf } from '../transforms/index.js';
import { ROOT } from './root.js';

const FIXTURES = join(ROOT, '__testfixtures__');
const END = '<!-- end -->';

/** A marker, and what was generated for it before, if anything. */
const GENERATED = /^(<!-- (?:summary|example: (\S+)) -->)(?:(?:(?!^<!--)[^])*^<!-- end -->)?/gm;

interface Page {
  kind: PageKind;
  name: string;
  path: string;
  /** The sentences that replace `<!-- summary -->`. */
  summary: string;
}

function pageOf(kind: PageKind, name: string, summary: string, related: string[]): Page {
  const [label, folder] = kind === 'rules' ? ['Fixed by', 'transforms'] : ['Fixes', 'rules'];
  const links = related.map((other) => `[${other}](../${folder}/${other}.md)`).join(', ');
  const relation = links
    ? `${label}: ${links}.`
    : 'No transform fixes it: the report says what to do.';
  const sentence = summary.replace(/\.?$/, '.');
  return { kind, name, path: pagePath(kind, name), summary: `${sentence}\n\n${relation}` };
}

const riskTable = [
  '| Code | Meaning |',
  '| --- | --- |',
  ...RISK_CODES.map((code) => `| [${code}](${code}.md) | ${RISKS[code]} |`),
].join('\n');

export const riskPages: readonly Page[] = [
  ...RISK_CODES.map((code) => ({ name: code as string, summary: `${RISKS[code]}.` })),
  { name: 'README', summary: riskTable },
].map((page) => ({ ...page, kind: 'risks', path: pagePath('risks', page.name) }));

export const pages: readonly Page[] = [
  ...rules.map((rule) => pageOf('rules', rule.name, rule.summary, transformsOf(rule))),
  ...transforms.map(({ name, summary, rules }) =>
    pageOf(
      'transforms',
      name,
      summary,
      rules.map((rule) => rule.name),
    ),
  ),
];

/** The input file of the fixture `<folder>/<case>`. */
export function inputOf(fixture: string): string {
  const [folder = '', name] = fixture.split('/');
  const files = existsSync(join(FIXTURES, folder)) ? readdirSync(join(FIXTURES, folder)) : [];
  const input = files.find((file) => file.startsWith(`${name}.input.`));
  if (!input) throw new Error(`There is no one-file fixture __testfixtures__/${fixture}.input.*`);
  return join(FIXTURES, folder, input);
}

export const examplesIn = (text: string): string[] =>
  [...text.matchAll(GENERATED)].flatMap(([, , fixture]) => fixture ?? []);

const codeBlock = (path: string): string =>
  `\`\`\`${extname(path).slice(1)}\n${readFileSync(path, 'utf8').trimEnd()}\n\`\`\``;

function example(fixture: string): string {
  const input = inputOf(fixture);
  const output = input.replace(/\.input(\.\w+)$/, '.output$1');
  if (!existsSync(output)) return codeBlock(input);
  return ['Before:', codeBlock(input), 'After:', codeBlock(output)].join('\n\n');
}

/** The page as it should be on disk. */
export async function filled({ path, summary }: Page): Promise<string> {
  const text = readFileSync(path, 'utf8').replace(
    GENERATED,
    (_, marker: string, fixture?: string) =>
      [marker, fixture ? example(fixture) : summary, END].join('\n\n'),
  );
  return format(text, { ...(await resolveConfig(path)), filepath: path });
}
