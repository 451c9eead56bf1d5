/** What semantic-handlers does that depends on a project's configs. */
import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { withDefaults } from '../../engine/detect.js';
import { semanticHandlers } from '../../transforms/semantic-handlers.js';
import { check, fix } from '../harness/mend.js';
import { OnDisk, type Files } from '../harness/on-disk.js';

const PAGE = `import React, { useState } from 'react';

const Drawer = ({ setOpen }: { setOpen: React.Dispatch<React.SetStateAction<boolean>> }) => (
  <button onClick={() => setOpen(false)} />
);
export function Page() {
  const [open, setOpen] = useState(true);
  return open && <Drawer setOpen={setOpen} />;
}
`;

/** The text of the page after `fix`, and what `check` says of it before, among these files. */
function mend(others: Files, page = PAGE) {
  const { project, sandbox } = new OnDisk({ ...others, 'src/Page.tsx': page });
  const path = sandbox.path('src/Page.tsx');
  const files = new Map([[path, page]]);
  const setup = {
    rules: semanticHandlers.rules.map(withDefaults),
    transforms: [semanticHandlers],
    host: {
      ...project.host,
      read: (it: string) => (existsSync(it) ? project.host.read(it) : undefined),
    },
  };
  return { findings: check(files, setup), output: fix(files, setup, false).files.get(path) ?? '' };
}

const importAfterFix = (configs: Files, page = PAGE): string | undefined =>
  mend(configs, page).output.split('\n')[0];

const AUTOMATIC = { compilerOptions: { jsx: 'react-jsx' } };

describe('when the last `React.Dispatch` goes', () => {
  it.each<[string, Files]>([
    ['tsconfig.json', { 'tsconfig.json': AUTOMATIC }],
    ['a base config', { 'tsconfig.json': { extends: './base.json' }, 'base.json': AUTOMATIC }],
    [
      'a package',
      {
        'tsconfig.json': { extends: 'shared/web.json' },
        'node_modules/shared/web.json': AUTOMATIC,
      },
    ],
    [
      'a referenced project',
      {
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.web.json' }] },
        'tsconfig.web.json': { ...AUTOMATIC, include: ['src'] },
      },
    ],
  ])('removes `React` if %s chooses the automatic JSX runtime', (_, configs) => {
    expect(importAfterFix(configs)).toBe("import { useState } from 'react';");
  });

  it('removes `React` when two renames each take one of its uses', () => {
    const page = PAGE.replace(
      '{ setOpen }: {',
      '{ setOpen, setBusy }: { setBusy: React.Dispatch<boolean>;',
    )
      .replace('<button', '<button onBlur={() => setBusy((busy) => !busy)}')
      .replace('  return open', '  const [, setBusy] = useState(false);\n  return open')
      .replace('<Drawer', '<Drawer setBusy={setBusy}');
    expect(importAfterFix({ 'tsconfig.json': AUTOMATIC }, page)).toBe(
      "import { useState } from 'react';",
    );
  });

  it('keeps `React` for the classic JSX runtime', () => {
    const classic = { extends: './base.json', compilerOptions: { jsx: 'react' } };
    expect(importAfterFix({ 'tsconfig.json': classic, 'base.json': AUTOMATIC })).toBe(
      "import React, { useState } from 'react';",
    );
  });
});

describe('a lint rule against inline functions', () => {
  const rules = (setting: unknown): object => ({ rules: { 'react/jsx-no-bind': setting } });

  it.each<[string, Files, boolean]>([
    ['is on', { '.eslintrc.json': rules('error') }, true],
    [
      'is on in a config that is imported',
      {
        'eslint.config.js': "export { default } from './base.js';",
        'base.js': `export default [${JSON.stringify(rules(2))}];`,
      },
      true,
    ],
    [
      'is off nearer to the file',
      { '.eslintrc.json': rules('error'), 'src/.eslintrc.json': rules('off') },
      false,
    ],
    ['allows arrows', { '.eslintrc.json': rules(['error', { allowArrowFunctions: true }]) }, false],
  ])('%s', (_, configs, needsHook) => {
    expect(mend(configs).output.includes('useCallback')).toBe(needsHook);
  });
});

describe('a glob import', () => {
  const exported = PAGE.replace('const Drawer', 'export const Drawer');
  const risksWith = (glob: string) =>
    mend({ 'src/main.ts': `import './Page';\nimport.meta.glob('${glob}');\n` }, exported)
      .findings[0]?.fix?.risks;

  it('is the place of a risk if it can match the child', () => {
    expect(risksWith('./*.tsx')).toMatchObject([
      { code: 'unseen-caller', file: expect.stringMatching(/main\.ts$/), line: 2 },
    ]);
  });

  it('is no risk if it cannot', () => {
    expect(risksWith('./locales/*.ts')).toEqual([]);
  });
});

describe('what speaks of the old prop', () => {
  const PARENT = `export function Page() {
  const [tab, setTab] = useState('a');
  return <Tabs tab={tab} setTab={setTab} />;
}`;
  const renamed = (child: string): string =>
    mend({}, `import { useState } from 'react';\n${child}\n${PARENT}`).output;

  it('follows in comments, and the tags stay aligned', () => {
    const output = renamed(`/**
 * @param {string}   props.tab    - The tab that is
 *                                shown.
 * @param {Function} props.setTab - The setter for tab.
 */
function Tabs({ tab, setTab }) {
  // setTab comes last, after resetTab.
  return <a onClick={() => setTab(tab + tab)} />;
}`);
    expect(output).toContain(`
 * @param {string}   props.tab         - The tab that is
 *                                     shown.
 * @param {Function} props.onTabChange - Called with the new tab.
`);
    expect(output).toContain('// onTabChange comes last, after resetTab.');
    expect(output).not.toMatch(/props\.setTab|\/\/ setTab/);
  });

  it('stays in a comment that may mean something else of that name', () => {
    const output = renamed(`function Tabs({ tab, setTab }) {
  // The store has its own setTab.
  return <a onClick={() => store.setTab(setTab(tab + tab))} />;
}`);
    expect(output).toContain('// The store has its own setTab.');
    expect(output).toContain('store.setTab(onTabChange(tab + tab))');
  });

  it('follows down the chain, past a fallback', () => {
    const output = renamed(`import { defaultTo, noop } from 'lodash-es';
type Props = { tab: string; setTab?: React.Dispatch<React.SetStateAction<string>> };
const Strip = ({ setTab }: { setTab: React.Dispatch<React.SetStateAction<string>> }) => (
  <a onClick={(event) => setTab(String(event.detail))} />
);
const Tabs = ({ setTab }: Props) => <Strip setTab={defaultTo(setTab, noop)} />;`);
    expect(output).toContain('<Strip onTabChange={defaultTo(onTabChange, noop)} />');
    expect(output).not.toContain('SetStateAction');
  });
});
