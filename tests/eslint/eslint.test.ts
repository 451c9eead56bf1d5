/** The plugin under real ESLint. */
import { ESLint as ESLint10, type Linter } from 'eslint';
import { ESLint as ESLint9 } from 'eslint-9';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rules } from '../../detectors/index.js';
import plugin from '../../eslint/index.js';
import { fixSource } from '../../index.js';
import { lazyInit } from '../../transforms/lazy-init.js';
import { STORED } from '../harness/risky-sample.js';
import { CLEAN, EAGER, HAND_OFF, LATCH, LAZY, manyEager, MIRRORS } from '../harness/samples.js';
import { Workspace } from '../harness/workspace.js';

const { recommended, strict } = plugin.configs;
const { rewrite } = lazyInit;
const TYPESCRIPT = { files: ['**/*.{ts,tsx}'], languageOptions: { parser: tseslint.parser } };
const only = (entries: Linter.RulesRecord): Linter.Config => ({ ...strict, rules: entries });
const withSettings = (settings: unknown): Linter.Config => ({
  settings: { 'react-mend': settings },
});

const applied = (text: string, fix: Linter.LintMessage['fix']): string | undefined =>
  fix && text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);

test('every rule is there, with a link to its page and a place in each preset', () => {
  expect(Object.keys(plugin.rules)).toEqual(rules.map(({ name }) => name));
  for (const [name, { meta }] of Object.entries(plugin.rules)) {
    expect(existsSync(fileURLToPath(meta?.docs?.url ?? '')), name).toBe(true);
    const levels = Object.values(plugin.configs).map((it) => it.rules?.[`react-mend/${name}`]);
    expect(levels).toEqual(['warn', 'error', 'warn', 'error']);
  }
});

