/** Whether a value is the same on a re-render. */
import { describe, expect, it } from 'vitest';
import { stabilityOf } from '../../analysis/values/stability.js';
import { inComponent, subjectOf, type Surroundings } from './subject.js';

function verdict(code: string, surroundings?: Surroundings): string {
  const stability = stabilityOf(...subjectOf(code, surroundings));
  return stability.kind === 'stable' && stability.neverChanges ? 'constant' : stability.kind;
}

type Row = [expression: string, body?: string, above?: string];

const ROWS: Record<string, Row[]> = {
  constant: [
    ['"a"'],
    ['put', 'const [, put] = useState()'],
    ['box', 'const box = useRef()'],
    ['NONE', '', 'const NONE = [];'],
    ['close', 'const [, put] = useState(); const close = useCallback(() => put(0), [put])'],
  ],
  stable: [
    ['box.n', 'const box = { n: 0 }; format(box)'],
    ['size', 'const box = { n: 0 }; const size = box.n; (label ? box : user).n = label'],
    ['saved[label]', 'const saved: Record<string, string> = JSON.parse(user)'],
    ['rows'],
    ['user?.address.city'],
    ['rows[label]'],
    ['city', 'const { address: { city = "" } = {} } = user'],
    ['rest.name', 'const { id, ...rest } = user'],
    ['draft', 'const [draft] = useState([])'],
    ['theme', 'const { theme } = useContext(Look)'],
    ['label ? rows : NONE', '', 'const NONE = [];'],
    ['SIZES[label]', '', 'const SIZES = { small: [1] };'],
    ['label + 1'],
    ['`${label}!`'],
    ['JSON.stringify({ rows })'],
    ['(rows ?? []).length'],
    ['rows.filter((row) => row.on).length'],
    ['rows.find((row) => row.id === label)'],
    ['[...rows].sort()[0]'],
    ['rows.map((row) => row.id).join()'],
    ['byId.get(label)', 'const [byId] = useState(() => new Map())'],
    ['new URLSearchParams(label).get("q")'],
    ['Object.keys(user)[0]'],
    ['window.innerWidth'],
    ['any', 'let any = false; for (const row of rows) any = true'],
    ['session.user', '', 'const session = new Session();'],
    ['`${i18n.language}`', '', 'import i18n from "i18next";'],
    ['[...picked][0]', 'const [picked] = useState(new Set())'],
    ['fresh && label', 'const fresh = {}'],
    ['pair.rows', 'const pair = { rows, more: [] }'],
    ['kept', 'const kept = useMemo(() => [...rows], [rows])'],
    ['size', 'const all = [...rows]; const size = useMemo(() => all.length, [all])'],
    ['picked', 'let picked = rows; if (label) picked = user'],
    ['sum', 'let sum = 0; for (const row of rows) sum += row'],
    ['first(rows)', '', 'const first = (list) => list[0];'],
    [
      'on',
      'const { on } = useFlag()',
      'function useFlag() { const [on] = useState(); return { on }; }',
    ],
    ['!!session', 'const session = useSession()', 'import { useSession } from "auth";'],
    ['name', 'const name: string = useName()', 'import { useName } from "auth";'],
  ],
  unstable: [
    ['[label]'],
    ['() => label'],
    ['<b />'],
    ['new Date(label)'],
    ['rows ?? []'],
    ['rows.filter(Boolean)'],
    ['Object.keys(user)'],
    ['JSON.parse(label)'],
    ['rows.slice(0, 3)'],
    ['box.list', 'const box = { list: rows }; const same = box; same.list = []'],
    [
      'box.list',
      'const box = { list: rows }; clear(box)',
      'const clear = (it) => { it.list = []; };',
    ],
    ['label.match(/a/)'],
    ['Symbol()'],
    ['Object.entries(user).find(Boolean)'],
    ['[...byId][0]', 'const byId: Map<string, Row> = user.byId'],
    ['Array.from(byId).at(-1)', 'const [byId] = useState(new Map())'],
    ['Array(3).fill(0)'],
    ['Children.toArray(rows)', '', 'import { Children } from "react";'],
    ['load()', 'const load = async () => rows'],
    ['shop.items', '', 'class Shop { get items() { return []; } } const shop = new Shop();'],
    ['tags', 'const { tags = [] } = user'],
    ['rest', 'const { id, ...rest } = user'],
    ['pick', 'function pick() {}'],
    ['picked', 'let picked = rows; if (label) picked = []'],
    ['box.list', 'const box = { list: rows }; box.list = []'],
    ['rows.map((row) => ({ row }))[0]'],
    ['rows.map((row) => ({ row })).find(Boolean)'],
    ['kept', 'const all = [...rows]; const kept = useMemo(() => [all], [all])'],
    ['kept', 'const kept = useMemo(() => [rows])'],
    ['Date.now()'],
    ['`row-${seed}`', 'const seed = Math.random()'],
    ['stamp', 'const stamp: number = useStamp()', 'const useStamp = () => Date.now();'],
    ['Math.random() > 0.5 ? rows : user'],
    ['useFlag()', '', 'function useFlag() { const [on] = useState(); return { on }; }'],
    ['shop.items', '', 'const shop = { get items() { return []; } };'],
    ['read', 'const read = useEffectEvent(() => label)'],
  ],
  unknown: [
    ['useSession()', '', 'import { useSession } from "auth";'],
    ['format(label)'],
    ['label.slice(1)', 'label.trim()'],
    ['inputRef.current'],
    ['renders', 'const box = useRef(0); const renders = box.current++'],
    ['`${lost()}`', '', 'import { lost } from "./lost";'],
    ['serial', '', 'let serial = 0; export const next = () => serial++;'],
    ['next()', '', 'let serial = 0; const next = () => serial++;'],
  ],
};

