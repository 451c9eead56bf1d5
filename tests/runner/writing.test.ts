/** Writes are whole or not at all, whatever the disk and git have to say. */
import * as fs from 'node:fs';
import { constants } from 'node:os';
import { afterEach, describe, expect, test, vi } from 'vitest';
import type { Hooks } from '../../runner/options.js';
import { fix } from '../../runner/run.js';
import { EAGER_SPLIT, madeLazy } from '../harness/samples.js';
import { Sandbox } from '../harness/sandbox.js';

vi.mock('node:fs', { spy: true });
afterEach(() => vi.resetAllMocks());
const realFs = await vi.importActual<typeof fs>('node:fs');

const systemError = (code: 'ENOSPC' | 'EACCES' | 'EIO'): Error =>
  Object.assign(new Error(code), { code, errno: -constants.errno[code] });

const twoFiles = (): Sandbox => new Sandbox({ 'a.jsx': EAGER_SPLIT, 'b.jsx': EAGER_SPLIT });

test('a write keeps the mode and the link, and leaves nothing behind', async () => {
  const box = new Sandbox({ 'a.jsx': EAGER_SPLIT });
  fs.chmodSync(box.path('a.jsx'), 0o751);
  fs.symlinkSync('a.jsx', box.path('link.jsx'));
  const { ino } = fs.statSync(box.path('a.jsx'));
  await fix({ cwd: box.cwd, paths: ['link.jsx'] });

  expect(box.read('a.jsx')).toBe(madeLazy(EAGER_SPLIT));
  expect(fs.statSync(box.path('a.jsx')).mode & 0o777).toBe(0o751);
  expect(fs.statSync(box.path('a.jsx')).ino, 'replaced in one step').not.toBe(ino);
  expect(fs.readlinkSync(box.path('link.jsx'))).toBe('a.jsx');
  expect(fs.readdirSync(box.cwd)).toEqual(['a.jsx', 'link.jsx']);
});

describe('a file that fails is reported as it is, and the others are fixed', () => {
  async function expectFailure(box: Sandbox, cause: string, hooks?: Hooks): Promise<void> {
    const { report, changes } = await fix({ cwd: box.cwd }, hooks);
    expect(report.errors).toEqual([{ file: 'a.jsx', message: expect.stringContaining(cause) }]);
    expect([...report.applied, ...changes].map(({ file }) => file)).toEqual(['b.jsx', 'b.jsx']);
    expect(report.findings.map(({ file }) => file)).toEqual(['a.jsx']);
    expect(box.read('a.jsx')).toContain(EAGER_SPLIT);
    expect(box.read('b.jsx')).toBe(madeLazy(EAGER_SPLIT));
    expect(fs.readdirSync(box.cwd)).toEqual(['a.jsx', 'b.jsx']);
  }

  test('the disk fills up', async () => {
    const box = twoFiles();
    vi.mocked(fs.writeFileSync).mockImplementationOnce((path) => {
      realFs.writeFileSync(path, 'import');
      throw systemError('ENOSPC');
    });
    await expectFailure(box, 'no space left on device');
  });

  test('it is read-only', async () => {
    const box = twoFiles();
    vi.mocked(fs.accessSync).mockImplementation((path) => {
      if (path === box.path('a.jsx')) throw systemError('EACCES');
    });
    await expectFailure(box, 'permission denied');
  });

  test('someone saves it during the run', async () => {
    const box = twoFiles();
    const onProgress = (): void => box.write('a.jsx', `${EAGER_SPLIT}// saved`);
    await expectFailure(box, 'changed on disk', { onProgress });
    expect(box.read('a.jsx')).toContain('// saved');
  });

  test('someone saves it at the last moment', async () => {
    const box = twoFiles();
    vi.mocked(fs.chmodSync).mockImplementationOnce(() =>
      box.write('a.jsx', `${EAGER_SPLIT}// saved`),
    );
    await expectFailure(box, 'changed on disk');
  });
});

