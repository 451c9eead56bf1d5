/** The declared type of a setter prop: what it accepts, and whether it may accept less. */
import type * as t from '@babel/types';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { isHookCall, reactNameOf } from '../react/api.js';
import type { State } from '../react/hooks.js';
import { isHandlerName, passOf, tagOf } from '../react/passed-props.js';
import { bindingOf, referencesIn } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  closest,
  contains,
  isCall,
  isFunction,
  isInside,
  isMember,
  keyOf,
  parentOf,
  type Call,
} from '../syntax/tree.js';
import {
  annotationOf,
  typeArgumentsOf,
  typeParametersOf,
  TYPES_OF_LITERALS,
} from '../syntax/types.js';
import { kindsOf } from '../values/kinds.js';
import type { Chain } from './chain.js';
import type { TypeMember } from './group.js';
import { insideOf } from './search.js';
import { lastNameOf } from './types.js';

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
export function functionTypeOf(member: TypeMember): t.Node | undefined {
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
export function acceptedTypeOf(member: TypeMember): t.Node | undefined {
  const type = functionTypeOf(member);
  const [first] = parametersOf(type) ?? [];
  return first?.type === 'Identifier' ? annotationOf(first) : argumentOf(type, 'Dispatch');
}

/** The `T` of a prop that accepts `SetStateAction<T>`. */
export const stateTypeOf = (member: TypeMember): t.Node | undefined =>
  argumentOf(acceptedTypeOf(member), 'SetStateAction');

/** Is this provably not the type of an updater? `known` are names that are not. */
export function isPlainType(type: t.Node | undefined, known: readonly string[] = []): boolean {
  if (type?.type === 'TSUnionType') return type.types.every((it) => isPlainType(it, known));
  if (type?.type === 'TSTypeReference') {
    return (textOf(type).match(/[\w$]+/g) ?? []).every((name) => known.includes(name));
  }
  return /^TS((String|Number|Boolean|Null|Undefined)Keyword|(Literal|Array|Tuple)Type)$/.test(
    type?.type ?? '',
  );
}

/** Can the type be written anew, with no comment lost and no local type left unused? */
export function isReplaceable(member: TypeMember): boolean {
  const type = functionTypeOf(member);
  if (!type || fileOf(member).commentsIn(member).length > 0) return false;
  const generic = closest(member, (it) => typeParametersOf(it).length > 0);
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

/** `rows.filter(…)`, or a getter from a package's hook: `getValues()`. Neither builds an updater. */
function givesData(call: Call, project: Project): boolean {
  const root = bindingOf(rootOf(call.callee));
  if (!root || root.kind === 'import') return false;
  if (isMember(call.callee) && /^(filter|map|concat|slice)$/.test(keyOf(call.callee) ?? '')) {
    return true;
  }
  const made = root.declaration.type === 'VariableDeclarator' ? root.declaration.init : undefined;
  return (
    call.arguments.length === 0 &&
    isCall(made) &&
    isHookCall(made) &&
    !reactNameOf(made.callee) &&
    !made.arguments.some(isFunction) &&
    originOf(made.callee, project).kind === 'package'
  );
}

/** The compiler has checked that it is a value or an updater, and an updater seldom comes from afar. */
function mayBeUpdater(argument: t.Node, isPrimitive: boolean, project: Project): boolean {
  const { possible, isComplete } = kindsOf(argument, project);
  if (isComplete || possible.has('function')) return possible.has('function');
  const binding = bindingOf(argument);
  const type = annotationOf(binding?.id);
  if (type) return /Action|Updater|Parameters|=>/.test(textOf(type));
  return (
    argument.type === 'SpreadElement' ||
    (!isPrimitive &&
      (binding?.kind === 'param' || (isCall(argument) && !givesData(argument, project))))
  );
}

/** May the prop's type stop accepting updaters, with nothing failing to compile? */
export function canDropUpdaters(
  { groups, calls, escapes, sources, doubts }: Chain,
  project: Project,
): boolean {
  const all = groups.flatMap((group) => [...group.members]);
  // `setRows: Props['setRows']` narrows along with the member that it names.
  const keys = groups.flatMap((group) => [...group.quotedKeys]);
  const borrowing = all.filter((member) => {
    const type = functionTypeOf(member);
    return (
      type?.type === 'TSIndexedAccessType' && keys.some((key) => parentOf(key) === type.indexType)
    );
  });
  const members = all.filter((member) => !borrowing.includes(member));
  const states = members.flatMap((member) => stateTypeOf(member) ?? []);
  const known = states.flatMap((type) => textOf(type).match(/[\w$]+/g) ?? []);
  const isPrimitive = states.every((type) => isPlainType(type) && !textOf(type).includes('['));
  const isGivenValues = (read: t.Node): boolean => {
    const pass = passOf(read);
    if (!pass || pass.keys.length > 0) return false;
    const declared = [...insideOf(tagOf(pass.element), pass.prop, project).members];
    if (declared.length === 0) return isPrimitive && isHandlerName(pass.prop);
    return declared.every((it) => isPlainType(acceptedTypeOf(it), known));
  };
  return (
    states.length > 0 &&
    doubts.every((it) => it.kind !== 'reader') &&
    members.every((it) =>
      stateTypeOf(it)
        ? fileOf(it).commentsIn(it).length === 0
        : isPlainType(acceptedTypeOf(it), known),
    ) &&
    !sources.some((it) => isFunction(it) && /\b(typeof|instanceof)\b/.test(textOf(it))) &&
    !calls.some((call) => call.arguments.some((it) => mayBeUpdater(it, isPrimitive, project))) &&
    escapes.every((it) => borrowing.some((member) => isInside(member, it)) || isGivenValues(it))
  );
}