describe.each(Object.entries(ROWS))('%s', (expected, rows) => {
  it.each(rows)('%s %s', (...row) => expect(verdict(inComponent(...row))).toBe(expected));
});

describe('the arguments of a hook', () => {
  const hook = (parameter: string): string => `function useRows(${parameter}) { ask(rows); }`;
  it.each([
    ['stable', `${hook('rows')} function List({ all }) { useRows(all); }`],
    ['stable', `${hook('{ rows }')} function List({ all }) { useRows({ rows: all }); }`],
    ['unstable', `${hook('rows')} function List({ all }) { useRows(all); useRows([all]); }`],
    ['unknown', `${hook('rows')} register(useRows);`],
    ['stable', `${hook('rows: number')} register(useRows);`],
    [
      'unstable',
      'function List({ rows }) { ask(rows); } function Page() { return List({ rows: [] }); }',
    ],
  ])('are %s in %s', (expected, code) => expect(verdict(code)).toBe(expected));
});

it('counts what a higher-order component makes as made once', () => {
  expect(
    verdict('function withRows() { const none = []; return function List() { ask(none); }; }'),
  ).toBe('stable');
});

describe('through imports', () => {
  const modules = {
    barrel: 'export * from "./shelf";',
    shelf: `export const NONE = [];
      export function useShelf(given) {
        const [books] = useState(NONE);
        return { books, given, read: books.filter(Boolean) };
      }`,
  };
  it.each([
    ['constant', 'NONE'],
    ['constant', 'shelf.NONE'],
    ['stable', 'useShelf().books'],
    ['stable', 'shelf.useShelf(rows).given'],
    ['unstable', 'useShelf([]).given'],
    ['unstable', 'useShelf().read'],
  ])('%s: %s', (expected, expression) => {
    const above = 'import { NONE, useShelf } from "./barrel"; import * as shelf from "./shelf";';
    expect(verdict(inComponent(expression, '', above), { modules })).toBe(expected);
  });
});

it('says why, in the names of the code', () => {
  expect(stabilityOf(...subjectOf('function List({ rows = [] }) { ask(rows); }'))).toEqual({
    kind: 'unstable',
    because: '`rows` defaults to a new `[]`',
  });
});
