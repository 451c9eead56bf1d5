/** Keeps a file's imports in step with a set of splices. */
import type * as t from '@babel/types';
import { projectOf } from '../analysis/project/project.js';
import { isReactNamespace } from '../analysis/react/api.js';
import { mayUseClassicJsx } from '../analysis/react/jsx-runtime.js';
import { actsOnLoad } from '../analysis/summaries/load-effects.js';
import { bindingOf, importOf } from '../analysis/syntax/bindings.js';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { soleDeclaratorOf } from '../analysis/syntax/statements.js';
import { closest, contains, parentOf, spanOf, type Span } from '../analysis/syntax/tree.js';
import { spanToDelete, startsLine } from './layout.js';
import { addingNames, removingItems } from './lists.js';
import { addingImport } from './new-import.js';
import type { FilePatch } from './patch.js';
import type { ImportNeed } from './react-reference.js';
import { replacing, sortSplices, type Splice } from './splice.js';

/** An `import`, or a `const { … } =` that takes names from `require` or from `React`. */
interface ImportStatement {
  node: t.Node;
  source: string | undefined;
  syntax: 'import' | 'import type' | 'pattern';
  /** The default or namespace specifiers. */
  leading: t.Node[];
  /** What stands in the braces. */
  named: t.Node[];
}

function localOf(item: t.Node): t.Node {
  if ('local' in item) return item.local;
  return item.type === 'ObjectProperty' ? item.value : item;
}

function readImport(node: t.Statement): ImportStatement[] {
  if (node.type === 'ImportDeclaration') {
    const named: t.Node[] = node.specifiers.filter((it) => it.type === 'ImportSpecifier');
    const leading = node.specifiers.filter((it) => !named.includes(it));
    const syntax = node.importKind === 'type' ? 'import type' : 'import';
    return [{ node, source: node.source.value, syntax, leading, named }];
  }
  const only = soleDeclaratorOf(node);
  if (only?.id.type !== 'ObjectPattern' || !only.init) return [];
  const named = only.id.properties;
  const source = named[0] && importOf(bindingOf(localOf(named[0])))?.source;
  const isImport = source !== undefined || isReactNamespace(only.init);
  return isImport ? [{ node, source, syntax: 'pattern', leading: [], named }] : [];
}

/** The names that new text may refer to. Comments and property names don't count. */
function namesIn(code: string): string[] {
  const withoutComments = code.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)|\s\/\/[^'"`\n]*$/gm, '');
  return withoutComments.match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Continue}$]+/gu) ?? [];
}

const mightHaveJsx = ({ text }: SourceFile): boolean => /<\/|\/>/.test(text);

function unusedTest(file: SourceFile, splices: readonly Splice[]): (item: t.Node) => boolean {
  const written = new Set(splices.flatMap((splice) => namesIn(splice.text)));
  const deletions = sortSplices(splices.filter((splice) => splice.end > splice.start));
  const isAllDeleted = (uses: readonly t.Node[]): boolean => {
    let index = 0;
    return sortSplices(uses.map(spanOf)).every((use) => {
      while ((deletions[index]?.end ?? Infinity) < use.end) index++;
      const deletion = deletions[index];
      return !!deletion && contains(deletion, use);
    });
  };
  return (item) => {
    const binding = bindingOf(localOf(item));
    if (!binding || binding.references.length === 0 || written.has(binding.name)) return false;
    if (!isAllDeleted(binding.references)) return false;
    const isType = (parentOf(item) as Partial<t.ImportDeclaration>).importKind === 'type';
    return binding.name !== 'React' || isType || !mightHaveJsx(file) || !mayUseClassicJsx(file);
  };
}

function specifierFor({ name, local, isType }: ImportNeed, { syntax }: ImportStatement): string {
  const renamed = name === local ? name : `${name}${syntax === 'pattern' ? ':' : ' as'} ${local}`;
  return isType && syntax === 'import' ? `type ${renamed}` : renamed;
}

