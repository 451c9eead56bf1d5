/** `--format markdown`, as a Markdown parser reads it. */
import { parsers } from 'prettier/plugins/markdown';
import { expect, test } from 'vitest';
import type { Report } from '../../engine/results.js';
import { formatMarkdown } from '../../reporters/markdown.js';
import { findingsWith, fixBy, riskOf, runWith } from './runs.js';

interface MarkdownNode {
  type: string;
  value?: string;
  children?: MarkdownNode[];
}

const glossary = { risks: { impure: 'It may act' }, transforms: { 'lazy-init': 'Wraps it' } };
const markdownOf = (report: Partial<Report>, mode: 'check' | 'fix' = 'check'): string =>
  formatMarkdown(runWith(report), mode, glossary);

async function nodesOf(text: string): Promise<MarkdownNode[]> {
  const flatten = (node: MarkdownNode): MarkdownNode[] => [
    node,
    ...(node.children ?? []).flatMap(flatten),
  ];
  return flatten(await parsers.markdown.parse(text, {} as never));
}

test('rewrites are grouped by transform, and then by risk', () => {
  const findings = [
    ...findingsWith({ fix: fixBy('lazy-init') }, 2),
    ...findingsWith({ fix: fixBy('lazy-init', riskOf('impure'), riskOf('can-throw')) }),
    ...findingsWith({ fix: fixBy('key-reset', riskOf('remount')) }),
    ...findingsWith({}),
    ...findingsWith({ skipped: ['derive-state'] }),
  ];
  const text = markdownOf({ findings });
  expect(text).toContain('| lazy-init | 2 | 1 |');
  expect(text).toContain('| impure | 1 | It may act |');
  expect(text.match(/^#.*|(?<=<summary>)[^<]+/gm)).toEqual([
    '## react-mend',
    '### lazy-init',
    '#### Risk: impure (1)',
    '#### Risk: can-throw (1)',
    '2 safe rewrites',
    '### key-reset',
    '#### Risk: remount (1)',
    '### Not rewritten',
    '1 declined',
    '1 skipped',
  ]);
});

test.each([
  [100, /^[^]*#### Risk: impure \(100\)\n\n(- `.*\n){100}\n[^]*…and \d+ more/],
  [3000, /#### Risk: impure \(3000\)\n\n(- `.*\n){300,}- …and \d+ more/],
])("with %i unsafe among thousands it fits GitHub's limit, risks first", (unsafe, shape) => {
  const file = 'src/ü/Ключ.jsx';
  const findings = [
    ...findingsWith({ file, fix: fixBy('lazy-init') }, 3000),
    ...findingsWith({ file, fix: fixBy('lazy-init', riskOf('impure')) }, unsafe),
  ];
  const text = markdownOf({ findings });
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(65_536);
  expect(Buffer.byteLength(text)).toBeGreaterThan(65_000);
  expect(text).toContain(`| lazy-init | 3000 | ${unsafe} |`);
  expect(text).toMatch(shape);
  expect(text).toMatch(/<\/details>\n$/);
});

test.each([
  '</details><img src=EVIL>',
  '@EVIL #12 | *EVIL*',
  '`@EVIL` and ``` <b>EVIL',
  '`[EVIL](https://example.com/EVIL)',
  'a`\n\n# EVIL `',
])('%j stays text', async (evil) => {
  const file = `${evil}.jsx`;
  const message = `\`${evil}\` may throw.`;
  const findings = [
    ...findingsWith({ file, declined: { reason: message } }),
    ...findingsWith({ file, fix: fixBy('lazy-init', { ...riskOf('impure'), file, message }) }),
  ];
  const rejected = [{ id: '1', file, line: 1, transform: 'lazy-init', command: evil }];
  for (const mode of ['check', 'fix'] as const) {
    const text = markdownOf({ findings, rejected, errors: [{ file, message: evil }] }, mode);
    const carriers = (await nodesOf(text)).filter(({ value }) => value?.includes('EVIL'));
    expect([...new Set(carriers.map(({ type }) => type))]).toEqual(['inlineCode']);
  }
});
