/** Finding, reading and checking a config. */
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, fix, UsageError, type CheckOptions } from '../../index.js';
import { Configs } from '../../runner/config/load.js';
import { parseSettings } from '../../runner/config/settings.js';
import { GROUPS } from '../../transforms/groups.js';
import { transforms } from '../../transforms/index.js';
import { EAGER_SPLIT, madeLazy } from '../harness/samples.js';
import { Sandbox } from '../harness/sandbox.js';

const NAME = 'react-mend.config.json';
const WARN = '{ "rules": { "use-state": "warn" } }';

const typed = `import type { Config } from 'react-mend';\nexport default ${WARN} satisfies Config;`;
const utf16 = (text: string): Buffer => Buffer.from(`\uFEFF${text}`, 'utf16le');

const configured = (config: unknown, source = EAGER_SPLIT): Sandbox =>
  new Sandbox({ [NAME]: JSON.stringify(config), 'src/tags.jsx': source });

async function findingsIn({ cwd }: Sandbox, options: CheckOptions = {}): Promise<string[]> {
  const { findings } = await check({ cwd, ...options });
  return findings.map(({ rule, severity, fix }) => `${rule} ${severity} ${fix?.transform}`);
}

describe('the file', () => {
  test.each([
    [NAME, `\uFEFF${WARN}`],
    ['react-mend.config.mjs', `export default ${WARN}`],
    ['react-mend.config.cjs', `module.exports = ${WARN}`],
    ['react-mend.config.js', `module.exports = ${WARN}`],
    [NAME, '// Ours\r\n{ "rules": { /* for now */ "use-state": "warn", }, }\r\n'],
    [NAME, utf16(WARN)],
    ['react-mend.config.jsonc', `${WARN} // Ours`],
    ['react-mend.config.mjs', utf16(`export default ${WARN}`)],
    ['react-mend.config.cjs', utf16(`module.exports = ${WARN}`)],
    ['react-mend.config.ts', typed],
    ['react-mend.config.mts', `\uFEFF${typed}`],
    ['react-mend.config.cts', `const config: object = ${WARN};\nexport = config;`],
    ['package.json', `{ "name": "shop", "react-mend": ${WARN} }`],
  ])('%s is found from a folder below', async (name, text) => {
    const box = new Sandbox({ [name]: text, 'src/tags.jsx': EAGER_SPLIT });
    expect(await findingsIn(box, { cwd: box.path('src') })).toEqual(['use-state warn lazy-init']);
  });

  test('the one that is named wins', async () => {
    const box = configured({ rules: { 'use-state': 'off' } });
    box.write('other.json', WARN);
    expect(await findingsIn(box)).toEqual([]);
    expect(await findingsIn(box, { config: 'other.json' })).toEqual(['use-state warn lazy-init']);
  });

  test.each([
    [
      'a.json',
      '{\n  "skip": []\n"rules": {}}',
      /^a\.json: .*comma expected \(line 3, column 1\)\.$/,
    ],
    ['a.json', '', /^a\.json: .*it is empty\.$/],
    ['a.json', '\uFEFF// Later\r\n', /^a\.json: .*it is empty\.$/],
    ['a.cjs', '\n', /^a\.cjs: .*it is empty\.$/],
    ['a.ts', 'export const rules: object = {};', /^a\.ts: .*no default export\.$/],
    ['a.ts', 'const rules: object = {};', /^a\.ts: .*no default export\.$/],
    ['a.ts', 'export default {', /^a\.ts: .*Unexpected token/],
    ['package.json', '{}', /^package\.json: .*no key `react-mend`\.$/],
    ['a.mjs', 'export const rules = {};', /^a\.mjs: .*no default export\.$/],
    ['a.mjs', 'throw new Error("two\\nlines");', /^a\.mjs: .*: two lines\.$/],
    ['b.json', '{}', /^a\.json: .*no such file or directory/],
  ])('%s with %j is refused', async (name, text, message) => {
    const config = name.replace(/^b/, 'a');
    await expect(findingsIn(new Sandbox({ [name]: text }), { config })).rejects.toThrow(message);
  });
});

