/** `npm run cases`: runs fixtures or any other file, and shows what an author needs to read. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { caseAt, FIXTURES, listCases, type Case } from './cases.js';
import { diffOf } from './diff.js';
import { examine } from './examine.js';
import { generatedFiles, store, storedFiles } from './expected.js';
import { changedPaths } from './mend.js';
import { describeFrames } from './replay/compare.js';
import { unsafeCases } from './verdicts.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    update: { type: 'boolean', short: 'u' },
    trace: { type: 'boolean' },
    unshown: { type: 'boolean' },
    transform: { type: 'string', default: 'all' },
  },
});

if (flags.unshown) {
  const unsafe = unsafeCases();
  const unshown = unsafe.filter((it) => !it.differs);
  for (const { name, codes } of unshown) console.log(`${name}: ${codes.join(', ')}`);
  console.log(`${unshown.length} of ${unsafe.length} unsafe cases never show a difference.`);
  process.exit();
}

function casesNamed(name: string): Case[] {
  const path = resolve(name);
  const found = listCases().filter((it) => it.name.startsWith(name) || it.path.startsWith(path));
  if (found.length > 0) return found;
  if (existsSync(path)) return [caseAt(path, flags.transform)];
  console.error(`No case's name starts with '${name}', and there is no such file.`);
  process.exit(2);
}

async function passes(testCase: Case): Promise<boolean> {
  const examination = await examine(testCase);
  const { input, output, verdict, faults, replay } = examination;
  const isFixture = testCase.path.startsWith(FIXTURES);
  const generated = generatedFiles(testCase, examination);
  const stored = isFixture ? storedFiles(testCase) : {};
  const isCurrent = isDeepStrictEqual(generated, stored);
  if (isCurrent && faults.length === 0 && !flags.trace) return true;

  console.log(`\n=== ${testCase.name}`);
  if (Object.keys(stored).length > 0 && !isCurrent && faults.length === 0) {
    for (const path of Object.keys({ ...stored, ...generated })) {
      if (stored[path] !== generated[path]) {
        console.log(diffOf(path, stored[path], generated[path]));
      }
    }
  } else {
    const diffs = changedPaths(input, output).map((it) =>
      diffOf(it, input.get(it), output.get(it)),
    );
    console.log(diffs.join('') + verdict.trimEnd());
  }
  if (flags.trace && replay) {
    console.log(`--- before\n${describeFrames(replay.before)}`);
    console.log(`--- after\n${describeFrames(replay.after)}`);
  }
  if (isFixture && !isCurrent) {
    if (flags.update) store(testCase, generated);
    else faults.push('The generated files are not current. If this is right, run again with -u.');
  }
  for (const fault of faults) console.log(`FAULT: ${fault}`);
  return faults.length === 0;
}

const cases = positionals.length > 0 ? positionals.flatMap(casesNamed) : listCases();
const failed: string[] = [];
for (const testCase of cases) {
  const hasPassed = await passes(testCase).catch((error: unknown) => {
    console.log(`\n=== ${testCase.name}\nFAULT:`, error);
    return false;
  });
  if (!hasPassed) failed.push(testCase.name);
}
console.log(`\n${cases.length - failed.length} of ${cases.length} cases pass.`);
if (failed.length > 0) console.log(`Failed: ${failed.join(', ')}`);
process.exitCode = failed.length > 0 ? 1 : 0;
