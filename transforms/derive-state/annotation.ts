/** Keeps a state's type on the constant that replaces it. */
import type * as t from '@babel/types';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import type { Project } from '../../analysis/project/project.js';
import { functionOf, type State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { memberChainAt } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import {
  findInside,
  isCall,
  isMember,
  keyOf,
  parentOf,
  returnedValuesOf,
  unwrap,
} from '../../analysis/syntax/tree.js';
import { constantOf, isKnownMissing } from '../../analysis/values/constants.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isOnly, isPrimitive, type Kind } from '../../analysis/values/kinds/kind-sets.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { enumOf, spellType, typeOfState } from '../state-effects/state-type.js';

interface Annotation {
  type: string;
  /** `const x: T` is narrowed to what is assigned, which makes some tests of it errors. */
  needsCast: boolean;
}

/** A function of this file with no return type has the type of what it returns. */
function resultsOf(value: t.Node): t.Node[] {
  const fn = isCall(value) ? functionOf(value.callee) : undefined;
  return fn && !fn.returnType && !fn.async ? returnedValuesOf(fn).flatMap(leavesOf) : [value];
}

/** Is the value tested for something that the new expression doesn't visibly allow? */
function isTestedBeyond(state: State, values: readonly t.Node[]): boolean {
  const isBeyond = (other: t.Node | null | undefined): boolean => {
    const constant = other && constantOf(other);
    if (!other || isKnownMissing(constant ?? undefined)) return false;
    return !values.flatMap(resultsOf).some((value) => isSameCode(value, other));
  };
  return usesOf(state).reads.some((read) => {
    const chain = memberChainAt(read);
    const parent = parentOf(chain);
    if (parent?.type === 'SwitchStatement') return parent.cases.some(({ test }) => isBeyond(test));
    if (parent?.type === 'UnaryExpression') return parent.operator === 'typeof';
    if (isCall(parent) && isMember(parent.callee)) return keyOf(parent.callee) === 'isArray';
    if (parent?.type !== 'BinaryExpression' || !/^([!=]==?|in|instanceof)$/.test(parent.operator)) {
      return false;
    }
    const isLength = isMember(chain) && keyOf(chain) === 'length';
    return !isLength && isBeyond(parent.left === chain ? parent.right : parent.left);
  });
}

const leavesOf = (node: t.Node): t.Node[] =>
  node.type === 'ConditionalExpression'
    ? [node.consequent, node.alternate].flatMap(leavesOf)
    : [node];

const hasLiteralIn = (values: readonly t.Node[], type: RegExp): boolean =>
  values.some((value) => findInside(value, (it) => type.test(it.type)));

/** For a state that got its type from an initial value other than a plain literal. */
function inferredAnnotationFor(
  state: State,
  values: readonly t.Node[],
  excerpts: Excerpts,
  project: Project,
): Annotation | undefined {
  const initial = initialValueOf(state);
  if (!initial || !fileOf(state.call).isTypeScript) return undefined;
  const name = enumOf(initial, project);
  if (name && isTestedBeyond(state, values)) {
    return { type: excerpts.take(name, ''), needsCast: true };
  }
  // `{}` fits any type of optional fields; `{ position: string }` is no style.
  const isEmpty = initial.type === 'ObjectExpression' && initial.properties.length === 0;
  const areObjects = values.every((value) => value.type === 'ObjectExpression');
  if (isEmpty && areObjects && hasLiteralIn(values, /^StringLiteral$/)) {
    return { type: 'object', needsCast: false };
  }
  // An object literal lacks the optional fields that the initial value's type may have.
  const isNamed = initial.type === 'Identifier' && !isPrimitive(kindsOf(initial, project));
  return isNamed && hasLiteralIn(values, /^(Object|Array)Expression$/)
    ? { type: `typeof ${excerpts.take(initial, '')}`, needsCast: false }
    : undefined;
}

/** Does the code rely on a type that came from the initial value, and that no annotation spells? */
export function losesType(state: State, set: readonly t.Node[], project: Project): boolean {
  const initial = initialValueOf(state);
  if (!initial || typeOfState(state) || !fileOf(state.call).isTypeScript) return false;
  const values = set.flatMap(leavesOf);
  if (/^(Object|Array)Expression$/.test(initial.type)) {
    return (
      hasLiteralIn([initial], /^TSAsExpression$/) && hasLiteralIn(values, /^ObjectExpression$/)
    );
  }
  const isNarrow = (value: t.Node): boolean =>
    !!constantOf(value) || (isMember(value) && /^[A-Z]/.test(keyOf(value) ?? ''));
  return !enumOf(initial, project) && values.every(isNarrow) && isTestedBeyond(state, values);
}

export function annotationFor(
  state: State,
  set: readonly t.Node[],
  excerpts: Excerpts,
  project: Project,
): Annotation | undefined {
  const values = set.flatMap(leavesOf);
  const type = typeOfState(state);
  if (!type) return inferredAnnotationFor(state, values, excerpts, project);
  const isTested = isTestedBeyond(state, values);
  const whole = typeof type.source === 'string' ? type.source : textOf(type.source);
  const written = whole.replace(/^(string|number|boolean)(\s*\|\s*(null|undefined))+$/, '$1');
  // The new expression says as much, unless it is a choice of literals that the code tests beyond.
  const isWide = (value: t.Node): boolean =>
    /^(BinaryExpression|TemplateLiteral)$/.test(unwrap(value).type);
  const isImplied =
    /^(string|number|boolean)$/.test(written) &&
    values
      .map((it) => kindsOf(it, project))
      .every((it) =>
        typeof type.source === 'string' ? it.isComplete : isOnly(it, written as Kind),
      );
  if (
    isImplied &&
    (!isTested || (written === 'boolean' ? typeof type.source === 'string' : values.some(isWide)))
  ) {
    return undefined;
  }
  const isKeyword = /^(string|number|boolean|any|unknown)$|\[\]$/.test(written);
  return {
    type: spellType(type, excerpts),
    needsCast: isTested && !(isKeyword && !textOf(state.call).includes('|')),
  };
}
