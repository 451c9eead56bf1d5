/** Staying clean: the baseline, and the files of a branch. */
import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, fix, type CheckOptions } from '../../index.js';
import { repository } from '../command/projects.js';
import { BROKEN, EAGER, HAND_OFF, LAZY, manyEager } from '../harness/samples.js';
import { Workspace, type Contents } from '../harness/workspace.js';

const BASELINE = 'react-mend.baseline.json';

const placesIn = async (options: CheckOptions): Promise<string[]> =>
  (await check(options)).findings.map(({ file, line }) => `${file}:${line}`);

async function recorded(files: Contents): Promise<Workspace> {
  const app = repository(files);
  await check({ cwd: app.cwd, updateBaseline: true });
  return app;
}

describe('a baseline', () => {
  test('lets check fail only on what is new, and leaves fix its work', () => {
    const app = repository({ 'src/a.jsx': EAGER, 'src/tides.jsx': HAND_OFF });
    expect(app.mend(['--update-baseline'])).toMatchObject({
      status: 0,
      stderr: `react-mend: ${BASELINE} now holds 2 findings.\n`,
    });
    expect(app.mend([], { cwd: 'src' })).toMatchObject({ status: 0, stderr: '' });
    expect(app.mend(['--no-baseline']).status).toBe(1);
    app.mend(['fix']);
    expect(app.read('src/a.jsx')).toBe(LAZY);
    expect(app.mend([])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`1 entry of ${BASELINE} can go`),
    });
    app.write('src/b.jsx', EAGER);
    expect(app.mend([]).status).toBe(1);
  });

  test('tells a new finding from the old one of its rule that it replaces or precedes', async () => {
    const app = await recorded({ 'a.jsx': EAGER });
    app.write('a.jsx', EAGER.replace('  const', '  const [more] = useState(new Set([1]));\n$&'));
    expect(await placesIn({ cwd: app.cwd })).toEqual(['a.jsx:4']);
    app.write('a.jsx', EAGER.replaceAll('tags', 'names'));
    expect(await check({ cwd: app.cwd })).toMatchObject({
      findings: [{ line: 4 }],
      baseline: { file: BASELINE, known: 0, stale: 1 },
    });
  });

  test('holds in a copy without git', async () => {
    const app = new Workspace({ 'web/package.json': '{}', 'web/a.jsx': EAGER }).commit();
    await check({ cwd: app.path('web'), updateBaseline: true });
    rmSync(app.path('.git'), { recursive: true });
    expect(await placesIn({ cwd: app.path('web') })).toEqual([]);
  });

  test('holds on a disk that spells accents in another form', async () => {
    const app = await recorded({ ['é.jsx'.normalize('NFD')]: EAGER });
    rmSync(app.path('é.jsx'.normalize('NFD')));
    app.write('é.jsx'.normalize('NFC'), EAGER);
    expect((await check({ cwd: app.cwd })).baseline).toMatchObject({ known: 1, stale: 0 });
  });

  test('keeps what an update did not look at, but not files that are gone', async () => {
    const app = await recorded({
      'a.jsx': EAGER,
      'b.jsx': EAGER,
      'gone.jsx': EAGER,
      'tides.jsx': HAND_OFF,
    });
    rmSync(app.path('gone.jsx'));
    app.write('b.jsx', BROKEN);
    await check({
      cwd: app.cwd,
      paths: ['b.jsx', 'tides.jsx'],
      rules: ['use-state'],
      updateBaseline: true,
    });
    expect(Object.keys(JSON.parse(app.read(BASELINE)).files)).toEqual([
      'a.jsx',
      'b.jsx',
      'tides.jsx',
    ]);
  });

  test('is sorted, and merges between branches that fix different files', async () => {
    const app = (
      await recorded({ 'a.jsx': manyEager(9), 'b.jsx': EAGER, 'c.jsx': EAGER, 'd.jsx': EAGER })
    ).commit();
    const keys = app
      .read(BASELINE)
      .match(/^ {6}"\w+"/gm)
      ?.slice(0, 9);
    expect(keys).toEqual(keys?.toSorted());
    app.git('tag', 'start');
    for (const name of ['a', 'c']) {
      app.git('checkout', '-b', name, 'start');
      await fix({ cwd: app.cwd, paths: [`${name}.jsx`] });
      await check({ cwd: app.cwd, updateBaseline: true });
      app.commit();
    }
    app.git('merge', '--no-edit', 'a');
    expect(await check({ cwd: app.cwd })).toMatchObject({
      findings: [],
      baseline: { known: 2, stale: 0 },
    });
  });

  test('may be named by the option or by the config', async () => {
    const app = repository({ 'a.jsx': EAGER });
    await check({ cwd: app.cwd, baseline: 'debt/known.json', updateBaseline: true });
    expect(await placesIn({ cwd: app.cwd })).toEqual(['a.jsx:4']);
    app.write('react-mend.config.json', '{ "baseline": "debt/known.json" }');
    expect(await placesIn({ cwd: app.cwd })).toEqual([]);
  });

  test.each<[string, (text: string) => string | Buffer]>([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['a trailing comma', (text) => text.replace('"use-state"', '$&,')],
  ])('is read with %s', async (_, saved) => {
    const app = await recorded({ 'a.jsx': EAGER });
    app.write(BASELINE, saved(app.read(BASELINE)));
    expect(await placesIn({ cwd: app.cwd })).toEqual([]);
  });

  test('keeps its tabs and line ends through an update', async () => {
    const restyled = (text: string): string => text.replaceAll('  ', '\t').replaceAll('\n', '\r\n');
    const [app, other] = [
      await recorded({ 'a.jsx': EAGER }),
      await recorded({ 'a.jsx': EAGER, 'b.jsx': EAGER }),
    ];
    app.write(BASELINE, restyled(app.read(BASELINE)));
    app.write('b.jsx', EAGER);
    await check({ cwd: app.cwd, updateBaseline: true });
    expect(app.read(BASELINE)).toBe(restyled(other.read(BASELINE)));
  });

  test.each([
    ['', 'it is empty'],
    ['{ "version": 1, "files": {', 'not valid JSON'],
    ['{\n<<<<<<< HEAD\n', 'a merge conflict'],
    ['[]', '`version` is not 1'],
    ['{ "version": 2 }', 'has version 2'],
    ['{ "version": 1, "files": { "a.jsx": 3 } }', 'the entry for a.jsx'],
  ])('that holds %j is refused, and not overwritten', async (text, cause) => {
    const app = new Workspace({ 'a.jsx': EAGER, [BASELINE]: text });
    for (const run of [
      check({ cwd: app.cwd }),
      check({ cwd: app.cwd, updateBaseline: true }),
      fix({ cwd: app.cwd }),
    ].map((it) => it.catch(String))) {
      expect(await run).toMatch(new RegExp(`^UsageError: ${BASELINE}: .*${cause}.*$`));
    }
    expect([app.read(BASELINE), app.read('a.jsx')]).toEqual([text, EAGER]);
  });
});

