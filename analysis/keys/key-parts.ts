/** The values that would make a key, if an effect does just what a new key would do to the state. */
import type * as t from '@babel/types';
import { deepReadsIn, isListed, statesBehind } from '../component/inputs.js';
import { decline, isDeclined, type Declined } from '../declined.js';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { isDomElement, passOf } from '../react/passed-props.js';
import { propOfRead } from '../react/prop-uses.js';
import { changingDependenciesOf } from '../state-effects/compared.js';
import { resultOf } from '../state-effects/results.js';
import { namesOf, type StateEffect } from '../state-effects/state-effect.js';
import { allSteps, updaterOf } from '../state-effects/steps.js';
import { bindingOf, constantValueOf, isConstant } from '../syntax/bindings.js';
import { isSameCode } from '../syntax/sameness.js';
import { findInside, isMember, keyOf, parentOf } from '../syntax/tree.js';
import { kindsOf, type Kind, type Kinds } from '../values/kinds.js';
import { roleByName } from './names.js';

interface PropPath {
  prop: string;
  /** What is then read from the prop, as code: `?.owner.id`. */
  members: string;
}

export interface KeyPart extends PropPath {
  dependency: t.Node;
  kinds: Kinds;
  /** Its name says that it tells one record, or one route, from another. */
  isIdentity: boolean;
}

const NO_KEY: Kind[] = ['boolean', 'array', 'object', 'function', 'symbol'];

function extended(path: PropPath | undefined, dot: string, key = ''): PropPath | undefined {
  return path && /^[a-z_$][\w$]*$/i.test(key)
    ? { ...path, members: path.members + dot + key }
    : undefined;
}

/** Follows a name, a member or a pattern back to the props. A default or a cast ends the way. */
function propPathOf(node: t.Node, fn: t.Function, depth = 0): PropPath | undefined {
  const from = (source: t.Node): PropPath | undefined => propPathOf(source, fn, depth + 1);
  const binding = bindingOf(node);
  if (depth > 10 || (binding && !isConstant(binding))) return undefined;
  const holder = parentOf(binding?.id ?? node);
  const read = holder?.type === 'AssignmentPattern' ? undefined : propOfRead(node);
  if (read?.fn === fn) return { prop: read.prop, members: '' };
  if (isMember(node)) return extended(from(node.object), node.optional ? '?.' : '.', keyOf(node));
  if (holder?.type === 'ObjectProperty') {
    const pattern = parentOf(holder) as t.Node;
    const prop = keyOf(holder);
    return prop && pattern === fn.params[0]
      ? { prop, members: '' }
      : extended(from(pattern), '.', prop);
  }
  const isPattern = node.type === 'ObjectPattern' && holder?.type === 'VariableDeclarator';
  const value = isPattern ? holder.init : constantValueOf(binding);
  return value ? from(value) : undefined;
}

/** Is this use of a value in a template, in a DOM attribute, or in text? */
function isPrinted(use: t.Node): boolean {
  const pass = passOf(use);
  if (pass) return isDomElement(pass.element) && !/^(on[A-Z]|style$|ref$)/.test(pass.prop);
  return /^(TemplateLiteral|JSXExpressionContainer)$/.test(parentOf(use)?.type ?? '');
}

function partFor(dependency: t.Node, fn: t.Function, project: Project): KeyPart | Declined {
  const path = propPathOf(dependency, fn);
  if (!path) {
    return decline(
      `${quote(dependency)} is not simply read from the props, so no parent can make a key of it; pass it in as it is.`,
    );
  }
  const kinds = kindsOf(dependency, project);
  const role = roleByName(path.prop + path.members);
  const isIdentity = role === 'identity';
  const isText =
    isIdentity ||
    kinds.isComplete ||
    findInside(
      fn.body,
      (it) => it.type === dependency.type && isSameCode(it, dependency) && isPrinted(it),
    );
  if (!isText || role === 'passing' || NO_KEY.some((kind) => kinds.possible.has(kind))) {
    return decline(
      `A key is for an id or a route, and ${quote(dependency)} is neither; reset the state during render instead.`,
    );
  }
  return { ...path, dependency, kinds, isIdentity };
}

/** The rule has seen to it that the writes restore the initial values. */
function obstacleIn(
  { effect: { owner }, states, steps, writes }: StateEffect,
  listed: readonly t.Node[],
): string | undefined {
  const other = allSteps(steps).find((step) => step.kind === 'other');
  if (other) {
    return `The effect also runs ${quote(other.node)}, which a key would not do; move that into an effect of its own first.`;
  }
  const custom = states.filter(({ isCustom }) => isCustom);
  if (custom.length > 0) {
    return `${namesOf(custom)} may be stored where a key would not reset it; reset it in the event that causes the change.`;
  }
  const partial = owner.states.filter(
    (state) =>
      resultOf(steps, state).kind !== 'write' ||
      writes.some(
        (it) =>
          it.state === state &&
          (updaterOf(it)?.params.length || (it.value && statesBehind(it.value, owner).length)),
      ),
  );
  if (partial.length > 0 || listed.length === 0) {
    return `The effect doesn't start ${namesOf(partial.length > 0 ? partial : states)} afresh on each change of a prop, as a key would; reset it during render instead.`;
  }
  // An edit may come back as the prop, and would then remount the component in mid-edit.
  const copies = states.filter(
    ({ initial }) => initial && deepReadsIn(initial, owner).some((read) => isListed(read, listed)),
  );
  return copies.length > 0
    ? `The effect keeps ${namesOf(copies)} in step with a prop, which is no work for a key; set it during render instead.`
    : undefined;
}

export function keyPartsOf(own: StateEffect, project: Project): KeyPart[] | Declined {
  const listed = changingDependenciesOf(own, project);
  const obstacle = obstacleIn(own, listed);
  if (obstacle) return decline(obstacle);
  const parts = listed.map((it) => partFor(it, own.effect.owner.fn, project));
  return parts.find(isDeclined) ?? (parts as KeyPart[]);
}
