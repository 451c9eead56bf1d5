/** Real signals at each point of a write, recovery after SIGKILL, and two runs at once. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { EAGER, LAZY } from '../harness/samples.js';
import { COMMAND, ENVIRONMENT, Workspace, type Result } from '../harness/workspace.js';
import { CHILD, parentOf, repository } from './projects.js';

const FILES = {
  'package.json': '{ "private": true }',
  'a.jsx': parentOf('child'),
  'b.jsx': parentOf('child'),
  'child.jsx': CHILD,
  'tags.jsx': EAGER,
};

/** Has the process send itself a signal as it is about to make its nth change to the disk. */
const SIGNALLER = `
const fs = require('node:fs');
const [signal, names, nth] = process.env.SIGNAL_AT.split(' ');
let count = 0;
for (const name of names.split(',')) {
  const call = fs[name];
  fs[name] = (...args) => {
    if (++count === Number(nth)) process.kill(process.pid, signal);
    return call(...args);
  };
}
require('node:module').syncBuiltinESMExports();
`;

/** Each of the four files is put together, and then renamed. */
const STEPS = 'chmodSync,renameSync';
const POINTS = [1, 2, 3, 4, 5, 6, 7, 8];

function signalled(app: Workspace, signalAt: string, flags: string[] = [], env = {}): Result {
  const preload = new Workspace({ 'signaller.cjs': SIGNALLER }).path('signaller.cjs');
  const args = ['--require', preload, COMMAND(), 'fix', ...flags];
  return app.spawn(process.execPath, args, { env: { SIGNAL_AT: signalAt, ...env } });
}

/** Every file beside `.git`, so that a temporary one shows too. */
const contentsOf = (app: Workspace): Record<string, string> =>
  Object.fromEntries(
    readdirSync(app.cwd).flatMap((name) => (name === '.git' ? [] : [[name, app.read(name)]])),
  );

let finished: Record<string, string> | undefined;
function whenFinished(): Record<string, string> {
  if (finished) return finished;
  const app = new Workspace(FILES);
  app.mend(['fix']);
  expect(app.read('child.jsx') + app.read('a.jsx') + app.read('b.jsx')).not.toContain('setOpen=');
  return (finished = contentsOf(app));
}

function start(app: Workspace, args: string[]) {
  const child = spawn(process.execPath, [COMMAND(), ...args], { cwd: app.cwd, env: ENVIRONMENT });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stderr: '' };
  child.stdout.resume();
  child.stderr.on('data', (text) => (output.stderr += text));
  return { child, output, ended: once(child, 'close').then(([status]) => status as number | null) };
}

const until = (isSo: () => boolean): Promise<unknown> => vi.waitUntil(isSo, { timeout: 60_000 });

describe('a signal that can be caught', () => {
  const SIGNALS = [
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 129],
  ] as const;

  test.each(POINTS)('at step %i of the write lets it finish', (point) => {
    const [signal, status] = SIGNALS[point % 3] as (typeof SIGNALS)[number];
    const app = repository(FILES);
    const result = signalled(app, `${signal} ${STEPS} ${point}`);
    expect(result.status).toBe(status);
    expect(result.stderr).toContain(`Interrupted by ${signal}. The run was finished first`);
    expect(contentsOf(app)).toEqual(whenFinished());
    expect(existsSync(app.path('.git/react-mend'))).toBe(false);
  });

  test('during --verify ends all of the command, and puts every file back', async () => {
    const app = repository(FILES);
    // The grandchild does not give in to SIGTERM.
    const stubborn = `sh -c 'trap "" TERM; echo $$ > .git/pid.tmp; mv .git/pid.tmp .git/pid; sleep 100'`;
    const { child, output, ended } = start(app, [
      'fix',
      '--verify',
      `grep -q setOpen child.jsx || { ${stubborn} & wait; }`,
    ]);
    await until(() => existsSync(app.path('.git/pid')));
    expect(contentsOf(app)).toEqual(whenFinished());
    child.kill('SIGTERM');

    expect(await ended).toBe(143);
    expect(output.stderr).toContain('Interrupted by SIGTERM. The rewrites have been undone.');
    expect(contentsOf(app)).toEqual(FILES);
    const state = app.spawn('ps', ['-o', 'stat=', '-p', app.read('.git/pid').trim()]).stdout;
    expect(state).toMatch(/^(Z.*\n)?$/);
  });

  test('during a commit hook keeps the commits before it, and undoes the rest', async () => {
    const app = repository(FILES, {
      'pre-commit': 'grep -q setOpen child.jsx || { touch .git/busy; exec sleep 5; }',
    });
    const { child, output, ended } = start(app, ['fix', '--commit']);
    await until(() => existsSync(app.path('.git/busy')));
    child.kill('SIGINT');

    expect(await ended).toBe(130);
    expect(output.stderr).toContain('1 commit had been made, and will stay.');
    expect(contentsOf(app)).toEqual({ ...FILES, 'tags.jsx': LAZY });
    expect(app.must('git', ['status', '--porcelain']).stdout).toBe('');
  });
});

