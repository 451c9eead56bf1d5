/** The visits of earlier runs. One is used again if all that it rests on still has the same answer. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { remembered } from '../../analysis/collections.js';
import type { Project } from '../../analysis/project/project.js';
import { packageVersion } from '../installation.js';
import type { Plan } from '../plan.js';
import { Manifests } from '../project/manifests.js';
import { isSmallRun, type Visit } from '../visitor.js';
import { isCacheable } from './receipts.js';
import { Store } from './store.js';

export interface CacheOptions {
  /** An absolute path. */
  location?: string;
}

interface Entry {
  visit: Omit<Visit, 'text' | 'consulted'>;
  hasText: boolean;
  /** Indexes into `receipts`, most of which many entries share. */
  sources: number[];
}

interface Content {
  receipts: string[];
  entries: [path: string, entry: Entry][];
}

function defaultLocationFor({ cwd = process.cwd() }: Plan): string {
  const [nearest] = new Manifests().above(cwd);
  return join(nearest?.folder ?? cwd, 'node_modules/.cache/react-mend');
}

/** All that bears on every visit alike. Which files are in the run is left to the receipts. */
function keyOf(plan: Plan): string {
  const parser = createRequire(import.meta.url)('@babel/parser/package.json') as {
    version: string;
  };
  const versions = [packageVersion(), parser.version];
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };
  // Not JSON, which would lose the settings that are regular expressions.
  return inspect([versions, { ...plan, paths: undefined }, isSmallRun(plan)], whole);
}

export class Cache {
  readonly #store: Store;
  readonly #receipts: string[];
  readonly #entries: Map<string, Entry>;
  /** For each of the stored receipts, whether it holds, once that has been asked. */
  readonly #verdicts: (boolean | undefined)[] = [];
  readonly #fresh = new Map<string, Visit>();

  constructor(
    private readonly plan: Plan,
    private readonly project: Project,
    { location = defaultLocationFor(plan) }: CacheOptions,
  ) {
    this.#store = new Store(location, keyOf(plan));
    const content = this.#store.read() as Content | undefined;
    this.#receipts = content?.receipts ?? [];
    this.#entries = new Map(content?.entries);
  }

  /** The stored visits that hold for the files on disk. Ask before anything is rewritten. */
  validVisits(): Map<string, Visit> {
    const holds = (index: number): boolean =>
      (this.#verdicts[index] ??= this.project.honours(this.#receipts[index] as string));
    const visits = new Map<string, Visit>();
    for (const path of this.plan.paths) {
      const entry = this.#entries.get(path);
      if (!entry?.sources.every(holds)) continue;
      const text = entry.hasText ? this.project.text(path) : undefined;
      visits.set(path, { ...entry.visit, text, consulted: this.#receiptsOf(entry) });
    }
    this.project.release();
    return visits;
  }

  /** Takes a visit that has been through `withTextReceipts`. */
  add(path: string, visit: Visit): void {
    if (isCacheable(visit)) this.#fresh.set(path, visit);
  }

  /** Keeps the entries of files outside this run too, for as long as those files exist. */
  save(): void {
    if (this.#fresh.size === 0) return;
    const indexes = new Map<string, number>();
    const indexOf = (receipt: string): number => remembered(indexes, receipt, () => indexes.size);
    const inRun = new Set(this.plan.paths);
    const entries: Content['entries'] = [];
    for (const [path, entry] of this.#entries) {
      if (this.#fresh.has(path) || !(inRun.has(path) || existsSync(path))) continue;
      entries.push([path, { ...entry, sources: this.#receiptsOf(entry).map(indexOf) }]);
    }
    for (const [path, { text, consulted, ...visit }] of this.#fresh) {
      entries.push([path, { visit, hasText: text !== undefined, sources: consulted.map(indexOf) }]);
    }
    this.#store.write({ receipts: [...indexes.keys()], entries } satisfies Content);
  }

  #receiptsOf({ sources }: Entry): string[] {
    return sources.map((index) => this.#receipts[index] as string);
  }
}
