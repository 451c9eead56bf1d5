/** The findings that a project lives with for now, so that `check` fails only on new ones. */
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { BaselineUse } from '../../engine/results.js';
import { foldersInRepositoryFrom, pathFrom } from '../files/paths.js';
import { UsageError, type FixOptions } from '../options.js';
import type { Prepared } from '../prepare.js';
import type { Visit } from '../visitor.js';
import { countOf } from '../wording.js';
import { baselineText, readBaseline, writeBaseline, type Entries } from './file.js';

const DEFAULT_NAME = 'react-mend.baseline.json';

type Visits = ReadonlyMap<string, Visit>;

const nearestTo = (cwd: string): string | undefined =>
  foldersInRepositoryFrom(cwd)
    .map((folder) => join(folder, DEFAULT_NAME))
    .find((path) => existsSync(path));

/** The real path, for a file or folder that may not exist yet. */
const realPathOf = (path: string): string =>
  existsSync(path) ? realpathSync.native(path) : join(realPathOf(dirname(path)), basename(path));

export class Baseline {
  readonly #name: string;
  readonly #folder: string;
  readonly #entries: Entries;

  private constructor(
    readonly path: string,
    readonly options: FixOptions,
    readonly prepared: Prepared,
  ) {
    this.#name = pathFrom(prepared.cwd, path);
    this.#folder = realPathOf(dirname(path));
    if (!existsSync(path) && !options.updateBaseline && prepared.plan.applies === 'nothing') {
      throw new UsageError(
        `${this.#name}: no such baseline. \`react-mend check --update-baseline\` records one.`,
      );
    }
    this.#entries = existsSync(path) ? readBaseline(path, this.#name) : new Map();
  }

  /** The run's baseline, if it has one. Throws a `UsageError` if that can't be read. */
  static of(options: FixOptions, prepared: Prepared): Baseline | undefined {
    const { baseline, updateBaseline, only } = options;
    if (updateBaseline && (only || baseline === false)) {
      throw new UsageError(
        `\`--update-baseline\` can't be combined with \`${only ? '--only' : '--no-baseline'}\`.`,
      );
    }
    if (baseline === false) return undefined;
    const { cwd, config } = prepared;
    const named = baseline === undefined ? config.baseline : resolve(cwd, baseline);
    const path = named ?? nearestTo(cwd) ?? (updateBaseline ? join(cwd, DEFAULT_NAME) : undefined);
    return path === undefined ? undefined : new Baseline(path, options, prepared);
  }

  /** Records what the run found. The entries of files and rules that it did not look at stay. */
  async update(visits: Visits): Promise<void> {
    for (const { file, id } of this.#staleIn(visits)) this.#entries.get(file)?.delete(id);
    for (const [path, { findings }] of visits) {
      const file = this.#keyOf(path);
      const found = findings.map(({ finding }) => [finding.id, finding.rule] as const);
      this.#entries.set(file, new Map([...(this.#entries.get(file) ?? []), ...found]));
    }
    let text = baselineText(this.path, this.#entries);
    if ((this.options.formatter ?? this.prepared.config.formatter) !== 'none') {
      text = await (await import('../formatter/formatter.js')).formattedIfPossible(this.path, text);
    }
    writeBaseline(this.path, this.#name, text);
    const count = [...this.#entries.values()].reduce((sum, { size }) => sum + size, 0);
    this.prepared.notify(`${this.#name} now holds ${countOf(count, 'finding')}.`);
  }

  /** The visits without the findings that are recorded. */
  apply(visits: Visits): { visits: Visits; use: BaselineUse } {
    let known = 0;
    const left = [...visits].map(([path, visit]) => {
      const recorded = this.#entries.get(this.#keyOf(path));
      const findings = visit.findings.filter(({ finding }) => !recorded?.has(finding.id));
      known += visit.findings.length - findings.length;
      return [path, { ...visit, findings }] as const;
    });
    const stale = this.#staleIn(visits).length;
    if (stale > 0) {
      this.prepared.notify(
        `${countOf(stale, 'entry', 'entries')} of ${this.#name} can go, since the code no longer has ` +
          `${stale === 1 ? 'that finding' : 'those findings'}. \`--update-baseline\` removes ${stale === 1 ? 'it' : 'them'}.`,
      );
    }
    return { visits: new Map(left), use: { file: this.#name, known, stale } };
  }

  /** A Mac may spell an accent in two code points, where the same checkout on Linux has one. */
  #keyOf(path: string): string {
    return pathFrom(this.#folder, path).normalize();
  }

  /** The entries that the run would have found, if they were still there. */
  #staleIn(visits: Visits): { file: string; id: string }[] {
    const { rules } = this.options;
    const byKey = new Map([...visits].map(([path, visit]) => [this.#keyOf(path), visit]));
    return [...this.#entries].flatMap(([file, recorded]) => {
      const visit = byKey.get(file);
      if (visit ? visit.errors.length > 0 : existsSync(resolve(this.#folder, file))) return [];
      const found = new Set(visit?.findings.map(({ finding }) => finding.id));
      return [...recorded]
        .filter(([id, rule]) => !found.has(id) && (rules?.includes(rule) ?? true))
        .map(([id]) => ({ file, id }));
    });
  }
}
