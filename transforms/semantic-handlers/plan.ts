/** Chooses what the prop becomes: one prop for each intent, or one that is given the new value. */
import type * as t from '@babel/types';
import { provedIntentsOf } from '../../analysis/grader/intents.js';
import { isNameUnused } from '../../analysis/grader/rename.js';
import type { Project } from '../../analysis/project/project.js';
import type { Chain } from '../../analysis/props/chain.js';
import type { Group } from '../../analysis/props/group.js';
import { intentOf, isConstantIntent, type Intent } from '../../analysis/props/intents.js';
import { updatersOf, type Updaters } from '../../analysis/props/updaters.js';
import { isReactCall } from '../../analysis/react/api.js';
import { definitionOf } from '../../analysis/react/components.js';
import { localOf } from '../../analysis/react/prop-uses.js';
import { closest, isFunction, type Call } from '../../analysis/syntax/tree.js';
import { commentsAbove } from '../../edits/layout.js';
import { isNameFree } from '../../edits/names.js';
import { docTagsOf } from './doc-tags.js';
import { namesForChange, namesForChoice, namesForEvent, namesForIntent } from './names.js';

export interface Plan {
  chain: Chain;
  /** Empty when the prop is still given the new value. */
  intents: Intent[];
  /** For each old name, the new one; or one for each intent. */
  names: Map<string, string[]>;
  updaters?: Updaters;
}

const MOST_INTENTS = 3;

const tagsOf = ({ receivers, prop }: Group) => [...receivers].flatMap((it) => docTagsOf(it, prop));

/** To become several props, each mention has to be plain enough to repeat. */
const isRepeatable = (group: Group): boolean =>
  group.receivers.size === 1 &&
  group.quotedKeys.size + tagsOf(group).length === 0 &&
  group.patterns.size + Math.min(group.accesses.size, 1) === 1 &&
  [...group.members, ...group.descriptions].every((it) => commentsAbove(it).length === 0);

/** A call that passes a value or a named constant, and not from an effect. */
const isChoice = (call: Call): boolean =>
  [intentOf(call)].every((it) => !it || isConstantIntent(it)) &&
  !isFunction(call.arguments[0]) &&
  !closest(call, (it) => isReactCall(it, 'useEffect', 'useLayoutEffect'));

const nameOfReceiver = (node: t.Function | t.Class): string =>
  (isFunction(node) ? definitionOf(node).name : node.id?.name) ?? '';

/** A prop that has one name all along the chain gets one new name. */
function namesFor(
  chain: Chain,
  intents: readonly Intent[],
  project: Project,
): Plan['names'] | undefined {
  const names: Plan['names'] = new Map();
  const isAboutChoice =
    chain.escapes.length === 0 && chain.calls.length > 0 && chain.calls.every(isChoice);
  const isFlag = chain.calls.some((call) => call.arguments[0]?.type === 'BooleanLiteral');
  for (const prop of new Set(chain.groups.map((group) => group.prop))) {
    const groups = chain.groups.filter((group) => group.prop === prop);
    const locals = groups
      .flatMap((it) => [...it.patterns])
      .flatMap((it) => (it.shorthand && localOf(it)) || []);
    const isAvailable = (name: string): boolean =>
      locals.every((it) => isNameFree(name, it.scope.node)) &&
      groups.every((group) => isNameUnused(name, group, project));
    const lists = groups.flatMap((it) => [...it.neighbours]);
    const surroundings = {
      components: groups.flatMap((it) => [...it.receivers]).map(nameOfReceiver),
      hasNeighbour(test: (name: string) => boolean): boolean {
        for (const list of lists) {
          for (const key of list.keys()) if (key !== prop && test(key)) return true;
        }
        return false;
      },
    };
    const choices =
      intents.length > 0
        ? intents.map((intent) => {
            const named = namesForIntent(prop, intent, surroundings);
            return named.length > 0 || chain.groups[1] ? named : namesForEvent(chain.calls);
          })
        : [
            [
              ...(isAboutChoice ? namesForChoice(prop, surroundings) : []),
              ...namesForChange(prop, isFlag),
            ],
          ];
    const chosen = choices.flatMap((candidates) => candidates.find(isAvailable) ?? []);
    if (new Set(chosen).size < choices.length) return undefined;
    names.set(prop, chosen);
  }
  return names;
}

/** `undefined` if every fitting name is taken. Intents need a handler at each call site. */
export function planFor(
  chain: Chain,
  { allowsIntents, allowHandlerProps }: { allowsIntents: boolean; allowHandlerProps: boolean },
  project: Project,
): Plan | undefined {
  const intents = allowsIntents ? provedIntentsOf(chain, project) : [];
  const isWritable = (group: Group): boolean =>
    [...group.patterns].every((it) => it.shorthand) &&
    tagsOf(group).every((it) => !it.hasSignature);
  const isSwitch = intents.length === 2 && intents.includes('true') && intents.includes('false');
  // Two handlers and two props say no more than `onOpenChange={setOpen}`.
  const isBetterWhole = isSwitch && allowHandlerProps;
  const fits =
    intents.length === 1 ||
    (intents.length > 1 &&
      intents.length <= MOST_INTENTS &&
      !isBetterWhole &&
      chain.groups.every(isRepeatable));
  const intentNames = fits && chain.groups.every(isWritable) && namesFor(chain, intents, project);
  if (intentNames) return { chain, intents, names: intentNames };
  const names = namesFor(chain, [], project);
  return names && { chain, intents: [], names, updaters: updatersOf(chain, project) };
}
