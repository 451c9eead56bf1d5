/** The built command, run as a user would: its arguments, output and exit codes. */
import { describe, expect, test } from 'vitest';
import { rules } from '../../detectors/index.js';
import type { Report } from '../../engine/results.js';
import manifest from '../../package.json' with { type: 'json' };
import { transforms } from '../../transforms/index.js';
import { BROKEN, CLEAN, EAGER, HAND_OFF, LAZY, manyEager } from '../harness/samples.js';
import { COMMAND, Workspace, type Result } from '../harness/workspace.js';
import { ON_MOUNT } from './projects.js';

const MIXED = { 'eager.jsx': EAGER, 'gauge.jsx': ON_MOUNT, 'tides.jsx': HAND_OFF };
const reportOf = ({ stdout }: Result): Report => JSON.parse(stdout);

describe('check', () => {
  test('is the default command, and passes clean code', () => {
    const result = new Workspace({ 'dot.jsx': CLEAN }).mend([]);
    expect(result).toMatchObject({
      status: 0,
      stdout: 'Checked 1 file: no findings.\n',
      stderr: '',
    });
  });

  test('shows each finding with its place, code and verdict, and writes nothing', () => {
    const app = new Workspace(MIXED);
    const { status, stdout } = app.mend(['check']);
    expect(status).toBe(1);
    expect(stdout).toContain('eager.jsx:4:18 error use-state\n');
    expect(stdout).toMatch(/> 4 \| {3}const \[tags\].*\n +\| +\^{26}\n/);
    expect(stdout).toContain('A safe fix is available (lazy-init).');
    expect(stdout).toMatch(/An unsafe fix is available \(init-state\): .*server/);
    expect(stdout).toMatch(/Fix declined: \w/);
    expect(stdout).toMatch(/safe +1 .*\n +unsafe +1 [^]*declined +1\b/);
    expect(app.read('eager.jsx')).toBe(EAGER);
  });

  test('passes when all that it finds is a warning', () => {
    const config = JSON.stringify({ rules: { 'use-state': 'warn' } });
    const app = new Workspace({ 'eager.jsx': EAGER, 'lenient.json': config });
    const { status, stdout } = app.mend(['--config', 'lenient.json']);
    expect(status).toBe(0);
    expect(stdout).toContain('eager.jsx:4:18 warning use-state');
  });

  test('suggests commands that run as they are printed', () => {
    const app = new Workspace({ "it's (new)/eager.jsx": EAGER, 'other.jsx': EAGER });
    const { stdout } = app.mend(["it's (new)", '--rule', 'use-state']);
    const [, rest] = /^Apply it: +react-mend (.*)$/m.exec(stdout) ?? [];
    app.must('sh', ['-c', `"$0" "$1" ${rest}`, process.execPath, COMMAND()]);
    expect([app.read("it's (new)/eager.jsx"), app.read('other.jsx')]).toEqual([LAZY, EAGER]);
  });

  test('sums up thousands of findings on one screen', () => {
    const { stdout } = new Workspace({ 'many.jsx': manyEager(2000) }).mend([]);
    const summary = stdout.slice(stdout.lastIndexOf('Checked 1 file: 2000 findings'));
    expect(summary).toMatch(/use-state +2000/);
    expect(summary.split('\n').length).toBeLessThan(24);
  });
});

describe('fix', () => {
  test('applies what is safe, and says what is left and what to run', () => {
    const app = new Workspace(MIXED);
    const { status, stdout } = app.mend(['fix']);
    expect(status).toBe(0);
    expect([app.read('eager.jsx'), app.read('gauge.jsx')]).toEqual([LAZY, ON_MOUNT]);
    expect(stdout).toContain('eager.jsx:4 lazy-init (safe)');
    expect(stdout).toContain('Applied 1 rewrite to 1 file. Left: 2 findings in 2 files.');
    expect(stdout).toContain('react-mend fix --unsafe --interactive');
  });

  test('--unsafe applies the rest, and shows each caveat', () => {
    const app = new Workspace(MIXED);
    expect(app.mend(['fix', '--unsafe']).stdout).toMatch(
      /gauge.jsx:5 init-state \(unsafe\)\n {2}Caveat: /,
    );
    expect(app.read('gauge.jsx')).not.toContain('useEffect');
  });

  test.each([
    [['--transform', 'lazy-init'], ['lazy-init']],
    [['--transform=lazy-init,init-state'], ['lazy-init', 'init-state']],
    [
      ['--transform', 'lazy-init', '--transform', 'init-state'],
      ['lazy-init', 'init-state'],
    ],
    [['--skip', 'lazy-init'], ['init-state']],
    [['--transform', 'effects'], ['init-state']],
    [['--skip', 'effects,style'], ['lazy-init']],
    [['--rule', 'no-initialize-state', '--jobs', '1'], ['init-state']],
  ])('%j chooses %j', (flags, chosen) => {
    const result = new Workspace(MIXED).mend(['fix', '--unsafe', '--format', 'json', ...flags]);
    expect(reportOf(result).applied.map(({ transform }) => transform)).toEqual(chosen);
  });

  test('needs --force for a file with uncommitted changes, but not for a dry run', () => {
    const app = new Workspace({ 'eager.jsx': CLEAN }).commit();
    app.write('eager.jsx', EAGER);
    const refused = app.mend(['fix']);
    expect(refused.status).toBe(2);
    expect(refused.stderr).toMatch(/eager\.jsx[^]*--force|--force[^]*eager\.jsx/);
    expect(app.mend(['fix', '--dry-run']).status).toBe(0);
    expect(app.read('eager.jsx')).toBe(EAGER);
    expect(app.mend(['fix', '--force']).status).toBe(0);
    expect(app.read('eager.jsx')).toBe(LAZY);
  });

  test('takes a path that looks like a flag or a value', () => {
    const app = new Workspace({ '--odd/a.jsx': EAGER, 'true/a.jsx': EAGER, '007/a.jsx': EAGER });
    const result = app.mend(['fix', '--format', 'json', '--unsafe', 'true', '007', '--', '--odd']);
    expect(reportOf(result).applied).toHaveLength(3);
  });
});

