/** The output formats for machines. */
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with { type: 'json' };
import Ajv from 'ajv';
import type * as Sarif from 'sarif';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../bin/interface.js';
import type { Report } from '../../index.js';
import { STORED } from '../harness/risky-sample.js';
import { BROKEN, EAGER, HAND_OFF, LAZY } from '../harness/samples.js';
import { Workspace } from '../harness/workspace.js';

const MIXED = {
  'broken.jsx': BROKEN,
  'src/a b#1.jsx': EAGER,
  'src/stored.jsx': STORED,
  'tides.jsx': HAND_OFF,
};
const id = expect.stringMatching(/^[0-9a-f]{8}$/);
const text = expect.stringMatching(/\w/);

describe('json', () => {
  test('check has exactly the documented shape', () => {
    const { status, stdout } = new Workspace(MIXED).mend(['--format', 'json']);
    const common = { id, severity: 'error', message: text, alternatives: [] };
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      findings: [
        {
          ...common,
          file: 'src/a b#1.jsx',
          line: 4,
          column: 18,
          endLine: 4,
          endColumn: 44,
          rule: 'use-state',
          fix: { transform: 'lazy-init', safety: 'safe', caveat: null, risks: [] },
          declined: null,
        },
        {
          ...common,
          file: 'src/stored.jsx',
          line: 5,
          column: 3,
          endLine: 7,
          endColumn: 9,
          rule: 'no-initialize-state',
          fix: {
            transform: 'init-state',
            safety: 'unsafe',
            caveat: text,
            risks: expect.arrayContaining([
              { code: text, message: text, file: 'src/stored.jsx', line: expect.any(Number) },
            ]),
          },
          declined: null,
        },
        {
          ...common,
          file: 'tides.jsx',
          line: 6,
          column: 3,
          endLine: 8,
          endColumn: 22,
          rule: 'no-pass-data-to-parent',
          fix: null,
          declined: { reason: text },
        },
      ],
      applied: [],
      rejected: [],
      errors: [{ file: 'broken.jsx', message: expect.stringContaining('line 3, column 11') }],
    });
  });

  test.each([[[]], [['--dry-run']]])('fix %j lists what it applied, and what remains', (flags) => {
    const { stdout } = new Workspace(MIXED).mend(['fix', 'src', '--format', 'json', ...flags]);
    expect(JSON.parse(stdout)).toEqual({
      version: 1,
      findings: [expect.objectContaining({ file: 'src/stored.jsx' })],
      applied: [
        {
          id,
          file: 'src/a b#1.jsx',
          line: 4,
          rule: 'use-state',
          transform: 'lazy-init',
          safety: 'safe',
          caveat: null,
          risks: [],
        },
      ],
      rejected: [],
      errors: [],
    });
  });
});

describe('sarif', () => {
  const logOf = (app: Workspace): Sarif.Log => JSON.parse(app.mend(['--format', 'sarif']).stdout);

  function withFix(source: string, result: Sarif.Result | undefined): string {
    const offset = (line = 0, column = 0): number =>
      source.split(/(?<=\n)/, line - 1).join('').length + column - 1;
    return (result?.fixes?.[0]?.artifactChanges[0]?.replacements ?? []).reduceRight(
      (fixed, { deletedRegion: it, insertedContent }) =>
        fixed.slice(0, offset(it.startLine, it.startColumn)) +
        insertedContent?.text +
        fixed.slice(offset(it.endLine, it.endColumn)),
      source,
    );
  }

  test('is valid against the schema, and has help for each rule', () => {
    const ajv = new Ajv({ schemaId: 'auto', format: 'full', validateSchema: false });
    const validate = ajv.compile(sarifSchema);
    const log = logOf(new Workspace(MIXED));
    validate(log);
    expect(validate.errors).toBeNull();
    expect(validate({ ...log, version: '1' })).toBe(false);

    const [{ results = [], tool, invocations }] = log.runs as [Sarif.Run];
    expect(results).toHaveLength(3);
    expect(results[0]?.locations?.[0]?.physicalLocation?.artifactLocation?.uri).toBe(
      'src/a%20b%231.jsx',
    );
    for (const { ruleId, ruleIndex = -1 } of results) {
      expect(tool.driver.rules?.[ruleIndex]).toMatchObject({
        id: ruleId,
        help: { text, markdown: text },
      });
    }
    expect(invocations).toMatchObject([
      {
        executionSuccessful: false,
        toolExecutionNotifications: [
          { locations: [{ physicalLocation: { region: { startLine: 3 } } }] },
        ],
      },
    ]);
  });

  test("suits GitHub: paths from the repository's top, fingerprints, no link that leads nowhere", () => {
    const app = new Workspace(MIXED).commit();
    const run = (format: string) =>
      JSON.parse(app.mend(['--format', format], { cwd: 'src' }).stdout);
    const { findings }: Report = run('json');
    const [{ results = [], tool }] = run('sarif').runs as [Sarif.Run];
    const uris = JSON.stringify(results).match(/(?<="uri":")[^"]+/g);
    expect([...new Set(uris)]).toEqual(['src/a%20b%231.jsx', 'src/stored.jsx']);
    expect(results.map((it) => it.partialFingerprints?.primaryLocationLineHash)).toEqual(
      findings.map((it) => it.id),
    );
    expect(
      results[1]?.relatedLocations?.map((it) => it.physicalLocation?.region?.startLine),
    ).toEqual(findings[1]?.fix?.risks.map((it) => it.line));
    const help = tool.driver.rules?.map((it) => it.help?.markdown).join();
    expect(help).toContain('Fixed by: derive-state');
    expect(help).not.toMatch(/\]\((?!https:)/);
  });

  test('has fixes that give what fix writes, imports included', () => {
    const app = new Workspace(MIXED);
    const [eager, stored, declined] = logOf(app).runs[0]?.results ?? [];
    app.mend(['fix', '--unsafe']);
    expect(withFix(EAGER, eager)).toBe(LAZY);
    expect(withFix(STORED, stored)).toBe(app.read('src/stored.jsx'));
    expect(declined?.fixes).toBeUndefined();
  });
});

