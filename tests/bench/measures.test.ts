/** The measures behind the figures in the docs count what they say, and can fail. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { countStateOnlyEffects } from '../../bench/measure/census.js';
import { lint, lintFaults, typeFaults } from '../../bench/measure/compilers.js';
import { withCopy } from '../../bench/measure/working-copy.js';
import { Sandbox } from '../harness/sandbox.js';

const inComponent = (code: string): string =>
  `function Card({ size, setParent }) { const [open, setOpen] = useState(); ${code} }`;

describe('an effect', () => {
  const isStateOnly = (callback: string): boolean =>
    countStateOnlyEffects('card.jsx', inComponent(`useEffect(${callback}, [size]);`)) === 1;

  test.each([
    '() => setOpen(isLarge(size))',
    '() => { if (!size) return; let next = 1; if (size > 1) next = 2; setOpen(next); }',
    '() => { size && setOpen((was) => !was); }',
    '() => { switch (size) { case 1: setOpen(true); break; } }',
  ])('is state-only: %s', (callback) => expect(isStateOnly(callback)).toBe(true));

  test.each([
    '() => {}',
    '() => setParent(size)',
    '() => { setOpen(true); track(size); }',
    '() => { setOpen(true); return () => setOpen(false); }',
    '() => setOpen(box.current.open)',
    '() => { const timer = setTimeout(() => setOpen(false)); setOpen(true); }',
    '() => { total = size; setOpen(true); }',
    '(setOpen) => setOpen(true)',
    'async () => setOpen(await load())',
  ])('is not state-only: %s', (callback) => expect(isStateOnly(callback)).toBe(false));
});

test('verification reports new faults, and not those that were there', () => {
  const card = (code: string): string => `import { useId } from 'react';
    export const Card = ({ open }: { open: boolean }) => { ${code}; return <p id={useId()}>{old}{open}</p>; };`;
  const folder = new Sandbox({ 'card.tsx': card('') }).cwd;

  withCopy({ name: 'card', project: folder, folder }, (copy) => {
    const before = copy.read();
    const complaints = lint(copy);
    writeFileSync(join(copy.root, 'card.tsx'), card('if (open) useId(); const spare: 1 = 2'));
    expect(lintFaults(complaints, lint(copy)).sort()).toEqual([
      expect.stringMatching(/no-unused-vars.*spare/),
      expect.stringMatching(/rules-of-hooks.*useId/),
    ]);
    expect(typeFaults(copy, before, copy.read()).sort()).toEqual([
      expect.stringMatching(/^card.tsx:2: TS2322/),
      expect.stringMatching(/^card.tsx:2: TS6133/),
    ]);
  });
});
