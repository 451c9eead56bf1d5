/** The features of one node in render. */
import type * as t from '@babel/types';
import { isListed, readsIn } from '../component/inputs.js';
import { effectDeclaredBy } from '../component/phases.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, isHookCall, isReactCall } from '../react/api.js';
import { readDependencies } from '../react/dependencies.js';
import { functionOf } from '../react/hooks.js';
import { attributeOf, tagNameOf, valueOfEntry, type Element } from '../react/passed-props.js';
import { isSetterCall, looksLikeSetterCall } from '../react/state-uses.js';
import { textOf } from '../syntax/source-file.js';
import { enclosingFunction, findInside, isCall, isMember, type Call } from '../syntax/tree.js';
import { constantOf } from '../values/constants.js';
import { impuritiesOf } from '../values/purity.js';
import { spell } from '../values/spelling.js';
import { staysTheSame } from '../values/stability.js';
import { differsOnServer, ENDS_PARAGRAPH, isBrowserCode } from './browser-code.js';
import { featuresOfEffect } from './features/effects.js';
import { featuresThatHold, type Feature } from './features/feature.js';
import { changesPropEachTime, isLateRead, isPageRead } from './features/late-reads.js';
import { isLiveRegion } from './flow/elements.js';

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

/** Does the element's callback ref make such a call as it mounts? */
function refCalls(element: t.JSXOpeningElement, isMeant: (call: Call) => boolean): boolean {
  const ref = attributeOf(element, 'ref');
  const callback = functionOf(ref && valueOfEntry(ref));
  return !!callback && !!findInside(callback, (node) => isCall(node) && isMeant(node));
}

const takesFocus = (element: t.JSXOpeningElement): boolean =>
  !!attributeOf(element, 'autoFocus') || refCalls(element, (it) => calleeNameOf(it) === 'focus');

export function featuresOf(node: t.Node): Feature[] {
  const isElement = node.type === 'JSXOpeningElement';
  return [
    ...(isCall(node) ? featuresOfCall(node) : []),
    ...featuresThatHold({
      restart: isElement && isLiveRegion(node),
      focus: isElement && takesFocus(node),
      callback: isElement && refCalls(node, (it) => !isMember(it.callee) && !isSetterCall(it)),
      browser: isBrowserCode(node),
      differs: differsOnServer(node),
      'late-read': isLateRead(node),
      'page-read': isPageRead(node),
      'bail-out': node.type === 'ThrowStatement' && !/^new \w*Error\b/.test(spell(node.argument)),
    }),
  ];
}

export function featuresOfTag(element: Element): Feature[] {
  const tag = tagNameOf(element);
  const preset = isCall(element) ? undefined : attributeOf(element, 'defaultValue');
  const value = preset && valueOfEntry(preset);
  return featuresThatHold({
    state: /^(a|button|input|select|textarea|video|audio|iframe|details)$/.test(tag),
    // React hoists it into the head, where the one that mounts last wins.
    global: tag === 'title',
    'default-value': tag === 'input' && !!value && !constantOf(value),
    '<div>': ENDS_PARAGRAPH.test(tag),
    '<a>': tag === 'a',
    '<button>': tag === 'button',
    '<form>': tag === 'form',
  });
}
