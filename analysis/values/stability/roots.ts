/** Judges each place where a value may start. */
import { quote } from '../../phrases.js';
import { originOf } from '../../project/origins.js';
import { isHookCall, reactNameOf } from '../../react/api.js';
import { bindingOf, isModuleLevel } from '../../syntax/bindings.js';
import {
  enclosingFunction,
  isCall,
  isFunction,
  isInside,
  parentOf,
  type Call,
} from '../../syntax/tree.js';
import { isReactsOwn, receiverOf } from '../flow/calls.js';
import { globalUseOf } from '../flow/globals.js';
import { isNullish } from '../flow/trace.js';
import { callerOf, ELEMENT, isInvocation, STORED, valueOf, type Value } from '../flow/value.js';
import { isCollection, kindsOfValue } from '../kinds.js';
import { isPrimitive } from '../kinds/kind-sets.js';
import { libraryUseOf } from '../libraries/facts.js';
import { isSharedAndChanged } from '../purity/reads.js';
import { spell, typeNameOf } from '../spelling.js';
import { judgeComputation } from './contents.js';
import { judgeGetters } from './getters.js';
import { isNewWrapper, judgeLibraryResult, judgeSelection } from './library-hooks.js';
import { judgeNovelty } from './novelty.js';
import { judgeParameter } from './parameters.js';
import { judgeReactHook } from './react-hooks.js';
import type { Judge, Sameness, Stability } from './verdicts.js';
import { CONSTANT, STABLE, unknown, worstOf } from './verdicts.js';

/** Is it evaluated once, when its module loads? */
function isMadeAtLoad(value: Value): boolean {
  const caller = callerOf(value);
  return caller ? isMadeAtLoad(caller) : !enclosingFunction(value.node);
}

/** Is it evaluated before the component runs: at load, or in a function that makes the component? */
function isMadeOutside(value: Value, { component }: Judge): boolean {
  const fn = enclosingFunction(value.node);
  const isAround =
    !!component && !!fn && fn !== component && isInside(fn, component) && !callerOf(value);
  return isAround || isMadeAtLoad(value);
}

function reactHookOf({ node }: Value): string | undefined {
  const name = (isCall(node) && reactNameOf(node.callee)) || '';
  return isReactsOwn(name) || name === 'useMemo' || name === 'useCallback' ? name : undefined;
}

/** A variable outside the component that something assigns to or changes. */
function isSharedVariable({ node, isTarget }: Value, { project }: Judge): boolean {
  const origin =
    node.type === 'Identifier' && !isTarget && bindingOf(node) && originOf(node, project);
  return (
    !!origin &&
    origin.kind === 'binding' &&
    isModuleLevel(origin.binding) &&
    isSharedAndChanged(origin.binding, project)
  );
}

/** Is there no need to look further back than this? */
export function settles(value: Value, judge: Judge): boolean {
  if (value.onlyIf === 'falsy') return true;
  if (value.path.some(isInvocation)) return isNewWrapper(value, judge);
  if (isSharedVariable(value, judge) || reactHookOf(value)) return true;
  return isMadeOutside(value, judge);
}

/** Any module may change a shared object's members, unless they are an enum's or are `as const`. */
function lastingAt({ node, path }: Value): Stability {
  const declaration = bindingOf(node)?.declaration;
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : undefined;
  const isFixed =
    declaration?.type === 'TSEnumDeclaration' ||
    (value?.type === 'TSAsExpression' && typeNameOf(value.typeAnnotation) === 'const') ||
    (isCall(value) && spell(value.callee) === 'Object.freeze' && path.length === 1);
  return path.length === 0 || isFixed ? CONSTANT : STABLE;
}

