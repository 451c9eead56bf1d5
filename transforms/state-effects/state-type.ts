/** The type that a state has, for code that no longer gets it from the initial value. */
import type * as t from '@babel/types';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import { originOf } from '../../analysis/project/origins.js';
import { projectOf, type Project } from '../../analysis/project/project.js';
import { functionOf, type State } from '../../analysis/react/hooks.js';
import { bindingOf, constantValueOf, isModuleLevel } from '../../analysis/syntax/bindings.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import { isMember, parentOf } from '../../analysis/syntax/tree.js';
import {
  typeArgumentsOf,
  TYPES_OF_LITERALS,
  type PrimitiveType,
} from '../../analysis/syntax/types.js';
import { bracedCode } from '../../edits/code.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import { styleOf } from '../../edits/style.js';

export interface StateType {
  /** The type as the author wrote it, or the keyword for the initial literal. */
  source: t.Node | PrimitiveType;
  /** `useState<T>()` adds `undefined` to `T`. */
  isOptional: boolean;
}

export const typeArgumentOf = ({ call }: State): t.Node | undefined => typeArgumentsOf(call)[0];

function keywordFor(node: t.Node | undefined): PrimitiveType | undefined {
  if (node?.type === 'UnaryExpression' && node.operator === '-') return keywordFor(node.argument);
  const isString =
    node?.type === 'CallExpression' && textOf(node.callee) === 'String' && !bindingOf(node.callee);
  return isString ? 'string' : node && TYPES_OF_LITERALS[node.type];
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

/** `Status`, for `Status.Idle`. */
export function enumOf(node: t.Node, project: Project): t.Node | undefined {
  const origin = isMember(node) ? originOf(node.object, project) : undefined;
  const isEnum =
    origin?.kind === 'binding' && origin.binding.declaration.type === 'TSEnumDeclaration';
  return isEnum && isMember(node) ? node.object : undefined;
}

/** The enum of a member, or `typeof query` for a prop. A constant's own type may be a literal. */
function typeNamedBy(initial: t.Node, project: Project): string | undefined {
  const name = enumOf(initial, project);
  if (name) return textOf(name);
  const binding = bindingOf(initial);
  return binding && !constantValueOf(binding) && !isModuleLevel(binding) && !functionOf(initial)
    ? `typeof ${binding.name}`
    : undefined;
}

/** Past this many fields, a type is better written, and named, by hand. */
const MOST_FIELDS = 4;

/** The type that a state got from its initial value: `{ name: string }`, for `{ name: '' }`. */
export function shapeOfState(state: State): string | undefined {
  const initial = initialValueOf(state);
  const file = fileOf(state.call);
  const project = projectOf(file);
  const named = initial && project && file.isTypeScript && typeNamedBy(initial, project);
  if (named) return named;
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
