/** Resolving imports, and the bounds of a project. */
import { rmSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createHost } from '../../runner/project/host.js';
import { OnDisk, type Files } from '../harness/on-disk.js';
import { Sandbox } from '../harness/sandbox.js';

/** A file's name, `package`, or `?` and the candidates. */
function resolve(files: Files, specifier: string, importer = 'src/App.tsx'): string {
  const { project, sandbox, nameOf } = new OnDisk({ [importer]: '', ...files });
  const resolution = project.host.resolve(specifier, sandbox.path(importer));
  if (resolution.kind === 'file') return nameOf(resolution.path);
  if (resolution.kind === 'package') return 'package';
  return ['?', ...(resolution.candidates ?? []).map(nameOf)].join(' ');
}

const paths = { compilerOptions: { paths: { '@/*': ['./src/*'] } } };

describe('an import', () => {
  it.each([
    ['./Card', 'src/Card.tsx'],
    ['./Card', 'src/Card/index.jsx'],
    ['./Card.js', 'src/Card.tsx'],
    ['./card.mjs', 'src/card.mts'],
    ['..', 'index.ts'],
    ['./Card', 'src/Card.native.tsx'],
  ])('of %s leads to %s', (specifier, name) => {
    expect(resolve({ [name]: '' }, specifier)).toBe(name);
  });

  it.each<[string, Files, string]>([
    ['tsconfig paths', { 'tsconfig.json': paths }, '@/ui/Card'],
    ['jsconfig baseUrl', { 'jsconfig.json': { compilerOptions: { baseUrl: 'src' } } }, 'ui/Card'],
    ['extends', { 'tsconfig.json': { extends: './base.json' }, 'base.json': paths }, '@/ui/Card'],
    [
      'a base that is not installed',
      { 'tsconfig.json': { extends: 'expo/base', ...paths } },
      '@/ui/Card',
    ],
    [
      'references',
      {
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
        'tsconfig.app.json': { include: ['src'], ...paths },
      },
      '@/ui/Card',
    ],
    ['a broken tsconfig', { 'tsconfig.json': '{ "compilerOptions": ' }, './ui/Card'],

    ['subpath imports', { 'package.json': { imports: { '#ui/*': './src/ui/*.tsx' } } }, '#ui/Card'],
    [
      "the package's own name",
      { 'package.json': { name: 'shop', exports: { './card': './src/ui/Card.tsx' } } },
      'shop/card',
    ],
  ])('resolves with %s', (_, files, specifier) => {
    expect(resolve({ 'src/ui/Card.tsx': '', ...files }, specifier)).toBe('src/ui/Card.tsx');
  });

  it.each<[string, Files, string]>([
    ['map', { 'package.json': { browser: { './src/node.js': './src/web.js' } } }, './node'],
    ['main file', { 'src/package.json': { main: 'node.js', browser: 'web.js' } }, '.'],
    [
      'condition',
      {
        'package.json': {
          imports: {
            '#io': { browser: './src/web.js', node: './src/node.js', default: './src/node.js' },
          },
        },
      },
      '#io',
    ],
  ])('may mean either file of a `browser` %s', (_, files, specifier) => {
    const all = { 'src/node.js': '', 'src/web.js': '', ...files };
    expect(resolve(all, specifier)).toBe('? src/node.js src/web.js');
  });

  it("follows a workspace's `browser` condition", () => {
    const filesWith = (exports: object): Files => ({
      'package.json': { workspaces: ['ui'] },
      'ui/package.json': { name: 'ui', exports },
      'ui/src/web.tsx': '',
      'ui/src/node.tsx': '',
    });
    const browser = './src/web.tsx';
    expect(resolve(filesWith({ browser }), 'ui')).toBe('ui/src/web.tsx');
    expect(resolve(filesWith({ browser, default: './src/node.tsx' }), 'ui')).toBe(
      '? ui/src/node.tsx ui/src/web.tsx',
    );
  });

  it('is sure where the `browser` field is about other files', () => {
    const files = { 'package.json': { browser: { fs: false } }, 'src/Card.tsx': '' };
    expect(resolve(files, './Card')).toBe('src/Card.tsx');
    expect(resolve(files, 'fs')).toBe('package');
  });

  it('is unknown under a package.json that is not JSON', () => {
    expect(resolve({ 'package.json': '{ "name": ', 'src/Card.tsx': '' }, './Card')).toBe('?');
  });

  it('may mean any of the files that serve different platforms', () => {
    const files = { 'src/Card.tsx': '', 'src/Card.web.js': '' };
    expect(resolve(files, './Card')).toBe('? src/Card.tsx src/Card.web.js');
    expect(resolve(files, './Card.web.js')).toBe('src/Card.web.js');
  });

  it.each(['@/ui/Card', '~/ui/Card', 'app/ui/Card', 'ui/Card', '@ui/Card', '@acme/web/ui/Card'])(
    'of %s, an alias that no config explains, has a candidate',
    (specifier) => {
      const files = { 'src/ui/Card.tsx': '', 'src/old/Card.tsx': '' };
      expect(resolve(files, specifier)).toBe('? src/ui/Card.tsx');
    },
  );

  it.each(['react', 'react/jsx-runtime', 'node:path', 'left-pad'])('of %s is a package', (name) => {
    expect(resolve({ 'src/jsx-runtime.ts': '' }, name)).toBe('package');
  });

  it.each([
    ['src/index.ts', 'ui/src/index.ts'],
    ['dist/index.js', 'ui/src/index.ts'],
    ['dist/bundle.js', '? ui/src/index.ts'],
    ['index.js', '? ui/src/index.ts'],
  ])('of a workspace whose main is %s', (main, expected) => {
    const files = {
      'package.json': { workspaces: ['ui'], dependencies: { '@acme/ui': '1.0.0' } },
      'ui/package.json': { name: '@acme/ui', main },
      'ui/src/index.ts': '',
      'ui/dist/index.js': '',
    };
    expect(resolve(files, '@acme/ui')).toBe(expected);
  });

  it.each<[string, string, unknown, Files?]>([
    ['ui/src/index.ts', 'ui', './dist/index.mjs'],
    ['ui/src/index.ts', 'ui', { types: './dist/index.d.ts', import: './dist/esm/index.js' }],
    ['ui/src/forms/index.tsx', 'ui/fields', { './fields': './dist/forms/index.js' }],
    ['ui/src/forms/index.tsx', 'ui/forms', { '.': './dist/index.js', './*': './dist/*/index.js' }],
    ['? ui/src/forms/index.tsx', 'ui/forms', { './*': './dist/*/index.js', './forms': null }],
    ['ui/src/forms/index.tsx', 'ui/lib/forms', undefined],
    ['? ui/src/index.ts', 'ui', { browser: './dist/web.js', default: './dist/index.js' }],
    [
      '? ui/src/index.ios.ts ui/src/index.ts',
      'ui',
      './dist/index.js',
      { 'ui/src/index.ios.ts': '' },
    ],
    [
      'ui/app/index.ts',
      'ui',
      './dist/index.js',
      {
        'ui/tsconfig.json': { compilerOptions: { rootDir: './app', outDir: 'dist' } },
        'ui/app/index.ts': '',
      },
    ],
  ])('is %s for %s, a workspace that is not built and exports %j', (to, from, exports, more) => {
    const files = {
      'package.json': { workspaces: ['ui'] },
      'ui/package.json': { name: 'ui', exports },
      'ui/src/index.ts': '',
      'ui/src/forms/index.tsx': '',
    };
    expect(resolve({ ...files, ...more }, from)).toBe(to);
  });

  it('through a link leads to the real file', () => {
    const { project, sandbox } = new OnDisk({ 'real/Card.tsx': '', 'App.tsx': '' });
    symlinkSync(sandbox.path('real'), sandbox.path('link'));
    expect(project.host.resolve('./link/Card', sandbox.path('App.tsx'))).toEqual({
      kind: 'file',
      path: sandbox.path('real/Card.tsx'),
    });
  });
});

