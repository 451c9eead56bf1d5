/** Whether code may run during render. */
import { describe, expect, it } from 'vitest';
import { textOf } from '../../analysis/syntax/source-file.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { inComponent, subjectOf, type Surroundings } from './subject.js';

const impurities = (code: string, surroundings?: Surroundings): string =>
  impuritiesOf(...subjectOf(code, surroundings))
    .map(({ kind, name }) => `${kind} ${name}`)
    .join(', ');

type Row = [expression: string, body?: string, above?: string];

describe('a method of a shared instance', () => {
  const above = (extra: string): string => `
    class Settings {
      private prefix: string;
      hits = 0;
      constructor(private readonly area: Storage, prefix: string) { this.prefix = prefix; }
      keyOf(name) { return this.prefix + name; }
      get(name) { return this.area.getItem(this.keyOf(name)); }
      set(name, text) { this.area.setItem(this.keyOf(name), text); }
      popularity() { return this.hits; }
      ${extra}
    }
    const settings = new Settings(localStorage, 'app.');
    const reset = () => settings.set('theme', '');`;

  it.each([
    ['settings.keyOf(label)', '', ''],
    ['settings.keyOf(label)', 'mutable-read settings.prefix', 'move() { this.prefix += "2"; }'],
    ['settings.get(label)', 'mutable-read localStorage', ''],
    ['settings.popularity()', 'mutable-read settings.hits', ''],
  ])('%s gives "%s" %s', (expression, expected, extra) => {
    expect(impurities(inComponent(expression, '', above(extra)))).toBe(expected);
  });
});

describe('pure code', () => {
  it.each<Row>([
    ['label.trim().toUpperCase()'],
    ['rows.filter(Boolean).map((row) => row.id).join()'],
    ['new Date(label).getTime()'],
    ['Math.max(...rows, Number(label))'],
    ['[...rows].sort((a, b) => a - b).reverse()'],
    ['rows.slice().sort()'],
    ['Object.keys(user).sort()'],
    ['Object.assign({}, user, { label })'],
    ['rows.reduce((all, row) => { all[row.id] = row; return all; }, {})'],
    ['rows.reduce((all, row) => { (all[row.tag] ??= []).push(row); return all; }, {})'],
    ['rows.reduce((all, row) => all.set(row.id, row), new Map())'],
    ['rows.reduce((all, row) => all.add(row.tag), new Set())'],
    ['rows.map((row) => ({ ...row })).forEach((copy) => { copy.seen = true; })'],
    ['() => { const all = []; for (const row of rows) all.push(row); return all; }'],
    ['() => { let sum = 0; rows.forEach((row) => { sum += row; }); return sum; }'],
    ['() => { const seen = new Set(); seen.add(label); return seen.has(label); }'],
    ['() => { const by = new Map(); by.set(label, []); by.get(label).push(1); }'],
    ['() => { const copy = structuredClone(user); copy.tags.push(label); }'],
    ['() => { const day = new Date(label); day.setDate(1); }'],
    ['() => { const { id, ...rest } = user; delete rest.name; }'],
    ['({ pick: () => onPick(Date.now()) })'],
    ['<button onClick={() => onPick(label)} />'],
    ['new URLSearchParams(label).get("q")'],
    ['new Intl.NumberFormat("de").format(label)'],
    ['label.toLocaleString("de")'],
    ['process.env.MODE'],
    ['paging.current', 'const [paging] = useState({ current: 1 })'],
    ['twice(label)', 'const twice = useCallback((n) => n * 2, [])'],
    ['depth(user)', '', 'function depth(node) { return node ? 1 + depth(node.parent) : 0; }'],
    ['fill([])', '', 'const fill = (list) => { list.push(1); return list; };'],
    ['text.shout(label)', '', 'const text = { shout: (word) => word.toUpperCase() };'],
    ['apply((n) => n + 1)', '', 'const apply = (step) => step(1);'],
    [
      'group()',
      'const group = () => { const by = {}; rows.forEach((row) => { by[row] = []; }); by[label].sort(); }',
    ],
    ['/a/g.test(label)'],
    ['rows.values().next().value'],
    ['new Point(1)', '', 'class Point { tags = []; constructor(x) { this.x = x; } }'],
    ['byId.get(label)', 'const byId: Map<string, Row> = user.byId'],
    ['Boolean(shout)', 'const shout = () => console.log(label)'],
    ['limit', '', 'let limit = 3;'],
  ])('%s', (...row) => expect(impurities(inComponent(...row))).toBe(''));
});

