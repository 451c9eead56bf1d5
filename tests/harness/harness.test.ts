/** The harness can fail: each test hands it a rewrite with one known flaw. */
import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { risk, type RiskCode } from '../../analysis/risks.js';
import type { Rule } from '../../analysis/rule.js';
import type { SourceFile } from '../../analysis/syntax/source-file.js';
import { withDefaults } from '../../engine/detect.js';
import type { Transform } from '../../engine/transform.js';
import { caseAt, takingAlternatives } from './cases.js';
import { examine, type Examination } from './examine.js';
import { Sandbox } from './sandbox.js';

const INPUT = `import { useEffect, useState } from 'react';
export function Note({ title, onSave }: { title: string; onSave: (text: string) => void }) {
  // What the reader has typed.
  const [text, setText] = useState('');
  const [heading, setHeading] = useState('');
  useEffect(() => setHeading(title), [title]);
  return (
    <div>
      <h1>{heading}</h1>
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <button onClick={() => onSave(text)}>Save</button>
    </div>
  );
}
`;
const EFFECT = `const [heading, setHeading] = useState('');
  useEffect(() => setHeading(title), [title]);`;

interface Options {
  input?: string;
  script?: string;
  code?: RiskCode;
  message?: string;
  isAlternativeOnly?: boolean;
}

/** Examines a case under a transform that replaces the text `from` with `to`. */
function rewriting(from: string, to: string, options: Options = {}): Promise<Examination> {
  const { input = INPUT, script, code, message = 'It may differ.', isAlternativeOnly } = options;
  const stem = new Sandbox().path('case');
  writeFileSync(`${stem}.input.tsx`, input);
  if (script) writeFileSync(`${stem}.script.ts`, script);
  const spanIn = ({ text }: SourceFile) => ({
    start: text.indexOf(from),
    end: text.indexOf(from) + from.length,
  });
  const rule: Rule<SourceFile> = {
    name: 'text',
    summary: '',
    advice: '',
    defaults: {},
    mightMatch: (text) => text.includes(from),
    detect: (file) => [{ at: spanIn(file), message: '', evidence: file }],
  };
  const transform: Transform<SourceFile> = {
    name: 'replace',
    summary: '',
    rules: [rule],
    rewrite: (file) => ({
      kind: 'rewrite',
      risks: code ? [risk(code, file.program, message)] : [],
      isAlternativeOnly,
      claims: [],
      files: [{ file, splices: [{ ...spanIn(file), text: to }], imports: [] }],
    }),
  };
  const taken = script?.includes('takesAlternative') ? takingAlternatives(transform) : transform;
  const setup = { rules: [withDefaults(rule)], transforms: [taken] };
  return examine(caseAt(`${stem}.input.tsx`, 'all'), setup);
}

const faultsOf = async (...args: Parameters<typeof rewriting>): Promise<string> =>
  (await rewriting(...args)).faults.join('\n');

test('a right rewrite passes, though the server now sends other markup', async () => {
  const { faults, verdict, replay } = await rewriting(EFFECT, 'const heading = title;');
  expect(faults).toEqual([]);
  expect(verdict).toBe('line 5: safe (replace)\nreplays alike\n');
  expect(replay?.after.flatMap((it) => it.calls).map((it) => it.text)).toContain("onSave('a')");
});

