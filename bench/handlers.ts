/** `npm run bench:handlers`: how many setter props are renamed, and how many rewrites only forward. */
import { createPatch } from 'diff';
import { readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { definitionBehind } from '../analysis/project/components.js';
import { originOf } from '../analysis/project/origins.js';
import { Project } from '../analysis/project/project.js';
import { isDomElement, tagOf } from '../analysis/react/passed-props.js';
import { subjectOf } from '../analysis/react/state-names.js';
import { fileOf } from '../analysis/syntax/source-file.js';
import { isName, spanOf } from '../analysis/syntax/tree.js';
import {
  noSetStatePropDrilling as rule,
  type SetterEvidence,
} from '../detectors/no-set-state-prop-drilling.js';
import { detect } from '../engine/detect.js';
import { draft } from '../engine/draft.js';
import { judge, toFinding, type Verdict } from '../engine/judge.js';
import type { Rewrite } from '../engine/transform.js';
import { check } from '../index.js';
import { createHost } from '../runner/project/host.js';
import { semanticHandlers } from '../transforms/semantic-handlers.js';
import { bodyAt, packageBodies, type Body } from './corpus.js';
import { shuffled } from './measure/shuffle.js';
import { printTable, share } from './measure/tables.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    /** Print the diffs of this many rewrites, drawn by the seed. */
    sample: { type: 'string', default: '0' },
    seed: { type: 'string', default: '1' },
    /** Print why each of the others is not a safe rename. */
    why: { type: 'boolean' },
    only: { type: 'boolean' },
  },
});

interface Case {
  place: string;
  /** The prop is named like a setter, and its component is in the project. */
  isRenamable: boolean;
  result: 'safe' | 'unsafe' | 'forwards' | 'declined';
  diff: string;
}

function read(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

function isRenamable({ pass }: SetterEvidence, project: Project): boolean {
  if (pass.keys.length > 0 || !subjectOf(pass.prop) || isDomElement(pass.element)) return false;
  const definition = definitionBehind(tagOf(pass.element), project);
  const origin = originOf(definition, project);
  return origin.kind === 'binding'
    ? origin.binding.kind === 'class'
    : origin.kind !== 'package' && !isName(definition);
}

/** Judged by the edits: a rewrite that leaves the prop's name alone only forwards. */
function resultOf({ pass: { entry } }: SetterEvidence, verdict: Verdict): Case['result'] {
  if (verdict.kind === 'declined') return 'declined';
  const own = verdict.files.find(({ file }) => file === fileOf(entry));
  if (!own?.splices.some(({ start }) => start === spanOf(entry).start)) return 'forwards';
  return verdict.risks.length > 0 ? 'unsafe' : 'safe';
}

const diffOf = (rewrite: Rewrite, folder: string): string =>
  draft([rewrite])
    .map(({ file, revision: { before, after } }) =>
      createPatch(relative(folder, file.path), before, after, '', '', { context: 1 }).replace(
        /^(.*\n){3}/,
        '',
      ),
    )
    .join('');

async function casesIn({ name, folder: given }: Body): Promise<Case[]> {
  const folder = realpathSync(given);
  const { findings } = await check({
    cwd: folder,
    rules: [rule.name],
    skip: [semanticHandlers.name],
  });
  const project = new Project(createHost({ read, isWritable: (path) => path.startsWith(folder) }));
  const options = { ...rule.defaults, allowHandlerProps: true };
  return [...new Set(findings.map((it) => join(folder, it.file)))].flatMap((path) => {
    project.release();
    const file = project.file(path);
    return (file ? detect(file, [{ rule, severity: 'error', options }]) : []).map((problem) => {
      const evidence = problem.evidence as SetterEvidence;
      const verdict = judge(problem, { transforms: [semanticHandlers] }, project);
      const { line, column, fix, declined } = toFinding(problem, verdict);
      const found = {
        place: `${name}/${relative(folder, path)}:${line}:${column}`,
        isRenamable: isRenamable(evidence, project),
        result: resultOf(evidence, verdict),
        diff: verdict.kind === 'rewrite' ? diffOf(verdict, folder) : '',
      };
      if (values.why && found.result !== 'safe') {
        const risks = fix?.risks.map(
          (it) => `${it.message} (${relative(folder, it.file)}:${it.line})`,
        );
        console.log(found.result, found.place, declined?.reason ?? risks?.join(' '));
      }
      return found;
    });
  });
}

function rowOf(name: string, cases: readonly Case[]): (string | number)[] {
  const count = (among: readonly Case[], ...results: Case['result'][]): string =>
    share(among.filter((it) => results.includes(it.result)).length, among.length);
  const renamable = cases.filter((it) => it.isRenamable);
  const rewrites = cases.filter((it) => it.result !== 'declined');
  return [
    name,
    cases.length,
    renamable.length,
    count(renamable, 'safe'),
    count(renamable, 'safe', 'unsafe'),
    rewrites.length,
    count(rewrites, 'forwards'),
  ];
}

const byBody = new Map<string, Case[]>();
for (const body of [...(values.only ? [] : packageBodies()), ...positionals.map(bodyAt)]) {
  byBody.set(body.name, await casesIn(body));
}
const all = [...byBody.values()].flat();
const sample = shuffled(
  all.filter((it) => it.diff),
  values.seed,
);
for (const [index, { place, result, diff }] of sample.slice(0, Number(values.sample)).entries()) {
  console.log(`## ${index + 1}. ${place} (${result})\n${diff}`);
}
printTable(
  [
    'With allowHandlerProps',
    'Findings',
    'Setter props',
    'Renamed safely',
    'Renamed',
    'Rewrites',
    'Only forward',
  ],
  [...[...byBody].map(([name, cases]) => rowOf(name, cases)), rowOf('All', all)],
);
