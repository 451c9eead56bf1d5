/** No risk is only talk: for each code, a replay shows the difference that it warns of. */
import { expect, test } from 'vitest';
import { RISK_CODES } from '../analysis/risks.js';
import { unsafeCases } from './harness/verdicts.js';

const shown = unsafeCases()
  .filter(({ codes, differs }) => differs && codes.length === 1)
  .flatMap(({ codes }) => codes);

test.each(RISK_CODES)('a fixture whose only risk is %s differs in its replay', (code) => {
  expect([...new Set(shown)]).toContain(code);
});
