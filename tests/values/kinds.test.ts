/** What sort of value an expression gives. */
import { describe, expect, it } from 'vitest';
import { kindsOf } from '../../analysis/values/kinds.js';
import { inComponent, subjectOf, type Surroundings } from './subject.js';

/** The kinds in order, then `NaN` if it may be that, and `…` if it may be something else. */
function kinds(code: string, surroundings?: Surroundings): string {
  const { possible, isComplete, mayBeNaN } = kindsOf(...subjectOf(code, surroundings));
  return [...[...possible].sort(), mayBeNaN && 'NaN', !isComplete && '…'].filter(Boolean).join(' ');
}

describe('from syntax and use', () => {
  it.each<[string, string, string?]>([
    ['NaN …', 'label'],
    ['string', '`${label}`'],
    ['string', 'label + "!"'],
    ['number string NaN', 'label + user'],
    ['number NaN', 'rows.length / 2'],
    ['number', 'Math.max(rows.length - 1, 0)'],
    ['number', 'Number(label) || 0'],
    ['boolean', 'rows.includes(label)'],
    ['array null', 'label ? rows.map(format) : null'],
    [
      'string',
      'f()',
      'function f() { switch (label) { case 1: return "a"; default: throw user; } }',
    ],
    [
      'string undefined',
      'f()',
      'function f() { switch (label) { default: if (user) break; return "a"; } }',
    ],
    ['function', 'useCallback(() => 1, [])'],
    ['number', 'n', 'const [n, put] = useState(0); put(n + 1); put((old) => old - 1)'],
    ['number NaN', 'n', 'const [n, put] = useState(0); put(Number(label))'],
    ['number NaN …', 'n', 'const [n, put] = useState(0); onPick(put)'],
    ['number undefined NaN', 'n', 'const [n, put] = useState(); put(n - 1)'],
    ['null string', 'tab', 'const [tab, put] = useState(() => null); put("a")'],
    ['function …', 'format', 'format(1)'],
    ['array …', 'user.tags', 'user.tags.map(String)'],
    ['…', 'user', 'user.name'],
    ['NaN …', 'user', 'typeof user === "number" ? user : user.id'],
  ])('%s: %s %s', (expected, expression, body) => {
    expect(kinds(inComponent(expression, body))).toBe(expected);
  });
});

describe('from declarations', () => {
  it.each([
    ['string undefined', 'function A({ it }: { it?: string }) { ask(it); }'],
    ['number NaN', 'function A({ length }: { length: number }) { ask(length); }'],
    ['NaN …', 'function A({ length }) { ask(length); }'],
    ['function', 'declare function make(key: string): () => number; ask(make("a"));'],
    ['string', 'function A({ it = "" }: { it?: string }) { ask(it); }'],
    ['number NaN', 'interface P { it: number } const A: React.FC<P> = (props) => ask(props.it);'],
    ['string', 'const A: React . FC /* props */ <{ it: string }> = (props) => ask(props.it);'],
    ['number', 'type P = { it: 1 | 2 }; const A = memo<P>(({ it }) => ask(it));'],
    ['boolean', 'type P = { it: boolean }; const A = forwardRef<Node, P>(({ it }) => ask(it));'],
    [
      'string',
      'enum E { a = "a" } interface B { it: E } interface P extends B {} (p: P) => ask(p.it);',
    ],
    ['string', '(it: string | (() => string)) => (typeof it === "function" ? it() : ask(it));'],
    ['string', '(it: string | (() => void)) => { if (typeof it === "function") return; ask(it); }'],
    ['function string', '(it: string | (() => void)) => typeof it === "function" && ask(it);'],
    ['function', 'type P = Lost & { it(): void }; (p: P) => ask(p.it);'],
    ['string undefined', 'type Box<T> = { all: T[] }; (p: Box<string>) => ask(p.all[0]);'],
    ['NaN …', 'type T = string; function A<T>(p: T) { ask(p); }'],
    ['NaN …', 'type Loop = Loop | Loop; (p: Loop) => ask(p);'],
    ['null object', 'function A() { const [it] = useState<Date | null>(lost); ask(it); }'],
    ['number', 'function A() { const [it, put] = useState<number>(0); put(1); ask(it); }'],
    ['string', 'const C = React.createContext<{ it: string }>(lost); () => ask(useContext(C).it);'],
    [
      'string',
      'function A({ it }) { ask(it); } A.propTypes = { it: PropTypes.string.isRequired };',
    ],
    [
      'function null undefined',
      'function A(p) { ask(p.it); } A.propTypes = { it: PropTypes.func };',
    ],
  ])('%s: %s', (expected, code) => expect(kinds(code)).toBe(expected));

  it('follows an imported type', () => {
    const modules = { types: 'export interface P { it: string }' };
    expect(kinds('import type { P } from "./types"; (p: P) => ask(p.it);', { modules })).toBe(
      'string',
    );
  });

  it('reads Flow', () => {
    const code = '// @flow\ntype P = {| it: ?string |}; function A({ it }: P) { ask(it); }';
    expect(kinds(code, { extension: 'jsx' })).toBe('null string undefined');
  });
});

