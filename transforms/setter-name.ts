import type * as t from '@babel/types';
import { canTakeName } from '../analysis/grader/rename.js';
import { quote } from '../analysis/phrases.js';
import { textOf } from '../analysis/syntax/source-file.js';
import { childHolding, parentOf, spanOf, type Name } from '../analysis/syntax/tree.js';
import { rules } from '../detectors/index.js';
import { useState, type UseStateEvidence } from '../detectors/use-state.js';
import { Patch } from '../edits/patch.js';
import { asCodemod } from '../engine/codemod.js';
import { decline, offer, type Transform } from '../engine/transform.js';

function renameUse(patch: Patch, node: Name, name: string): void {
  const property = parentOf(node);
  const becomesShorthand =
    property?.type === 'ObjectProperty' && textOf(property) === `${name}: ${node.name}`;
  if (becomesShorthand) patch.replace(property, name);
  else patch.replaceName(node, name);
}

export const setterName: Transform<UseStateEvidence> = {
  name: 'setter-name',
  summary: 'Names a setter after its state, at every use',
  rules: [useState],
  rewrite(evidence) {
    if (evidence.fault !== 'setter-name') return undefined;
    const { state, setter, expected } = evidence;
    const patch = new Patch();
    const { file } = state.owner;

    if (setter.redeclarations.length > 0) {
      return decline(`${quote(setter.name)} is declared more than once. Use \`const\` first.`);
    }
    if (!canTakeName(setter, expected)) {
      return decline(
        `${quote(expected)} already means something else here. Rename that, or give ${quote(state.name)} another name.`,
      );
    }
    for (const node of [setter.id, ...setter.references]) renameUse(patch, node, expected);
    const statement = childHolding(file.program, setter.id) as t.Node;
    const newName = `${expected} in the statement at ${spanOf(statement).start}`;
    return { ...offer(patch, [setter.id, newName]), sharedClaims: [state.owner.fn] };
  },
};

export default asCodemod(setterName, rules);
