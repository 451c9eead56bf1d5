/** What follows from the table of libraries. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Project } from '../../analysis/project/project.js';
import type { Settings } from '../../analysis/settings.js';
import { LIBRARIES } from '../../analysis/values/libraries/facts.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { stabilityOf } from '../../analysis/values/stability.js';
import { textIn } from '../../runner/project/disk.js';
import { createHost } from '../../runner/project/host.js';
import { OnDisk } from '../harness/on-disk.js';
import { inComponent, subjectOf, type Surroundings } from './subject.js';

const IMPORTS = `
  import _, { get, merge, sortBy } from 'lodash';
  import shuffle from 'lodash/shuffle';
  import uniqueId from 'lodash.uniqueid';
  import sampleSize from 'lodash.samplesize';
  import fp, { isEqual as equals } from 'lodash/fp';
  import * as R from 'ramda';
  import dayjs from 'dayjs';
  import { DateTime, Info } from 'luxon';
  import momentFile from 'moment/moment';
  import memoizeOne from 'memoize-one';
  import { mergeConfigs } from 'tailwind-merge';
  import { useIntl } from 'react-intl';
  import { useQuery as useOldQuery } from 'react-query';
  import { useIsFocused } from '@react-navigation/native';
  import { useTheme as useSystemTheme } from '@mui/system';
  import { format as formatDate, intlFormat, isToday } from 'date-fns';
  import moment from 'moment';
  import * as uuid from 'uuid';
  import { useParams, useSearchParams, useNavigate } from 'react-router-dom';
  import { shallowEqual, useSelector } from 'react-redux';
  import { createSelector } from '@reduxjs/toolkit';
  import { createApi } from '@reduxjs/toolkit/query/react';
  import { useQuery } from '@tanstack/react-query';
  import useSWR from 'swr';
  import { create } from 'zustand';
  import { useShallow } from 'zustand/react/shallow';
  import { useTranslation } from 'react-i18next';
  import { useSelect } from '@wordpress/data';
  import useMediaQuery from '@mui/material/useMediaQuery';
  import { useDrop } from 'react-dnd';
  import { diffWords } from 'diff';
  import { Buffer } from 'buffer';
  import { price, useCart } from 'shop';
  const useTyped = useSelector.withTypes();
  const useShelf = create()(() => ({}));
  const { useBooksQuery } = createApi({}).injectEndpoints({});
  const selectAll = (state) => state.books;
  const selectRead = (state) => state.books.filter(Boolean);
  const keptRead = _.memoize(selectRead);
  const selectOne = createSelector(selectAll, (_, id) => id, (books, id) => books[id]);
  const selectSome = createSelector([selectAll, (_, id) => id], (books, id) => [books[id]]);
  const selectKept = createSelector([selectAll], (books) => [...books]);`;

const subject = (expression: string, body?: string, surroundings?: Surroundings) =>
  subjectOf(inComponent(expression, body, IMPORTS), surroundings);

const purity = (...sample: Parameters<typeof subject>): string =>
  impuritiesOf(...subject(...sample))
    .map(({ kind }) => kind)
    .join() || 'pure';

const stability = (...sample: Parameters<typeof subject>): string =>
  stabilityOf(...subject(...sample)).kind;

describe('purity of libraries', () => {
  it.each<[string, string, string?]>([
    ['pure', 'sortBy(rows, "id").reverse()'],
    ['pure', '_.uniq(_.map(rows, (row) => row.id))'],
    ['pure', 'merge({}, user)'],
    ['pure', 'diffWords(label, user.name).filter((part) => part.added)'],
    ['pure', 'Buffer.from(label).toString("hex")'],
    ['pure', 'byId.get(label)', 'const byId = useSelector<Root, Map<string, string>>(selectAll)'],
    ['unresolved', 'byId.get(label)', 'const byId = useSelector(selectAll)'],
    ['pure', '_.debounce(() => onPick())'],
    ['side-effect', 'later()', 'const later = _.debounce(() => 1)'],
    ['pure', 'twice(1)', 'const twice = _.memoize((n) => n * 2)'],
    ['pure', 'moment.utc(label).format()'],
    ['side-effect', 'merge(user, {})'],
    ['side-effect', 'get(user, "tags").sort()'],
    ['nondeterministic', '_.map(rows, () => Date.now())'],
    ['nondeterministic', 'shuffle(rows)'],
    ['nondeterministic', '_.chain(rows).shuffle().value()'],
    ['nondeterministic', 'uniqueId()'],
    ['nondeterministic', 'uuid.v4()'],
    ['pure', 'formatDate(label, "yyyy")'],
    ['nondeterministic', 'isToday(label)'],
    ['pure', 'moment(label).add(1, "day").format()'],
    ['side-effect', 'day.add(1, "day")', 'const day = moment(label)'],
    ['nondeterministic', 'moment().format()'],
    ['nondeterministic', 'moment(label).utc().fromNow()'],
    ['pure', 't("title")', 'const { t } = useTranslation()'],
    ['pure', 'query.get("q")', 'const [query] = useSearchParams()'],
    ['side-effect', 'go("/")', 'const go = useNavigate()'],
    ['unresolved', 'price(label)'],
    ['nondeterministic', 'sampleSize(rows, 2)'],
    ['unresolved', 'fp.sample(rows)'],
    ['side-effect', 'mergeConfigs(user, {})'],
  ])('%s: %s', (expected, ...sample) => expect(purity(...sample)).toBe(expected));

  it.each<[string, string, string?]>([
    ['side-effect', '_(user).assign({ seen: true }).value()'],
    ['side-effect', '_.chain(rows).invokeMap("save").value()'],
    ['pure', '_.chain(rows).sortBy("id").uniq().value()'],
    ['side-effect', 'merge({ ...user }, rows)'],
    ['side-effect', '_.set({ ...user }, "address.city", label)'],
    ['side-effect', '_.set({ owner: { ...user } }, "owner.address.city", label)'],
    ['pure', '_.set({ ...user }, "name", label)'],
    ['pure', '_.set(_.cloneDeep(user), "address.city", label)'],
    ['pure', '_.assign({ ...user }, rows)'],
    ['pure', 'rows.reduce((all, row) => { _.set(all, row.path, 1); return all; }, {})'],
  ])('changes in place, %s: %s', (expected, ...sample) => expect(purity(...sample)).toBe(expected));

  it.each<[string, string, string?]>([
    ['unresolved', 'sortBy(rows)[0].save()'],
    ['unresolved', '_.flow(price)(label)'],
    ['side-effect', '_.attempt(onPick)'],
    ['unresolved', '_.forEach(rows, price)'],
    ['pure', '_.reduce(rows, (sum, row) => sum + row.size, 0)'],
    ['pure', 'R.pluck("id", rows)'],
    ['unresolved', 'R.prop("save", user)()'],
    ['unresolved', 'R.call(price, label)'],
    ['side-effect', 'R.andThen(String, user)'],
  ])("the caller's functions, %s: %s", (expected, ...sample) =>
    expect(purity(...sample)).toBe(expected),
  );

  it.each<[string, string, string?]>([
    ['pure', 'day.year()', 'const day = moment(label)'],
    ['side-effect', 'day.isoWeekday(1)', 'const day = moment(label)'],
    ['side-effect', 'day.utc()', 'const day = moment(label)'],
    ['pure', 'moment.unix(label).utc().week(1).format()'],
    ['side-effect', 'moment.locale("fr")'],
    ['side-effect', 'moment.relativeTimeThreshold("s", 40)'],
    ['unresolved', 'moment.tz("Europe/Rome")'],
    ['nondeterministic', 'momentFile()'],
    ['nondeterministic', 'moment(undefined)'],
    ['nondeterministic', 'moment({ hour: 9 })'],
    ['nondeterministic', 'moment(label).isSameOrAfter()'],
    ['nondeterministic', 'dayjs(label).from()'],
    ['pure', 'dayjs(label).from(user.since)'],
    ['nondeterministic', 'dayjs.duration(label).humanize()'],
    ['side-effect', 'dayjs.tz.setDefault(label)'],
    ['side-effect', 'dayjs.updateLocale("en", {})'],
    ['locale', 'dayjs.tz.guess()'],
    ['nondeterministic', 'DateTime.local({ zone: label })'],
    ['nondeterministic', 'DateTime.fromObject({ hour: 9 })'],
    ['pure', 'DateTime.fromObject({ year: label }).toISO()'],
    ['nondeterministic', 'Info.hasDST(label)'],
    ['locale', 'Info.months()'],
    ['locale', 'DateTime.fromISO(label).toLocaleParts()'],
    ['locale', 'DateTime.fromISO(label).toLocaleString(DateTime.DATE_MED)'],
    ['locale', 'intlFormat(label)'],
    ['nondeterministic', 'intl.formatDate()', 'const intl = useIntl()'],
    ['pure', 'intl.formatDate(label)', 'const intl = useIntl()'],
  ])('dates, %s: %s', (expected, ...sample) => expect(purity(...sample)).toBe(expected));
});

describe('stability of libraries', () => {
  it.each<[string, string, string?]>([
    ['stable', 'useParams().id'],
    ['unknown', 'useParams()'],
    ['stable', 'useSearchParams()[0].get("q")'],
    ['stable', 'useSelector((state) => state.books[label])'],
    ['stable', 'useTyped(selectAll).length'],
    ['stable', 'useSelector(selectKept)'],
    ['stable', 'useSelector((state) => selectOne(state, label))'],
    ['unknown', 'useSelector((state) => selectSome(state, label))'],
    ['stable', 'useSelector((state) => ({ all: state.books })).all'],
    ['unstable', 'useSelector((state) => ({ all: state.books }), shallowEqual)'],
    ['unstable', 'useSelector((state) => state.books ?? [])'],
    ['unstable', 'useSelector((state) => selectRead(state))'],
    ['unknown', 'useSelector(selectRead)'],
    ['unknown', 'useSelector(createSelector([selectAll], (all) => [all]))'],
    ['stable', 'useShelf((state) => state.books)'],
    ['stable', 'useShelf().books'],
    ['stable', 'useShelf(useShallow((state) => [state.books]))'],
    ['unstable', 'useShelf(useShallow((state) => [[state.books]]))'],
    ['stable', 'useQuery({ queryKey: [label] }).data.books'],
    ['unstable', 'data', 'const { data = [] } = useQuery({ queryKey: [label] })'],
    ['unknown', 'useQuery({ select: (all) => new Set(all) }).data'],
    ['unstable', 'useQuery({})'],
    ['stable', 'useBooksQuery(label).data'],
    ['stable', 'useSWR(`/books/${label}`, fetcher).data', 'const fetcher = () => 1'],
    ['unknown', 'useSWR("/books", fetch, { fallbackData: [] }).data'],
    ['stable', 't', 'const { t } = useTranslation()'],
    ['stable', 't("title")', 'const { t } = useTranslation()'],
    ['unknown', 't("all", { returnObjects: true })', 'const { t } = useTranslation()'],
    ['stable', 'useSelect((select) => ({ all: select() }), [label]).all'],
    ['unknown', 'useSelect((select) => ({ all: select() })).all'],
    ['stable', 'get(user, "address.city")'],
    ['unstable', 'get(user, "tags", [])'],
    ['unstable', 'sortBy(rows)'],
    ['unstable', 'uuid.v4()'],
    ['unstable', '_.debounce(onPick)'],
    ['unstable', 'moment(label).add(1, "day")'],
    ['unstable', '_.memoize(format)'],
    ['unstable', 'memoizeOne(format)'],
    ['stable', 'keptRead'],
    ['stable', 'useMemo(() => memoizeOne(format), [format])'],
    ['unknown', 'equals(label)'],
    ['unknown', 'intl.formatMessage(label, { icon: user.icon })', 'const intl = useIntl()'],
    ['unknown', 'useSystemTheme({})'],
    ['unknown', 'useSWR("/books", fetch, { fallback: { "/books": [] } }).data'],
    ['unknown', 'useQuery(...rows).data'],
    ['stable', 'useBooksQuery(label).error'],
    ['unknown', 'useBooksQuery(label, { selectFromResult: () => ({ error: [] }) }).error'],
    ['stable', 'useOldQuery([label], () => 1).data'],
    ['unknown', 'useOldQuery([label], () => 1, { select: selectRead }).data'],
  ])('%s: %s', (expected, ...sample) => expect(stability(...sample)).toBe(expected));

  it.each([
    ['unknown', '^4.36.0'],
    ['unknown', '5.90.2'],
    ['stable', '^5.108.9'],
  ])('%s: an unchanged `select` in TanStack Query %s', (expected, range) => {
    const dependencies = { '@tanstack/react-query': range };
    expect(stability('useQuery({ select: selectRead }).data', '', { dependencies })).toBe(expected);
  });
});

it('documents each library, with the version that was checked', () => {
  const page = readFileSync(new URL('../../docs/libraries.md', import.meta.url), 'utf8');
  const rows = Array.from(
    page.slice(0, page.indexOf('## Versions')).matchAll(/^\| (`.*?) +\| (\d.*?) +\|/gm),
    ([, names, version]) => `${names} ${version}`,
  );
  const listed = LIBRARIES.map(
    ({ packages, version }) => `${packages.map((it) => `\`${it}\``).join(', ')} ${version}`,
  );
  expect(rows.sort()).toEqual(listed.sort());
});

it('takes stated facts over the source of a workspace package', () => {
  const disk = new OnDisk({
    'package.json': { workspaces: ['shop'] },
    'shop/package.json': { name: 'shop', main: 'dist/index.js' },
    'shop/src/index.ts': 'export const price = () => Date.now();',
    'App.ts': "import { price } from 'shop'; price();",
  });
  const impuritiesWith = (settings: Settings): string[] => {
    const project = new Project(createHost({ read: textIn, isWritable: () => true }), settings);
    const calls = project.file(disk.sandbox.path('App.ts'))?.all('CallExpression') ?? [];
    return calls.flatMap((call) => impuritiesOf(call, project)).map(({ kind }) => kind);
  };
  expect(impuritiesWith({})).toEqual(['nondeterministic']);
  expect(impuritiesWith({ libraries: { shop: { price: 'pure' } } })).toEqual([]);
});

it('takes what React DnD collects for state', () => {
  const drop = 'useDrop({ collect: (monitor) => ({ item: monitor.getItem() }) })';
  expect(stability(`${drop}[0].item`)).toBe('stable');
  expect(stability(drop)).toBe('unknown');
});

describe('the `libraries` setting', () => {
  const settings = {
    libraries: { shop: { '*': 'pure', 'useCart.items': 'stable' }, lodash: { get: 'impure' } },
  } as const;

  it('adds facts', () => {
    expect(purity('price(label)', '', { settings })).toBe('pure');
    expect(stability('useCart().items', '', { settings })).toBe('stable');
    expect(stability('useCart().total', '', { settings })).toBe('unknown');
  });

  it('overrides those that are built in', () => {
    expect(purity('get(user, label)', '', { settings })).toBe('side-effect');
  });
});

describe('more packages', () => {
  const above = `
    import { createTRPCReact } from '@trpc/react-query';
    import { createTRPCContext } from '@trpc/tanstack-react-query';
    import { keepPreviousData, useQuery } from '@tanstack/react-query';
    import { createFileRoute } from '@tanstack/react-router';
    import { useReactTable } from '@tanstack/react-table';
    import { createApi } from '@reduxjs/toolkit/query/react';
    import { useForm, useWatch } from 'react-hook-form';
    import { useParams } from 'next/navigation';
    import { useSession } from 'next-auth/react';
    import { parseAsString, useQueryState } from 'nuqs';
    import { ArrayParam, useQueryParam, withDefault } from 'use-query-params';
    import { Form, message } from 'antd';
    import { Dimensions, useWindowDimensions } from 'react-native';
    import { useSharedValue } from 'react-native-reanimated';
    import { produce } from 'immer';
    import { observable, toJS } from 'mobx';
    import { z } from 'zod';
    import { distanceInWordsToNow } from 'date-fns';
    import isToday from 'date-fns/is_today';
    import { Address } from 'schemas';
    const api = createTRPCReact();
    const { useTRPC } = createTRPCContext();
    const Route = createFileRoute('/books')({});
    const { useBooksQuery } = createApi({});
    const pick = (result) => ({ data: [result] });
    const seen = observable({ count: 0 });
    const Name = z.string().min(1).refine((it) => it.trim() !== '');
    const Stamped = z.object({ at: z.number().default(() => Date.now()) });`;
  const CURRENT = {
    '@tanstack/react-query': '^5.108.9',
    'react-hook-form': '^7.50.0',
    next: '^14',
  };
  const sample = (expression: string, dependencies: Record<string, string>) =>
    subjectOf(inComponent(expression, '', above), { dependencies });

  it.each<[string, string, Record<string, string>?]>([
    ['stable', 'api.books.byId.useQuery(user).data'],
    ['stable', 'api.books.add.useMutation().isPending'],
    ['unknown', 'api.books.all.useQuery(label, { select: (all) => [all] }).data'],
    ['stable', 'useQuery(useTRPC().books.queryOptions(user)).data'],
    ['unknown', 'useQuery(useTRPC().books.queryOptions(user, { select: (it) => [it] })).data'],
    ['stable', 'useQuery({ placeholderData: keepPreviousData }).data'],
    ['unknown', 'useQuery({ select: () => JSON.parse(label) }).error'],
    ['unknown', 'useQuery({ select: pick }).error', { '@tanstack/react-query': '5.90.2' }],
    ['unknown', 'useQuery({ select: pick }).data', {}],
    ['unknown', 'useBooksQuery(label, { selectFromResult: pick }).data'],
    ['stable', 'Route.useSearch().tags'],
    ['unknown', 'Route.useSearch({ select: pick })'],
    ['stable', 'useReactTable({})'],
    ['unknown', 'useReactTable({}).options'],
    ['stable', 'useParams()'],
    ['unstable', 'useParams()', { next: '13.4.12' }],
    ['unknown', 'useParams().slug', { next: '13.4.12' }],
    ['unknown', 'useParams()', {}],
    ['stable', 'useForm().reset'],
    ['stable', 'useForm().watch'],
    ['unknown', 'useForm().reset', { 'react-hook-form': '7.10.1' }],
    ['unstable', 'useForm()', { 'react-hook-form': '7.10.1' }],
    ['stable', 'useForm().watch("tags")'],
    ['unknown', 'useForm().watch()'],
    ['unknown', 'useForm().watch("tags", [])'],
    ['stable', 'useWatch({ control: user, name: "tags" })'],
    ['unknown', 'useWatch({ name: ["a", "b"] })'],
    ['stable', 'useSession().data.user'],
    ['stable', 'useQueryState("q", parseAsString.withDefault(""))[0]'],
    ['unknown', 'useQueryState(label)[0]'],
    ['unknown', 'useQueryParam("q", withDefault(ArrayParam, []))[0]'],
    ['stable', 'Form.useForm()[0]'],
    ['stable', 'Form.useWatch("city", user)'],
    ['stable', 'Form.useWatch(["address", label], user)'],
    ['stable', 'useWindowDimensions()'],
    ['stable', 'useSharedValue(0)'],
  ])('%s: %s %j', (expected, expression, dependencies = CURRENT) => {
    expect(stabilityOf(...sample(expression, dependencies)).kind).toBe(expected);
  });

  it.each([
    ['', 'z.object({ names: z.array(Name), kind: z.enum(["a"]) }).safeParse(user)'],
    ['nondeterministic', 'Stamped.parse(user)'],
    ['unresolved', 'z.object({ home: Address }).parse(user)'],
    ['', 'produce(user, (draft) => { draft.tags.push(label); draft.home.city = label; })'],
    ['side-effect', 'produce(user, (draft) => { rows.push(draft); })'],
    ['mutable-read', 'toJS(user)'],
    ['mutable-read', 'seen.count'],
    ['mutable-read', 'Dimensions.get("window")'],
    ['side-effect', 'message.error(label)'],
    ['nondeterministic', 'distanceInWordsToNow(label)'],
    ['nondeterministic', 'isToday(label)'],
  ])('impurities "%s": %s', (expected, expression) => {
    const kinds = impuritiesOf(...sample(expression, {})).map(({ kind }) => kind);
    expect([...new Set(kinds)].join()).toBe(expected);
  });
});
