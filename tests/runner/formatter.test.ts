/** The project's own formatter, with the real Prettier, Biome and oxfmt. */
import { describe, expect, test } from 'vitest';
import { check, fix } from '../../index.js';
import { repository } from '../command/projects.js';
import { HAND_OFF } from '../harness/samples.js';
import { Workspace, type Contents } from '../harness/workspace.js';

/** Its fourth line fits in 60 columns until it is made lazy. */
const TIDY = `import { useState } from 'react';

export const Tags = ({ text }) => {
  const [tags] = useState(text.split(',').filter(Boolean));
  return <p>{tags}</p>;
};
`;
const UNFORMATTED = TIDY.replace('(text.', '(() => text.');
const FORMATTED = TIDY.replace(/\(text\.(.*)\);/, '(() =>\n    text.$1,\n  );');
const messy = (text: string): string =>
  `${text.replace('  return <p>', '  return   <p>')}export const  size={a:"1"}\n`;

const TOOLS = [
  {
    name: 'Prettier',
    package: 'prettier',
    config: '.prettierrc',
    settings: { printWidth: 60, singleQuote: true },
    files: { '.prettierignore': 'src/vendor\n' },
    check: ['prettier/bin/prettier.cjs', '--check'],
  },
  {
    name: 'Biome',
    package: '@biomejs/biome',
    config: 'biome.json',
    settings: {
      files: { includes: ['**', '!src/vendor'] },
      formatter: { lineWidth: 60, indentStyle: 'space' },
      javascript: { formatter: { quoteStyle: 'single' } },
    },
    files: {},
    check: ['@biomejs/biome/bin/biome', 'format'],
  },
  {
    name: 'oxfmt',
    package: 'oxfmt',
    config: '.oxfmtrc.json',
    settings: { printWidth: 60, singleQuote: true, ignorePatterns: ['src/vendor'] },
    files: {},
    check: ['oxfmt/bin/oxfmt', '--check'],
  },
] as const;

type Tool = (typeof TOOLS)[number];
const [PRETTIER, BIOME, OXFMT] = TOOLS;

const configOf = (tool: Tool): Contents => ({
  [tool.config]: JSON.stringify(tool.settings),
  ...tool.files,
});
const projectWith = (tool: Tool, files: Contents): Workspace =>
  new Workspace({ ...configOf(tool), ...files }).link(tool.package);

describe.each(TOOLS)('$name', (tool) => {
  test('formats the rewrite and nothing else, unless it ignores the file', async () => {
    const app = projectWith(tool, {
      'src/-[id] $(x).jsx': TIDY,
      'src/crlf.jsx': `\uFEFF${TIDY.replaceAll('\n', '\r\n')}`,
      'src/messy.jsx': messy(TIDY),
      'src/tidy.jsx': `${TIDY}// ✔ ⚠ 👩‍💻\n`,
      'src/vendor/a.jsx': TIDY,
    });
    const [script, flag] = tool.check;
    expect(app.tool(script, [flag, 'src/tidy.jsx']).status).toBe(0);
    const preview = await fix({ cwd: app.path('src'), dryRun: true });
    expect(await fix({ cwd: app.path('src') })).toEqual(preview);

    expect(preview.notices).toBeUndefined();
    expect(app.read('src/-[id] $(x).jsx')).toBe(FORMATTED);
    expect(app.read('src/crlf.jsx')).toBe(`\uFEFF${FORMATTED.replaceAll('\n', '\r\n')}`);
    expect(app.read('src/messy.jsx')).toBe(messy(FORMATTED));
    expect(app.read('src/vendor/a.jsx')).toBe(UNFORMATTED);
    expect(app.read('src/tidy.jsx')).toBe(`${FORMATTED}// ✔ ⚠ 👩‍💻\n`);
    expect(app.tool(script, [flag, 'src/tidy.jsx']).status).toBe(0);
  });

  test.each([
    ['is not installed', () => new Workspace({ ...configOf(tool), 'a.jsx': TIDY, 'b.jsx': TIDY })],
    [
      'failed: ',
      () => projectWith(tool, { [tool.config]: '{ "a": [', 'a.jsx': TIDY, 'b.jsx': TIDY }),
    ],
  ])('%s, which one line says', async (what, make) => {
    const app = make();
    const { notices, errors } = await fix({ cwd: app.cwd });
    expect(notices).toEqual([
      expect.stringMatching(
        `^The project's formatter, ${tool.name}, ${what}.* unformatted in a.jsx, b.jsx.$`,
      ),
    ]);
    expect([errors, app.read('a.jsx')]).toEqual([[], UNFORMATTED]);
  });
});

