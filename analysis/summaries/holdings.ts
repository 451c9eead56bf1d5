/**
 * What a mounted component holds that a new one would not: in its hooks, its DOM and all that it
 * renders. Only what is known to hold nothing is passed over.
 */
import type * as t from '@babel/types';
import { phaseAt } from '../component/phases.js';
import { componentBehind, definitionBehind } from '../project/components.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isHookCall, isReactCall, reactNameOf } from '../react/api.js';
import {
  attributeOf,
  hasSpread,
  isDomElement,
  isHandlerName,
  nameOfEntry,
  tagNameOf,
  valueOfEntry,
} from '../react/passed-props.js';
import { propOfRead, propUsesOf } from '../react/prop-uses.js';
import { stateOfValue } from '../react/state-uses.js';
import { bindingOf } from '../syntax/bindings.js';
import { isSameCode } from '../syntax/sameness.js';
import {
  isCall,
  isFunction,
  isInside,
  isMember,
  isTypeWrapper,
  parentOf,
  returnedValuesOf,
  walk,
  type Call,
} from '../syntax/tree.js';
import { bareTextOf } from '../syntax/trivia.js';
import { words } from '../values/builtins.js';
import { kindsOf } from '../values/kinds.js';
import { isPrimitive } from '../values/kinds/kind-sets.js';
import { keepsOldResult } from './features.js';
import { isLiveRegion, isReactTag } from './flow/elements.js';
import { keyOfPlace, nodeAt, placeOf, type Place } from './places.js';
import { calleesOf, receiversBehind } from './receivers.js';

export type Holding =
  /** A state, a ref, a memo that lists less than it reads, or a class. */
  | 'state'
  | 'effect'
  /** What was typed into an uncontrolled field. */
  | 'entry'
  | 'focus'
  | 'scroll'
  /** A DOM node that plays, loads or announces, or that other code has a hold of. */
  | 'node'
  /** Elements that the component is handed, such as its `children`. */
  | 'given'
  | 'package'
  | 'unknown';

export type Holdings = Partial<Record<Holding, Place>>;

interface Summary {
  holdings: Holdings;
  /** The components, hooks and helpers that it runs, and whether React shows their result. */
  below: [Place, isShown: boolean][];
}

/** For the component that gets the key: the hooks that the key replaces, and what it is made of. */
interface Keyed {
  replaced: readonly t.Node[];
  key: readonly t.Node[];
}

/** Past this many functions, what the rest hold is unknown. */
const MOST_FUNCTIONS = 60;

const PLAIN_TAGS =
  words(`a abbr article aside b blockquote br caption circle cite code dd del div dl
  dt em fieldset figcaption figure footer form g h1 h2 h3 h4 h5 h6 header hr i img ins kbd label legend
  li line main mark nav ol option p path pre q rect s section small span strong sub sup svg table tbody
  td tfoot th thead time tr u ul button input select textarea`);
const HELD_BY = {
  class: 'state',
  outside: 'package',
  context: undefined,
  unknown: 'unknown',
} as const;
/** Events that a node doesn't get just for being new. */
const USER_EVENTS = /^on((Double)?Click|ContextMenu|Change|Input|Submit|Key|Focus|Blur|Paste)/;
const SCROLLS = /\boverflow(?![\w-]*\W+(hidden|visible|clip))|[sS]croll/;
/** Hooks that only read a context or a store. */
const READERS =
  /^(react-redux use(Dispatch|Selector|Store)|react-intl useIntl|react-i18next useTranslation|react-router(-dom)? use(History|Location|Navigate|Params)|next\/(router|navigation) use(Router|Pathname|Params)|(styled-components|@emotion\/react|@mui\/material(\/styles)?) useTheme)$/;

/** What a choice may come to. `undefined` if this is no choice. */
export function outcomesOf(node: t.Node): t.Node[] | undefined {
  if (node.type === 'JSXText' || node.type === 'JSXEmptyExpression') return [];
  if (node.type === 'JSXExpressionContainer' || isTypeWrapper(node)) return [node.expression];
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type !== 'LogicalExpression') return undefined;
  return node.operator === '&&' ? [node.right] : [node.left, node.right];
}

/** A fragment or a context's provider: nothing but its children. */
export const isPassThrough = (element: t.JSXOpeningElement, project: Project): boolean =>
  isReactTag(element, /^Fragment$/) ||
  receiversBehind(element.name, project).every(({ kind }) => kind === 'context');

function holdingOfDom(element: t.JSXOpeningElement, key: readonly t.Node[]): Holding | undefined {
  const tag = tagNameOf(element);
  const names = element.attributes.map(
    (it) => (it.type === 'JSXAttribute' ? nameOfEntry(it) : '') ?? '',
  );
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const text = (name: string): string => bareTextOf(attributeOf(element, name) ?? element.name);
  if (hasSpread(element) || has(/^(children|dangerouslySetInnerHTML)$/)) return 'unknown';
  const isField = /^(input|select|textarea)$/.test(tag) && !/button|submit/.test(text('type'));
  if (
    has(/^contentEditable$/) ||
    (isField && !has(/checkbox|radio/.test(text('type')) ? /^checked$/ : /^value$/))
  ) {
    return 'entry';
  }
  if (isField || /^(button|input)$/.test(tag) || has(/^(href|tabIndex)$/)) return 'focus';
  if (has(/^onScroll$/) || SCROLLS.test(text('style') + text('className'))) return 'scroll';

  // An image whose address spells the key out loads anew with each key anyway.
  const source = attributeOf(element, 'src');
  const address = source && valueOfEntry(source);
  const spelled: (t.Node | undefined)[] =
    address?.type === 'TemplateLiteral' ? address.expressions : [address];
  const reloads =
    key.length > 0 && key.every((part) => spelled.some((it) => it && isSameCode(it, part)));
  const hearsMount = (name: string): boolean =>
    isHandlerName(name) && !USER_EVENTS.test(name) && !(reloads && /^on(Load|Error)$/.test(name));
  return !PLAIN_TAGS.has(tag) ||
    has(/^(ref|popover|draggable)$/) ||
    isLiveRegion(element) ||
    names.some(hearsMount)
    ? 'node'
    : undefined;
}

