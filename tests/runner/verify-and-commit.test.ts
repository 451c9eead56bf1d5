/** `verify` and `commit`, with a real shell and real git. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, fix, UsageError } from '../../index.js';
import { findCulprits } from '../../runner/fixing/bisect.js';
import * as runner from '../../runner/run.js';
import { CHILD, ON_MOUNT, parentOf, repository } from '../command/projects.js';
import { EAGER, LAZY, manyEager, MIRRORS } from '../harness/samples.js';
import { Workspace } from '../harness/workspace.js';

const git = (app: Workspace, ...args: string[]): string => app.must('git', args).stdout;
const subjectsOf = (app: Workspace): string[] =>
  git(app, 'log', '--reverse', '--format=%s').trim().split('\n').slice(1);
/** Fails once the component of this name has been made lazy. */
const breaksAt = (name: string, file = 'many.jsx'): string =>
  `! grep -A1 'const ${name} =' ${file} | grep -q '() => new'`;

describe('bisection', () => {
  async function bisect(count: number, bad: readonly number[], hinted: readonly number[] = []) {
    const items = [...Array(count).keys()];
    let runs = 0;
    let passed: readonly number[] = [];
    const culprits = await findCulprits<number, number>([], items, {
      async failureWith(tried) {
        runs++;
        const failure = tried.find((item) => bad.includes(item));
        if (failure === undefined) passed = tried;
        return failure;
      },
      pointsTo: (_, item) => hinted.includes(item),
    });
    expect(new Set(culprits)).toEqual(new Set(bad.map((item) => ({ item, failure: item }))));
    expect(new Set(passed)).toEqual(new Set(items.filter((item) => !bad.includes(item))));
    return runs;
  }

  test('finds exactly the culprits, in about log n runs for each, whatever the hints', async () => {
    const some = fc.uniqueArray(fc.nat(99));
    await fc.assert(
      fc.asyncProperty(some, some, async (bad, hinted) => {
        expect(await bisect(100, bad)).toBeLessThanOrEqual(1 + bad.length * 8);
        expect(await bisect(100, bad, hinted)).toBeLessThanOrEqual(1 + bad.length * 9);
      }),
    );
  });

  test('needs two runs if the hint is right', async () => {
    expect(await bisect(1000, [417], [417])).toBe(2);
  });
});

