/** The end of a run: its counts, its next commands and its tips. */
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseArguments } from '../../bin/arguments.js';
import { summaryOf } from '../../bin/next-steps.js';
import type { Finding, Report } from '../../engine/results.js';
import { formatSummary } from '../../reporters/summary.js';
import { Sandbox } from '../harness/sandbox.js';
import { findingsWith, fixBy, PLAIN, riskOf, runWith } from './runs.js';

function summary(report: Partial<Report>, argv = ['check'], width = Infinity): string {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('npm_command', '');
  const run = runWith(report);
  return formatSummary(run, summaryOf(parseArguments(argv), run.report), { ...PLAIN, width });
}

const findings = [
  ...findingsWith({ rule: 'use-state', fix: fixBy('lazy-init') }, 1500),
  ...findingsWith({ fix: fixBy('derive-state') }, 700),
  ...findingsWith({ fix: fixBy('derive-state', riskOf('impure'), riskOf('impure', 9)) }, 300),
  ...findingsWith({ fix: fixBy('key-reset', riskOf('remount'), riskOf('impure')) }, 100),
  ...findingsWith({ rule: 'no-event-handler' }, 200),
  ...findingsWith({ alternatives: [fixBy('adjust-in-render')] }, 50),
  ...findingsWith({ rule: 'function-component-definition', skipped: ['arrow-components'] }, 150),
];

test('3,000 findings read as counts by transform and by risk, and the commands for them', () => {
  expect(summary({ findings }, ['check', 'src', '--skip', 'style'])).toBe(
    `Checked 1 file: 3000 findings in 1 file.
  safe     2200  lazy-init 1500, derive-state 700
  unsafe    400  derive-state 300, key-reset 100
    risks        impure 400, remount 100
  declined  250  on request: adjust-in-render 50
  skipped   150  arrow-components 150
  by rule        use-state 1500, no-derived-state 1150, no-event-handler 200, and 1 other
Preview 2200 safe rewrites:  react-mend fix src --skip style --dry-run
Apply them:                  react-mend fix src --skip style
Accept a risk, for 300 more: react-mend fix src --skip style --accept impure
Review 400 unsafe:           react-mend fix src --skip style --unsafe --interactive
`,
  );
});

test('a narrow terminal breaks a row between its counts', () => {
  expect(summary({ findings }, ['check'], 40)).toContain(
    '  safe     2200  lazy-init 1500,\n                 derive-state 700\n',
  );
});

test('the next risk to accept adds to those that are', () => {
  expect(summary({ findings }, ['check', '--accept', 'impure'])).toMatch(
    /for 100 more: +react-mend fix --accept impure,remount\n/,
  );
});

test('what a command rejected is counted, and not suggested again', () => {
  const left = findingsWith({ fix: fixBy('lazy-init') });
  const rejected = left.map((it) => ({ ...it, transform: 'lazy-init', command: 'tsc' }));
  const text = summary({ findings: left, rejected }, ['fix', '--verify', 'tsc']);
  expect(text).toMatch(/rejected 1 {2}lazy-init 1/);
  expect(text).not.toContain('react-mend fix');
});

test('paths and commands stay one word each in a shell', () => {
  const argv = ['fix', '--verify', "echo 'a' | wc", '--config=-c.json', '--', '-a $(b).jsx'];
  expect(summary({ findings }, argv)).toContain(
    `react-mend fix './-a $(b).jsx' --config='-c.json' --verify 'echo '\\''a'\\'' | wc'\n`,
  );
});

describe('the tip on server rendering', () => {
  function tipIn(files: Record<string, string>): string | undefined {
    const box = new Sandbox({ 'package.json': '{}', 'web/package.json': '{}', ...files });
    const file = box.path('web/a.jsx');
    const atRisk = [
      ...findingsWith({ file, fix: fixBy('init-state', riskOf('server-render')) }, 2),
      ...findingsWith({
        file,
        fix: fixBy('init-state', riskOf('server-render'), riskOf('impure')),
      }),
    ];
    return /^Tip: .*/m.exec(summary({ findings: atRisk }))?.[0];
  }

  test('says what the setting would gain', () => {
    const files = { 'web/main.jsx': 'createRoot(node).render(renderToString(<Hint />));' };
    expect(tipIn(files)).toMatch(/`settings.serverRendering: false` .* 2 more rewrites safe/);
  });

  test.each<Record<string, string>>([
    { 'web/package.json': '{ "dependencies": { "next": "15" } }' },
    { 'package.json': '{ "devDependencies": { "@react-router/dev": "7" } }' },
    { 'web/package.json': '{ "peerDependencies": { "react": "*" } }' },
    { 'web/main.jsx': 'hydrateRoot(node, <App />);' },
    { 'site/next.config.mjs': '' },
    { 'web/package.json': '{ broken' },
  ])('is not given with %j', (files) => {
    expect(tipIn(files)).toBeUndefined();
  });
});

test('allowHandlerProps is suggested only where most handlers would just forward', () => {
  const rule = 'no-set-state-prop-drilling';
  const drilled = (forwarding: number): Finding[] => [
    ...findingsWith(
      { rule, declined: { reason: 'The option `allowHandlerProps` allows this.' } },
      forwarding - 1,
    ),
    ...findingsWith({ rule, fix: fixBy('semantic-handlers'), simplerWith: 'allowHandlerProps' }),
    ...findingsWith({ rule, fix: fixBy('semantic-handlers') }, 5 - forwarding),
  ];
  expect(summary({ findings: drilled(3) })).toMatch(/Tip: 3 of 5 handlers .*`allowHandlerProps`/);
  expect(summary({ findings: drilled(2) })).not.toContain('Tip');
});