describe('a safe rewrite fails on', () => {
  test.each([
    ['markup', EFFECT, 'const [heading] = useState(title);', /"props .*in markup/],
    ['input values', 'event.target.value', 'event.type', /in input values/],
    ['focus', '<input value', '<input key={text} value', /in focus/],
    ['calls', '() => onSave(text)', '() => onSave(title)', /in calls/],
    ['logs', '=> setHeading(title),', '=> { console.log(1); setHeading(title) },', /in calls/],
    [
      'storage',
      '=> setHeading(title),',
      "=> { localStorage.setItem('a', 'b'); setHeading(title) },",
      /storage/,
    ],
    [
      'a browser global on the server',
      EFFECT,
      'const heading = window.name + title;',
      /server throws/,
    ],
    [
      'storage on the server',
      EFFECT,
      "const heading = localStorage.getItem('a') ?? title;",
      /server throws/,
    ],
    [
      'a hydration mismatch',
      "setHeading] = useState('')",
      'setHeading] = useState(`${Date.now()}`)',
      /Hydration failed/,
    ],
    ['a new warning', '<h1>{heading}</h1>', '{[<h1>{heading ?? 0}</h1>]}', /unique "key"/],
    ['a type error', EFFECT, 'const heading: number = title;', /TS2322/],
    ['an unused name', EFFECT, 'const heading = title, spare = 1;', /TS6133/],
    ['a lost comment', '// What the reader has typed.', '', /comment is lost/],
  ])('%s', async (_, from, to, fault) => {
    expect(await faultsOf(from, to)).toMatch(fault);
  });
});

describe('unless a risk and the script both expect it, an unsafe rewrite fails on', () => {
  test.each([
    [
      'a loop in render',
      'useEffect(() => setHeading(title), [title])',
      'setHeading(title)',
      /Too many re-renders/,
    ],
    [
      'a loop of effects',
      'setHeading(title), [title])',
      'setHeading(heading + title))',
      /effects loop/,
    ],
    [
      'an error in a handler',
      '() => onSave(text)',
      '() => onSave(JSON.parse(text))',
      /throws at "click Save"/,
    ],
  ])('%s', async (_, from, to, fault) => {
    const script = 'export const differs = true;';
    const [code, other] = fault.source.includes('throws')
      ? (['can-throw', 'render-loop'] as const)
      : (['render-loop', 'can-throw'] as const);
    expect(await faultsOf(from, to, { code: other, script })).toMatch(fault);
    expect(await faultsOf(from, to, { code })).toMatch(/does not say that it differs/);
    expect(await faultsOf(from, to, { code, script })).toBe('');
  });
});

describe('a case marked as differing', () => {
  const script = 'export const differs = true;';
  const frozen = 'const [heading] = useState(title);';

  test('passes when it is unsafe and differs', async () => {
    const { faults, verdict } = await rewriting(EFFECT, frozen, { script, code: 'recomputed' });
    expect(faults).toEqual([]);
    expect(verdict).toMatch(
      /unsafe \(replace\)\n {2}recomputed: It may differ\.\nreplay differs after "props/,
    );
  });
  test('fails when it is safe', async () => {
    expect(await faultsOf(EFFECT, frozen, { script })).toMatch(/no rewrite is unsafe/);
  });
  test('fails when it replays alike', async () => {
    const options = { script, code: 'recomputed' } as const;
    expect(await faultsOf(EFFECT, 'const heading = title;', options)).toMatch(/replays alike/);
  });
});

describe('a replay that shows nothing fails:', () => {
  test.each([
    ['nothing rendered', 'export const A = () => (1 + 1 > 3 ? <p /> : null);', /renders nothing/],
    ['nothing exported', 'const A = () => <p>{1 + 1}</p>; void A;', /no exported component/],
    [
      'the input throws',
      "export const A = () => <p>{JSON.parse('{') + 1 + 1}</p>;",
      /itself throws/,
    ],
    [
      'the change never runs',
      'export const B = () => <p>{1 + 1}</p>; export const A = () => <p />;',
      /never runs/,
    ],
  ])('%s', async (_, input, fault) => {
    expect(await faultsOf('1 + 1', '2', { input })).toMatch(fault);
  });

  test('a step with no target', async () => {
    const script = "export const steps = [{ click: 'Send' }];";
    expect(await faultsOf(EFFECT, 'const heading = title;', { script })).toMatch(/matches 'Send'/);
  });
});

describe('outside calls', () => {
  const withEffects = (...effects: string[]): Options => ({
    input: INPUT.replace('  return (', `${effects.map((it) => `useEffect(${it});\n`).join('')}$&`),
  });
  const derived = 'const heading = title;';
  const watching = '() => { onSave(heading); return () => console.log(heading); }, [heading]';

  test.each([
    ['a stale run and its cleanup may go', [watching]],
    ['may come one commit sooner', [watching, '() => console.info(title), [title]']],
    [
      'may go where the stale render only led back to the start',
      ['() => { onSave(`${heading === title}`); return () => alert(1); }, [heading === title]'],
    ],
  ])('%s', async (_, effects) => {
    expect(await faultsOf(EFFECT, derived, withEffects(...effects))).toBe('');
  });

  test.each([
    ['a run that lasts', ['() => { if (!heading) onSave(title); }, [title]'], EFFECT, derived],
    ['the last run', [watching], 'onSave(heading);', ''],
    ['a cleanup', [watching], 'return () => console.log(heading);', ''],
    ['their number', [watching], 'onSave(heading);', '[1, 2].forEach(() => onSave(heading));'],
    [
      'their order',
      ['() => { alert(1); onSave(title); }, [title]'],
      'alert(1); onSave(title);',
      'onSave(title); alert(1);',
    ],
    ['the order for one callee', [watching, '() => onSave(`${title}!`), [title]'], EFFECT, derived],
  ])('must keep %s', async (_, effects, from, to) => {
    expect(await faultsOf(from, to, withEffects(...effects))).toMatch(/in calls/);
  });
});

test("an effect's call may not pass one that a handler makes", async () => {
  const input = `import { useEffect, useState } from 'react';
    export const Bell = () => {
      const [rings, setRings] = useState(0);
      useEffect(() => void (rings && alert(rings)), [rings]);
      return <button onClick={() => { console.log('ring'); setRings(1); }} />;
    };`;
  const from = input.slice(input.indexOf('[rings]);'), input.indexOf('console'));
  const to = '[]);\n return <button onClick={() => { if (!rings) alert(1); ';
  expect(await faultsOf(from, to, { input })).toMatch(/in calls/);
});

test('a live region that mounts with its text announces nothing', async () => {
  const input = INPUT.replace('<h1>', '<h1 aria-live="polite">');
  expect(await faultsOf(EFFECT, 'const heading = title;', { input })).toMatch(/in live regions/);
});

test('the names of components are compared on request', async () => {
  const input = `import { memo } from 'react';
    export const Logo = memo(function Logo() { return <p>Logo</p>; });`;
  const script = 'export const comparesNames = true;';
  expect(await faultsOf('function Logo()', '() =>', { input })).toBe('');
  expect(await faultsOf('function Logo()', '() =>', { input, script })).toMatch(/Anonymous/);
});

test('a script can ask for React 18', async () => {
  const input = INPUT.replace('useState }', 'useState, version }').replace(
    '<h1>',
    '<h1 lang={version}>',
  );
  const markupIn = async (script?: string): Promise<string | undefined> => {
    const { faults, replay } = await rewriting(EFFECT, 'const heading = title;', { input, script });
    expect(faults).toEqual([]);
    expect(replay?.after.flatMap((it) => it.calls)).toContainEqual(
      expect.objectContaining({ name: 'onSave', duringRender: false }),
    );
    return replay?.after[0]?.markup;
  };
  expect(await markupIn('export const reactVersion = 18;')).toContain('lang="18.');
  expect(await markupIn()).toContain('lang="19.');
});

test('a risk must be short', async () => {
  const options = { code: 'unknown', message: 'long '.repeat(40) } as const;
  expect(await faultsOf(EFFECT, 'const heading = title;', options)).toMatch(/longer than 160/);
});

test('an alternative is shown, and replayed if the script takes it', async () => {
  const frozen = 'const [heading] = useState(title);';
  const { verdict } = await rewriting(EFFECT, frozen, { isAlternativeOnly: true, code: 'unknown' });
  expect(verdict).toMatch(/declined.*\n {2}or unsafe \(replace\)\n {4}unknown: It may differ/);
  const script = 'export const takesAlternative = true;';
  expect(await faultsOf(EFFECT, frozen, { isAlternativeOnly: true, script })).toMatch(/in markup/);
});

test('scripts supply mocks, outside events and time', async () => {
  const input = `import { useEffect, useState } from 'react';
    import { report } from 'metrics';
    export default function Width() {
      const [width, setWidth] = useState(0);
      useEffect(() => {
        addEventListener('resize', () => setTimeout(() => setWidth(innerWidth + 0), 300));
      }, []);
      useEffect(() => report(width), [width]);
      return <p>{width}</p>;
    }`;
  const script = `export const mocks = { metrics: { report: spy('report') } };
    const resize = () => { window.innerWidth = 320; window.dispatchEvent(new Event('resize')); };
    export const steps = [{ run: resize }, { wait: 400 }];`;
  const { faults, replay } = await rewriting(' + 0', '', { input, script });
  expect(faults).toEqual([]);
  expect(replay?.after.map((it) => it.markup)).toEqual(['<p>0</p>', '<p>0</p>', '<p>320</p>', '']);
  expect(replay?.after[2]?.calls.map((it) => it.text)).toEqual(['report(320)']);
});
