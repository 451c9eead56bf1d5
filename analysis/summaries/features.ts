/** What a node does that matters when its code is mounted, skipped or run at another time. */
import type * as t from '@babel/types';
import { isListed, readsIn } from '../component/inputs.js';
import type { Action } from '../component/operations.js';
import { effectDeclaredBy, phaseAt, unitAround } from '../component/phases.js';
import { commitWritesOf } from '../component/writers.js';
import { modelOf } from '../effects/model.js';
import { callSitesOf } from '../project/call-sites.js';
import { Project, projectOf } from '../project/project.js';
import { calleeNameOf, isHookCall, isReactCall } from '../react/api.js';
import { definitionOf, isComponentName } from '../react/components.js';
import { isInDependencyList, readDependencies } from '../react/dependencies.js';
import { functionOf, ownerOfFunction, type Effect } from '../react/hooks.js';
import { attributeOf, isHandlerName, tagNameOf, valueOfEntry } from '../react/passed-props.js';
import { looksLikeSetterCall } from '../react/state-uses.js';
import {
  bindingOf,
  constantValueOf,
  isModuleLevel,
  referencesIn,
  type Binding,
} from '../syntax/bindings.js';
import { memberChainAt, memberPathOf, rootOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  closest,
  enclosingFunction,
  findInside,
  isCall,
  isMember,
  isName,
  keyOf,
  parentOf,
  unwrap,
  type Call,
  type FunctionNode,
  type Member,
} from '../syntax/tree.js';
import { COLLECTION_WRITERS, MUTATING_METHODS } from '../values/builtins.js';
import { constantOf } from '../values/constants.js';
import { changesTo } from '../values/flow/changes.js';
import { impuritiesOf } from '../values/purity.js';
import { spell } from '../values/spelling.js';
import { staysTheSame } from '../values/stability.js';
import { differsOnServer, ENDS_PARAGRAPH, isBrowserCode } from './browser-code.js';
import { isLiveRegion } from './flow/elements.js';

export type Feature =
  /** A state, a memo, a field or the focus: something that a remount resets. */
  | 'state'
  /** An effect or a live region, which a remount starts again. */
  | 'restart'
  /** Code that throws on a server, or gives other markup there. */
  | 'browser'
  /** A value in which a server and a browser differ, although it works on both. */
  | 'differs'
  /** An effect that sets state, so that something here is a render behind. */
  | 'update'
  /** An effect that acts on the outside. */
  | 'action'
  /** An effect that calls back into the components above, or acts after it is gone. */
  | 'callback'
  /** An effect that does so, or stores under a key, again for each new input. */
  | 'reaction'
  /** A field whose `defaultValue` may change. It follows that once hydrated, and not once created. */
  | 'default-value'
  /** A cleanup that calls back, or reads the latest props. */
  | 'parting'
  /** An effect that changes an object that it is given, in place. */
  | 'fills-given'
  /** A read of a ref or a shared variable, which only a later render can show up to date. */
  | 'late-read'
  /** A set during render, after which React discards the pass. */
  | 'adjustment'
  /** Code that gives up the render: it suspends, or throws. */
  | 'bail-out'
  /** A read of storage, the address or the document, which an effect may change. */
  | 'page-read'
  /** An effect that reads a ref from above, which may not be filled yet. */
  | 'given-ref'
  | Channel
  /** An element that an HTML parser moves out of a `<p>`, or out of one like itself. */
  | `<${'div' | 'a' | 'button' | 'form'}>`;

/** What the whole page shares, so that it matters who acts last. */
export type Channel = 'focus' | 'global' | 'dispatch' | 'listener';

export const acts = (effect: Effect): boolean =>
  modelOf(effect).actions.some(({ isCommand, phase }) => isCommand && phase === 'effect');

export const callsBack = (effect: Effect): boolean =>
  modelOf(effect).actions.some(({ node, target, isCommand, phase }) => {
    const root = bindingOf(rootOf(target));
    const isGiven =
      !!root &&
      root.scope.node === effect.owner.fn &&
      !isReactCall(constantValueOf(root), 'useRef');
    return isCall(node) && isCommand && phase !== 'later' && isGiven;
  });

function outlasts(effect: Effect): boolean {
  const { actions, hasCleanup } = modelOf(effect);
  return !hasCleanup && actions.some(({ isCommand, phase }) => isCommand && phase === 'later');
}

const storesUnderKey = (effect: Effect): boolean =>
  modelOf(effect).actions.some(
    ({ node }) =>
      isCall(node) && calleeNameOf(node) === 'setItem' && !constantOf(node.arguments[0] ?? node),
  );

