/** Follows the types of props: inwards to the prop's declaration, and outwards to all that share it. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import { originOf } from '../project/origins.js';
import { isReactCall } from '../react/api.js';
import { isComponentTypeName } from '../react/components.js';
import { bindingOf, type Binding } from '../syntax/bindings.js';
import { textOf } from '../syntax/source-file.js';
import { findInside, isCall, isFunction, isTypeWrapper, parentOf } from '../syntax/tree.js';
import { typeArgumentsOf } from '../syntax/types.js';
import type { Search, TypeMember } from './group.js';
import { keysOfList } from './keys.js';
import { isInTest } from './tests.js';

type NamedType = t.TSTypeReference | t.TSExpressionWithTypeArguments;

/** Generic types whose first argument is a set of props that they keep. */
const KEEPS_PROPS = /^(Readonly|Partial|Required|PropsWith(Children|Ref|outRef)|Omit|Pick)$/;
const PROPS_OF = /^ComponentProps(With(out)?Ref)?$/;

const isNamed = (node: t.Node | undefined): node is NamedType =>
  node?.type === 'TSTypeReference' || node?.type === 'TSExpressionWithTypeArguments';

const nameIn = (type: NamedType): t.Node =>
  type.type === 'TSTypeReference' ? type.typeName : type.expression;

/** `FC` for `React.FC<Props>`. */
export const lastNameOf = (type: t.Node | undefined): string =>
  isNamed(type) ? textOf(nameIn(type)).replace(/^.*\./, '') : '';

const areLiteral = (keys: t.Node | undefined): boolean =>
  keys?.type === 'TSUnionType' ? keys.types.every(areLiteral) : keys?.type === 'TSLiteralType';

const quotedIn = (keys: t.Node | undefined, prop: string): t.Node | undefined =>
  keys && findInside(keys, (it) => it.type === 'StringLiteral' && it.value === prop);

/** Does `Partial<…>`, `Omit<…>` or `Pick<…>` keep the prop? `undefined` for computed keys. */
function keeps(type: t.Node, prop: string): boolean | undefined {
  const [, keys] = typeArgumentsOf(type);
  if (!keys) return true;
  return areLiteral(keys) ? !!quotedIn(keys, prop) === (lastNameOf(type) === 'Pick') : undefined;
}

/** Says whether the type has the prop. Unless `isOurs`, only its other keys are noted. */
function read(type: t.Node, isOurs: boolean, search: Search, path: Set<Binding>): boolean {
  const { group, project } = search;
  const readAll = (types: readonly t.Node[]): boolean =>
    types.map((it) => read(it, isOurs, search, path)).includes(true);
  switch (type.type) {
    case 'TSTypeLiteral':
    case 'TSInterfaceBody': {
      const { byKey } = keysOfList(type.type === 'TSTypeLiteral' ? type.members : type.body);
      const own = (isOurs && byKey.get(group.prop)) || [];
      group.neighbours.add(byKey);
      for (const member of own) group.members.add(member as TypeMember);
      return own.length > 0;
    }
    case 'TSIntersectionType':
    case 'TSUnionType':
      return readAll(type.types);
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
      return readAll([type.typeAnnotation]);
    case 'TSInterfaceDeclaration':
      return readAll([type.body, ...(type.extends ?? [])]);
  }
  if (type.type.endsWith('Keyword') || /^(const|Record<string, \w+>)$/.test(textOf(type))) {
    return false;
  }

  const [first, keys] = typeArgumentsOf(type);
  const origin = isNamed(type) ? originOf(nameIn(type), project) : undefined;
  if (origin?.kind === 'binding' && origin.binding.kind === 'type') {
    const { binding } = origin;
    if (path.has(binding)) return false;
    const declarations = [binding.declaration, ...binding.redeclarations];
    const inner = new Set(path).add(binding);
    const hasProp = declarations.map((it) => read(it, isOurs, search, inner)).includes(true);
    if (hasProp) followCarrier(binding, search);
    return hasProp;
  }
  const isKept = first && KEEPS_PROPS.test(lastNameOf(type)) ? keeps(type, group.prop) : undefined;
  if (first && isKept !== undefined) {
    const hasProp = read(first, isOurs && isKept, search, path);
    const key = hasProp && quotedIn(keys, group.prop);
    if (key) group.quotedKeys.add(key);
    return hasProp;
  }
  if (isOurs && first?.type === 'TSTypeQuery' && PROPS_OF.test(lastNameOf(type))) {
    if (originOf(first.exprName, project).kind === 'binding') search.component(first.exprName);
  }
  if (isOurs && textOf(type).includes(group.prop)) {
    search.doubt('obstacle', type, `${quote(type)} names it`);
  }
  group.isOpenEnded = true;
  return false;
}

