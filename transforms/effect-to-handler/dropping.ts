/** State that existed only to run the effect goes with it. */
import type * as t from '@babel/types';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { siblingsOf } from '../../analysis/syntax/statements.js';
import { callOfCallee, contains, parentOf } from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { soleStatementOf } from '../../edits/statements.js';
import { typeOfState } from '../state-effects/state-type.js';
import { liveStatementsOf } from './branches.js';
import { unreadAfterMove } from './derived.js';
import { plainUpdaterOf } from './new-values.js';
import type { Reaction } from './reaction.js';
import type { Site } from './sites.js';

/** Does anything still read the state once the effect's body has moved? */
export function isStillRead(state: State, sites: readonly Site[], reaction: Reaction): boolean {
  const gone = [reaction.effect.call, ...unreadAfterMove(sites, reaction)];
  return (
    reaction.compared.length > 0 ||
    usesOf(state).reads.some((read) => !gone.some((it) => contains(it, read))) ||
    sites.some(({ settings }) => {
      const setting = settings.find((it) => it.state === state);
      return !setting || plainUpdaterOf(setting);
    })
  );
}

/** If the state can go: the statements outside the sites that only put it back, and go with it. */
export function idleSettersOf(
  state: State,
  sites: readonly Site[],
  reaction: Reaction,
): t.Node[] | undefined {
  const { effect, callback, resets, body } = reaction;
  const { file } = state.owner;
  const losesType = file.isTypeScript && !typeOfState(state);
  if (
    state.isCustom ||
    losesType ||
    !soleStatementOf(state.declarator) ||
    isStillRead(state, sites, reaction)
  ) {
    return undefined;
  }
  const isAlwaysReached = (reset: t.Node): boolean =>
    sites.every(({ knowledge }) =>
      liveStatementsOf(body, knowledge).every(
        (it) => !contains(it, reset) || it === reset || it === parentOf(reset),
      ),
    );
  const idle: t.Node[] = [];
  for (const setter of usesOf(state).setters) {
    const call = callOfCallee(setter);
    if (contains(callback, setter)) {
      if (!call || !resets.includes(call) || !isAlwaysReached(call)) return undefined;
    } else if (
      !contains(effect.call, setter) &&
      !sites.some(({ settings }) => settings.some((it) => it.call === call))
    ) {
      const statement = call && parentOf(call);
      const isRemovable =
        statement?.type === 'ExpressionStatement' && siblingsOf(statement).length > 1;
      const isAtSite = sites.some(({ last }) => parentOf(last) === parentOf(statement ?? last));
      if (!isRemovable || isAtSite || !call?.arguments.every((it) => constantOf(it))) {
        return undefined;
      }
      idle.push(statement);
    }
  }
  return usesOf(state).setterAliases.length === 0 ? idle : undefined;
}
