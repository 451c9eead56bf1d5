/** `const pair = useState()`, read as `pair[0]` and `pair[1]`. */
import type * as t from '@babel/types';
import { quote } from '../../analysis/phrases.js';
import type { State } from '../../analysis/react/hooks.js';
import { setterNameFor } from '../../analysis/react/state-names.js';
import { halvesOf, type Half } from '../../analysis/react/state-pairs.js';
import { isConstant, type Binding } from '../../analysis/syntax/bindings.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import { parentOf, spanOf } from '../../analysis/syntax/tree.js';
import { arrayCode } from '../../edits/code.js';
import { indentOf, spanWithComments } from '../../edits/layout.js';
import { removingItems } from '../../edits/lists.js';
import { Patch } from '../../edits/patch.js';
import { styleOf } from '../../edits/style.js';
import { decline, offer, type Outcome } from '../../engine/transform.js';
import { freshValueName, reasonForUnreadValue } from './names.js';

/** The comments of a statement that goes move up to `home`, which now declares its names. */
function removeDeclarators(patch: Patch, declarators: readonly t.Node[], home: t.Node): void {
  for (const statement of new Set(declarators.map(parentOf) as t.VariableDeclaration[])) {
    const file = fileOf(statement);
    const isRemoved = (node: t.Node): boolean => declarators.includes(node);
    if (statement.declarations.every(isRemoved)) {
      const range = spanWithComments(statement);
      for (const comment of file.commentsIn(range)) {
        patch.insert(file, spanOf(home).start, `${file.slice(comment)}\n${indentOf(home)}`);
      }
      patch.removeStatement(statement, range);
    } else {
      patch.splice(file, ...removingItems(file, statement.declarations, isRemoved));
    }
  }
}

export function splitPair(state: State, pair: Binding): Outcome {
  const subject = quote(pair.name);
  if (!isConstant(pair)) return decline(`${subject} is assigned again. Make it a \`const\` first.`);
  const halves = halvesOf(pair);
  if (!Array.isArray(halves)) {
    return decline(
      `${subject} is needed as an array, in ${quote(halves)}. Destructure it, and pass on the halves that are needed.`,
    );
  }
  const [value, setter] = halves;
  const isUsed = (half: Half): boolean => !!half.alias || half.members.length > 0;
  if (!isUsed(value)) return decline(reasonForUnreadValue(subject));

  const { fn, file } = state.owner;
  const patch = new Patch();
  const valueName = value.alias?.name ?? freshValueName(patch, fn, pair.name, setter.alias?.name);
  const names = [valueName];
  if (isUsed(setter)) {
    names.push(setter.alias?.name ?? patch.freshName(fn, setterNameFor(valueName)));
  }

  const { start } = spanOf(pair.id);
  const text = arrayCode(styleOf(file), names);
  patch.splice(file, { start, end: start + pair.name.length, text });
  for (const [index, name] of names.entries()) {
    for (const member of halves[index]?.members ?? []) patch.replace(member, name);
  }
  const aliases = halves.flatMap(({ alias }) => alias?.declaration ?? []);
  removeDeclarators(patch, aliases, parentOf(pair.declaration) as t.Node);
  return offer(patch, [fn]);
}
