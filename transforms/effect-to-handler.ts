import type * as t from '@babel/types';
import { readsIn, type Read } from '../analysis/component/inputs.js';
import { lastInputOf, positionOf } from '../analysis/component/positions.js';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { gradeMoveToEvent } from '../analysis/grader/to-event.js';
import { capitalize, quote, uncapitalize } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import { isInDependencyList } from '../analysis/react/dependencies.js';
import { usesOf } from '../analysis/react/state-uses.js';
import { readReaction, type Reaction } from '../analysis/state-effects/reaction.js';
import { lookUp, referencesIn } from '../analysis/syntax/bindings.js';
import { textOf } from '../analysis/syntax/source-file.js';
import { siblingsOf } from '../analysis/syntax/statements.js';
import {
  contains,
  enclosingFunction,
  isFunction,
  parentOf,
  returnStatementsOf,
  spanOf,
  type FunctionNode,
} from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { noEventHandler } from '../detectors/no-event-handler.js';
import { noPassLiveStateToParent } from '../detectors/no-pass-live-state-to-parent.js';
import { arrowHead, blockCode, callCode } from '../edits/code.js';
import { Excerpts } from '../edits/excerpts.js';
import { indentOf, spanWithComments, startsLine } from '../edits/layout.js';
import { isNameFree } from '../edits/names.js';
import { Patch } from '../edits/patch.js';
import { replacing } from '../edits/splice.js';
import { soleStatementOf } from '../edits/statements.js';
import { styleOf } from '../edits/style.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, isDeclined, offer, type Outcome, type Transform } from '../engine/transform.js';
import { bodyCode, bodyOf, wholeBodyOf, type Body } from './effect-to-handler/body.js';
import { spellType, typeOfState } from './state-effects/state-type.js';
import { takeOut } from './state-effects/take-out.js';

interface Writer {
  patch: Patch;
  excerpts: Excerpts;
  /** Only the effect read the state, so that goes too. */
  dropsState: boolean;
}

/** A call that is a statement on a line of its own, in a block. */
function isOwnLine(call: t.Node, { effect }: Reaction): boolean {
  const statement = parentOf(call) as t.Node;
  return (
    statement.type === 'ExpressionStatement' &&
    parentOf(statement)?.type === 'BlockStatement' &&
    startsLine(effect.owner.file.text, spanOf(statement).start)
  );
}

function canDropState(reaction: Reaction, { takesValue }: Body): boolean {
  const { state, effect, idleCalls, resets } = reaction;
  const { reads, setters, setterAliases } = usesOf(state);
  const isRemovable = (call: t.Node): boolean =>
    isOwnLine(call, reaction) && siblingsOf(parentOf(call) as t.Node).length > 1;
  return (
    [...reads, ...setters.filter(isInDependencyList)].every((it) => contains(effect.call, it)) &&
    [...idleCalls, ...resets].every(isRemovable) &&
    setterAliases.length === 0 &&
    !!soleStatementOf(state.declarator) &&
    !(takesValue && effect.owner.file.isTypeScript && !typeOfState(state))
  );
}

/** Does the body mean the same right after the only setter call? */
function fitsHandler({ statements, takesValue }: Body, reaction: Reaction): boolean {
  const [call, second] = reaction.calls as [t.Node, t.Node?];
  const handler = enclosingFunction(call) as FunctionNode;
  const isMeant = ({ binding }: Read): boolean =>
    contains(reaction.callback, binding.id)
      ? isNameFree(binding.name, handler)
      : lookUp(binding.name, call) === binding;
  return (
    !second &&
    !takesValue &&
    (isOwnLine(call, reaction) || (handler.body === call && !call.extra?.parenthesized)) &&
    statements.flatMap(referencesIn).every(isMeant) &&
    !returnStatementsOf(reaction.callback).some((exit) =>
      statements.some((it) => contains(it, exit)),
    )
  );
}

function moveIntoHandler(
  body: Body,
  reaction: Reaction,
  { patch, excerpts, dropsState }: Writer,
): void {
  const call = reaction.calls[0] as t.Node;
  const site = parentOf(call) as t.Node;
  const style = styleOf(excerpts.file);
  const indent = indentOf(site) + (isFunction(site) ? style.indent : '');
  const moved = bodyCode(body, reaction, reaction.state.name, indent, excerpts);
  const replaced = dropsState && !isFunction(site) ? [site] : [];
  const gone = [reaction.statement, ...replaced].map(spanWithComments);
  const code = excerpts.takeCommentsLeftIn(gone, indent) + moved;
  const lines = dropsState ? [code] : [textOf(call) + style.semi, code];
  if (isFunction(site)) patch.replace(call, blockCode(style, indentOf(site), lines));
  else if (dropsState) patch.splice(excerpts.file, replacing(spanWithComments(site), code));
  else patch.insertAfter(site, code);
}

