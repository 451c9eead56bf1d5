/** Each format for text gives a finding's id, and every risk with its code and place. */
import { expect, test } from 'vitest';
import { formatGithub } from '../../reporters/github.js';
import { formatMarkdown } from '../../reporters/markdown.js';
import { formatFindings, formatRewrites } from '../../reporters/pretty.js';
import { formatSarif } from '../../reporters/sarif.js';
import { findingsWith, fixBy, PLAIN, riskOf, runWith } from './runs.js';

const fix = fixBy('derive-state', riskOf('impure', 11), riskOf('can-throw', 12));
const alternatives = [fixBy('key-reset', riskOf('remount', 13)), fixBy('key-reset')];
const findings = findingsWith({ id: '0a1b2c3d', fix, alternatives });
const checked = runWith({ findings });
const fixed = runWith({ applied: findings.map((it) => ({ ...it, ...fix })) });
const glossary = { risks: {}, transforms: {} };

test.each([
  ['check', formatFindings(checked, PLAIN)],
  ['fix', formatRewrites(fixed.report, PLAIN)],
  ['github', formatGithub(checked.report, '')],
  ['github after fix', formatGithub(fixed.report, '')],
  ['sarif', formatSarif(checked, { version: '', rules: [] }, '')],
  ['markdown after check', formatMarkdown(checked, 'check', glossary)],
  ['markdown after fix', formatMarkdown(fixed, 'fix', glossary)],
])('%s', (_, text) => {
  expect(text).toContain('0a1b2c3d');
  for (const { code, message, line } of fix.risks) {
    expect(text).toContain(message);
    expect(text).toContain(`src/sum.js:${line}`);
    expect(text.replace(message, '')).toContain(code);
  }
});

test('check gives the command for each alternative that can be asked for', () => {
  expect(formatFindings(checked, PLAIN).match(/Alternative.*/g)).toEqual([
    'Alternative (unsafe), by `fix --only 0a1b2c3d --transform key-reset --unsafe`: ' +
      '`total` has the risk remount. [remount at src/sum.js:13]',
  ]);
});
