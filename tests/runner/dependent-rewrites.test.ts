/** Rewrites that need each other, alternatives and requests, with toy transforms that are sure to. */
import { expect, test, vi } from 'vitest';
import { checkSource, fix, fixSource } from '../../index.js';
import { repository } from '../command/projects.js';

vi.mock('../../transforms/index.js', async () => {
  const { transforms } = await import('./toy-transforms.js');
  return { transforms, transformsOf: () => transforms.map(({ name }) => name) };
});

const starting = (...initials: string[]): string => `import { useState } from 'react';
export const Toy = () => {
${initials.map((initial, index) => `  const [state${index}] = useState(${initial});\n`).join('')}  return <p />;
};
`;

test('verify takes back a rewrite that needs a culprit', async () => {
  const app = repository({ 'a.jsx': starting('raw()', 'cooked()') });
  const { applied, rejected } = await fix({ cwd: app.cwd, verify: 'grep -q raw a.jsx' });
  expect(app.read('a.jsx')).toBe(starting('raw()', '"served"'));
  expect(applied).toMatchObject([{ line: 4 }]);
  expect(rejected).toMatchObject([
    { line: 3, transform: 'setter-name', command: 'grep -q raw a.jsx' },
    { line: 3, transform: 'lazy-init', command: 'grep -q raw a.jsx' },
  ]);
});

test('a rewrite that needs a later transform joins its commit', async () => {
  const app = repository({ 'a.jsx': starting('raw()', 'cooked()') });
  const { commits = [], applied } = await fix({ cwd: app.cwd, commit: true });
  expect(commits.map(({ hash }) => app.must('git', ['show', `${hash}:a.jsx`]).stdout)).toEqual([
    starting('raw()', '"served"'),
    starting('"served"', '"served"'),
  ]);
  expect(new Set(applied.map(({ id }) => id)).size).toBe(3);
});

test.each([
  ['asked()', { transforms: ['lazy-init'] }, '"requested"'],
  ['asked()', { transforms: ['state'] }, 'asked()'],
  ['asked()', { only: true }, 'asked()'],
  ['asked()', { only: true, transforms: ['lazy-init'] }, '"requested"'],
  ['either()', {}, '"usual"'],
  ['either()', { only: true }, '"usual"'],
  ['either()', { transforms: ['setter-name'] }, 'either()'],
  ['either()', { only: true, transforms: ['setter-name'] }, '"other"'],
  ['risky()', { only: true }, 'risky()'],
  ['risky()', { accept: ['impure'] }, 'risky()'],
  ['risky()', { accept: ['impure', 'can-throw'] }, '"risked"'],
  ['risky()', { accept: ['impure'], config: { accept: ['can-throw'] } }, '"risked"'],
])('%s with %j becomes %s', async (initial, options, expected) => {
  const { findings } = await checkSource(starting(initial));
  const only = 'only' in options ? findings.map(({ id }) => id) : undefined;
  const { output } = await fixSource(starting(initial), { ...(options as object), only });
  expect(output).toBe(starting(expected));
});
