/** Decides whether a value needs `useMemo`, and writes the call. */
import type * as t from '@babel/types';
import { isListed, isSetterRead, readsIn } from '../../analysis/component/inputs.js';
import { isIdentityWatched } from '../../analysis/grader/recomputed.js';
import type { Project } from '../../analysis/project/project.js';
import { isTested } from '../../analysis/props/keys.js';
import type { State } from '../../analysis/react/hooks.js';
import {
  isSetterCall,
  stateOfSetter,
  stateOfValue,
  usesOf,
} from '../../analysis/react/state-uses.js';
import { isEmptyLiteral } from '../../analysis/state-effects/compared.js';
import { isPath, localsIn } from '../../analysis/state-effects/locals.js';
import { departingOf, type StateEffect } from '../../analysis/state-effects/state-effect.js';
import { bindingOf, constantValueOf } from '../../analysis/syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../../analysis/syntax/members.js';
import { isAssignedTo } from '../../analysis/syntax/name-roles.js';
import {
  callOfCallee,
  contains,
  isCall,
  isFunction,
  isMember,
  isName,
  keyOf,
  parentOf,
  unwrap,
} from '../../analysis/syntax/tree.js';
import { PURE_METHODS } from '../../analysis/values/builtins.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { stabilityOf, staysTheSame } from '../../analysis/values/stability.js';
import { arrayCode } from '../../edits/code.js';
import { isAboutDependencies, type Excerpts } from '../../edits/excerpts.js';
import { spanWithComments } from '../../edits/layout.js';
import { styleOf } from '../../edits/style.js';
import { nodesOf, valuesOf, type Formula } from '../state-effects/formula.js';
import { substitutionOf } from '../state-effects/substitution.js';
import type { HeldLocals } from './held-locals.js';

const listOf = ({ dependencies }: StateEffect): t.Node[] =>
  Array.isArray(dependencies) ? dependencies : [];

/** `rows && …`, `rows.map(…)` and `site.city` can't tell a value from a copy of it. */
function onlyLooksInside(read: t.Node): boolean {
  if (isTested(read)) return true;
  const member = parentOf(read);
  if (!isMember(member) || member.object !== read) return false;
  const chain = memberChainAt(read);
  const method = callOfCallee(member) ? (keyOf(member) ?? '') : undefined;
  return method === undefined
    ? !isAssignedTo(chain)
    : PURE_METHODS.has(method) && method !== 'valueOf';
}

/** The `rows` of `rows.map((row) => row.id)`, which does next to no work and makes no new items. */
function listPickedFrom(node: t.Node): t.Node | undefined {
  if (!isCall(node) || !isMember(node.callee) || keyOf(node.callee) !== 'map') return undefined;
  const [pick] = node.arguments;
  if (!isFunction(pick) || pick.async || !isPath(pick.body)) return undefined;
  const item = bindingOf(pick.params[0]);
  return item && bindingOf(memberPathOf(pick.body).root) === item ? node.callee.object : undefined;
}

/** A fresh object must keep its identity between renders, and unknown work must not be repeated. */
export function needsMemo(
  state: State,
  formula: Formula,
  own: StateEffect,
  project: Project,
  held: HeldLocals,
): boolean {
  const isPartOfDependency = (node: t.Node): boolean => {
    const { root } = memberPathOf(node);
    const binding = bindingOf(root);
    if (!binding || !isName(root)) return false;
    if (held.has(binding)) return true;
    const local = localsIn([root], own).length > 0 ? constantValueOf(binding) : undefined;
    return local ? isPartOfDependency(local) : isListed({ node: root, binding }, listOf(own));
  };
  const isShared = [...held.values()].includes(state);
  const reads = usesOf(state).reads.filter(
    (it) => !departingOf(own).some((gone) => contains(gone, it)),
  );
  const keepsIdentity = (wrapped: t.Node): boolean => {
    const node = unwrap(wrapped);
    if (node.type === 'LogicalExpression') return [node.left, node.right].every(keepsIdentity);
    if (node.type === 'ConditionalExpression') {
      return [node.consequent, node.alternate].every(keepsIdentity);
    }
    const list = listPickedFrom(node);
    if (list ? keepsIdentity(list) : isEmptyLiteral(node)) {
      return !isShared && reads.every(onlyLooksInside);
    }
    return isPartOfDependency(node) || stabilityOf(node, project).kind === 'stable';
  };
  const isPure = (node: t.Node): boolean => impuritiesOf(node, project).length === 0;
  return !valuesOf(formula).every(keepsIdentity) || !nodesOf(formula).every(isPure);
}

/** What the memo reads: the formula, and the effect's constants that are written out in it. */
function codeOf(own: StateEffect, formula?: Formula): t.Node[] {
  const nodes = formula && nodesOf(formula);
  return nodes ? (substitutionOf(nodes, own)?.nodes ?? nodes) : own.code;
}

/** The effect's dependencies, less its own states, and less those that a linter would call needless. */
export function memoDependenciesOf(
  own: StateEffect,
  project: Project,
  formula?: Formula,
): t.Node[] {
  const isOwn = (node: t.Node): boolean => own.states.some((state) => stateOfValue(node) === state);
  const listed = listOf(own).filter((node) => !stateOfSetter(node) && !isOwn(node));
  const code = codeOf(own, formula);
  const reads = code
    .flatMap((node) => readsIn(node, own.effect.owner))
    .filter((it) => !isSetterRead(it));
  const isAllListed = reads.every((read) => isListed(read, listed));
  const needed = listed.filter((dependency) => reads.some((read) => isListed(read, [dependency])));
  if (!isAllListed || needed.length === listed.length) return listed;
  const isPure = code.every(
    (node) => impuritiesOf(node, project, { allows: isSetterCall }).length === 0,
  );
  if (isPure && !own.states.some((it) => isIdentityWatched(it, own, project))) return needed;
  return listed.filter((it) => needed.includes(it) || !staysTheSame(it, project));
}

/** A linter would call one of the memo's dependencies needless. */
export function listsMoreThanItReads(own: StateEffect, project: Project): boolean {
  const reads = own.code.flatMap((node) => readsIn(node, own.effect.owner));
  return memoDependenciesOf(own, project).some((it) => !reads.some((read) => isListed(read, [it])));
}

/** The effect's comment that turns the linter off for its list, if the memo's list needs it too. */
export function lintCommentFor(
  own: StateEffect,
  dependencies: readonly t.Node[],
  formula?: Formula,
): string | undefined {
  const { file } = own.effect.owner;
  const reads = codeOf(own, formula).flatMap((node) => readsIn(node, own.effect.owner));
  const isIrregular = reads.some((read) => !isSetterRead(read) && !isListed(read, dependencies));
  const comment = file
    .commentsIn(spanWithComments(own.statement))
    .find((it) => isAboutDependencies(it) && it.value.includes('exhaustive-deps'));
  return isIrregular && comment
    ? `// ${comment.value.trim().replace('-disable-line', '-disable-next-line')}`
    : undefined;
}

/** The list as the author wrote it, if it has not changed. */
export function spellDependencies(
  dependencies: readonly t.Node[],
  { effect }: StateEffect,
  indent: string,
  excerpts: Excerpts,
): string {
  const written = effect.dependencies;
  const list = effect.call.arguments[1];
  const isAsWritten =
    written.length === dependencies.length &&
    dependencies.every((it, index) => it === written[index]);
  if (list && isAsWritten) return excerpts.take(list, indent);
  return arrayCode(
    styleOf(excerpts.file),
    dependencies.map((it) => excerpts.take(it, indent)),
  );
}
