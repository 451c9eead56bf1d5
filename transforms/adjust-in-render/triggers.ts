/** How to compare a dependency with its previous value, and what to call that. */
import type * as t from '@babel/types';
import { capitalize, uncapitalize } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { functionOf } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { mayBeNaN } from '../../analysis/state-effects/compared.js';
import { seemsToBeFunction } from '../../analysis/state-effects/functions.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { referencesIn } from '../../analysis/syntax/bindings.js';
import { dereferencedBy, memberPathOf } from '../../analysis/syntax/members.js';
import { isSameValue } from '../../analysis/syntax/sameness.js';
import {
  bySourceOrder,
  findInside,
  isCall,
  isFunction,
  isName,
  parentOf,
  returnStatementsOf,
  unwrap,
} from '../../analysis/syntax/tree.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { typeOfState } from '../state-effects/state-type.js';

export interface Trigger {
  node: t.Node;
  /** A name for its value, such as `userId` for `user.id`. */
  name: string;
  /** It is more than a name or a member chain, so it is computed once, into a constant. */
  isComputed: boolean;
  mayBeNaN: boolean;
  mayBeUndefined: boolean;
  /** `useState` and its setter would call it. */
  isFunction: boolean;
}

const LONGEST_NAME = 28;

/** Names that only hold other values: `props.id` is just `id`. */
const CONTAINER = /^(props|params|match|state|options|attributes|query|current|data)$/;

/** Words that only make a name longer: `getUsersApi.data` is `usersData`. */
const FILLER = /^(get|use|fetch)(?=[A-Z])|(?<=[a-z])(Api|Query|Result|Props)$/g;

function nameFor(wrapped: t.Node): string {
  const node = unwrap(wrapped);
  const { root, keys, isExact } = memberPathOf(node);
  if (!isName(root)) {
    const [first] = referencesIn(isCall(root) && root.arguments[0] ? root.arguments[0] : root);
    return first ? `${first.node.name}Key` : 'key';
  }
  const words = [root.name, ...keys, ...(isExact ? [] : ['item'])]
    .map((word) =>
      word.replace(/^[^\p{L}]+|[^\p{L}\d]+(.?)/gu, (_, next = '') => next.toUpperCase()),
    )
    .filter(Boolean);
  const last = words.at(-1) ?? 'value';
  const holder = words
    .slice(0, -1)
    .findLast((word) => !CONTAINER.test(word))
    ?.replace(FILLER, '');
  const isSaid = !!holder?.endsWith(capitalize(last));
  const name =
    holder && !/[A-Z]/.test(last.slice(1)) ? holder + (isSaid ? '' : capitalize(last)) : last;
  return uncapitalize(name.length > LONGEST_NAME && last !== 'length' ? last : name);
}

/** If the effect would throw without this value, then the value is there. */
function isAlwaysTakenApart(node: t.Node, { callback }: StateEffect): boolean {
  const [exit] = returnStatementsOf(callback);
  const isAlwaysRun = (inner: t.Node): boolean => {
    const parent = parentOf(inner);
    if (!parent || parent === callback) return true;
    if ('test' in parent) {
      return parent.test === inner && parent.type !== 'SwitchCase' && isAlwaysRun(parent);
    }
    if (parent.type === 'LogicalExpression') return parent.left === inner && isAlwaysRun(parent);
    return (
      !isFunction(parent) &&
      !/^(Try|For|Optional|AssignmentPattern)/.test(parent.type) &&
      isAlwaysRun(parent)
    );
  };
  return !!findInside(callback.body, (it) => {
    const object = dereferencedBy(it);
    return (
      !!object &&
      isSameValue(node, object) &&
      (!exit || bySourceOrder(it, exit) < 0) &&
      isAlwaysRun(it)
    );
  });
}

/** In TypeScript, what goes into a state has that state's type. */
function isSetAsNoNumber(node: t.Node, { writes, effect }: StateEffect, project: Project): boolean {
  const leavesOf = (it: t.Node): t.Node[] =>
    it.type === 'LogicalExpression' && it.operator === '??'
      ? [it.left, it.right].flatMap(leavesOf)
      : [it];
  return writes.some(({ state, value }) => {
    const [read] = usesOf(state).reads;
    const isSet =
      !!value && leavesOf(value).some((it) => it === unwrap(it) && isSameValue(it, node));
    const type = typeOfState(state)?.source;
    const isNoNumber =
      typeof type === 'string'
        ? type !== 'number'
        : !!type &&
          !!read &&
          !kindsOf(read, project).mayBeNaN &&
          !kindsOf(read, project).possible.has('number');
    return effect.owner.file.isTypeScript && isSet && isNoNumber;
  });
}

export function readTrigger(wrapped: t.Node, own: StateEffect, project: Project): Trigger {
  const node = unwrap(wrapped);
  const { possible, isComplete } = kindsOf(node, project);
  const holdsFunction =
    possible.has('function') || (!isComplete && seemsToBeFunction(node, project));
  return {
    node: wrapped,
    name: nameFor(node),
    isComputed: !isName(memberPathOf(node).root) || !!findInside(node, isCall),
    mayBeNaN: !functionOf(node) && !isSetAsNoNumber(node, own, project) && mayBeNaN(node, project),
    mayBeUndefined: (!isComplete || possible.has('undefined')) && !isAlwaysTakenApart(node, own),
    isFunction: holdsFunction,
  };
}
