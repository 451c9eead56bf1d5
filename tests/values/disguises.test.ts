/** Hooks, getters, caches and changes that don't look like what they are. */
import { describe, expect, it } from 'vitest';
import { textOf } from '../../analysis/syntax/source-file.js';
import { hookCallIn } from '../../analysis/values/hooks.js';
import { changeInPlaceOf } from '../../analysis/values/in-place.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { stabilityOf } from '../../analysis/values/stability.js';
import { inComponent, subjectOf, type Surroundings } from './subject.js';

const stability = (code: string, surroundings?: Surroundings): string =>
  stabilityOf(...subjectOf(code, surroundings)).kind;

const purity = (code: string, surroundings?: Surroundings): string =>
  [...new Set(impuritiesOf(...subjectOf(code, surroundings)).map(({ kind }) => kind))]
    .sort()
    .join() || 'pure';

/** `Panel` asks, and `Page` renders it with these attributes. */
const passing = (attributes: string, expression: string, above = ''): string =>
  `${inComponent(expression, '', above)} function Page() { return <Panel ${attributes} />; }`;

describe('getters', () => {
  const modules = {
    basket: `export class Basket {
        #lines = [];
        owner = {};
        get names() { return this.#lines.map((line) => line.name); }
        get buyer() { return this.owner; }
        get total(): number { return this.#lines.length; }
        get ticket() { return Math.random(); }
      }
      export class GiftBasket extends Basket {}
      export const shared = new Basket();`,
    observed: `import { makeAutoObservable } from 'mobx';
      export class Feed { posts = []; constructor() { makeAutoObservable(this); } get unread() { return this.posts.filter(Boolean); } }`,
  };
  const above = `import { createContext } from 'react';
    import { Basket, GiftBasket, shared } from './basket'; import { Feed } from './observed';`;
  const typed = (type: string, read: string): string =>
    `${above} function Till({ it }: { it: ${type} }) { ask(${read}); }`;
  const held = (body: string, read: string): string => inComponent(read, body, above);

  it.each([
    ['unstable', 'a typed prop', typed('Basket', 'it.names')],
    ['unstable', 'an inherited getter', typed('GiftBasket | null', 'it?.names')],
    ['unstable', 'a part of a prop', typed('{ all: Basket[] }', 'it.all[0].names')],
    ['unstable', 'a number that differs', typed('Basket', 'it.ticket')],
    ['stable', 'a getter that hands on a field', typed('Basket', 'it.buyer')],
    ['stable', 'a count', typed('Basket', 'it.total')],
    ['stable', 'the length of what is built', typed('Basket', 'it.names.length')],
    ['unstable', 'an instance from a caller', passing('user={new Basket()}', 'user.names', above)],
    [
      'unstable',
      'a literal from a caller',
      passing('{...{ user: { get tags() { return []; } } }}', 'user.tags'),
    ],
    [
      'stable',
      'plain data under the same name',
      passing('user={{ names: [] }}', 'user.names', above),
    ],
    ['unknown', 'an object that is out of sight', held('', 'user.names')],
    ['stable', 'a name that no getter has', held('', 'user.friends')],
    ['unstable', 'a state', held('const [it] = useState(() => new Basket())', 'it.names')],
    ['unstable', 'a memo', held('const { names } = useMemo(() => new Basket(), [])', 'names')],
    ['unstable', 'an import', held('', 'shared.names')],
    [
      'unstable',
      'a context',
      `${held('const it = useContext(Shop)', 'it.names')} const Shop = createContext(); const page = <Shop.Provider value={shared} />;`,
    ],
    ['unknown', 'a value that MobX computes', typed('Feed', 'it.unread')],
  ])('%s: %s', (expected, _, code) => expect(stability(code, { modules })).toBe(expected));

  it('runs the getter of a prop', () => {
    expect(purity(typed('Basket', 'it.ticket'), { modules })).toBe('nondeterministic');
  });

  it('counts a field that MobX observes as changing', () => {
    const surroundings = { modules, dependencies: { mobx: '^6' } };
    expect(
      purity(held('const [feed] = useState(() => new Feed())', 'feed.posts'), surroundings),
    ).toBe('mutable-read');
    expect(purity(held('', 'user.posts'), surroundings)).toBe('pure');
  });
});

