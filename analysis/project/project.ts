/** What analysis may ask about other files. All of it is recorded, to know what a result rests on. */
import type * as t from '@babel/types';
import { Notes } from '../memoize.js';
import type { Settings } from '../settings.js';
import { fileOf, SourceFile } from '../syntax/source-file.js';
import { spanOf } from '../syntax/tree.js';
import { Facts } from './facts.js';
import type { ProjectHost } from './host.js';
import {
  defineLookup,
  isReceipt,
  questionOf,
  readReceipt,
  receiptOf,
  type Lookup,
} from './lookups.js';
import { OpenFiles } from './open-files.js';

const resolve = defineLookup('resolve', 'run', (project, specifier: string, importer: string) =>
  project.host.resolve(specifier, importer),
);
const filesAround = defineLookup('files', 'run', (project, path: string) =>
  project.host.filesAround(path),
);
const isPublished = defineLookup('published', 'run', (project, path: string) =>
  project.host.isPublished(path),
);
const tsconfigsOf = defineLookup('tsconfigs', 'run', (project, path: string) =>
  project.host.tsconfigsOf(path),
);
// Under a linter, the one file that may change is another each time.
const isWritable = defineLookup('writable', 'never', (project, path: string) =>
  project.host.isWritable(path),
);

const projects = new Notes<SourceFile, Project>();

/** The project that a file was opened in, or became the current version in. */
export const projectOf = (file: SourceFile): Project | undefined => projects.get(file);

interface Answered {
  answer: unknown;
  receipt?: string;
}

/** The files of a run as they stand now: what the host has, under the rewrites made so far. */
export class Project {
  readonly #host: ProjectHost;
  readonly #recordingHost: ProjectHost;
  /** Texts that take the place of the host's. */
  readonly #texts = new Map<string, string>();
  readonly #open = new OpenFiles();
  readonly #updates: string[] = [];
  readonly #updatedAt = new Map<string, number>();
  readonly #answers = {
    run: new Map<string, Answered>(),
    'until-update': new Map<string, Answered>(),
    never: undefined,
  };
  readonly #facts = new Facts((source, since) =>
    isReceipt(source) ? this.honours(source) : (this.#updatedAt.get(source) ?? 0) <= since,
  );

  constructor(
    host: ProjectHost,
    private readonly settings: Settings | ((path: string) => Settings) = {},
  ) {
    this.#host = host;
    this.#recordingHost = {
      read: (path) => (this.#facts.note(path), host.read(path)),
      resolve: (specifier, importer) => resolve(this, specifier, importer),
      filesAround: (path) => filesAround(this, path),
      isPublished: (path) => isPublished(this, path),
      tsconfigsOf: (path) => tsconfigsOf(this, path),
      isWritable: (path) => isWritable(this, path),
    };
  }

  settingsOf(path: string): Settings {
    return typeof this.settings === 'function' ? this.settings(path) : this.settings;
  }

  get host(): ProjectHost {
    return this.#facts.isRecording ? this.#recordingHost : this.#host;
  }

  /**
   * The current version of a file: the same object until `update` or `release`. It is not parsed
   * until asked, and may fail to. The file counts as consulted, so that a verdict which rests on
   * it is reached again when it changes.
   */
  file(path: string): SourceFile | undefined {
    const text = this.text(path);
    if (text === undefined) return undefined;
    let file = this.#open.get(path);
    if (!file) {
      file = new SourceFile(path, text, this.settingsOf(path));
      projects.set(file, this);
    }
    this.#open.use(file);
    return file;
  }

  /** The current text alone. The file counts as consulted, even if there is none. */
  text(path: string): string | undefined {
    this.#facts.note(path);
    return this.#open.get(path)?.text ?? this.#texts.get(path) ?? this.#host.read(path);
  }

  /**
   * Works out a fact once, until a file or lookup that `compute` consulted changes. Each later use
   * consults them again. The value is plain data, with no nodes, and must follow from the key and
   * from what `compute` asks of this project: not from the caller, or how deep the search is.
   *
   * Facts that need each other get `inCycle` in place of each other's values.
   */
  remember<T>(kind: string, key: string, compute: () => T, inCycle?: T): T {
    return this.#facts.remember(`${kind}\0${key}`, compute, inCycle);
  }

  /** Like `remember`, for a fact about a node in hand, which rests on that node's file. */
  rememberFor<T>(kind: string, node: t.Node, compute: () => T, inCycle?: T): T {
    const { path, text } = fileOf(node);
    if (this.text(path) !== text) return compute();
    const { start, end } = spanOf(node);
    const consultAndCompute = (): T => (this.#facts.note(path), compute());
    return this.remember(kind, `${node.type} ${start} ${end} ${path}`, consultAndCompute, inCycle);
  }

  /** For `defineLookup`. */
  ask<Args extends string[], Answer>(lookup: Lookup<Args, Answer>, args: Args): Answer {
    const { isRecording } = this.#facts;
    const { answer, receipt } = this.#answer(lookup as unknown as Lookup, args, isRecording);
    if (receipt) this.#facts.note(receipt);
    return answer as Answer;
  }

  /** Does the question on this receipt still get the same answer? */
  honours(receipt: string): boolean {
    const question = readReceipt(receipt);
    return !!question && this.#answer(question.lookup, question.args, true).receipt === receipt;
  }

  #answer(lookup: Lookup, args: string[], wantsReceipt: boolean): Answered {
    const question = questionOf(lookup.name, args);
    const known = this.#answers[lookup.lasts];
    let answered = known?.get(question);
    if (!answered) {
      answered = { answer: this.#facts.unrecorded(() => lookup.answer(this, ...args)) };
      known?.set(question, answered);
    }
    if (wantsReceipt) answered.receipt ??= receiptOf(question, answered.answer);
    return answered;
  }

  /** Makes this the current version of its path. */
  update(file: SourceFile): void {
    this.#texts.set(file.path, file.text);
    this.#open.use(file);
    projects.set(file, this);
    this.#updates.push(file.path);
    this.#updatedAt.set(file.path, this.#facts.tick());
    this.#answers['until-update'].clear();
  }

  /** The path of every `update` so far, oldest first, for an index to catch up with. */
  get updates(): readonly string[] {
    return this.#updates;
  }

  /** The files that the work on the last one has left parsed. */
  get lastParsed(): readonly string[] {
    return this.#open.lastParsed;
  }

  /**
   * Returns what was consulted since the last call: paths, and the receipts of lookups. With
   * `finished` it ends the work on that file: syntax trees are let go, so nodes in hand go stale.
   */
  release(finished?: string): ReadonlySet<string> {
    if (finished !== undefined) this.#open.trim(finished);
    this.#facts.tick();
    return this.#facts.takeSources();
  }
}
