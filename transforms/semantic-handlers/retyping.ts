/** Writes a plainer type for a prop. */
import type * as t from '@babel/types';
import {
  acceptedTypeOf,
  functionTypeOf,
  parametersOf,
  stateTypeOf,
  type Declaration,
} from '../../analysis/props/signatures.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import { keyOf, parentOf, spanOf } from '../../analysis/syntax/tree.js';
import { parenthesized } from '../../edits/code.js';
import { replacing, type Splice } from '../../edits/splice.js';
import { styleOf } from '../../edits/style.js';
import { nameForValue } from './names.js';

/** Gives the member one parameter, or none, and nothing to return. */
export function retyping(member: Declaration, ...parameters: string[]): Splice {
  const type = functionTypeOf(member) as t.Node;
  const list = parenthesized(styleOf(fileOf(member)), ...parameters);
  if (type.type === 'TSMethodSignature') {
    const start = spanOf(type.key).end + (type.optional ? 1 : 0);
    const end = spanOf(type).end - (/[;,]$/.test(textOf(type)) ? 1 : 0);
    return { start, end, text: `${list}: void` };
  }
  const isInUnion = parentOf(type)?.type === 'TSUnionType';
  return replacing(type, isInUnion ? `(${list} => void)` : `${list} => void`);
}

/** `Dispatch<SetStateAction<string>>` becomes `(query: string) => void`. */
export function droppingUpdaters(it: Declaration): Splice {
  const state = textOf(stateTypeOf(it) as t.Node).replace(/^\|\s*/, '');
  if (parametersOf(functionTypeOf(it))) return replacing(acceptedTypeOf(it) as t.Node, state);
  // A helper's parameter stands for any setter.
  return retyping(
    it,
    `${nameForValue(it.type === 'Identifier' ? '' : (keyOf(it) ?? ''))}: ${state}`,
  );
}