describe('what render changes', () => {
  const above = `import { Chart } from 'charts';
    class Grid { cells = []; title = ''; fill(all) { this.cells = [...all]; return this; } count() { return 1; } }
    const refill = (grid) => { grid.cells = []; };
    function useRefill(grid) { grid.cells = []; }
    function useGrid(all) { const grid = useMemo(() => new Grid(), []); grid.fill(all); return grid; }
    let renders = 0; const countOf = () => renders; export const bump = () => { renders += 1; };`;
  const grid = 'const [grid] = useState(() => new Grid());';
  it.each([
    ['unstable', 'useGrid(rows).cells', ''],
    ['unknown', 'grid.cells', `${grid} if (label) grid.fill(rows)`],
    ['unstable', 'grid.cells', `${grid} const same = grid.fill(rows)`],
    ['unstable', 'grid.cells', `${grid} refill(grid)`],
    ['unstable', 'grid.cells', `${grid} useRefill(grid)`],
    ['unknown', 'grid.cells', `${grid} const sync = () => grid.fill(rows); sync()`],
    ['unknown', 'grid.cells', `${grid} useMemo(() => grid.fill(rows), [{}])`],
    ['unknown', 'grid.turn', `${grid} grid.turn += 1`],
    ['unknown', 'log.length', 'const [log] = useState([]); log.push(label)'],
    ['unknown', 'chart.series', 'const [chart] = useState(() => new Chart()); chart.update(rows)'],
    ['unknown', '`${countOf()}`', ''],
    ['stable', 'grid', `${grid} grid.fill(rows)`],
    ['stable', 'grid.cells', `${grid} const size = grid.count(); console.log(grid)`],
    ['stable', 'grid.cells', `${grid} useEffect(() => { grid.fill(rows); })`],
    ['stable', 'all.length', 'const all = []; all.push(label)'],
  ])('%s: %s after %s', (expected, expression, body) =>
    expect(stability(inComponent(expression, body, above))).toBe(expected),
  );

  it.each([
    ['unknown', '() => Math.random()'],
    ['stable', '(it) => it.trim()'],
  ])('%s: the text from a prop that is %s', (expected, given) => {
    expect(stability(passing(`format={${given}}`, '`${format(label)}`'))).toBe(expected);
  });

  it('takes no constant for one by its name', () => {
    const neverChanges = (above: string): unknown =>
      Reflect.get(stabilityOf(...subjectOf(inComponent('LIMITS.MOST', '', above))), 'neverChanges');
    expect(neverChanges('export const LIMITS = { MOST: 3 };')).toBe(false);
    expect(neverChanges('export const LIMITS = { MOST: 3 } as const;')).toBe(true);
    expect(neverChanges('enum LIMITS { MOST }')).toBe(true);
  });

  it.each([
    'Object.assign({}, BASE, extra)',
    'Object.freeze({ ...extra })',
    'Object.assign([], extra)',
    'Object.create(BASE)',
  ])('%s is new', (made) => {
    const above = `const BASE = {}; let extra = {}; export const put = (it) => { extra = it; }; const read = () => ${made};`;
    expect(stability(inComponent('read()', '', above))).toBe('unstable');
  });
});

describe('methods with the name of a built-in', () => {
  const above = `class Index { find(test) { fetch('/find'); return { test }; } }`;
  it.each([
    ['a caller', passing('user={new Index()}', 'user.find(Boolean)', above)],
    [
      'a type',
      `${above} function Search({ index }: { index: Index }) { ask(index.find(Boolean)); }`,
    ],
    [
      'a state',
      inComponent('index.find(Boolean)', 'const [index] = useState(() => new Index())', above),
    ],
  ])('are seen through %s', (_, code) => {
    expect(purity(code)).toContain('side-effect');
    expect(stability(code)).toBe('unknown');
  });

  it('are unresolved where an interface declares them', () => {
    expect(
      purity(
        'function Search({ index }: { index: { map(to: unknown): string } }) { ask(index.map(String)); }',
      ),
    ).toBe('unresolved');
  });

  it('leave arrays alone', () => {
    expect(purity(passing('rows={[]}', 'rows.find(Boolean)', above))).toBe('pure');
  });
});

