/** Decides whether a value needs `useMemo`, and writes the call. */
import type * as t from '@babel/types';
import { isListed, isSetterRead, readsIn } from '../../analysis/component/inputs.js';
import { isIdentityWatched } from '../../analysis/grader/recomputed.js';
import type { Project } from '../../analysis/project/project.js';
import { isSetterCall, stateOfSetter, stateOfValue } from '../../analysis/react/state-uses.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import { memberPathOf } from '../../analysis/syntax/members.js';
import { isName, unwrap } from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { stabilityOf } from '../../analysis/values/stability.js';
import { arrayCode } from '../../edits/code.js';
import { isAboutDependencies, type Excerpts } from '../../edits/excerpts.js';
import { spanWithComments } from '../../edits/layout.js';
import { styleOf } from '../../edits/style.js';
import { nodesOf, valuesOf, type Formula } from '../state-effects/formula.js';

const listOf = ({ dependencies }: StateEffect): t.Node[] =>
  Array.isArray(dependencies) ? dependencies : [];

/** A fresh object must keep its identity between renders, and unknown work must not be repeated. */
export function needsMemo(formula: Formula, own: StateEffect, project: Project): boolean {
  const isPartOfDependency = (node: t.Node): boolean => {
    const { root } = memberPathOf(node);
    const binding = bindingOf(root);
    return !!binding && isName(root) && isListed({ node: root, binding }, listOf(own));
  };
  const keepsIdentity = (wrapped: t.Node): boolean => {
    const node = unwrap(wrapped);
    if (node.type === 'LogicalExpression') return [node.left, node.right].every(keepsIdentity);
    if (node.type === 'ConditionalExpression') {
      return [node.consequent, node.alternate].every(keepsIdentity);
    }
    return isPartOfDependency(node) || stabilityOf(node, project).kind === 'stable';
  };
  const isPure = (node: t.Node): boolean => impuritiesOf(node, project).length === 0;
  return !valuesOf(formula).every(keepsIdentity) || !nodesOf(formula).every(isPure);
}

/** The effect's dependencies, less its own states, and less those that a linter would call needless. */
export function memoDependenciesOf(
  own: StateEffect,
  project: Project,
  formula?: Formula,
): t.Node[] {
  const isOwn = (node: t.Node): boolean => own.states.some((state) => stateOfValue(node) === state);
  const listed = listOf(own).filter((node) => !stateOfSetter(node) && !isOwn(node));
  const code = formula ? nodesOf(formula) : own.code;
  const reads = code
    .flatMap((node) => readsIn(node, own.effect.owner))
    .filter((it) => !isSetterRead(it));
  const isAllListed = reads.every((read) => isListed(read, listed));
  const needed = listed.filter((dependency) => reads.some((read) => isListed(read, [dependency])));
  if (!isAllListed || needed.length === listed.length) return listed;
  const isPure = code.every(
    (node) => impuritiesOf(node, project, { allows: isSetterCall }).length === 0,
  );
  return isPure && !own.states.some((it) => isIdentityWatched(it, own, project)) ? needed : listed;
}

/** The effect's comment that turns the linter off for its list, if the memo's list needs it too. */
export function lintCommentFor(
  own: StateEffect,
  dependencies: readonly t.Node[],
  formula?: Formula,
): string | undefined {
  const { file } = own.effect.owner;
  const reads = (formula ? nodesOf(formula) : own.code).flatMap((node) =>
    readsIn(node, own.effect.owner),
  );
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