describe('verify', () => {
  test('runs twice if all is well', async () => {
    const app = repository({ 'a.jsx': EAGER });
    const { applied, rejected } = await fix({ cwd: app.cwd, verify: 'cat a.jsx >> .git/seen' });
    expect(app.read('.git/seen')).toBe(EAGER + LAZY);
    expect([applied.length, rejected, app.read('a.jsx')]).toEqual([1, [], LAZY]);
  });

  test('stops, with the output, if the untouched code fails', async () => {
    const app = repository({ 'a.jsx': EAGER });
    const run = fix({ cwd: app.cwd, verify: ['true', 'echo no tests found; exit 3'] });
    await expect(run).rejects.toThrow(UsageError);
    await expect(run).rejects.toThrow(
      /fails before any rewrite \(exit code 3\).*\n {2}no tests found$/,
    );
    expect(app.read('a.jsx')).toBe(EAGER);
  });

  test('keeps the neighbours of a culprit in its file, and names the command that failed', async () => {
    const app = repository({ 'many.jsx': manyEager(32) });
    const { findings } = await check({ cwd: app.cwd });
    const verify = ['echo >> .git/runs', breaksAt('Tags5'), breaksAt('Tags20')];
    const report = await fix({ cwd: app.cwd, verify });

    const entry = (index: number, command: unknown) => {
      const { id, file, line } = findings[index] ?? {};
      return { id, file, line, transform: 'lazy-init', command };
    };
    expect(report.rejected).toEqual([entry(5, verify[1]), entry(20, verify[2])]);
    expect(report.findings).toEqual([findings[5], findings[20]]);
    expect(report.applied).toHaveLength(30);
    expect(app.read('many.jsx').match(/\(\) => new/g)).toHaveLength(30);
    expect(report.changes[0]?.after).toBe(app.read('many.jsx'));
    for (const command of verify) app.must('sh', ['-c', command]);
  });

  test('starts with the files that the command names, and shows what it said', async () => {
    const app = repository(Object.fromEntries([...'abcdefgh'].map((it) => [`${it}.jsx`, EAGER])));
    const steps: string[] = [];
    const verify = `${breaksAt('Tags', 'c.jsx')} || { echo c.jsx: too lazy; false; }`;
    await runner.fix({ cwd: app.cwd, verify }, { onStep: (step) => steps.push(step) });
    expect(steps.filter((step) => step.startsWith('Run '))).toHaveLength(3);
    expect(steps.slice(-2)).toEqual(['Rejected lazy-init at c.jsx:4', '  c.jsx: too lazy']);
  });

  test('leaves the files as they were if the only rewrite fails', async () => {
    const app = repository({ 'a.jsx': EAGER });
    const report = await fix({ cwd: app.cwd, verify: breaksAt('Tags', 'a.jsx') });
    expect(report).toMatchObject({ applied: [], changes: [], rejected: [{ file: 'a.jsx' }] });
    expect(git(app, 'status', '--porcelain')).toBe('');
  });

  test('never shows the command half of a rewrite across files', async () => {
    const files = {
      'package.json': '{ "private": true }',
      'child.jsx': CHILD,
      'page.jsx': parentOf('child'),
      'z.jsx': EAGER,
    };
    const app = repository(files);
    const verify =
      'grep -l onClose child.jsx page.jsx | grep -c . >> .git/seen; grep -q setOpen child.jsx';
    const { rejected } = await fix({ cwd: app.cwd, verify });
    expect(new Set(app.read('.git/seen').trim())).toEqual(new Set('02\n'));
    expect(new Set(rejected.map(({ transform }) => transform))).toEqual(
      new Set(['semantic-handlers']),
    );
    expect(git(app, 'status', '--porcelain')).toBe(' M z.jsx\n');
  });

  test('gives up on a command that has come to fail whatever the code', async () => {
    const app = repository({ 'many.jsx': manyEager(40) });
    await expect(fix({ cwd: app.cwd, verify: 'mkdir .git/once' })).rejects.toThrow(
      'with which it passed before',
    );
    expect(git(app, 'status', '--porcelain')).toBe('');
  });

  test('never overwrites what someone saves meanwhile', async () => {
    const app = repository({ 'a.jsx': EAGER, 'b.jsx': EAGER });
    const verify = `${breaksAt('Tags', 'b.jsx')} || { echo // mine >> b.jsx; false; }`;
    await expect(fix({ cwd: app.cwd, verify })).rejects.toThrow(
      /something else has changed them: b\.jsx/,
    );
    expect([app.read('a.jsx'), app.read('b.jsx')]).toEqual([EAGER, `${LAZY}// mine\n`]);
  });

  test('ends when its signal is aborted', async () => {
    const app = repository({ 'a.jsx': EAGER });
    const controller = new AbortController();
    const options = {
      cwd: app.cwd,
      verify: `${breaksAt('Tags', 'a.jsx')} || sleep 100`,
      signal: controller.signal,
    };
    const onStep = (step: string): void => void (step.includes('1 rewrite') && controller.abort());
    await expect(runner.fix(options, { onStep })).rejects.toMatchObject({ name: 'AbortError' });
    expect(app.read('a.jsx')).toBe(EAGER);
  });

  test("of the config runs in the config's folder, and not in a dry run", async () => {
    const config = JSON.stringify({ verify: breaksAt('Tags', 'src/a.jsx') });
    const app = repository({ 'react-mend.config.json': config, 'src/a.jsx': EAGER });
    expect((await fix({ cwd: app.path('src'), dryRun: true })).applied).toHaveLength(1);
    expect((await fix({ cwd: app.path('src') })).rejected).toHaveLength(1);
    expect((await fix({ cwd: app.path('src'), verify: [] })).applied).toHaveLength(1);
  });
});

