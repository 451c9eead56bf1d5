/** With `--cache`, a run does less and says the same. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { check, fix, UsageError, type FixOptions } from '../../index.js';
import { Visitor } from '../../runner/visitor.js';
import { Sandbox } from '../harness/sandbox.js';
import { propertyOptions } from '../harness/seeds.js';
import { Workspace } from '../harness/workspace.js';
import { FIRST_VERSIONS, VERSIONS } from './shop.js';

const FOLDER = 'node_modules/.cache/react-mend';

const cacheFilesIn = (box: Sandbox, folder = FOLDER): string[] =>
  readdirSync(box.path(folder))
    .filter((name) => name !== '.gitignore')
    .map((name) => `${folder}/${name}`);

/** The files that a check with the cache has to visit. It must say what one without it says. */
async function visitedIn(box: Sandbox, options: FixOptions = {}): Promise<string[]> {
  const expected = await check({ ...options, cwd: box.cwd, cache: false });
  const visit = vi.spyOn(Visitor.prototype, 'visit');
  try {
    expect(await check({ ...options, cwd: box.cwd, cache: true })).toEqual(expected);
    return visit.mock.calls.map(([path]) => relative(box.cwd, path).replaceAll('\\', '/'));
  } finally {
    visit.mockRestore();
  }
}

async function warmShop(): Promise<Sandbox> {
  const box = new Sandbox(FIRST_VERSIONS);
  expect(await visitedIn(box)).toContain('src/Status.jsx');
  return box;
}

describe('between runs', () => {
  const name = fc.constantFrom(...Object.keys(VERSIONS));
  const script = fc.constantFrom(...Object.keys(VERSIONS).filter((it) => it.startsWith('src/')));
  const change = fc.oneof(
    { weight: 5, arbitrary: fc.record({ write: name, version: fc.nat(11) }) },
    { weight: 1, arbitrary: fc.record({ remove: name }) },
    { weight: 1, arbitrary: fc.record({ rename: script, to: script }) },
  );
  const command = fc.constantFrom('check', 'check', 'check', 'check a part', 'dry run');

  function apply(
    step: typeof change extends fc.Arbitrary<infer T> ? T : never,
    box: Sandbox,
  ): void {
    if ('write' in step) {
      const texts = VERSIONS[step.write] ?? [];
      box.write(step.write, texts[step.version % texts.length] ?? '');
    } else if ('remove' in step) rmSync(box.path(step.remove), { force: true });
    else if (existsSync(box.path(step.rename))) {
      mkdirSync(dirname(box.path(step.to)), { recursive: true });
      renameSync(box.path(step.rename), box.path(step.to));
    }
  }

  async function outputOf(kind: string, options: FixOptions): Promise<string> {
    const paths = kind === 'check a part' ? ['src/ui', 'src/Page.jsx'] : undefined;
    const report =
      kind === 'dry run'
        ? fix({ ...options, unsafe: true, dryRun: true, formatter: 'none' })
        : check({ ...options, paths });
    return JSON.stringify(await report.catch(String));
  }

  it('files are edited, added, deleted and renamed, and the output is the same', async () => {
    const outputs = new Set<string>();
    const steps = fc.array(fc.tuple(change, command), { minLength: 2, maxLength: 6 });
    const property = fc.asyncProperty(steps, async (sequence) => {
      const box = new Sandbox(FIRST_VERSIONS);
      const { cwd } = box;
      for (const kind of ['check', 'dry run']) await outputOf(kind, { cwd, cache: true });
      for (const [step, kind] of sequence) {
        apply(step, box);
        const expected = await outputOf(kind, { cwd });
        expect(await outputOf(kind, { cwd, cache: true })).toBe(expected);
        outputs.add(expected);
      }
    });
    await fc.assert(property, propertyOptions(40, 'cache'));
    expect(outputs.size).toBeGreaterThan(20);
  }, 300_000);

  it('any one change gives the same output', async () => {
    for (const [file, texts] of Object.entries(VERSIONS)) {
      const box = await warmShop();
      for (const text of texts) {
        box.write(file, text);
        await visitedIn(box);
      }
      rmSync(box.path(file));
      await visitedIn(box);
    }
  }, 300_000);
});

