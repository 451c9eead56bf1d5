/** Takes the effect out, with whatever only it used. */
import type * as t from '@babel/types';
import type { Project } from '../../analysis/project/project.js';
import { propsParameterOf } from '../../analysis/react/prop-uses.js';
import { bindingOf, type Binding } from '../../analysis/syntax/bindings.js';
import { contains, spanOf, walk } from '../../analysis/syntax/tree.js';
import { Excerpts } from '../../edits/excerpts.js';
import { spanWithComments } from '../../edits/layout.js';
import { Patch } from '../../edits/patch.js';
import { replacing, type Splice } from '../../edits/splice.js';
import { replaceStatements } from '../../edits/statements.js';
import { isDeclined, type Declined } from '../../engine/transform.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { leftoversOf } from '../state-effects/leftovers.js';

/** The names in the props parameter, if the effect is all that uses any of them. */
function propsOnlyIn({ effect, statement }: StateEffect): Binding[] {
  const names: Binding[] = [];
  const [parameter] = effect.owner.fn.params;
  if (!parameter) return [];
  walk(parameter, (node) => {
    const binding = bindingOf(node);
    if (binding?.id === node) names.push(binding);
  });
  const isOnlyInEffect = ({ references }: Binding): boolean =>
    references.every((reference) => contains(statement, reference));
  return names.every(isOnlyInEffect) ? names : [];
}

/** The component still takes its props, so in TypeScript the parameter stays for its type. */
function unusedParameterSplice({ effect: { owner } }: StateEffect): Splice {
  const parameter = propsParameterOf(owner.fn) as t.Node;
  const annotation = 'typeAnnotation' in parameter ? parameter.typeAnnotation : undefined;
  const { start, end } = spanOf(parameter);
  const isBare = owner.fn.type === 'ArrowFunctionExpression' && spanOf(owner.fn).start === start;
  const canGo = !annotation && owner.fn.params.length === 1 && owner.fn.params[0] === parameter;
  if (canGo && !owner.file.isTypeScript) return replacing(parameter, isBare ? '()' : '');
  return replacing({ start, end: annotation ? spanOf(annotation).start : end }, '_props');
}

export interface Removal {
  splices: Splice[];
  /** The effect's comments, which still say why the state is reset, as lines at `indent`. */
  notes: string;
}

export function removalOf(own: StateEffect, indent: string, project: Project): Removal | Declined {
  const { file } = own.effect.owner;
  const excerpts = new Excerpts(file);
  const unusedProps = propsOnlyIn(own);
  for (const reference of unusedProps.flatMap((it) => it.references)) excerpts.take(reference, '');
  const leftovers = leftoversOf([own.statement], excerpts, project);
  if (isDeclined(leftovers)) return leftovers;

  const patch = new Patch();
  const removed = [own.statement, ...leftovers.statements];
  const notes = excerpts.takeCommentsLeftIn(removed.map(spanWithComments), indent);
  replaceStatements(patch, removed);
  const splices = [
    ...patch.files.flatMap((it) => it.splices),
    ...leftovers.splices,
    ...(unusedProps.length > 0 ? [unusedParameterSplice(own)] : []),
  ];
  return { splices, notes };
}