function holdingOfHook(call: Call, project: Project): Holding | undefined {
  const name = reactNameOf(call.callee);
  if (!name) {
    const origin = originOf(call.callee, project);
    if (origin.kind !== 'package') return 'unknown';
    return READERS.test(`${origin.source} ${origin.path.join('.')}`) ? undefined : 'package';
  }
  if (/^use(Context|DebugValue|EffectEvent)?$/.test(name)) return undefined;
  if (/^use(Memo|Callback)$/.test(name) && !keepsOldResult(call, project)) return undefined;
  return /Effect$|ExternalStore|ImperativeHandle/.test(name) ? 'effect' : 'state';
}

/** What a name stands for, or the function whose results a call gives. */
function sourceOf(node: t.Node, project: Project): t.Node | undefined {
  if (!isCall(node)) return definitionBehind(node, project);
  const takesCallback = isReactCall(node, 'useMemo') || calleeNameOf(node) === 'map';
  return componentBehind((takesCallback && node.arguments[0]) || node.callee, project);
}

function summaryOf(root: t.Node, isShown: boolean, project: Project, keyed?: Keyed): Summary {
  const { holdings, below }: Summary = { holdings: {}, below: [] };
  const note = (holding: Holding | undefined, node: t.Node): void => {
    if (holding) holdings[holding] ??= placeOf(node);
  };
  /** Values that may be elements. */
  const shown = new Set<t.Node>(isShown ? [root] : []);

  const visitElement = (element: t.JSXOpeningElement): void => {
    if (isDomElement(element)) return note(holdingOfDom(element, keyed?.key ?? []), element);
    if (isPassThrough(element, project)) return;
    for (const receiver of receiversBehind(element.name, project)) {
      if (receiver.kind !== 'function') {
        note(HELD_BY[receiver.kind], element);
        continue;
      }
      below.push([placeOf(receiver.fn), true]);
      // The child takes its props as checked, so what it may show is checked here.
      for (const entry of element.attributes) {
        if (entry.type !== 'JSXAttribute') return note('unknown', element);
        const prop = nameOfEntry(entry) ?? '';
        const { reads, escapes, spreadInto } = propUsesOf(receiver.fn, prop);
        const isUsedWhole =
          escapes || spreadInto.length > 0 || reads.some((it) => !isMember(parentOf(it)));
        if (entry.value && isUsedWhole && !isHandlerName(prop)) shown.add(entry.value);
      }
    }
  };
  walk(root, (node) => {
    if (keyed?.replaced.includes(node)) return false;
    if (node.type === 'JSXOpeningElement') visitElement(node);
    else if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      node.children.forEach((it) => shown.add(it));
    } else if (isCall(node) && phaseAt(node) === 'render') {
      const { functions, isOpen } = calleesOf(node.callee, project);
      for (const fn of functions) if (!isInside(root, fn)) below.push([placeOf(fn), false]);
      if (isOpen && isHookCall(node)) note(holdingOfHook(node, project), node);
    }
    return true;
  });

  for (const node of shown) {
    const outcomes = isFunction(node) ? returnedValuesOf(node) : outcomesOf(node);
    const declared = parentOf(bindingOf(node)?.id ?? node);
    if (declared?.type === 'AssignmentPattern') shown.add(declared.right);
    const isProp = isShown && propOfRead(node)?.fn === root;
    if (outcomes) outcomes.forEach((it) => shown.add(it));
    else if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      if (node !== root && !isInside(root, node)) below.push([placeOf(node), false]);
    } else if (
      keyed ? stateOfValue(node) || keyed.key.some((it) => isSameCode(it, node)) : isProp
    ) {
      continue;
    } else if (!isPrimitive(kindsOf(node, project))) {
      const source = sourceOf(node, project);
      if (source && source !== node) shown.add(source);
      else note(isProp ? 'given' : 'unknown', node);
    }
  }
  return { holdings, below };
}

/** The nearest holding of each kind. */
export function holdingsOf(fn: t.Function, keyed: Keyed, project: Project): Holdings {
  const own = summaryOf(fn, true, project, keyed);
  let { holdings } = own;
  const seen = new Set<string>();
  for (const [place, isShown] of own.below) {
    const key = `${isShown} ${keyOfPlace(place)}`;
    if (seen.has(key)) continue;
    if (seen.add(key).size > MOST_FUNCTIONS) return { unknown: place, ...holdings };
    const next = project.remember('holdings', key, () =>
      summaryOf(nodeAt(place, project), isShown, project),
    );
    holdings = { ...next.holdings, ...holdings };
    own.below.push(...next.below);
  }
  return holdings;
}
