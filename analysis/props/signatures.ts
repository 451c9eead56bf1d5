/** The declared type of a setter prop: what it accepts, and whether it can be written anew. */
import type * as t from '@babel/types';
import type { State } from '../react/hooks.js';
import { referencesIn } from '../syntax/bindings.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import { closest, contains, parentOf } from '../syntax/tree.js';
import {
  annotationOf,
  typeArgumentsOf,
  typeParametersOf,
  TYPES_OF_LITERALS,
} from '../syntax/types.js';
import type { TypeMember } from './group.js';
import { lastNameOf } from './types.js';

/** What gives a setter its type: a member of the props, or a helper's parameter. */
export type Declaration = TypeMember | t.Identifier;

const LONGEST_TYPE = 40;

/** The type of a state; `undefined` unless it is certain, and short and simple enough to repeat. */
export function typeTextOf({ call, declarator, initial, isCustom }: State): string | undefined {
  if (isCustom || declarator?.init !== call || annotationOf(declarator.id)) return undefined;
  const [given] = typeArgumentsOf(call);
  if (!given) return initial && TYPES_OF_LITERALS[initial.type];
  const text = textOf(given);
  if (text.length > LONGEST_TYPE || /\n|=>|\/[/*]|\b(typeof|extends)\b/.test(text)) {
    return undefined;
  }
  return initial || /\| undefined$/.test(text) ? text : `${text} | undefined`;
}

/** The function in a member's type, without `| undefined`. A method is its own. */
export function functionTypeOf(member: Declaration): t.Node | undefined {
  const type = member.type === 'TSMethodSignature' ? member : annotationOf(member);
  const options = type?.type === 'TSUnionType' ? type.types : [type];
  const [only, second] = options.filter(
    (it) => !/^TS(Null|Undefined)Keyword$/.test(it?.type ?? ''),
  );
  const bare = only?.type === 'TSParenthesizedType' ? only.typeAnnotation : only;
  return second ? undefined : bare;
}

const argumentOf = (type: t.Node | undefined, name: string): t.Node | undefined =>
  type && lastNameOf(type) === name ? typeArgumentsOf(type)[0] : undefined;

export const parametersOf = (type: t.Node | undefined): t.Node[] | undefined =>
  type?.type === 'TSFunctionType' || type?.type === 'TSMethodSignature'
    ? type.parameters
    : undefined;

/** The type of the value that the prop is called with, if that is declared. */
export function acceptedTypeOf(member: Declaration): t.Node | undefined {
  const type = functionTypeOf(member);
  const [first] = parametersOf(type) ?? [];
  return first?.type === 'Identifier' ? annotationOf(first) : argumentOf(type, 'Dispatch');
}

/** The `T` of a prop that accepts `SetStateAction<T>`. */
export const stateTypeOf = (member: Declaration): t.Node | undefined =>
  argumentOf(acceptedTypeOf(member), 'SetStateAction');

/** Is this provably not the type of an updater? `known` are names that are not. */
export function isPlainType(type: t.Node | undefined, known: readonly string[] = []): boolean {
  if (type?.type === 'TSUnionType') return type.types.every((it) => isPlainType(it, known));
  if (type?.type === 'TSTypeLiteral') {
    return type.members.every((it) => it.type === 'TSPropertySignature');
  }
  if (type?.type === 'TSTypeReference') {
    return (textOf(type).match(/[\w$]+/g) ?? []).every((name) => known.includes(name));
  }
  return /^TS((String|Number|Boolean|Null|Undefined)Keyword|(Literal|Array|Tuple)Type)$/.test(
    type?.type ?? '',
  );
}

export const genericAround = (node: t.Node): t.Node | undefined =>
  closest(node, (it) => typeParametersOf(it).length > 0);

/** Can the type be written anew, with no comment lost and no local type left unused? */
export function isReplaceable(member: TypeMember): boolean {
  const type = functionTypeOf(member);
  if (!type || fileOf(member).commentsIn(member).length > 0) return false;
  const generic = genericAround(member);
  const countIn = (node: t.Node, name: string): number =>
    textOf(node)
      .split(/[^\w$]+/)
      .filter((word) => word === name).length;
  if (
    generic &&
    typeParametersOf(generic).some(({ name }) => countIn(generic, name) === countIn(type, name) + 1)
  ) {
    return false;
  }
  return referencesIn(type).every(
    ({ binding }) =>
      binding.kind === 'import' ||
      parentOf(binding.declaration)?.type === 'ExportNamedDeclaration' ||
      binding.references.some((it) => !contains(type, it)),
  );
}