describe('a near miss', () => {
  test.each([
    ['React-Mend.config.json', WARN, 'Rename it to react-mend.config.json.'],
    ['.react-mendrc', WARN, 'Rename it to react-mend.config.json.'],
    ['.react-mendrc.cjs', '', 'Rename it to react-mend.config.cjs.'],
    ['reactmend.config.ts', '', 'Rename it to react-mend.config.ts.'],
    ['react-mend.confg.json', WARN, 'Rename it to react-mend.config.json.'],
    ['react-mend.config.json.txt', WARN, 'Rename it to react-mend.config.json.'],
    ['react-mend.json', WARN, 'Rename it to react-mend.config.json.'],
    ['react-mend.config.yaml', '', 'Write it as JSON in react-mend.config.json.'],
    ['package.json', `{ "reactMend": ${WARN} }`, 'Rename it to `react-mend`.'],
  ])('%s stops the run', async (name, text, advice) => {
    const error: unknown = await findingsIn(new Sandbox({ [name]: text })).catch(
      (it: unknown) => it,
    );
    expect(error).toBeInstanceOf(UsageError);
    expect(String(error)).toContain(`${name}: `);
    expect(String(error)).toContain(advice);
  });

  test.each([
    ['react-mend.json', '{ "version": 1, "findings": [], "rules": [] }'],
    ['react-mend.config.ci.json', WARN],
    ['react-mend.config.json~', WARN],
    ['react-mend.config.json.bak', WARN],
    ['react-mend.sarif', '{}'],
    ['react-router.config.ts', ''],
    ['package.json', '{ "devDependencies": { "react-mend": "*" } }'],
  ])('%s is none', async (name, text) => {
    const box = new Sandbox({ [name]: text, 'src/tags.jsx': EAGER_SPLIT });
    expect(await findingsIn(box)).toEqual(['use-state error lazy-init']);
  });

  test('a folder is none', async () => {
    expect(await findingsIn(new Sandbox({ 'react-mend-config/a.js': '' }))).toEqual([]);
  });

  test('a config in a broken manifest stops the run', async () => {
    const box = new Sandbox({ 'package.json': `{ "name": "shop" "react-mend": ${WARN} }` });
    await expect(findingsIn(box)).rejects.toThrow(/^package\.json: .*comma expected/);
  });

  test('is read when it is named', async () => {
    const box = new Sandbox({ '.react-mendrc': WARN, 'src/tags.jsx': EAGER_SPLIT });
    expect(await findingsIn(box, { config: '.react-mendrc' })).toEqual([
      'use-state warn lazy-init',
    ]);
  });
});

describe('in a monorepo', () => {
  const monorepo = (): Sandbox =>
    new Sandbox({
      [NAME]: '{ "skip": ["style"] }',
      [`shop/${NAME}`]: '{ "skip": ["props"], "ignore": ["./old"] }',
      'shop/package.json': '{ "react-mend": {} }',
      'blog/package.json': '{ "name": "blog" }',
    });
  async function skippedBy(configs: Configs): Promise<(string | undefined)[]> {
    const paths = ['shop/src/a.js', 'shop/old/a.js', 'blog/a.js'].map((it) =>
      join(configs.cwd, it),
    );
    const found = await configs.ofFiles(paths);
    return paths.map((path) => found.get(path)?.config.skip.join());
  }

  test('each file has the nearest config, and one that is outranked is named', async () => {
    const configs = new Configs(monorepo().cwd);
    expect(await skippedBy(configs)).toEqual(['semantic-handlers', undefined, 'arrow-components']);
    expect(configs.notices).toEqual([
      `The config in shop/package.json is not read: shop/${NAME} comes first.`,
    ]);
  });

  test("a run from the root obeys each package's rules, skip, settings and ignore", async () => {
    const custom = EAGER_SPLIT.replace('useState(text', 'useKept(text').replaceAll(
      'setTags',
      'put',
    );
    const box = new Sandbox({
      [NAME]: '{ "ignore": ["attic"] }',
      [`attic/${NAME}`]: 'not read',
      'attic/a.jsx': EAGER_SPLIT,
      'blog/a.jsx': EAGER_SPLIT,
      'blog/b.jsx': custom,
      'kit/package.json': '{ "react-mend": { "settings": { "additionalStateHooks": "useKept" } } }',
      'kit/b.jsx': custom,
      [`shop/${NAME}`]:
        '{ "rules": { "use-state": "warn" }, "skip": ["state"], "ignore": ["b.*"] }',
      'shop/src/a.jsx': EAGER_SPLIT,
      'shop/src/b.jsx': EAGER_SPLIT,
    });
    const { findings } = await check({ cwd: box.cwd });
    expect([...new Set(findings.map(({ file, severity }) => `${file} ${severity}`))]).toEqual([
      'blog/a.jsx error',
      'kit/b.jsx error',
      'shop/src/a.jsx warn',
    ]);
    await fix({ cwd: box.cwd });
    expect(['blog/a.jsx', 'shop/src/a.jsx', 'shop/src/b.jsx'].map((it) => box.read(it))).toEqual([
      madeLazy(EAGER_SPLIT),
      EAGER_SPLIT,
      EAGER_SPLIT,
    ]);
  });

  test('a config that is given serves for all', async () => {
    const skipped = await skippedBy(new Configs(monorepo().cwd, NAME));
    expect(skipped).toEqual(Array(3).fill('arrow-components'));
  });
});

