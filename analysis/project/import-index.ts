/** The imports of all the files in a project, looked up by where they lead and what they take. */
import { remembered } from '../collections.js';
import type { Link } from './import-graph.js';
import { identifiersIn, namesTakenBy } from './mentions.js';
import { moduleIdOf } from './module-paths.js';
import { matcherOf } from './patterns.js';

const STAND_IN = /[\\/]__mocks__(?=[\\/])|\.d(?=\.[cm]?ts$)/;
const PATTERNS = '*';
const STRAYS = '?';
/** In place of a name, for the imports that might take any. */
const ANY = '';

/** Paths are in lower case, since a file system may find a file under another case. */
function headingsOf({ mention, isStray, targets }: Link): string[] {
  if (mention.kind === 'pattern') return [PATTERNS];
  return isStray ? [STRAYS] : targets.map((target) => target.toLowerCase());
}

/** The imports that lead to one place. */
class Group {
  readonly links = new Set<Link>();
  /** Made when first needed: most files are never asked about, and a barrel again and again. */
  #byName: Map<string, Set<Link>> | undefined;

  constructor(private readonly namesOf: (link: Link) => string[]) {}

  taking(name: string): Link[] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const link of this.links) this.add(link);
    }
    return [...(this.#byName.get(name) ?? [])];
  }

  add(link: Link): void {
    this.links.add(link);
    if (!this.#byName) return;
    for (const name of this.namesOf(link)) {
      remembered(this.#byName, name, () => new Set<Link>()).add(link);
    }
  }

  delete(link: Link): void {
    this.links.delete(link);
    for (const name of this.#byName ? this.namesOf(link) : []) {
      this.#byName?.get(name)?.delete(link);
    }
  }
}

const namesTaken = ({ mention }: Link): string[] => namesTakenBy(mention) ?? [ANY];
const wordsWritten = ({ mention }: Link): string[] =>
  mention.kind === 'static' ? identifiersIn(mention.clause) : [];

export class ImportIndex {
  /** The files that could not be read. */
  readonly unread: string[] = [];
  readonly #groups = new Map<string, Group>();
  /** The place of each file in the listing, so that no order depends on that of the updates. */
  readonly #ranks = new Map<string, number>();
  readonly #standIns = new Map<string, string>();
  readonly #matchers = new Map<Link, (path: string) => boolean>();

  constructor(files: readonly string[], linksFrom: (path: string) => readonly Link[] | undefined) {
    for (const path of files) {
      this.#ranks.set(path, this.#ranks.size);
      const original = path.replace(STAND_IN, '');
      if (original !== path) this.#standIns.set(moduleIdOf(original), path);
      const links = linksFrom(path);
      if (links) this.replace(path, [], links);
      else this.unread.push(path);
    }
  }

  /** The imports that do or may lead to a file, and may take this export. */
  linksTo(path: string, name: string): Link[] {
    const group = this.#groups.get(path.toLowerCase());
    const named = this.#inOrder(group ? [...group.taking(name), ...group.taking(ANY)] : []);
    return [
      ...named.map((link) => (link.targets.includes(path) ? link : { ...link, isCertain: false })),
      ...this.#patternsFor(path),
    ];
  }

  isImported(path: string): boolean {
    return !!this.#groups.get(path.toLowerCase())?.links.size || this.#patternsFor(path).length > 0;
  }

  /** The imports that could not be traced, and have this word in their clause. */
  straysNaming(word: string): Link[] {
    return this.#inOrder(this.#groups.get(STRAYS)?.taking(word) ?? []);
  }

  /** The mock or the declaration file that takes this one's place in tests or type checks. */
  standInFor(path: string): string | undefined {
    const standIn = this.#standIns.get(moduleIdOf(path));
    return standIn === path ? undefined : standIn;
  }

  replace(importer: string, before: readonly Link[], after: readonly Link[]): void {
    if (!this.#ranks.has(importer)) return;
    for (const link of before) {
      for (const heading of headingsOf(link)) this.#groups.get(heading)?.delete(link);
    }
    for (const link of after) {
      for (const heading of headingsOf(link)) {
        const create = (): Group => new Group(heading === STRAYS ? wordsWritten : namesTaken);
        remembered(this.#groups, heading, create).add(link);
      }
    }
  }

  #patternsFor(path: string): Link[] {
    const matches = (link: Link): boolean => {
      const { mention, importer } = link;
      if (mention.kind !== 'pattern') return false;
      return remembered(this.#matchers, link, () => matcherOf(mention.pattern, importer))(path);
    };
    return this.#inOrder([...(this.#groups.get(PATTERNS)?.links ?? [])].filter(matches));
  }

  #inOrder(links: Link[]): Link[] {
    const rankOf = (link: Link): number => this.#ranks.get(link.importer) ?? 0;
    return links.sort((a, b) => rankOf(a) - rankOf(b) || a.mention.offset - b.mention.offset);
  }
}
