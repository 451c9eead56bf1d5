/** Every rule and transform has fixtures. They and the risks each have a page that is up to date. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { rules } from '../../detectors/index.js';
import { check } from '../../runner/run.js';
import { examplesIn, filled, inputOf, pages, riskPages } from '../../scripts/pages.js';
import { listCases } from '../harness/cases.js';

const SECTIONS = {
  risks: ['What it means', 'How to decide'],
  rules: ['Why', 'Example', 'Not reported'],
  transforms: ['Why', 'Example', 'When it is unsafe', 'When it declines'],
};

const fixtureFolders = listCases().map(({ folder }) => folder);

describe.each(pages)('$name', (page) => {
  const { kind, name, path } = page;
  const read = (): string => readFileSync(path, 'utf8');

  test('has fixtures', () => {
    expect(fixtureFolders).toContain(name);
  });

  test('has a page with every section and option', () => {
    const text = read();
    expect(text).toMatch(new RegExp(`^# ${name}\n\n<!-- summary -->`));
    for (const section of SECTIONS[kind]) expect(text).toContain(`\n## ${section}\n`);
    const options = Object.keys(rules.find((rule) => rule.name === name)?.defaults ?? {});
    for (const option of options) expect(text).toContain(option);
  });

  test('has a page that `npm run docs` would not change', async () => {
    expect(read()).toBe(await filled(page));
  });

  test('is at work in the first example on its page', async () => {
    const [example = 'none'] = examplesIn(read());
    const input = inputOf(example);
    const { report } = await check({
      cwd: dirname(input),
      paths: [basename(input)],
      [kind]: [name],
    });
    expect(report.findings.flatMap(({ rule, fix }) => [rule, fix?.transform])).toContain(name);
  });
});

test.each(riskPages)('the risk page $name is whole and up to date', async (page) => {
  const text = readFileSync(page.path, 'utf8');
  expect(text).toBe(await filled(page));
  const sections = page.name === 'README' ? ['Codes'] : SECTIONS.risks;
  for (const section of sections) expect(text).toContain(`\n## ${section}\n`);
});

test('no page outlives its rule, transform or risk', () => {
  const paths = [...pages, ...riskPages].map(({ path }) => path);
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    const own = paths.filter((path) => dirname(path) === folder).map((path) => basename(path));
    expect(own).toEqual(expect.arrayContaining(readdirSync(folder)));
  }
});
