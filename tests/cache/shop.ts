/** A small application whose verdicts rest on other files in every way, and versions of each file. */

const sheet = (body: string): string =>
  `export function Sheet({ setOpen }) {\n  return ${body};\n}\n`;
const user = (source: string, element = '<Sheet setOpen={setOpen} />'): string =>
  `import { useState } from 'react';
import { Sheet } from '${source}';

export function Page() {
  const [open, setOpen] = useState(true);
  return open && ${element};
}
`;
const price = (source: string): string => `import { useEffect, useState } from 'react';
import { format } from '${source}';

export function Price({ cents }) {
  const [label, setLabel] = useState(() => format(cents));
  useEffect(() => {
    setLabel(format(cents));
  }, [cents]);
  return <b>{label}</b>;
}
`;
const ONLINE = `import { useEffect, useState } from 'react';

export const Status = () => {
  const [isOnline, setIsOnline] = useState(navigator.onLine);
  useEffect(() => {
    const update = () => setIsOnline(navigator.onLine);
    update();
    window.addEventListener('online', update);
    return () => window.removeEventListener('online', update);
  }, []);
  return <i>{isOnline ? 'on' : 'off'}</i>;
};
`;
const PURE = 'export const format = (cents) => `$${cents / 100}`;\n';
const IMPURE = 'export const format = (cents) => `${cents} ${Date.now()}`;\n';
const json = (...values: object[]): string[] => values.map((value) => JSON.stringify(value));

/** These are there from the start, in their first version. */
const AT_FIRST: Record<string, string[]> = {
  'package.json': json(
    { private: true, dependencies: { react: '19.0.0' } },
    { private: true, dependencies: { react: '17.0.2' } },
    { name: 'shop', main: 'src/ui/index.js' },
    { private: true, browser: { './src/lib/format.js': './src/lib/extra.js' } },
  ),
  'jsconfig.json': json(
    { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
    { compilerOptions: { paths: { '@/*': ['./other/*'] } } },
  ),
  'src/Page.jsx': [user('./ui'), user('./ui/Sheet'), user('@/ui'), `\n\n${user('./ui')}`],
  'src/Price.jsx': [price('./lib'), price('@/lib/format'), price('./lib/format')],
  'src/Status.jsx': [ONLINE],
  'src/lib/format.js': [PURE, IMPURE, 'export const other = 1;\n', 'export const format = <'],
  'src/lib/index.js': [
    "export * from './empty';\nexport * from './format';\n",
    "export { format } from './extra';\n",
  ],
  'src/lib/empty.js': ['export {};\n', IMPURE, "export * from './extra';\n"],
  'src/ui/Sheet.jsx': [
    sheet('<button onClick={() => setOpen(false)} />'),
    sheet('<button onClick={() => setOpen((open) => !open)} />'),
    `import '../Early';\n${sheet('<button onClick={() => setOpen(false)} />')}`,
  ],
  'src/ui/index.js': ["export * from './Sheet';\n", "export { Sheet } from './Sheet';\n", ''],
  'src/quiet.js': ['export const quiet = 1;\n', 'cloneElement(child, { setOpen });\n', '<'],
};

export const VERSIONS: Record<string, string[]> = {
  ...AT_FIRST,
  '.gitignore': ['Other.jsx\n', 'lib\n'],
  'react-mend.config.json': json({ skip: ['derive-state'] }, { ignore: ['src/ui/**'] }),
  'guide.md': ["import { Sheet } from './src/ui';\n"],
  'src/Early.jsx': ["import { Sheet } from './ui';\nexport const sheets = [Sheet];\n", ''],
  'src/Other.jsx': [user('./ui'), user('./ui', '<Sheet {...all} />'), user('unknown-alias')],
  'src/all.js': ["import.meta.glob('./ui/*.jsx');\n", "import.meta.glob('./ui/*.svg');\n"],
  'src/lib.js': [IMPURE, PURE],
  'src/lib/extra.js': [IMPURE, PURE],
  'src/lib/format.ts': [IMPURE],
  'src/ui/__mocks__/Sheet.jsx': [sheet('null')],
};

export const FIRST_VERSIONS = Object.fromEntries(
  Object.entries(AT_FIRST).map(([name, [text = '']]) => [name, text]),
);
