/** A value is followed to where it is made, and from there to all else that holds it. */
import { describe, expect, it } from 'vitest';
import { textOf } from '../../analysis/syntax/source-file.js';
import { changeInPlaceOf } from '../../analysis/values/in-place.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { inComponent, subjectOf } from './subject.js';

function changeIn(code: string, modules?: Record<string, string>): string | undefined {
  const found = changeInPlaceOf(...subjectOf(code, { modules, extension: 'jsx' }));
  return found && (found.isLost ? 'limit' : textOf(found.change));
}

/** Components that hand `rows` down from `Level<count>` to `Panel`. */
const levels = (count: number): string =>
  Array.from(
    { length: count },
    (_, at) =>
      `const Level${at + 1} = ({ rows }) => <${at ? `Level${at}` : 'Panel'} rows={rows} />;`,
  ).join('\n');

const TOTAL = inComponent('rows.map((row) => row.price)');

const inPage = (body: string, markup = '', top = 'Panel'): string =>
  `${TOTAL} function Page() {
    const [rows, setRows] = useState([]);
    ${body}
    return <><${top} rows={rows} />${markup}</>;
  }`;

describe('a change in place', () => {
  it.each([
    ['const next = [...rows]; next[0].price = 1; setRows(next)', 'next[0].price = 1'],
    ['rows.find((it) => it.id).price++', 'rows.find((it) => it.id).price++'],
    ['for (const row of rows) delete row.price', 'delete row.price'],
    ['rows.filter(Boolean).forEach((it) => { it.price = 0; })', 'it.price = 0'],
    ['const [{ tags }] = rows; tags.pop()', 'tags.pop()'],
    ['const all = { rows }; all.rows.push(1)', 'all.rows.push(1)'],
    ['setRows((old) => old.map((it) => { it.price = 0; return it; }))', 'it.price = 0'],
  ])('is found in a handler of the owner: %s', (handler, change) => {
    expect(changeIn(inPage(`const edit = () => { ${handler}; };`))).toBe(change);
  });

  it.each([
    'const next = [...rows]; next.push(1); next[0] = 2; setRows(next)',
    'setRows(rows.slice().sort())',
    'setRows(rows.map((it) => { const copy = { ...it }; copy.price = 0; return copy; }))',
    'const copy = { ...rows[0], tags: [] }; copy.tags.push(1)',
    'const all = { rows, seen: [] }; all.seen.push(1); all.rows = []',
  ])('is not a change to a copy: %s', (handler) => {
    expect(changeIn(inPage(`const edit = () => { ${handler}; };`))).toBeUndefined();
  });

  it.each([
    'export const Other = ({ list }) => <a onClick={() => list.pop()} />;',
    'const Inner = (props) => props.list.pop(); export const Other = (all) => <Inner {...all} />;',
    'export const Other = connect(pick)(({ list }) => list.pop());',
    'export class Other extends Component { go() { const { list } = this.props; list.pop(); } }',
    'const drop = (list) => list.pop(); export const Other = ({ list }) => drop(list);',
  ])('is found in a sibling: %s', (other) => {
    const page = `import { Other } from './other'; ${inPage('', '<Other list={rows} />')}`;
    expect(changeIn(page, { other })).toMatch(/list\.pop\(\)$/);
  });

  it('is found in a callback that a sibling gives a part to', () => {
    const other = 'const Other = ({ list, onPick }) => <a onClick={() => onPick(list[0])} />;';
    const markup = '<Other list={rows} onPick={(row) => { row.price = 0; }} />';
    expect(changeIn(other + inPage('', markup))).toBe('row.price = 0');
  });

  it('is found in another reader of a context, and only in the part that is read', () => {
    const cart = `import { createContext } from 'react'; export const Cart = createContext();
      export const useCart = () => useContext(Cart);`;
    const page = `import { Cart } from './cart';
      ${inPage('', '<Cart.Provider value={{ rows, notes: [] }} />')}`;
    const adder = (key: string): string => `import { useCart } from './cart';
      export function Adder() { const cart = useCart(); return <a onClick={() => cart.${key}.push(1)} />; }`;
    expect(changeIn(page, { cart, adder: adder('rows') })).toBe('cart.rows.push(1)');
    expect(changeIn(page, { cart, adder: adder('notes') })).toBeUndefined();
  });

  it('is found behind a copy that the caller passes', () => {
    const page = `${TOTAL} function Page({ all }) {
      return <Panel rows={all.filter(Boolean)} onPick={() => { all[0].price = 0; }} />; }`;
    expect(changeIn(page)).toBe('all[0].price = 0');
  });

  it('is not a change to the list from which the object was taken', () => {
    const page = `${inComponent('user.data.role')} function Page({ all }) {
      return <Panel user={{ data: all.find(Boolean) }} onPick={() => all.pop()} />; }`;
    expect(changeIn(page)).toBeUndefined();
  });

  it('is found in a class that owns the value, and above one that passes it on', () => {
    const owner = `class Page extends Component {
      add() { this.state.rows.push(1); }
      render() { return <Panel rows={this.state.rows} />; } }`;
    expect(changeIn(TOTAL + owner)).toBe('this.state.rows.push(1)');
    const frame =
      'class Frame extends Component { render() { return <Panel {...this.props} />; } }';
    expect(changeIn(frame + inPage('const add = () => rows.push(1);', '', 'Frame'))).toBe(
      'rows.push(1)',
    );
  });

  it('is found in a helper that the same render calls', () => {
    const code = inComponent('rows[0]', 'order(rows)', 'const order = (list) => list.sort();');
    expect(changeIn(code)).toBe('list.sort()');
  });

  it('is found many callers up, and not ruled out beyond the limit', () => {
    const code = (count: number): string =>
      levels(count) + inPage('const add = () => rows.push(1);', '', `Level${count}`);
    expect(changeIn(code(12))).toBe('rows.push(1)');
    expect(changeIn(code(70))).toBe('limit');
  });
});

describe('a value from many callers up', () => {
  const sample = (expression: string, count: number, given: string): string =>
    `${inComponent(expression)} ${levels(count)} const Page = () => <Level${count} rows={${given}} />;`;

  it.each([
    [12, '() => 1', true],
    [12, '[]', false],
    [70, '[]', true],
  ])('may be a function: %i levels above %s, %s', (count, given, expected) => {
    expect(kindsOf(...subjectOf(sample('rows', count, given))).possible.has('function')).toBe(
      expected,
    );
  });

  it.each([
    [12, 'side-effect'],
    [70, 'unresolved'],
  ])('may have a method named like a built-in: %i levels, %s', (count, kind) => {
    const code = sample('rows.includes(1)', count, '{ includes() { console.log(1); } }');
    expect(impuritiesOf(...subjectOf(code)).map((it) => it.kind)).toContain(kind);
  });
});
