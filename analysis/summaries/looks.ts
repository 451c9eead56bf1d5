/** What code learns from an element that it holds, or that it finds in the document. */
import type * as t from '@babel/types';
import { effectDeclaredBy, phaseAt, unitAround } from '../component/phases.js';
import { hasKind, sourcesOf } from '../component/sources.js';
import { calleeNameOf } from '../react/api.js';
import { functionOf, ownerOfFunction, type Effect } from '../react/hooks.js';
import { isSetterCall } from '../react/state-uses.js';
import { bindingOf, isGlobal, type Binding } from '../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { textOf } from '../syntax/source-file.js';
import {
  callOfCallee,
  closest,
  contains,
  findAll,
  findInside,
  findOwn,
  isCall,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { classAround } from './element-refs.js';

/** Members of an element that give the same whatever it shows. */
const BLIND_TO_CONTENT =
  /^(focus|blur|contains|(add|remove)EventListener|dispatchEvent|(append|remove)Child|classList|style|setAttribute)$/;

const ONLY_TESTS = /^(IfStatement|(Unary|Logical|Binary|Array)Expression)$/;

const CONTENT =
  /^(textContent|(inner|outer)(Text|HTML)|child|(first|last)\w*Child|query|getElements|elements|cloneNode|value$|checked$)/;

/** The local, or the parameter of a helper in the same file, that receives this value. */
function aliasOf(value: t.Node): Binding | undefined {
  const holder = parentOf(value);
  if (holder?.type === 'VariableDeclarator') return bindingOf(holder.id);
  if (holder?.type === 'AssignmentExpression') return bindingOf(holder.left);
  const index = isCall(holder) ? holder.arguments.findIndex((it) => it === value) : -1;
  return isCall(holder) ? bindingOf(functionOf(holder.callee)?.params[index]) : undefined;
}

/** Does this use of an element, or of its ref, come out the same whatever the element shows? */
export function isBlind(use: t.Node, seen = new Set<Binding>()): boolean {
  const chain = memberChainAt(use);
  const keys = memberPathOf(chain).keys.slice(memberPathOf(use).keys.length);
  const member = keys.find((key) => key !== 'current');
  if (member) return BLIND_TO_CONTENT.test(member);
  const value = withWrappers(chain);
  const alias = aliasOf(value);
  if (alias) {
    const isHarmless = (it: t.Node): boolean =>
      isAssignedTo(it) || phaseAt(it) === 'later' || isBlind(it, seen);
    return seen.has(alias) || (!!seen.add(alias) && alias.references.every(isHarmless));
  }
  const holder = parentOf(value);
  if (!isCall(holder)) return ONLY_TESTS.test(holder?.type ?? '');
  // A `MutationObserver`, which is given options, reports only what changes after it starts.
  const name = calleeNameOf(holder) ?? '';
  const isObserved = /^(un)?observe$/.test(name) && holder.arguments.length === 1;
  // A state hands the element to a later render, and a map only files it.
  return isObserved || isSetterCall(holder) || /^(set|has|delete)$/.test(name);
}

/** A function that has a `ResizeObserver` measures again when the size changes. */
const isMeasuredAgain = (look: t.Node): boolean =>
  !readsContent(look) && textOf(unitAround(look) ?? look).includes('new ResizeObserver');

export const looksOnce = (use: t.Node): boolean => !isBlind(use) && !isMeasuredAgain(use);

/** Does the look, or a local that it fills, go for the text or the nodes? */
export function readsContent(look: t.Node): boolean {
  const chain = memberChainAt(look);
  const holder = parentOf(withWrappers(chain));
  const alias = holder?.type === 'VariableDeclarator' ? bindingOf(holder.id) : undefined;
  return (
    memberPathOf(chain).keys.some((key) => key !== undefined && CONTENT.test(key)) ||
    !!alias?.references.some((it) => !contains(holder as t.Node, it) && readsContent(it))
  );
}

function effectsRunning(use: t.Node): Effect[] {
  if (phaseAt(use) !== 'effect') return [];
  const own = closest(use, (it) => !!effectDeclaredBy(it));
  const unit = unitAround(use);
  const effects = (unit && ownerOfFunction(unit)?.effects) || [];
  const helper = closest(use, (it) => !!functionOf(it) && unitAround(it) === unit);
  const callsHelper = (effect: Effect): boolean =>
    !!findInside(effect.call, (it) => functionOf(it) === helper);
  return effects.filter((effect) => (own ? effect.call === own : callsHelper(effect)));
}

/** The effects that run this code. In a class, that may be any method that React calls on a commit. */
export function commitCodeRunning(use: t.Node): t.Node[] {
  const members = classAround(use)?.body.body;
  return members
    ? members.flatMap((it) =>
        'key' in it && /^componentDid(Mount|Update)$/.test(textOf(it.key)) ? it.key : [],
      )
    : effectsRunning(use).map(({ call }) => call);
}

const FINDS_ELEMENTS = /^(querySelector|getElement|(forms|links|images|activeElement)$)/;
const LEAVES_ELEMENT =
  /^(form|closest|offsetParent|parent(Element|Node)|(next|previous)\w*Sibling)$/;

/** `document.querySelector`, or a step from a ref's element to those around it. */
function isSearch(node: t.Node): boolean {
  if (!isMember(node)) return false;
  const key = keyOf(node) ?? '';
  if (isGlobal(node.object, 'document')) return FINDS_ELEMENTS.test(key);
  return LEAVES_ELEMENT.test(key) && hasKind(sourcesOf(node.object), 'ref');
}

/** Where an effect, or a helper of its file, looks for elements that no ref of its own holds. */
export function searchesOf({ callback }: Effect): t.Node[] {
  const runsNow = (node: t.Node): boolean => phaseAt(node) === 'effect';
  const own = callback ? findAll(callback, (it) => isSearch(it) && runsNow(it)) : [];
  const calls = callback ? (findAll(callback, (it) => isCall(it) && runsNow(it)) as Call[]) : [];
  const helpers = calls.flatMap(({ callee }) => functionOf(callee) ?? []);
  return [...own, ...helpers.flatMap(({ body }) => findOwn(body, isSearch))].map(
    (it) => callOfCallee(it) ?? it,
  );
}

export const effectsSearchingDocument = (unit: FunctionNode): Effect[] =>
  ownerOfFunction(unit)?.effects.filter((it) => searchesOf(it).length > 0) ?? [];

/** Commands that make an element fire an event, whose handlers run at once. */
export const FIRES_EVENT = /^(focus|blur|click|requestSubmit|dispatchEvent)$/;
