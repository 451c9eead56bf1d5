/**
 * Finds what a file imports by searching its text, at a small part of the cost of parsing it.
 * It errs on one side only: a comment or a string may pass for an import.
 */
import { isMarkdownPath } from './module-paths.js';
import { globPattern, type Pattern } from './patterns.js';

export type Mention = {
  specifier: string;
  /** Where the specifier, or the list that holds it, starts. */
  offset: number;
} & (
  | /** `clause` is what stands before `from`, its keyword included. */
    { kind: 'static'; clause: string }
    /** `require()`, `import()`, and a test's `jest.mock()` or `vi.importActual()`. */
  | { kind: 'require' | 'dynamic' | 'mock' }
  /** A computed import, a glob or a `require.context`. In `specifier`, `…` is what is computed. */
  | { kind: 'pattern'; pattern: Pattern }
);

const COMMENT = String.raw`//.*[\r\n]|/\*(?:[^*]|\*(?!/))*\*/`;
const GAP = String.raw`(?:\s|${COMMENT})*`;
const CLAUSE = String.raw`(?:import|export)\b(?:[^;'"\x60()=<>/:.]|${COMMENT}){0,4000}?\bfrom`;
const DOT = String.raw`${GAP}\.${GAP}`;
const DOTS = new RegExp(DOT, 'g');
const CALLEE = String.raw`import(?:${DOT}meta${DOT}\w+(?:<.*>)?)?|require(?:${DOT}context)?|(?:jest|vi)${DOT}\w*(?:[mM]ock|Actual)\w*(?:<.*>)?`;
const SPECIFIER = String.raw`['"\x60]([^'"\x60\r\n]*)['"\x60]?(${GAP}[+,])?`;
/** The specifier is only looked at: the quote after `'import'` must not swallow what follows. */
const MENTION = new RegExp(
  String.raw`\b(?:(${CLAUSE}|from|import)|(${CALLEE})${GAP}\(${GAP}(\[${GAP})?)${GAP}(?=${SPECIFIER})`,
  'g',
);

const COMMENT_LINE = /[ \t]*(\/\/(?!.*\r[^\n])|\*(?!\s*as\b|.*\*\/|\/))/y;

function isInCommentLine(text: string, offset: number): boolean {
  COMMENT_LINE.lastIndex = text.lastIndexOf('\n', offset) + 1;
  return COMMENT_LINE.test(text);
}

/** What the sticky pattern matches at an offset. */
function matchAt(pattern: RegExp, text: string, offset: number): (string | undefined)[] {
  pattern.lastIndex = offset;
  return pattern.exec(text) ?? [];
}

const STRING = String.raw`'[^'\r\n]*'|"[^"\r\n]*"|\x60[^\x60$]*\x60`;
const GLOB_LIST = new RegExp(String.raw`(?:${STRING}|${COMMENT}|[\s,])*`, 'y');
const GLOB_ITEM = new RegExp(`${STRING}|${COMMENT}`, 'g');
const GLOB_OPTIONS = /\]?\s*,\s*(\{[^)]*)/y;

function globsAt(text: string, offset: number, isList: boolean): Mention[] {
  const [written = ''] = matchAt(isList ? GLOB_LIST : new RegExp(STRING, 'y'), text, offset);
  const [, options = ''] = matchAt(GLOB_OPTIONS, text, offset + written.length);
  const items = (written.match(GLOB_ITEM) ?? []).filter((item) => !item.startsWith('/'));
  const globs = items.map((item) => item.slice(1, -1));
  const except = globs.filter((it) => it.startsWith('!')).map((it) => globPattern(it.slice(1)));
  // With a `base`, a relative glob starts in another folder.
  const hasBase = /\bbase\b/.test(options);
  return globs
    .filter((glob) => !glob.startsWith('!'))
    .map((specifier) => {
      const pattern = hasBase
        ? globPattern(specifier.replace(/^(\.\.?\/)+/, '**/'))
        : { ...globPattern(specifier), except };
      return { kind: 'pattern', specifier, offset, pattern };
    });
}

const CONTEXT_ARGUMENTS = new RegExp(
  String.raw`(?:${STRING})${GAP},${GAP}(\w+)${GAP}(?:,${GAP}(/(?:\\.|\[.*?\]|[^/\r\n])+/\w*))?`,
  'y',
);

