/**
 * What tells a finding from the others in its file. It is made of names alone, and only of those
 * that no rewrite changes, so that it outlasts a formatter, other edits and other rewrites.
 * Baselines store it: a change here makes every recorded finding a new one.
 */
import type * as t from '@babel/types';
import { createHash } from 'node:crypto';
import { nodeAt } from '../analysis/project/places.js';
import { bindingOf, referencesIn, type Binding } from '../analysis/syntax/bindings.js';
import { textOf } from '../analysis/syntax/source-file.js';
import {
  contains,
  isCall,
  isFunction,
  isMember,
  isName,
  keyOf,
  parentOf,
} from '../analysis/syntax/tree.js';
import type { Problem } from './detect.js';

export const ID_LENGTH = 8;

export const digestOf = (...parts: readonly (string | number)[]): string =>
  createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, ID_LENGTH);

/** The names that `semantic-handlers` gives and takes away. */
const isCallbackName = (name: string): boolean => /^(set|on|handle)[A-Z]/.test(name);

/** A setter goes by the name of its state, since `setter-name` may change its own. */
function lastingNameOf({ id, name }: Binding): string {
  const pair = parentOf(id);
  const state = pair?.type === 'ArrayPattern' && pair.elements[1] === id && pair.elements[0];
  return state && isName(state) ? `${state.name}=` : name;
}

function declaredNameOf(node: t.Node): string | undefined {
  switch (node.type) {
    case 'VariableDeclarator': {
      const first = node.id.type === 'ArrayPattern' ? node.id.elements[0] : node.id;
      return isName(first) ? first.name : undefined;
    }
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return node.id?.name;
    case 'ObjectMethod':
    case 'ObjectProperty':
    case 'ClassMethod':
    case 'ClassProperty': {
      const isDefinition = isFunction(node) || isFunction(node.value);
      return isDefinition && isName(node.key) ? node.key.name : undefined;
    }
    case 'JSXOpeningElement':
      return textOf(node.name);
    case 'CallExpression': {
      // The title of a test or a story.
      const [title, body] = node.arguments;
      return title?.type === 'StringLiteral' && isFunction(body) ? title.value : undefined;
    }
    default:
      return undefined;
  }
}

function namesAround(node: t.Node): string[] {
  const names: string[] = [];
  for (let at: t.Node | undefined = node; at; at = parentOf(at)) {
    const name = declaredNameOf(at);
    // `key-reset` moves the body of `Name` to `NameContent`.
    if (name) names.push(name.replace(/(?<=.)(Content)+$/, ''));
  }
  return names;
}

/** `user` and its keys in `user.address.city`, up to a callback or a method. */
function pathOf(reference: t.Node, binding: Binding): string[] {
  const path = [lastingNameOf(binding)];
  let node = reference;
  for (let up = parentOf(node); isMember(up) && up.object === node; up = parentOf(node)) {
    node = up;
    const call = parentOf(node);
    const key = keyOf(up);
    if (key === undefined || (isCall(call) && call.callee === node)) break;
    path.push(key);
  }
  return path;
}

/** What an effect takes from the code around it: the states that it sets, and what it reads. */
function namesUsedBy(effect: t.Node): string[] {
  const paths = (isCall(effect) ? effect.arguments : [effect])
    .flatMap(referencesIn)
    .filter(({ binding }) => !contains(effect, binding.id))
    .map(({ node, binding }) => pathOf(node, binding))
    .map((path) => path.filter((name) => name.endsWith('=') || !isCallbackName(name)).join('.'));
  return [...new Set(paths)].filter(Boolean).sort();
}

/** A rewrite nearby can move an effect from one rule to another, and it is still the same one. */
export const kindOf = ({ effect, rule }: Problem): string => (effect ? 'effect' : rule.name);

/** Findings that are alike in all this are told apart by their order. */
export function fingerprintOf(problem: Problem): string {
  const { file, at, effect } = problem;
  if (effect) {
    return [kindOf(problem), ...namesAround(effect), '', ...namesUsedBy(effect)].join(' ');
  }
  if (!('type' in at)) return [kindOf(problem), ...namesAround(nodeAt(file, at))].join(' ');
  const binding = bindingOf(at);
  return [kindOf(problem), ...namesAround(at), binding ? lastingNameOf(binding) : at.type].join(
    ' ',
  );
}