describe('the cache', () => {
  it('spares every visit if nothing has changed', async () => {
    expect(await visitedIn(await warmShop())).toEqual([]);
  });

  it('spares all but a changed file and those that rest on it', async () => {
    const box = await warmShop();
    box.write('src/lib/format.js', VERSIONS['src/lib/format.js']?.[1] ?? '');
    box.write('src/new.js', "import { quiet } from './quiet';");
    expect(await visitedIn(box)).toEqual(['src/Price.jsx', 'src/lib/format.js', 'src/new.js']);
  });

  it('keeps what it knows of files outside a run', async () => {
    const box = await warmShop();
    box.write('src/quiet.js', '');
    await visitedIn(box, { paths: ['src/quiet.js'] });
    expect(await visitedIn(box)).toEqual([]);
  });

  it.each<[string, (text: string) => string]>([
    ['empty', () => ''],
    ['cut short', (text) => text.slice(0, -100)],
    ['altered', (text) => text.replace('"safe"', '"unsafe"').replace('"line":', '"line":1')],
    ["another tool's", () => '[{"files":{}}]\n'],
  ])('is rebuilt if it is %s', async (_, spoil) => {
    const box = await warmShop();
    for (const name of cacheFilesIn(box)) box.write(name, spoil(box.read(name)));
    expect(await visitedIn(box)).toContain('src/Status.jsx');
    expect(await visitedIn(box)).toEqual([]);
  });

  it('is rebuilt if it was written under other options', async () => {
    const box = await warmShop();
    const [ours = ''] = cacheFilesIn(box);
    await visitedIn(box, { rules: ['use-state'] });
    const other = cacheFilesIn(box).find((name) => name !== ours) ?? '';
    box.write(ours, box.read(other));
    expect(await visitedIn(box)).toContain('src/Status.jsx');
  });

  it('keeps a few files, and removes nothing of anyone else', async () => {
    const box = new Sandbox({ 'a.js': '', 'cache/notes.txt': '' });
    for (let count = 1; count <= 10; count++) {
      const config = { settings: { additionalEffectHooks: `useEffect${count}` } };
      box.write('react-mend.config.json', JSON.stringify(config));
      await check({ cwd: box.cwd, cacheLocation: 'cache' });
    }
    expect(cacheFilesIn(box, 'cache')).toHaveLength(9);
    expect(cacheFilesIn(box, 'cache')).toContain('cache/notes.txt');
  });

  it('is refused in a place that is no folder', async () => {
    const box = new Sandbox(FIRST_VERSIONS);
    const run = check({ cwd: box.cwd, cacheLocation: 'package.json' });
    await expect(run).rejects.toThrow(UsageError);
    await expect(run).rejects.toThrow(/package\.json: the cache's folder/);
  });

  it('may be shared by runs at the same time', async () => {
    const box = new Sandbox(FIRST_VERSIONS);
    const options = { cwd: box.cwd, cache: true };
    const [one, other] = await Promise.all([check(options), check(options)]);
    expect(one).toEqual(other);
    expect(await visitedIn(box)).toEqual([]);
  });

  it('serves the command what its threads stored', () => {
    const copies = Array.from({ length: 420 }, (_, index) => [
      `src/zz${index}.jsx`,
      FIRST_VERSIONS['src/Price.jsx'],
    ]);
    const box = new Workspace({ ...FIRST_VERSIONS, ...Object.fromEntries(copies) });
    const output = (...flags: string[]): string => box.mend(['check', ...flags]).stdout;
    const before = output('--cache', '--jobs=2');
    expect(output('--cache')).toBe(before);
    box.write('src/lib/format.js', VERSIONS['src/lib/format.js']?.[1] ?? '');
    const after = output();
    expect(after).not.toBe(before);
    expect(output('--cache')).toBe(after);
  }, 300_000);
});
