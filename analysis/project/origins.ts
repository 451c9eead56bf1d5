/** Follows a name to where it is defined. */
import type * as t from '@babel/types';
import { bindingOf, importOf, type Binding, type Imported } from '../syntax/bindings.js';
import { accessOf } from '../syntax/members.js';
import { fileOf, type SourceFile } from '../syntax/source-file.js';
import { isMember, isName, parentOf, unwrap } from '../syntax/tree.js';
import { exportsOf, parsedFile } from './exports.js';
import { outlineOf } from './outlines.js';
import type { Project } from './project.js';
import { searchStars } from './star-exports.js';

export type Origin =
  /** Declared in the project, in this file or another. Values and types alike. */
  | { kind: 'binding'; binding: Binding }
  /** Exported without a name: `export default () => {}`. */
  | { kind: 'expression'; node: t.Node }
  /** `path` is the export and any members read from it: `['default', 'isEqual']`. */
  | { kind: 'package'; source: string; path: string[] }
  | { kind: 'unknown' };

/** On the way to an origin, a name may stand for a whole module of the project. */
type Step = Origin | { kind: 'module'; path: string };

/** An import, and the module that makes it. */
interface Hop {
  kind: 'import';
  imported: Imported;
  importer: string;
}

const UNKNOWN: Origin = { kind: 'unknown' };

/** The origin of `name`, `<Name>` or `namespace.name`, through imports, barrels and re-exports. */
export function originOf(wrapped: t.Node, project: Project): Origin {
  const holder = parentOf(wrapped)?.type;
  const wantsType = holder === 'TSTypeReference' || holder === 'TSExpressionWithTypeArguments';
  const step = new Search(project, wantsType).fromNode(wrapped);
  return step.kind === 'module' ? UNKNOWN : step;
}

/** The origin of what `importer` would get by this import. */
export function originOfImport(imported: Imported, importer: string, project: Project): Origin {
  const step = new Search(project, false).fromImport(imported, importer);
  return step.kind === 'module' ? UNKNOWN : step;
}

class Search {
  /** The exports already asked for, since barrels may form a cycle. */
  readonly #asked = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly wantsType: boolean,
  ) {}

  fromNode(wrapped: t.Node): Step {
    const node = unwrap(wrapped);
    const access = accessOf(node);
    if (access) {
      const object = this.fromNode(access.object);
      const { key } = access;
      if (key && object.kind === 'package') return { ...object, path: [...object.path, key] };
      if (key && object.kind === 'module') return this.#follow(this.#fromExport(object.path, key));
      return UNKNOWN;
    }
    const binding = bindingOf(node);
    if (!binding) return UNKNOWN;
    const imported = importOf(binding);
    if (imported) return this.fromImport(imported, fileOf(node).path);
    return binding.kind === 'import' ? UNKNOWN : { kind: 'binding', binding };
  }

  fromImport(imported: Imported, importer: string): Step {
    return this.#follow({ kind: 'import', imported, importer });
  }

  /** A loop, since a chain of barrels may be longer than the stack is deep. */
  #follow(first: Step | Hop): Step {
    let step = first;
    while (step.kind === 'import') {
      const { source, name } = step.imported;
      const resolution = this.project.host.resolve(source, step.importer);
      if (resolution.kind === 'package') {
        return { kind: 'package', source, path: name === '*' ? [] : [name] };
      }
      step = resolution.kind === 'file' ? this.#fromExport(resolution.path, name) : UNKNOWN;
    }
    return step;
  }

  #fromExport(path: string, name: string): Step | Hop {
    const question = `${name} ${path}`;
    const outline = !this.#asked.has(question) && outlineOf(path, this.project);
    if (!outline) return UNKNOWN;
    this.#asked.add(question);

    const imported = outline.forwarded.get(name);
    if (imported) return { kind: 'import', imported, importer: path };
    if (outline.own.has(name)) {
      const file = parsedFile(path, this.project) as SourceFile;
      return this.#fromOwn(exportsOf(file).own.get(name) ?? []);
    }
    if (name === '*') return { kind: 'module', path };
    // A default import of a CommonJS module gets the whole of `module.exports`.
    if (name === 'default') return outline.own.has('*') ? this.#fromExport(path, '*') : UNKNOWN;
    if (outline.stars.length === 0) return UNKNOWN;

    const found = searchStars(path, name, this.project);
    if (found.kind === 'module') return this.#fromExport(found.path, name);
    return found.kind === 'package' ? { ...found, path: [name] } : UNKNOWN;
  }

  #fromOwn(nodes: t.Node[]): Step {
    const fitting = nodes.filter((node) => (bindingOf(node)?.kind === 'type') === this.wantsType);
    const [node, ...others] = fitting.length > 0 ? fitting : nodes;
    const binding = bindingOf(node);
    if (!node || others.some((other) => !binding || bindingOf(other) !== binding)) return UNKNOWN;
    const type = this.wantsType && binding?.scope.types?.get(binding.name);
    if (type) return { kind: 'binding', binding: type };
    if (isName(node)) return this.fromNode(node);
    const step = isMember(node) ? this.fromNode(node) : UNKNOWN;
    return step.kind === 'unknown' ? { kind: 'expression', node } : step;
  }
}
