/** The adapter behind `jscodeshift -t dist/transforms/<name>.js`. */
import type { API, Transform as Codemod } from 'jscodeshift';
import { resolve } from 'node:path';
import { hostOfOneFile } from '../analysis/project/host.js';
import { Project } from '../analysis/project/project.js';
import type { Rule } from '../analysis/rule.js';
import { SourceFile } from '../analysis/syntax/source-file.js';
import { detect, withDefaults } from './detect.js';
import { messageOf } from './faults.js';
import { fixFile } from './fix-loop.js';
import type { Selection } from './judge.js';
import { judge, toFinding } from './judge.js';
import type { Transform } from './transform.js';

/** jscodeshift's test helpers pass an API that lacks some of these. */
type Tools = Partial<Pick<API, 'jscodeshift' | 'report' | 'stats'>>;

/** jscodeshift prints the text as it is, and it may quote the user's code. */
function report(api: Tools, line: number, outcome: string, why: string): void {
  api.report?.(`line ${line}, ${outcome}: ${why.replace(/[\p{Cc}\p{Bidi_C}]/gu, '\uFFFD')}`);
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
    report(api, line, outcome, fix?.caveat ?? declined?.reason ?? '');
  }
}

/**
 * One transform, in the shape that `jscodeshift -t` expects. Given every rule, it rewrites what
 * `fix --transform` would, and honours a comment that suppresses an effect under another rule.
 */
export function asCodemod(transform: Transform, rules: readonly Rule[] = transform.rules): Codemod {
  return ({ path: given, source }, api: Tools = {}, options = {}) => {
    if (!transform.rules.some((rule) => rule.mightMatch(source, {}))) return source;

    const path = resolve(given);
    const project = new Project(hostOfOneFile(path));
    const text = source.replace(/^\uFEFF/, '');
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
    for (const { line, safety, caveat } of applied) {
      api.stats?.(`applied, ${safety}`);
      if (caveat) report(api, line, 'applied, unsafe', caveat);
    }
    reportWhatIsLeft(result, selection, project, api);
    return source.slice(0, source.length - text.length) + result.text;
  };
}
