/** The pieces that types are made of: keywords, well-known names, members and parameters. */
import type * as t from '@babel/types';
import { closest, keyOf } from '../../syntax/tree.js';
import { typeParametersOf } from '../../syntax/types.js';
import { words } from '../builtins.js';
import { isIndex, type Key } from '../flow/value.js';
import { anything, count, only, union, without, type Kind, type Kinds } from './kind-sets.js';

export const KEYWORDS: Partial<Record<t.Node['type'], Kind>> = {
  TSStringKeyword: 'string',
  TSTemplateLiteralType: 'string',
  TSNumberKeyword: 'number',
  TSBigIntKeyword: 'bigint',
  TSBooleanKeyword: 'boolean',
  TSTypePredicate: 'boolean',
  TSSymbolKeyword: 'symbol',
  TSNullKeyword: 'null',
  TSUndefinedKeyword: 'undefined',
  StringTypeAnnotation: 'string',
  StringLiteralTypeAnnotation: 'string',
  NumberTypeAnnotation: 'number',
  NumberLiteralTypeAnnotation: 'number',
  BooleanTypeAnnotation: 'boolean',
  BooleanLiteralTypeAnnotation: 'boolean',
  NullLiteralTypeAnnotation: 'null',
  VoidTypeAnnotation: 'undefined',
};

export const COLLECTION = /^((Readonly)?(Map|Set)|URLSearchParams)$/;

export const ARRAYS = words('Array ReadonlyArray $ReadOnlyArray');
export const OBJECTS =
  words(`Date Error File Blob Map Set ReadonlyMap ReadonlySet WeakMap Promise RegExp URL
  URLSearchParams Element Node RefObject MutableRefObject CSSProperties ReactElement JSX.Element`);
export const FUNCTIONS = words('Function VoidFunction Dispatch FC FunctionComponent');
/** Utility types whose members are those of their first argument. */
export const SAME_MEMBERS = words(`Readonly Required Pick Omit Exclude Extract PropsWithChildren
  PropsWithoutRef $ReadOnly $Exact`);

/** `undefined` stands for a member that the type doesn't have. */
export type Answer = Kinds | undefined;

export function fieldOf(
  member: t.Node,
): { name?: string; type?: t.Node | null; isOptional?: boolean | null } | undefined {
  switch (member.type) {
    case 'TSPropertySignature':
      return { name: keyOf(member), type: member.typeAnnotation, isOptional: member.optional };
    case 'TSMethodSignature':
      return {
        name: keyOf(member),
        type: member.kind === 'get' ? member.typeAnnotation : member,
        isOptional: member.optional,
      };
    case 'ClassProperty':
    case 'ClassMethod': {
      const name = keyOf(member as t.Node as t.ObjectMethod) ?? '';
      const type =
        member.type === 'ClassProperty'
          ? member.typeAnnotation
          : member.kind === 'get' && member.returnType;
      return member.static
        ? undefined
        : { name, type: type || undefined, isOptional: member.optional };
    }
    case 'TSIndexSignature':
      return { type: member.typeAnnotation, isOptional: true };
    case 'ObjectTypeProperty': {
      const name = member.key.type === 'Identifier' ? member.key.name : String(member.key.value);
      return { name, type: member.value, isOptional: member.optional };
    }
    default:
      return undefined;
  }
}

export function typeParameterNamed(
  name: string,
  at: t.Node,
): t.TSTypeParameter | t.TypeParameter | undefined {
  const find = (node: t.Node) => typeParametersOf(node).find((it) => it.name === name);
  const holder = closest(at, (node) => !!find(node));
  return holder && find(holder);
}

/** A value of several types at once is bound by each, so the first that is fully known will do. */
export function intersect(answers: readonly Answer[]): Answer {
  const present = answers.filter((answer) => answer !== undefined);
  const complete = present.filter(({ isComplete }) => isComplete);
  // In a branded `string & { brand: … }`, the object is a fiction.
  return complete.find(({ possible }) => !possible.has('object')) ?? complete[0] ?? present[0];
}

export function primitiveAt(kinds: Kinds, path: readonly Key[]): Kinds {
  if (path.length === 0) return kinds;
  if (without(kinds, 'null', 'undefined').possible.size === 0) return only('undefined');
  if (path.length > 1 || !kinds.possible.has('string')) return anything();
  if (path[0] === 'length') return count();
  return isIndex(path[0]) ? only('string', 'undefined') : anything();
}

export function kindsOfLiteralType({ type }: t.Node): Kinds {
  if (type === 'StringLiteral' || type === 'TemplateLiteral') return only('string');
  if (type === 'BigIntLiteral') return only('bigint');
  return type === 'BooleanLiteral' ? only('boolean') : count();
}

export const kindsOfEnum = ({ members }: t.TSEnumDeclaration): Kinds =>
  union(
    members.map(({ initializer }) => (initializer ? kindsOfLiteralType(initializer) : count())),
  );
