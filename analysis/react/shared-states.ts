/** The states that a component or hook with effects gets from the project's own hooks. */
import type * as t from '@babel/types';
import { remembered } from '../collections.js';
import { memoize } from '../memoize.js';
import { uncapitalize } from '../phrases.js';
import { bindingOf, type Binding } from '../syntax/bindings.js';
import { fileOf, textOf, type SourceFile } from '../syntax/source-file.js';
import {
  enclosingFunction,
  findOwn,
  keyOf,
  parentOf,
  withWrappers,
  type Call,
} from '../syntax/tree.js';
import { isHookCall, reactNameOf } from './api.js';
import { partAt, statesReturnedBy, type ReturnedState } from './hook-results.js';
import { ownerOfFunction, type Owner, type State } from './hooks.js';

export interface SharedState extends State {
  sharedHook: string;
  returned: ReturnedState;
}

export const isShared = (state: State): state is SharedState => state.sharedHook !== undefined;

function bindingAt(pattern: t.Node | undefined, key: string | undefined): Binding | undefined {
  if (key === undefined) return undefined;
  if (pattern?.type === 'ArrayPattern') return bindingOf(pattern.elements[Number(key)]);
  if (pattern?.type !== 'ObjectPattern') return key === '' ? bindingOf(pattern) : undefined;
  const property = pattern.properties.find((it) => it.type !== 'RestElement' && keyOf(it) === key);
  return property?.type === 'ObjectProperty' ? bindingOf(property.value) : undefined;
}

function readState(owner: Owner, call: t.CallExpression, returned: ReturnedState): SharedState {
  const holder = parentOf(withWrappers(call));
  const declarator = holder?.type === 'VariableDeclarator' ? holder : undefined;
  const value = bindingAt(declarator?.id, returned.value);
  const setter = bindingAt(declarator?.id, returned.setter);
  const pair = setter ? undefined : bindingOf(declarator?.id);
  const bySetter = uncapitalize((setter?.name ?? returned.setter).replace(/^set_?(?=.)/, ''));
  const name = value?.name ?? (/^\d*$/.test(bySetter) ? (pair?.name ?? 'state') : bySetter);
  const sharedHook = textOf(call.callee);
  const names = { value, setter, pair, name };
  return {
    owner,
    call,
    isCustom: true,
    initial: undefined,
    declarator,
    ...names,
    sharedHook,
    returned,
  };
}

/** The calls that have been asked about. A hook that no effect depends on is never looked up. */
const askedIn = memoize<SourceFile, Map<Call, SharedState[]>>(() => new Map());

function statesFrom(call: t.Node): SharedState[] {
  if (call.type !== 'CallExpression' || reactNameOf(call.callee)) return [];
  const fn = enclosingFunction(call);
  const owner = fn && ownerOfFunction(fn);
  if (!owner?.effects.length || owner.states.some((state) => state.call === call)) return [];
  const returned = statesReturnedBy(call);
  return remembered(askedIn(fileOf(call)), call, () =>
    returned.map((it) => readState(owner, call, it)),
  );
}

/** What is known of a file is kept, so the project must hear again which hooks that rests on. */
export function consultHooksOf(file: SourceFile): void {
  for (const call of askedIn(file).keys()) statesReturnedBy(call);
}

export const sharedStatesOf = (owner: Owner): SharedState[] =>
  findOwn(owner.fn.body, isHookCall).flatMap(statesFrom);

/** The shared state of which this expression is the value, or the setter. What a hook loads is its data, and no state. */
export function sharedStateAt(node: t.Node, half: 'value' | 'setter'): SharedState | undefined {
  const part = partAt(node);
  const state = part && statesFrom(part.call).find(({ returned }) => returned[half] === part.key);
  return half === 'value' && state?.returned.isManaged ? undefined : state;
}

/** How the first value is spelled: by the caller, or in the hook. */
export function initialTextOf({ call, returned: { start } }: SharedState): string | undefined {
  const given = start.argument === undefined ? undefined : call.arguments[start.argument];
  return given ? textOf(given) : start.text;
}