describe('NaN', () => {
  const mayBeNaN = (code: string, modules?: Record<string, string>): boolean =>
    kindsOf(...subjectOf(code, { modules })).mayBeNaN;
  const FIELD = 'function Field({ it }) { ask(it); }';
  const withDoc = (doc: string): string => `/** ${doc} */ export ${FIELD}`;

  it.each([
    'export function Field({ it = "" }) { ask(it); }',
    'export function Field({ value = [] }) { ask(value); }',
    `${FIELD} function App({ a }) { const [on] = useState(false); <Field it={on} />; <Field it={!a} />; }`,
    `${FIELD} function Row({ it }) { <Field it={it} />; } <Row it={[].length} />;`,
    `export ${FIELD} <Field it="a" />;`,
    'function A({ give }) { const [it, put] = useState(false); give(put); ask(it); }',
    'const C = React.createContext(); <C.Provider value={{ it: true }} />; () => ask(useContext(C).it);',
    withDoc('@param {Object} props\n * @param {?string|boolean} [props.it]'),
    `/** @typedef {Object} Props\n@property {Row[]} it */ ${withDoc('@param {Props} props')}`,
    'function A({ it }) { const copy = it; copy.name; ask(it); }',
    'function A({ it }) { const [rows, put] = useState(); put(it); rows.map(String); ask(it); }',
    'ask(JSON.parse(text)[key]);',
    'const ALL = ["a", "b"] as const; (it: (typeof ALL)[number]) => ask(it);',
    'const ALL = { a: "a" } as const; (it: (typeof ALL)[keyof typeof ALL]) => ask(it);',
    'const make = () => ({ on: true }); (it: ReturnType<typeof make>) => ask(it.on);',
  ])('is ruled out in %s', (code) => expect(mayBeNaN(code)).toBe(false));

  it.each([
    `export ${FIELD}`,
    'export function Field({ it = null }) { ask(it); }',
    'export function Field({ amount = "" }) { ask(amount); }',
    'export function Field({ it = "" }) { typeof it; ask(it); }',
    'export function Field({ it = "" }: { it?: string | number }) { ask(it); }',
    'export function Field({ it = "" }) { ask(it); } <Field it={Number(text)} />;',
    'export function Field({ it }) { ask(it ?? ""); }',
    `${FIELD} <Field it="a" />; <Field it={lost} />;`,
    `${FIELD} <Field it="a" {...lost} />;`,
    `export ${FIELD} <Field it={1} />;`,
    'function A({ text }) { const [it, put] = useState([]); put(parseInt(text)); ask(it); }',
    withDoc('@param {string|Size} props.it'),
    withDoc('@param {string} props.other'),
    'function A({ it }) { const copy = it; copy.name; copy * 2; ask(it); }',
    'ask(JSON.parse(text, revive).it);',
    'const START = { n: 0 }; (it: typeof START) => ask(it.n);',
  ])('is possible in %s', (code) => expect(mayBeNaN(code)).toBe(true));

  const HOOKS = `import { useSelector } from 'react-redux'; import { create } from 'zustand';
    import { useSelect } from '@wordpress/data'; import { useDrop } from 'react-dnd';`;
  const store = `import { combineReducers, configureStore, createSlice } from '@reduxjs/toolkit';
    const menu = createSlice({ initialState: { open: false, page: 0, owner: null } });
    const tabs = (state = { title: '' }, action) => action.title ? { title: action.title } : state;
    configureStore({ reducer: { ui: combineReducers({ menu: menu.reducer }), tabs } });`;

  it.each<[boolean, string]>([
    [false, 'useSelector((state) => state.ui.menu).open'],
    [false, 'useSelector((state) => state.tabs.title)'],
    [true, 'useSelector((state) => state.ui.menu.page)'],
    [true, 'useSelector((state) => state.ui.menu.owner)'],
    [true, 'useSelector((state) => state.lost.open)'],
    [false, 'useSelector((state: { id: string }) => state.id)'],
    [false, 'create<{ id: string }>()(lost)((state) => state.id)'],
    [false, 'create(() => ({ open: false }))().open'],
    [true, 'create(() => ({ page: 1 }))((state) => state.page)'],
    [false, 'useSelect((select) => ({ has: !!select(lost).get() }), []).has'],
    [false, 'useSelect((select) => select(lost).hasFinishedResolution("get"), [])'],
    [true, 'useSelect((select) => ({ has: select(lost).get() }), []).has'],
    [false, 'useDrop(() => ({ collect: (monitor) => ({ on: monitor.isOver() }) }))[0].on'],
    [true, 'useDrop({ collect: (monitor) => ({ on: monitor.getItem() }) })[0].on'],
  ])('is %s for %s', (expected, read) => {
    expect(mayBeNaN(`${HOOKS} function A() { ask(${read}); }`, { store })).toBe(expected);
  });
});

it('sees a function that a caller passes in place of a default', () => {
  const code = 'function Field({ it = "" }) { ask(it); } <Field it={() => 1} />;';
  expect(kinds(code)).toBe('function string …');
});
