/** The effect's body as it would stand at one site. */
import type * as t from '@babel/types';
import { isRefBinding } from '../../analysis/effects/holders.js';
import { quote } from '../../analysis/phrases.js';
import type { State } from '../../analysis/react/hooks.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import { lookUp, referencesIn } from '../../analysis/syntax/bindings.js';
import { blockAround } from '../../analysis/syntax/statements.js';
import { contains, parentOf, returnStatementsOf, spanOf } from '../../analysis/syntax/tree.js';
import { spanWithComments } from '../../edits/layout.js';
import { isNameFree } from '../../edits/names.js';
import { decline, type Declined } from '../../engine/transform.js';
import { readsIn, statesBehind, type Read } from '../../analysis/component/inputs.js';
import { liveStatementsOf, type Knowledge } from './branches.js';
import type { Context } from './new-values.js';
import { comparesWell, readsWell } from './readability.js';
import type { Site } from './sites.js';
import { Substitution, type NewValues } from './substitution.js';

export function statementsFor(knowledge: Knowledge, { reaction }: Context): t.Node[] {
  const isReset = (node: t.Node): boolean =>
    reaction.resets.some((reset) => reset === node || parentOf(reset) === node);
  return liveStatementsOf(reaction.body, knowledge).filter((node) => !isReset(node));
}

export function bodyCode(values: NewValues, indent: string, context: Context): string {
  const { excerpts } = context;
  const substitution = new Substitution(values, excerpts);
  return statementsFor(values.knowledge, context)
    .map((statement, index, all) => {
      const previous = all[index - 1];
      const gap =
        previous &&
        excerpts.file.slice({
          start: spanOf(previous).end,
          end: spanWithComments(statement).start,
        });
      const lead = gap === undefined ? '' : `${/\n\s*\n/.test(gap) ? '\n' : ''}\n${indent}`;
      return lead + substitution.statement(statement, indent);
    })
    .join('');
}

/** Would a copy of the body mean the same at this site, and read well? */
export function fitsAt(
  { last, handler, knowledge, settings }: Site,
  sites: readonly Site[],
  context: Context,
): boolean {
  const { callback } = context.reaction;
  const live = statementsFor(knowledge, context);
  const isLive = (node: t.Node): boolean => live.some((statement) => contains(statement, node));
  const names = live.flatMap(referencesIn);
  const isShadowed = ({ node, binding }: Read): boolean =>
    !contains(callback, binding.id) &&
    !knowledge.has(stateOfValue(node) as State) &&
    lookUp(binding.name, last) !== binding;
  const globals = [...context.excerpts.file.globals].filter(([, uses]) => uses.some(isLive));
  const locals = new Set(
    names
      .map(({ binding }) => binding)
      .filter(({ id, scope }) => isLive(id) && !isLive(scope.node)),
  );
  const hasScopeToItself =
    sites.filter((it) => blockAround(it.last) === blockAround(last)).length === 1;
  const endsHandler =
    handler.body === last ||
    (handler.body.type === 'BlockStatement' && handler.body.body.at(-1) === last);
  return (
    !names.some(isShadowed) &&
    !globals.some(([name]) => lookUp(name, last)) &&
    [...locals].every(({ name }) => hasScopeToItself && isNameFree(name, handler)) &&
    (endsHandler || !returnStatementsOf(callback).some(isLive)) &&
    readsWell(live, knowledge) &&
    settings.every((setting) => knowledge.get(setting.state) || comparesWell(setting, live))
  );
}

/** A helper, or a constant that can't be computed anew, would still see the state's old value. */
export function staleReadAt({ knowledge }: Site, context: Context): Declined | undefined {
  const {
    effect: { owner },
    callback,
    derived,
  } = context.reaction;
  const moved = [...statementsFor(knowledge, context), ...derived.map(({ value }) => value)];
  for (const { node, binding } of moved.flatMap((it) => readsIn(it, owner))) {
    const isOwnRef =
      isRefBinding(binding) && binding.references.every((it) => contains(callback, it));
    if (isOwnRef || stateOfValue(node) || derived.some((it) => it.binding === binding)) continue;
    const state = statesBehind(node, owner).find((it) => knowledge.has(it));
    if (!state) continue;
    return decline(
      `${quote(node)} would still have the old ${quote(state.name)} in the handler; make it a function of the new value first.`,
    );
  }
  return undefined;
}
