/** The type that a state has, for code that no longer gets it from the initial value. */
import type * as t from '@babel/types';
import type { State } from '../../analysis/react/hooks.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import { parentOf } from '../../analysis/syntax/tree.js';
import type { PrimitiveType } from '../../analysis/syntax/types.js';
import { typeArgumentsOf, TYPES_OF_LITERALS } from '../../analysis/syntax/types.js';
import { bracedCode } from '../../edits/code.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import { styleOf } from '../../edits/style.js';
import { initialValueOf } from '../../analysis/component/initial-values.js';

export interface StateType {
  /** The type as the author wrote it, or the keyword for the initial literal. */
  source: t.Node | PrimitiveType;
  /** `useState<T>()` adds `undefined` to `T`. */
  isOptional: boolean;
}

export const typeArgumentOf = ({ call }: State): t.Node | undefined => typeArgumentsOf(call)[0];

function keywordFor(node: t.Node | undefined): PrimitiveType | undefined {
  if (node?.type === 'UnaryExpression' && node.operator === '-') return keywordFor(node.argument);
  return node && TYPES_OF_LITERALS[node.type];
}

export function typeOfState(state: State): StateType | undefined {
  const argument = typeArgumentOf(state);
  const initial = initialValueOf(state);
  if (argument) return { source: argument, isOptional: !initial };
  if (!fileOf(state.call).isTypeScript) return undefined;
  const cast = initial?.type === 'TSAsExpression' && textOf(initial.typeAnnotation) !== 'const';
  const source = cast ? initial.typeAnnotation : keywordFor(initial);
  return source && { source, isOptional: false };
}

/** Past this many fields, a type is better written, and named, by hand. */
const MOST_FIELDS = 4;

/** `{ name: string }`, for a state that starts as `{ name: '' }`. */
export function shapeOfState(state: State): string | undefined {
  const initial = initialValueOf(state);
  const file = fileOf(state.call);
  if (!file.isTypeScript || initial?.type !== 'ObjectExpression') return undefined;
  const fields = initial.properties.map((it) => {
    const type = it.type === 'ObjectProperty' && !it.computed && keywordFor(it.value);
    return type ? `${textOf(it.key)}: ${type}` : '';
  });
  const isSpellable = fields.length > 0 && fields.length <= MOST_FIELDS && fields.every(Boolean);
  return isSpellable ? bracedCode(styleOf(file), fields, '; ') : undefined;
}

export function spellType({ source, isOptional }: StateType, excerpts: Excerpts): string {
  if (typeof source === 'string') return source;
  const code = excerpts.take(source, indentOf(parentOf(source) ?? source));
  if (!isOptional || /^(any|unknown)$|(^|\|)\s*undefined\s*(\||$)/.test(code)) return code;
  return /^TS(Function|Constructor|Conditional)Type$/.test(source.type)
    ? `(${code}) | undefined`
    : `${code} | undefined`;
}
