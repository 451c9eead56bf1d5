/** The command's engine and the plugin find a project's own hooks alike, through an alias and a barrel. */
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import plugin from '../../eslint/index.js';
import { check } from '../../index.js';
import { Sandbox } from '../harness/sandbox.js';

const hookReturning = (setter: string): string => `import { useState } from 'react';
export const useLamp = () => {
  const [watts, setWatts] = useState(0);
  return { watts, setWatts: ${setter} };
};
`;

const FILES = {
  'package.json': '{}',
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/hooks/index.js': "export { useLamp } from './lamp';\n",
  'src/Room.jsx': `import { useEffect } from 'react';
import { useLamp } from '@/hooks';
export const Room = ({ area }) => {
  const { watts, setWatts } = useLamp();
  useEffect(() => setWatts(area * 5), [area, setWatts]);
  return <p>{watts}</p>;
};
`,
};

test.each([
  ['setWatts', ['no-derived-state']],
  ['console.log', []],
])('the hook returns %s', async (setter, expected) => {
  const { cwd } = new Sandbox({ ...FILES, 'src/hooks/lamp.js': hookReturning(setter) });
  const { findings } = await check({ cwd, paths: ['src/Room.jsx'] });
  expect(findings.map(({ rule }) => rule)).toEqual(expected);

  const eslint = new ESLint({ cwd, overrideConfigFile: true, baseConfig: [plugin.configs.strict] });
  const [result] = await eslint.lintFiles(['src/Room.jsx']);
  expect(result?.messages.map(({ ruleId }) => ruleId)).toEqual(
    expected.map((it) => `react-mend/${it}`),
  );
});
