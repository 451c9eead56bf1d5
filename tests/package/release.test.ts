/**
 * What was written or stored for release 0.1.0 still works. The names are spelled out here, and not
 * taken from the source, so that removing one fails. Add to this file; change nothing in it.
 */
import { ESLint } from 'eslint';
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import plugin from '../../eslint/index.js';
import * as api from '../../index.js';
import { STORED } from '../harness/risky-sample.js';
import { BROKEN, CLEAN, EAGER, HAND_OFF, LAZY, MIRRORS } from '../harness/samples.js';
import { Sandbox } from '../harness/sandbox.js';
import { inDist, Workspace } from '../harness/workspace.js';

const RULES = `function-component-definition no-adjust-state-on-prop-change no-chain-state-updates
  no-derived-state no-empty-effect no-event-handler no-external-store-subscription
  no-initialize-state no-pass-data-to-parent no-pass-live-state-to-parent
  no-reset-all-state-on-prop-change no-set-state-prop-drilling set-state-in-effect
  use-state`.split(/\s+/);

const TRANSFORMS = `adjust-in-render arrow-components derive-state destructure-state
  effect-to-handler external-store init-state key-reset lazy-init remove-empty-effect
  semantic-handlers setter-name`.split(/\s+/);

const FILES = { 'src/a.jsx': EAGER, 'src/b.jsx': STORED, 'src/c.jsx': HAND_OFF };
const text = expect.stringMatching(/\w/);

const rulesOf = ({ findings }: api.Report): string[] => findings.map(({ rule }) => rule);

describe('the command', () => {
  const json = (app: Workspace, ...args: string[]): api.Report =>
    JSON.parse(app.mend([...args, '--format', 'json']).stdout);

  test('exits with 0, 1 or 2', () => {
    const app = new Workspace({ 'a.jsx': CLEAN, 'b.jsx': EAGER, 'c.jsx': BROKEN });
    const runs = [['a.jsx'], ['b.jsx'], ['check', 'b.jsx'], ['c.jsx'], ['d.jsx'], ['fix', 'b.jsx']];
    expect(runs.map((args) => app.mend(args).status)).toEqual([0, 1, 1, 2, 2, 0]);
  });

  test('has every field of a version 1 report', () => {
    const app = new Workspace({ ...FILES, 'src/d.jsx': BROKEN });
    const place = { line: 5, column: 3, endLine: 7, endColumn: 9 };
    expect(json(app, 'fix')).toMatchObject({
      version: 1,
      findings: [
        {
          ...place,
          file: 'src/b.jsx',
          rule: 'no-initialize-state',
          severity: 'error',
          message: text,
          fix: { transform: 'init-state', safety: 'unsafe', caveat: text },
          declined: null,
        },
        { fix: null, declined: { reason: text } },
      ],
      applied: [
        {
          file: 'src/a.jsx',
          line: 4,
          rule: 'use-state',
          transform: 'lazy-init',
          safety: 'safe',
          caveat: null,
        },
      ],
      errors: [{ file: 'src/d.jsx', message: text }],
    });
  });

  test.each([
    [['--unsafe'], ['lazy-init', 'init-state']],
    [['--unsafe', '--transform', 'init-state,key-reset'], ['init-state']],
    [['--unsafe', '--skip=init-state,key-reset'], ['lazy-init']],
    [['--unsafe', '--rule', 'use-state,no-empty-effect'], ['lazy-init']],
    [['--config', 'other.json'], []],
    [['src/*.jsx', '!a.jsx', '--unsafe'], ['init-state']],
    [['--jobs', '2', '--debug'], ['lazy-init']],
  ])('fix %j', (flags, expected) => {
    const app = new Workspace({ ...FILES, 'other.json': '{ "skip": ["lazy-init"] }' });
    expect(json(app, 'fix', ...flags).applied.map(({ transform }) => transform)).toEqual(expected);
  });

  test('--dry-run prints a patch for git', () => {
    const app = new Workspace(FILES).commit();
    const { bytes } = app.mend(['fix', '--dry-run']);
    expect(app.read('src/a.jsx')).toBe(EAGER);
    app.must('git', ['apply'], { input: bytes });
    expect(app.read('src/a.jsx')).toBe(LAZY);
  });

  test('--force overrules the guard, and check takes it and --unsafe', () => {
    const app = new Workspace({ 'a.jsx': CLEAN }).commit();
    app.write('a.jsx', EAGER);
    expect(app.mend(['check', '--force', '--unsafe']).status).toBe(1);
    expect(app.mend(['fix']).status).toBe(2);
    expect(app.mend(['fix', '--force']).status).toBe(0);
    expect(app.read('a.jsx')).toBe(LAZY);
  });

  test.each([
    [['fix', '--interactive'], /needs a terminal/],
    [['fix', '-i'], /needs a terminal/],
    [['--help'], /--dry-run/],
    [['-h'], /--dry-run/],
    [['--version'], /^\d+\.\d+\.\d+\n$/],
    [['-v'], /^\d+\.\d+\.\d+\n$/],
    [['explain', 'lazy-init'], /After:/],
    [['explain', 'react-mend/use-state'], /Not reported/],
    [['--format', 'pretty'], /^src\/a\.jsx:4:18 error use-state$/m],
    [
      ['--format', 'github'],
      /^::error file=src\/a\.jsx,line=4,col=18,endLine=4,endColumn=44,title=react-mend \(use-state\)::/,
    ],
  ])('%j', (args, expected) => {
    const { stdout, stderr } = new Workspace(FILES).mend(args);
    expect(stdout + stderr).toMatch(expected);
  });

  test('SARIF has the grade and the fix', () => {
    const { runs } = JSON.parse(new Workspace(FILES).mend(['--format', 'sarif']).stdout);
    expect(runs[0].results).toMatchObject([
      {
        ruleId: 'use-state',
        level: 'error',
        locations: [{ physicalLocation: { artifactLocation: { uri: 'src/a.jsx' } } }],
        fixes: [{ artifactChanges: [{}] }],
        properties: { fix: { safety: 'safe' }, declined: null },
      },
      { properties: { fix: { safety: 'unsafe', caveat: text } } },
      { properties: { fix: null, declined: { reason: text } } },
    ]);
  });

  test('lists every rule and transform, and has a codemod for each transform', () => {
    const listed = JSON.parse(new Workspace().mend(['list', '--format', 'json']).stdout);
    const entry = (name: string, more = {}) =>
      expect.objectContaining({ name, summary: text, ...more });
    for (const name of RULES) {
      expect(listed.rules).toContainEqual(entry(name, { transforms: expect.any(Array) }));
    }
    for (const name of TRANSFORMS) {
      expect(listed.transforms).toContainEqual(entry(name));
      expect(existsSync(inDist(`transforms/${name}.js`)), name).toBe(true);
    }
  });

  test('is not put off by a report or a second config that was saved in the project', () => {
    const app = new Workspace({ ...FILES, 'react-mend.config.ci.json': '{}' });
    app.write('react-mend.json', app.mend(['--format', 'json']).stdout);
    expect(app.mend([])).toMatchObject({ status: 1, stderr: '' });
  });
});

