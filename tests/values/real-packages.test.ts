/**
 * The table against the packages themselves: each sample runs in a component that sets state
 * during render, and what the analysis says of it must be what happens.
 */
import * as toolkit from '@reduxjs/toolkit';
import * as toolkitQuery from '@reduxjs/toolkit/query/react';
import * as table from '@tanstack/react-table';
import * as mobx from 'mobx';
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import * as React from 'react';
import * as redux from 'react-redux';
import { expect, it, vi } from 'vitest';
import * as zod from 'zod';
import * as zustand from 'zustand';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { stabilityOf } from '../../analysis/values/stability.js';
import { withBrowser } from '../harness/replay/browser.js';
import { subjectOf } from './subject.js';

/** Some of these look for a browser as they load. */
const loadPackages = async (): Promise<Record<string, object>> => ({
  '@reduxjs/toolkit': toolkit,
  '@reduxjs/toolkit/query/react': toolkitQuery,
  '@tanstack/react-query': await import('@tanstack/react-query'),
  '@tanstack/react-table': table,
  'react-hook-form': await import('react-hook-form'),
  'react-redux': redux,
  mobx,
  react: React,
  swr: await import('swr'),
  zod,
  zustand,
});

const MODULE = `
  import { configureStore, createNextState, createSelector } from '@reduxjs/toolkit';
  import { createApi } from '@reduxjs/toolkit/query/react';
  import { keepPreviousData, QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
  import { getCoreRowModel, useReactTable } from '@tanstack/react-table';
  import { observable, toJS } from 'mobx';
  import { createElement } from 'react';
  import { useFieldArray, useForm, useWatch } from 'react-hook-form';
  import { Provider, useDispatch, useSelector } from 'react-redux';
  import { default as useSWR } from 'swr';
  import { z } from 'zod';
  import { create } from 'zustand';

  const api = createApi({
    baseQuery: async () => ({ data: [1] }),
    endpoints: (build) => ({ books: build.query({ query: () => '' }) }),
  });
  const store = configureStore({
    reducer: { shelf: () => SHELF, api: api.reducer },
    middleware: (usual) => usual().concat(api.middleware),
  });
  const client = new QueryClient();
  for (const page of [0, 1, 2]) client.setQueryData(['books', page], [page]);
  const wrap = (child) =>
    createElement(Provider, { store }, createElement(QueryClientProvider, { client }, child));

  const basket = create(() => ({ lines: [] }));
  const selectCopy = createSelector([(state) => state.shelf], (shelf) => [...shelf]);
  const toSet = (all) => new Set(all);
  const load = async () => [1];
  const form = { defaultValues: { tags: [{ name: 'new' }] } };
  const seen = observable({ count: 0 });`;

const sourceOf = (expression: string): string =>
  `const SHELF = []; ${MODULE} function Sample({ page, user }) { return ask(${expression}); }`;

const manifest = new URL('../../package.json', import.meta.url);
const { devDependencies: dependencies } = JSON.parse(readFileSync(manifest, 'utf8'));

const analyzed = (expression: string) => subjectOf(sourceOf(expression), { dependencies });

interface Loaded {
  Sample(props: { page?: number; user?: object }): unknown;
  wrap(child: React.ReactNode): React.ReactNode;
}

async function run(expression: string): Promise<Loaded> {
  const code = sourceOf(expression).replace(
    /import (\{.*\}) from ('.*');/g,
    (_, names: string, source: string) =>
      `const ${names.replace(' as ', ': ')} = packages[${source}];`,
  );
  const load = runInThisContext(`(packages, ask) => { ${code}; return { Sample, wrap }; }`);
  return load(await loadPackages(), (value: unknown) => value);
}

/** Is it the same in both passes of each render: on mount, when data comes, and on updates? */
async function survivesSecondPass(expression: string): Promise<boolean> {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  return withBrowser(async () => {
    const { createRoot } = await import('react-dom/client');
    const { Sample, wrap } = await run(expression);
    const firstPass = new Map<number, unknown>();
    const outcomes = new Map<number, boolean>();
    function Probe({ turn }: { turn: number }): null {
      const value = Sample({ page: turn >> 1 });
      const [seen, see] = React.useState(-1);
      if (seen !== turn) {
        firstPass.set(turn, value);
        see(turn);
      } else if (!outcomes.has(turn)) outcomes.set(turn, Object.is(value, firstPass.get(turn)));
      return null;
    }
    const root = createRoot(document.createElement('div'));
    for (const turn of [0, 1, 2, 3]) {
      await React.act(async () => root.render(wrap(React.createElement(Probe, { turn }))));
      await React.act(() => new Promise((resolve) => setTimeout(resolve, 5)));
    }
    await React.act(async () => root.unmount());
    expect(outcomes.size).toBe(4);
    return [...outcomes.values()].every(Boolean);
  });
}

const query = (options = ''): string =>
  `useQuery({ queryKey: ['books', page], queryFn: load, ${options} })`;

it.each([
  `${query()}.data`,
  `${query()}.refetch`,
  `${query('select: toSet')}.data`,
  `${query('placeholderData: keepPreviousData')}.data`,
  'useMutation({ mutationFn: load }).mutateAsync',
  'api.useBooksQuery(page).data',
  'useSelector((state) => state.shelf)',
  'useSelector(selectCopy)',
  'useDispatch()',
  'basket((state) => state.lines)',
  'useSWR(`/books/${page}`, load).data',
  'useSWR(`/books/${page}`, load).mutate',
  'useForm(form)',
  'useForm(form).reset',
  'useForm(form).formState.errors',
  'useForm(form).watch("tags")',
  'useWatch({ control: useForm(form).control, name: "tags" })',
  'useFieldArray({ control: useForm(form).control, name: "tags" }).fields',
  'useReactTable({ data: SHELF, columns: SHELF, getCoreRowModel: getCoreRowModel() })',
])('stable: %s', async (expression) => {
  expect(await survivesSecondPass(expression)).toBe(true);
  expect(stabilityOf(...analyzed(expression)).kind).toBe('stable');
});

it.each([
  query(),
  `${query('select: (all) => new Set(all)')}.data`,
  `${query('select: () => JSON.parse("{")')}.error`,
  'api.useBooksQuery(page, { selectFromResult: ({ data }) => ({ data: [data] }) }).data',
  'useSelector((state) => [state.shelf], () => false)',
  'useSWR(null, load, { fallbackData: [] }).data',
  'useForm(form).watch()',
  'useReactTable({ data: SHELF, columns: SHELF, getCoreRowModel: getCoreRowModel() }).options',
])('not stable: %s', async (expression) => {
  expect(await survivesSecondPass(expression)).toBe(false);
  expect(stabilityOf(...analyzed(expression)).kind).not.toBe('stable');
});

it.each([
  [true, 'z.object({ tags: z.array(z.string().trim()) }).parse(user)'],
  [true, 'createNextState(user, (draft) => { draft.tags.push("sale"); })'],
  [false, 'z.object({ id: z.number().default(() => Math.random()) }).parse(user)'],
  [false, '(toJS(seen).count + (seen.count += 1))'],
])('pure is %s: %s', async (isPure, expression) => {
  const { Sample } = await withBrowser(() => run(expression));
  const user = { tags: [' new '] };
  const [first, second] = [Sample({ user }), Sample({ user })].map((it) => JSON.stringify(it));
  expect(user).toEqual({ tags: [' new '] });
  expect(first === second).toBe(isPure);
  expect(impuritiesOf(...analyzed(expression)).length === 0).toBe(isPure);
});
