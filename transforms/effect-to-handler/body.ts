/** The text of an effect's body, for the one place to which it moves. */
import type * as t from '@babel/types';
import { usesOf } from '../../analysis/react/state-uses.js';
import { oracleWhen, valueGivenBy, type Reaction } from '../../analysis/state-effects/reaction.js';
import { statementsOf } from '../../analysis/syntax/bodies.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { contains, parentOf, spanOf, type Name } from '../../analysis/syntax/tree.js';
import type { Oracle } from '../../analysis/values/constants.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { spanToDelete, spanWithComments } from '../../edits/layout.js';
import { replacingName } from '../../edits/names.js';
import { replacing } from '../../edits/splice.js';
import { styleOf } from '../../edits/style.js';

export interface Body {
  /** Statements, or the callback's one expression. */
  statements: t.Node[];
  /** It needs the state's new value, or the calls set different ones. */
  takesValue: boolean;
}

/** Without an opening `if (isSent) {` or `if (!isSent) return`, where its outcome is known. */
function withoutGuard(statements: t.Node[], decide: Oracle): t.Node[] {
  const [first, ...rest] = statements;
  if (first?.type !== 'IfStatement' || first.alternate) return statements;
  const branch = statementsOf(first.consequent);
  const outcome = decide(first.test);
  if (outcome === true && rest.length === 0) return withoutGuard(branch, decide);
  const isExit = branch.length === 1 && branch[0]?.type === 'ReturnStatement';
  return outcome === false && isExit ? withoutGuard(rest, decide) : statements;
}

export const wholeBodyOf = ({ callback }: Reaction): Body => ({
  statements: statementsOf(callback.body),
  takesValue: true,
});

/** Where every call sets the same literal, the body may do without the value. */
export function bodyOf(reaction: Reaction): Body {
  const { state, calls } = reaction;
  const whole = wholeBodyOf(reaction);
  const [call] = calls as [t.CallExpression];
  const known = call.arguments[0]?.type.endsWith('Literal') ? valueGivenBy(call) : undefined;
  const statements = withoutGuard(whole.statements, oracleWhen(state, known));
  const isRead = usesOf(state).reads.some((read) => statements.some((it) => contains(it, read)));
  const isFixed = known && calls.every((it) => isSameCode(it, call));
  return isFixed && !isRead ? { statements, takesValue: false } : whole;
}

/** The body for a line indented by `indent`, with `name` for the state and without its resets. */
export function bodyCode(
  { statements }: Body,
  { state, resets }: Reaction,
  name: string,
  indent: string,
  excerpts: Excerpts,
): string {
  const { file } = excerpts;
  const { semi } = styleOf(file);
  const dropped = resets.map(parentOf) as t.Node[];
  const splices = [
    ...(name === state.name
      ? []
      : usesOf(state).reads.map((it) => replacingName(it as Name, name))),
    ...dropped.map((it) => replacing(spanToDelete(file, it), '')),
  ];
  const kept = statements.filter((it) => !dropped.includes(it));
  const parts = kept.map((statement, index) => {
    const range = spanWithComments(statement);
    const gap =
      index > 0 && file.slice({ start: spanOf(kept[index - 1] as t.Node).end, end: range.start });
    const isExpression = statement.type.endsWith('Expression');
    const code = excerpts.take(statement, indent, splices, isExpression ? undefined : range);
    return [
      gap === false ? '' : `${/\n\s*\n/.test(gap) ? '\n' : ''}\n${indent}`,
      // Without semicolons, such a line would continue the one above.
      !semi && /^[([`]/.test(code) ? ';' : '',
      code,
      isExpression ? semi : '',
    ];
  });
  return parts.flat().join('');
}