function channelOf({ node, target }: Action): Channel | undefined {
  const name = isMember(target) ? (keyOf(target) ?? '') : '';
  if (!isCall(node)) return isMember(target) && !bindingOf(rootOf(target)) ? 'global' : undefined;
  if (/^(focus|select|showModal)$/.test(name)) return 'focus';
  if (/^((set|remove)Item|(push|replace)State)$/.test(name)) return 'global';
  if (/^(dispatchEvent|emit|publish)$/.test(name)) return 'dispatch';
  return /^(addEventListener|addListener|on|subscribe)$/.test(name) ? 'listener' : undefined;
}

function readsGivenRef({ callback, owner }: Effect): boolean {
  const isGivenRef = (node: t.Node): boolean => {
    const ref = isMember(node) && keyOf(node) === 'current' ? bindingOf(rootOf(node)) : undefined;
    const isCallersOwn = owner.kind === 'hook' && ref?.kind === 'param';
    return (
      ref?.scope.node === owner.fn &&
      !isCallersOwn &&
      !isAssignedTo(node) &&
      phaseAt(node) === 'effect' &&
      !isOwnRef(ref)
    );
  };
  return !!callback && !!findInside(callback, isGivenRef);
}

const isOwnRef = (binding: Binding): boolean => {
  const value = constantValueOf(binding);
  return (
    isReactCall(value, 'useRef') || (isCall(value) && /Ref$|Latest/.test(calleeNameOf(value) ?? ''))
  );
};

/** `onLeave()`, or `latest.current()`. A method of an instance, such as `chart.destroy()`, is not one. */
const callsComponentsValue = ({ node, target }: Action, { owner }: Effect): boolean =>
  isCall(node) &&
  bindingOf(rootOf(target))?.scope.node === owner.fn &&
  memberPathOf(target).keys.every((key) => key === 'current' || isHandlerName(key ?? ''));

const leavesByEffectEvent = ({ callback }: Effect): boolean =>
  !!callback &&
  referencesIn(callback).some(
    ({ node, binding }) =>
      isReactCall(constantValueOf(binding), 'useEffectEvent') && phaseAt(node) === 'cleanup',
  );

function changesGiven({ node, target }: Action, { owner }: Effect): boolean {
  const binding = bindingOf(rootOf(target));
  const name = isCall(node) ? (calleeNameOf(node) ?? '') : undefined;
  const changes = name === undefined || MUTATING_METHODS.has(name) || COLLECTION_WRITERS.has(name);
  return changes && isMember(target) && binding?.scope.node === owner.fn && !isOwnRef(binding);
}

const featuresThatHold = (tests: Partial<Record<Feature, boolean>>): Feature[] =>
  (Object.keys(tests) as Feature[]).filter((feature) => tests[feature]);

function featuresOfEffect(effect: Effect): Feature[] {
  const { actions, hasCleanup, isMountOnly } = modelOf(effect);
  return [
    ...featuresThatHold({
      action: acts(effect),
      callback: callsBack(effect) || outlasts(effect),
      reaction: !isMountOnly && (callsBack(effect) || storesUnderKey(effect)),
      restart: acts(effect) || hasCleanup,
      update: commitWritesOf(effect).length > 0 || callsBack(effect),
      'given-ref': readsGivenRef(effect),
      parting:
        actions.some(
          (it) => it.phase === 'cleanup' && it.isCommand && callsComponentsValue(it, effect),
        ) || leavesByEffectEvent(effect),
      'fills-given': actions.some((it) => it.phase === 'effect' && changesGiven(it, effect)),
    }),
    ...actions.flatMap((it) => (it.phase !== 'later' && it.isCommand && channelOf(it)) || []),
  ];
}

/** Directly, or in a function that an effect calls, in whichever file. */
function runsInEffect(node: t.Node): boolean {
  const unit = unitAround(node);
  const project = projectOf(fileOf(node));
  const isHelper = unit && !ownerOfFunction(unit);
  const callers =
    isHelper && project ? callSitesOf(unit, project, { isExhaustive: true }).sites : [];
  return [node, ...callers].some((it) => phaseAt(it) === 'effect');
}

/** An initial value is read once, so no later render brings it up to date. */
const isInitial = (node: t.Node): boolean =>
  !!closest(node, (it) => isReactCall(it, 'useState', 'useRef'));

