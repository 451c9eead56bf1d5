/** Everything that is checked of a case, whoever wrote it. */
import { relative } from 'node:path';
import { SourceFile } from '../../analysis/syntax/source-file.js';
import type { Alternative, Finding } from '../../engine/results.js';
import { entryOf, readSources, scriptOf, setupOf, type Case } from './cases.js';
import { lostComments } from './comments.js';
import { withDefaults } from './default-script.js';
import { changedPaths, check, fix, type Fixed, type Setup } from './mend.js';
import { faultsInReplay, faultsInRisks, riskCodesOf } from './promises.js';
import type { Files } from './replay/modules.js';
import type { Program } from './replay/play.js';
import { replay, type Replay } from './replay/replay.js';
import type { Script } from './script.js';
import { newTypeErrors } from './type-check.js';

export interface Examination {
  input: Files;
  output: Files;
  /** The text of `<case>.verdict.txt`. */
  verdict: string;
  /** Broken promises. Updating the expected files never makes one go away. */
  faults: string[];
  replay?: Replay;
}

const grade = ({ transform, safety, risks }: Alternative, indent = '  '): string =>
  [`${safety} (${transform})`, ...risks.map((it) => `${it.code}: ${it.message}`)].join(
    `\n${indent}`,
  );

const alternativesOf = (finding?: Finding): string =>
  finding?.alternatives.map((it) => `\n  or ${grade(it, '    ')}`).join('') ?? '';

function place(testCase: Case, { file, line }: { file: string; line: number }): string {
  return file === testCase.path ? `line ${line}` : `${relative(testCase.path, file)}:${line}`;
}

/** The lines that a detector case marks as `flagged`, once for each time that it says so. */
function flaggedLines(path: string, text: string): number[] {
  const lines = text.split('\n');
  return new SourceFile(path, text).comments.flatMap(({ value, loc }) => {
    const marks = /^\s*((flagged\s*)+)(:|$)/.exec(value)?.[1]?.match(/flagged/g) ?? [];
    const line = loc?.start.line ?? 0;
    const standsAlone = /^\s*\{?\/[/*]/.test(lines[line - 1] ?? '');
    return marks.map(() => (standsAlone ? line + 1 : line));
  });
}

function examineDetector(testCase: Case, input: Files, findings: Finding[]): Examination {
  const marked = [...input].flatMap(([file, text]) =>
    flaggedLines(file, text).map((line) => place(testCase, { file, line })),
  );
  const faults = findings.flatMap((finding) => {
    const index = marked.indexOf(place(testCase, finding));
    if (index >= 0) marked.splice(index, 1);
    return index >= 0
      ? []
      : `Reported but not marked, ${place(testCase, finding)}: ${finding.message}`;
  });
  faults.push(...marked.map((where) => `Marked but not reported: ${where}`));
  const lines = findings.map((finding) => `${place(testCase, finding)}: ${finding.message}`);
  return { input, output: input, verdict: `${lines.join('\n') || 'no finding'}\n`, faults };
}

function faultsInText(
  input: Files,
  fixed: Fixed,
  setup: Setup,
  script: Script,
  unsafe: boolean,
): string[] {
  const again = changedPaths(fixed.files, fix(fixed.files, setup, unsafe).files);
  const lost = lostComments(input, fixed.files).filter(
    (comment) => !script.dropsComments?.some((part) => comment.includes(part)),
  );
  const outside = changedPaths(input, fixed.files).filter((it) => !setup.host?.isWritable(it));
  return [
    ...again.map((path) => `A second run changes ${path} again.`),
    ...outside.map((path) => `${path} is not part of the run, but was changed.`),
    ...lost.map((comment) => `A comment is lost: ${comment}`),
    ...newTypeErrors(input, fixed.files).map(
      (error) => `A new type error in the output of ${error}`,
    ),
  ];
}

function programOf(testCase: Case, script: Script, files: Files, { host }: Setup): Program {
  const entry = entryOf(testCase, script, files);
  return {
    files,
    entry,
    reactVersion: script.reactVersion,
    script: (globals) => withDefaults(scriptOf(testCase, globals), files, entry),
    resolve(specifier, importer) {
      const resolution = host?.resolve(specifier, importer);
      return resolution?.kind === 'file' ? resolution.path : undefined;
    },
  };
}

/** `overrides` replace parts of the case's own setup. */
export async function examine(
  testCase: Case,
  overrides: Partial<Setup> = {},
): Promise<Examination> {
  const input = readSources(testCase.path);
  const script = scriptOf(testCase);
  const setup = { ...setupOf(testCase, script, input), ...overrides };
  if (testCase.isDetectorCase) return examineDetector(testCase, input, check(input, setup));

  const all = fix(input, setup, true);
  const isSafe = riskCodesOf(all.applied).length === 0;
  const remaining = check(all.files, setup);
  const findings = all.applied.length > 0 ? check(input, setup) : remaining;
  const lines = [
    ...all.applied.map((it) => {
      const finding = findings.find(
        ({ file, line, rule }) => file === it.file && line === it.line && rule === it.rule,
      );
      return `${place(testCase, it)}: ${grade(it)}${alternativesOf(finding)}`;
    }),
    ...remaining.map((it) => {
      const where = place(testCase, it) + (all.applied.length > 0 ? ' of the output' : '');
      const outcome = it.fix ? grade(it.fix) : `declined: ${it.declined?.reason}`;
      return `${where}: ${outcome}${alternativesOf(it)}`;
    }),
  ];

  const faults = faultsInRisks([...all.applied, ...findings.flatMap((it) => it.alternatives)]);
  let result: Replay | undefined;
  // Where the grades are mixed, what plain `fix` makes of the input must hold up by itself.
  for (const fixed of isSafe ? [all] : [fix(input, setup, false), all]) {
    if (fixed.applied.length === 0) continue;
    faults.push(...faultsInText(input, fixed, setup, script, fixed === all));
    if (script.noReplay) continue;
    result = await replay(programOf(testCase, script, input, setup), fixed.files, script);
    const broken = result.vacuity
      ? [result.vacuity]
      : faultsInReplay(result, riskCodesOf(fixed.applied));
    faults.push(...broken);
    if (result.crash && broken.length === 0 && !script.differs) {
      faults.push(`The script does not say that it differs, but the rewrite fails ${result.crash}`);
    }
  }
  if (script.differs && (isSafe || !result?.difference)) {
    faults.push(
      `The script says it differs, but ${isSafe ? 'no rewrite is unsafe' : 'it replays alike'}.`,
    );
  }

  if (script.noReplay) lines.push(`not replayed: ${script.noReplay}`);
  if (result) {
    lines.push(result.difference ? `replay differs ${result.difference}` : 'replays alike');
  }
  if (result?.notRun.length) lines.push(`changed but never run: ${result.notRun.join(', ')}`);
  const verdict = `${lines.join('\n') || 'no finding'}\n`;
  return { input, output: all.files, verdict, faults: [...new Set(faults)], replay: result };
}