describe('after SIGKILL', () => {
  const CUT_OFF = 'An earlier `fix` was cut off';
  /** The first file of the rename is new, and the other two are old. */
  function halfRewritten(flags: string[] = []): { app: Workspace; fresh: string; old: string } {
    const app = repository(FILES);
    expect(signalled(app, 'SIGKILL renameSync 2', flags).status).toBe(null);
    const names = ['a.jsx', 'b.jsx', 'child.jsx'] as const;
    const [fresh, ...more] = names.filter((name) => app.read(name) !== FILES[name]);
    expect(more).toEqual([]);
    return { app, fresh: fresh as string, old: names.find((name) => name !== fresh) as string };
  }

  test.each(POINTS)('at step %i, the next fix recovers first', (point) => {
    const app = repository(FILES);
    expect(signalled(app, `SIGKILL ${STEPS} ${point}`).status).toBe(null);
    const { status, stderr } = app.mend(['fix']);
    expect(stderr).toContain(`${CUT_OFF} while it wrote 4 files. Its work has now been undone.`);
    expect(status).toBe(0);
    expect(contentsOf(app)).toEqual(whenFinished());
    expect(existsSync(app.path('.git/react-mend'))).toBe(false);
  });

  test('check and a dry run warn, and change nothing', () => {
    const { app } = halfRewritten();
    const before = contentsOf(app);
    expect(JSON.parse(app.mend(['--format', 'json']).stdout).notices).toEqual([
      expect.stringContaining(CUT_OFF),
    ]);
    expect(app.mend(['fix', '--dry-run']).stderr).toContain(CUT_OFF);
    expect(app.mend(['fix', '--dry-run', '--only', 'none']).stderr).toContain(CUT_OFF);
    expect(contentsOf(app)).toEqual(before);
    expect(app.mend(['fix', 'tags.jsx']).stderr).toContain('undone');
    expect(contentsOf(app)).toEqual({ ...FILES, 'tags.jsx': LAZY });
  });

  test.each(['fresh', 'old'] as const)(
    'an edit to a file that was %s is kept, and the others follow it',
    (which) => {
      const { app, [which]: name } = halfRewritten();
      const edited = `${app.read(name)}// mine\n`;
      app.write(name, edited);
      const { status, stderr } = app.mend(['fix', '--force']);
      expect(status).toBe(2);
      expect(stderr).toContain(`edited since: ${name}.`);
      expect(contentsOf(app)).toEqual({
        ...(which === 'fresh' ? whenFinished() : FILES),
        [name]: edited,
      });
    },
  );

  test('half a rename that has been committed is finished', () => {
    const { app } = halfRewritten();
    app.git('commit', '-am', 'Half');
    expect(app.mend(['fix']).stderr).toContain('has now been finished');
    expect(contentsOf(app)).toEqual(whenFinished());
  });

  test('what --verify had yet to pass is undone, though all of it was written', () => {
    const app = repository(FILES);
    app.mend(['fix', '--verify', 'grep -q setOpen child.jsx || kill -KILL $PPID']);
    expect(contentsOf(app)).toEqual(whenFinished());
    expect(app.mend(['fix', '--transform', 'setter-name']).stderr).toContain('undone');
    expect(contentsOf(app)).toEqual(FILES);
  });

  test('a recovery that is itself killed is done again', () => {
    const app = repository(FILES);
    signalled(app, 'SIGKILL renameSync 4');
    expect(signalled(app, 'SIGKILL renameSync 2').status).toBe(null);
    expect(app.mend(['fix', '--transform', 'setter-name']).stderr).toContain('undone');
    expect(contentsOf(app)).toEqual(FILES);
  });

  test('a project that has been moved is recovered where it is', () => {
    const { app } = halfRewritten();
    const moved = new Workspace();
    renameSync(app.cwd, moved.cwd);
    expect(moved.mend(['fix']).stderr).toContain('undone');
    expect(contentsOf(moved)).toEqual(whenFinished());
  });

  test('outside git, the journal is in the state folder of the user', () => {
    const [app, state] = [new Workspace(FILES), new Workspace()];
    const env = { XDG_STATE_HOME: state.cwd };
    signalled(app, 'SIGKILL renameSync 2', [], env);
    expect(readdirSync(state.path('react-mend'))).toHaveLength(1);
    expect(app.mend(['fix'], { env }).stderr).toContain('undone');
    expect(contentsOf(app)).toEqual(whenFinished());
    expect(readdirSync(state.path('react-mend'))).toEqual([]);
  });

  test('a journal that is broken is named, and nothing is written', () => {
    const { app } = halfRewritten();
    const before = contentsOf(app);
    const journal = '.git/react-mend/journal.json';
    app.write(journal, readFileSync(app.path(journal)).subarray(0, 99));
    expect(app.mend(['fix'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(journal),
    });
    expect(contentsOf(app)).toEqual(before);
  });
});

test('a second run waits for the first', async () => {
  const app = repository({ 'a.jsx': EAGER, 'b.jsx': EAGER });
  const pause =
    'grep -q "() => new" a.jsx || exit 0; touch .git/busy; until [ -e .git/go ]; do sleep 0.1; done';
  const first = start(app, ['fix', 'a.jsx', '--verify', pause]);
  await until(() => existsSync(app.path('.git/busy')));
  expect(app.mend(['check']).stderr).toContain('Another `react-mend fix` is rewriting');
  const second = start(app, ['fix', 'b.jsx']);
  await until(() => second.output.stderr.includes('Waiting for another run'));
  expect(app.read('b.jsx')).toBe(EAGER);

  app.write('.git/go', '');
  expect([await first.ended, await second.ended]).toEqual([0, 0]);
  expect(contentsOf(app)).toEqual({ 'a.jsx': LAZY, 'b.jsx': LAZY });
});
