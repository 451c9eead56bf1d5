/** The effect's body as one function of the new values, which every site calls. */
import { capitalize } from '../../analysis/phrases.js';
import type { State } from '../../analysis/react/hooks.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { arrowHead, blockCode, callCode, parenthesized } from '../../edits/code.js';
import { indentOf, spanWithComments } from '../../edits/layout.js';
import { styleOf } from '../../edits/style.js';
import { statesBehind } from '../../analysis/component/inputs.js';
import { bodyCode, statementsFor } from './body.js';
import { outdatedBy, unreadAfterMove } from './derived.js';
import { nextNameOf, typeCodeOf, type Context } from './new-values.js';
import { rewriteSite } from './placing.js';
import { readsWell } from './readability.js';
import type { Site } from './sites.js';
import { Substitution, type NewValues } from './substitution.js';

/** The lines that compute constants anew, and leave if nothing that the effect waited for changes. */
function preambleOf(
  values: NewValues,
  sites: readonly Site[],
  indent: string,
  context: Context,
): string[] {
  const { excerpts, reaction } = context;
  const style = styleOf(excerpts.file);
  const unread = unreadAfterMove(sites, reaction);
  const substitution = new Substitution(values, excerpts);
  const lines = outdatedBy(sites, reaction).map(({ binding, value, statement }) => {
    const type = binding.id.typeAnnotation ? excerpts.take(binding.id.typeAnnotation, indent) : '';
    const code = substitution.expression(value, indent);
    const comments = unread.includes(statement)
      ? excerpts.takeCommentsLeftIn([spanWithComments(statement)], indent)
      : '';
    return `${comments}const ${values.renamed?.get(binding)}${type} = ${code}${style.semi}`;
  });
  const tests = reaction.compared
    .map((it) => [substitution.expression(it, indent), excerpts.take(it, indent)])
    .filter(([next, current]) => next !== current)
    .map((sides) => sides.join(' === '));
  if (tests.length === 0) return lines;
  return [...lines, `if ${parenthesized(style, tests.join(' && '))} return${style.semi}`];
}

/** Returns the declaration of the function, which takes the effect's place. */
export function callFromEach(sites: readonly Site[], context: Context): string {
  const { patch, excerpts, reaction } = context;
  const { effect, statement, triggers, callback } = reaction;
  const style = styleOf(excerpts.file);
  const spellings = new Map<State, string>();
  const knowledge = new Map(sites[0]?.knowledge);
  const parameters: State[] = [];
  const outdated = outdatedBy(sites, reaction);
  const computedFrom = [...outdated.map(({ value }) => value), ...reaction.compared].flatMap((it) =>
    statesBehind(it, effect.owner),
  );
  for (const state of new Set(sites.flatMap((site) => [...site.knowledge.keys()]))) {
    const given = sites.map(
      ({ settings }) => settings.find((it) => it.state === state)?.call.arguments[0],
    );
    const [first] = given;
    const isConstant =
      first?.type.endsWith('Literal') &&
      first.type !== 'TemplateLiteral' &&
      !computedFrom.includes(state) &&
      given.every((it) => it && isSameCode(it, first));
    if (first && isConstant && readsWell(statementsFor(knowledge, context), knowledge)) {
      spellings.set(state, textOf(first));
    } else {
      knowledge.delete(state);
      spellings.set(state, patch.freshName(callback, nextNameOf(state)));
      parameters.push(state);
    }
  }

  const subject =
    triggers.length > 2 ? 'State' : triggers.map(({ name }) => capitalize(name)).join('Or');
  const name = patch.freshName(effect.owner.fn, `handle${subject}Change`);
  for (const site of sites) {
    const write = (values: Map<State, string>): string =>
      callCode(style, name, ...parameters.map((state) => values.get(state) ?? state.name)) +
      style.semi;
    rewriteSite(site, write, context);
  }
  const indent = indentOf(statement);
  const signature = parameters.map((state) =>
    [spellings.get(state), typeCodeOf(state, context)].filter(Boolean).join(': '),
  );
  const renamed = new Map(
    outdated.map(({ binding }) => [binding, patch.freshName(callback, nextNameOf(binding))]),
  );
  const values = { spellings, knowledge, renamed };
  const inner = indent + style.indent;
  const body = [...preambleOf(values, sites, inner, context), bodyCode(values, inner, context)];
  return `const ${name} = ${arrowHead(style, signature)} ${blockCode(style, indent, body)}${style.semi}`;
}