/** Judges a root that is not a call's result: props, hooks' state, constants. */
function judgeHeld(root: Value, sameness: Sameness, judge: Judge): Stability | undefined {
  const { node, path } = root;
  const holder = parentOf(node);
  if (node === STORED) return STABLE;
  if (isNullish(root) || (/Literal$/.test(node.type) && !/^(Template|RegExp)/.test(node.type))) {
    return CONSTANT;
  }
  if (isSharedVariable(root, judge)) return unknown(`${quote(node)} is changed outside of React`);

  if (path.includes('current') && !reactHookOf(root)) return unknown('it is read from a ref');

  if (isMadeAtLoad(root)) return lastingAt(root);
  if (isMadeOutside(root, judge)) return STABLE;

  const hook = reactHookOf(root);
  if (hook) return judgeReactHook(root, node as Call, hook, sameness, judge);
  if (root.isTarget) {
    return isFunction(holder) ? judgeParameter(root, holder, sameness, judge) : undefined;
  }
  if (node.type !== 'Identifier') return undefined;
  if (!globalUseOf(root)) return lastingAt(root);
  return sameness === 'contents' || /^(window|document|location|navigator|process)$/.test(node.name)
    ? STABLE
    : undefined;
}

function judgeContents(root: Value, judge: Judge): Stability {
  const calls = root.path.filter(isInvocation);
  if (calls.length > 0) {
    // What makes a hook, or runs as its module loads, is not computed again.
    const hook = libraryUseOf(root, judge.project)?.hook;
    const computed = calls
      .slice(hook ? calls.indexOf(hook) + 1 : 0)
      .filter(({ site }) => !isHookCall(site.node) && !isMadeAtLoad(site));
    const own = computed.length < calls.length ? [judgeSelection(root, judge)] : [];
    return worstOf([...own, ...computed.map(({ site }) => judgeComputation(site, judge))]);
  }
  if (!root.isTarget) return judgeComputation(root, judge);
  const pattern = parentOf(parentOf(root.node) as Value['node']);
  const isRest = parentOf(root.node)?.type === 'RestElement' && pattern && !isFunction(pattern);
  return isRest
    ? judge.stabilityOf({ ...valueOf(pattern, root.frame), isTarget: true }, 'contents')
    : STABLE;
}

/** `byId.get(id)` is as stable as what `byId` holds. */
function judgeLookUp(root: Value, judge: Judge): Stability | undefined {
  const at = root.path.findLastIndex(isInvocation);
  const [method, call] = [root.path[at - 1], root.path[at]] as const;
  if (method !== 'get' || !isInvocation(call) || !isCall(call.site.node)) return undefined;
  const map = valueOf(receiverOf(call.site.node), call.site.frame);
  if (!isCollection(map, judge.project)) return undefined;
  const held = judge.stabilityOf(
    { ...map, path: [ELEMENT, ...root.path.slice(at + 1)] },
    'identity',
  );
  return worstOf([STABLE, held, judgeComputation(call.site, judge)]);
}

export function judgeRoot(root: Value, sameness: Sameness, judge: Judge): Stability {
  const verdict = judgeSource(root, sameness, judge);
  const hasMembers = verdict.kind === 'stable' && root.onlyIf !== 'falsy';
  return hasMembers ? worstOf([verdict, judgeGetters(root, sameness, judge)]) : verdict;
}

function judgeSource(root: Value, sameness: Sameness, judge: Judge): Stability {
  const { node, path } = root;
  if (root.isLost) return unknown(`${quote(node)} has too many sources to follow`);
  if (root.onlyIf === 'falsy') return judge.stabilityOf({ ...root, onlyIf: undefined }, 'contents');

  const call = path.findLast(isInvocation)?.site.node;
  const held = call ? undefined : judgeHeld(root, sameness, judge);
  if (held?.kind === 'stable' || (held && sameness === 'contents')) return held;
  if (sameness === 'contents') return judgeContents(root, judge);

  const known = held ?? judgeLibraryResult(root, judge) ?? judgeLookUp(root, judge);
  if (known && known.kind !== 'unknown') return known;
  const kinds = kindsOfValue(root, judge.project);
  if (isPrimitive(kinds)) return judge.stabilityOf(root, 'contents');
  if (known) return known;

  return judgeNovelty(root, kinds, judge);
}
