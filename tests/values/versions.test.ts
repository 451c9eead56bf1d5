/** Which versions of a package a file may run with, and what follows for React. */
import { describe, expect, it } from 'vitest';
import { mayUseVersion } from '../../analysis/project/versions.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import { enclosingFunction, type FunctionNode } from '../../analysis/syntax/tree.js';
import { reactBugsAround, storeHookSupportIn } from '../../analysis/values/store-reads.js';
import { inComponent, subjectOf, type Surroundings } from './subject.js';

type Files = Record<string, object | string>;

function majorsWith(given: Files): string {
  const files = Object.fromEntries(
    Object.entries(given).map(([path, it]) => [
      path,
      typeof it === 'string' ? it : JSON.stringify(it),
    ]),
  );
  const [node, project] = subjectOf('ask(1)', { files });
  return ['16', '17', '18', '19']
    .filter((it) => mayUseVersion('react', it, fileOf(node).path, project))
    .join(' ');
}

const OWN = '/app/package.json';
const ALL = '16 17 18 19';
const needs = (react: unknown): object => ({ dependencies: { react } });
const copy = (version: string, name = 'react'): object => ({ name, version });

describe('a declared range', () => {
  it.each([
    ['^18.2.0', '18'],
    ['v17', '17'],
    ['<19', '16 17 18'],
    ['^16.8 || ^18', '16 18'],
    ['>=16.8.0 <18', '16 17'],
    ['17.0.2 - 18.2', '17 18'],
    ['19.0.0-rc.1', '19'],
    ['npm:react@^18', '18'],
    ['npm:@preact/compat@^17', ALL],
    ['0.0.0-experimental-1a2b', ALL],
    ['latest', ALL],
    ['workspace:*', ALL],
    ['catalog:', ALL],
    [{ odd: true }, ALL],
  ])('%j admits %s', (range, expected) =>
    expect(majorsWith({ [OWN]: needs(range) })).toBe(expected),
  );
});

it.each<[string, string, Files]>([
  [
    'the installed copy',
    '19',
    { [OWN]: needs('>=17'), '/app/node_modules/react/package.json': copy('19.1.0') },
  ],
  [
    'a hoisted copy',
    '18',
    { [OWN]: needs('>=17'), '/node_modules/react/package.json': copy('18.3.1') },
  ],
  [
    'not a copy for another package',
    '17',
    { [OWN]: needs('^17'), '/node_modules/react/package.json': copy('19.1.0') },
  ],
  [
    'not a copy of another package',
    ALL,
    { '/app/node_modules/react/package.json': copy('17.1.2', '@preact/compat') },
  ],
  ['the workspace root', '18', { '/package.json': { devDependencies: { react: '^18' } } }],
  [
    'the peers of a library',
    '17 19',
    { [OWN]: { peerDependencies: { react: '^17' }, devDependencies: { react: '^19' } } },
  ],
  [
    'not the peers of a private package',
    '19',
    {
      [OWN]: {
        private: true,
        peerDependencies: { react: '>=17' },
        devDependencies: { react: '^19' },
      },
    },
  ],
  [
    "pnpm's catalog",
    '18',
    {
      [OWN]: needs('catalog:'),
      '/pnpm-workspace.yaml': 'catalog:\n  "react": ^18.3.1 # for now\n',
    },
  ],
  [
    'a named catalog',
    '17',
    {
      [OWN]: needs('catalog:old'),
      '/pnpm-workspace.yaml': 'catalog: { react: 19 }\ncatalogs:\n  old:\n    react: 17\n',
    },
  ],
  [
    "Bun's catalog",
    '19',
    { [OWN]: needs('catalog:'), '/package.json': { workspaces: { catalog: { react: '^19' } } } },
  ],
  [
    'nothing from broken files',
    ALL,
    { [OWN]: needs('catalog:'), '/package.json': '{', '/pnpm-workspace.yaml': 'catalog: [' },
  ],
])('reads %s', (_, expected, files) => expect(majorsWith(files)).toBe(expected));

describe('bugs around a set during render', () => {
  const above = `import { useSelector } from 'react-redux'; import { create } from 'zustand'; import useSWR from 'swr';
    import useMediaQuery from '@mui/material/useMediaQuery';
    const basket = create(() => ({})); const selectAll = (state) => state.all;
    const useAll = (selector) => useSelector(selector); const fieldId = () => useId();`;

  function bugs(
    body: string,
    react: string | undefined,
    more: Surroundings = {},
    setsOnMount = true,
  ): string {
    const dependencies = { ...(react && { react }), ...more.dependencies };
    const [node, project] = subjectOf(inComponent('held', `const held = ${body}`, above), {
      ...more,
      dependencies,
    });
    const found = reactBugsAround(enclosingFunction(node) as FunctionNode, project, {
      setsOnMount,
      compared: [node],
    });
    for (const { call } of found) expect(body).toContain(textOf(call));
    return found.map(({ kind }) => kind).join();
  }

  it.each([
    ['useSelector(selectAll)', 'missed-update,hydration'],
    ['useAll(selectAll)', 'missed-update,hydration'],
    ['basket(selectAll)', 'missed-update,hydration'],
    ['useMediaQuery(label)', 'missed-update,hydration'],
    ['useSyncExternalStore(user.subscribe, user.read)', 'missed-update,hydration'],
    ['useAll((state) => state.on)', 'hydration'],
    ['useSWR(label)', 'hydration'],
    ['useId()', 'hydration'],
    ['fieldId()', 'hydration'],
    ['useContext(Look)', ''],
  ])('%s in React 18: %s', (body, expected) => {
    expect(bugs(body, '^18.2.0')).toBe(expected);
    expect(bugs(body, undefined)).toBe(expected);
    expect(bugs(body, '^19')).toBe('');
  });

  it('leaves hydration alone without a set on mount, or without a server', () => {
    expect(bugs('useId()', '18.3.1', {}, false)).toBe('');
    expect(bugs('useId()', '18.3.1', { settings: { serverRendering: false } })).toBe('');
  });

  it('passes React Redux 7, but not a range that admits 8', () => {
    const withRedux = (range: string): string =>
      bugs('useSelector(selectAll)', '18.3.1', { dependencies: { 'react-redux': range } }, false);
    expect([withRedux('^7.2.9'), withRedux('^7 || ^8')]).toEqual(['', 'missed-update']);
  });

  it('sees a compared callback on a React 16 server', () => {
    const callback = 'useCallback(() => label, [label])';
    expect(bugs(callback, '^16.14.0')).toBe('server-callback');
    expect(bugs(`useMemo(() => [], [${callback}])`, '^16.14.0')).toBe('server-callback');
    expect(bugs(`label; const other = ${callback}`, '^16.14.0')).toBe('');
    expect(bugs(callback, '^17')).toBe('');
  });
});

it.each<[string, string, Record<string, string>]>([
  ['available', 'react', { react: '^18' }],
  ['old-react', 'react', { react: '^17 || ^18' }],
  ['unknown-version', 'react', {}],
  ['plain-preact', 'preact/hooks', { preact: '^10.20.0' }],
  ['available', 'preact/compat', { preact: '^10.20.0' }],
])('useSyncExternalStore is %s from %s with %j', (expected, source, dependencies) => {
  const [node, project] = subjectOf(`import { useState } from '${source}'; ask(1);`, {
    dependencies,
  });
  expect(storeHookSupportIn(fileOf(node), project)).toBe(expected);
});
