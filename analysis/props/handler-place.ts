/** Where in its owner a handler in `useCallback` can be declared. */
import type * as t from '@babel/types';
import { firstExitOf, positionOf } from '../component/positions.js';
import { decline, type Declined } from '../declined.js';
import { quote } from '../phrases.js';
import { isHookCall, isHookName, isReactCall } from '../react/api.js';
import { definitionOf, isComponentName } from '../react/components.js';
import type { Owner, State } from '../react/hooks.js';
import { bindingOf, isConstant, referencesIn, type Binding } from '../syntax/bindings.js';
import { fileOf } from '../syntax/source-file.js';
import { soleDeclaratorOf } from '../syntax/statements.js';
import {
  contains,
  findInside,
  isCall,
  isFunction,
  isMember,
  parentOf,
  spanOf,
  type Call,
} from '../syntax/tree.js';

/** The hook call in `const x = useSomething()`. */
function hookCallOf(statement: t.Node): Call | undefined {
  const init = soleDeclaratorOf(statement)?.init;
  return isCall(init) && isHookCall(init) ? init : undefined;
}

/** Can this statement run none of the owner's own functions? */
function isInert(statement: t.Node, { owner }: State): boolean {
  const call = hookCallOf(statement);
  if (!call) return false;
  const isLocal = referencesIn(call).some(
    ({ binding }) => binding.kind !== 'param' && contains(owner.fn, binding.id),
  );
  return isReactCall(call, 'useCallback') || !isLocal;
}

/** `const [prevId, setPrevId] = …` belongs with the `if` below it, so nothing goes between. */
function holdsPreviousValue(statement: t.Node): boolean {
  const only = soleDeclaratorOf(statement);
  const value = only?.id.type === 'ArrayPattern' ? only.id.elements[0] : undefined;
  return value?.type === 'Identifier' && /^prev[A-Z]/.test(value.name);
}

/** A story's `render`, say: it has state, but the rules of hooks allow no hook in there. */
function isMisnamed({ fn, name }: Owner): boolean {
  const names = [name, 'id' in fn ? fn.id?.name : undefined].filter((it) => it !== undefined);
  const isWrapped = isReactCall(definitionOf(fn).wrappers[0], 'memo', 'forwardRef');
  return (
    names.length > 0 && !isWrapped && !names.some((it) => isComponentName(it) || isHookName(it))
  );
}

/** In a very long run of hooks, a handler stays this close to its state. */
const FURTHEST = 20;

const bindingOfSetter = (setter: t.Node): Binding | undefined =>
  bindingOf(isMember(setter) ? setter.object : setter);

/** Why no handler of any kind can stand in for the setter. */
export function objectionToHandler(setter: t.Node): Declined | undefined {
  const binding = bindingOfSetter(setter);
  if (!binding || isConstant(binding)) return undefined;
  return decline(
    `${quote(setter)} is assigned again, so a handler could call the wrong function. Make it a \`const\`.`,
  );
}

/** The statement to follow: after the opening hooks, but before every `return` and the first use. */
export function placeForHook(state: State, setter: t.Node): t.Node | Declined {
  const { fn, name = '' } = state.owner;
  if (isMisnamed(state.owner)) {
    return decline(
      `${quote(name)} is not named like a component, so another hook in it would ` +
        'break the rules of hooks. Move its body into a component first.',
    );
  }
  const block = fn.body as t.BlockStatement;
  const statements = block.body;
  const declaration = bindingOfSetter(setter)?.declaration;
  const first =
    declaration && parentOf(parentOf(declaration) as t.Node) === block
      ? positionOf(declaration, block)
      : -1;
  const use = positionOf(setter, block);
  if (first < 0 || use === first || firstExitOf(fn) < first) {
    return decline(
      `No hook can go between the declaration of ${quote(setter)} and its use. ` +
        'Declare it in a statement of its own, at the top of the component.',
    );
  }

  // A function that is hoisted, or defined further up, may be called by any statement.
  const isEarly = statements[use]?.type === 'FunctionDeclaration' || use < first;
  const near = statements.slice(
    first + 1,
    Math.min(first + FURTHEST, firstExitOf(fn), isEarly ? Infinity : use),
  );
  const active = isEarly ? near.findIndex((it) => !isInert(it, state)) : -1;
  const opening = near
    .slice(0, active < 0 ? undefined : active)
    .filter((it) => !holdsPreviousValue(it));
  const isShortHook = (statement: t.Node | undefined): boolean => {
    const call = statement && hookCallOf(statement);
    return !!call && (isReactCall(call, 'useCallback') || !call.arguments.some(isFunction));
  };
  let last = opening.findLastIndex((it) => isReactCall(hookCallOf(it), 'useState'));
  // `const user = getUser(id)` right below a hook belongs with it.
  const isAttached = (statement: t.Node | undefined, above: t.Node): boolean => {
    const init = statement && soleDeclaratorOf(statement)?.init;
    if (!init || findInside(init, isFunction) || isFunction(init)) return false;
    const gap = fileOf(above).text.slice(spanOf(above).end, spanOf(statement).start);
    return /^[ \t]*\r?\n[ \t]*$/.test(gap);
  };
  const start = statements[first] as t.Node;
  while (isShortHook(opening[last + 1]) || isAttached(opening[last + 1], opening[last] ?? start)) {
    last++;
  }
  return opening[last] ?? start;
}
