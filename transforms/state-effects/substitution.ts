/** Writes an effect's own constants out, so that an expression can stand outside the effect. */
import type * as t from '@babel/types';
import type { State } from '../../analysis/react/hooks.js';
import { isPath, localsIn } from '../../analysis/state-effects/locals.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import {
  constantValueOf,
  isConstant,
  lookUp,
  referencesIn,
  type Binding,
} from '../../analysis/syntax/bindings.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import {
  contains,
  enclosingFunction,
  isName,
  parentOf,
  spanOf,
} from '../../analysis/syntax/tree.js';
import { bindsOf, inside } from '../../edits/conditions.js';
import { replacingName } from '../../edits/names.js';
import { applySplices, type Splice } from '../../edits/splice.js';
import { styleOf } from '../../edits/style.js';

export interface Substitution {
  changes: Splice[];
  /** All the code that is then read: the expressions, and the values of the constants. */
  nodes: t.Node[];
}

/** The `site` and the `.city` of `const { city } = site`. */
function definitionOf(binding: Binding): { value: t.Node; suffix: string } | undefined {
  const { declaration, id } = binding;
  const init = declaration.type === 'VariableDeclarator' ? declaration.init : undefined;
  if (!init || !isConstant(binding) || id.typeAnnotation) return undefined;
  if (constantValueOf(binding)) return { value: init, suffix: '' };
  const property = parentOf(id);
  const isField =
    property?.type === 'ObjectProperty' && parentOf(parentOf(property) as t.Node) === declaration;
  return isField && !property.computed && isName(property.key)
    ? { value: init, suffix: `.${property.key.name}` }
    : undefined;
}

/** `undefined` if that would do some work twice. A local that is `held` takes its state's name. */
export function substitutionOf(
  nodes: readonly t.Node[],
  own: StateEffect,
  held?: ReadonlyMap<Binding, State>,
): Substitution | undefined {
  const found: Substitution = { changes: [], nodes: [...nodes] };
  for (const local of localsIn(nodes, own)) {
    const uses = local.references.filter((use) => nodes.some((node) => contains(node, use)));
    const state = held?.get(local);
    if (state) {
      const isFree = (use: t.Node): boolean =>
        [local, state.value].includes(lookUp(state.name, use));
      if (!uses.every(isFree)) return undefined;
      found.changes.push(...uses.map((use) => replacingName(use, state.name)));
      continue;
    }
    const definition = definitionOf(local);
    const inner =
      definition &&
      !nodes.includes(definition.value) &&
      substitutionOf([definition.value], own, held);
    if (!definition || !inner) return undefined;
    const { value, suffix } = definition;
    // A callback may run many times, have its own names, and not know what TypeScript has narrowed.
    const isInCallback = uses.some((use) => enclosingFunction(use) !== enclosingFunction(local.id));
    const isHidden = referencesIn(value).some(({ binding }) =>
      uses.some((use) => !contains(value, binding.id) && lookUp(binding.name, use) !== binding),
    );
    if (isHidden || (isInCallback && fileOf(value).isTypeScript && !isName(value))) {
      return undefined;
    }
    if ((uses.length > 1 || isInCallback) && !inner.nodes.every(isPath)) return undefined;

    const file = fileOf(value);
    const text =
      inner.changes.length > 0
        ? applySplices(file.text, inner.changes, spanOf(value))
        : textOf(value);
    for (const use of uses) {
      const isAlone =
        !suffix &&
        /^(CallExpression|ObjectProperty)$/.test(parentOf(use)?.type ?? '') &&
        (parentOf(use) as t.CallExpression).callee !== use;
      const code = inside(isAlone ? 'value' : '!', { text, binds: bindsOf(value) }, styleOf(file));
      found.changes.push(replacingName(use, code + suffix));
    }
    found.nodes.push(...inner.nodes);
  }
  return found;
}