export function followType(type: t.Node, search: Search): void {
  read(type, true, search, new Set());
}

/** The type in `const Card: FC<Props>`, or in a cast of a component. */
export function followTypeOfComponent(type: t.Node, search: Search): void {
  if (isComponentTypeName(lastNameOf(type))) typeArgumentsOf(type).forEach(search.type);
  else if (type.type !== 'TSTypeQuery' && type.type !== 'TSAnyKeyword') {
    search.doubt('supplier', type, `it is also declared by ${quote(type)}`);
  }
}

function followCarrier({ id }: Binding, search: Search): void {
  search.once('carrier', id, () => {
    for (const use of search.usesOf(id)) followUsesOfType(parentOf(use) as t.Node, search);
  });
}

/** The variable, parameter or expression to which a type is given. */
function describedBy(type: t.Node): t.Node | undefined {
  const parent = parentOf(type);
  if (isTypeWrapper(parent)) return parent.expression;
  const target = parent?.type === 'TSTypeAnnotation' ? parentOf(parent) : undefined;
  return target && !parentOf(target)?.type.startsWith('TS') && !target.type.startsWith('TS')
    ? target
    : undefined;
}

function followGeneric(generic: t.Node, search: Search): boolean {
  const { group } = search;
  const name = lastNameOf(generic);
  const isKept = KEEPS_PROPS.test(name) ? keeps(generic, group.prop) : undefined;
  const component = isComponentTypeName(name) ? describedBy(generic) : undefined;
  if (isKept !== undefined) {
    const key = quotedIn(typeArgumentsOf(generic)[1], group.prop);
    if (key) group.quotedKeys.add(key);
    if (isKept) followUsesOfType(generic, search);
  } else if (component) search.component(component);
  else if (isCall(generic) && isReactCall(generic, 'useMemo')) search.object(generic);
  else if (isReactCall(generic, 'memo', 'forwardRef') || generic.type.startsWith('Class')) {
    search.component(generic);
  } else return false;
  return true;
}

/** Follows a type that has the prop outwards, to whatever it describes. */
export function followUsesOfType(type: t.Node, search: Search): void {
  const parent = parentOf(type) as t.Node;
  const described = describedBy(type);
  if (isFunction(described)) return search.component(described, 'result');
  if (described) return search.object(described);
  switch (parent.type) {
    case 'TSIntersectionType':
    case 'TSUnionType':
    case 'TSParenthesizedType':
      return followUsesOfType(parent, search);
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return followCarrier(bindingOf(parent.id) as Binding, search);
    case 'TSIndexedAccessType': {
      const key = quotedIn(parent.indexType, search.group.prop);
      if (key) search.group.quotedKeys.add(key);
      if (areLiteral(parent.indexType)) return;
      break;
    }
    case 'TSTypeOperator':
      return search.doubt('obstacle', parent, `${quote(parent)} lists it`);
    case 'TSTypeParameterInstantiation':
      if (followGeneric(parentOf(parent) as t.Node, search)) return;
      // What `createContext<Props>()` or the like returns has the prop, and all its users rely on that.
      if (!isCall(parentOf(parent)) || isInTest(type)) break;
      return search.doubt(
        'obstacle',
        type,
        `its type is shared with ${quote(parentOf(parent) as t.Node)}`,
      );
  }
  search.doubt('supplier', type, `${quote(type)} also describes other values`);
}

/** `typeof Card`, from which other code may take the type of its props. */
export function followTypeQuery(query: t.TSTypeQuery, search: Search): void {
  const generic = parentOf(parentOf(query) as t.Node) as t.Node;
  const name = lastNameOf(generic);
  if (isTypeWrapper(parentOf(query)) || /^(ElementRef|ComponentRef)$/.test(name)) return;
  const first = parentOf(generic) as t.Node;
  if (PROPS_OF.test(name)) followUsesOfType(generic, search);
  else if (name === 'Parameters' && textOf(first).endsWith('[0]')) followUsesOfType(first, search);
  else search.doubt('supplier', query, `${quote(query)} also describes other values`);
}
