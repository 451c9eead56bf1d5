/** A `= []` default is new on each render. As a constant of the module, it can be compared. */
import type * as t from '@babel/types';
import { freshDefaultOf } from '../../analysis/state-effects/compared.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import { childHolding } from '../../analysis/syntax/tree.js';
import type { Patch } from '../../edits/patch.js';
import { styleOf } from '../../edits/style.js';

/** Returns the names that it declares. */
export function hoistDefaults(compared: readonly t.Node[], patch: Patch): string[] {
  return compared.flatMap((node) => {
    const pattern = freshDefaultOf(node);
    if (!pattern) return [];
    const file = fileOf(node);
    const words = textOf(pattern.left)
      .replace(/\W[^]*/, '')
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, '_');
    const name = patch.freshName(file.program, `EMPTY_${words.toUpperCase()}`);
    const isArray = pattern.right.type === 'ArrayExpression';
    const type = isArray ? 'never[]' : 'Record<string, never>';
    const head =
      file.isTypeScript && /^(Array|Object)Expression$/.test(pattern.right.type)
        ? `${name}: ${type}`
        : name;
    const code = `const ${head} = ${textOf(pattern.right)}${styleOf(file).semi}`;
    patch.insertBefore(childHolding(file.program, pattern) as t.Node, code, { blankLine: true });
    patch.replace(pattern.right, name);
    return name;
  });
}
