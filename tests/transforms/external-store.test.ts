/** external-store heeds the version of React that a project allows. */
import { expect, test } from 'vitest';
import { hostOfOneFile } from '../../analysis/project/host.js';
import { check, EVERYTHING, fix } from '../harness/mend.js';

const PATH = '/shop/src/Ruler.jsx';
const SOURCE = `import { useEffect, useState } from 'react';

export const Ruler = () => {
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const measure = () => setWidth(window.innerWidth);
    measure();
    window.addEventListener('resize', measure);
    return () => window.removeEventListener('resize', measure);
  }, []);
  return <hr style={{ width }} />;
};
`;

function hostWith(manifest: string) {
  const read = (path: string) => (path === '/shop/package.json' ? manifest : undefined);
  return { ...hostOfOneFile(PATH), read };
}

function verdictUnder(manifest: string, source = SOURCE): string | undefined {
  const host = hostWith(manifest);
  const [finding] = check(new Map([[PATH, source]]), { ...EVERYTHING, host });
  return finding?.fix?.safety ?? finding?.declined?.reason;
}

test.each([
  '{ "dependencies": { "react": "16.14.0" } }',
  '{ "peerDependencies": { "react": "^18.2.0 || ^17.0.2" } }',
])('external-store declines under %s', (manifest) => {
  expect(verdictUnder(manifest)).toContain('upgrade to 18');
});

test('external-store declines in plain Preact', () => {
  const source = SOURCE.replace("'react'", "'preact/hooks'");
  expect(verdictUnder('{}', source)).toContain('needs `preact/compat`');
});

test.each([
  '{ "dependencies": { "react": "^18.10.0" } }',
  '{ "peerDependencies": { "react": ">=18 <20" } }',
])('external-store is safe under %s', (manifest) => {
  expect(verdictUnder(manifest)).toBe('safe');
});

test.each([
  '{ "dependencies": { "react": "catalog:" } }',
  '{ "dependencies": { "react": "0.0.0-experimental-1a2b3c" } }',
  '{ not json',
])('external-store is unsafe under %s, which gives no version', (manifest) => {
  expect(verdictUnder(manifest)).toBe('unsafe');
});

test.each([
  [{ 'react-native': '0.81.0' }, false],
  [{ 'react-native': '0.81.0', 'react-dom': '19.1.0' }, true],
  [{}, true],
])("external-store writes a server's snapshot beside %o: %s", (others, expected) => {
  const host = hostWith(JSON.stringify({ dependencies: { react: '19.1.0', ...others } }));
  const output = fix(new Map([[PATH, SOURCE]]), { ...EVERYTHING, host }, false).files.get(PATH);
  expect(output).toContain('useSyncExternalStore(');
  expect(output?.includes('() => 0')).toBe(expected);
});
