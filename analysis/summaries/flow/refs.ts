/** Code that looks at the elements which show a value sees that value, without reading it. */
import type * as t from '@babel/types';
import { effectDeclaredBy, unitAround } from '../../component/phases.js';
import { isInDependencyList } from '../../react/dependencies.js';
import { functionOf, type Effect } from '../../react/hooks.js';
import { attributeOf, valueOfEntry } from '../../react/passed-props.js';
import { bindingOf } from '../../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../../syntax/members.js';
import { contains, isCall, isMember, parentOf } from '../../syntax/tree.js';
import { hookCallGiven, usesOfRefsTo } from '../element-refs.js';
import type { Flow } from '../flow.js';
import {
  commitCodeRunning,
  effectsSearchingDocument,
  FIRES_EVENT,
  isBlind,
  looksOnce,
} from '../looks.js';
import { calleesOf } from '../receivers.js';

/** React overwrites these when it sets `className` again. */
const changesClasses = (use: t.Node): boolean =>
  memberPathOf(memberChainAt(use)).keys.includes('classList');

/** As a read: the effect is fine if it lists the value, and else keeps what it saw. */
function watch(flow: Flow, effect: Effect, uses: readonly t.Node[] = []): void {
  const { fn } = effect.owner;
  const hookCall = uses
    .map(hookCallGiven)
    .find((it) => isCall(it) && calleesOf(it.callee, flow.project).functions.includes(fn));
  // The other arguments of a hook that its effect lists.
  const given = isCall(hookCall)
    ? hookCall.arguments.filter((_, index) =>
        bindingOf(fn.params[index])?.references.some(
          (it) => isInDependencyList(it) && contains(effect.call, it),
        ),
      )
    : [];
  flow.hooks.set(effect.call, {
    listed: new Map(),
    ...flow.hooks.get(effect.call),
    reads: true,
    given,
  });
}

const firesEvent = (use: t.Node): boolean =>
  memberPathOf(memberChainAt(use)).keys.some((key) => FIRES_EVENT.test(key));

/** What the value has to do with an element. */
interface Role {
  /** It decides whether the element exists, or can take the focus. */
  isGated?: boolean;
  /** A handler of the element uses it. */
  isHandled?: boolean;
  prop?: string;
}

export function followElementRef(flow: Flow, element: t.JSXOpeningElement, role: Role): void {
  const { isGated, isHandled, prop } = role;
  if (flow.subject !== 'value' || !flow.isNew(element, `ref ${JSON.stringify(role)}`)) return;
  const unit = unitAround(element);
  if (unit && !isHandled && flow.isNew(unit, 'document')) {
    for (const effect of effectsSearchingDocument(unit)) watch(flow, effect);
  }
  const attribute = attributeOf(element, 'ref');
  const callback = functionOf(attribute && valueOfEntry(attribute));
  const nodes = bindingOf(callback?.params[0])?.references ?? [];
  const looks = nodes.some((use) => isMember(parentOf(use)) && !isBlind(use));
  if (attribute && looks && !isGated && !isHandled) flow.sink('unlisted', attribute, true);

  const sees = (use: t.Node): boolean =>
    isHandled
      ? firesEvent(use)
      : isGated || looksOnce(use) || (prop === 'className' && changesClasses(use));
  const uses = usesOfRefsTo(element, flow.project);
  for (const use of uses) {
    const hookCall = isGated && unitAround(use) === unit ? hookCallGiven(use) : undefined;
    if (hookCall) flow.sink('capture', hookCall, false);
    for (const code of hookCall || !sees(use) ? [] : commitCodeRunning(use)) {
      const effect = effectDeclaredBy(code);
      if (effect) watch(flow, effect, uses);
      else flow.sink('unlisted', code, true);
    }
  }
}
