/** The states and effects of each component and custom hook in a file. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import type { Settings } from '../settings.js';
import {
  bindingOf,
  constantValueOf,
  isConstant,
  isGlobal,
  type Binding,
} from '../syntax/bindings.js';
import { fileOf, type SourceFile } from '../syntax/source-file.js';
import {
  enclosingFunction,
  isFunction,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { calleeNameOf, isReactCall, reactNameOf } from './api.js';
import { definitionOf, kindOfHookCaller } from './components.js';
import { readDependencies, type Dependencies } from './dependencies.js';

/** A function that calls state or effect hooks. */
export interface Owner {
  fn: FunctionNode;
  file: SourceFile;
  kind: 'component' | 'hook';
  name: string | undefined;
  states: State[];
  effects: Effect[];
}

export interface State {
  owner: Owner;
  call: t.CallExpression;
  /** One of the user's `additionalStateHooks`, which may store or sync its value. */
  isCustom: boolean;
  /**
   * The project's own hook that returns this state's setter. `call` is then the call of that hook,
   * which no rewrite may change, and the state is not among its owner's `states`.
   */
  sharedHook?: string;
  /** The argument as written: a value, or a function that makes one. */
  initial: t.Node | undefined;
  declarator: t.VariableDeclarator | undefined;
  value: Binding | undefined;
  setter: Binding | undefined;
  /** Set when the result is kept whole: `const pair = useState()`. */
  pair: Binding | undefined;
  /** What to call it in a message. */
  name: string;
}

export interface Effect {
  owner: Owner;
  call: t.CallExpression;
  kind: 'passive' | 'layout' | 'custom';
  /** The function that it runs, written in place or named; `undefined` if it is out of sight. */
  callback: FunctionNode | undefined;
  dependencies: Dependencies;
}

export const mightHaveState = (text: string, settings: Settings): boolean =>
  text.includes('useState') || (!!settings.additionalStateHooks && text.includes('use'));

export const mightHaveEffect = (text: string, settings: Settings): boolean =>
  (text.includes('Effect') && /use(Layout)?Effect/.test(text)) ||
  (!!settings.additionalEffectHooks && text.includes('use'));

/** The function behind an expression: itself, a name for one, or one kept by a hook. */
export function functionOf(
  wrapped: t.Node | null | undefined,
  seen = new Set<t.Node>(),
): FunctionNode | undefined {
  const node = wrapped && unwrap(wrapped);
  if (!node || seen.has(node)) return undefined;
  seen.add(node);
  if (isFunction(node)) return node;
  if (node.type === 'CallExpression' && isReactCall(node, 'useCallback', 'useEffectEvent')) {
    return functionOf(node.arguments[0], seen);
  }
  const binding = bindingOf(node);
  if (binding?.kind !== 'function') return functionOf(constantValueOf(binding), seen);
  return isConstant(binding) && isFunction(binding.declaration) ? binding.declaration : undefined;
}

function readState(owner: Owner, call: t.CallExpression, isCustom: boolean): State {
  const holder = parentOf(withWrappers(call));
  const declarator = holder?.type === 'VariableDeclarator' ? holder : undefined;
  const slots = declarator?.id.type === 'ArrayPattern' ? declarator.id.elements : [];
  const value = bindingOf(slots[0]);
  const setter = bindingOf(slots[1]);
  const pair = bindingOf(declarator?.id);
  const name = value?.name ?? pair?.name ?? setter?.name ?? 'state';
  const [initial] = call.arguments;
  return { owner, call, isCustom, initial, declarator, value, setter, pair, name };
}

function roleOfCall(
  call: t.CallExpression,
  settings: Settings,
): Effect['kind'] | 'state' | 'custom-state' | undefined {
  const reactName = reactNameOf(call.callee);
  if (reactName === 'useState') return 'state';
  if (reactName === 'useEffect') return 'passive';
  if (reactName === 'useLayoutEffect') return 'layout';
  const name = calleeNameOf(call);
  if (name && settings.additionalStateHooks?.test(name)) return 'custom-state';
  if (name && settings.additionalEffectHooks?.test(name)) return 'custom';
  return undefined;
}

const ownersByFunction = memoize((file: SourceFile): Map<FunctionNode, Owner> => {
  const owners = new Map<FunctionNode, Owner>();
  for (const call of file.all('CallExpression')) {
    const role = roleOfCall(call, file.settings);
    const fn = role && enclosingFunction(call);
    if (!role || !fn) continue;

    let owner = owners.get(fn);
    if (!owner) {
      const { name } = definitionOf(fn);
      owner = { fn, file, kind: kindOfHookCaller(fn), name, states: [], effects: [] };
      owners.set(fn, owner);
    }
    if (role === 'state' || role === 'custom-state') {
      owner.states.push(readState(owner, call, role === 'custom-state'));
    } else {
      const callback = functionOf(call.arguments[0]);
      const dependencies = readDependencies(call.arguments[1]);
      owner.effects.push({ owner, call, kind: role, callback, dependencies });
    }
  }
  return owners;
});

const ownersIn = (file: SourceFile): Owner[] => [...ownersByFunction(file).values()];

export const ownerOfFunction = (fn: FunctionNode): Owner | undefined =>
  ownersByFunction(fileOf(fn)).get(fn);

export const statesIn = memoize((file: SourceFile): readonly State[] =>
  ownersIn(file).flatMap((owner) => owner.states),
);

export const effectsIn = memoize((file: SourceFile): readonly Effect[] =>
  ownersIn(file).flatMap((owner) => owner.effects),
);

/** A call that is too cheap to be worth an initializer function. */
export const isConversion = ({ callee }: Call): boolean =>
  isGlobal(unwrap(callee), 'Boolean', 'String', 'Number');
