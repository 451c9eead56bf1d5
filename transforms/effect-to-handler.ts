import type * as t from '@babel/types';
import { readsIn } from '../analysis/component/inputs.js';
import { lastInputOf, positionOf } from '../analysis/component/positions.js';
import type { Declined } from '../analysis/declined.js';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { gradeMoveToEvent } from '../analysis/grader/to-event.js';
import { capitalize, quote, uncapitalize } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import { usesOf } from '../analysis/react/state-uses.js';
import { oracleWhen, readReaction, type Reaction } from '../analysis/state-effects/reaction.js';
import { statementsOf } from '../analysis/syntax/bodies.js';
import { isSameCode } from '../analysis/syntax/sameness.js';
import { textOf } from '../analysis/syntax/source-file.js';
import { contains, type Call, type Name } from '../analysis/syntax/tree.js';
import { constantOf, type Oracle } from '../analysis/values/constants.js';
import { rules } from '../detectors/index.js';
import { noEventHandler } from '../detectors/no-event-handler.js';
import { noPassLiveStateToParent } from '../detectors/no-pass-live-state-to-parent.js';
import { arrowHead, blockCode, callCode } from '../edits/code.js';
import { Excerpts } from '../edits/excerpts.js';
import { indentOf, spanToDelete, spanWithComments } from '../edits/layout.js';
import { replacingName } from '../edits/names.js';
import { Patch } from '../edits/patch.js';
import { replacing } from '../edits/splice.js';
import { styleOf } from '../edits/style.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, isDeclined, offer, type Outcome, type Transform } from '../engine/transform.js';
import { spellType, typeOfState } from './state-effects/state-type.js';
import { takeOut } from './state-effects/take-out.js';

/** Without an opening `if (isSent) {` or `if (!isSent) return`, where its outcome is known. */
function withoutGuard(statements: t.Node[], decide: Oracle): t.Node[] {
  const [first, ...rest] = statements;
  if (first?.type !== 'IfStatement' || first.alternate) return statements;
  const branch = statementsOf(first.consequent);
  const outcome = decide(first.test);
  if (outcome === true && rest.length === 0) return branch;
  return outcome === false && branch[0]?.type === 'ReturnStatement' && !branch[1]
    ? rest
    : statements;
}

/** If every call sets the same literal, the statements that do the work without reading it. */
function bodyForLiteral({ state, calls, callback }: Reaction): t.Node[] | undefined {
  const [call] = calls as [Call];
  const literal = call.arguments[0] as t.Node;
  const decide = oracleWhen(state, constantOf(literal));
  const body = withoutGuard(statementsOf(callback.body), decide);
  const isRead = usesOf(state).reads.some((read) => body.some((it) => contains(it, read)));
  const isFixed = literal.type.endsWith('Literal') && calls.every((it) => isSameCode(it, call));
  return isFixed && !isRead ? body : undefined;
}

