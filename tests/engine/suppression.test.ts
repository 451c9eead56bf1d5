/** Comments that turn rules off, and the rewrites that they hold back. */
import { describe, expect, test } from 'vitest';
import type { EnabledRule } from '../../engine/detect.js';
import { check, EVERYTHING, fix } from '../harness/mend.js';

const PATH = '/app/Pool.jsx';

/** A component with one derived state. `@name` marks the places where a comment can go. */
const POOL = `@top
import { useEffect, useState } from 'react';

export const Pool = ({ length }) => {
  const [laps, setLaps] = useState(0);
  @above
  useEffect(() => {
    @inside
    setLaps(1000 / length); @beside
  }, [length]); @last
  @below
  return <p>{laps}</p>;
};
`;

const pool = (comments: Record<string, string>): string =>
  POOL.replace(/@(\w+)/g, (_, place: string) => comments[place] ?? '');

const findingsIn = (text: string, setup = EVERYTHING) => check(new Map([[PATH, text]]), setup);
const rulesIn = (text: string, setup = EVERYTHING): string[] =>
  findingsIn(text, setup).map((finding) => finding.rule);
const fixed = (text: string, setup = EVERYTHING): string | undefined =>
  fix(new Map([[PATH, text]]), setup, true).files.get(PATH);

describe('an effect is neither reported nor rewritten', () => {
  test.each<Record<string, string>>([
    { above: '// react-mend-disable-next-line' },
    { above: '// react-mend-disable-next-line -- measured: it must lag' },
    { above: '/* react-mend-disable-next-line no-derived-state */' },
    { above: '// react-mend-disable-next-line use-state, no-derived-state -- why, and more' },
    { beside: '// react-mend-disable-line no-derived-state' },
    { top: '/* react-mend-disable */' },
    { top: '// react-mend-disable no-derived-state' },
    { top: '/**\n * react-mend-disable\n *   no-derived-state\n */' },
    { above: '/* react-mend-disable */', below: '/* react-mend-enable */' },
    { top: '/* react-mend-disable */', above: '/* react-mend-enable use-state */' },
    { top: '/* react-mend-disable */', above: '/* eslint-enable */' },
    { above: '// eslint-disable-next-line react-mend/no-derived-state' },
    { inside: '// eslint-disable-next-line any-plugin/no-derived-state' },
    { inside: '// oxlint-disable-next-line @scope/plugin/no-derived-state' },
    { last: '// eslint-disable-line react-hooks/exhaustive-deps, x/no-derived-state' },
    { top: '/* eslint-disable "x/no-derived-state" */' },
    { inside: '// eslint-disable-next-line react-hooks/set-state-in-effect' },
    { inside: '// oxlint-disable-next-line react/react-compiler -- it must lag' },
    { above: '// eslint-disable-next-line react-doctor/no-derived-state-effect' },
    { above: '// react-doctor-disable-next-line react-doctor/no-derived-state-effect' },
    { above: '// react-doctor-disable-next-line' },
    { beside: '// react-doctor-disable-line no-mirror-prop-effect' },
    {
      above: `// react-doctor-disable-next-line react-doctor/no-derived-state
        // react-doctor-disable-next-line react-doctor/no-fetch-in-effect`,
    },
    { top: '/* oxlint-disable react/react-compiler */ /* oxlint-enable x/no-derived-state */' },
    { inside: '// eslint-disable-next-line react-hooks/no-deriving-state-in-effects' },
    {
      beside: '// eslint-disable-line @eslint-react/hooks-extra/no-direct-set-state-in-use-effect',
    },
  ])('%j', (comments) => {
    for (const text of [pool(comments), pool(comments).replaceAll('\n', '\r\n')]) {
      expect(rulesIn(text)).toEqual([]);
      expect(fixed(text)).toBe(text);
    }
  });

  test('with the comment in a helper that it calls', () => {
    const text = pool({
      above: `const measure = () => {
        // eslint-disable-next-line react-x/set-state-in-effect
        setLaps(1000 / length);
      };`,
    }).replace('    setLaps(1000 / length); \n', '    measure();\n');
    expect(rulesIn(text.replace('eslint-disable', 'no comment'))).toEqual(['no-derived-state']);
    expect(rulesIn(text)).toEqual([]);
  });

  test('with the comment under a rule that is off', () => {
    const rules = EVERYTHING.rules.map((it): EnabledRule =>
      it.rule.name === 'no-derived-state' ? { ...it, severity: 'off' } : it,
    );
    const text = pool({ above: '// react-mend-disable-next-line no-derived-state' });
    expect(rulesIn(pool({}), { ...EVERYTHING, rules })).toEqual(['set-state-in-effect']);
    expect(rulesIn(text, { ...EVERYTHING, rules })).toEqual([]);
  });
});

