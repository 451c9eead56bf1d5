/** The adapter behind `jscodeshift -t dist/transforms/<name>.js`. */
import type { API, Transform as Codemod } from 'jscodeshift';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- here there is no runner
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { hostOfOneFile, type ProjectHost } from '../analysis/project/host.js';
import { Project } from '../analysis/project/project.js';
import type { Rule } from '../analysis/rule.js';
import { parseText } from '../analysis/syntax/parse.js';
import { SourceFile } from '../analysis/syntax/source-file.js';
import { findInside } from '../analysis/syntax/tree.js';
import { detect, withDefaults } from './detect.js';
import { messageOf } from './faults.js';
import { fixFile } from './fix-loop.js';
import type { Selection } from './judge.js';
import { judge, toFinding } from './judge.js';
import type { ReportedRisk } from './results.js';
import type { Transform } from './transform.js';

/** jscodeshift's test helpers pass an API that lacks some of these. */
type Tools = Partial<Pick<API, 'jscodeshift' | 'report' | 'stats'>>;

/** jscodeshift prints the text as it is, and it may quote the user's code. */
function report(api: Tools, line: number, outcome: string, why: string): void {
  api.report?.(`line ${line}, ${outcome}: ${why.replace(/[\p{Cc}\p{Bidi_C}]/gu, '\uFFFD')}`);
}

const describeRisks = (risks: readonly ReportedRisk[]): string =>
  risks.map(({ message, code, line }) => `${message} [${code} at line ${line}]`).join(' ');

/** No import is followed, but the manifests above the file say which React it runs on. */
function hostOnDisk(path: string): ProjectHost {
  const read = (other: string): string | undefined => {
    try {
      return readFileSync(other, 'utf8').replace(/^\uFEFF/, '');
    } catch {
      return undefined;
    }
  };
  return { ...hostOfOneFile(path), read };
}

/** jscodeshift's `testUtils` pass no path, so the text has to tell its dialect. */
function nameFor(text: string): string {
  const hasTypesAs = (name: string): boolean => {
    try {
      return !!findInside(parseText(name, text).program, ({ type }) => type.startsWith('TS'));
    } catch {
      return false;
    }
  };
  const typed = /@flow\b/.test(text) ? undefined : ['source.tsx', 'source.ts'].find(hasTypesAs);
  return typed ?? 'source.jsx';
}

/** What the parser chosen with `--parser` has against a text, if anything. */
function complaintAbout(text: string, { jscodeshift }: Tools): string | undefined {
  try {
    jscodeshift?.(text);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Throws if writing the result would harm the file, or the next codemod to read it. */
function checkWritable(source: string, result: string, api: Tools): void {
  // jscodeshift reads every file as UTF-8, and this character stands where that failed.
  if (source.includes('\uFFFD')) {
    throw new Error('The file is not UTF-8, so it is left as it is. Use `react-mend fix` on it.');
  }
  const complaint = complaintAbout(result, api);
  if (complaint !== undefined && complaintAbout(source, api) === undefined) {
    throw new Error(`The parser chosen with --parser can't read the rewrite: ${complaint}`);
  }
}

function reportWhatIsLeft(
  file: SourceFile,
  selection: Selection,
  project: Project,
  api: Tools,
): void {
  const answered = selection.transforms.flatMap((transform) => transform.rules);
  for (const problem of detect(file, selection.rules)) {
    if (!answered.includes(problem.rule)) continue;
    const verdict = judge(problem, selection, project);
    const { line, fix, declined } = toFinding(problem, verdict);
    // The rule's general advice means that the finding is another transform's kind of work.
    if (declined?.reason === problem.rule.advice) continue;
    const outcome = fix ? 'needs --unsafe=true' : 'declined';
    api.stats?.(outcome);
    report(api, line, outcome, fix ? describeRisks(fix.risks) : (declined?.reason ?? ''));
  }
}

/**
 * One transform, in the shape that `jscodeshift -t` expects. Given every rule, it rewrites what
 * `fix --transform` would, and honours a comment that suppresses an effect under another rule.
 */
export function asCodemod(transform: Transform, rules: readonly Rule[] = transform.rules): Codemod {
  return ({ path: given, source }, api: Tools = {}, options = {}) => {
    if (!transform.rules.some((rule) => rule.mightMatch(source, {}))) return source;

    const text = source.replace(/^\uFEFF/, '');
    const path = resolve(given || nameFor(text));
    const project = new Project(given ? hostOnDisk(path) : hostOfOneFile(path));
    project.update(new SourceFile(path, text));
    const selection = {
      rules: rules.map(withDefaults),
      transforms: [transform],
      requested: [transform.name],
    };
    const unsafe = ['true', '1'].includes(String(options.unsafe));

    const applied = fixFile(path, { ...selection, unsafe }, project);
    const result = project.file(path) as SourceFile;
    if (applied.length > 0) checkWritable(text, result.text, api);
    for (const { line, safety, risks } of applied) {
      api.stats?.(`applied, ${safety}`);
      if (risks.length > 0) report(api, line, 'applied, unsafe', describeRisks(risks));
    }
    reportWhatIsLeft(result, selection, project, api);
    return source.slice(0, source.length - text.length) + result.text;
  };
}
