/** `git apply` of a dry run gives the very bytes that `fix` writes. */
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hunkLines } from '../../reporters/hunks.js';
import { joinLines } from '../../reporters/text.js';
import { EAGER, LAZY, manyEager } from '../harness/samples.js';
import { Workspace, type Contents } from '../harness/workspace.js';
import { ON_MOUNT } from './projects.js';

const ACCENTED = EAGER.replace("'new'", "'crème'");
const utf16 = (): Buffer => Buffer.from(`\uFEFF${ACCENTED}`, 'utf16le');

const AS_SAVED: Contents = {
  'plain.jsx': EAGER,
  'crlf.jsx': EAGER.replaceAll('\n', '\r\n'),
  'mixed.jsx': EAGER.replaceAll(';\n', ';\r\n'),
  'marked.jsx': `\uFEFF${EAGER}`,
  'little-endian.jsx': utf16(),
  'big-endian.jsx': utf16().swap16(),
  'latin-1.jsx': Buffer.from(ACCENTED, 'latin1'),
  'wide.jsx': `// 📚 本\n${EAGER}`,
  'unended.jsx': EAGER.trimEnd(),
  'one-line.jsx': EAGER.replaceAll('\n', ' '),
  'long.jsx': manyEager(300),
  'app/(shop)/[id]/my pagé.jsx': EAGER,
  'say "hi"\\\t.jsx': EAGER,
};

/** Applies the dry run in one copy of the files, runs `fix` in another, and compares. */
function expectSameBytes(contents: Contents, args: string[], cwd = '', inGit = true): void {
  const patched = new Workspace(contents);
  const fixed = new Workspace(contents);
  if (inGit) patched.commit();
  const dryRun = patched.mend(['fix', '--dry-run', ...args], { cwd });
  expect(dryRun.status).toBe(0);
  patched.must('git', ['apply', '--whitespace=nowarn'], { cwd, input: dryRun.bytes });
  fixed.mend(['fix', ...args], { cwd });
  for (const [name, content] of Object.entries(contents)) {
    expect(fixed.bytes(name).equals(Buffer.from(content)), `${name} is unchanged`).toBe(false);
    expect(patched.bytes(name).toString('latin1'), name).toBe(fixed.bytes(name).toString('latin1'));
  }
}

test('git apply gives the bytes that fix writes, however a file was saved', () => {
  expectSameBytes(AS_SAVED, []);
});

test.each([true, false])('it applies in the subfolder that it was made in (git: %s)', (inGit) => {
  expectSameBytes({ 'web/src/a.jsx': EAGER, 'web/b.jsx': ON_MOUNT }, ['--unsafe'], 'web', inGit);
});

test('it says where to apply a diff that reaches outside the working directory', () => {
  const app = new Workspace({ 'web/a.jsx': EAGER, 'lib/b.jsx': EAGER }).commit();
  const { bytes, stderr } = app.mend(['fix', '--dry-run', '.', '../lib'], { cwd: 'web' });
  expect(stderr).toContain(`apply it in ${app.cwd}\n`);
  app.must('git', ['apply'], { input: bytes });
  expect([app.read('web/a.jsx'), app.read('lib/b.jsx')]).toEqual([LAZY, LAZY]);
});

test('it patches the file behind a link', () => {
  const app = new Workspace({ 'real/a.jsx': EAGER });
  symlinkSync('real', app.path('link'));
  app.commit().must('git', ['apply'], { input: app.mend(['fix', '--dry-run', 'link']).bytes });
  expect(app.read('real/a.jsx')).toBe(LAZY);
});

test('stdout holds the diff alone, even when colour is forced', () => {
  const app = new Workspace({ 'gauge.jsx': ON_MOUNT });
  const { stdout, stderr } = app.mend(['fix', '--dry-run', '--unsafe'], {
    env: { FORCE_COLOR: '1' },
  });
  expect(stdout).toMatch(/^diff --git a\/gauge.jsx b\/gauge.jsx\n([-+ @].*\n)+$/);
  expect(stderr).toMatch(/Caveat: [^]*Would apply 1 rewrite \(1 unsafe\) to 1 file/);
  expect(app.read('gauge.jsx')).toBe(ON_MOUNT);
  expect(app.mend(['fix', '--dry-run']).stdout).toBe('');
});

test('the hunks turn any text into any other', () => {
  // Runs of lines, so that texts reach past the window in which the diff looks.
  const run = fc.tuple(
    fc.constantFrom('a\n', 'b\n', '\n', 'c\nd\n'),
    fc.constantFrom(1, 2, 7, 230),
  );
  const text = fc
    .tuple(fc.array(run, { maxLength: 8 }), fc.constantFrom('', 'a', 'z'))
    .map(([runs, end]) => runs.map(([line, times]) => line.repeat(times)).join('') + end);
  fc.assert(
    fc.property(text, text, (before, after) => {
      const patch = joinLines(['--- a', '+++ b', ...hunkLines(before, after)]);
      expect(applyPatch(before, patch)).toBe(after);
    }),
    { seed: 1, numRuns: 150 },
  );
});
