/** Reads TypeScript and Flow types, far enough to tell the kind of a value or of a part of it. */
import type * as t from '@babel/types';
import { originOf } from '../../project/origins.js';
import { bindingOf, type Binding } from '../../syntax/bindings.js';
import { typeArgumentsOf, typeParametersOf } from '../../syntax/types.js';
import { ELEMENT, isIndex, isInvocation, valueOf, type Key } from '../flow/value.js';
import { spell } from '../spelling.js';
import {
  anything,
  count,
  isOnly,
  only,
  union,
  without,
  type Inference,
  type Kinds,
} from './kind-sets.js';
import {
  ARRAYS,
  COLLECTION,
  fieldOf,
  FUNCTIONS,
  intersect,
  KEYWORDS,
  kindsOfEnum,
  kindsOfLiteralType,
  OBJECTS,
  primitiveAt,
  SAME_MEMBERS,
  typeParameterNamed,
  type Answer,
} from './type-parts.js';

const DEEPEST_TYPE = 24;
const MOST_STEPS = 2000;

/** A type, with the arguments of the generic declaration that it stands in. */
interface Scoped {
  type: t.Node;
  args?: ReadonlyMap<string, Scoped>;
}

class TypeReader {
  #depth = 0;
  #steps = 0;

  constructor(readonly inference: Inference) {}

  read(scoped: Scoped | undefined, path: readonly Key[]): Answer {
    if (!scoped?.type || this.#depth > DEEPEST_TYPE || (this.#steps += 1) > MOST_STEPS) {
      return anything();
    }
    this.#depth += 1;
    const answer = this.#read(scoped, path);
    this.#depth -= 1;
    return answer;
  }

