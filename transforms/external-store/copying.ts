/** Recognises the code that copies a value into state: at once, or in a listener. */
import type * as t from '@babel/types';
import { isCallOrNew, isTimer } from '../../analysis/component/callbacks.js';
import { functionOf, type State } from '../../analysis/react/hooks.js';
import { stateOfSetter, stateOfValue } from '../../analysis/react/state-uses.js';
import { bindingOf, type Binding } from '../../analysis/syntax/bindings.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { soleDeclaratorOf } from '../../analysis/syntax/statements.js';
import {
  isCall,
  parentOf,
  walk,
  type Call,
  type FunctionNode,
} from '../../analysis/syntax/tree.js';

interface Setting {
  state: State;
  /** `undefined` where the setter itself is the listener. */
  value: t.Node | undefined;
}

export interface Copy extends Setting {
  value: t.Node;
  /** For `onChange(list)`: what the listener's parameters stand for in this first call. */
  parameters: Map<Binding | undefined, t.Node | undefined>;
}

export interface Listener {
  /** The argument of the call that adds or removes it. */
  node: t.Node;
  settings: Setting[];
}

/** The `'resize'` of `addEventListener('resize', listener)`. */
export function eventOf({ node }: Listener): string | undefined {
  const call = parentOf(node);
  const [name] = isCall(call) ? call.arguments : [];
  return name?.type === 'StringLiteral' ? name.value : undefined;
}

function settingIn(node: t.Node): Setting | undefined {
  const state = isCall(node) ? stateOfSetter(node.callee) : undefined;
  return state && { state, value: (node as Call).arguments[0] };
}

export const isUsedConstant = (statement: t.Node): boolean =>
  statement.type === 'VariableDeclaration' &&
  statement.declarations.every(({ id }) => bindingOf(id)?.references.length);

/** `if (list.matches !== matches) setMatches(list.matches)` only spares React a check of its own. */
function withoutEqualityTest(statement: t.Node): t.Node {
  if (statement.type !== 'IfStatement' || statement.alternate) return statement;
  const { test, consequent } = statement;
  const [only, second] = consequent.type === 'BlockStatement' ? consequent.body : [consequent];
  const setting = only?.type === 'ExpressionStatement' && !second && settingIn(only.expression);
  if (!setting || test.type !== 'BinaryExpression' || test.operator !== '!==') return statement;
  const sides = [test.left, test.right];
  const isRedundant =
    sides.some((side) => stateOfValue(side) === setting.state) &&
    sides.some((side) => setting.value && isSameCode(side, setting.value));
  return isRedundant ? only : statement;
}

/** The setter calls of a function that does nothing else. */
export function settingsOf(fn: FunctionNode | undefined): Setting[] | undefined {
  if (!fn || fn.async) return undefined;
  const statements = fn.body.type === 'BlockStatement' ? fn.body.body : [fn.body];
  const settings = statements
    .filter((statement) => !isUsedConstant(statement))
    .map((it) => settingIn(it.type === 'ExpressionStatement' ? it.expression : it));
  return settings.length > 0 && settings.every((it) => it !== undefined) ? settings : undefined;
}

export function copiesIn(written: t.Statement): Copy[] {
  const statement = withoutEqualityTest(written);
  const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (!isCall(call)) return [];
  const direct = settingIn(call);
  const fn = functionOf(call.callee);
  const parameters = new Map(fn?.params.map((it, index) => [bindingOf(it), call.arguments[index]]));
  return (direct ? [direct] : (settingsOf(fn) ?? [])).flatMap(({ state, value }) =>
    value ? [{ state, value, parameters }] : [],
  );
}

export function declaresListener(statement: t.Statement): boolean {
  return !!settingsOf(functionOf(soleDeclaratorOf(statement)?.init ?? statement));
}

export function listenersIn(statement: t.Statement): Listener[] {
  const listeners: Listener[] = [];
  walk(statement, (node) => {
    const call = parentOf(node);
    if (!isCallOrNew(call) || call.callee === node || isTimer(call)) return true;
    const state = stateOfSetter(node);
    const settings = state ? [{ state, value: undefined }] : settingsOf(functionOf(node));
    if (settings) listeners.push({ node, settings });
    return !settings;
  });
  return listeners;
}
