/** A constant from which the effect set several states is made once too, in a state of its own. */
import type * as t from '@babel/types';
import type { Project } from '../../analysis/project/project.js';
import { isFunction, unwrap } from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isOnly } from '../../analysis/values/kinds/kind-sets.js';
import { arrayCode, callCode } from '../../edits/code.js';
import { bindsOf, thunkCode } from '../../edits/conditions.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { styleOf } from '../../edits/style.js';
import { nodesOf } from '../state-effects/formula.js';
import { declarationsFor } from '../../analysis/state-effects/locals.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { hoistedNamesOf } from '../state-effects/hoisting.js';
import { mountFormulaOf } from '../state-effects/initializer.js';

/** TypeScript narrows by `const hasUser = user !== null`, and would not by a state. */
function canBeState(
  { id, init }: t.VariableDeclarator,
  isTyped: boolean,
  project: Project,
): boolean {
  if (!init || isFunction(unwrap(init)) || id.type !== 'Identifier' || id.typeAnnotation) {
    return false;
  }
  return !isTyped || !isOnly(kindsOf(init, project), 'boolean');
}

/** `const [saved] = useState(() => …);` for each such constant. `undefined` if one can't move. */
export function sharedLocalsOf(
  own: StateEffect,
  patch: Patch,
  excerpts: Excerpts,
  project: Project,
): { lines: string[]; names: string[] } | undefined {
  const formulas = own.states.flatMap((it) => mountFormulaOf(own, it) ?? []);
  const locals = declarationsFor(formulas.flatMap(nodesOf), own);
  const names = locals && hoistedNamesOf(locals, own);
  const declarators = (locals ?? []).flatMap((it) => (it as t.VariableDeclaration).declarations);
  const { file } = excerpts;
  if (!names || !declarators.every((it) => canBeState(it, file.isTypeScript, project))) {
    return undefined;
  }

  const style = styleOf(file);
  const indent = indentOf(own.statement);
  const lines = declarators.map(({ id, init }) => {
    const value = { text: excerpts.take(init as t.Node, indent), binds: bindsOf(init as t.Node) };
    if (constantOf(init as t.Node)) {
      return `const ${excerpts.take(id, indent)} = ${value.text}${style.semi}`;
    }
    const hook = patch.react('useState', own.states[0]?.call ?? own.effect.call);
    const call = callCode(style, hook, thunkCode(value, style));
    return `const ${arrayCode(style, [excerpts.take(id, indent)])} = ${call}${style.semi}`;
  });
  return { lines, names };
}