test('an unreadable file and folder are named', async () => {
  const box = new Sandbox({
    'a.jsx': EAGER_SPLIT,
    'b.jsx': EAGER_SPLIT,
    'locked/c.jsx': EAGER_SPLIT,
  });
  const refusing = <Call extends (path: string, how: never) => unknown>(name: string, call: Call) =>
    ((path, how) => {
      if (path === box.path(name)) throw systemError('EACCES');
      return call(path, how);
    }) as Call;
  vi.mocked(fs.openSync).mockImplementation(refusing('a.jsx', realFs.openSync));
  vi.mocked(fs.readdirSync).mockImplementation(refusing('locked', realFs.readdirSync));
  const message = expect.stringContaining('could not be read: permission denied');
  expect((await fix({ cwd: box.cwd })).report.errors).toEqual([
    { file: 'a.jsx', message },
    { file: 'locked', message },
  ]);
  expect(box.read('b.jsx')).toBe(madeLazy(EAGER_SPLIT));
});

describe('the git guard', () => {
  const edited = `${EAGER_SPLIT}// edited`;

  test.each<[string, (box: Sandbox) => void]>([
    ['a.jsx', (box) => box.write('a.jsx', edited)],
    ['b.jsx', (box) => [box.write('b.jsx', edited), box.git('add', '.')]],
    ['new/é [1].jsx', (box) => box.write('new/é [1].jsx', EAGER_SPLIT)],
  ])('stops everything for %s, from any working directory', async (name, change) => {
    const box = twoFiles().commit();
    change(box);
    const options = { cwd: new Sandbox().cwd, paths: [box.cwd] };
    await expect(fix(options)).rejects.toThrow(`${name} has uncommitted changes`);
    expect(box.read('a.jsx') + box.read('b.jsx')).not.toContain('() => text');

    expect((await fix({ ...options, dryRun: true })).changes).not.toEqual([]);
    await fix({ ...options, force: true });
    expect(box.read(name)).toContain('() => text');
  });

  test('minds only the files that would change', async () => {
    const box = twoFiles().commit();
    box.write('b.jsx', madeLazy(edited));
    await fix({ cwd: box.cwd });
    expect(box.read('a.jsx')).toBe(madeLazy(EAGER_SPLIT));
  });

  test('asks the innermost repository', async () => {
    const box = new Sandbox({ 'inner/a.jsx': EAGER_SPLIT }).commit('inner');
    box.git('init');
    const options = { cwd: box.cwd, paths: ['inner'] };
    expect((await fix(options)).changes).toHaveLength(1);
    box.write('inner/a.jsx', edited);
    await expect(fix(options)).rejects.toThrow('inner/a.jsx has uncommitted');
  });

  test('stops for a named file that git ignores', async () => {
    const box = new Sandbox({ '.gitignore': 'local', 'local/a.jsx': EAGER_SPLIT }).commit();
    const options = { cwd: box.cwd, paths: ['local/a.jsx'] };
    await expect(fix(options)).rejects.toThrow('local/a.jsx is not tracked by git');
    expect((await fix({ ...options, force: true })).changes).toHaveLength(1);
  });

  test.each(['--skip-worktree', '--assume-unchanged'])(
    'sees the edits that %s hides',
    async (flag) => {
      const box = twoFiles().commit();
      box.git('update-index', flag, 'a.jsx', 'b.jsx');
      box.write('b.jsx', edited);
      await expect(fix({ cwd: box.cwd })).rejects.toThrow(/^b\.jsx has edits that/);
      expect((await fix({ cwd: box.cwd, paths: ['a.jsx'] })).changes).toHaveLength(1);
    },
  );

  test('comes before the first question of a review', async () => {
    const box = twoFiles().commit();
    box.write('b.jsx', edited);
    const review = vi.fn();
    await expect(fix({ cwd: box.cwd }, { review })).rejects.toThrow('uncommitted');
    expect(review).not.toHaveBeenCalled();
  });
});

test('a review that stops keeps what was accepted', async () => {
  const box = new Sandbox(Object.fromEntries([...'abcd'].map((it) => [`${it}.jsx`, EAGER_SPLIT])));
  const answers = (['reject', 'accept', 'stop'] as const).values();
  const review = vi.fn<NonNullable<Hooks['review']>>(async () => answers.next().value ?? 'accept');
  const { report } = await fix({ cwd: box.cwd }, { review });

  expect(review).toHaveBeenCalledTimes(3);
  expect(review.mock.calls[1]?.[0].changes).toEqual([
    { file: 'b.jsx', before: EAGER_SPLIT, after: madeLazy(EAGER_SPLIT) },
  ]);
  expect(box.read('b.jsx')).toBe(madeLazy(EAGER_SPLIT));
  expect(report.findings.map(({ file }) => file)).toEqual(['a.jsx', 'c.jsx', 'd.jsx']);
});
