/** The reasons to think that a value has uses out of sight, each with the place that gives it. */
import type * as t from '@babel/types';
import { parsedFile } from './exports.js';
import { mentionsIn, type Mention } from './mentions.js';
import { nodeAt, type Place } from './places.js';
import type { Project } from './project.js';

export type DoubtKind =
  /** It is passed to a call, or stored. The place is that use. */
  | 'escapes'
  | 'reassigned'
  /** `Card.call`, `Card.type` and the like. */
  | 'member'
  /** A site that is in sight, in a file that the run may not change. */
  | 'outside-run'
  /** A package's users or a framework can import it, or there is no project to search. */
  | 'public'
  /** Nothing imports the module, or only tests use the value. */
  | 'unused'
  /** A `__mocks__` file, or a `.d.ts`. */
  | 'stand-in'
  /** `jest.mock` with a factory, `vi.importActual` and the like. */
  | 'mocked'
  /** A file that can't be read or parsed. */
  | 'unreadable'
  /** An import that may or may not lead here. */
  | 'uncertain-import'
  /** A glob or a computed import that can match the file. */
  | 'pattern'
  /** An `import()` whose result is not followed. */
  | 'dynamic';

/** A node, an import by what it says, or a whole file. */
export type Cause = Place | { path: string; mention?: Pick<Mention, 'kind' | 'specifier'> };

/** Plain data. */
export interface DoubtRecord {
  kind: DoubtKind;
  /** "`Card` is passed to `withTheme` in list.tsx". */
  clause: string;
  cause: Cause;
}

export interface Doubt extends Omit<DoubtRecord, 'cause'> {
  path: string;
  /**
   * The use, the specifier of the import, or the program of a whole file. `undefined` if the file
   * can't be parsed. It is parsed only when this is read.
   */
  readonly node: t.Node | undefined;
}

function nodeOf(cause: Cause, project: Project): t.Node | undefined {
  const file = parsedFile(cause.path, project);
  if (!file) return undefined;
  if ('type' in cause) return nodeAt(file, cause);
  const { kind, specifier } = cause.mention ?? {};
  const mentions = kind ? mentionsIn(file.text, file.path) : [];
  const start = mentions.find((it) => it.kind === kind && it.specifier === specifier)?.offset;
  return start === undefined ? file.program : nodeAt(file, { start, end: start + 1 });
}

export interface Doubted {
  /** Why there may be more uses, or why one can't be changed. */
  doubts: Doubt[];
  /** The clause of the first doubt. */
  unknown: string | undefined;
}

export const doubtsFrom = (records: readonly DoubtRecord[], project: Project): Doubted => ({
  doubts: records.map(({ kind, clause, cause }) => ({
    kind,
    clause,
    path: cause.path,
    get node() {
      return nodeOf(cause, project);
    },
  })),
  unknown: records[0]?.clause,
});