describe.each([
  ['ESLint 9', ESLint9 as unknown as typeof ESLint10],
  ['ESLint 10', ESLint10],
])('%s', (_, ESLint) => {
  interface Options {
    config?: Linter.Config[];
    file?: string;
    fix?: boolean;
    app?: Workspace;
  }

  async function lint(text: string, options: Options = {}): Promise<ESLint10.LintResult> {
    const { config = [strict], file = 'a.jsx', fix = false, app = new Workspace() } = options;
    const eslint = new ESLint({ cwd: app.cwd, overrideConfigFile: true, baseConfig: config, fix });
    const [result] = await eslint.lintText(text, { filePath: file || undefined });
    return result as ESLint10.LintResult;
  }
  const ruleIds = async (text: string, options?: Options) =>
    (await lint(text, options)).messages.map(({ ruleId }) => ruleId);

  test('a preset alone takes in JSX files, and leaves out what the parser cannot read', async () => {
    const { cwd } = new Workspace({ 'a.js': EAGER, 'b.jsx': EAGER, 'c.tsx': 'let a: 1;' });
    const eslint = new ESLint({ cwd, overrideConfigFile: true, baseConfig: [recommended] });
    expect(await eslint.lintFiles('.')).toMatchObject(
      Array(2).fill({ warningCount: 1, errorCount: 0 }),
    );
  });

  describe.each([
    ['the default parser', { config: [strict], file: 'a.jsx' }],
    ['the TypeScript parser', { config: [TYPESCRIPT, strict], file: 'a.tsx' }],
  ])('with %s', (_, options) => {
    test('a safe rewrite is a fix', async () => {
      const { messages } = await lint(EAGER, options);
      expect(messages).toMatchObject([
        { ruleId: 'react-mend/use-state', line: 4, column: 18, endLine: 4, endColumn: 44 },
      ]);
      expect(applied(EAGER, messages[0]?.fix)).toBe(LAZY);
    });

    test('an unsafe rewrite is a suggestion, with every risk', async () => {
      const [message] = (await lint(STORED, options)).messages;
      const {
        output,
        applied: [rewrite],
      } = await fixSource(STORED, { unsafe: true, file: options.file });
      expect(message?.fix).toBeUndefined();
      expect(message?.suggestions?.[0]?.desc).toBe(`Apply init-state (unsafe): ${rewrite?.caveat}`);
      expect(rewrite?.risks).not.toEqual([]);
      for (const risk of rewrite?.risks ?? []) {
        expect(message?.message).toContain(
          `${risk.message} [${risk.code} at ${options.file}:${risk.line}]`,
        );
      }
      expect(applied(STORED, message?.suggestions?.[0]?.fix)).toBe(output);
    });

    test('a declined finding gives the reason', async () => {
      const [message] = (await lint(HAND_OFF, options)).messages;
      expect(message?.message).toContain((await fixSource(HAND_OFF)).findings[0]?.declined?.reason);
      expect([message?.fix, message?.suggestions]).toEqual([undefined, undefined]);
    });

    test('a byte-order mark, CRLF and wide characters shift nothing', async () => {
      const saved = (text: string) => `\uFEFF// 📚\u2028\n${text}`.replaceAll('\n', '\r\n');
      expect((await lint(saved(EAGER), options)).messages).toMatchObject([{ line: 6, column: 18 }]);
      expect((await lint(saved(EAGER), { ...options, fix: true })).output).toBe(saved(LAZY));
    });
  });

  test('an effect is reported once, by the most specific rule that is on', async () => {
    const fallback = { 'react-mend/set-state-in-effect': 'error' } as const;
    const both = { ...fallback, 'react-mend/no-derived-state': 'error' } as const;
    expect(await ruleIds(LATCH, { config: [only(both)] })).toEqual(['react-mend/no-derived-state']);
    expect(await ruleIds(LATCH, { config: [only(fallback)] })).toEqual(Object.keys(fallback));
  });

  test('a file is analysed once, however many rules are on', async () => {
    onTestFinished(() => void vi.restoreAllMocks());
    const spies = rules.map((rule) => vi.spyOn(rule, 'detect'));
    await lint(LATCH);
    const files = spies.flatMap(({ mock }) => mock.calls.map(([file]) => file));
    expect(files.length).toBeGreaterThan(5);
    expect(new Set(files).size).toBe(1);
    expect(Math.max(...spies.map(({ mock }) => mock.calls.length))).toBe(1);
  });

  test('options are obeyed, and checked', async () => {
    const config = (options: object) => [only({ 'react-mend/use-state': ['error', options] })];
    expect(await ruleIds(EAGER, { config: config({ enforceSetterName: false }) })).toHaveLength(1);
    expect(await ruleIds(EAGER, { config: config({ enforceLazyInitialization: false }) })).toEqual(
      [],
    );
    await expect(lint(EAGER, { config: config({ lazy: true }) })).rejects.toThrow(/lazy/);
  });

  test('settings are obeyed, and checked', async () => {
    const custom = LATCH.replace(/^import.*/, "import { useState } from 'react';").replace(
      'useEffect',
      'useSoon',
    );
    const config = (settings: unknown) => [strict, withSettings(settings)];
    expect(await ruleIds(custom)).toEqual([]);
    for (const additionalEffectHooks of ['/^useSoon$/', /^useSoon$/]) {
      expect(await ruleIds(custom, { config: config({ additionalEffectHooks }) })).toHaveLength(1);
    }
    const skipped = await lint(EAGER, { config: config({ skip: ['lazy-init'] }) });
    expect(skipped).toMatchObject({ errorCount: 1, fixableErrorCount: 0 });
    expect((await lint(EAGER, { config: config({ skip: ['state'] }) })).fixableErrorCount).toBe(0);
    await expect(lint(EAGER, { config: config({ additionalStateHook: 'x' }) })).rejects.toThrow(
      /settings\['react-mend'\].*`additionalStateHooks`/,
    );
  });

  test('each fix is about its own finding, and one run makes any number of them', async () => {
    const text = manyEager(30);
    for (const { fix } of (await lint(text)).messages) {
      expect(applied(text, fix)?.match(/useState\(\(\) =>/g)).toHaveLength(1);
    }
    expect((await lint(text, { fix: true })).output).toBe((await fixSource(text)).output);
  });

  test('fixes that share the uses of an import remove it between them', async () => {
    const { output } = await lint(MIRRORS, { fix: true });
    expect(output).not.toMatch(/useEffect|useState/);
    expect(output).toBe((await fixSource(MIRRORS, { file: 'a.jsx' })).output);
  });

  describe('comments', () => {
    const above = (line: string, comment: string) => MIRRORS.replace(line, `${comment}\n${line}`);
    const config = [strict, { linterOptions: { reportUnusedDisableDirectives: 'error' } } as const];

    test.each([
      ['  useEffect(', '  // eslint-disable-next-line react-mend/no-derived-state'],
      ['  useEffect(', '  // eslint-disable-next-line react-mend/set-state-in-effect'],
      [
        '    setFirst(',
        '    // eslint-disable-next-line react-mend/no-derived-state -- on purpose',
      ],
      ['  useEffect(', '  // eslint-disable-next-line'],
      ['  useEffect(', '  // oxlint-disable-next-line react-mend/no-derived-state'],
      ['  useEffect(', '  // react-mend-disable-next-line'],
      ['export const', '/* eslint-disable react-mend/no-derived-state */'],
    ])('above `%s`, `%s` protects the effect and is not called unused', async (line, comment) => {
      const text = above(line, comment);
      const { output = text, messages } = await lint(text, { config, fix: true });
      expect(messages).toEqual([]);
      expect(output).toContain(`${comment}\n${line}`);
      expect(output).toContain('setFirst(text)');
    });

    test('one that does no work is called unused', async () => {
      const text = `// eslint-disable-next-line react-mend/use-state\n${CLEAN}`;
      expect((await lint(text, { config })).messages[0]?.message).toMatch(/^Unused/);
    });
  });

  describe('in a project', () => {
    const HELPED = MIRRORS.replace('\n', "\nimport { tidy } from './tidy';\n").replaceAll(
      '(text);',
      '(tidy(text));',
    );
    const files = { 'package.json': '{ "private": true }', 'a.jsx': HELPED };

    test('other files are read, and read again in the next run', async () => {
      const app = new Workspace({
        ...files,
        'tidy.js': 'export const tidy = (text) => `[${text}]`;',
      });
      expect((await lint(HELPED, { app })).fixableErrorCount).toBe(3);
      app.write('tidy.js', 'export const tidy = (text) => `${text}${Math.random()}`;');
      expect((await lint(HELPED, { app })).fixableErrorCount).toBe(0);
    });

    test('a rewrite that spans files is left to the command', async () => {
      const parent = `import { useState } from 'react';
import { Drawer } from './Drawer';

export const App = () => {
  const [open, setOpen] = useState(true);
  return open && <Drawer setOpen={setOpen} />;
};
`;
      const child = 'export const Drawer = ({ setOpen }) => <b onClick={() => setOpen(false)} />;';
      const app = new Workspace({ ...files, 'a.jsx': parent, 'Drawer.jsx': child });
      const { output, messages } = await lint(parent, { app, fix: true });
      expect(output).toBeUndefined();
      expect(messages[0]?.message).toMatch(/Drawer\.jsx.*`react-mend fix`/);
    });
  });

  test('code that a processor takes from another file is fixed in place', async () => {
    const open = '# Tags\n```jsx\n';
    const close = '```\n';
    const processor: Linter.Processor = {
      supportsAutofix: true,
      preprocess: (text) => [
        { filename: 'block.jsx', text: text.slice(open.length, -close.length) },
      ],
      postprocess: (blocks) =>
        blocks.flat().map(({ fix, ...message }) => ({
          ...message,
          fix: fix && { ...fix, range: [fix.range[0] + open.length, fix.range[1] + open.length] },
        })),
    };
    const app = new Workspace({ 'notes.md': open + EAGER + close });
    const config = [strict, { files: ['*.md'], processor }];
    const { output } = await lint(app.read('notes.md'), {
      app,
      config,
      file: 'notes.md',
      fix: true,
    });
    expect(output).toBe(open + LAZY + close);
  });

  test('text without a name is checked, and another language is not', async () => {
    expect(await ruleIds(EAGER, { file: '' })).toEqual(['react-mend/use-state']);
    expect(await ruleIds(EAGER, { file: 'a.vue', config: [strict, { files: ['*.vue'] }] })).toEqual(
      [],
    );
  });

  test("a file that only the linter's parser reads gets one message", async () => {
    const config = [strict, { languageOptions: TYPESCRIPT.languageOptions }];
    const { messages } = await lint(`${EAGER}const size = 1 satisfies number;`, { config });
    expect(messages).toMatchObject([
      { messageId: 'failure', message: expect.stringContaining('line 7') },
    ]);
  });

  test.each([
    [
      'crashes',
      () => {
        throw new Error('Out of order.');
      },
    ],
    [
      'writes nonsense',
      ((...args) => {
        const outcome = rewrite(...args);
        if (outcome?.kind === 'rewrite') {
          outcome.files[0]?.splices.push({ start: 0, end: 0, text: ')' });
        }
        return outcome;
      }) satisfies typeof rewrite,
    ],
  ])('a transform that %s costs only its fix', async (_, broken) => {
    const spy = vi.spyOn(lazyInit, 'rewrite').mockImplementation(broken);
    onTestFinished(() => spy.mockRestore());
    const { messages, output } = await lint(EAGER, { fix: true });
    expect(output).toBeUndefined();
    expect(messages.map(({ messageId }) => messageId)).toEqual(['failure', 'finding']);
  });
});
