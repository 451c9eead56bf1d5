/** `--format html`, in a real browser. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { STORED } from '../harness/risky-sample.js';
import { EAGER, HAND_OFF, LAZY, manyEager } from '../harness/samples.js';
import { COMMAND, Workspace } from '../harness/workspace.js';

const executablePath =
  process.env.CHROMIUM ??
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((it) => join(it, name)))
    .find((path) => existsSync(path));

if (!executablePath) {
  process.stderr.write(
    'Skipping the tests of the HTML page: put chromium on PATH, or set CHROMIUM.\n',
  );
}

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const SHOP = {
  'src/cart/a.jsx': EAGER,
  'src/cart/b.jsx': EAGER,
  'src/theme/c.jsx': STORED,
  'src/tides.jsx': HAND_OFF,
};

describe.skipIf(!executablePath)('the page', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: OFFLINE });
  });
  afterAll(() => browser.close());

  /** Fails the test if the page throws, or asks for anything but itself. */
  async function open(app: Workspace, ...args: string[]): Promise<Page> {
    app.write('review.html', app.mend(['--format', 'html', ...args]).stdout);
    const url = pathToFileURL(app.path('review.html')).href;
    const context = await browser.newContext({ offline: true });
    const page = await context.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url() !== url && faults.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  const shownIn = (page: Page): Promise<string[]> =>
    page.locator('#list li:not([hidden]) div:first-child').allTextContents();

  async function runCommandOf(page: Page, app: Workspace): Promise<void> {
    const command = await page.inputValue('#command');
    app.must('sh', ['-c', command.replace(/^react-mend/, `"${process.execPath}" "${COMMAND()}"`)]);
  }

  test("shows a rewrite's diff, grade, risks and the code at their places", async () => {
    const app = new Workspace(SHOP);
    const { findings } = JSON.parse(app.mend(['src/theme', '--format', 'json']).stdout);
    const [{ id, fix }] = findings;
    const page = await open(app);
    await page.getByRole('option', { name: 'c.jsx' }).click();
    const detail = await page.textContent('#detail');
    expect(detail).toContain(`init-state (unsafe) · no-initialize-state · id ${id}`);
    expect(detail).toContain(fix.risks[0].code);
    expect(detail).toContain(fix.risks[0].message.replaceAll('`', ''));
    expect(await page.textContent('.marked .text')).toBe(STORED.split('\n')[fix.risks[0].line - 1]);
    expect(await page.locator('.removed').allTextContents()).toContain('5-  useEffect(() => {');

    await page.getByRole('button', { name: '1 without a rewrite' }).click();
    expect(await page.textContent('dialog li')).toContain('src/tides.jsx:6');
  });

  test('filters by transform, grade, risk, folder and choice', async () => {
    const page = await open(new Workspace(SHOP));
    await page.keyboard.press('a');
    const [a, b, c] = ['a.jsx:4 src/cart/', 'b.jsx:4 src/cart/', 'c.jsx:5 src/theme/'];
    const cases = [
      ['Transform', 'lazy-init', [a, b]],
      ['Grade', 'unsafe', [c]],
      ['Risk', { index: 1 }, [c]],
      ['Folder', 'src/cart', [a, b]],
      ['Folder', 'src', [a, b, c]],
      ['Choice', 'undecided', [b, c]],
    ] as const;
    for (const [name, value, expected] of cases) {
      const menu = page.getByRole('combobox', { name });
      await menu.selectOption(value);
      expect(await shownIn(page), name).toEqual(expected);
      await menu.selectOption('');
    }
  });

  test.each([[[]], [['fix', '--dry-run', '--unsafe']]])(
    'choices made with the keyboard survive a reload, and the command applies just those %j',
    async (args) => {
      const app = new Workspace(SHOP);
      const page = await open(app, ...args);
      for (const key of ['a', 'a', 'ArrowUp', 'l', 'k', 'k']) await page.keyboard.press(key);
      expect(await page.inputValue('#command')).toMatch(/^react-mend fix --only \w+$/);
      for (const key of 'jja') await page.keyboard.press(key);
      await page.reload();
      expect(await page.textContent('#progress')).toBe('2 accepted, 1 left out, 0 undecided');

      await runCommandOf(page, app);
      expect([app.read('src/cart/a.jsx'), app.read('src/cart/b.jsx')]).toEqual([LAZY, EAGER]);
      expect(app.read('src/theme/c.jsx')).not.toContain('useEffect');
    },
  );

  test('after a fix, what was written is shown and cannot be chosen', async () => {
    const page = await open(new Workspace(SHOP), 'fix');
    expect(await page.textContent('.added .text')).toContain('useState(() => new Set');
    await page.keyboard.press('a');
    expect(await page.textContent('#progress')).toBe('0 accepted, 0 left out, 1 undecided');
  });

  test('code and paths stay text, in the page and in its command', async () => {
    const code = "'</script><!--<script><img src=x onerror=alert(1)>$&'";
    const file = '-<img src=x> `a` $(touch b) \'".jsx';
    const app = new Workspace({ [file]: EAGER.replace("'new'", () => code) });
    const page = await open(app, '--', file);
    expect(await page.textContent('h2')).toContain(file);
    expect(await page.textContent('.removed')).toContain(code);
    expect(await page.locator('img').count()).toBe(0);

    await page.keyboard.press('a');
    await runCommandOf(page, app);
    expect(app.read(file)).toContain('useState(() =>');
    expect(existsSync(app.path('b'))).toBe(false);
  });

  test('follows the light or dark scheme', async () => {
    const page = await open(new Workspace(SHOP));
    const lightness = async (colorScheme: 'light' | 'dark'): Promise<number[]> => {
      await page.emulateMedia({ colorScheme });
      return page.evaluate(() => {
        const { backgroundColor, color } = getComputedStyle(document.body);
        return [backgroundColor, color].map((it) => Math.round(Number(/\d+/.exec(it)) / 255));
      });
    };
    expect(await lightness('light')).toEqual([1, 0]);
    expect(await lightness('dark')).toEqual([0, 1]);
  });

  test('with 3,000 rewrites it builds one diff at a time, and its command still runs', async () => {
    const names = Array.from({ length: 100 }, (_, index) => `src/${index}.jsx`);
    const app = new Workspace(Object.fromEntries(names.map((name) => [name, manyEager(30)])));
    const page = await open(app);
    await page.keyboard.press('l');
    await page.getByRole('button', { name: 'Accept rest' }).click();
    expect(await page.textContent('#progress')).toBe('2999 accepted, 1 left out, 0 undecided');
    expect(await page.locator('.diff').count()).toBe(1);

    await runCommandOf(page, app);
    expect(names.flatMap((name) => app.read(name).match(/useState\(new/g) ?? [])).toHaveLength(1);
  });
});
