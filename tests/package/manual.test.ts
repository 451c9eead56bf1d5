/** Follows the manual's pages as a new user would, on the example app. */
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { FLAGS } from '../../bin/interface.js';
import { ROOT } from '../../scripts/root.js';
import { EAGER } from '../harness/samples.js';
import { COMMAND, Workspace } from '../harness/workspace.js';

const pageText = (name: string): string => readFileSync(join(ROOT, 'docs', name), 'utf8');

/** The README and a migration are one story each. On the other pages, each section starts afresh. */
const walkthroughs = [
  pageText('../README.md'),
  pageText('migration.md'),
  ...['cli.md', 'eslint.md', 'formats.md'].flatMap((name) => pageText(name).split(/^(?=## )/m)),
]
  .filter((text) => text.includes('```sh'))
  .map((text) => ({ title: text.replace(/^#+ |\n[^]*/g, ''), text }));

function exampleApp(): Workspace {
  const app = new Workspace({ '.gitignore': 'node_modules\n', 'src/Tags.jsx': EAGER });
  cpSync(join(ROOT, 'examples/bookshop'), app.cwd, { recursive: true });
  const manifest = { ...JSON.parse(app.read('package.json')), scripts: { test: 'node -e 0' } };
  app.write('package.json', JSON.stringify(manifest));
  app.commit().link();
  app.git('config', 'user.name', 'test');
  app.git('config', 'user.email', 'test@example.com');
  app.git('config', 'commit.gpgSign', 'false');
  return app;
}

/** Stands in for npm, with this checkout's copies. `install.test.ts` does the real thing. */
function install(app: Workspace, packages: string[]): void {
  for (const spec of packages) {
    const source = spec.startsWith('./')
      ? app.path(spec)
      : join(ROOT, 'node_modules', spec.replace('@', '-'));
    symlinkSync(source, app.path(`node_modules/${basename(spec).replace(/@.*/, '')}`), 'junction');
  }
}

const SCRIPTS: Record<string, string> = {
  'react-mend': COMMAND(),
  jscodeshift: join(ROOT, 'node_modules/jscodeshift/bin/jscodeshift.js'),
  eslint: 'node_modules/eslint/bin/eslint.js',
  oxlint: 'node_modules/oxlint/bin/oxlint',
};

function run(app: Workspace, line: string): void {
  const [, packages] = /^npm install --save-dev (.*)/.exec(line) ?? [];
  if (packages) return install(app, packages.split(' '));

  const [npx = '', tool = ''] = /\bnpx (\S+)/.exec(line) ?? [];
  const command = tool ? line.replace(npx, `"${process.execPath}" "${SCRIPTS[tool]}"`) : line;
  const { status, stdout, stderr } = app.spawn('sh', ['-c', command]);
  if (line.includes('--interactive')) return expect(stderr).toContain('needs a terminal');

  const isCheck = tool !== '' && !/fix|jscodeshift|list|explain/.test(line);
  expect(isCheck ? [0, 1] : [0], `${line}\n${stdout}${stderr}`).toContain(status);
  if (tool === 'jscodeshift') expect(stdout).toMatch(/\b0 errors[^]*\b[1-9] ok/);
  if (isCheck && tool.endsWith('lint')) expect(stdout).toMatch(/react-mend[/(]use-state/);
}

test.each(walkthroughs)('$title', ({ text }) => {
  const app = exampleApp();
  // A code block is a file if the sentence before it ends with the file's name.
  const blocks = text.matchAll(/(?:`(\S+\.\w+)`:\n\n)?^```(\w+)\n([^]*?)^```/gm);
  for (const [, file, language, code = ''] of blocks) {
    if (file) app.write(file, code);
    if (language === 'sh') for (const line of code.trim().split('\n')) run(app, line);
  }
  // Whatever config the page has left behind, the command accepts it.
  expect(app.mend(['src']).stderr).toBe('');
});

test('the reference has every flag', () => {
  for (const name of Object.keys(FLAGS)) expect(pageText('cli.md')).toContain(`\`--${name}`);
});

test('the example app has work for each of the main transforms, and nothing is declined', () => {
  const { stdout } = exampleApp().mend(['fix', '--unsafe', '--format', 'json']);
  for (const name of ['derive-state', 'adjust-in-render', 'key-reset', 'semantic-handlers']) {
    expect(stdout).toContain(`"transform": "${name}"`);
  }
  expect(JSON.parse(stdout).findings).toEqual([]);
});
