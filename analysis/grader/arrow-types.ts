/** Where TypeScript takes an arrow for something else than the same `function`. */
import type * as t from '@babel/types';
import { basename } from 'node:path';
import { quote } from '../phrases.js';
import { callSitesOf } from '../project/call-sites.js';
import type { Project } from '../project/project.js';
import { definitionOf } from '../react/components.js';
import { bindingOf, constantValueOf, referencesIn, type Binding } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import { fileOf } from '../syntax/source-file.js';
import { contains, enclosingFunction, isMember, parentOf } from '../syntax/tree.js';
import { annotationOf } from '../syntax/types.js';
import { constantOf, isKnownMissing } from '../values/constants.js';

/**
 * TypeScript lets `memo(function () {})` take any spread props, and `memo(() => {})` none, because
 * it infers a wrapper's types differently for a function that could have a `this`.
 */
function obstacleInWrapper(fn: t.Function, subject: string, project: Project): string | undefined {
  if (definitionOf(fn).wrappers.length === 0 || fn.params.length > 0) return undefined;
  const [spread] = callSitesOf(fn, project).spreads;
  return (
    spread &&
    `${subject} declares no props but is given some, which TypeScript refuses for an arrow. Remove the spread in ${basename(fileOf(spread).path)} first.`
  );
}

function isCompared(node: t.Node): boolean {
  const parent = parentOf(node);
  if (parent?.type === 'BinaryExpression') return /^[!=]==?$/.test(parent.operator);
  return parent?.type === 'SwitchStatement';
}

/** The type that is written, or the one that an alias in the same file stands for. */
function declaredTypeOf({ id }: Binding): t.Node | undefined {
  const type = annotationOf(id);
  const alias = type?.type === 'TSTypeReference' && bindingOf(type.typeName)?.declaration;
  return alias && alias.type === 'TSTypeAliasDeclaration' ? alias.typeAnnotation : type;
}

/** After `const MODE: Mode = 'grid'`, an arrow knows that it is `'grid'`, and a declaration doesn't. */
function clashesOnceNarrowed(use: t.Node, binding: Binding): boolean {
  const type = declaredTypeOf(binding);
  const value = constantValueOf(binding);
  if (!value || !type || !/^TS(UnionType|TypeReference|BooleanKeyword)$/.test(type.type)) {
    return false;
  }
  const constant = constantOf(value);
  const chain = memberChainAt(use);
  if (isKnownMissing(constant)) return chain !== use;
  // A member may be an enum's, and an object may pick one of a union's variants.
  const isVariant = type.type === 'TSUnionType' && value.type === 'ObjectExpression';
  return isVariant ? isCompared(chain) : (!!constant || isMember(value)) && isCompared(use);
}

function obstacleInDeclaration(fn: t.FunctionDeclaration, subject: string): string | undefined {
  const self = bindingOf(fn.id)?.references.find(
    (it) => contains(fn, it) && !contains(fn.body, it),
  );
  if (self) {
    return `${subject} is named in its own signature, which makes the type of a \`const\` circular. Give that a type of its own first.`;
  }
  const narrowed = referencesIn(fn).find(
    ({ node, binding }) => !contains(fn, binding.id) && clashesOnceNarrowed(node, binding),
  );
  if (narrowed) {
    return `In an arrow, TypeScript narrows ${quote(narrowed.node)} to its first value, and rejects the code for others. Declare it with \`as\` first.`;
  }
  const expectsError = fileOf(fn)
    .commentsIn(fn)
    .some(({ value }) => value.includes('@ts-expect-error'));
  return expectsError && enclosingFunction(fn)
    ? `An arrow keeps the narrowing around ${subject}, so its \`@ts-expect-error\` may go unused. Fix that error first.`
    : undefined;
}

export function obstacleInTypes(
  fn: t.Function,
  subject: string,
  project: Project,
): string | undefined {
  if (!fileOf(fn).isTypeScript) return undefined;
  return fn.type === 'FunctionDeclaration'
    ? obstacleInDeclaration(fn, subject)
    : obstacleInWrapper(fn, subject, project);
}
