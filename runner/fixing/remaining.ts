/** Brings the visits up to date with what was written, so that the report describes the files as they are. */
import type { Plan } from '../plan.js';
import { Visitor, type Visit } from '../visitor.js';
import type { Version } from './rewriter.js';

/** The files whose lines a visit's findings name. */
const placesIn = ({ findings }: Visit): string[] =>
  findings.flatMap(({ finding: { file, fix, alternatives }, edits }) => [
    file,
    ...[fix, ...alternatives].flatMap((it) => it?.risks.map((risk) => risk.file) ?? []),
    ...edits.map(({ range }) => range.file),
  ]);

/** `whole` had every rewrite, `last` is what was kept, and the `failures` could not be written. */
export function finalVisits(
  plan: Plan,
  whole: Version,
  last: Version,
  failures: ReadonlyMap<string, string>,
): Map<string, Visit> {
  const isOutdated = (path: string, visit: Visit): boolean =>
    last === whole
      ? placesIn(visit).some((it) => whole.formatted.has(it))
      : visit.findings.length + visit.applied.length > 0 || !!whole.visitor.history.changeTo(path);
  let onDisk: Visitor | undefined;
  const updated = (path: string, visit: Visit): Visit => {
    const failure = failures.get(path);
    if (failure) return { ...(onDisk ??= new Visitor(plan)).check(path), errors: [failure] };
    if (!isOutdated(path, visit)) return visit;
    const { findings, text, errors } = last.visitor.check(path);
    const applied = last.visits.get(path)?.applied ?? [];
    return {
      ...visit,
      findings,
      text,
      applied,
      errors: [...new Set([...visit.errors, ...errors])],
    };
  };
  return new Map([...whole.visits].map(([path, visit]) => [path, updated(path, visit)]));
}
