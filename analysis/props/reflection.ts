/** Code that reads or sets the props of an element that it is handed, whatever its component. */
import type * as t from '@babel/types';
import { remembered } from '../collections.js';
import { parsedFile } from '../project/exports.js';
import type { Project } from '../project/project.js';
import { filesMatching } from '../project/text-search.js';
import { calleeNameOf, reactNameOf } from '../react/api.js';
import babel from '../syntax/babel.cjs';
import { bindingOf } from '../syntax/bindings.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  childHolding,
  isCall,
  isMember,
  keyOf,
  parentOf,
  unwrap,
  walk,
  withWrappers,
} from '../syntax/tree.js';
import { flowOf, type ElementFlow } from './element-flow.js';
import type { Group } from './group.js';
import { isTested, keyIn, keysOfList, keysOfValue } from './keys.js';
import { isInTest, isTestFile } from './tests.js';

interface Reflection {
  at: t.Node;
  element: t.Node;
  /** The props that it touches. `undefined` if they may be any. */
  keys: string[] | undefined;
}

const MIGHT_REFLECT = /cloneElement|setProps|(?<!this)\.props?\b|[{,]\s*props\s*[,:}]/;
/** Without this, a `.props` that is used whole belongs to something other than an element. */
const HANDLES_ELEMENTS = /cloneElement|isValidElement|[cC]hild(ren)?\b/;

/** Code that goes on to the children of the element that it is handed. */
const DESCENDS = /\.props\b[^;]{0,20}\.children\b|\bchildren\b[^;]*\}\s*=\s*\w+\.props\b/;

const isPropsOfElement = (node: t.Node): node is t.MemberExpression =>
  isMember(node) && keyOf(node) === 'props' && unwrap(node.object).type !== 'ThisExpression';

/** The keys that `cloneElement` sets. Those that it copies from the element stay as they are. */
function keysSetBy(props: t.Node | undefined, project: Project): string[] | undefined {
  if (props?.type !== 'ObjectExpression') {
    const keys = props ? keysOfValue(props, project) : [];
    return keys && [...keys];
  }
  const lists = props.properties.map((it) => {
    if (it.type !== 'SpreadElement') return keyOf(it);
    return isPropsOfElement(unwrap(it.argument)) ? [] : keysSetBy(it.argument, project);
  });
  return lists.every((it) => it !== undefined) ? lists.flat() : undefined;
}

function keysOfPattern(pattern: t.Node): string[] | undefined {
  const keyed = pattern.type === 'ObjectPattern' ? keysOfList(pattern.properties) : undefined;
  return keyed?.others.length === 0 ? [...keyed.byKey.keys()] : undefined;
}

/** The keys that are read from `child.props`, or from Enzyme's `wrapper.props()`. */
function keysReadFrom(props: t.Node): string[] | undefined {
  const parent = parentOf(withWrappers(props)) as t.Node;
  if (isCall(parent) && unwrap(parent.callee) === props) return keysReadFrom(parent);
  const key = isMember(parent) ? keyIn(parent) : undefined;
  if (key) return [key];
  if (parent.type === 'BinaryExpression' && parent.left.type === 'StringLiteral') {
    return [parent.left.value];
  }
  if (isTested(props)) return [];
  const taken = parent.type === 'VariableDeclarator' && keysOfPattern(parent.id);
  if (taken) return taken;
  const clone = parent.type === 'SpreadElement' && parentOf(parentOf(parent) as t.Node);
  const isCopied = !!clone && isCall(clone) && calleeNameOf(clone) === 'cloneElement';
  return isCopied || !HANDLES_ELEMENTS.test(fileOf(props).text) ? [] : undefined;
}

/** `const { props } = child`. An element's flow goes on into the names that a pattern declares. */
function destructuringsAt(node: t.Node): Reflection[] {
  const pattern =
    node.type === 'ObjectProperty' && keyOf(node) === 'props' ? parentOf(node) : undefined;
  const holder = pattern && parentOf(pattern);
  const isOwn = holder?.type === 'VariableDeclarator' && holder.init?.type === 'ThisExpression';
  if (pattern?.type !== 'ObjectPattern' || isOwn) return [];
  const { value } = node as t.ObjectProperty;
  const uses = Object.values(babel.types.getBindingIdentifiers(value)).flatMap(
    (id) => bindingOf(id)?.references ?? [],
  );
  const keysOf = (use: t.Node): string[] | undefined =>
    value.type === 'ObjectPattern' ? keysOfPattern(value) : keysReadFrom(use);
  return uses.map((use) => ({ at: pattern, element: use, keys: keysOf(use) }));
}

function reflectionsIn(path: string, project: Project): Reflection[] {
  const found: Reflection[] = [];
  const file = parsedFile(path, project);
  if (!file) return found;
  walk(file.program, (at) => {
    if (isPropsOfElement(at)) {
      found.push({ at, element: unwrap(at.object), keys: keysReadFrom(at) });
    }
    found.push(...destructuringsAt(at));
    const [first, second] = isCall(at) ? at.arguments : [];
    if (!first || !isCall(at)) return;
    const name = reactNameOf(at.callee) ?? calleeNameOf(at);
    const add = (keys: string[] | undefined): number =>
      found.push({ at, element: unwrap(first), keys });
    if (name === 'cloneElement') add(keysSetBy(second, project));
    else if (name === 'setProps') add(keysSetBy(first, project));
    else if (name === 'prop' && first.type === 'StringLiteral') add([first.value]);
  });
  return found;
}

/** The keys that a file touches by reflection, with `*` for any. */
const keysTouchedIn = (path: string, project: Project): string[] =>
  project.remember('reflected keys', path, () =>
    reflectionsIn(path, project).flatMap(({ keys }) => keys ?? '*'),
  );

export interface Touch {
  at: t.Node;
  /** It spells the name out, as against touching any prop. */
  isNamed: boolean;
  /** Set if no element was followed all the way there. */
  lostAt?: t.Node;
}

/** The places that may read or set a prop of this name on the group's elements. */
export function reflectionsOn(group: Group, name: string, project: Project): Touch[] {
  const [element] = group.elements;
  if (!element) return [];
  const { path } = fileOf(element);
  const isOld = name === group.prop;
  // A test finds an element by any means, but only one that is about the prop spells it.
  const paths = (filesMatching(MIGHT_REFLECT, path, project) ?? [path]).filter(
    (it) => !isTestFile(it) || (isOld && project.text(it)?.includes(name)),
  );
  const suspects = paths
    .filter((it) => keysTouchedIn(it, project).some((key) => key === name || key === '*'))
    .flatMap((it) => reflectionsIn(it, project))
    .filter(({ at, keys }) => keys?.includes(name) ?? !isInTest(at));
  const elements = [...group.elements].filter((it) => !isInTest(it));
  const flows = new Map<boolean, ElementFlow>();
  const touches = suspects.flatMap(({ at, element, keys }): Touch[] => {
    const isNested = DESCENDS.test(textOf(childHolding(fileOf(at).program, at) as t.Node));
    const { reached, lostAt } = remembered(flows, isNested, () =>
      flowOf(elements, isNested, project),
    );
    if (reached.has(element) || isInTest(at)) return [{ at, isNamed: !!keys }];
    return lostAt ? [{ at, isNamed: !!keys, lostAt }] : [];
  });
  // Of all that a lost element may meet, one that spells the name says the most.
  const lost = touches.filter((it) => it.lostAt);
  const shown = lost.find((it) => it.isNamed) ?? lost[0];
  return touches.filter((it) => !it.lostAt || it === shown);
}
