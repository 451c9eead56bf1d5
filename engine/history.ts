/** The rewrites made to a project so far: to take them back, and to trace code to where it was. */
import { firstIndex, remembered } from '../analysis/collections.js';
import type { Project } from '../analysis/project/project.js';
import { SourceFile } from '../analysis/syntax/source-file.js';
import { lineEndAt, lineStartAt } from '../edits/layout.js';
import { applySplices, sortSplices, type Splice } from '../edits/splice.js';
import type { Answer } from './answers.js';

/** One step from one version of a file to the next. Plain data, so that it can cross threads. */
export interface Revision {
  path: string;
  before: string;
  after: string;
  /** In text order. `at` is where the new text starts in `after`. */
  splices: (Splice & { at: number })[];
  /** The rewrites that it is made of, each with its own splices if those are being kept. */
  answers?: { answer: Answer; splices?: Splice[] }[];
}

export function revise({ path, text }: SourceFile, splices: readonly Splice[]): Revision {
  let shift = 0;
  const placed = sortSplices(splices).map((splice) => {
    const at = splice.start + shift;
    shift += splice.text.length - (splice.end - splice.start);
    return { ...splice, at };
  });
  return { path, before: text, after: applySplices(text, splices), splices: placed };
}

function offsetBefore({ before, splices }: Revision, offset: number): number {
  const splice = splices[firstIndex(splices, ({ at }) => at > offset) - 1];
  if (!splice) return offset;
  const { text } = splice;
  const inside = offset - splice.at;
  if (inside >= text.length) return splice.end + inside - text.length;

  // New text is often old code that has moved: look for its line in what was taken out.
  const line = text.slice(lineStartAt(text, inside), lineEndAt(text, inside)).trimStart();
  for (const { start, end } of [splice, ...splices]) {
    const found = before.slice(start, end).indexOf(line);
    if (found >= 0) return start + found + line.length - (lineEndAt(text, inside) - inside);
  }
  return splice.start;
}

interface Lineage {
  /** Never parsed: it is kept for its text and its line numbers. */
  original: SourceFile;
  revisions: Revision[];
}

export class History {
  readonly #log: Revision[] = [];
  readonly #lineages = new Map<string, Lineage>();
  readonly #answered = new Map<string, Set<string>>();

  constructor(readonly project: Project) {}

  /** Every revision, oldest first. Its length serves as a clock. */
  get log(): readonly Revision[] {
    return this.#log;
  }

  /** Makes a revision current. Pass its result as `file` if that is already parsed. */
  record(revision: Revision, file = this.#fileOf(revision.path, revision.after)): void {
    const { path, before } = revision;
    const original = this.#fileOf(path, before);
    const lineage = this.#lineages.get(path) ?? { original, revisions: [] };
    lineage.revisions.push(revision);
    this.#lineages.set(path, lineage);
    this.#log.push(revision);
    for (const { answer } of revision.answers ?? []) this.#idsIn(answer.path).add(answer.id);
    this.project.update(file);
  }

  /** Takes back all but the first `length` revisions. */
  rewind(length: number): void {
    for (const { path, before, answers = [] } of this.#log.splice(length).reverse()) {
      for (const { answer } of answers) this.#idsIn(answer.path).delete(answer.id);
      const revisions = this.#lineages.get(path)?.revisions;
      revisions?.pop();
      if (revisions?.length === 0) this.#lineages.delete(path);
      this.project.update(this.#fileOf(path, before));
    }
  }

  /** The first and the latest text of a file that has been revised. */
  changeTo(path: string): { before: string; after: string } | undefined {
    const lineage = this.#lineages.get(path);
    const latest = lineage?.revisions.at(-1);
    return lineage && latest && { before: lineage.original.text, after: latest.after };
  }

  revisionsOf(path: string): readonly Revision[] {
    return this.#lineages.get(path)?.revisions ?? [];
  }

  /** The ids of a file's findings that have had their rewrite. */
  answeredIn(path: string): ReadonlySet<string> {
    return this.#idsIn(path);
  }

  /** Where the code at an offset of the current version stood after so many revisions. */
  traceBack(path: string, offset: number, count = 0): number {
    return this.revisionsOf(path)
      .slice(count)
      .reduceRight((at, revision) => offsetBefore(revision, at), offset);
  }

  /** Where the code at an offset of the current version stood before any revision. */
  originOf(file: SourceFile, offset: number): { offset: number; line: number } {
    const original = this.#lineages.get(file.path)?.original ?? file;
    const first = this.traceBack(file.path, offset);
    return { offset: first, line: original.positionAt(first).line };
  }

  #idsIn(path: string): Set<string> {
    return remembered(this.#answered, path, () => new Set());
  }

  #fileOf(path: string, text: string): SourceFile {
    return new SourceFile(path, text, this.project.settingsOf(path));
  }
}
