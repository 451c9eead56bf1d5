/** Puts the visits together, in a stable order and with the user's names and ids. */
import { remembered } from '../analysis/collections.js';
import { applySplices } from '../edits/splice.js';
import { keyOf } from '../engine/answers.js';
import type { History } from '../engine/history.js';
import type {
  Alternative,
  Applied,
  FileError,
  Finding,
  Rejected,
  Report,
} from '../engine/results.js';
import { compareNames } from './files/paths.js';
import { checkIds, shortenerFor, type LongId } from './ids.js';
import type { RangeEdit, Run, TextChange } from './options.js';
import type { Visit } from './visitor.js';

/** What a run has worked out. Paths are real paths, and ids are those within a file. */
export interface Outcome {
  visits: ReadonlyMap<string, Visit>;
  history: History;
  errors?: readonly FileError[];
  rejected?: readonly Rejected[];
}

export interface Naming {
  nameOf: (path: string) => string;
  longIdOf: LongId;
}

/** Throws unless each id of `--only` is that of a finding. */
export function checkOnly(
  only: readonly string[] | undefined,
  visits: Outcome['visits'],
  longIdOf: LongId,
): void {
  if (!only) return;
  const known = [...visits].flatMap(([path, { ids, applied, findings }]) =>
    [...ids, ...[...applied, ...findings.map(({ finding }) => finding)].map(({ id }) => id)].map(
      (id) => longIdOf(path, id),
    ),
  );
  checkIds(only, known);
}

export const withRisksNamed = <Item extends Alternative>(
  item: Item,
  nameOf: Naming['nameOf'],
): Item => ({
  ...item,
  risks: item.risks.map((risk) => ({ ...risk, file: nameOf(risk.file) })),
});

type Parts = Map<string, (() => TextChange)[]>;

/** For each answer, what it alone did to each file. The texts are made only when asked for. */
function partsOf({ log }: History, nameOf: Naming['nameOf']): Parts {
  const parts: Parts = new Map();
  for (const { path, before, answers = [] } of log) {
    for (const { answer, splices } of answers) {
      if (!splices) continue;
      remembered(parts, keyOf(answer), () => []).push(() => ({
        file: nameOf(path),
        before,
        after: applySplices(before, splices),
      }));
    }
  }
  return parts;
}

export function assemble(outcome: Outcome, naming: Naming): Omit<Run, 'changes'> {
  const { visits, history, errors = [], rejected = [] } = outcome;
  const paths = new Map<string, string>();
  const nameOf = (path: string): string => {
    const name = naming.nameOf(path);
    paths.set(name, path);
    return name;
  };
  const currentText = (path: string): string | undefined =>
    visits.get(path)?.text ?? history.project.text(path);

  const longIdOf = ({ file, id }: { file: string; id: string }): string =>
    naming.longIdOf(file, id);
  const shorten = shortenerFor(
    [...visits.values()]
      .flatMap(({ applied, findings }) => [...applied, ...findings.map(({ finding }) => finding)])
      .map(longIdOf)
      .concat(rejected.map(longIdOf)),
  );
  const named = <Item extends { file: string; id: string }>(item: Item): Item => ({
    ...item,
    id: shorten(longIdOf(item)),
    file: nameOf(item.file),
  });

  const report: Report = {
    version: 1,
    findings: [],
    applied: [],
    rejected: rejected.map(named),
    errors: [...errors],
  };
  const edits = new Map<Finding, RangeEdit[]>();
  const changes = new Map<Finding | Applied, (() => TextChange)[]>();
  const parts = partsOf(history, nameOf);
  for (const [path, visit] of visits) {
    const file = nameOf(path);
    for (const found of visit.findings) {
      const { fix, alternatives } = found.finding;
      const finding = {
        ...named(found.finding),
        fix: fix && withRisksNamed(fix, nameOf),
        alternatives: alternatives.map((it) => withRisksNamed(it, nameOf)),
      };
      report.findings.push(finding);
      if (found.edits.length === 0) continue;
      edits.set(
        finding,
        found.edits.map(({ range }) => ({ ...range, file: nameOf(range.file) })),
      );
      const edited = [...new Set(found.edits.map(({ range }) => range.file))];
      changes.set(
        finding,
        edited.map((it) => () => {
          const before = currentText(it) ?? '';
          const own = found.edits.filter(({ range }) => range.file === it);
          return {
            file: nameOf(it),
            before,
            after: applySplices(
              before,
              own.map(({ splice }) => splice),
            ),
          };
        }),
      );
    }
    for (const made of visit.applied.toSorted((a, b) => a.line - b.line)) {
      const applied = withRisksNamed(named(made), nameOf);
      report.applied.push(applied);
      changes.set(applied, parts.get(keyOf({ path, id: made.id })) ?? []);
    }
    for (const message of visit.errors) report.errors.push({ file, message });
  }
  report.errors.sort((a, b) => compareNames(a.file, b.file));

  const byName = (read: (path: string) => string | undefined) => (file: string) => {
    const path = paths.get(file);
    return path === undefined ? undefined : read(path);
  };
  return {
    report,
    fileCount: visits.size,
    edits,
    textOf: byName(currentText),
    originalOf: byName((path) => history.changeTo(path)?.before ?? currentText(path)),
    changesOf: (item) => changes.get(item)?.map((make) => make()) ?? [],
  };
}

export function withNotices(run: Run, notices: readonly string[]): Run {
  if (notices.length > 0) run.report.notices = [...notices];
  return run;
}
