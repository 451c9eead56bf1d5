/** Finding every use of a component, and knowing when that fails. */
import type * as t from '@babel/types';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { callSitesOf } from '../../analysis/project/call-sites.js';
import { componentBehind } from '../../analysis/project/components.js';
import { originOf } from '../../analysis/project/origins.js';
import { referencesOf } from '../../analysis/project/references.js';
import type { Binding } from '../../analysis/syntax/bindings.js';
import { fileOf, SourceFile, textOf } from '../../analysis/syntax/source-file.js';
import { OnDisk, type Files } from '../harness/on-disk.js';

const CARD = 'export function Card() { return <p />; }\nexport default Card;';
const USER = "import { Card } from './Card';\nexport const App = () => <Card />;";
const LAZY = "import { lazy } from 'react';";

const ROUTES: [string, string, Files?][] = [
  ['a renamed import', "import { Card as X } from './Card'; <X />;"],
  ['a default import', "import X from './Card'; <X></X>;"],
  ['a namespace', "import * as ui from './Card'; <ui.default />;"],
  ['a comment in the clause', "import {\n // don't export it\n Card,\n} from './Card'; <Card />;"],
  [
    'a barrel',
    "import { X } from './ui'; <X />;",
    { 'ui.ts': "export { default as X } from './Card';" },
  ],
  [
    'barrels that export all of each other',
    "import { Card } from './a'; <Card />;",
    { 'a.ts': "export * from './b';", 'b.ts': "export * from './a'; export * from './Card';" },
  ],
  [
    'an exported namespace',
    "import { ui } from './ui'; <ui.Card />;",
    { 'ui.ts': "export * as ui from './Card';" },
  ],
  [
    'wrappers in another file',
    "import X from './ui'; <X />;",
    {
      'ui.ts': `import React from 'react'; import { observer } from 'mobx-react-lite';
        import { Card } from './Card'; export default React.memo(observer(Card));`,
    },
  ],
  ['lazy', `${LAZY} const X = lazy(() => import(/* a chunk */ './Card')); <X />;`],
  [
    'lazy with a named export',
    `${LAZY} const X = lazy(() => import('./Card').then((m) => ({ default: m.Card }))); <X />;`,
  ],
  [
    'lazy after a quoted keyword',
    `${LAZY} const path = 'import', X = lazy(() => import('./Card')); <X />;`,
  ],
  [
    "Next.js's dynamic",
    "import dynamic from 'next/dynamic'; const X = dynamic(() => import('./Card')); <X />;",
  ],
  ['an import after a comment', "/*\n * A note. */ import X from './Card'; <X />;"],
  ['require', "const { Card } = require('./Card'); <Card />;"],
  [
    'CommonJS exports',
    "const X = require('./ui'); <X />;",
    { 'ui.js': "const { Card } = require('./Card'); module.exports = Card;" },
  ],
];

describe.each(ROUTES)('through %s', (_, app, files) => {
  const open = (): OnDisk => new OnDisk({ 'Card.tsx': CARD, 'App.tsx': app, ...files });

  it('the component finds its call site', () => {
    expect(open().usersOfCard()).toEqual({ users: ['App.tsx'], unknown: undefined });
  });

  it('the tag finds its component', () => {
    const disk = open();
    const [element] = disk.file('App.tsx').all('JSXOpeningElement');
    expect(element && componentBehind(element.name, disk.project)).toBe(disk.card('Card.tsx'));
  });
});