describe('values without a type', () => {
  it('are functions if a caller passes one', () => {
    const isFunction = (given: string): boolean =>
      kindsOf(...subjectOf(passing(`label={${given}}`, 'label'))).possible.has('function');
    expect([isFunction('() => 1'), isFunction('1')]).toEqual([true, false]);
  });

  it('are maps if a caller passes one', () => {
    expect(stability(passing('rows={new Map()}', '[...rows][0]'))).toBe('unstable');
    expect(stability(passing('rows={new Set()}', '[...rows][0]'))).toBe('stable');
  });
});

describe('hidden state', () => {
  const lodash = `import { memoize, sortBy, isEqualWith } from 'lodash'; import { rank } from 'ranks';`;
  it.each([
    [
      'mutable-read,side-effect',
      'seat(label)',
      'const seats = new Map(); const seat = (id) => { if (!seats.has(id)) seats.set(id, {}); return seats.get(id); };',
    ],
    [
      'mutable-read',
      'peek(label)',
      'const make = () => { const seen = {}; return { peek: (id) => seen[id], put: (id) => { seen[id] = 1; } }; }; const { peek } = make();',
    ],
    [
      'unresolved',
      'seat(label, user)',
      `${lodash} const seat = memoize((id, guest) => ({ id, guest }));`,
    ],
    ['pure', 'seat(label)', `${lodash} const seat = memoize((id) => ({ id }));`],
    ['unresolved', 'sortBy(rows, rank)', lodash],
    ['unresolved', 'sortBy(rows, ["id", rank])', lodash],
    ['nondeterministic', 'isEqualWith(rows, user, () => Date.now())', lodash],
    ['unresolved', 'Array.from(rows, format)', ''],
    ['nondeterministic', 'label.replace(/a/, user ? Math.random : "")', ''],
    ['unresolved', 'user.replace(label)', ''],
    ['browser', 'SITE_CONFIG', ''],
    ['browser', 'new Frame()', 'class Frame { width = window.innerWidth; }'],
    [
      'side-effect',
      'new Child()',
      'let made = 0; class Base { constructor() { made += 1; } } class Child extends Base {}',
    ],
    [
      'pure',
      'new Oops(label)',
      'class Oops extends Error { constructor(text) { super(text); this.code = 1; } }',
    ],
    [
      'pure',
      'new Tally().add(1)',
      'class Tally { constructor() { this.reset(); } reset() { this.sum = 0; } add(n) { return this.sum + n; } }',
    ],
    ['pure', 'Money.round(label)', 'class Money { static round(n) { return Math.round(n); } }'],
    [
      'mutable-read',
      'shelf.size()',
      'class Shelf { size() { return this.count; } } const shelf = new Shelf();',
    ],
  ])('%s: %s', (expected, expression, above) => {
    expect(purity(inComponent(expression, '', above))).toBe(expected);
  });

  it.each([
    ['mutable-read', 'options.theme = "dark";'],
    ['mutable-read', 'Object.assign(options, {});'],
    ['mutable-read', 'options.tags.push(1);'],
    ['pure', 'return options.theme === "dark";'],
  ])('%s: an object of which a third module does %s', (expected, statement) => {
    const modules = {
      options: 'export const options = { theme: "light", tags: [] };',
      menu: `import { options } from './options'; export function choose() { ${statement} }`,
    };
    expect(
      purity(inComponent('options.theme', '', 'import { options } from "./options";'), { modules }),
    ).toBe(expected);
  });

  it('takes a limit for unknown, and does not crash', () => {
    const chain = Array.from(
      { length: 1500 },
      (_, at) => `const f${at} = (n) => f${at + 1}(n) + 1;`,
    ).join('\n');
    const code = inComponent('f0(label)', '', `${chain} const f1500 = (n) => n;`);
    expect([purity(code), stability(code), !!hookCallIn(...subjectOf(code))]).toEqual([
      'unresolved',
      'unknown',
      true,
    ]);
  });
});

it.each([
  ['nondeterministic', 'const [it] = useState(/a/g)'],
  ['nondeterministic', 'const it = useMemo(() => new RegExp(label, user ? "g" : ""), [])'],
  ['nondeterministic', 'const it = useMemo(() => RegExp(label, user.flags), [])'],
  ['pure', 'const it = useMemo(() => new RegExp(label, user ? "i" : ""), [])'],
])('a test of a pattern is %s after %s', (expected, body) => {
  expect(purity(inComponent('it.test(label)', body))).toBe(expected);
});

