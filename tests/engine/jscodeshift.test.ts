/** The transforms under real jscodeshift. */
import { parse } from '@babel/parser';
import jscodeshift, { type API } from 'jscodeshift';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixSource } from '../../index.js';
import { examplesIn, inputOf, pages } from '../../scripts/pages.js';
import { ROOT } from '../../scripts/root.js';
import deriveState from '../../transforms/derive-state.js';
import lazyInit from '../../transforms/lazy-init.js';
import { STORED } from '../harness/risky-sample.js';
import { BROKEN, EAGER, LAZY, MIRRORS } from '../harness/samples.js';
import { inDist, Workspace } from '../harness/workspace.js';

/** Always in one folder, since jscodeshift compiles the transforms anew for each. */
const codemod = (app: Workspace, name: string, ...args: string[]) =>
  app.tool(
    'jscodeshift/bin/jscodeshift.js',
    ['-t', inDist(`transforms/${name}.js`), app.cwd, ...args],
    { cwd: ROOT },
  );

test.each(pages.filter(({ kind }) => kind === 'transforms'))(
  '$name rewrites the example on its page as the command does',
  async ({ name, path }) => {
    const input = inputOf(examplesIn(readFileSync(path, 'utf8'))[0] ?? '');
    const file = `example${extname(input)}`;
    const source = readFileSync(input, 'utf8');
    const app = new Workspace({ [file]: source });
    expect(codemod(app, name, '--unsafe=true').stdout).toMatch(/0 errors[^]*\b1 ok/);
    const { output } = await fixSource(source, { file, transforms: [name], unsafe: true });
    expect(app.read(file)).toBe(output);
  },
);

test('--dry writes nothing, and --print shows the result', () => {
  const app = new Workspace({ 'a.jsx': EAGER });
  const { stdout } = codemod(app, 'lazy-init', '--dry', '--print');
  expect(stdout).toContain(LAZY);
  expect(stdout).toContain('applied, safe: 1');
  expect(app.read('a.jsx')).toBe(EAGER);
});

test('an unsafe rewrite waits for --unsafe, and its risks are reported', () => {
  const app = new Workspace({ 'a.jsx': STORED });
  expect(codemod(app, 'init-state', '--no-babel').stdout).toMatch(
    /a\.jsx line 5, needs --unsafe=true: .* \[[a-z-]+ at line \d\]/,
  );
  expect(app.read('a.jsx')).toBe(STORED);
});

test('a file is rewritten byte for byte, or named and left alone', () => {
  const saved = (text: string): string => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const latin1 = Buffer.from(`// é\n${EAGER}`, 'latin1');
  const app = new Workspace({ 'a.jsx': saved(EAGER), 'broken.jsx': BROKEN, 'latin.jsx': latin1 });
  const { stdout } = codemod(app, 'lazy-init');
  expect(stdout).toMatch(/broken\.jsx .*line 3, column 11/);
  expect(stdout).toMatch(/latin\.jsx .*not UTF-8/);
  expect([app.read('a.jsx'), app.read('broken.jsx')]).toEqual([saved(LAZY), BROKEN]);
  expect(app.bytes('latin.jsx')).toEqual(latin1);
});

test('a rewrite that the chosen parser cannot read is refused', () => {
  const withoutArrows = (code: string) => parse(code.replace('=>', '= >'), { tokens: true });
  const api = { jscodeshift: jscodeshift.withParser({ parse: withoutArrows }) } as API;
  const source =
    'function useTags(all) { var [tags] = React.useState(new Set(all)); return tags; }';
  expect(() => lazyInit({ path: 'a.js', source }, api, {})).toThrow(/--parser/);
  expect(lazyInit({ path: 'a.js', source }, { jscodeshift } as API, {})).toContain('() => new');
});

test("the project's version of React counts", () => {
  const source = `import { useEffect, useState } from 'react';

export function useOnline() {
  const [online, setOnline] = useState(true);
  useEffect(() => {
    const read = () => setOnline(navigator.onLine);
    read();
    window.addEventListener('online', read);
    return () => window.removeEventListener('online', read);
  }, []);
  return online;
}
`;
  const app = new Workspace({
    'old/package.json': '{ "dependencies": { "react": "^17.0.2" } }',
    'old/src/a.js': source,
    'new/package.json': '{ "dependencies": { "react": "^19.0.0" } }',
    'new/src/a.js': source,
  });
  const { stdout } = codemod(app, 'external-store', '--unsafe=true', '--no-babel');
  expect(stdout).toMatch(/old.src.a\.js line 5, declined: .*React 17/);
  expect(app.read('old/src/a.js')).toBe(source);
  expect(app.read('new/src/a.js')).toContain('useSyncExternalStore(');
});

describe("jscodeshift's testUtils, which pass no path", () => {
  const { applyTransform } = createRequire(import.meta.url)('jscodeshift/dist/testUtils');

  test.each([
    ['JSX', 'babel', (text: string) => text],
    ['TSX', 'tsx', (text: string) => `${text}enum Size { Small }`],
    ['TypeScript', 'ts', (text: string) => text.replace(/<p>.*<.p>/, '<number>tags.size')],
    ['Flow', 'flow', (text: string) => `${text}let size: ?number;`],
  ])('with %s', (_, parser, inDialect) => {
    const output = applyTransform(lazyInit, {}, { source: inDialect(EAGER) }, { parser });
    expect(output).toBe(inDialect(LAZY).trim());
  });

  test('write what the command would for that dialect', async () => {
    const typed = MIRRORS.replaceAll("useState('')", "useState<string>('')");
    for (const [file, source] of Object.entries({ 'a.jsx': MIRRORS, 'a.tsx': typed })) {
      const { output } = await fixSource(source, { file });
      expect(applyTransform(deriveState, {}, source, { parser: 'tsx' })).toBe(output.trim());
    }
  });
});
