/** The reasons to think that a value has uses out of sight, each with the place that gives it. */
import type * as t from '@babel/types';
import { SourceFile } from '../syntax/source-file.js';
import { parsedFile } from './exports.js';
import { mentionsIn, type Mention } from './mentions.js';
import { isScriptPath } from './module-paths.js';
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

export class Doubt {
  readonly kind: DoubtKind;
  readonly clause: string;
  readonly path: string;
  readonly #cause: Cause;
  readonly #project: Project;

  constructor({ kind, clause, cause }: DoubtRecord, project: Project) {
    this.kind = kind;
    this.clause = clause;
    this.path = cause.path;
    this.#cause = cause;
    this.#project = project;
  }

  /** 1 if the whole file is the cause. */
  get line(): number {
    const text = this.#project.text(this.path) ?? '';
    return new SourceFile(this.path, text).positionAt(this.#offset()).line;
  }

  /**
   * The use, the specifier of the import, or the program of a whole file. `undefined` if the file
   * can't be parsed. It is parsed only now.
   */
  get node(): t.Node | undefined {
    const cause = this.#cause;
    const file = isScriptPath(this.path) ? parsedFile(this.path, this.#project) : undefined;
    if (!file) return undefined;
    if ('type' in cause) return nodeAt(file, cause);
    const start = this.#offset();
    return cause.mention ? nodeAt(file, { start, end: start + 1 }) : file.program;
  }

  #offset(): number {
    const cause = this.#cause;
    if ('type' in cause) return cause.start;
    const { kind, specifier } = cause.mention ?? {};
    const mentions = kind ? mentionsIn(this.#project.text(this.path) ?? '', this.path) : [];
    return mentions.find((it) => it.kind === kind && it.specifier === specifier)?.offset ?? 0;
  }
}

export interface Doubted {
  /** Why there may be more uses, or why one can't be changed. */
  doubts: Doubt[];
  /** The clause of the first doubt. */
  unknown: string | undefined;
}

export const doubtsFrom = (records: readonly DoubtRecord[], project: Project): Doubted => ({
  doubts: records.map((record) => new Doubt(record, project)),
  unknown: records[0]?.clause,
});
