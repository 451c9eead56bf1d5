/**
 * Who imports whom, by a search of the text. It holds no syntax trees, and follows updates.
 * Only lookups may use it, since it keeps no record of what an answer rests on.
 */
import { remembered } from '../collections.js';
import { memoize } from '../memoize.js';
import { ImportIndex } from './import-index.js';
import { mentionsIn, type Mention } from './mentions.js';
import { isMarkdownPath, isScriptPath, withoutLoaders } from './module-paths.js';
import type { Pattern } from './patterns.js';
import type { Project } from './project.js';

export interface Link {
  importer: string;
  mention: Mention;
  /** The files that it may lead to. Empty for a package, a pattern or an untraced alias. */
  targets: readonly string[];
  /** Does it lead to its one target for sure? */
  isCertain: boolean;
  /** It could not be traced at all, and may lead anywhere. */
  isStray: boolean;
}

const ASSET = /\.(s?css|less|svg|png|jpe?g|gif|webp|json|html|md|woff2?)$/;

/** Does this import make its target load before, or while, the importer runs? */
export function loadsAtOnce({ mention }: Link): boolean {
  if (mention.kind !== 'static') return mention.kind === 'require';
  return !/^(import|export)\s+type\s*\{[^}]*\}\s*from$/.test(mention.clause);
}

export const modulesLoadedBy = (links: readonly Link[]): string[] =>
  links.filter(loadsAtOnce).flatMap((link) => link.targets);

class ImportGraph {
  readonly #outgoing = new Map<string, Link[] | undefined>();
  readonly #importers = new Map<readonly string[], ImportIndex>();
  #updatesSeen = 0;
  #version = 0;

  constructor(private readonly project: Project) {}

  /** Changes whenever an update has changed which modules some file loads. */
  get version(): number {
    this.#catchUp();
    return this.#version;
  }

  linksFrom(path: string): readonly Link[] {
    this.#catchUp();
    return this.#linksFrom(path) ?? [];
  }

  /** `undefined` when there is no project around the file. The first call reads the project. */
  importersAround(path: string): ImportIndex | undefined {
    this.#catchUp();
    const files = this.project.host.filesAround(path);
    if (!files) return undefined;
    const index = (): ImportIndex => new ImportIndex(files, (file) => this.#linksFrom(file));
    return remembered(this.#importers, files, index);
  }

  /** The imports of a file and of all that it loads, directly or not. */
  importersBelow(path: string): ImportIndex {
    const loaded = new Set([path]);
    for (const module of loaded) {
      for (const target of modulesLoadedBy(this.linksFrom(module))) loaded.add(target);
    }
    return new ImportIndex([...loaded], (file) => this.#linksFrom(file));
  }

  #linksFrom(path: string): Link[] | undefined {
    return remembered(this.#outgoing, path, () => this.#scan(path));
  }

  #scan(importer: string): Link[] | undefined {
    const text = this.project.text(importer);
    // Markdown too large to read is no page.
    if (text === undefined) return isMarkdownPath(importer) ? [] : undefined;
    return mentionsIn(text, importer).flatMap((mention) => this.#link(importer, mention) ?? []);
  }

  /** `undefined` for a mention that surely leads to no script of the project. */
  #link(importer: string, mention: Mention): Link | undefined {
    const link: Link = { importer, mention, targets: [], isCertain: false, isStray: false };
    const { kind, specifier } = mention;
    if (kind === 'pattern') return this.#isInPackage(mention.pattern, importer) ? undefined : link;
    if (!specifier || ASSET.test(withoutLoaders(specifier))) return undefined;

    const resolution = this.project.host.resolve(specifier, importer);
    if (resolution.kind === 'file') {
      const { path } = resolution;
      return isScriptPath(path) ? { ...link, targets: [path], isCertain: true } : undefined;
    }
    if (resolution.kind === 'package') {
      return resolution.isUndeclared ? { ...link, isStray: true } : undefined;
    }
    const targets = resolution.candidates ?? [];
    return { ...link, targets, isStray: targets.length === 0 };
  }

  #isInPackage({ head }: Pattern, importer: string): boolean {
    if (!/^(@[\w.-]+\/)?\w[\w.-]*\//.test(head)) return false;
    const resolution = this.project.host.resolve(`${head}_`, importer);
    return resolution.kind === 'package' && !resolution.isUndeclared;
  }

  #catchUp(): void {
    const { updates } = this.project;
    for (; this.#updatesSeen < updates.length; this.#updatesSeen++) {
      const path = updates[this.#updatesSeen] as string;
      if (!this.#outgoing.has(path)) continue;
      const before = this.#outgoing.get(path) ?? [];
      const after = this.#scan(path) ?? [];
      this.#outgoing.set(path, after);
      for (const importers of this.#importers.values()) importers.replace(path, before, after);
      if (modulesLoadedBy(before).join() !== modulesLoadedBy(after).join()) this.#version++;
    }
  }
}

export const importGraphOf = memoize((project: Project) => new ImportGraph(project));
