/**
 * Rewrites as a linter's fixes. A fix is one range and its new text, and a linter applies all
 * that don't overlap, the earliest first. So overlap is how we tell it that a rewrite must wait.
 */
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { contains, type Name, type Span } from '../analysis/syntax/tree.js';
import { importSplices } from '../edits/imports.js';
import { applySplices, type Splice } from '../edits/splice.js';
import { Batch } from '../engine/batch.js';
import type { Problem } from '../engine/detect.js';
import { draft } from '../engine/draft.js';
import { transformFault } from '../engine/faults.js';
import type { Judged } from '../engine/fix-loop.js';
import type { Verdict } from '../engine/judge.js';
import type { Rewrite } from '../engine/transform.js';

interface Offer {
  problem: Problem;
  rewrite: Extract<Verdict, Rewrite>;
  /** All that it takes on its own, imports included. */
  splices: Splice[];
  changesImports: boolean;
}

const spanOver = (spans: readonly Span[]): Span =>
  spans.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));

function offerOf(file: SourceFile, { problem, verdict }: Judged): Offer[] {
  if (verdict.kind === 'declined') return [];
  const splices = verdict.files.flatMap((patch) => patch.splices);
  const needs = verdict.files.flatMap((patch) => patch.imports);
  const imports = importSplices(file, splices, needs);
  const changesImports = imports.length > 0;
  return [{ problem, rewrite: verdict, splices: [...imports, ...splices], changesImports }];
}

/** Those that `react-mend fix` would make in its next pass. */
function firstPass(offers: readonly Offer[]): Offer[] {
  const batch = new Batch();
  return offers.filter(
    ({ problem, rewrite }) => !batch.isLikelyToWait(problem) && batch.admit(problem, rewrite),
  );
}

/**
 * Where several offers between them remove every use of a name, none of them would remove its
 * import. The last of each such group has to wait until it is the only one.
 */
function lastUsers(file: SourceFile, offers: readonly Offer[]): Offer[] {
  const removerOf = (use: Name): number =>
    offers.findIndex(({ splices }) => splices.some((splice) => contains(splice, use)));
  return [...file.scope.bindings.values()].flatMap(({ references }) => {
    if (references.length < 2 || references.some((use) => removerOf(use) < 0)) return [];
    const removers = [...new Set(references.map(removerOf))].sort((a, b) => b - a);
    return removers.length > 1 ? (offers[removers[0] as number] ?? []) : [];
  });
}

/** A range for each offer, such that any that don't overlap are right together. */
function rangesOf(file: SourceFile, offers: readonly Offer[]): Map<Offer, Span> {
  if (offers.length === 0) return new Map();
  const independent = firstPass(offers).filter((offer) => !offer.changesImports);
  const ready = new Set(independent);
  for (const offer of lastUsers(file, independent)) ready.delete(offer);

  // An offer that waits spans all the others. It is applied, alone, once none is ready before it.
  const whole = spanOver(offers.flatMap((offer) => offer.splices));
  const [leader] = ready.size < offers.length ? ready : [];
  const rangeOf = (offer: Offer): Span => {
    if (!ready.has(offer)) return whole;
    const own = spanOver(offer.splices);
    return offer === leader ? { start: whole.start, end: own.end } : own;
  };
  return new Map(offers.map((offer) => [offer, rangeOf(offer)]));
}

/** Leaves out a rewrite whose result doesn't parse. One parse usually vouches for a whole pass. */
function parsing(offers: Offer[], faults: Error[]): Offer[] {
  try {
    if (offers.length > 0) draft(firstPass(offers).map((offer) => offer.rewrite));
    return offers;
  } catch {
    return offers.filter(({ problem, rewrite }) => {
      try {
        draft([rewrite]);
        return true;
      } catch (error) {
        faults.push(transformFault(rewrite.transform, problem, error));
        return false;
      }
    });
  }
}

export function fixesFor(
  file: SourceFile,
  judged: readonly Judged[],
  faults: Error[],
): Map<Problem, Splice> {
  const offers = judged.flatMap((it) => offerOf(file, it));
  const isSafe = ({ rewrite }: Offer): boolean => rewrite.risks.length === 0;
  const safe = parsing(offers.filter(isSafe), faults);
  const unsafe = parsing(
    offers.filter((offer) => !isSafe(offer)),
    faults,
  );
  // oxlint can apply suggestions in bulk, so they too give way: to fixes, and to each other.
  const ranges = new Map([...rangesOf(file, [...safe, ...unsafe]), ...rangesOf(file, safe)]);
  return new Map(
    [...ranges].map(([{ problem, splices }, { start, end }]) => [
      problem,
      { start, end, text: applySplices(file.text, splices, { start, end }) },
    ]),
  );
}
