import type * as t from '@babel/types';
import { quote } from '../analysis/phrases.js';
import { calleeNameOf, isHookCall, isReactCall } from '../analysis/react/api.js';
import { isConversion, statesIn, type State } from '../analysis/react/hooks.js';
import { isSetterNameFor, setterNameFor } from '../analysis/react/state-names.js';
import type { Detection, Rule } from '../analysis/rule.js';
import { isGlobal, type Binding } from '../analysis/syntax/bindings.js';
import type { SourceFile } from '../analysis/syntax/source-file.js';
import {
  closest,
  isCall,
  isFunction,
  parentOf,
  walk,
  withWrappers,
  type Call,
} from '../analysis/syntax/tree.js';
import { mightMisuseState } from './use-state/text-test.js';

export type UseStateEvidence =
  | { fault: 'placement'; state?: undefined }
  | { fault: 'assignment'; state: State }
  /** `expected` is the name to use: in snake case if the value's is. */
  | { fault: 'setter-name'; state: State; setter: Binding; expected: string }
  | { fault: 'eager'; state: State; initial: t.Node };

type Options = Readonly<
  Record<'enforceAssignment' | 'enforceSetterName' | 'enforceLazyInitialization', boolean>
>;

type Found = Detection<UseStateEvidence> | undefined;

const hookNameOf = (state: State): string => quote(calleeNameOf(state.call) ?? 'useState');

function checkAssignment(state: State): Found {
  const { call, declarator } = state;
  const evidence = { fault: 'assignment', state } as const;
  if (declarator?.id.type === 'ArrayPattern') {
    const [value, setter, ...more] = declarator.id.elements;
    const isPlain = value?.type === 'Identifier' && (!setter || setter.type === 'Identifier');
    if (isPlain && (more.length === 0 || state.isCustom)) return undefined;
    const message = `${quote(declarator.id)} should name the state and its setter, as in \`[value, setValue]\`.`;
    return { at: declarator.id, message, evidence };
  }
  // A hook that returns the pair leaves the naming to its callers.
  const holder = parentOf(withWrappers(call));
  if (holder?.type === 'ReturnStatement' || holder === state.owner.fn) return undefined;
  const subject = declarator ? quote(declarator.id) : `The result of ${hookNameOf(state)}`;
  const message = `${subject} should be destructured into a value and a setter.`;
  return { at: declarator ?? call, message, evidence };
}

const isMarkedUnused = ({ name, references }: Binding): boolean =>
  name.startsWith('_') && references.length === 0;

function checkSetterName(state: State): Found {
  const { value, setter, declarator } = state;
  if (!value || !setter || !declarator || isSetterNameFor(setter.name, value.name)) {
    return undefined;
  }
  // With one half unused, the two names have nothing to agree on.
  if (/^[_$]+$/.test(value.name) || [value, setter].some(isMarkedUnused)) return undefined;
  const expected = setterNameFor(value.name);
  return {
    at: (declarator.id as t.ArrayPattern).elements[1] as t.Node,
    message: `The setter of ${quote(value.name)} should be named ${quote(expected)}, not ${quote(setter.name)}.`,
    evidence: { fault: 'setter-name', state, setter, expected },
  };
}

/** `new Map()` costs no more than `[]`. */
const isEmptyCollection = ({ callee, arguments: [items] }: t.NewExpression): boolean =>
  isGlobal(callee, 'Map', 'Set', 'WeakMap', 'WeakSet') &&
  (!items || (items.type === 'ArrayExpression' && items.elements.length === 0));

/** The first call or `new` that runs when the expression is evaluated, and need not. */
function eagerCallIn(initial: t.Node): Call | t.NewExpression | undefined {
  let found: Call | t.NewExpression | undefined;
  walk(initial, (node) => {
    // A hook needs its arguments on every render.
    if (found || isFunction(node) || node.type === 'ClassBody' || isHookCall(node)) return false;
    if (node.type === 'NewExpression' && !isEmptyCollection(node)) found = node;
    if (isCall(node) && !isConversion(node)) found = node;
    return true;
  });
  return found;
}

function checkInitializer(state: State): Found {
  const { initial } = state;
  const eager = initial && eagerCallIn(initial);
  if (!initial || !eager) return undefined;
  return {
    at: state.call,
    message: `${quote(eager)} runs on every render, but ${quote(state.name)} needs it only on the first.`,
    evidence: { fault: 'eager', state, initial },
  };
}

/** At the top of a module or in a class, React has no component to keep the state in. */
function isMisplaced(call: t.Node): boolean {
  const holder = closest(call, (it) => isFunction(it) || it.type === 'ClassBody');
  return !holder || holder.type.startsWith('Class');
}

const checkPlacement = (file: SourceFile): Found[] =>
  file
    .all('CallExpression')
    .filter((call) => isReactCall(call, 'useState') && isMisplaced(call))
    .map((call) => ({
      at: call,
      message: `${quote(call)} is called outside any function component or hook, where it throws. Move it into one.`,
      evidence: { fault: 'placement' },
    }));

export const useState: Rule<UseStateEvidence, Options> = {
  name: 'use-state',
  summary: 'State is a `[value, setValue]` pair, and its initial value is computed once',
  advice:
    'In a function component or a hook, write `const [value, setValue] = useState(() => initialValue)`.',
  defaults: { enforceAssignment: true, enforceSetterName: true, enforceLazyInitialization: true },
  mightMatch: mightMisuseState,
  detect: (file, options) =>
    statesIn(file)
      .filter(({ call }) => !isMisplaced(call))
      .flatMap((state) => [
        options.enforceAssignment ? checkAssignment(state) : undefined,
        options.enforceSetterName ? checkSetterName(state) : undefined,
        options.enforceLazyInitialization ? checkInitializer(state) : undefined,
      ])
      .concat(checkPlacement(file))
      .filter((found) => found !== undefined),
};
