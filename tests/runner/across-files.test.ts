/** Rewrites that span files, on one thread and on several. */
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import type { Report } from '../../engine/results.js';
import { fix } from '../../runner/run.js';
import { built } from '../harness/build.js';
import { EAGER_SPLIT, madeLazy } from '../harness/samples.js';
import { Sandbox } from '../harness/sandbox.js';

vi.mock('node:fs', { spy: true });
afterEach(() => vi.resetAllMocks());
const realFs = await vi.importActual<typeof fs>('node:fs');

const CHILD = `export function Sheet({ setOpen }) {
  return <button onClick={() => setOpen(false)}>Done</button>;
}
`;
const parentOf = (child: string): string => `import { useState } from 'react';
import { Sheet } from './${child}';

export const Page = () => {
  const [open, setOpen] = useState(true);
  return open && <Sheet setOpen={setOpen} />;
};
`;
const PACKAGE = { 'package.json': '{ "private": true }' };
const pair = (): Sandbox =>
  new Sandbox({
    ...PACKAGE,
    'child.jsx': CHILD,
    'page.jsx': parentOf('child'),
    'tags.jsx': EAGER_SPLIT,
  });

describe('a rewrite of two files', () => {
  test('is one question, and leaves nothing for a second run', async () => {
    const box = pair();
    const asked: string[] = [];
    await fix(
      { cwd: box.cwd },
      {
        review: async ({ changes }) => {
          asked.push(
            changes
              .map(({ file }) => file)
              .sort()
              .join(' '),
          );
          return 'accept';
        },
      },
    );
    expect(asked).toEqual(['child.jsx', 'child.jsx page.jsx', 'tags.jsx']);
    expect(box.read('child.jsx')).toContain('onClose');
    expect((await fix({ cwd: box.cwd })).changes).toEqual([]);
  });

  test('takes the working directory for the project if nothing marks one', async () => {
    const box = new Sandbox({ 'child.jsx': CHILD, 'page.jsx': parentOf('child') });
    await fix({ cwd: box.cwd });
    expect(box.read('child.jsx')).toContain('onClose');
  });

  test('writes no file outside the paths given', async () => {
    const box = pair();
    await fix({ cwd: box.cwd, paths: ['page.jsx'], unsafe: true });
    expect(box.read('child.jsx')).toBe(CHILD);
    expect(box.read('page.jsx')).not.toContain('onClose');
  });

  test.each(['child.jsx', 'page.jsx'])('is rolled back if %s cannot be replaced', async (name) => {
    const box = pair();
    vi.mocked(fs.renameSync).mockImplementation((draft, path) => {
      if (path === box.path(name)) throw new Error('the disk is gone');
      realFs.renameSync(draft, path);
    });
    const { report } = await fix({ cwd: box.cwd });

    expect([box.read('child.jsx'), box.read('page.jsx')]).toEqual([CHILD, parentOf('child')]);
    expect(box.read('tags.jsx')).toBe(madeLazy(EAGER_SPLIT));
    expect(report.applied.map(({ file }) => file)).toEqual(['tags.jsx']);
    expect(report.errors).toHaveLength(2);
    for (const { file, message } of report.errors) {
      expect(message).toContain(file === name ? 'the disk is gone' : name);
    }
    expect(fs.readdirSync(box.cwd)).toHaveLength(4);
  });
});

describe('workers', () => {
  /** Parents come before and after their children, and each pair is split between threads. */
  function largeProject(): Sandbox {
    const box = new Sandbox(PACKAGE);
    for (let index = 100; index < 300; index++) {
      const [parent, child] = index % 2 ? ['a', 'z'] : ['z', 'a'];
      box.write(`${parent}${index}.jsx`, parentOf(`${child}${index}`));
      box.write(`${child}${index}.jsx`, CHILD);
      box.write(`zz${index}.jsx`, index === 250 ? `${EAGER_SPLIT}(` : EAGER_SPLIT);
    }
    return box;
  }

  function run({ cwd }: Sandbox, args: string[], nodeArgs: string[] = []) {
    const command = [...nodeArgs, join(built(), 'bin/react-mend.js'), ...args];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, {
      cwd,
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  }

  test.each(['check --format=json', 'fix --dry-run'])('change nothing in `%s`', (command) => {
    const box = largeProject();
    const alone = run(box, [...command.split(' '), '--jobs=1']);
    expect(alone.stdout).toMatch(/onClose|semantic-handlers/);
    expect(alone.stderr).toContain('zz250.jsx');
    expect(run(box, [...command.split(' '), '--jobs=3']).stdout).toBe(alone.stdout);
  });

  test('one that crashes costs only the file that it was on', () => {
    const box = largeProject();
    box.write(
      '.git/crash.cjs',
      `
      const fs = require('node:fs');
      const { openSync } = fs;
      // Only the first worker crashes: its successor may read that file too, in a search of the project.
      if (require('node:worker_threads').workerData?.first) {
        fs.openSync = (path, ...rest) => /zz299/.test(path) ? process.exit(1) : openSync(path, ...rest);
      }`,
    );
    const args = ['check', '--rule=use-state', '--format=json', '--jobs=2'];
    const { status, stdout } = run(box, args, ['--require', box.path('.git/crash.cjs')]);
    const { errors, findings } = JSON.parse(stdout) as Report;

    expect(status).toBe(2);
    expect(errors.map(({ file }) => file)).toEqual(['zz250.jsx', 'zz299.jsx']);
    expect(errors[1]?.message).toContain('A worker crashed');
    expect(findings).toHaveLength(198);
  });
});