describe('what it says', () => {
  test("standing choices are kept, with paths from the config's folder", async () => {
    const choices = { accept: ['remount'], formatter: 'none', cache: true };
    const box = configured({ ...choices, verify: 'tsc', baseline: 'a.json', cacheLocation: 'b' });
    expect((await new Configs(box.path('src')).ofRun()).config).toMatchObject({
      ...choices,
      verify: ['tsc'],
      baseline: box.path('a.json'),
      cacheLocation: box.path('b'),
    });
  });

  test('skip takes a group, and every transform is in one', async () => {
    expect(await findingsIn(configured({ skip: ['state'] }))).toEqual([
      'use-state error undefined',
    ]);
    expect(Object.values(GROUPS).flat().sort()).toEqual(transforms.map(({ name }) => name).sort());
  });

  test('options reach the rule', async () => {
    const box = configured({
      rules: { 'use-state': ['error', { enforceLazyInitialization: false }] },
    });
    expect(await findingsIn(box)).toEqual([]);
  });

  test('a rule or transform named in the options is on', async () => {
    const box = configured({ rules: { 'use-state': 'off' }, skip: ['lazy-init'] });
    const rules = ['use-state'];
    expect(await findingsIn(box, { rules })).toEqual(['use-state error undefined']);
    expect(await findingsIn(box, { rules, transforms: ['lazy-init'] })).toEqual([
      'use-state error lazy-init',
    ]);
  });

  test("ignore starts from the config's folder", async () => {
    const box = configured({ ignore: ['src/tags.*'] });
    expect(await findingsIn(box, { cwd: box.path('src') })).toEqual([]);
  });

  test('settings reach the analysis', async () => {
    const source = EAGER_SPLIT.replace('useState(text', 'useKept(text').replaceAll(
      'setTags',
      'put',
    );
    expect(await findingsIn(configured({}, source))).toEqual([]);
    const box = configured({ settings: { additionalStateHooks: '/^useKept$/' } }, source);
    expect(await findingsIn(box)).toContainEqual(expect.stringMatching(/^use-state error/));
  });

  test.each([
    ['/^useA$/gi', /^useA$/i],
    ['(useA|useB)', /(useA|useB)/],
    [/^useA/y, /^useA/],
  ])('the pattern %s', (additionalStateHooks, expected) => {
    expect(parseSettings({ additionalStateHooks }, '')).toEqual({ additionalStateHooks: expected });
  });
});

const drilling = 'no-set-state-prop-drilling';
test.each([
  [[], ': Expected an object, not a list.'],
  [{ rules: { 'react-mend/use-state': 'off' } }, 'Did you mean `use-state`?'],
  [{ rule: {} }, '`rule`: Unknown key `rule`. Did you mean `rules`?'],
  [{ rules: { 'use-stat': 'off' } }, 'Unknown rule `use-stat`. Did you mean `use-state`?'],
  [{ rules: { 'use-state': 'warning' } }, '`rules.use-state`: Unknown severity `warning`. Did'],
  [{ rules: { 'use-state': 2 } }, 'Expected one of "error", "warn", "off", not 2.'],
  [{ rules: { 'use-state': ['warn', {}, {}] } }, 'Expected [severity, options], and no more.'],
  [{ rules: { 'no-empty-effect': ['warn', { depth: 1 }] } }, 'option `depth`. There are none.'],
  [{ rules: { [drilling]: ['warn', { dept: 1 }] } }, 'Did you mean `depth`?'],
  [{ rules: { [drilling]: ['warn', { depth: -1 }] } }, '[1].depth`: Expected a whole number'],
  [{ rules: { 'use-state': ['warn', { enforceAssignment: 'no' }] } }, 'true or false, not "no".'],
  [{ skip: ['lazy-int'] }, '`skip[0]`: Unknown transform `lazy-int`. Did you mean `lazy-init`?'],
  [{ accept: ['remont'] }, '`accept[0]`: Unknown risk code `remont`. Did you mean `remount`?'],
  [{ formatter: 'prettier' }, 'Unknown formatter `prettier`. Choose from: auto, none.'],
  [{ verify: ['tsc', ' '] }, '`verify[1]`: Expected a command'],
  [{ baseline: true }, '`baseline`: Expected a path, not true.'],
  [{ ignore: 'dist' }, '`ignore`: Expected a list of globs, not "dist".'],
  [{ ignore: [''] }, '`ignore[0]`: Expected a glob'],
  [{ settings: { additionalStateHook: '' } }, 'Did you mean `additionalStateHooks`?'],
  [{ settings: { additionalEffectHooks: '/(/' } }, 'Hooks`: Invalid regular expression'],
  [{ settings: { additionalEffectHooks: '/^use' } }, 'lacks its final /'],
  [{ settings: { libraries: { maths: { sum: 'puer' } } } }, 'maths.sum`: Unknown fact `puer`. Did'],
])('%j is refused', async (config, message) => {
  const error: unknown = await findingsIn(configured(config)).catch((it: unknown) => it);
  expect(error).toBeInstanceOf(UsageError);
  expect(String(error)).toContain(NAME);
  expect(String(error)).toContain(message);
});

test.each([
  [{ rules: ['derived-state'] }, 'Unknown rule `derived-state`. Did you mean `no-derived-state`?'],
  [{ skip: ['keyreset'] }, 'Unknown transform `keyreset`. Did you mean `key-reset`?'],
  [{ rules: ['lazy-init'] }, '`lazy-init` is a transform, not a rule. Did you mean `use-state`?'],
])('the options %j are refused', async (options, message) => {
  await expect(findingsIn(configured({}), options)).rejects.toThrow(message);
});