describe('the API', () => {
  test('takes every option for paths', async () => {
    const box = new Sandbox({ ...FILES, 'd.jsx': EAGER, 'other.json': '{ "ignore": ["b.jsx"] }' });
    const options: api.FixOptions = {
      cwd: box.cwd,
      paths: ['src'],
      config: 'other.json',
      rules: RULES,
      transforms: TRANSFORMS,
      skip: ['key-reset'],
      jobs: 1,
      unsafe: true,
      dryRun: true,
      force: true,
    };
    expect(rulesOf(await api.check(options))).toEqual(['use-state', 'no-pass-data-to-parent']);
    const { changes }: api.FixReport = await api.fix(options);
    expect(changes).toEqual([{ file: 'src/a.jsx', before: EAGER, after: LAZY }]);
    expect(box.read('src/a.jsx')).toBe(EAGER);
    await api.fix({ ...options, dryRun: false });
    expect(box.read('src/a.jsx')).toBe(LAZY);
    expect(rulesOf(await api.check({ cwd: box.cwd, paths: [] }))).toEqual([]);
  });

  test('takes every option for a string', async () => {
    const options: api.SourceOptions = {
      file: 'b.jsx',
      config: { rules: { 'no-initialize-state': 'warn' } },
      rules: RULES,
      transforms: TRANSFORMS,
      skip: ['key-reset'],
    };
    expect(await api.checkSource(STORED, options)).toMatchObject({
      version: 1,
      findings: [{ file: 'b.jsx', severity: 'warn' }],
      applied: [],
      errors: [],
    });
    expect((await api.fixSource(STORED, options)).output).toBe(STORED);
    const { output } = await api.fixSource(STORED, { ...options, unsafe: true });
    expect(output).not.toContain('useEffect');
  });

  test('rejects wrong usage with a UsageError', async () => {
    await expect(api.check({ rules: ['none'] })).rejects.toThrow(api.UsageError);
  });
});