describe('impure code', () => {
  it.each<[string, ...Row]>([
    ['nondeterministic new Date()', 'new Date()'],
    ['nondeterministic Date.now', 'rows.map(() => Date.now())'],
    ['nondeterministic Math.random', 'rows.map(Math.random)'],
    ['nondeterministic crypto.randomUUID', 'crypto.randomUUID()'],
    ['nondeterministic now', 'now()', '', 'const { now } = Date;'],
    [
      'nondeterministic makeRowId, unresolved makeRowId',
      'makeRowId()',
      '',
      'import { makeRowId } from "./lost";',
    ],
    ['unresolved makeGrid', 'makeGrid()', '', 'import { makeGrid } from "./lost";'],
    ['side-effect rows.sort', 'rows.sort()'],
    ['side-effect same.reverse', '() => { const same = label ? [] : rows; same.reverse(); }'],
    ['side-effect list.push', 'list.push(1)', 'const list = []'],
    ['side-effect list.push', 'fill(rows)', '', 'const fill = (list) => list.push(1);'],
    ['side-effect row.seen', '[...rows].forEach((row) => { row.seen = true; })'],
    ['side-effect copy.tags.push', '() => { const copy = { ...user }; copy.tags.push(1); }'],
    ['side-effect box.list.push', '() => { const box = {}; box.list = rows; box.list.push(1); }'],
    ['side-effect all.n', 'rows.reduce((all) => { all.n = 1; return all; }, user)'],
    ['side-effect all.add', 'rows.reduce((all, row) => { all.add(1); return row; }, new Set())'],
    [
      'side-effect all.get().push',
      'rows.reduce((all) => { all.get(1).push(1); return all.set(1, rows); }, new Map())',
    ],
    ['side-effect Object.assign', 'Object.assign(user, { label })'],
    ['side-effect kept.sort', 'kept.sort()', 'const kept = useMemo(() => [...rows], [rows])'],
    ['side-effect serial', 'next()', '', 'let serial = 0; const next = () => serial++;'],
    ['side-effect console.log', 'console.log(label)'],
    ['side-effect setTimeout', 'setTimeout(() => 1)'],
    ['side-effect onPick', 'onPick(label)'],
    ['side-effect format', '() => { label && format(label); }'],
    ['side-effect user.router.replace', 'user.router.replace(label)'],
    ['side-effect user.then', 'user.then(() => 1)'],
    ['side-effect load', 'load()', 'const load = async () => 1'],
    ['side-effect read', 'read()', 'const read = useEffectEvent(() => label)'],
    ['side-effect put', 'put(1)', 'const [, put] = useState()'],
    ['unresolved format', 'format(label)'],
    ['unresolved format', 'rows.map(format)'],
    ['unresolved user.find', 'user.find({ id: 1 })'],
    ['side-effect user.next', 'user.next()'],
    [
      'side-effect fetch',
      'new Feed()',
      '',
      'class Feed { constructor() { this.reply = fetch("/"); } }',
    ],
    ['unresolved lost', 'new Feed()', '', 'class Feed { id = lost(); }'],
    [
      'side-effect box.list.push',
      '() => { const box = { list: [] }; const same = box; same.list = rows; box.list.push(1); }',
    ],
    [
      'side-effect console.log',
      'RULES.filter((rule) => rule.test(label))',
      '',
      'const RULES = [{ test: (it) => console.log(it) }];',
    ],
    ['mutable-read session', 'session.user', '', 'class Session {} const session = new Session();'],
    [
      'mutable-read flags',
      'flags.on',
      '',
      'import { flags } from "./lost"; const turn = () => { flags.on = true; };',
    ],
    ['unresolved user.get', 'user.get(label)'],
    ['nondeterministic WORD.test', 'WORD.test(label)', '', 'const WORD = /a/g;'],
    [
      'nondeterministic Date.now',
      'clock.time',
      '',
      'const clock = { get time() { return Date.now(); } };',
    ],
    ['unresolved user.describe', 'user.describe()'],
    ['ref inputRef.current', 'inputRef.current'],
    ['ref inputRef.current', '() => { inputRef.current = 1; }'],
    ['ref current', '() => { const { current } = inputRef; }'],
    ['ref user.offsetWidth', 'user.offsetWidth'],
    ['browser window.innerWidth', 'window.innerWidth'],
    ['browser window', 'typeof window'],
    ['browser localStorage.getItem', 'localStorage.getItem(label)'],
    ['browser navigator.language', 'navigator.language.slice(0, 2)'],
    ['locale label.toLocaleDateString', 'label.toLocaleDateString()'],
    ['mutable-read unit', 'unit', '', 'let unit; export const choose = (it) => { unit = it; };'],
    [
      'mutable-read known',
      'known[label]',
      '',
      'const known = {}; export const add = (it) => { known[it] = 1; };',
    ],
  ])('%s in %s', (expected, ...row) => expect(impurities(inComponent(...row))).toBe(expected));
});

describe('helpers', () => {
  it('points at the call that leads to the culprit', () => {
    const code = inComponent('1 + stamp()', '', 'const stamp = () => Date.now();');
    expect(impuritiesOf(...subjectOf(code)).map(({ node }) => textOf(node))).toEqual(['stamp()']);
  });

  it('follows them through imports', () => {
    const modules = {
      text: 'export const shout = (it) => it.toUpperCase(); export default (it) => it.reverse();',
    };
    const code = inComponent(
      '[shout(label), flip([]), flip(rows)]',
      '',
      'import flip, { shout } from "./text";',
    );
    expect(impurities(code, { modules })).toBe('side-effect it.reverse');
  });

  it('honours allowed calls inside them, and still checks their updaters', () => {
    const code = inComponent('grow()', 'const grow = () => { put((old) => old.sort()); }');
    const allows = (call: Parameters<typeof textOf>[0]): boolean => textOf(call).startsWith('put');
    expect(impuritiesOf(...subjectOf(code), { allows }).map(({ name }) => name)).toEqual([
      'old.sort',
    ]);
  });
});