/** The statements for a line indented by `indent`, with `name` for the state. */
function bodyCode(
  body: t.Node[],
  reaction: Reaction,
  name: string,
  indent: string,
  excerpts: Excerpts,
): string {
  const { state, leaving = [] } = reaction;
  const { file } = excerpts;
  const { semi } = styleOf(file);
  const kept = body.filter((it) => !leaving.includes(it));
  const [first, last] = [kept[0], kept.at(-1)] as [t.Node, t.Node];
  const splices = [
    ...usesOf(state).reads.flatMap((it) =>
      name === state.name ? [] : replacingName(it as Name, name),
    ),
    ...leaving.map((it) => replacing(spanToDelete(file, it), '')),
  ];
  const isExpression = first.type.endsWith('Expression');
  const range = { start: spanWithComments(first).start, end: spanWithComments(last).end };
  const code = excerpts.take(first, indent, splices, isExpression ? undefined : range);
  // Without semicolons, such a line would continue the one above.
  return (!semi && /^[([`]/.test(code) ? ';' : '') + code + (isExpression ? semi : '');
}

/** Gives one function that does the work, and sets the state if that stays. The handlers call it. */
function functionFor(reaction: Reaction, patch: Patch, excerpts: Excerpts): string | Declined {
  const { state, effect, statement, callback, calls, leaving } = reaction;
  const { fn, file } = effect.owner;
  const style = styleOf(file);
  const fixed = bodyForLiteral(reaction);
  const subject = capitalize(state.name.replace(/^(is|has|should)(?=[A-Z])/, ''));
  const verb = state.name.startsWith('should') ? uncapitalize(subject) : `handle${subject}`;
  const name =
    leaving || fixed
      ? patch.freshName(fn, verb, `handle${subject}`, `run${subject}`)
      : patch.freshName(fn, `update${capitalize(state.name)}`, `change${capitalize(state.name)}`);
  for (const it of calls) {
    patch.replace(fixed ? it : it.callee, fixed ? callCode(style, name) : name);
  }

  const value = leaving ? state.name : patch.freshName(callback, `next${capitalize(state.name)}`);
  const known = fixed ? undefined : typeOfState(state);
  if (leaving && !fixed && !known && file.isTypeScript) {
    return decline(
      `The type of ${quote(state.name)} would go with it; give \`useState\` a type argument first.`,
    );
  }
  const type = known ? spellType(known, excerpts) : `typeof ${state.name}`;
  const head = arrowHead(style, fixed ? [] : [file.isTypeScript ? `${value}: ${type}` : value]);
  const setting = fixed
    ? textOf(calls[0] as Call)
    : callCode(style, state.setter?.name ?? '', value);
  const indent = indentOf(statement);
  const body = bodyCode(
    fixed ?? statementsOf(callback.body),
    reaction,
    value,
    indent + style.indent,
    excerpts,
  );
  const lines = leaving ? [body] : [setting + style.semi, body];
  return `const ${name} = ${head} ${blockCode(style, indent, lines)}${style.semi}`;
}

/** A handler above the effect, if the function can be declared before it. */
function earlierUserOf({
  effect,
  statement,
  callback,
  calls,
  state,
}: Reaction): t.Node | undefined {
  const block = effect.owner.fn.body as t.BlockStatement;
  const first = Math.min(...calls.map((it) => positionOf(it, block)));
  const ready = Math.max(
    lastInputOf(readsIn(callback, effect.owner), block),
    positionOf(state.call, block),
  );
  return ready < first && first < positionOf(statement, block) ? block.body[first] : undefined;
}

function rewrite({ effect }: EffectEvidence, project: Project): Outcome {
  const reaction = readReaction(effect);
  if (isDeclined(reaction)) return reaction;
  const risks = gradeMoveToEvent(reaction, project);
  if (isDeclined(risks)) return risks;
  const { statement, leaving = [] } = reaction;
  const patch = new Patch();
  const excerpts = new Excerpts(effect.owner.file);
  const code = functionFor(reaction, patch, excerpts);
  if (typeof code !== 'string') return code;

  const user = earlierUserOf(reaction);
  if (user) {
    const comments = excerpts.takeCommentsLeftIn([spanWithComments(statement)], indentOf(user));
    patch.insertBefore(user, comments + code, { blankLine: true });
  }
  const [declaration, ...idle] = leaving;
  for (const it of idle) if (!contains(statement, it)) patch.removeStatement(it);
  const removal = { patch, excerpts, code: user ? '' : code };
  const losing = takeOut(declaration ? [statement, declaration] : [statement], removal, project);
  if (isDeclined(losing)) return losing;
  return offer(patch, [effect.owner.fn, ...losing.map(({ id }) => id)], risks);
}

export const effectToHandler: Transform<EffectEvidence> = {
  name: 'effect-to-handler',
  summary: "Moves an effect's body into the handlers that set the state which it watches",
  rules: [noEventHandler, noPassLiveStateToParent],
  rewrite,
};

export default asCodemod(effectToHandler, rules);
