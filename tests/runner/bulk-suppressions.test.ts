/** The bulk suppressions of ESLint and oxlint, as those tools write them. */
import { expect, test } from 'vitest';
import { check } from '../../index.js';
import { EAGER, manyEager, MIRRORS } from '../harness/samples.js';
import { Sandbox } from '../harness/sandbox.js';
import { Workspace } from '../harness/workspace.js';

const rulesIn = async (cwd: string): Promise<string[]> =>
  (await check({ cwd })).findings.map(({ rule }) => rule);

test("ESLint's hide what they count from check, until there is more, and never from fix", async () => {
  const app = new Workspace({
    'eslint.config.mjs':
      "import mend from 'react-mend/eslint';\nexport default [mend.configs.strict];",
    'src/a.jsx': EAGER,
    'src/b.jsx': MIRRORS,
  }).link();
  expect(await rulesIn(app.cwd)).toHaveLength(4);
  expect(app.tool('eslint/bin/eslint.js', ['src', '--suppress-all']).status).toBe(0);
  expect(await rulesIn(app.path('src'))).toEqual([]);

  app.write('src/a.jsx', manyEager(2));
  expect(await rulesIn(app.cwd)).toEqual(['use-state', 'use-state']);
  app.mend(['fix']);
  expect(app.read('src/b.jsx')).not.toContain('useEffect');
});

test("oxlint's own set-state-in-effect covers our more specific rules", async () => {
  const config = { plugins: ['react'], rules: { 'react/set-state-in-effect': 'error' } };
  const app = new Workspace({
    '.oxlintrc.json': JSON.stringify(config),
    'a.jsx': EAGER,
    'b.jsx': MIRRORS,
  });
  app.tool('oxlint/bin/oxlint', ['--suppress-all']);
  expect(await rulesIn(app.cwd)).toEqual(['use-state']);
});

test('our own set-state-in-effect covers only itself', async () => {
  const entries = { 'a.jsx': { 'react-mend/set-state-in-effect': { count: 3 } } };
  const box = new Sandbox({
    'eslint-suppressions.json': JSON.stringify(entries),
    'a.jsx': MIRRORS,
  });
  expect(await rulesIn(box.cwd)).toHaveLength(3);
});

test.each([
  ['<<<<<<< HEAD', 'not valid JSON'],
  ['[]', 'should have the shape'],
  ['{ "a.jsx": { "no-debugger": {} } }', '`no-debugger` has no count for a.jsx'],
])('%s is refused', async (text, cause) => {
  const box = new Sandbox({ 'oxlint-suppressions.json': text, 'a.jsx': EAGER });
  await expect(rulesIn(box.cwd)).rejects.toThrow(
    new RegExp(`^oxlint-suppressions.json: .*${cause}`),
  );
});