describe('a config', () => {
  const OFF = '{ "$schema": "schema.json", "rules": { "use-state": "off" } }';

  test.each([
    ['json', OFF],
    ['js', `module.exports = ${OFF}`],
    ['mjs', `export default ${OFF}`],
    ['cjs', `module.exports = ${OFF}`],
  ])('is found above the working directory as .%s', async (extension, config) => {
    const box = new Sandbox({ [`react-mend.config.${extension}`]: config, 'src/a.jsx': EAGER });
    expect(rulesOf(await api.check({ cwd: box.path('src') }))).toEqual([]);
  });

  const withState = (line: string): string =>
    EAGER.replace("const [tags] = useState(new Set(['new']));", line);
  const drilled = EAGER.replace('[tags]', '[tags, setTags]')
    .replace('new Set', '() => new Set')
    .replace('<p>{tags.size}</p>', '<Picker tags={tags} setTags={setTags} />');
  const imported = `import { tidy } from 'tidy';\n${MIRRORS.replaceAll('(text);', '(tidy(text));')}`;

  test.each<[api.Config, string]>([
    [{ rules: { 'use-state': ['warn'] } }, EAGER],
    [{ rules: { 'use-state': ['error', { enforceLazyInitialization: false }] } }, EAGER],
    [
      { rules: { 'use-state': ['error', { enforceSetterName: false }] } },
      withState('const [tags, put] = useState([]); put(tags);'),
    ],
    [
      { rules: { 'use-state': ['error', { enforceAssignment: false }] } },
      withState('const tags = useState([]);'),
    ],
    [{ rules: { 'no-set-state-prop-drilling': ['error', { depth: 1 }] } }, drilled],
    [{ skip: ['lazy-init'] }, EAGER],
    [{ ignore: ['*.{js,jsx}', '!other.jsx'] }, EAGER],
    [
      { settings: { additionalStateHooks: '/^useKept$/' } },
      MIRRORS.replaceAll('= useState', '= useKept'),
    ],
    [
      { settings: { additionalEffectHooks: '^useSoon$' } },
      MIRRORS.replaceAll('useEffect(', 'useSoon('),
    ],
    [
      {
        settings: {
          libraries: { tidy: { tidy: 'pure', '*': 'impure', useA: 'stable', useB: 'unstable' } },
        },
      },
      imported,
    ],
  ])('with %j has its effect', async (config, source) => {
    const box = new Sandbox({ 'a.jsx': source });
    const outcomes = async (): Promise<string[]> =>
      (await api.check({ cwd: box.cwd })).findings.map(
        ({ rule, severity, fix }) => `${rule} ${severity} ${fix?.safety}`,
      );
    const without = await outcomes();
    box.write('react-mend.config.json', JSON.stringify(config));
    expect(await outcomes()).not.toEqual(without);
  });
});

describe('a comment still suppresses', () => {
  const above = (comment: string): string => STORED.replace('  useEffect(', `  ${comment}\n$&`);
  const beside = (comment: string): string => STORED.replace('}, []);', `$& ${comment}`);
  const forms = ['react-mend', 'eslint', 'oxlint'].flatMap((tool) => {
    const rule = `${tool === 'react-mend' ? '' : 'any/'}no-initialize-state`;
    return [
      above(`// ${tool}-disable-next-line use-state, ${rule} -- a reason`),
      above(`/* ${tool}-disable-next-line ${rule} */`),
      beside(`// ${tool}-disable-line ${rule}`),
      `/* ${tool}-disable ${rule} */\n${STORED}/* ${tool}-enable ${rule} */\n`,
    ];
  });
  const effectNames = [
    'set-state-in-effect',
    'no-direct-set-state-in-use-effect',
    'no-direct-set-state-in-use-layout-effect',
  ];
  const reset = `export const Note = ({ id }) => {
  const [draft, setDraft] = React.useState('');
  // eslint-disable-next-line any/no-reset-all-state-when-a-prop-changes
  React.useEffect(() => setDraft(''), [id]);
  return <input value={draft} onChange={(event) => setDraft(event.target.value)} />;
};`;

  test.each([
    ...forms,
    above('// react-mend-disable-next-line'),
    beside('// react-mend-disable-line'),
    `// react-mend-disable\n${STORED}`,
    ...effectNames.map((name) => above(`// eslint-disable-next-line any/${name}`)),
    `/* eslint-disable any/no-deriving-state-in-effects */\n${MIRRORS}`,
    `/* eslint-disable any/hook-use-state */\n${EAGER}`,
    `/* eslint-disable any/prefer-use-state-lazy-initialization */\n${EAGER}`,
    reset,
  ])('form %#', async (source) => {
    const disarmed = source.replace('-disable', ' mentions');
    expect(rulesOf(await api.checkSource(disarmed))).not.toEqual([]);
    expect(await api.fixSource(source, { unsafe: true })).toMatchObject({
      output: source,
      findings: [],
    });
  });
});

test('the plugin has its rules, presets and settings', async () => {
  expect(Object.keys(plugin.rules)).toEqual(expect.arrayContaining(RULES));
  expect(Object.keys(plugin.configs)).toEqual(
    expect.arrayContaining(['recommended', 'strict', 'legacy-recommended', 'legacy-strict']),
  );
  const own = { skip: ['lazy-init'], additionalStateHooks: '/^useKept$/', libraries: {} };
  const eslint = new ESLint({
    cwd: new Sandbox().cwd,
    overrideConfigFile: true,
    baseConfig: [plugin.configs.recommended, { settings: { 'react-mend': own } }],
  });
  expect(await eslint.lintText(EAGER, { filePath: 'a.jsx' })).toMatchObject([
    { messages: [{ ruleId: 'react-mend/use-state', severity: 1 }], fixableWarningCount: 0 },
  ]);
});