describe('the call sites', () => {
  it.each<[string, Files]>([
    ['is passed to `withTheme`', { 'b.tsx': "import X from './Card'; withTheme(X);" }],
    [
      'is used as a value',
      { 'Card.stories.tsx': "import X from './Card'; export default { component: X };" },
    ],
    ['is used as a value', { 'b.tsx': "import * as ui from './Card'; ui[name];" }],
    ['has its `call` used', { 'b.tsx': "import X from './Card'; X.call(null, {});" }],
    ['is imported dynamically', { 'b.ts': "load(() => import('./Card'));" }],
    ['may be imported as `./….tsx`', { 'b.ts': 'import(`./${name}.tsx`);' }],
    ['may be imported as `./*.tsx`', { 'b.ts': "import.meta.glob(['./*.css', './*.tsx']);" }],
    ['may be imported as `./…`', { 'b.js': "require.context('.', true);" }],
    ["code that we can't parse, in b.md", { 'b.md': "# Cards\n\nimport X from './Card'\n" }],
    ['may be imported as `~/Card`', { 'b.tsx': "import X from '~/Card';" }],
    ['may be imported as `design`', { 'b.tsx': "import { Card } from 'design';" }],
    ['may be imported as `./Card`', { 'Card.ios.tsx': CARD }],
    ["code that we can't parse, in b.tsx", { 'b.tsx': "import X from './Card'; <X" }],
    ["code that we can't parse, in b.mdx", { 'b.mdx': "import X from './Card'\n\n# Cards" }],
    ["code that we can't parse, in b.astro", { 'b.astro': "---\nimport X from './Card';\n---" }],
    ['is mocked', { 'a.test.ts': "vi.mock('./Card', () => ({}));" }],
    ['is mocked', { 'a.test.ts': "vi.mock('./Card' /* why */, () => ({}));" }],
    ['has a stand-in in __mocks__/Card.tsx', { '__mocks__/Card.tsx': CARD }],
    ['has a stand-in in Card.d.ts', { 'Card.d.ts': '' }],
    ['for no importer that we can see, in ui.ts', { 'ui.ts': "export * from './Card';" }],
    [
      'is public',
      { 'package.json': { main: 'dist/index.js' }, 'index.ts': "export * from './Card';" },
    ],
  ])('are unknown if it %s', (reason, files) => {
    const disk = new OnDisk({ 'Card.tsx': CARD, 'App.tsx': USER, ...files });
    expect(disk.usersOfCard().unknown).toContain(reason);
  });

  it.each([
    "import { Card } from './Card'; Card.displayName = 'x'; type T = typeof Card;",
    "import { other } from './Card'; use(other);",
    "import * as ui from './Card'; use(ui.other);",
    "// import X from './Card';",
    "/**\n * import { Card } from 'our-package';\n */",
    "jest.mock('./Card');",
    'import(`./${language}.json`);',
    'this does not parse, but it imports nothing',
  ])('stay known beside %s', (text) => {
    const disk = new OnDisk({ 'Card.tsx': CARD, 'App.tsx': USER, 'b.tsx': text });
    expect(disk.usersOfCard()).toEqual({ users: ['App.tsx'], unknown: undefined });
  });

  it('stay known beside Markdown that only shows an import', () => {
    const page = "Take it from './Card':\n\n```jsx\nimport X from './Card';\n```\n";
    const disk = new OnDisk({ 'Card.tsx': CARD, 'App.tsx': USER, 'README.md': page });
    expect(disk.usersOfCard().unknown).toBeUndefined();
  });

  it('are all found by an exhaustive search, with the place of each doubt', () => {
    const disk = new OnDisk({
      'Card.tsx': CARD,
      'a.tsx': "import X from './Card';\nwithTheme(X);",
      'b.ts': "\n\nvi.mock('./Card', () => ({}));",
      'c.mdx': "# Cards\n\n\nimport X from './Card'",
      'd.tsx': USER,
    });
    const found = callSitesOf(disk.card('Card.tsx'), disk.project, { isExhaustive: true });
    expect(found.sites.map(fileOf)).toEqual([disk.file('d.tsx')]);
    expect(
      found.doubts.map((it) => [it.kind, disk.nameOf(it.path), it.node && textOf(it.node)]),
    ).toEqual([
      ['mocked', 'b.ts', "'./Card'"],
      ['escapes', 'a.tsx', 'X'],
      ['unreadable', 'c.mdx', undefined],
    ]);
  });

  it('are unknown if one is outside the run', () => {
    const disk = new OnDisk({ 'Card.tsx': CARD, 'App.tsx': USER }, ['App.tsx']);
    expect(disk.usersOfCard().unknown).toBe('`Card` is used outside this run, in App.tsx');
  });

  it('include tests, but are unknown if there is nothing else', () => {
    const files = { 'Card.tsx': CARD, 'Card.test.tsx': USER };
    expect(new OnDisk(files).usersOfCard().unknown).toContain('only tests use it');
    expect(new OnDisk({ ...files, 'App.tsx': USER }).usersOfCard()).toEqual({
      users: ['App.tsx', 'Card.test.tsx'],
      unknown: undefined,
    });
  });

  it('are found under each name that one namespace has for it', () => {
    const app = "import * as ui from './Card'; <ui.Card />; <ui.default />;";
    expect(new OnDisk({ 'Card.tsx': CARD, 'App.tsx': app }).usersOfCard().users).toHaveLength(2);
  });

  it('are found through a default import of CommonJS', () => {
    const files = {
      'Card.js': 'exports.Card = () => <p />;',
      'App.tsx': "import ui from './Card'; <ui.Card />;",
    };
    expect(new OnDisk(files).usersOfCard('Card.js').users).toEqual(['App.tsx']);
  });

  it('say which have a spread', () => {
    const app = `import { createElement } from 'react'; import X from './Card';
      <X a="1" />; <X {...props} />; createElement(X, { a: 1 }); createElement(X, props);`;
    const disk = new OnDisk({ 'Card.tsx': CARD, 'App.tsx': app });
    const { sites, spreads } = callSitesOf(disk.card('Card.tsx'), disk.project);
    expect(sites.map((site) => spreads.includes(site))).toEqual([false, true, false, true]);
  });

  it('follow updates', () => {
    const disk = new OnDisk({ 'Card.tsx': CARD, 'App.tsx': USER, 'b.tsx': '' });
    expect(disk.usersOfCard().users).toEqual(['App.tsx']);
    disk.update('b.tsx', USER);
    disk.update('App.tsx', '');
    expect(disk.usersOfCard().users).toEqual(['b.tsx']);
  });

  it('are found without parsing the files that take something else', () => {
    const parse = vi.spyOn(SourceFile.prototype, 'parse');
    onTestFinished(() => parse.mockRestore());
    const disk = new OnDisk({
      'Card.tsx': CARD,
      'Other.tsx': 'export const Other = 1;',
      'ui.ts': "export * from './Other'; export * from './Card';",
      'App.tsx': "import { Card } from './ui'; <Card />;",
      'Bystander.tsx': "import { Other } from './ui';",
    });
    disk.usersOfCard();
    const parsed = new Set(
      parse.mock.contexts.map((file) => disk.nameOf((file as SourceFile).path)),
    );
    expect([...parsed].sort()).toEqual(['App.tsx', 'Card.tsx', 'ui.ts']);
  });
});

