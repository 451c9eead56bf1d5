/** A value that its parent may or may not control: `value ?? inner`, with no effect. */
import { lastInputOf, positionOf } from '../../analysis/component/positions.js';
import { capitalize, quote } from '../../analysis/phrases.js';
import { risk } from '../../analysis/risks.js';
import { inputsOf } from '../../analysis/state-effects/compared.js';
import { guardsOfWrite } from '../../analysis/state-effects/self-ending.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { isSameValue } from '../../analysis/syntax/sameness.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { constantOf, isKnownMissing } from '../../analysis/values/constants.js';
import { isTight } from '../../edits/code.js';
import { Excerpts } from '../../edits/excerpts.js';
import { Patch } from '../../edits/patch.js';
import { soleStatementOf } from '../../edits/statements.js';
import { styleOf } from '../../edits/style.js';
import type { Rewrite } from '../../engine/transform.js';
import { offerForEffect } from '../state-effects/claims.js';
import { moveCode } from '../state-effects/departure.js';

/** For `if (value !== undefined) setInner(value)`. */
export function controlledAlternativeOf(own: StateEffect): Rewrite | undefined {
  const [write, another] = own.writes;
  const [guard, second] = write ? guardsOfWrite(write, own) : [];
  const { test, outcome } = guard ?? {};
  if (!write?.value || another || second || own.leaving || test?.type !== 'BinaryExpression') {
    return undefined;
  }
  const { state, value } = write;
  const missing = constantOf(test.right);
  const isPresence = /^[!=]==?$/.test(test.operator) && test.operator.startsWith('!') === outcome;
  const declaration = soleStatementOf(state.declarator);
  if (!isPresence || !isKnownMissing(missing) || !isSameValue(test.left, value)) {
    return undefined;
  }
  if (!declaration || !state.value || !isTight(value) || own.steps.length > 2) return undefined;
  if (lastInputOf(inputsOf(own), own.block) > positionOf(declaration, own.block)) return undefined;

  const { file, fn } = state.owner;
  const patch = new Patch();
  const inner = patch.freshName(
    fn,
    `uncontrolled${capitalize(state.name.replace(/^(inner|internal|local)(?=.)/, ''))}`,
  );
  patch.replace(state.value.id, inner);
  patch.insertAfter(
    declaration,
    `const ${state.name} = ${textOf(value)} ?? ${inner}${styleOf(file).semi}`,
  );
  moveCode([own.statement], { at: own.statement, code: '' }, patch, new Excerpts(file));
  const message = `While ${quote(value)} is given, it now always wins over what ${quote(state.setter?.name ?? 'the setter')} stored.`;
  const rewrite = offerForEffect(own, patch, [risk('recomputed', write.node, message)], {
    names: [inner],
  });
  return { ...rewrite, isAlternativeOnly: true };
}