function contextAt(text: string, offset: number, folder: string): Mention {
  const [, recursion, filter] = matchAt(CONTEXT_ARGUMENTS, text, offset);
  const head = folder.replace(/\/?$/, '/');
  const rest = { filter, isRecursive: recursion !== 'false' };
  return { kind: 'pattern', specifier: `${head}…`, offset, pattern: { head, rest } };
}

const PLAIN_TEMPLATE = /`((?:[^`$]|\$\{[^{}`]*\})*)`\s*[,)]/y;
const PLAIN_SUM = /(['"])[^'"]*\1[\w\s+.[\]]*\+\s*(['"])([^'"]*)\2\s*[,)]/y;

/** A template or a sum. If its end can't be made out, it may end in any way. */
function computedAt(text: string, offset: number, start: string): Mention[] {
  const [head = ''] = start.split('${');
  // With no folder spelled out, a bundler has nothing to go on.
  if (!head.includes('/')) return [];
  const template = matchAt(PLAIN_TEMPLATE, text, offset)[1];
  const pieces = template?.split(/\$\{[^}]*\}/).slice(1) ?? [
    matchAt(PLAIN_SUM, text, offset)[3] ?? '',
  ];
  const specifier = [head, ...pieces].join('…');
  const rest = { pieces: pieces.map((piece) => piece.replace(/\?.*/, '')) };
  return [{ kind: 'pattern', specifier, offset, pattern: { head, rest } }];
}

function mentionsAt(match: RegExpExecArray, text: string): Mention | Mention[] {
  const [, clause, written = '', list, specifier = '', next = ''] = match;
  const callee = written.replace(DOTS, '.');
  const offset = match.index + match[0].length;
  // Prose says `from` too, and examples in documentation import the package by its name.
  if ((clause && text[offset] === '`') || isInCommentLine(text, offset)) return [];
  // A clause that the search could not make out may take anything.
  if (clause) {
    return { kind: 'static', specifier, offset, clause: clause === 'from' ? 'export *' : clause };
  }
  if (callee.startsWith('import.meta.glob')) return globsAt(text, offset, !!list);
  if (callee === 'require.context') return contextAt(text, offset, specifier);
  if (callee === 'import.meta.webpackContext') return contextAt('', offset, specifier);
  if (next.endsWith('+') || specifier.includes('${')) return computedAt(text, offset, specifier);
  if (callee.startsWith('import')) return { kind: 'dynamic', specifier, offset };
  if (callee === 'require') return { kind: 'require', specifier, offset };
  // With no factory after it, `jest.mock('./a')` neither uses the module nor spells out its shape.
  return /\.(do|un)?mock$/i.test(callee) && !next ? [] : { kind: 'mock', specifier, offset };
}

/** Docusaurus runs what is in an `mdx-code-block`. Other fences only show code. */
const FENCE = /^[ \t]*(`{3,}|~{3,})(.*)[^]*?^[ \t]*\1/gm;

export function mentionsIn(text: string, path: string): Mention[] {
  if (!isMarkdownPath(path)) return mentionsInCode(text);
  const prose = text.replace(FENCE, (block, _, language: string) =>
    language.includes('mdx-code-block') ? block : ' '.repeat(block.length),
  );
  // Only a statement that starts its line is code.
  return Array.from(prose.matchAll(/^(?:import|export)\b.*(?:\r?\n.+)*/gm)).flatMap((block) =>
    mentionsInCode(block[0]).map((it) => ({ ...it, offset: it.offset + block.index })),
  );
}

const mentionsInCode = (text: string): Mention[] =>
  Array.from(text.matchAll(MENTION)).flatMap((match) => mentionsAt(match, text));

/** The exports that this import might take; `undefined` if it might take any. */
export function namesTakenBy(mention: Mention): string[] | undefined {
  if (mention.kind !== 'static' || mention.clause.includes('*')) return undefined;
  const { clause } = mention;
  const takesDefault = /\bdefault\b|\b(import|export)\s+(?!type\s*\{)[^\s{]/.test(clause);
  // `*` stands for all of `module.exports`.
  return [...new Set([...identifiersIn(clause), ...(takesDefault ? ['default', '*'] : [])])];
}

export const identifiersIn = (code: string): string[] => code.match(/[\p{ID_Continue}$]+/gu) ?? [];