/** An import that loads a module with side effects stays, without its names. */
function removingImport(file: SourceFile, node: t.Node): Splice {
  const project = projectOf(file);
  if (project && node.type === 'ImportDeclaration') {
    const isValue = (use: t.Node): boolean =>
      !closest(use, (it) => /^TSType(Reference|Query)$/.test(it.type));
    const isLoaded = node.specifiers.some(({ local }) =>
      bindingOf(local)?.references.some(isValue),
    );
    const target = isLoaded ? project.host.resolve(node.source.value, file.path) : undefined;
    if (target?.kind === 'file' && actsOnLoad(target.path, project)) {
      return { start: spanOf(node).start, end: spanOf(node.source).start, text: 'import ' };
    }
  }
  return replacing(spanToDelete(file, node), '');
}

function updatingImport(
  file: SourceFile,
  { node, leading, named }: ImportStatement,
  isUnused: (item: t.Node) => boolean,
  added: readonly string[],
): Splice[] {
  const unused = new Set([...leading, ...named].filter(isUnused));
  if (unused.size === 0) return addingNames(file, named, added);
  const kept = named.filter((item) => !unused.has(item));
  const lastLeading = leading.findLast((item) => !unused.has(item));
  const comments = file.commentsIn(node);

  if (kept.length === 0 && added.length === 0 && comments.length === 0) {
    if (!lastLeading) return [removingImport(file, node)];
    if (named.length === 0) return [];
    const closingBrace = file.text.indexOf('}', spanOf(named.at(-1) as t.Node).end);
    return [replacing({ start: spanOf(lastLeading).end, end: closingBrace + 1 }, '')];
  }
  if (named.length === 0) return [];
  const upToBrace = ({ start, end }: Span): Span => ({ start, end: file.text.indexOf('{', end) });
  const splices = leading
    .filter((item) => unused.has(item))
    .map((item) => replacing(upToBrace(spanOf(item)), ''));
  // With nothing kept, the new names take the place of the first old one.
  const reused = kept.length === 0 && added.length > 0 ? named[0] : undefined;
  if (reused) splices.push(replacing(reused, added.toSorted().join(', ')));
  else splices.push(...addingNames(file, kept, added));
  return [...splices, ...removingItems(file, named, (item) => unused.has(item) && item !== reused)];
}

/** Lines that go together are deleted as one, so that the blank line below them can go too. */
function joiningDeletions(file: SourceFile, splices: readonly Splice[]): Splice[] {
  const deletesLines = ({ start, end, text }: Splice): boolean =>
    text === '' && startsLine(file.text, start) && file.text[end - 1] === '\n';
  const joined: Splice[] = [];
  for (const splice of splices) {
    const previous = joined.at(-1);
    if (previous?.end === splice.start && deletesLines(previous) && deletesLines(splice)) {
      const end = splice.start + file.slice(splice).trimEnd().length;
      joined.splice(-1, 1, replacing(spanToDelete(file, { start: previous.start, end }), ''));
    } else joined.push(splice);
  }
  return joined;
}

/** The further splices that add what is needed, and remove what `splices` leave unused. */
export function importSplices(
  file: SourceFile,
  splices: readonly Splice[],
  needs: readonly ImportNeed[],
): Splice[] {
  const statements = file.program.body.flatMap(readImport);
  const homeOf = ({ source, isType }: ImportNeed): ImportStatement | undefined => {
    const candidates = statements.filter((it) => it.source === source && it.named.length > 0);
    const syntaxes = isType ? ['import type', 'import'] : ['import', 'pattern'];
    return syntaxes.flatMap((syntax) => candidates.filter((it) => it.syntax === syntax))[0];
  };
  const distinct = [...new Map(needs.map((need) => [need.local, need])).values()];
  const homeless = distinct.filter((need) => !homeOf(need));
  const isUnused = unusedTest(file, splices);
  const updates = statements.flatMap((statement) => {
    const added = distinct.filter((need) => homeOf(need) === statement);
    const specifiers = added.map((need) => specifierFor(need, statement));
    return updatingImport(file, statement, isUnused, specifiers);
  });

  return [
    ...[...new Set(homeless.map((need) => need.source))].map((source) =>
      addingImport(
        file,
        source,
        homeless.filter((need) => need.source === source),
      ),
    ),
    // A new import may stand between two that go.
    ...(homeless.length > 0 ? updates : joiningDeletions(file, updates)),
  ];
}

/** All the splices of a patch, with those that keep the imports in step. */
export const splicesWithImports = ({ file, splices, imports }: FilePatch): Splice[] => [
  ...importSplices(file, splices, imports),
  ...splices,
];
