/** The types that a JSDoc comment gives to parameters and props. Nothing checks them. */
import { fileOf } from '../../syntax/source-file.js';
import { enclosingStatementOf } from '../../syntax/statements.js';
import { isFunction, parentOf, spanOf } from '../../syntax/tree.js';
import { tokenStartAfter } from '../../syntax/trivia.js';
import type { Value } from '../flow/value.js';
import { only, type Kind, type Kinds } from './kind-sets.js';

const TAG = /@(?:param|prop|property)\s+\{(.*?)\}\s+\[?(?:[\w$]+\.)?([\w$]+)(?![\w$.])/g;

const SPELLINGS: [Kind, RegExp][] = [
  ['string', /^(string$|['"])/i],
  ['boolean', /^boolean$/i],
  ['array', /^Array\b|\[\]$/],
  ['object', /^(object\b|Record<)/i],
  ['function', /^function\b|=>/i],
  ['undefined', /^(null|undefined)$/],
];

/** A type that is not known counts as a number, which it may stand for. */
export function documentedKindsOf({ node, path, isTarget }: Value): Kinds {
  if (!isTarget || !isFunction(parentOf(node)) || path.length > 1) return only();
  const file = fileOf(node);
  const { start } = spanOf(enclosingStatementOf(node));
  const own = file.commentBefore(start);
  if (!own || tokenStartAfter(file, spanOf(own).end) !== start) return only();

  const typedefs = file.comments.filter(({ value }) => {
    const [, name] = /@typedef\s+(?:\{.*?\}\s+)?([\w$]+)/.exec(value) ?? [];
    return name && own.value.includes(`{${name}}`);
  });
  const name = path[0] ?? ('name' in node && node.name);
  const tags = [own, ...typedefs].flatMap(({ value }) => [...value.matchAll(TAG)]);
  const [, type] = tags.find((tag) => tag[2] === name) ?? [];
  const parts = type?.split('|').map((part) => part.replace(/^[\s?!]+|[\s=?]+$/g, '')) ?? [];
  return only(...parts.map((part) => SPELLINGS.find(([, it]) => it.test(part))?.[0] ?? 'number'));
}
