/** The plugin under real oxlint. */
import { expect, test } from 'vitest';
import plugin from '../../eslint/index.js';
import { fixSource } from '../../index.js';
import { STORED } from '../harness/risky-sample.js';
import { EAGER, HAND_OFF, LATCH, LAZY, MIRRORS } from '../harness/samples.js';
import { Workspace } from '../harness/workspace.js';

function appWith(files: Record<string, string>, more = {}): Workspace {
  const config = {
    jsPlugins: ['react-mend/eslint'],
    categories: { correctness: 'off' },
    ignorePatterns: ['node_modules'],
    rules: plugin.configs.strict.rules,
    ...more,
  };
  return new Workspace({ ...files, '.oxlintrc.json': JSON.stringify(config) }).link();
}

const oxlint = (app: Workspace, ...args: string[]) => app.tool('oxlint/bin/oxlint', args);

function codesIn(app: Workspace, ...args: string[]): string[] {
  const { diagnostics } = JSON.parse(oxlint(app, '--format', 'json', ...args).stdout);
  return diagnostics
    .map((it: Record<string, string>) => `${it.filename} ${it.code ?? it.message}`)
    .sort();
}

/** oxlint makes one pass a run. */
function fixUntilClean(app: Workspace, ...flags: string[]): void {
  for (let run = 0; run < 4 && oxlint(app, ...flags).status !== 0; run++);
}

test('reports each finding once, in each file', () => {
  const app = appWith({ 'a.jsx': EAGER, 'b.tsx': LATCH, 'c.jsx': HAND_OFF, 'd.jsx': EAGER });
  expect(codesIn(app)).toEqual([
    'a.jsx react-mend(use-state)',
    'b.tsx react-mend(no-derived-state)',
    'c.jsx react-mend(no-pass-data-to-parent)',
    'd.jsx react-mend(use-state)',
  ]);
});

test('--fix makes the safe rewrites only, however the file was saved', () => {
  const saved = (text: string): string => `\uFEFF// 📚 é\n${text}`.replaceAll('\n', '\r\n');
  const app = appWith({ 'a.jsx': saved(EAGER), 'b.jsx': STORED });
  oxlint(app, '--fix');
  expect([app.read('a.jsx'), app.read('b.jsx')]).toEqual([saved(LAZY), STORED]);
});

test('repeated --fix ends where the command does', async () => {
  const app = appWith({ 'a.jsx': MIRRORS });
  fixUntilClean(app, '--fix');
  expect(app.read('a.jsx')).toBe((await fixSource(MIRRORS, { file: 'a.jsx' })).output);
});

test('--fix-suggestions makes the unsafe rewrites, and leaves no import unused', async () => {
  const source = STORED + STORED.replace(/^import.*\n/, '').replace('Theme', 'Dial');
  const app = appWith({ 'a.jsx': source });
  fixUntilClean(app, '--fix', '--fix-suggestions');
  expect(app.read('a.jsx')).toBe((await fixSource(source, { file: 'a.jsx', unsafe: true })).output);
});

test('takes options and settings', () => {
  const app = appWith(
    { 'a.jsx': EAGER, 'b.jsx': LATCH.replace('  useEffect(', '  useSoon(') },
    {
      rules: {
        ...plugin.configs.strict.rules,
        'react-mend/use-state': ['error', { enforceLazyInitialization: false }],
      },
      settings: { 'react-mend': { additionalEffectHooks: '/^useSoon$/' } },
    },
  );
  expect(codesIn(app)).toEqual(['b.jsx react-mend(no-derived-state)']);
});

test('a comment inside an effect suppresses it, and is not called unused', () => {
  const comment = '// oxlint-disable-next-line react-mend/no-derived-state';
  const app = appWith({ 'a.jsx': LATCH.replace('    if (', `    ${comment}\n    if (`) });
  expect(codesIn(app, '--report-unused-disable-directives')).toEqual([]);
});
