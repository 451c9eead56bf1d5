/** Reads the stored verdicts. `fixtures.test.ts` holds them to be current. */
import { existsSync, readFileSync } from 'node:fs';
import { companionOf, listCases } from './cases.js';

export interface UnsafeCase {
  name: string;
  /** Those of the rewrites that were made. An alternative's are indented further. */
  codes: string[];
  differs: boolean;
}

export function unsafeCases(): UnsafeCase[] {
  return listCases().flatMap((testCase) => {
    const path = companionOf(testCase, 'verdict.txt');
    const verdict = existsSync(path) ? readFileSync(path, 'utf8') : '';
    const [grades = '', difference] = verdict.split(/^replay differs/m);
    const codes = [...new Set(grades.match(/(?<=^ {2})[a-z-]+(?=: )/gm))];
    return codes.length > 0 ? { name: testCase.name, codes, differs: !!difference } : [];
  });
}
