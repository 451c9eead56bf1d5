/** The habits of a file, so that new code looks like the code around it. */
import { memoize } from '../analysis/memoize.js';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import { isFunction, parentOf, spanOf, walk } from '../analysis/syntax/tree.js';
import { indentAt, startsLine } from './layout.js';

export interface Style {
  quote: "'" | '"';
  /** `;` or nothing. */
  semi: string;
  /** One level of indentation. */
  indent: string;
  /** What stands inside `( a )` and `[ a ]`: a space in WordPress style, else nothing. */
  pad: string;
  /** What stands inside `{ a }`. */
  bracePad: string;
  /** `(a) => …` rather than `a => …`. */
  arrowParens: boolean;
  /** `,` or nothing, after the last item of a list that spans lines. */
  trailingComma: string;
  /** The line length beyond which new code should wrap. */
  width: number;
}

/** Enough nodes to learn a file's habits from, so that a huge file costs no more. */
const SAMPLE_SIZE = 3000;
const SAMPLE_CHARACTERS = 50_000;

/** Which of the usual limits the code keeps to. Comments and imports often run over, so don't count. */
function widthOf(text: string): number {
  const lines = text.slice(0, SAMPLE_CHARACTERS).split('\n');
  const longerThan = (width: number): number =>
    lines.filter((line) => line.trimEnd().length > width && !/^\s*(\/[/*]|\*|import)/.test(line))
      .length;
  if (longerThan(100) > 2) return 120;
  // A line or two that run a little over, as a longer name makes them, don't raise the limit.
  return longerThan(80) > 2 || longerThan(90) > 0 ? 100 : 80;
}

export const styleOf = memoize((file: SourceFile): Style => {
  const { text } = file;
  const votes = { double: 0, semi: 0, pad: 0, bracePad: 0, parens: 0, comma: 0 };
  const vote = (habit: keyof typeof votes, isFor: boolean): void => {
    votes[habit] += isFor ? 1 : -1;
  };
  let indent: string | undefined;
  let budget = SAMPLE_SIZE;

  walk(file.program, (node) => {
    const { start, end } = spanOf(node);
    switch (node.type) {
      case 'StringLiteral':
        if (parentOf(node)?.type !== 'JSXAttribute') vote('double', text[start] === '"');
        break;
      case 'ImportDeclaration':
      case 'ExpressionStatement':
      case 'ReturnStatement':
      case 'VariableDeclaration':
        if (!parentOf(node)?.type.startsWith('For')) vote('semi', text[end - 1] === ';');
        break;
      case 'CallExpression':
        if (node.arguments.length > 0) vote('pad', /\S \)$/.test(text.slice(end - 3, end)));
        break;
      case 'ImportSpecifier':
      case 'ObjectProperty':
        if (text[start - 1] === '{') vote('bracePad', false);
        else if (text.startsWith('{ ', start - 2)) vote('bracePad', true);
        break;
      case 'ArrayExpression':
      case 'ObjectExpression':
        if (startsLine(text, end - 1)) {
          vote('comma', /,\s*.$/.test(text.slice(start, end).slice(-80)));
        }
        break;
      case 'ArrowFunctionExpression': {
        const [only] = node.params;
        if (node.params.length === 1 && only?.type === 'Identifier' && !only.typeAnnotation) {
          vote('parens', text.slice(start, spanOf(only).start).includes('('));
        }
        break;
      }
      case 'BlockStatement': {
        const [first] = node.body;
        if (
          !indent &&
          first &&
          isFunction(parentOf(node)) &&
          startsLine(text, spanOf(first).start)
        ) {
          indent = indentAt(text, spanOf(first).start).slice(indentAt(text, end - 1).length);
        }
      }
    }
    return budget-- > 0;
  });

  return {
    quote: votes.double > 0 ? '"' : "'",
    semi: votes.semi >= 0 ? ';' : '',
    indent: indent || (/^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  '),
    pad: votes.pad > 0 ? ' ' : '',
    bracePad: votes.bracePad >= 0 ? ' ' : '',
    arrowParens: votes.parens >= 0,
    trailingComma: votes.comma >= 0 ? ',' : '',
    width: widthOf(text),
  };
});