describe('an effect is still reported and rewritten', () => {
  test.each<Record<string, string>>([
    {},
    { top: '/* eslint-disable */' },
    { above: '// eslint-disable-next-line' },
    { last: '// eslint-disable-line react-hooks/exhaustive-deps' },
    { above: '// react-mend-disable-next-line use-state' },
    { above: '// react-mend-disable-next-line use-state -- not no-derived-state' },
    { above: '// eslint-disable-next-line x/no-derived-state-at-all' },
    { above: '// react-mend-disable-next-line\n' },
    { above: '// see react-mend-disable-next-line' },
    { top: 'export const hint = "// react-mend-disable";' },
    { top: '/* react-mend-disable no-chain-state-updates */' },
    { top: '/* react-mend-disable */ /* react-mend-enable */' },
    { top: '/* react-mend-disable no-derived-state */ /* react-mend-enable no-derived-state */' },
    { top: '/* eslint-disable x/no-derived-state */ /* oxlint-enable */' },
    { top: '/* oxlint-disable react/react-compiler */ /* oxlint-enable react/react-compiler */' },
    { above: '// react-doctor-disable-next-line react-doctor/no-fetch-in-effect' },
    { below: '/* react-mend-disable no-derived-state */' },
  ])('%j', (comments) => {
    expect(rulesIn(pool(comments))).toEqual(['no-derived-state']);
    expect(fixed(pool(comments))).not.toContain('setLaps');
  });
});

describe('the rules that are not about effects', () => {
  test.each([
    ['react/hook-use-state', 'const [lane, choose] = useState(1);'],
    ['react-x/prefer-use-state-lazy-initialization', 'const [lane] = useState(pick());'],
    ['react-doctor/rerender-lazy-state-init', 'const [lane] = useState(pick());'],
    ['react/function-component-definition', 'function Lane() { return <p />; }'],
  ])('%s', (name, code) => {
    const withLine = (line: string): string => `export const Pool = () => {\n${line}\n${code}\n};`;
    expect(rulesIn(withLine(''))).toHaveLength(1);
    expect(rulesIn(withLine(`// eslint-disable-next-line ${name}`))).toEqual([]);
  });

  test('a comment in JSX', () => {
    const withLine = (line: string): string => `export const Pool = () => {
      const [lane, setLane] = useState(1);
      return <p>
        ${line}
        <Picker setLane={setLane} />
      </p>;
    };`;
    expect(rulesIn(withLine(''))).toEqual(['no-set-state-prop-drilling']);
    expect(rulesIn(withLine('{/* react-mend-disable-next-line */}'))).toEqual([]);
  });

  test('a comment in the body of a component has no say in its declaration', () => {
    const text = 'function Lane() {\n  return <p />; // react-mend-disable-line\n}\n';
    expect(fixed(text)).toBe(
      'const Lane = () => {\n  return <p />; // react-mend-disable-line\n};\n',
    );
  });
});

describe('a rewrite that starts elsewhere', () => {
  test('leaves a suppressed effect alone', () => {
    const text = pool({ above: '// react-mend-disable-next-line no-derived-state' }).replaceAll(
      'setLaps',
      'count',
    );
    expect(findingsIn(text)).toMatchObject([
      { rule: 'use-state', declined: { reason: expect.stringContaining('a comment suppresses') } },
    ]);
    expect(fixed(text)).toBe(text);
  });

  test('leaves a suppressed import alone', () => {
    const text = pool({ top: '// react-mend-disable-next-line' });
    expect(rulesIn(text)).toEqual(['no-derived-state']);
    expect(fixed(text)).toBe(text);
  });

  test('leaves a suppressed file alone', () => {
    const child =
      'export const Gate = ({ setOpen }) => <button onClick={() => setOpen(false)} />;\n';
    const childAfterFix = (header: string): string | undefined => {
      const files = new Map([
        ['/app/Gate.jsx', header + child],
        [
          PATH,
          `import { useState } from 'react';
          import { Gate } from './Gate';
          export const Pool = () => {
            const [open, setOpen] = useState(true);
            return open && <Gate setOpen={setOpen} />;
          };`,
        ],
      ]);
      return fix(files, EVERYTHING, true).files.get('/app/Gate.jsx');
    };
    expect(childAfterFix('')).not.toContain('setOpen');
    expect(childAfterFix('/* react-mend-disable */\n')).toContain(child);
  });

  test('cannot free an effect by moving it to a neighbouring rule', () => {
    const effect = `// react-mend-disable-next-line no-chain-state-updates
  useEffect(() => {
    setNote('');
  }, [laps]);`;
    const text = pool({ below: effect })
      .replace('useState(0);', "useState(0);\n  const [note, setNote] = useState('');")
      .replace('<p>{laps}</p>', '<input value={note} onChange={(e) => setNote(e.target.value)} />');
    expect(fixed(text)).not.toContain('setLaps');
    expect(fixed(text)).toContain(effect);
  });
});

test.each(['no-derivd-state', 'derived-state', 'derive-state'])(
  'a comment that says `%s` keeps the code, and is corrected',
  (name) => {
    const text = pool({ above: `// react-mend-disable-next-line ${name}` });
    expect(findingsIn(text)[0]?.declined?.reason).toContain('Write `no-derived-state`');
    expect(fixed(text)).toBe(text);
  },
);