describe('a pattern in src/app/load.ts, and src/ui/Card/index.tsx', () => {
  const isDoubted = (code: string): boolean => {
    const disk = new OnDisk({
      'src/ui/Card/index.tsx': CARD,
      'src/ui/App.tsx': USER,
      'src/app/load.ts': code,
    });
    return !!disk.usersOfCard('src/ui/Card/index.tsx').unknown;
  };

  it.each([
    "import.meta.glob('../**/*.{tsx,svg}')",
    "import.meta.glob<Page>('/src/ui/*/index.tsx')",
    "import.meta.glob('@/ui/**')",
    "import.meta.glob('**/index.tsx')",
    "import.meta.glob([\n  './*.ts', // the app's\n  '../ui/**',\n  '!**/*.test.tsx',\n])",
    "import.meta.glob('./*/index.tsx', { base: '../ui' })",
    "require.context('../ui', true, /\\.tsx$/)",
    "require.context('../ui', true, /^\\.\\/[^/]+$/)",
    "require.context('../ui', isDeep, filter)",
    'import(`../ui/${name}`)',
    'import(`../ui/C${name}/index.js`)',
    "import(`../ui/${isNew ? 'Card' : `Old${name}`}`)",
    "import('../ui/' + name + '/index')",
    "import('../ui/' + pick(name, '.json'))",
    'import(`~/ui/${name}`)',
  ])('can match: %s', (code) => expect(isDoubted(code)).toBe(true));

  it.each([
    "import.meta.glob('../**/*.{svg,png}')",
    "import.meta.glob('../ui/*.tsx')",
    "import.meta.glob('/src/pages/**/*.tsx')",
    "import.meta.glob('../**/*.stories.tsx')",
    "import.meta.glob(['../ui/**', '!**/index.tsx'])",
    "require.context('../ui', false)",
    "require.context('..', true, /\\.stories\\.tsx$/)",
    "require.context('../u')",
    'import(`./${name}`)',
    'import(`../ui/Icon${name}`)',
    'import(`../${name}/locale`)',
    "import('../ui/' + name + '.json')",
    'import(`react/ui/${name}`)',
  ])('cannot match: %s', (code) => expect(isDoubted(code)).toBe(false));
});