describe('the project around a file', () => {
  it('spans the workspace and its ignored files, but no installed or built ones', () => {
    const { project, sandbox, nameOf } = new OnDisk({
      '.gitignore': 'generated',
      '.storybook/preview.js': '',
      'app/package.json': { main: 'lib/App.js' },
      'app/lib/App.js': '',
      'app/src/main.ts': '',
      'lib/helper.ts': '',
      'app/App.tsx': '',
      'app/dist/App.js': '',
      'docs/intro.mdx': '',
      'generated/routes.ts': '',
      'node_modules/a/index.js': '',
    });
    expect(project.host.filesAround(sandbox.path('app/App.tsx'))?.map(nameOf)).toEqual([
      '.storybook/preview.js',
      'app/App.tsx',
      'app/src/main.ts',
      'docs/intro.mdx',
      'generated/routes.ts',
      'lib/helper.ts',
    ]);
  });

  it('does not exist for a loose file', () => {
    const { project, sandbox } = new OnDisk({ 'App.tsx': '' });
    rmSync(sandbox.path('package.json'));
    expect(project.host.filesAround(sandbox.path('App.tsx'))).toBeUndefined();
  });

  it('is the default root if nothing marks one', () => {
    const sandbox = new Sandbox({ 'App.tsx': '' });
    const host = createHost({ read: () => '', isWritable: () => true, defaultRoot: sandbox.cwd });
    expect(host.filesAround(sandbox.path('App.tsx'))).toEqual([sandbox.path('App.tsx')]);
  });
});