describe('changes in place', () => {
  const change = (code: string): string | undefined => {
    const found = changeInPlaceOf(...subjectOf(code));
    return found && textOf(found.change);
  };
  it.each([
    ['rows.push(1)', 'rows.length', true],
    ['user.name = ""', 'user.name.trim()', true],
    ['user.name = ""', 'JSON.stringify(user)', true],
    ['user.name = ""', 'user.id', false],
    ['user.push("/")', 'user.query.id', false],
  ])('%s, and a read of %s', (statement, read, isSeen) => {
    expect(change(inComponent(read, `const press = () => { ${statement}; }`))).toBe(
      isSeen ? statement : undefined,
    );
  });

  const STORE = `const shelf = { books: [], count: 0 };
    function add(book) { shelf.books.push(book); shelf.count += 1; }`;
  const reducing = (body: string): string =>
    `const [it] = useReducer((old, tag) => { ${body} }, { tags: [] })`;

  it.each<[string | undefined, string, string, string?]>([
    ['old.tags.push(tag)', 'it.tags.join()', reducing('old.tags.push(tag); return { ...old };')],
    [
      'next.tags.push(tag)',
      'it.tags.length',
      reducing('const next = { ...old }; next.tags.push(tag); return next;'),
    ],
    [
      undefined,
      'it.tags.length',
      reducing('const next = { tags: [...old.tags] }; next.tags.push(tag); return next;'),
    ],
    [
      'old.push(1)',
      'it.length',
      'const [it, put] = useState([]); onPick(() => put((old) => { old.push(1); return old; }))',
    ],
    [
      'shelf.books.push(book)',
      'it.length',
      'const it = useBooks()',
      `${STORE} const useBooks = () => shelf.books;`,
    ],
    [undefined, 'it.count', 'const [it] = useState({ ...shelf })', STORE],
    [undefined, 'String(it)', 'const [it] = useState(shelf.count)', STORE],
    [
      undefined,
      'it.length',
      'const it = ids(rows)',
      'function ids(all) { const out = []; all.forEach((row) => out.push(row.id)); return out; }',
    ],
    [
      'all.sort()',
      'rows[0]',
      '<List rows={rows} />',
      'const List = (p) => <Grid all={p.rows} />; const Grid = ({ all }) => all.sort();',
    ],
    [undefined, 'rows[0]', '<Grid all={rows} />', 'const Grid = ({ all }) => [...all].sort();'],
  ])('finds %s for %s after %s', (expected, read, body, above) => {
    expect(change(inComponent(read, body, above))).toBe(expected);
  });

  it('are seen in a caller', () => {
    const page =
      'function Page() { const [all] = useState([]); return <Panel rows={all} onPick={() => all.push(1)} />; }';
    expect(change(inComponent('rows.join()') + page)).toBe('all.push(1)');
  });
});

describe('hooks under another name', () => {
  const above = `import { create, createStore } from 'zustand'; import { useSelector as pick } from 'react-redux';
    import * as React from 'react';
    const basket = create()(() => ({})); const plain = createStore(() => ({}));
    const theme = () => React.useContext(Look); const colour = () => [1].map(() => theme());
    const read = { state: pick }; const run = (it) => it(); const useOne = () => React.useId();
    class Reader { static now() { return theme(); } }
    const maker = () => function Inner() { return theme(); };`;
  it.each([
    ['basket()', true],
    ['basket((it) => it.size) + 1', true],
    ['colour()', true],
    ['read.state(String)', true],
    ['run(useOne)', true],
    ['Reader.now()', true],
    ['basket.getState()', false],
    ['plain.getState()', false],
    ['create()(() => ({}))', false],
    ['maker()', false],
  ])('%s: %s', (expression, expected) => {
    expect(!!hookCallIn(...subjectOf(inComponent(expression, '', above)))).toBe(expected);
  });

  it('are judged as the hooks that they are', () => {
    expect(purity(inComponent('basket()', '', above))).toBe('side-effect');
    expect(stability(inComponent('basket((it) => it.lines)', '', above))).toBe('stable');
    expect(stability(inComponent('`${basket().name}`', '', above))).toBe('stable');
    expect(stability(inComponent('basket((it) => [it.lines])', '', above))).toBe('unstable');
    expect(stability(inComponent('`${basket(() => Date.now())}`', '', above))).toBe('unknown');
  });
});
