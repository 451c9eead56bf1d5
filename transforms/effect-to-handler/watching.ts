/** Reads an effect's dependency list as the states whose changes run it. */
import type * as t from '@babel/types';
import { modelOf } from '../../analysis/effects/model.js';
import { neverChanges, throughMemos } from '../../analysis/effects/triggers.js';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import type { Effect, State } from '../../analysis/react/hooks.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import { memberChainAt, memberPathOf } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { callOfCallee, type FunctionNode } from '../../analysis/syntax/tree.js';
import { stabilityOf } from '../../analysis/values/stability.js';
import { decline, type Declined } from '../../engine/transform.js';
import { deepReadsIn, isListed, readsIn, statesBehind } from '../../analysis/component/inputs.js';
import { derivedAt } from './derived.js';

export interface Watching {
  /** The states whose changes run the effect. */
  triggers: State[];
  /** If it waits for something like `items.length`: the dependencies of which one has to change. */
  compared: t.Node[];
  /** The functions that it lists only because it calls them. A new one ran it too. */
  tools: t.Node[];
}

/** `onChange`, `navigate` or `router`: listed only because the effect calls it. */
function isTool(dependency: t.Node, effect: Effect, callback: FunctionNode): boolean {
  const commands = modelOf(effect).actions.filter(({ isCommand }) => isCommand);
  const uses = deepReadsIn(callback, effect.owner).filter((read) => isListed(read, [dependency]));
  const chains = uses.map(({ node }) => memberChainAt(node));
  const called = chains.filter((chain) => {
    const call = callOfCallee(chain);
    return call && (isSameCode(chain, dependency) || commands.some(({ node }) => node === call));
  });
  // `if (onChange) onChange(…)` names it twice.
  return called.length > 0 && chains.every((chain) => called.some((it) => isSameCode(it, chain)));
}

/** What a dependency is computed from, through members, memos and constants. */
function inputsOf(
  dependency: t.Node,
  effect: Effect,
  project: Project,
  seen = new Set<t.Node>(),
): t.Node[] {
  return throughMemos([dependency]).flatMap((node) => {
    const { root, isExact } = memberPathOf(node);
    if (stateOfValue(node) || !isExact) return [node];
    if (stateOfValue(root)) return [root];
    const value = derivedAt(root, effect.owner, project)?.value;
    if (!value || seen.has(value)) return value ? [] : [node];
    seen.add(value);
    return readsIn(value, effect.owner).flatMap((read) =>
      inputsOf(
        stateOfValue(read.node) ? read.node : memberChainAt(read.node),
        effect,
        project,
        seen,
      ),
    );
  });
}

export function watchingOf(
  effect: Effect,
  callback: FunctionNode,
  project: Project,
): Watching | Declined {
  const { dependencies, owner } = effect;
  if (dependencies === 'opaque') {
    return decline(
      'The dependency list is not written out; move the body to the handlers by hand.',
    );
  }
  const listed =
    dependencies === 'always' ? readsIn(callback, owner).map(({ node }) => node) : dependencies;
  const triggers = new Set<State>();
  const followedExactly = new Set<State>();
  const comparable: t.Node[] = [];
  const tools: t.Node[] = [];
  for (const dependency of listed) {
    const { root } = memberPathOf(dependency);
    const value = derivedAt(root, owner, project)?.value;
    // A new object differs from the last one whenever the state does.
    const isComparable =
      dependencies !== 'always' &&
      (!!stateOfValue(root) ||
        (!!value && (root !== dependency || stabilityOf(value, project).kind !== 'unstable')));
    if (isComparable) comparable.push(dependency);

    for (const input of inputsOf(dependency, effect, project)) {
      const state = stateOfValue(input);
      if (state) {
        triggers.add(state);
        if (!isComparable || stateOfValue(dependency)) followedExactly.add(state);
      } else if (neverChanges(input)) continue;
      else if (isTool(input, effect, callback)) tools.push(input);
      else {
        const [behind] = statesBehind(input, owner);
        return decline(
          behind
            ? `The effect waits for ${quote(input)} and not for ${quote(behind.name)} itself; compare it in the handlers by hand.`
            : `The effect also runs when ${quote(input)} changes, which no handler here causes; keep it, or lift the state up.`,
        );
      }
    }
  }
  if (followedExactly.size === triggers.size) {
    return { triggers: [...triggers], compared: [], tools };
  }
  const unseen = [...followedExactly].filter(
    (state) => !comparable.some((it) => stateOfValue(it) === state),
  );
  if (unseen.length === 0) return { triggers: [...triggers], compared: comparable, tools };
  return decline(
    'The effect waits for new objects as well as for computed values; compare those in the handlers by hand.',
  );
}