describe('github', () => {
  test('escapes properties and messages', () => {
    const app = new Workspace({
      'a,b:c%.jsx': EAGER.replace("'new'", "'5%'"),
      'broken.jsx': BROKEN,
    });
    const [finding, error, end] = app.mend(['--format', 'github']).stdout.split('\n');
    expect(finding).toMatch(
      /^::error file=a%2Cb%3Ac%25.jsx,line=4,col=18,endLine=4,endColumn=43,title=react-mend \(use-state\)::.*5%25.*%0AA safe fix/,
    );
    expect(error).toMatch(
      /^::error file=broken.jsx,line=3,col=11,title=react-mend::Unexpected token/,
    );
    expect(end).toBe('');
  });

  test('names files from the top of the checkout, and knows warnings', () => {
    const config = '{ "rules": { "use-state": "warn" } }';
    const app = new Workspace({ 'web/a.jsx': EAGER, 'react-mend.config.json': config });
    const launch = { cwd: 'web', env: { GITHUB_WORKSPACE: app.cwd } };
    expect(app.mend(['--format', 'github'], launch).stdout).toMatch(/^::warning file=web\/a.jsx,/);
  });
});

test.each(FORMATS)('%s never prints a control character from a source or a path', (format) => {
  const controls = '\x1b[2J\x07\x9b\u202e';
  const app = new Workspace({
    [`${controls}.jsx`]: EAGER.replace("'new'", `'${controls}'`),
    [`${controls}broken.jsx`]: `${EAGER}${controls}`,
  });
  const { stdout, stderr } = app.mend(['--format', format, `${controls}.jsx`, '.']);
  expect(stdout).toMatch(/use-state|lazy-init/);
  expect(stderr).toContain('broken.jsx');
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

test('markdown describes what fix did', () => {
  const { stdout } = new Workspace(MIXED).mend(['fix', 'src', '--unsafe', '--format', 'markdown']);
  expect(stdout).toContain('Applied 2 rewrites (1 unsafe) to 2 files.');
  expect(stdout).toMatch(/### init-state\n[^#]+#### Risk: .*\n\n- `src\/stored.jsx:5`/);
});

test('list has the groups and the risk codes, and explain has a page for a code', () => {
  const app = new Workspace();
  const { groups, risks } = JSON.parse(app.mend(['list', '--format', 'json']).stdout);
  expect(groups).toContainEqual({ name: 'style', transforms: ['arrow-components'] });
  expect(risks).toContainEqual({ code: 'server-render', summary: text });
  expect(app.mend(['list']).stdout).toMatch(/^ {2}effects\n[^]*^ {2}display-name\n/m);
  expect(app.mend(['explain', 'server-render']).stdout).toContain('How to decide');
  expect(app.mend(['explain', 'server-rendr'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean `server-render`?'),
  });
});