describe('bad input', () => {
  test.each([
    ['fix --dryrun', 'Did you mean `--dry-run`?'],
    ['--transfrom lazy-init', 'Did you mean `--transform`?'],
    ['-x', 'Unknown flag `-x`'],
    ['--fix', 'Did you mean `react-mend fix`?'],
    ['fxi', 'Did you mean `fix`?'],
    ['check --dry-run', 'Did you mean `react-mend fix --dry-run`?'],
    ['fix --unsafe=yes', '`--unsafe` takes no value'],
    ['fix --transform', '`--transform` needs a value'],
    ['fix --transform --unsafe', '`--transform` needs a value'],
    ['fix --transform lazy-int', '`lazy-init`'],
    ['fix --skip arow-components', '`arrow-components`'],
    ['--rule no-derivd-state', '`no-derived-state`'],
    ['--format jsno', 'Did you mean `json`?'],
    ['fix --skip efects', 'Did you mean `effects`?'],
    ['fix --accept server-rendr', 'Did you mean `server-render`?'],
    ['fix --only 00000000', 'has the id `00000000`'],
    ['fix --formatter prettier', 'Choose from: auto, none'],
    ['fix --verify true --dry-run', "can't be combined"],
    ['fix --commit', 'needs a git repository'],
    ['fix --changed main', 'needs a git repository'],
    ['--baseline absent.json', 'absent.json: no such baseline'],
    ['fix --update-baseline', 'Did you mean `react-mend check --update-baseline`?'],
    ['--jobs 0', '`--jobs` needs a whole number'],
    ['--config absent.json', 'absent.json'],
    ['fix eager.jsx nowhere/', 'nowhere'],
    ['fix ', 'An argument is empty'],
    ['fix --interactive', 'needs a terminal'],
    ['explain', 'needs the name'],
    ['explain derive-stat', 'Did you mean `derive-state`?'],
    ['list --format sarif', 'pretty or json'],
  ])('`%s` gets one line, and nothing is written', (line, expected) => {
    const app = new Workspace({ 'eager.jsx': EAGER });
    const { status, stdout, stderr } = app.mend(line.split(' '));
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^react-mend: .*\n$/);
    expect(stderr).toContain(expected);
    expect(app.read('eager.jsx')).toBe(EAGER);
  });

  test('a file that does not parse is named, and the others are still fixed', () => {
    const app = new Workspace({ 'broken.jsx': BROKEN, 'eager.jsx': EAGER });
    const { status, stdout, stderr } = app.mend(['fix']);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^broken\.jsx:3:11 error Unexpected token.*\n$/);
    expect(stdout).toContain('1 file could not be processed.');
    expect([app.read('broken.jsx'), app.read('eager.jsx')]).toEqual([BROKEN, LAZY]);
    expect(app.mend(['--debug']).stderr).toMatch(/\n +at /);
  });
});

describe('list, explain, --help and --version', () => {
  const names = [...rules, ...transforms].map(({ name }) => name);

  test('list names everything', () => {
    const app = new Workspace();
    const { stdout } = app.mend(['list']);
    for (const name of names) expect(stdout).toMatch(new RegExp(`^  ${name}\\b.*\\n {6}\\S`, 'm'));
    const listed = JSON.parse(app.mend(['list', '--format', 'json']).stdout);
    expect([...listed.rules, ...listed.transforms].map(({ name }) => name)).toEqual(names);
  });

  test('explain shows why, a before and after, and the caveats', () => {
    const { status, stdout } = new Workspace().mend(['explain', 'lazy-init']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^lazy-init\n[^]*\nWhy\n[^]*Before:[^]*After:[^]*When it is unsafe/);
    expect(stdout).not.toMatch(/<!--|```|\]\(/);
  });

  test('explain takes a rule as ESLint names it', () => {
    expect(new Workspace().mend(['explain', 'react-mend/use-state']).stdout).toMatch(
      /^use-state\n/,
    );
  });

  test('--help wins over a command, and fits a terminal', () => {
    const app = new Workspace({ 'eager.jsx': EAGER });
    const { status, stdout } = app.mend(['fix', '--help']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Commands:[^]*--dry-run[^]*Examples:[^]*Exit codes:/);
    expect(stdout).not.toMatch(/^.{81}/m);
    expect(app.read('eager.jsx')).toBe(EAGER);
  });

  test('--version', () => {
    expect(new Workspace().mend(['--version']).stdout).toBe(`${manifest.version}\n`);
  });
});