describe('entry points', () => {
  const next = { private: true, dependencies: { next: '16' } };
  const isPublished = (files: Files, name: string): boolean => {
    const { project, sandbox } = new OnDisk({ ...files, [name]: '' });
    return project.host.isPublished(sandbox.path(name));
  };

  it.each([
    [{ main: 'dist/ui.cjs.js' }, 'src/index.ts', true],
    [{ main: 'dist/ui.cjs.js' }, 'lib/main.ts', true],
    [{}, 'index.js', true],
    [{}, 'src/index.ts', false],
    [{ files: ['src'] }, 'src/Card.tsx', true],
    [{ main: 'dist/index.js' }, 'src/Card.tsx', false],
    [{ main: 'dist/index.js', private: true }, 'src/index.ts', false],
    [{ exports: { './card': { import: './dist/esm/Card.mjs' } } }, 'src/Card.tsx', true],
    [{ exports: { './*': './lib/parts/*.js' } }, 'src/parts/Card.tsx', true],
    [{ exports: { './*': './lib/parts/*.js' } }, 'src/inner/Card.tsx', false],
    [next, 'src/pages/about.tsx', true],
    [next, 'app/(shop)/[id]/page.tsx', true],
    [next, 'app/(shop)/Card.tsx', false],
    [{ private: true }, 'src/pages/about.tsx', false],
  ])('of %j: %s is %s', (manifest, name, expected) => {
    expect(isPublished({ 'package.json': { name: 'ui', ...manifest } }, name)).toBe(expected);
  });

  it('are all the sources of a package that maps its own name to them', () => {
    const files = {
      'package.json': { name: 'ui', main: 'src/index.ts' },
      'tsconfig.json': { compilerOptions: { paths: { 'ui/*': ['./src/*'] } } },
    };
    expect(isPublished(files, 'src/parts/Card.tsx')).toBe(true);
  });

  it('include what Module Federation exposes', () => {
    const files = { 'vite.config.ts': "federation({ exposes: { './Tile': './src/Card' } })" };
    expect(isPublished(files, 'src/Card/index.tsx')).toBe(true);
    expect(isPublished(files, 'Tile.tsx')).toBe(false);
  });
});