describe('changed', () => {
  /** On a branch from `trunk`, which has since gone on. */
  function branched(): Workspace {
    const app = repository({
      'edited.jsx': EAGER,
      'ours.jsx': EAGER,
      'same.jsx': EAGER,
      'theirs.jsx': EAGER,
    });
    app.git('branch', 'topic');
    app.git('checkout', '-b', 'trunk');
    app.write('theirs.jsx', `${EAGER}// theirs`);
    app.commit().git('checkout', 'topic');
    app.write('ours.jsx', `${EAGER}// ours`);
    return app.commit();
  }

  test("takes the branch's files, uncommitted and new ones included", async () => {
    const app = branched();
    app.write('edited.jsx', `${EAGER}// edited`);
    app.write('new/é.jsx', EAGER);
    expect(await placesIn({ cwd: app.cwd, changed: 'trunk' })).toEqual([
      'edited.jsx:4',
      'new/é.jsx:4',
      'ours.jsx:4',
    ]);
    expect(await placesIn({ cwd: app.path('new'), changed: 'trunk' })).toEqual(['é.jsx:4']);
    const { changes } = await fix({ cwd: app.cwd, changed: 'HEAD', force: true });
    expect(changes.map(({ file }) => file)).toEqual(['edited.jsx', 'new/é.jsx']);
  });

  test.each(['trnuk', '--all'])('refuses the ref %s', async (changed) => {
    await expect(check({ cwd: branched().cwd, changed })).rejects.toThrow(
      `knows no ref \`${changed}\``,
    );
  });

  test.each([[[]], [['--no-single-branch']]])(
    'tells a shallow clone %j what to fetch',
    async (flags) => {
      const clone = new Workspace();
      clone.git('clone', '--depth=1', ...flags, `file://${branched().cwd}`, '.');
      const options = { cwd: clone.cwd, changed: 'origin/trunk' };
      const [, advice = ''] =
        /shallow clone\. Run `(.*?)`/.exec(await check(options).then(String, String)) ?? [];
      clone.must('sh', ['-c', advice]);
      expect(await placesIn(options)).toEqual(['ours.jsx:4']);
    },
  );
});