async function outputIn(app: Workspace, options = {}): Promise<string | undefined> {
  const { changes, notices } = await fix({ cwd: app.cwd, dryRun: true, ...options });
  expect(notices).toBeUndefined();
  return changes[0]?.after;
}

test('the option or the config turns it off', async () => {
  const app = projectWith(PRETTIER, { 'a.jsx': TIDY });
  expect(await outputIn(app, { formatter: 'none' })).toBe(UNFORMATTED);
  app.write('react-mend.config.json', '{ "formatter": "none" }');
  expect(await outputIn(app)).toBe(UNFORMATTED);
  expect(await outputIn(app, { formatter: 'auto' })).toBe(FORMATTED);
});

test('of two that are set up, the one that a script runs is taken', async () => {
  const manifest = (format: string): string => JSON.stringify({ scripts: { format } });
  const both = new Workspace({
    ...configOf(PRETTIER),
    'a.jsx': TIDY,
    [OXFMT.config]: '{ "singleQuote": true }',
  });
  both.link('prettier', 'oxfmt').write('package.json', manifest('prettier --write .'));
  expect(await outputIn(both)).toBe(FORMATTED);
  both.write('package.json', manifest('oxfmt'));
  expect(await outputIn(both)).toBe(UNFORMATTED);
});

test('a Biome that only lints is passed over', async () => {
  const files = {
    ...configOf(PRETTIER),
    [BIOME.config]: '{ "formatter": { "enabled": false } }',
    'a.jsx': TIDY,
  };
  expect(await outputIn(new Workspace(files).link('prettier', BIOME.package))).toBe(FORMATTED);
});

test('a Prettier that only came with another package does not impose its style', async () => {
  expect(await outputIn(new Workspace({ 'a.jsx': TIDY }).link('prettier'))).toBe(UNFORMATTED);
});

test('a rewrite stays indented like its neighbours', async () => {
  const wide = (text: string): string => text.replace(/^ {2}/gm, '    ');
  expect(await outputIn(projectWith(PRETTIER, { 'a.jsx': wide(TIDY) }))).toBe(wide(UNFORMATTED));
});

test("Prettier's plugins are the project's, wherever the process runs", async () => {
  const app = projectWith(PRETTIER, {
    '.prettierrc': JSON.stringify({ singleQuote: true, plugins: ['narrow'] }),
    '.editorconfig': '[*]\nmax_line_length = 60\n',
    'node_modules/narrow/package.json':
      '{ "type": "module", "exports": { "import": "./plugin.js" } }',
    'node_modules/narrow/plugin.js': 'export const options = {};',
    'a.jsx': TIDY,
  });
  expect(await outputIn(app)).toBe(FORMATTED);
});

test('what is left is reported where it stands after formatting', async () => {
  const app = projectWith(PRETTIER, {
    'a.jsx': TIDY + HAND_OFF.replace(/.*\n.*\n/, '').replace('useEffect', 'React.useEffect'),
  });
  app.write(
    'a.jsx',
    `import React from 'react';\nimport { useTides } from './tides';\n${app.read('a.jsx')}`,
  );
  const { findings } = await fix({ cwd: app.cwd });
  expect(app.read('a.jsx')).toContain(FORMATTED);
  expect(findings).toHaveLength(1);
  expect(findings).toEqual((await check({ cwd: app.cwd })).findings);
});

test('a new baseline passes the formatter', async () => {
  const app = projectWith(PRETTIER, { '.prettierrc': '{ "useTabs": true }', 'a.jsx': TIDY });
  await check({ cwd: app.cwd, updateBaseline: true });
  const [script, flag] = PRETTIER.check;
  expect(app.tool(script, [flag, 'react-mend.baseline.json']).status).toBe(0);
});

test('verify and commit get the formatted code', async () => {
  const app = repository({ ...configOf(PRETTIER), 'a.jsx': TIDY }).link('prettier');
  const verify = `"${process.execPath}" node_modules/${PRETTIER.check.join(' ')} a.jsx`;
  expect((await fix({ cwd: app.cwd, verify, commit: true })).rejected).toEqual([]);
  expect(app.must('git', ['show', 'HEAD:a.jsx']).stdout).toBe(FORMATTED);
});
