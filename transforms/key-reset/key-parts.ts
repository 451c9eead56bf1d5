/** An effect's dependencies, as values that can be read from the props by whoever gives the key. */
import type * as t from '@babel/types';
import { neverChanges, throughMemos } from '../../analysis/effects/triggers.js';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { localOf, propOfRead, propUsesOf } from '../../analysis/react/prop-uses.js';
import { bindingOf, constantValueOf, isConstant } from '../../analysis/syntax/bindings.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import {
  isMember,
  keyOf,
  parentOf,
  unwrap,
  type FunctionNode,
} from '../../analysis/syntax/tree.js';
import type { Kinds } from '../../analysis/values/kinds.js';
import { decline, isDeclined, type Declined } from '../../engine/transform.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { keyKindsOf } from './key-kinds.js';

export interface PropPath {
  prop: string;
  /** What is then read from the prop, as code: `?.owner.id`. */
  members: string;
  /** The literal that the component takes when the prop is `undefined`. */
  fallback: t.Node | undefined;
}

export interface KeyPart extends PropPath {
  /** As the dependency list spells it. */
  dependency: t.Node;
  kinds: Kinds;
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

function extended(path: PropPath | undefined, dot: string, key?: string): PropPath | undefined {
  if (!path || path.fallback || !key || !IDENTIFIER.test(key)) return undefined;
  return { ...path, members: path.members + dot + key };
}

function pathOfProp(node: t.Node, fn: FunctionNode, prop: string): PropPath | undefined {
  const binding = bindingOf(node);
  const pattern = propUsesOf(fn, prop).patterns.find((it) => binding && localOf(it) === binding);
  const fallback = pattern?.value.type === 'AssignmentPattern' ? pattern.value.right : undefined;
  const isSpellable = !fallback || /^(String|Numeric|Boolean|Null)Literal$/.test(fallback.type);
  return isSpellable ? { prop, members: '', fallback } : undefined;
}

function propPathOf(
  wrapped: t.Node,
  fn: FunctionNode,
  seen = new Set<t.Node>(),
): PropPath | undefined {
  const node = unwrap(wrapped);
  const binding = bindingOf(node);
  if (seen.has(node) || (binding && !isConstant(binding))) return undefined;
  seen.add(node);
  const read = propOfRead(node);
  if (read?.fn === fn) return pathOfProp(node, fn, read.prop);

  if (isMember(node)) {
    // Without its cast, the member might not type-check.
    const isAsserted = node.object.type === 'TSNonNullExpression';
    if (node.object !== unwrap(node.object) && !isAsserted) return undefined;
    const dot = node.optional || isAsserted ? '?.' : '.';
    return extended(propPathOf(node.object, fn, seen), dot, keyOf(node));
  }
  const alias = constantValueOf(binding);
  if (alias) return propPathOf(alias, fn, seen);
  return binding && pathOfTarget(binding.id, fn, seen);
}

/** The path of a name, or a pattern, inside `{ user: { id } }` or `const { id } = user`. */
function pathOfTarget(target: t.Node, fn: FunctionNode, seen: Set<t.Node>): PropPath | undefined {
  const holder = parentOf(target);
  if (holder?.type === 'VariableDeclarator') {
    return holder.init ? propPathOf(holder.init, fn, seen) : undefined;
  }
  if (holder?.type !== 'ObjectProperty') return undefined;
  const pattern = parentOf(holder) as t.Node;
  const key = keyOf(holder);
  if (key && pattern === fn.params[0]) return { prop: key, members: '', fallback: undefined };
  return extended(pathOfTarget(pattern, fn, seen), '.', key);
}

function partFor(dependency: t.Node, fn: FunctionNode, project: Project): KeyPart | Declined {
  const path = propPathOf(dependency, fn);
  if (!path) {
    return decline(
      `${quote(dependency)} can't be read from the props alone, so no parent could make a key of it; pass it in as a prop first.`,
    );
  }
  const kinds = keyKindsOf(dependency, path, fn, project);
  return isDeclined(kinds) ? kinds : { ...path, dependency, kinds };
}

/** The dependencies that can change. A listed `useCallback` stands for its own. */
export function keyPartsOf({ effect }: StateEffect, project: Project): KeyPart[] | Declined {
  const listed = Array.isArray(effect.dependencies) ? throughMemos(effect.dependencies) : [];
  const parts = new Map<string, KeyPart>();
  for (const dependency of listed.filter((it) => !neverChanges(it))) {
    const part = partFor(dependency, effect.owner.fn, project);
    if (isDeclined(part)) return part;
    parts.set(textOf(dependency), part);
  }
  if (parts.size > 0) return [...parts.values()];
  return decline(
    'The effect lists no prop that could be the key; give it a dependency list first.',
  );
}