  #read(scoped: Scoped, path: readonly Key[]): Answer {
    const { type, args } = scoped;
    const part = (inner: t.Node, rest = path): Answer => this.read({ type: inner, args }, rest);
    const keyword = KEYWORDS[type.type];
    if (keyword) return primitiveAt(only(keyword), path);
    switch (type.type) {
      case 'TSTypeAnnotation':
      case 'TypeAnnotation':
      case 'TSParenthesizedType':
        return part(type.typeAnnotation);
      case 'TSTypeOperator':
        if (type.operator !== 'keyof') return part(type.typeAnnotation);
        return primitiveAt(union([only('string'), count()]), path);
      case 'NullableTypeAnnotation':
        return union([
          part(type.typeAnnotation) ?? anything(),
          primitiveAt(only('null', 'undefined'), path),
        ]);
      case 'TSLiteralType':
        return primitiveAt(kindsOfLiteralType(type.literal), path);
      case 'TSUnionType':
      case 'UnionTypeAnnotation':
        return union(type.types.map((it) => part(it) ?? anything()));
      case 'TSIntersectionType':
      case 'IntersectionTypeAnnotation':
        return intersect(type.types.map((it) => part(it)));
      case 'TSArrayType':
      case 'ArrayTypeAnnotation':
        return this.#readArray({ type: type.elementType, args }, path);
      case 'TSTupleType': {
        if (path.length === 0) return only('array');
        const element = typeof path[0] === 'string' && type.elementTypes[Number(path[0])];
        if (!element) return anything();
        return part(
          element.type === 'TSNamedTupleMember' ? element.elementType : element,
          path.slice(1),
        );
      }
      case 'TSFunctionType':
      case 'TSMethodSignature':
      case 'FunctionTypeAnnotation': {
        if (path.length === 0) return only('function');
        const result = 'returnType' in type ? type.returnType : type.typeAnnotation;
        return isInvocation(path[0]) && result ? part(result, path.slice(1)) : anything();
      }
      case 'TSIndexedAccessType': {
        const index = type.indexType;
        const isName = index.type === 'TSLiteralType' && index.literal.type === 'StringLiteral';
        const key = isName ? (index.literal as t.StringLiteral).value : ELEMENT;
        return part(type.objectType, [key, ...path]) ?? anything();
      }
      case 'TSTypeQuery':
        return this.#readTypeOf(type.exprName, path);
      case 'TSTypeLiteral':
        return this.#readMembers(type.members, scoped, path);
      case 'TSInterfaceBody':
        return this.#readMembers(type.body, scoped, path);
      case 'ObjectTypeAnnotation':
        return this.#readMembers(type.properties, scoped, path);
      case 'TSTypeReference':
        return this.#readReference(type.typeName, scoped, path);
      case 'TSExpressionWithTypeArguments':
        return this.#readReference(type.expression, scoped, path);
      case 'GenericTypeAnnotation':
        return this.#readReference(type.id, scoped, path);
      default:
        return anything();
    }
  }

  /** The type of a value is wider than the value: `0` stands for any number, and `null` for anything. */
  #readTypeOf(name: t.Node, path: readonly Key[]): Answer {
    const kinds = this.inference.kindsOf(valueOf(name, undefined, path));
    if (isOnly(kinds, 'null', 'undefined')) return anything();
    const mayBeNaN = kinds.mayBeNaN || kinds.possible.has('number');
    return { ...kinds, isComplete: false, mayBeNaN };
  }

  #readArray(element: Scoped | undefined, [key, ...rest]: readonly Key[]): Answer {
    if (key === undefined) return only('array');
    if (key === 'length' && rest.length === 0) return count();
    if (!isIndex(key)) return anything();
    return union([this.read(element, rest) ?? anything(), only('undefined')]);
  }

  #readMembers(members: readonly t.Node[], { args }: Scoped, path: readonly Key[]): Answer {
    const [key, ...rest] = path;
    const isCallable = members.some(({ type }) => type === 'TSCallSignatureDeclaration');
    if (key === undefined) {
      // `{}` admits every value but `null` and `undefined`.
      return members.length === 0 ? anything() : only(isCallable ? 'function' : 'object');
    }
    if (isInvocation(key)) return anything();
    const answers = members.flatMap((member) => {
      const field = fieldOf(member);
      if (!field || (field.name !== undefined && key !== ELEMENT && field.name !== key)) return [];
      const answer = field.type ? this.read({ type: field.type, args }, rest) : undefined;
      return [answer ?? anything(), ...(field.isOptional ? [only('undefined')] : [])];
    });
    return answers.length > 0 ? union(answers) : undefined;
  }

  #readReference(nameNode: t.Node, { type, args }: Scoped, path: readonly Key[]): Answer {
    const name = spell(nameNode).replace(/^React\./, '');
    if (args?.has(name)) return this.read(args.get(name), path);
    const parameter = typeParameterNamed(name, type);
    if (parameter) {
      const bound = parameter.type === 'TSTypeParameter' ? parameter.constraint : parameter.bound;
      return bound ? this.read({ type: bound, args }, path) : anything();
    }
    const given = typeArgumentsOf(type).map((it): Scoped => ({ type: it, args }));
    const base = nameNode.type === 'TSQualifiedName' ? nameNode.left : nameNode;
    const origin = bindingOf(base) && originOf(base, this.inference.project);
    if (origin?.kind === 'binding') {
      const { binding } = origin;
      const isWhole = base === nameNode || binding.declaration.type === 'TSEnumDeclaration';
      return isWhole ? this.#readDeclared(binding, given, path) : anything();
    }
    if (origin && (origin.kind !== 'package' || origin.source !== 'react')) return anything();
    return this.#readBuiltin(name, given, path);
  }

  #readBuiltin(name: string, [first, second]: Scoped[], path: readonly Key[]): Answer {
    if (ARRAYS.has(name)) return this.#readArray(first, path);
    if (SAME_MEMBERS.has(name)) return this.read(first, path);
    if (name === 'ReturnType' && first) {
      return this.read(first, [{ site: valueOf(first.type), args: [], isOpen: true }, ...path]);
    }
    if (name === 'Partial' || name === 'NonNullable') {
      const answer = this.read(first, path);
      if (!answer || (name === 'Partial') === (path.length === 0)) return answer;
      return name === 'Partial'
        ? union([answer, only('undefined')])
        : without(answer, 'null', 'undefined');
    }
    if (/^(Readonly|Weak)?Map$/.test(name) && path[0] === 'get') {
      if (path.length === 1) return only('function');
      const entry = isInvocation(path[1]) ? this.read(second, path.slice(2)) : undefined;
      return union([entry ?? anything(), only('undefined')]);
    }
    if (name === 'Record') {
      if (path.length === 0) return only('object');
      return union([this.read(second, path.slice(1)) ?? anything(), only('undefined')]);
    }
    if (path.length > 0) return path[0] === 'size' && COLLECTION.test(name) ? count() : anything();
    if (FUNCTIONS.has(name) || name.endsWith('EventHandler')) return only('function');
    return OBJECTS.has(name) || /^(HTML|SVG)\w*Element$/.test(name) ? only('object') : anything();
  }

  #readDeclared(binding: Binding, given: Scoped[], path: readonly Key[]): Answer {
    // A name may be both a value and a type, as with `const Mode = {…}` and `type Mode = …`.
    const { declaration, redeclarations } = binding.scope.types?.get(binding.name) ?? binding;
    const answers = [declaration, ...redeclarations].flatMap((node): Answer[] => {
      const args = new Map<string, Scoped>();
      for (const [index, parameter] of typeParametersOf(node).entries()) {
        const type = given[index] ?? (parameter.default && { type: parameter.default });
        if (type) args.set(parameter.name, type);
      }
      const part = (type: t.Node): Answer => this.read({ type, args }, path);
      switch (node.type) {
        case 'TSTypeAliasDeclaration':
          return [part(node.typeAnnotation)];
        case 'TypeAlias':
          return [part(node.right)];
        case 'TSInterfaceDeclaration':
          return [node.body, ...(node.extends ?? [])].map(part);
        case 'TSEnumDeclaration':
          return [primitiveAt(kindsOfEnum(node), path)];
        case 'ClassDeclaration':
          if (path.length === 0) return [{ ...only('object'), classes: [node] }];
          return [this.#readMembers(node.body.body, { type: node, args }, path) ?? anything()];
        default:
          return [anything()];
      }
    });
    return intersect(answers);
  }
}

/** The kinds of a value of this type, or of the part of it at `path`. */
export const kindsOfType = (type: t.Node, path: readonly Key[], inference: Inference): Kinds =>
  new TypeReader(inference).read({ type }, path) ?? anything();