describe('a name behind `export *`', () => {
  const originIn = (files: Files): unknown => {
    const disk = new OnDisk({ 'App.ts': "import { Card } from './0'; Card;", ...files });
    const [use] = disk.file('App.ts').scope.bindings.get('Card')?.references ?? [];
    const origin = originOf(use as t.Node, disk.project);
    return origin.kind === 'binding' ? disk.nameOf(fileOf(origin.binding.id).path) : origin;
  };

  it.each([
    (next: number) => `export * from './${next}';`,
    (next: number) => `import { Card } from './${next}'; export { Card };`,
  ])('is found at the end of a long chain', (link) => {
    const chain = Array.from({ length: 3000 }, (_, index) => [`${index}.ts`, link(index + 1)]);
    expect(originIn({ ...Object.fromEntries(chain), '3000.tsx': CARD })).toBe('3000.tsx');
  });

  it('is found however it is declared, and not in a comment', () => {
    const files = {
      '0.ts': "export * from 'react'; export * from './a'; export * from './b';",
      'a.ts': '// export const Card = 1;',
      'b.ts': 'export const first = 1, Card = 2;',
    };
    expect(originIn(files)).toBe('b.ts');
  });

  it('is shadowed by that of a barrel on the way', () => {
    const barrel = "export * from './Card'; export const first = 1, Card = 2;";
    const files = { '0.ts': "export * from './a';", 'a.ts': barrel, 'Card.tsx': CARD };
    expect(originIn(files)).toBe('a.ts');
  });

  it('comes from a package only if nothing else can have it', () => {
    const files = { '0.ts': "export * from 'react'; export * from './a';", 'a.ts': '' };
    expect(originIn(files)).toEqual({ kind: 'package', source: 'react', path: ['Card'] });
    expect(originIn({ ...files, 'a.ts': 'export Card <' })).toEqual({ kind: 'unknown' });
  });
});

describe('past wrappers', () => {
  const search = (wrapper: string, pastWrappers = true): unknown => {
    const disk = new OnDisk({
      'Card.tsx': CARD,
      'Framed.tsx': `import { Card } from './Card'; ${wrapper}`,
      'App.tsx': "import Framed from './Framed'; <Framed />;",
    });
    const { sites, unknown } = callSitesOf(disk.card('Card.tsx'), disk.project, { pastWrappers });
    return unknown ?? sites.map(textOf);
  };

  it.each([
    'const Framed = framed(Card); export default Framed;',
    'export default connect(mapState)(Card);',
    'export default withTheme(withRouter(options, Card as Page));',
    'export default styled(Card).attrs({})`color: red`;',
  ])('the search goes on with `%s`, if asked to', (wrapper) => {
    expect(search(wrapper)).toEqual(['<Framed />']);
    expect(search(wrapper, false)).toContain('is passed to');
  });

  it.each(['register(Card);', 'export default useDialog(Card);'])('`%s` is a doubt', (use) => {
    expect(search(use)).toContain('is passed to');
  });
});

describe('a type that shares its name with a value', () => {
  const files = {
    'size.ts': 'type Size = number; const Size = 1; export { Size };',
    'App.ts': "import { Size } from './size'; let a: Size = Size;",
  };
  const typeIn = (disk: OnDisk): Binding =>
    disk.file('size.ts').scope.types?.get('Size') as Binding;

  it('is the origin of the name in a type only', () => {
    const disk = new OnDisk(files);
    const uses = disk.file('App.ts').scope.bindings.get('Size')?.references ?? [];
    expect(uses.map((use) => originOf(use, disk.project))).toMatchObject([
      { binding: { kind: 'type' } },
      { binding: { kind: 'const' } },
    ]);
  });

  it('has references in other files', () => {
    const disk = new OnDisk(files);
    const { references } = referencesOf(typeIn(disk), disk.project);
    expect(references.map(fileOf)).toContain(disk.file('App.ts'));
  });

  it('has unknown references if it is imported inline', () => {
    const disk = new OnDisk({ ...files, 'b.ts': "let b: import('./size').Size;" });
    expect(referencesOf(typeIn(disk), disk.project).unknown).toContain('b.ts');
  });
});
