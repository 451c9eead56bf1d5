/** What differs once the effect's body runs in the handlers. */
import type * as t from '@babel/types';
import { listNames, whenChanged } from '../../analysis/effects/effect-rule.js';
import { modelOf } from '../../analysis/effects/model.js';
import { hasDocument, hasKind, sourcesOf } from '../../analysis/component/sources.js';
import { neverChanges } from '../../analysis/effects/triggers.js';
import { quote } from '../../analysis/phrases.js';
import type { State } from '../../analysis/react/hooks.js';
import { isDomElement } from '../../analysis/react/passed-props.js';
import { stateOfValue, usesOf } from '../../analysis/react/state-uses.js';
import { memberChainAt } from '../../analysis/syntax/members.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { callOfCallee, closest, contains, isCall, parentOf } from '../../analysis/syntax/tree.js';
import { deepReadsIn, statesBehind } from '../../analysis/component/inputs.js';
import { liveStatementsOf } from './branches.js';
import { followsAwait } from './control-flow.js';
import { statementsOnMount } from './first-run.js';
import { plainUpdaterOf } from './new-values.js';
import type { Reaction } from './reaction.js';
import type { Site } from './sites.js';
import { customEffectRisks } from '../../analysis/grader/movable.js';

function timingCaveat(reaction: Reaction): string {
  const { effect, triggers, compared, tools } = reaction;
  const onMount = statementsOnMount(reaction);
  const calls = modelOf(effect).actions.filter(
    ({ node, phase }) => phase === 'effect' && isCall(node),
  );
  const commands = calls.filter(({ isCommand }) => isCommand);
  const first = commands.filter(({ node }) => onMount.some((it) => contains(it, node)));
  const [main] = [...first, ...commands, ...calls];
  const work = main ? quote(textOf(main.target).replace(/\([^]*/, '')) : "The effect's body";
  const states = listNames(triggers).replace(' and ', ' or ');
  const when =
    compared.length > 0
      ? `that sets ${states}, before the next render`
      : `each time that ${states} is set, even to an equal value`;
  const lost = [
    ...(onMount.length > 0 ? ['on mount'] : []),
    ...(tools.length > 0 ? [`when ${whenChanged(tools.map((it) => ({ name: textOf(it) })))}`] : []),
  ];
  return `${work} ${lost.length > 0 ? `no longer runs ${lost.join(' or ')}, and ` : ''}now runs in the handler ${when}.`;
}

/** The effect read the latest render's values. A handler that has waited still has its own render's. */
function staleCaveats({ handler, last, knowledge }: Site, { body, effect }: Reaction): string[] {
  if (!followsAwait(last, handler)) return [];
  return liveStatementsOf(body, knowledge)
    .flatMap((statement) => deepReadsIn(statement, effect.owner))
    .map(({ node }) => (stateOfValue(node) ? node : memberChainAt(node)))
    .filter((it) => !knowledge.has(stateOfValue(it) as State) && !callOfCallee(it))
    .filter((it) => !neverChanges(it) && !hasKind(sourcesOf(it), 'ref'))
    .map((it) => `After the \`await\`, it reads ${quote(it)} as it was when the handler began.`);
}

/** In the `onChange` of a field, which no other handler's event sets off. */
function isTyping(setter: t.Node): boolean {
  const attribute = closest(setter, (it): it is t.JSXAttribute => it.type === 'JSXAttribute');
  const element = attribute && (parentOf(attribute) as t.JSXOpeningElement);
  return !!element && isDomElement(element) && textOf(attribute.name) === 'onChange';
}

/** One event can reach two handlers, by bubbling or through a child. Only the effect saw both. */
function otherHandlerCaveats({ handler, knowledge }: Site, { body, effect }: Reaction): string[] {
  const isSetElsewhere = (state: State): boolean =>
    usesOf(state).setters.some(
      (it) => !contains(handler, it) && !contains(effect.call, it) && !isTyping(it),
    );
  const state = liveStatementsOf(body, knowledge)
    .flatMap((statement) => statesBehind(statement, effect.owner))
    .find((it) => !knowledge.has(it) && isSetElsewhere(it));
  return state
    ? [`If the same event sets ${quote(state.name)} in another handler, it reads the old value.`]
    : [];
}

export function caveatsFor(reaction: Reaction, sites: readonly Site[]): string[] {
  const caveats = [timingCaveat(reaction)];
  const sources = reaction.body.flatMap(sourcesOf);
  if (hasKind(sources, 'ref') || hasDocument(sources)) {
    caveats.push('It sees refs and the DOM as they are before the next render.');
  }
  const updated = sites.flatMap(({ settings }) => settings).find(plainUpdaterOf);
  if (updated) {
    caveats.push(
      `The updater given to ${quote(updated.call.callee)} now starts from the rendered ${quote(updated.state.name)}.`,
    );
  }
  const stale = [staleCaveats, otherHandlerCaveats]
    .flatMap((caveatsAt) => sites.flatMap((site) => caveatsAt(site, reaction)))
    .slice(0, 1);
  return [...caveats, ...stale, ...customEffectRisks(reaction.effect).map((it) => it.message)];
}
