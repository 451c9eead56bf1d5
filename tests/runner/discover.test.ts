/** Which files a run takes. */
import { symlinkSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { discover } from '../../runner/files/discover.js';
import { exclusionsOf } from '../../runner/files/globs.js';
import { Sandbox } from '../harness/sandbox.js';

const withFiles = (...names: string[]): Sandbox =>
  new Sandbox(Object.fromEntries(names.map((name) => [name, ''])));

function namesIn({ cwd }: Sandbox, paths = ['.'], ignore: string[] = []): string[] {
  const { names, errors } = discover(paths, cwd, exclusionsOf(ignore, cwd));
  expect(errors).toEqual([]);
  return [...names.values()];
}

describe('folders', () => {
  test('hold eight kinds of file', () => {
    const sources = ['cjs', 'cts', 'js', 'jsx', 'mjs', 'mts', 'ts', 'tsx'].map((it) => `a.${it}`);
    expect(namesIn(withFiles(...sources, 'a.css', 'a.json', 'a.mtsx'))).toEqual(sources);
  });

  test('leave out node_modules at any depth, unless the path leads into it', () => {
    const box = withFiles('.storybook/a.js', 'node_modules/b/b.js', 'app/node_modules/c/c.js');
    expect(namesIn(box)).toEqual(['.storybook/a.js']);
    expect(namesIn(box, ['node_modules/b'])).toEqual(['node_modules/b/b.js']);
  });

  test('give the same order, and each file once, however they are listed', () => {
    const box = withFiles('b/B.js', 'b/a.js', 'a.js');
    expect(namesIn(box, ['b/a.js', './b/', box.path('a.js'), '.'])).toEqual(namesIn(box));
    expect(namesIn(box)).toEqual(['a.js', 'b/B.js', 'b/a.js']);
  });
});

describe('globs', () => {
  const page = 'app/(shop)/[id]/page.tsx';
  test.each([
    [page, [page]],
    ['app/(shop)/[id]/*.tsx', [page]],
    ['**/(shop)/**/*.tsx', [page]],
    ['app/shop/*', ['app/shop/d.js', 'app/shop/i/page.tsx']],
    ['**/*.{js,jsx}', ['app/shop/d.js', 'é ü.jsx']],
    ['app/shop/[cd].js', ['app/shop/d.js']],
    ['app/shop/@(d|e).js', ['app/shop/d.js']],
  ])('%s', (glob, expected) => {
    const box = withFiles(page, 'app/shop/i/page.tsx', 'app/shop/d.js', 'é ü.jsx');
    expect(namesIn(box, [glob])).toEqual(expected);
  });
});

describe('a path that starts with !', () => {
  test.each([
    [
      ['src', '!**/*.test.js'],
      ['src/a.js', 'src/old/b.js'],
    ],
    [
      ['src/**/*.js', '!src/old/**'],
      ['src/a.js', 'src/a.test.js'],
    ],
    [['!src'], ['!odd/c.js']],
    [['!odd/c.js'], ['!odd/c.js']],
  ])('%j', (paths, expected) => {
    const box = withFiles('src/a.js', 'src/a.test.js', 'src/old/b.js', '!odd/c.js');
    expect(namesIn(box, paths)).toEqual(expected);
  });
});

describe('.gitignore', () => {
  const project = (): Sandbox => {
    const box = withFiles('a.gen.js', 'out/a.js', 'src/a.js', 'src/a.gen.js', 'src/ui/b.gen.js');
    box.write('.gitignore', '\uFEFF*.gen.js\r\nout/\r\n');
    box.write('src/ui/.gitignore', '!b.gen.js\n/local.js\n!out/\n');
    for (const name of ['local.js', 'deep/local.js', 'out/c.js']) box.write(`src/ui/${name}`, '');
    return box;
  };
  const kept = ['src/a.js', 'src/ui/b.gen.js', 'src/ui/deep/local.js', 'src/ui/out/c.js'];

  test.each(['.', 'src', 'src/**/*.js'])('counts, nested or above, for %s', (path) => {
    expect(namesIn(project(), [path])).toEqual(kept);
  });

  test('yields to a file or folder that is named', () => {
    expect(namesIn(project(), ['out', 'a.gen.js'])).toEqual(['a.gen.js', 'out/a.js']);
  });

  test('does not reach into another repository, which has its own excludes', () => {
    const box = project();
    box.write('src/.git/info/exclude', 'ui\n');
    expect(namesIn(box)).toEqual(['src/a.gen.js', 'src/a.js']);
  });
});

describe("git's other excludes", () => {
  test('core.excludesFile counts, and yields to .gitignore', () => {
    const box = withFiles('a.js', 'b.local.js', 'c.local.js').commit();
    box.write('.gitignore', '!c.local.js');
    box.git('config', 'core.excludesFile', new Sandbox({ mine: '*.local.js' }).path('mine'));
    expect(namesIn(box)).toEqual(['a.js', 'c.local.js']);
  });

  test("so does the file that is git's default for it", () => {
    const home = new Sandbox({ 'git/ignore': 'scratch/' });
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('XDG_CONFIG_HOME', home.cwd).stubEnv('HOME', home.cwd);
    expect(namesIn(withFiles('a.js', 'scratch/b.js').commit())).toEqual(['a.js']);
  });

  test("a worktree shares its repository's info/exclude", () => {
    const worktree = new Sandbox();
    const box = withFiles('a.js', 'b.js').commit();
    box.git('worktree', 'add', worktree.cwd);
    box.write('.git/info/exclude', '/b.js');
    expect(namesIn(worktree)).toEqual(['a.js']);
  });
});

describe('a repository, worktree or submodule inside another', () => {
  const project = (): Sandbox => {
    const box = withFiles('a.js').commit();
    box.git('worktree', 'add', 'branch');
    box.write('vendor/ui/b.js', '');
    symlinkSync('vendor/ui/b.js', box.path('link.js'));
    return box.commit('vendor/ui');
  };

  test.each(['.', '**/*.js'])('is left out of %s, with a notice', (path) => {
    const { cwd } = project();
    const { names, notices } = discover([path], cwd, exclusionsOf([], cwd));
    expect([...names.values()]).toEqual(['a.js']);
    expect(notices).toEqual(['Left out as another repository, unless named: branch, vendor/ui.']);
  });

  test.each(['vendor/ui', 'vendor/ui/*.js', 'vendor/ui/b.js'])('is entered by %s', (path) => {
    expect(namesIn(project(), [path])).toEqual(['vendor/ui/b.js']);
  });
});

describe('a generated file', () => {
  test.each([
    ['a.min.js', ''],
    ['a.js', '/**\n * Copyright\n */\n\n/** @generated SignedSource<<1>> */\nlet a;'],
    ['a.ts', "#!/usr/bin/env node\r\n'use client';\r\n// Written by gen. DO NOT EDIT.\r\n"],
    ['a.ts', '/* This class is auto-generated.\n * Do not edit it. */'],
    ['a.js', Buffer.from('\uFEFF// @generated', 'utf16le')],
  ])('%s with %j counts only if named', (name, text) => {
    const box = new Sandbox({ [name]: text });
    expect(discover(['.'], box.cwd, exclusionsOf([], box.cwd))).toMatchObject({
      names: new Map(),
      notices: [`Left out as generated, unless named: ${name}.`],
    });
    expect(namesIn(box, ['.', name])).toEqual([name]);
  });

  test.each([
    ['admin.js', ''],
    ['a.js', "const banner = '// @generated';\n// DO NOT EDIT the line above"],
    ['a.js', '// Do not edit the order of these imports.'],
    ['a.js', '/** Shows a generated password. */'],
  ])('%s with %j is none', (name, text) => {
    expect(namesIn(new Sandbox({ [name]: text }))).toEqual([name]);
  });
});

describe("the config's ignore", () => {
  test.each([
    [['**/*.stories.tsx'], ['old/a.js', 'src/old/b.js']],
    [['*.stories.{ts,tsx}', './old'], ['src/old/b.js']],
    [['old/'], ['src/a.stories.tsx']],
    [['src\\old\\**', 'src\\*.tsx'], ['old/a.js']],
    [
      ['src/**', '!src/old/b.js'],
      ['old/a.js', 'src/old/b.js'],
    ],
  ])('%j', (patterns, expected) => {
    const files = ['old/a.js', 'src/a.stories.tsx', 'src/old/b.js'];
    expect(namesIn(withFiles(...files), ['.'], patterns)).toEqual(expected);
    expect(namesIn(withFiles(...files), files, patterns)).toEqual(expected);
  });

  test('matches an accent, whether or not it is a character of its own', () => {
    const box = withFiles('\u00e9a.js', 'e\u0301b.js');
    expect(namesIn(box, ['.'], ['e\u0301a.js', '\u00e9b.js'])).toEqual([]);
  });
});

describe('links', () => {
  test('a file reached twice goes by its own name', () => {
    const box = withFiles('src/real.js');
    symlinkSync('real.js', box.path('src/alias.js'));
    symlinkSync('src', box.path('mirror'));
    expect(namesIn(box, ['mirror', 'src'])).toEqual(['src/real.js']);
    expect(namesIn(box, ['src/alias.js'])).toEqual(['src/alias.js']);
  });

  test('a link to a file that is ignored, or outside the project, counts only if named', () => {
    const box = withFiles('src/a.js', 'old/b.js', 'shared/c.js');
    symlinkSync('../old/b.js', box.path('src/b.js'));
    symlinkSync('../shared/c.js', box.path('src/c.js'));
    symlinkSync(withFiles('d.js').path('d.js'), box.path('src/d.js'));
    expect(namesIn(box, ['src'], ['old'])).toEqual(['src/a.js', 'src/c.js']);
    expect(namesIn(box, ['src/d.js'])).toEqual(['src/d.js']);
  });

  test('loops and dangling links lead nowhere, least of all to the folder above', () => {
    const box = withFiles('src/a.js', 'outside.js', 'node_modules/b.js');
    symlinkSync('..', box.path('src/up'));
    symlinkSync('self.js', box.path('src/self.js'));
    symlinkSync('gone.js', box.path('src/dangling.js'));
    symlinkSync('../node_modules/b.js', box.path('src/installed.js'));
    expect(namesIn(box, ['src'])).toEqual(['src/a.js']);
  });
});

test.each([
  ['scr/app.js', 'scr/app.js: no such file or folder. Did you mean `src/app.js`?'],
  ['elsewhere', /^elsewhere: no such file or folder\.$/],
  ['src/*.tsx', 'src/*.tsx: no file matches.'],
  ['notes.md', 'notes.md: not a JavaScript or TypeScript file.'],
])('%s is refused', (path, message) => {
  expect(() => namesIn(withFiles('src/app.js', 'notes.md'), [path])).toThrow(message);
});
