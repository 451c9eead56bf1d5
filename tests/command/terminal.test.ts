/** The command on a real pseudo-terminal, and on pipes. */
import { spawn } from '@lydell/node-pty';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { progressOn } from '../../bin/terminal.js';
import { EAGER, LAZY, manyEager, MIRRORS } from '../harness/samples.js';
import { COMMAND, ENVIRONMENT, Workspace } from '../harness/workspace.js';
import { ON_MOUNT } from './projects.js';

/** A question, or the start of a long wait. */
const PROMPT = /Apply this rewrite \[|with 1 rewrite:/;
const COLOR = '\x1b[3';

/** Runs the command, and types the next of `keys` at each prompt. */
function onTerminal(app: Workspace, args: string[], keys: string[] = [], env = {}) {
  const child = spawn(process.execPath, [COMMAND(), ...args], {
    cols: 80,
    cwd: app.cwd,
    env: { ...ENVIRONMENT, TERM: 'xterm', ...env },
  });
  let raw = '';
  let prompts = 0;
  child.onData((data) => {
    raw += data;
    // A prompt that the test has no answer for ends the input.
    for (; prompts < raw.split(PROMPT).length - 1; prompts++) child.write(keys[prompts] ?? '\x04');
  });
  return new Promise<{ status: number; raw: string; screen: string; prompts: number }>((resolve) =>
    child.onExit(({ exitCode }) =>
      resolve({ status: exitCode, raw, screen: stripVTControlCharacters(raw), prompts }),
    ),
  );
}

describe('--interactive', () => {
  const FILES = { 'a.jsx': EAGER, 'b.jsx': EAGER, 'c.jsx': EAGER, 'd.jsx': ON_MOUNT };

  test.each([
    { what: 'yes and no', keys: ['y\r', 'n\r', 'yes\r', 'n\r'], changed: 'ac', status: 0 },
    { what: 'all of this transform', keys: ['n\r', 'a\r', 'n\r'], changed: 'bc', status: 0 },
    { what: 'none of this transform', keys: ['d\r', 'y\r'], changed: 'd', status: 0 },
    { what: 'quit', keys: ['y\r', 'q\r'], changed: 'a', status: 0 },
    { what: 'Ctrl-D', keys: ['y\r', '\x04'], changed: 'a', status: 0 },
    { what: 'Ctrl-C', keys: ['y\r', '\x03'], changed: 'a', status: 130 },
  ])('$what', async ({ keys, changed, status }) => {
    const app = new Workspace(FILES);
    const result = await onTerminal(app, ['fix', '--unsafe', '--interactive'], keys);
    expect(result).toMatchObject({ status, prompts: keys.length });
    const names = Object.entries(FILES).filter(([name, text]) => app.read(name) !== text);
    expect(names.map(([name]) => name[0]).join('')).toBe(changed);
  });

  test('shows the coloured diff, the grade and the caveat, and explains its keys', async () => {
    const app = new Workspace({ 'gauge.jsx': ON_MOUNT });
    const { raw, screen } = await onTerminal(app, ['fix', '--unsafe', '-i'], ['?\r', '\r', 'n\r']);
    expect(raw).toContain('\x1b[31m-  useEffect(() => {');
    expect(screen).toMatch(/gauge\.jsx:5 init-state \(unsafe\)[^]*Caveat: [^]*q - quit/);
    expect(app.read('gauge.jsx')).toBe(ON_MOUNT);
  });

  test('`s` writes a comment with the reason, so that the next review does not ask', async () => {
    const app = new Workspace({ 'a.jsx': EAGER, 'b.jsx': EAGER });
    await onTerminal(app, ['fix', '-i'], ['s\rit is cheap\r', 's\r\r', 'n\r']);
    expect(app.read('a.jsx')).toBe(
      EAGER.replace('  const [', '  // react-mend-disable-next-line use-state -- it is cheap\n$&'),
    );
    expect(app.read('b.jsx')).toBe(EAGER);
    expect((await onTerminal(app, ['fix', '-i'], ['n\r'])).prompts).toBe(1);
  });

  test('`o` shows an alternative, which `y` then applies', async () => {
    const app = new Workspace({ 'a.jsx': MIRRORS });
    const { screen } = await onTerminal(app, ['fix', '-i', '--unsafe'], ['o\r', 'y\r', 'q\r']);
    expect(screen).toMatch(/derive-state \(safe\)[^]*Also on offer, with o: adjust-in-render/);
    expect(screen).toMatch(/a\.jsx:5 adjust-in-render[^]*Applied 1 rewrite/);
    expect(app.read('a.jsx')).toMatch(/if \(.*\)[^]*setFirst/);
  });

  test('Ctrl-C still ends a command of --verify after the review', async () => {
    const app = new Workspace({ 'a.jsx': EAGER });
    const verify = `grep -q "useState(new" a.jsx || sleep 100`;
    const result = await onTerminal(app, ['fix', '-i', '--verify', verify], ['y\r', '\x03']);
    expect(result.status).toBe(130);
    expect(app.read('a.jsx')).toBe(EAGER);
  });

  test('asks once about a rewrite across files', async () => {
    const app = new Workspace({
      'package.json': '{ "private": true }',
      'App.jsx': `import { useState } from 'react';
import { Drawer } from './Drawer';

export const App = () => {
  const [open, setOpen] = useState(true);
  return open && <Drawer setOpen={setOpen} />;
};
`,
      'Drawer.jsx':
        'export const Drawer = ({ setOpen }) => <button onClick={() => setOpen(false)} />;\n',
    });
    const { screen, prompts } = await onTerminal(app, ['fix', '--unsafe', '-i'], ['y\r']);
    expect(prompts).toBe(1);
    expect(screen).toContain('+++ b/App.jsx');
    expect(screen).toContain('+++ b/Drawer.jsx');
    expect(app.read('Drawer.jsx')).not.toContain('setOpen');
  });

  test('refuses uncommitted work before it takes any answer', async () => {
    const app = new Workspace({ 'a.jsx': LAZY }).commit();
    app.write('a.jsx', EAGER);
    expect(await onTerminal(app, ['fix', '-i'], ['y\r'])).toMatchObject({ status: 2, prompts: 0 });
  });
});

describe('colour', () => {
  test.each([
    [{}, true],
    [{ NO_COLOR: '1' }, false],
    [{ FORCE_COLOR: '0' }, false],
    [{ TERM: 'dumb' }, false],
  ])('on a terminal with %j: %s', async (env, isColored) => {
    const app = new Workspace({ 'a.jsx': EAGER });
    for (const args of [['check'], ['fix', '--dry-run']]) {
      const { raw } = await onTerminal(app, args, [], env);
      expect(raw).toContain('lazy-init');
      expect(raw.includes(COLOR)).toBe(isColored);
    }
  });

  test.each([
    [{}, false],
    [{ CI: 'true' }, false],
    [{ FORCE_COLOR: '1' }, true],
  ])('on a pipe with %j: %s', (env, isColored) => {
    const { stdout } = new Workspace({ 'a.jsx': EAGER }).mend([], { env });
    expect(stdout.includes(COLOR)).toBe(isColored);
  });
});

test('explain wraps prose and tables to the terminal', async () => {
  const { screen } = await onTerminal(new Workspace(), ['explain', 'semantic-handlers']);
  expect(screen).toContain('When it declines');
  // Code and paths are never broken.
  expect(screen.split('\r\n').filter((line) => /^(?! {4})[^/]{81,}$/.test(line))).toEqual([]);
});

test('a diff on a terminal shows control characters, and does not obey them', async () => {
  const app = new Workspace({ 'a.jsx': EAGER.replace("'new'", "'\x1b[2J'") });
  const { raw } = await onTerminal(app, ['fix', '--dry-run']);
  expect(raw).toContain('␛[2J');
  expect(raw).not.toContain('\x1b[2J');
});

test.each([true, false])('progress shows on a long run, on a terminal only (%s)', (isTTY) => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const written: string[] = [];
  const stream = { isTTY, write: (text: string) => written.push(text) };
  const progress = progressOn(stream as unknown as NodeJS.WriteStream, 'Checking');
  progress.update(1, 9);
  vi.advanceTimersByTime(1000);
  progress.update(2, 9);
  progress.clear();
  expect(written).toEqual(isTTY ? ['\rChecking 2 of 9 files\x1b[K', '\r\x1b[K'] : []);
});

describe('pipes', () => {
  const piped = (flags: string, reader: string) =>
    new Workspace({ 'many.jsx': manyEager(1000) }).spawn('bash', [
      '-c',
      `"$0" "$1" ${flags} | ${reader}; exit "\${PIPESTATUS[0]}"`,
      process.execPath,
      COMMAND(),
    ]);

  test('a reader that leaves early ends the command quietly', () => {
    expect(piped('check', 'head -n 1')).toMatchObject({ status: 1, stderr: '' });
  });

  test('a slow reader gets everything', () => {
    const { stdout } = piped('--format json', '(sleep 2; cat)');
    expect(JSON.parse(stdout).findings).toHaveLength(1000);
  });
});
