/** The ids of findings, choosing by them, and the comment that remembers a no. */
import { cpSync } from 'node:fs';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { check, checkSource, fix, fixSource } from '../../index.js';
import { checkIds, shortenerFor } from '../../runner/ids.js';
import * as runner from '../../runner/run.js';
import { EAGER, LAZY, manyEager } from '../harness/samples.js';
import { Sandbox } from '../harness/sandbox.js';

/** A finding of each kind, with rewrites that reach into the code of the others. */
const BUSY = `import { useEffect, useState } from 'react';

const Sheet = ({ setOpen }) => <button onClick={() => setOpen(false)} />;

export function Cart({ items, user }) {
  const [total, updateTotal] = useState(items.map(Number).length);
  const [name, setName] = useState('');
  const [open, toggle] = useState(true);
  useEffect(() => {
    updateTotal(items.length);
  }, [items]);
  useEffect(() => {
    setName(user.name + '!');
  }, [user.name]);
  return <p title={name + total}>{open && <Sheet setOpen={toggle} />}</p>;
}
`;

const idsOf = async (source: string): Promise<string[]> =>
  (await checkSource(source)).findings.map(({ id }) => id);

describe('an id', () => {
  test('is unique, also among findings that are alike', async () => {
    const twins = EAGER.replace(/ {2}const.*\n/, '  useState(a());\n  useState(a());\n');
    const { cwd } = new Sandbox({ 'a.jsx': BUSY, 'b.jsx': BUSY, 'twins.jsx': twins });
    const ids = (await check({ cwd })).findings.map(({ id }) => id);
    expect(ids.length).toBeGreaterThan(15);
    expect(new Set(ids).size).toBe(ids.length);
    for (const id of ids) expect(id).toMatch(/^[0-9a-f]{8}$/);
  });

  test('survives edits elsewhere, and reformatting', async () => {
    const ids = await idsOf(BUSY);
    const edited = BUSY.replace('\nconst Sheet', `${EAGER.replace(/.*/, '')}$&`).replace(
      '  useEffect',
      '  log(user);\n$&',
    );
    expect((await idsOf(edited)).slice(1)).toEqual(ids);
    const style = {
      parser: 'babel',
      semi: false,
      printWidth: 30,
      useTabs: true,
      endOfLine: 'crlf',
    } as const;
    expect(await idsOf(await format(BUSY, style))).toEqual(ids);
  });

  test('survives the rewrite of any other finding', async () => {
    const ids = await idsOf(BUSY);
    let rewrites = 0;
    for (const id of ids) {
      const { output, applied } = await fixSource(BUSY, { only: [id], unsafe: true });
      if (applied.length === 0) continue;
      rewrites++;
      expect(applied.map((it) => it.id)).toEqual([id]);
      expect(ids.filter((it) => it !== id)).toEqual(expect.arrayContaining(await idsOf(output)));
    }
    expect(rewrites).toBeGreaterThan(5);
  });

  test('is on the applied rewrite as it was on the finding', async () => {
    const { applied, findings } = await fixSource(BUSY, { unsafe: true });
    expect(await idsOf(BUSY)).toEqual(
      expect.arrayContaining([...applied, ...findings].map(({ id }) => id)),
    );
  });

  test('is the same in another checkout, and from any folder', async () => {
    const [box, copy] = [new Sandbox({ 'src/a.jsx': EAGER }).commit(), new Sandbox()];
    cpSync(box.cwd, copy.cwd, { recursive: true });
    const runs = [
      { cwd: box.cwd },
      { cwd: copy.path('src') },
      { cwd: new Sandbox().cwd, paths: [box.cwd] },
    ];
    const reports = await Promise.all(runs.map(check));
    expect(new Set(reports.map(({ findings }) => findings[0]?.id ?? expect.fail())).size).toBe(1);
  });

  test('is longer where two would be the same', () => {
    const ids = ['aaaaaaaa11111111', 'aaaaaaaa22222222', 'bbbbbbbb33333333'];
    expect(ids.map(shortenerFor(ids))).toEqual([ids[0], ids[1], 'bbbbbbbb']);
    expect(() => checkIds(['aaaaaaaa'], ids)).toThrow(`Write ${ids[0]} or ${ids[1]}.`);
    expect(() => checkIds(['aaaaaaaa22222222', 'bbbbbbbb'], ids)).not.toThrow();
  });
});

describe('only', () => {
  test('takes one finding and leaves its neighbours', async () => {
    const box = new Sandbox({ 'a.jsx': manyEager(3), 'b.jsx': manyEager(3) });
    const chosen = (await check({ cwd: box.cwd })).findings.slice(1, 2);
    const options = { cwd: box.cwd, only: chosen.map(({ id }) => id) };
    expect((await check(options)).findings).toEqual(chosen);
    expect(await fix(options)).toMatchObject({ applied: [{ id: options.only[0] }], findings: [] });
    expect(box.read('a.jsx')).toBe(manyEager(3).replace(/(Tags1[^]*?useState\()/, '$1() => '));
    expect(box.read('b.jsx')).toBe(manyEager(3));
  });

  test('writes nothing if one id is unknown', async () => {
    const box = new Sandbox({ 'a.jsx': EAGER });
    const only = (await check({ cwd: box.cwd })).findings.map(({ id }) => id);
    await expect(fix({ cwd: box.cwd, only: [...only, 'feedface'] })).rejects.toThrow('`feedface`');
    expect(box.read('a.jsx')).toBe(EAGER);
    await fix({ cwd: box.cwd, only });
    expect(box.read('a.jsx')).toBe(LAZY);
  });
});

test('a group does not bring back what the config skips', async () => {
  const config = { skip: ['lazy-init'] };
  const { findings } = await fixSource(EAGER, { config, transforms: ['state'] });
  expect(findings).toMatchObject([{ fix: null, skipped: ['lazy-init'] }]);
  expect((await fixSource(EAGER, { config, transforms: ['lazy-init'] })).output).toBe(LAZY);
});

const NEXT_LINE = 'react-mend-disable-next-line no-set-state-prop-drilling -- a * / b';
const THIS_LINE = ' /* react-mend-disable-line no-set-state-prop-drilling -- a * / b */';

test.each([
  ['an attribute', '<Sheet\n  §setOpen={setOpen}\n/>', `// ${NEXT_LINE}\n  `],
  ['a child', '<p>\n  §<Sheet setOpen={setOpen} />\n</p>', `{/* ${NEXT_LINE} */}\n  `],
  ['a line of text', '<p>one\n  two <Sheet setOpen={setOpen§} />\n</p>', THIS_LINE],
  ["another tool's directive", '(\n// @ts-expect-error\n<Sheet setOpen={setOpen§} />)', THIS_LINE],
  ['a template', '[`\n`, <Sheet setOpen={setOpen§} />]', THIS_LINE],
])('a suppression comment suits %s', async (_, markup, comment) => {
  const source = (inserted: string): string => `import { useState } from 'react';
const Sheet = ({ setOpen }) => <button onClick={() => setOpen(false)} />;
export const Page = () => {
  const [open, setOpen] = useState(true);
  return open && ${markup.replace('§', inserted)};
};
`;
  const box = new Sandbox({ 'a.jsx': source('') });
  const { report } = await runner.fix(
    { cwd: box.cwd, unsafe: true },
    { review: async () => ({ reason: 'a */\nb' }) },
  );
  expect(box.read('a.jsx')).toBe(source(comment));
  expect(report).toMatchObject({ applied: [], findings: [] });
});