/** `if (!ref.current) ref.current = …` fills a ref in render, so it is never late. */
function isLateRead(node: t.Node): boolean {
  const isRef = isMember(node) && keyOf(node) === 'current';
  const binding = bindingOf(isRef ? node.object : node);
  if (!binding || isAssignedTo(node) || isInDependencyList(memberChainAt(node))) return false;
  if (isInitial(node)) return false;
  if (!isRef) {
    const changes = (): t.Node[] => [...binding.writes, ...changesTo(binding).map((it) => it.node)];
    return isName(node) && isModuleLevel(binding) && changes().some(runsInEffect);
  }
  if (!/ref$/i.test(binding.name) && !isOwnRef(binding) && binding.kind !== 'param') return false;
  const writes = binding.references.filter((it) => isAssignedTo(memberChainAt(it)));
  const isHandedOn = binding.references.some((it) => !isMember(parentOf(it)));
  if (binding.kind === 'param' || isHandedOn) return true;
  const counts = (write: t.Node | undefined): boolean =>
    write?.type === 'UpdateExpression' ||
    (write?.type === 'AssignmentExpression' && /^[+-]=$/.test(write.operator));
  return writes.some((it) => phaseAt(it) !== 'render' || counts(parentOf(memberChainAt(it))));
}

/** Could a memo that starts afresh give something else than it has kept? */
export function keepsOldResult(call: Call, project: Project): boolean {
  const [compute = call, list] = call.arguments;
  const fn = enclosingFunction(call);
  const listed = readDependencies(list);
  if (!fn || !Array.isArray(listed)) return listed !== 'always';
  if (isReactCall(call, 'useMemo') && impuritiesOf(compute, project).length > 0) return true;
  return readsIn(compute, { fn }).some(
    (read) => !isListed(read, listed) && !staysTheSame(read.node, project),
  );
}

/** `events.reverse()` on a prop gives another result in each render. */
function changesPropEachTime(call: Call): boolean {
  const binding = isMember(call.callee) ? bindingOf(rootOf(call.callee)) : undefined;
  const isProp =
    binding?.kind === 'param' &&
    isComponentName(definitionOf(binding.declaration as FunctionNode).name);
  return (
    isProp &&
    /^(reverse|pop|shift|splice)$/.test(calleeNameOf(call) ?? '') &&
    !isCall(unwrap((call.callee as Member).object))
  );
}

const PAGE = /^(window\.)?((local|session)Storage|location|history|document)\b/;

function featuresOfCall(call: Call): Feature[] {
  const effect = effectDeclaredBy(call);
  if (effect) return featuresOfEffect(effect);
  const name = calleeNameOf(call) ?? '';
  const holdsValue =
    isReactCall(call, 'useRef') && !/^(null)?$/.test(call.arguments.map(textOf).join());
  return featuresThatHold({
    state: holdsValue || isReactCall(call, 'useState', 'useReducer'),
    adjustment: looksLikeSetterCall(call),
    'bail-out': isReactCall(call, 'use') || name.startsWith('useSuspense'),
    'late-read': (isHookCall(call) && name.startsWith('usePrev')) || changesPropEachTime(call),
  });
}

function takesFocus(element: t.JSXOpeningElement): boolean {
  const ref = attributeOf(element, 'ref');
  const callback = functionOf(ref && valueOfEntry(ref));
  const isFocusCall = (node: t.Node): boolean => isCall(node) && calleeNameOf(node) === 'focus';
  return !!attributeOf(element, 'autoFocus') || (!!callback && !!findInside(callback, isFocusCall));
}

export function featuresOf(node: t.Node): Feature[] {
  const isElement = node.type === 'JSXOpeningElement';
  const isBrowser = isBrowserCode(node);
  return [
    ...(isCall(node) ? featuresOfCall(node) : []),
    ...featuresThatHold({
      restart: isElement && isLiveRegion(node),
      focus: isElement && takesFocus(node),
      browser: isBrowser,
      differs: differsOnServer(node),
      'late-read': isLateRead(node),
      'page-read':
        isBrowser && isName(node) && PAGE.test(textOf(memberChainAt(node))) && !isInitial(node),
      'bail-out': node.type === 'ThrowStatement' && !/^new \w*Error\b/.test(spell(node.argument)),
    }),
  ];
}

export function featuresOfTag(element: t.JSXOpeningElement): Feature[] {
  const tag = tagNameOf(element);
  const preset = attributeOf(element, 'defaultValue');
  const value = preset && valueOfEntry(preset);
  return featuresThatHold({
    state: /^(a|button|input|select|textarea|video|audio|iframe|details)$/.test(tag),
    'default-value': tag === 'input' && !!value && !constantOf(value),
    '<div>': ENDS_PARAGRAPH.test(tag),
    '<a>': tag === 'a',
    '<button>': tag === 'button',
    '<form>': tag === 'form',
  });
}
