/** How `const pair = useState()` is taken apart further down. */
import type * as t from '@babel/types';
import { bindingOf, isConstant, type Binding } from '../syntax/bindings.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { isMember, keyOf, parentOf, withWrappers } from '../syntax/tree.js';

/** The places that take one half of the pair. */
export interface Half {
  /** `pair[0]` */
  members: t.Node[];
  /** A name that the author already gave it, and the declarator that does so. */
  alias?: Binding;
}

/** A name that can be declared with the pair instead, and mean the same. */
function adoptable(id: t.Node | null | undefined, pair: Binding): Binding | undefined {
  const alias = id?.type === 'Identifier' && !id.typeAnnotation ? bindingOf(id) : undefined;
  if (!alias || !isConstant(alias) || alias.scope !== pair.scope) return undefined;
  const isInBlock = parentOf(parentOf(alias.declaration) as t.Node)?.type === 'BlockStatement';
  return isInBlock ? alias : undefined;
}

/** The two halves, or else the use that needs the pair whole. */
export function halvesOf(pair: Binding): [Half, Half] | t.Node {
  const halves: [Half, Half] = [{ members: [] }, { members: [] }];
  for (const reference of pair.references) {
    const outer = withWrappers(reference);
    const use = parentOf(outer) as t.Node;
    if (use.type === 'VariableDeclarator' && use.id.type === 'ArrayPattern') {
      for (const [index, element] of use.id.elements.entries()) {
        const half = halves[index];
        const alias = adoptable(element, pair);
        if (!element) continue;
        if (!half || half.alias || !alias || outer !== reference || use.id.typeAnnotation) {
          return use;
        }
        half.alias = alias;
      }
      continue;
    }
    const half = isMember(use) && use.object === reference && halves[Number(keyOf(use))];
    if (!half || isAssignedTo(use)) return use;
    const holder = parentOf(use);
    const alias = holder?.type === 'VariableDeclarator' ? adoptable(holder.id, pair) : undefined;
    if (alias && !half.alias) half.alias = alias;
    else half.members.push(use);
  }
  return halves;
}
