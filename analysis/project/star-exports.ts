/** Finds which of the modules behind a barrel's `export *` has a name, and parses only that one. */
import { remembered } from '../collections.js';
import { memoize } from '../memoize.js';
import { defineLookup } from './lookups.js';
import { identifiersIn } from './mentions.js';
import { isScriptPath } from './module-paths.js';
import { outlineOf } from './outlines.js';
import type { Project } from './project.js';

type Provider =
  { kind: 'module'; path: string } | { kind: 'package'; source: string } | { kind: 'unknown' };

const STAR = /\bexport\s*(type\s*)?\*/;
const DECLARATION =
  /\bexport\s*(?:(?:declare|abstract|async|const|let|var|function|class|enum|interface|type|namespace)\b[\s*]*)*(\{[^}]*|[\p{ID_Continue}$]+)/gu;

/** Two searches of a text: for the names that it seems to export, and for all that it could. */
const SIEVES = {
  likely: (text: string): string[] =>
    Array.from(text.matchAll(DECLARATION)).flatMap(([, names = '']) => identifiersIn(names)),
  possible: identifiersIn,
};

type Sieve = keyof typeof SIEVES;

/** The modules that a barrel's stars lead to, directly or not. */
class Barrel {
  /** The stars that lead out of sight. */
  readonly others: Provider[] = [];
  /** Each module's place in a depth-first walk, and its stars. */
  readonly #modules = new Map<string, { rank: number; stars: string }>();
  readonly #tables = new Map<Sieve, Map<string, Set<string>>>();
  #updatesSeen: number;

  constructor(
    path: string,
    private readonly project: Project,
  ) {
    this.#updatesSeen = project.updates.length;
    const waiting = [path];
    for (let module = waiting.pop(); module !== undefined; module = waiting.pop()) {
      if (this.#modules.has(module)) continue;
      const stars = this.#starsOf(module);
      this.#modules.set(module, { rank: this.#modules.size, stars: String(stars) });
      if (!stars) this.others.push({ kind: 'unknown' });
      for (const source of stars?.toReversed() ?? []) {
        const resolution = project.host.resolve(source, module);
        if (resolution.kind === 'file') waiting.push(resolution.path);
        else if (resolution.kind === 'package') this.others.push({ kind: 'package', source });
        else this.others.push({ kind: 'unknown' });
      }
    }
  }

  /** Takes in the latest updates. False if one has changed a star, which takes a new `Barrel`. */
  catchUp(): boolean {
    const { updates } = this.project;
    for (const path of new Set(updates.slice(this.#updatesSeen))) {
      const module = this.#modules.get(path);
      if (!module) continue;
      if (module.stars !== String(this.#starsOf(path))) return false;
      for (const [sieve, table] of this.#tables) this.#enter(path, sieve, table);
    }
    this.#updatesSeen = updates.length;
    return true;
  }

  /** A module comes before those whose names it shadows. */
  candidatesFor(name: string, sieve: Sieve): string[] {
    const table = remembered(this.#tables, sieve, () => {
      const table = new Map<string, Set<string>>();
      for (const path of this.#modules.keys()) this.#enter(path, sieve, table);
      return table;
    });
    const rankOf = (path: string): number => this.#modules.get(path)?.rank ?? 0;
    return [...(table.get(name) ?? [])].sort((a, b) => rankOf(a) - rankOf(b));
  }

  #enter(path: string, sieve: Sieve, table: Map<string, Set<string>>): void {
    // A module with stars is parsed anyway, and may shadow a name, so its own must be exact.
    const outline = this.#modules.get(path)?.stars ? outlineOf(path, this.project) : undefined;
    const names = outline
      ? [...outline.own, ...outline.forwarded.keys()]
      : SIEVES[sieve](this.project.text(path) ?? '');
    for (const name of names) remembered(table, name, () => new Set()).add(path);
  }

  #starsOf(path: string): readonly string[] | undefined {
    const text = isScriptPath(path) ? this.project.text(path) : undefined;
    if (text === undefined) return undefined;
    return STAR.test(text) ? outlineOf(path, this.project)?.stars : [];
  }
}

const barrelsOf = memoize<Project, Map<string, Barrel>>(() => new Map());

function barrelAt(path: string, project: Project): Barrel {
  const barrels = barrelsOf(project);
  if (barrels.get(path)?.catchUp() === false) barrels.delete(path);
  return remembered(barrels, path, () => new Barrel(path, project));
}

const candidatesFor = defineLookup(
  'star-candidates',
  'until-update',
  (project, barrel: string, name: string, sieve: Sieve) =>
    barrelAt(barrel, project).candidatesFor(name, sieve),
);

/** The one star that leads out of sight, which must then be where a name comes from. */
const onlyOtherOf = defineLookup(
  'star-other',
  'until-update',
  (project, barrel: string): Provider => {
    const [only, second] = barrelAt(barrel, project).others;
    return only && !second ? only : { kind: 'unknown' };
  },
);

/** Two stars that both gave the name would be an error, so the first module that has it is right. */
export function searchStars(barrel: string, name: string, project: Project): Provider {
  return project.remember<Provider>('star', `${name} ${barrel}`, () => {
    let isAllRead = true;
    for (const sieve of ['likely', 'possible'] as const) {
      for (const path of candidatesFor(project, barrel, name, sieve)) {
        const outline = outlineOf(path, project);
        if (outline?.own.has(name) || outline?.forwarded.has(name)) return { kind: 'module', path };
        isAllRead &&= !!outline;
      }
    }
    return isAllRead ? onlyOtherOf(project, barrel) : { kind: 'unknown' };
  });
}
