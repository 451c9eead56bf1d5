/** Follows a value forward, through its exports and imports, to every place that uses it. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import { bindingOf } from '../syntax/bindings.js';
import { accessOf } from '../syntax/members.js';
import { fileOf } from '../syntax/source-file.js';
import { isCall, keyOf, parentOf, spanOf, withWrappers } from '../syntax/tree.js';
import { arrivalsIn, type Keys } from './arrivals.js';
import type { Cause, DoubtKind, DoubtRecord } from './doubts.js';
import { namesExporting, parsedFile } from './exports.js';
import { importersOf, straysNaming, type Import } from './importers.js';
import { shortNameOf } from './module-paths.js';
import { placeOf } from './places.js';
import type { Project } from './project.js';

/** Namespaces that export each other would nest for ever. */
const DEEPEST_NAMESPACE = 8;

export interface SearchOptions {
  /** Go on after the first doubt, to find every use that is in sight and every other doubt. */
  isExhaustive?: boolean;
}

interface Export {
  name: string;
  keys: Keys;
  /** What exports it, or in a barrel the import that passes it on. */
  at: Cause;
}

export class UseSearch {
  readonly doubts: DoubtRecord[] = [];
  readonly #seen = new Set<string>();
  /** Exports still to follow. They wait, because a doubt within the file may make that needless. */
  readonly #exports: Export[] = [];

  constructor(
    private readonly name: string | undefined,
    private readonly project: Project,
    /** Called with each expression, tag or type that stands for the value, exports aside. */
    private readonly onUse: (node: t.Node) => void,
    private readonly options: SearchOptions = {},
  ) {}

  get isExported(): boolean {
    return this.#exports.length > 0;
  }

  get #goesOn(): boolean {
    return this.doubts.length === 0 || !!this.options.isExhaustive;
  }

  /** Goes on into other files. */
  followExports(): void {
    for (const exported of this.#exports) if (this.#goesOn) this.#followExport(exported);
  }

  /** `predicate` completes "`Card` …", and is followed by "in list.tsx". */
  doubt(kind: DoubtKind, predicate: string, cause: Cause): void {
    this.doubtWithoutFile(kind, `${predicate} in ${shortNameOf(cause.path)}`, cause);
  }

  doubtWithoutFile(kind: DoubtKind, predicate: string, cause: Cause): void {
    const clause = `${this.name ? quote(this.name) : 'it'} ${predicate}`;
    if (this.#isNew(clause, cause)) this.doubts.push({ kind, clause, cause });
  }

  #isNew(...parts: unknown[]): boolean {
    const key = JSON.stringify(parts);
    const isNew = !this.#seen.has(key);
    this.#seen.add(key);
    return isNew;
  }

  #queueExport(at: Cause, name: string, keys: Keys): void {
    if (keys.length < DEEPEST_NAMESPACE && this.#isNew(at.path, name, ...keys)) {
      this.#exports.push({ at, name, keys });
    }
  }

  /** Queues the exports that this very node makes, and says whether there are any. */
  #queueExportsOf(node: t.Node, keys: Keys): boolean {
    const file = fileOf(node);
    const names = namesExporting(node, file);
    for (const name of names) {
      this.#queueExport(placeOf(node), name, keys);
      // A default import of a CommonJS module gets the whole of `module.exports`.
      const isMember = file.program.sourceType === 'script' && name !== '*' && name !== 'default';
      if (isMember) this.#queueExport(placeOf(node), 'default', [name, ...keys]);
    }
    return names.length > 0;
  }

  /** `target` is the identifier or the pattern that receives the value. */
  followName(target: t.Node, keys: Keys = []): void {
    const binding = bindingOf(target);
    if (binding) {
      if (!this.#isNew(fileOf(target).path, spanOf(binding.id).start, ...keys)) return;
      if (binding.writes[0]) this.doubt('reassigned', 'is reassigned', placeOf(binding.writes[0]));
      this.#queueExportsOf(binding.id, keys);
      // `export { Card }` exports a type of that name along with the value.
      const twin = binding.kind === 'type' ? binding.scope.bindings.get(binding.name) : undefined;
      for (const reference of twin?.references ?? []) this.#queueExportsOf(reference, keys);
      for (const reference of binding.references) this.followValue(reference, keys);
    } else if (target.type === 'ObjectPattern' && keys.length > 0) {
      for (const property of target.properties) {
        const key = property.type === 'ObjectProperty' ? keyOf(property) : undefined;
        if (key === undefined) this.escape(target);
        else if (key === keys[0] && 'value' in property) {
          this.followName(property.value, keys.slice(1));
        }
      }
    } else this.escape(target);
  }

  followValue(node: t.Node, keys: Keys = []): void {
    if (this.#queueExportsOf(node, keys)) return;
    if (keys.length === 0) return this.onUse(node);

    const value = withWrappers(node);
    const holder = parentOf(value);
    if (!holder || holder.type === 'ExpressionStatement' || holder.type === 'TSTypeQuery') return;
    if (holder.type === 'VariableDeclarator') return this.followName(holder.id, keys);
    const access = accessOf(holder);
    if (access?.object !== value || access.key === undefined) this.escape(value);
    else if (access.key === keys[0]) this.followValue(holder, keys.slice(1));
  }

  escape(node: t.Node): void {
    const holder = parentOf(node);
    const how = isCall(holder) ? `is passed to ${quote(holder.callee)}` : 'is used as a value';
    this.doubt('escapes', how, placeOf(node));
  }

  #followExport({ at, name, keys }: Export): void {
    const { project } = this;
    if (project.host.isPublished(at.path)) this.doubt('public', 'is public', at);
    if (!this.#goesOn) return;
    const importers = importersOf(project, at.path, name);
    if (!importers) return this.doubtWithoutFile('public', 'is exported', at);

    const { standIn, unread, isImported, imports } = importers;
    if (standIn) this.doubt('stand-in', 'has a stand-in', { path: standIn });
    if (unread) {
      this.doubt('unreadable', "may be used by code that can't be read,", { path: unread });
    }
    const word = name === 'default' || name === '*' ? this.name : name;
    for (const stray of word ? straysNaming(project, at.path, word) : []) this.#doubtImport(stray);
    // A module that passes it on to nobody is there for someone whom we can't see.
    if (!isImported) this.doubt('unused', 'is exported for no importer that we can see,', at);

    for (const imported of imports) if (this.#goesOn) this.#followImport(imported, name, keys);
  }

  #doubtImport({ path, mention }: Import): void {
    const kind = mention.kind === 'pattern' ? 'pattern' : 'uncertain-import';
    this.doubt(kind, `may be imported as ${quote(mention.specifier)}`, { path, mention });
  }

  #followImport(imported: Import, name: string, keys: Keys): void {
    const { path, mention, isCertain } = imported;
    const cause = { path, mention };
    if (!isCertain) return this.#doubtImport(imported);
    if (mention.kind === 'mock') return this.doubt('mocked', 'is mocked', cause);
    const file = parsedFile(path, this.project);
    if (!file) return this.doubt('unreadable', "is imported by code that we can't parse,", cause);

    for (const arrival of arrivalsIn(file, mention.specifier, name, keys)) {
      if (arrival.kind === 'lost') {
        this.doubt('dynamic', 'is imported dynamically', placeOf(arrival.node));
      } else if (arrival.kind === 'export') this.#queueExport(cause, arrival.name, arrival.keys);
      else if (bindingOf(arrival.node)) this.followName(arrival.node, arrival.keys);
      else this.followValue(arrival.node, arrival.keys);
    }
  }
}
