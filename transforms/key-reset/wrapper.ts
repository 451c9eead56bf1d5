/** Splits a component in two: its content under a new name, and a wrapper that gives it the key. */
import type * as t from '@babel/types';
import type { KeyPart } from '../../analysis/keys/key-parts.js';
import { definitionOf } from '../../analysis/react/components.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import { soleDeclaratorOf } from '../../analysis/syntax/statements.js';
import { childHolding, findInside, spanOf } from '../../analysis/syntax/tree.js';
import { blockCode } from '../../edits/code.js';
import { commentsAbove, spanToDelete } from '../../edits/layout.js';
import { jsxExpressionCode } from '../../edits/attributes.js';
import { Patch } from '../../edits/patch.js';
import { replacing } from '../../edits/splice.js';
import { styleOf } from '../../edits/style.js';
import { keyAttribute, type Keying } from './call-sites.js';

/** `undefined` unless it is a plain function of its props, at the top of a file with JSX. */
export function keyInWrapper(fn: t.Function, parts: readonly KeyPart[]): Keying | undefined {
  const file = fileOf(fn);
  const { binding } = definitionOf(fn);
  const [props, ref] = fn.params;
  const statement = childHolding(file.program, fn) as t.Node;
  const declaration = ('declaration' in statement && statement.declaration) || statement;
  const isArrow =
    fn.type === 'ArrowFunctionExpression' && soleDeclaratorOf(declaration)?.init === fn;
  const isPlain = (declaration === fn || isArrow) && !fn.typeParameters && !ref;
  const takesProps = props?.type === 'ObjectPattern' || props?.type === 'Identifier';
  const hasJsx = findInside(fn, (it) => it.type === 'JSXElement');
  if (!binding || binding.redeclarations[0] || !isPlain || !takesProps || !hasJsx) return undefined;

  const patch = new Patch();
  const style = styleOf(file);
  const name = patch.freshName(file.program, `${binding.name}Content`);
  const text = (start: number, end: number): string => file.slice({ start, end });
  const { start, end } = spanOf(statement);
  const key = keyAttribute(
    parts.map(({ prop, members }) => `props.${prop}${members}`),
    file,
  );
  const body = blockCode(style, '', [
    `return <${name} ${key} ${jsxExpressionCode('...props', file)} />${style.semi}`,
  ]);
  const type = props.typeAnnotation ? file.slice(props.typeAnnotation) : '';
  const head = `${text(start, spanOf(props).start)}props${type}${text(spanOf(props).end, spanOf(fn.body).start)}`;

  // The documentation and the export are about the public name, so they go with the wrapper.
  const about = commentsAbove(statement).findLast(({ value }) =>
    /^\*(?![^]*@(jsx|flow|license|file))/.test(value),
  );
  if (about) {
    patch.splice(
      file,
      replacing(spanToDelete(file, spanOf(about), { tidiesBlankLines: false }), ''),
    );
  }
  patch.splice(
    file,
    replacing({ start, end: spanOf(declaration).start }, ''),
    replacing(
      { start: spanOf(binding.id).start, end: spanOf(binding.id).start + binding.name.length },
      name,
    ),
  );
  patch.insert(
    file,
    end,
    `\n\n${about ? `${file.slice(about)}\n` : ''}${head}${body}${text(spanOf(fn).end, end)}`,
  );
  return {
    patch,
    claims: [statement, name],
    slots: [{ index: 0, hasKeyedSibling: false }],
    onRequest: 'The key would need a wrapper component, which is longer than the effect.',
  };
}
