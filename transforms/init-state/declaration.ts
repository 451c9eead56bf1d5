/** Writes a state's declaration with the value that the effect used to set. */
import type * as t from '@babel/types';
import type { Project } from '../../analysis/project/project.js';
import { functionOf, type State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import { childHolding, contains, parentOf } from '../../analysis/syntax/tree.js';
import { arrayCode, arrowHead, fitsOnLine } from '../../edits/code.js';
import { inside, thunkCode } from '../../edits/conditions.js';
import { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import { styleOf } from '../../edits/style.js';
import { nodesOf } from '../state-effects/formula.js';
import { mountResultOf } from '../../analysis/state-effects/mount.js';
import { departingOf, type StateEffect } from '../../analysis/state-effects/state-effect.js';
import { computationOf } from '../state-effects/computation.js';
import { callWithInitial, isCostly, mountFormulaOf } from '../state-effects/initializer.js';
import { spellFormula, type Layout } from '../state-effects/spelling.js';
import { localsIn } from '../../analysis/state-effects/locals.js';

function callFor(
  state: State,
  own: StateEffect,
  head: string,
  excerpts: Excerpts,
  project: Project,
): string | undefined {
  const style = styleOf(excerpts.file);
  const indent = indentOf(own.statement);
  if (mountResultOf(own, state).kind === 'kept') return excerpts.take(state.call, indent);
  const formula = mountFormulaOf(own, state);
  if (!formula || (own.states.length === 1 && localsIn(nodesOf(formula), own).length > 0)) {
    const block =
      own.states.length === 1 ? computationOf(own, indent, excerpts, project) : undefined;
    return block && callWithInitial(state, `${arrowHead(style, [])} ${block}`, excerpts);
  }
  const spell = (layout: Layout): string => {
    const code = spellFormula(formula, layout, excerpts, project);
    return nodesOf(formula).some(isCostly) ? thunkCode(code, style) : inside('value', code, style);
  };
  const call = callWithInitial(state, spell({ indent }), excerpts);
  if (fitsOnLine(style, indent, (head + call).split('\n')[0] + style.semi)) return call;
  const deeper = indent + style.indent;
  const isBroken = !fitsOnLine(style, deeper, spell({ indent: deeper }));
  return callWithInitial(state, spell({ indent: deeper, isBroken }), excerpts, { isBroken: true });
}

/** Is this in the effect, or in a helper that nothing else uses, and so about to go? */
function servesOnly(own: StateEffect, node: t.Node, seen = new Set<t.Node>()): boolean {
  if (departingOf(own).some((it) => contains(it, node))) return true;
  const statement = childHolding(own.block, node);
  const [declarator] = statement?.type === 'VariableDeclaration' ? statement.declarations : [];
  const name = statement?.type === 'FunctionDeclaration' ? statement.id : declarator?.id;
  if (!name || !functionOf(name)) return false;
  if (seen.has(name)) return true;
  const uses = bindingOf(name)?.references ?? [];
  return uses.length > 0 && uses.every((use) => servesOnly(own, use, seen.add(name)));
}

/** `const [value, setValue] = `, without the setter if only the effect used it. */
function headFor(state: State, own: StateEffect, excerpts: Excerpts): string {
  const declarator = state.declarator as t.VariableDeclarator;
  const { kind } = parentOf(declarator) as t.VariableDeclaration;
  const { setters, setterAliases } = usesOf(state);
  const isSetterLeft =
    setterAliases.length > 0 || setters.some((setter) => !servesOnly(own, setter));
  const target =
    isSetterLeft || !state.value
      ? excerpts.take(declarator.id, indentOf(own.statement))
      : arrayCode(styleOf(excerpts.file), [state.name]);
  return `${kind} ${target} = `;
}

export function declarationFor(
  state: State,
  own: StateEffect,
  excerpts: Excerpts,
  project: Project,
): string | undefined {
  const head = headFor(state, own, excerpts);
  const call = callFor(state, own, head, excerpts, project);
  return call && head + call + styleOf(excerpts.file).semi;
}