describe('commit', () => {
  const FILES = {
    'both.jsx': MIRRORS + EAGER.replace(/.*\n/, ''),
    'tags.jsx': EAGER,
  };

  test('makes one for each transform, which add up to a plain fix', async () => {
    const [app, plain] = [repository(FILES), repository(FILES)];
    const { commits = [], ...report } = await fix({ cwd: app.cwd, commit: true, unsafe: true });
    expect(report).toEqual(await fix({ cwd: plain.cwd, unsafe: true }));
    expect(git(app, 'diff', `HEAD~${commits.length}`, 'HEAD')).toBe(git(plain, 'diff'));
    expect(git(app, 'status', '--porcelain')).toBe('');

    const used = new Set(report.applied.map(({ transform }) => transform));
    expect(commits.map(({ transform }) => transform).sort()).toEqual([...used].sort());
    expect(subjectsOf(app)).toEqual(commits.map(({ subject }) => subject));
    expect(subjectsOf(app).at(-1)).toBe("Apply react-mend's lazy-init to 2 files");
    expect(git(app, 'show', '--format=').match(/^\+ .*/gm)).toEqual(
      Array(2).fill(expect.stringContaining('() => new')),
    );
  });

  test('lists the risks taken', async () => {
    const app = repository({ 'gauge.jsx': ON_MOUNT });
    const { applied } = await fix({ cwd: app.cwd, commit: true, unsafe: true });
    const body = git(app, 'log', '-1', '--format=%b').replace(/\s+/g, ' ');
    const risks = applied.flatMap((it) => it.risks);
    expect(risks).not.toEqual([]);
    for (const { code, line, message } of risks) {
      expect(body).toContain(`Risk taken, ${code}.`);
      expect(body).toContain(`- \`gauge.jsx:${line}\` ${message}`);
    }
  });

  test('takes only its own files, whatever their names, and leaves other work staged', async () => {
    const names = ['-n.jsx', '$(touch x) `y`.jsx', '*.jsx', ':!a.jsx', 'two\nlines.jsx'];
    const app = repository({
      ...Object.fromEntries(names.map((name) => [name, EAGER])),
      'other.jsx': '',
    });
    app.write('other.jsx', '// edited');
    app.write('staged.txt', '');
    app.git('add', 'staged.txt');
    await fix({ cwd: app.cwd, commit: true });
    expect(git(app, 'show', '--format=', '--name-only', '-z').split('\0').filter(Boolean)).toEqual(
      names.sort(),
    );
    expect(git(app, 'status', '--porcelain')).toBe(' M other.jsx\nA  staged.txt\n');
  });

  test('with verify, makes only commits that pass', async () => {
    const app = repository({ ...FILES, 'many.jsx': manyEager(4) });
    const verify = `${breaksAt('Tags2')} && grep -q setSecond both.jsx`;
    const { commits = [], rejected } = await fix({ cwd: app.cwd, commit: true, verify });
    expect(rejected.map(({ transform }) => transform)).toEqual(['derive-state', 'lazy-init']);
    expect(commits).toHaveLength(2);
    expect(git(app, 'status', '--porcelain')).toBe('');
    for (const { hash } of commits) {
      app.git('checkout', hash);
      app.must('sh', ['-c', verify]);
    }
  });

  test('goes on after a hook that changes the files', async () => {
    const app = repository(FILES, {
      'pre-commit': 'echo // checked >> both.jsx; git add "*oth.jsx"',
    });
    expect((await fix({ cwd: app.cwd, commit: true })).commits).toHaveLength(2);
    expect(app.read('both.jsx')).toMatch(/\(\) => new[^]*\/\/ checked\n$/);
    expect(git(app, 'status', '--porcelain')).toBe('');
  });

  test('that a hook refuses is undone, and those before it stay', async () => {
    const app = repository(FILES, {
      'commit-msg': 'if grep -q lazy-init "$1"; then echo not today; exit 1; fi',
    });
    await expect(fix({ cwd: app.cwd, commit: true })).rejects.toThrow(
      /^git refused the commit for lazy-init .* 1 commit had been made.*undone\.\n {2}not today$/,
    );
    expect([subjectsOf(app).length, git(app, 'status', '--porcelain')]).toEqual([1, '']);
  });

  test('follows a history of conventional commits', async () => {
    const app = repository({ 'a.jsx': EAGER });
    app.git('commit', '--amend', '-m', 'feat(ui): add tags');
    await fix({ cwd: app.cwd, commit: true });
    expect(subjectsOf(app)).toEqual(["refactor: apply react-mend's lazy-init to 1 file"]);
  });

  test("never takes the user's own edits along, even by force", async () => {
    const app = repository({ 'a.jsx': EAGER });
    app.write('a.jsx', `${EAGER}// mine`);
    await expect(fix({ cwd: app.cwd, commit: true, force: true })).rejects.toThrow('uncommitted');
  });

  test('keeps the answers of a review', async () => {
    const app = repository({ 'many.jsx': manyEager(3), 'mirrors.jsx': MIRRORS });
    const answers = [{ reason: 'cheap' }, 'reject' as const].values();
    const { report } = await runner.fix(
      { cwd: app.cwd, commit: true },
      { review: async () => answers.next().value ?? 'accept' },
    );
    expect(report.commits?.map(({ transform }) => transform)).toEqual([
      'suppression',
      'derive-state',
      'lazy-init',
    ]);
    expect(app.read('many.jsx').match(/-- cheap|useState\(new|\(\) => new/g)).toEqual([
      '-- cheap',
      'useState(new',
      'useState(new',
      '() => new',
    ]);
  });
});

test.each([
  [{ commit: true }, 'needs a git repository'],
  [{ commit: true, dryRun: true }, "`--commit` can't be combined"],
  [{ verify: 'true', dryRun: true }, "`--verify` can't be combined"],
  [{ verify: [' '] }, 'Expected a command'],
])('%j is refused', async (options, message) => {
  const app = new Workspace({ 'a.jsx': EAGER });
  await expect(fix({ cwd: app.cwd, ...options })).rejects.toThrow(message);
  expect(app.read('a.jsx')).toBe(EAGER);
});