/** Gives one function that sets the state and does the work, and has the handlers call that. */
function functionFor(
  body: Body,
  reaction: Reaction,
  { patch, excerpts, dropsState }: Writer,
): string {
  const { state, effect, statement, callback, calls } = reaction;
  const { fn, file } = effect.owner;
  const style = styleOf(file);
  const subject = capitalize(state.name.replace(/^(is|has|should)(?=[A-Z])/, ''));
  const verb = state.name.startsWith('should') ? uncapitalize(subject) : `handle${subject}`;
  const name = dropsState
    ? patch.freshName(fn, verb, `handle${subject}`, `run${subject}`)
    : patch.freshName(fn, `update${capitalize(state.name)}`, `change${capitalize(state.name)}`);
  for (const it of calls) {
    if (body.takesValue) patch.replace(it.callee, name);
    else patch.replace(it, callCode(style, name));
  }

  const value = dropsState
    ? state.name
    : patch.freshName(callback, `next${capitalize(state.name)}`);
  const known = body.takesValue ? typeOfState(state) : undefined;
  const type = known ? spellType(known, excerpts) : `typeof ${state.name}`;
  const parameters = body.takesValue ? [file.isTypeScript ? `${value}: ${type}` : value] : [];
  const indent = indentOf(statement);
  const lines = [
    ...(dropsState ? [] : [callCode(style, state.setter?.name ?? '', value) + style.semi]),
    bodyCode(body, reaction, value, indent + style.indent, excerpts),
  ];
  return `const ${name} = ${arrowHead(style, parameters)} ${blockCode(style, indent, lines)}${style.semi}`;
}

/** A handler above the effect, if the function can be declared before it. */
function earlierUserOf({
  effect: { owner },
  statement,
  callback,
  calls,
  state,
}: Reaction): t.Node | undefined {
  const block = owner.fn.body as t.BlockStatement;
  const first = Math.min(...calls.map((it) => positionOf(it, block)));
  const ready = Math.max(
    lastInputOf(readsIn(callback, owner), block),
    positionOf(state.call, block),
  );
  return ready < first && first < positionOf(statement, block) ? block.body[first] : undefined;
}

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const reaction = readReaction(effect);
  if (isDeclined(reaction)) return reaction;
  const risks = gradeMoveToEvent(reaction, project);
  if (isDeclined(risks)) return risks;
  const { state, statement, resets, idleCalls } = reaction;
  const body = bodyOf(reaction);
  const dropsState = canDropState(reaction, body);
  const isShown = usesOf(state).reads.some((it) => !contains(effect.call, it));
  if (!dropsState && (resets.length > 0 || !isShown)) {
    return decline(
      `${quote(state.name)} only asks for the effect's work, but can't simply be deleted; replace it with a function by hand.`,
    );
  }

  const { fn, file } = effect.owner;
  const writer = { patch: new Patch(), excerpts: new Excerpts(file), dropsState };
  const { patch, excerpts } = writer;
  let code = '';
  if (fitsHandler(body, reaction)) moveIntoHandler(body, reaction, writer);
  else {
    code = functionFor(dropsState ? body : wholeBodyOf(reaction), reaction, writer);
    const user = earlierUserOf(reaction);
    if (user) {
      const comments = excerpts.takeCommentsLeftIn([spanWithComments(statement)], indentOf(user));
      patch.insertBefore(user, comments + code, { blankLine: true });
      code = '';
    }
  }
  const removed = dropsState ? [soleStatementOf(state.declarator) as t.Node] : [];
  for (const call of dropsState ? idleCalls : []) patch.removeStatement(parentOf(call) as t.Node);
  const losing = takeOut([statement, ...removed], { patch, excerpts, code }, project);
  if (isDeclined(losing)) return losing;
  return offer(patch, [fn, ...losing.map(({ id }) => id)], risks);
}

export const effectToHandler: Transform<EffectEvidence> = {
  name: 'effect-to-handler',
  summary: "Moves an effect's body into the handlers that set the state which it watches",
  rules: [noEventHandler, noPassLiveStateToParent],
  rewrite,
};

export default asCodemod(effectToHandler, rules);
