/** Higher-order components that hand a prop to the component inside, as it came. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import { componentBehind, definitionBehind } from '../project/components.js';
import { originOf } from '../project/origins.js';
import { isTransparentWrapper } from '../project/wrappers.js';
import { isHookCall, isReactCall } from '../react/api.js';
import { definitionOf, isComponentName } from '../react/components.js';
import { isSpread } from '../react/passed-props.js';
import { propUsesOf } from '../react/prop-uses.js';
import { bindingOf, referencesIn } from '../syntax/bindings.js';
import { textOf } from '../syntax/source-file.js';
import {
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyOf,
  onlyResultOf,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import type { Search } from './group.js';
import { keysOfList } from './keys.js';

/** By package. None of them adds a prop named like a handler, unless its arguments say so. */
const PASSING: [source: RegExp, name: RegExp][] = [
  [/^react-redux$/, /^connect$/],
  [/^(react-router(-dom)?|next\/router)$/, /^withRouter$/],
  [/^react-intl$/, /^injectIntl$/],
  [/^(react|next)-i18next$/, /^withTranslation$/],
  [/^(styled-components|@emotion\/react)$/, /^withTheme$/],
  [/^@sentry\//, /^with(Profiler|ErrorBoundary)$/],
  [/^react-error-boundary$/, /^withErrorBoundary$/],
];
const COMPOSING = /^(redux|@reduxjs\/toolkit)$/;
const MOST_DEFINITIONS = 200;

/** Is it sure that a comparer or a `mapStateToProps` doesn't name the prop, nor what that calls? */
function leavesPropAlone(options: readonly t.Node[], search: Search): boolean {
  const { group, project } = search;
  const pending = new Set(options);
  for (const node of pending) {
    const words = new Set(textOf(node).match(/[\w$]+/g));
    if (words.has(group.prop)) search.doubt('obstacle', node, `${quote(node)} names it`);
    if (pending.size > MOST_DEFINITIONS) return false;
    group.neighbours.add(words);
    for (const reference of referencesIn(node)) {
      if (reference.binding.kind === 'type' || enclosingFunction(reference.binding.id)) continue;
      if (originOf(reference.node, project).kind === 'unknown') return false;
      pending.add(definitionBehind(reference.node, project));
    }
  }
  return true;
}

/** `(Inner) => (props) => <Inner {...props} theme={theme} />`, and nothing else done with either. */
function rendersWithOwnProps(hoc: FunctionNode, { group }: Search): boolean {
  const isHarmless = (use: t.Node): boolean => {
    const parent = parentOf(withWrappers(use)) as t.Node;
    if (isMember(parent)) return /^(displayName|name)$/.test(keyOf(parent) ?? '');
    if (parent.type !== 'JSXOpeningElement') return parent.type === 'JSXClosingElement';
    const { byKey, others } = keysOfList(parent.attributes);
    const [spread, another] = others.filter(isSpread);
    const holder = bindingOf(spread?.argument);
    const outer = holder && enclosingFunction(holder.id);
    if (!outer || outer === hoc || another || !contains(hoc, outer)) return false;
    const { escapes, spreadInto, names } = propUsesOf(outer, group.prop);
    group.neighbours.add(byKey).add(names);
    return !escapes && spreadInto.length === 1 && spreadInto[0] === parent;
  };
  const uses = bindingOf(hoc.params[0])?.references ?? [];
  return uses.length > 0 && !textOf(hoc).includes(group.prop) && uses.every(isHarmless);
}

function isPassing(hoc: t.Node, search: Search, depth = 0): boolean {
  const { project } = search;
  const definition = definitionBehind(hoc, project);
  if (isFunction(definition)) return rendersWithOwnProps(definition, search);
  const call = isCall(definition) ? definition : undefined;
  const origin = originOf(call?.callee ?? definition, project);
  if (origin.kind !== 'package') {
    const made = call && onlyResultOf(componentBehind(call.callee, project));
    return isFunction(made) && rendersWithOwnProps(made, search);
  }
  const name = origin.path.at(-1) ?? '';
  if (call && name === 'compose' && COMPOSING.test(origin.source)) {
    return depth < 4 && call.arguments.every((it) => isPassing(it, search, depth + 1));
  }
  const isKnown = PASSING.some((it) => it[0].test(origin.source) && it[1].test(name));
  return isKnown && leavesPropAlone(call?.arguments ?? [], search);
}

/** Does the call return a component that gives the prop to its first argument, and no more? */
export function passesPropsOn(call: Call, search: Search): boolean {
  const { callee, arguments: given } = call;
  const isPlain =
    isReactCall(call, 'forwardRef', 'useCallback') || textOf(callee) === 'Object.assign';
  if (isPlain) return true;
  const passes =
    (isTransparentWrapper(call) || isPassing(callee, search)) &&
    leavesPropAlone(given.slice(1), search);
  search.group.isMemoized ||= passes;
  return passes;
}

/** Does the call look like it wraps a component? If it is not proved to, that is a doubt. */
export function wrapsComponent(call: Call): boolean {
  const inner = call.arguments[0] && unwrap(call.arguments[0]);
  if (isReactCall(call, 'memo', 'forwardRef', 'useCallback')) return true;
  if (isHookCall(call)) return false;
  if (isCall(inner)) return wrapsComponent(inner);
  if (!isFunction(inner)) return !!inner && isComponentName(textOf(inner));
  const { name, outermost } = definitionOf(inner);
  return isComponentName(name) || parentOf(outermost)?.type === 'ExportDefaultDeclaration';
}
