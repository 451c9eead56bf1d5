/** What a rewrite leaves with no use: a constant, a helper, a prop that only the effect read. */
import type * as t from '@babel/types';
import { quote } from '../../analysis/phrases.js';
import { isExported } from '../../analysis/project/exports.js';
import type { Project } from '../../analysis/project/project.js';
import { isHookCall, isReactCall } from '../../analysis/react/api.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import { importOf, referencesIn, type Binding } from '../../analysis/syntax/bindings.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import {
  contains,
  findInside,
  isCall,
  isFunction,
  parentOf,
  spanOf,
  unwrap,
  type Span,
} from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { removingItems } from '../../edits/lists.js';
import { replacing, type Splice } from '../../edits/splice.js';
import { soleStatementOf } from '../../edits/statements.js';
import { decline, type Declined } from '../../engine/transform.js';

export interface Leftovers {
  statements: t.Node[];
  /** These take names out of destructuring patterns. */
  splices: Splice[];
  /** Every name that loses a use, which no other rewrite may leave unused at the same time. */
  losing: Binding[];
}

function isInert(wrapped: t.Node | null | undefined, project: Project): boolean {
  const node = wrapped && unwrap(wrapped);
  if (!node || isFunction(node) || isReactCall(node, 'useCallback', 'useEffectEvent')) return true;
  if (isCall(node) && isReactCall(node, 'useRef')) return isInert(node.arguments[0], project);
  const computation = isCall(node) && isReactCall(node, 'useMemo') && node.arguments[0];
  if (computation && isFunction(computation)) return isInert(computation.body, project);
  return !findInside(node, isHookCall) && impuritiesOf(node, project).length === 0;
}

/** `const name = …` or `const { name } = …` */
function isOnlyName({ declaration, id }: Binding): boolean {
  const target = declaration.type === 'VariableDeclarator' ? declaration.id : undefined;
  return (
    target === id ||
    (target?.type === 'ObjectPattern' &&
      target.properties.length === 1 &&
      target === parentOf(parentOf(id) as t.Node))
  );
}

function propertyOf({ id }: Binding): t.Node | undefined {
  const parent = parentOf(id);
  const property = parent?.type === 'AssignmentPattern' ? parentOf(parent) : parent;
  return property?.type === 'ObjectProperty' ? property : undefined;
}

/**
 * What else must go once the `dropped` nodes are gone, apart from what `excerpts` saved of them.
 * `ifStuck` says what becomes of an unused name whose declaration has to stay.
 */
export function leftoversOf(
  dropped: readonly t.Node[],
  excerpts: Excerpts,
  project: Project,
  ifStuck: 'decline' | 'unname' | 'unname or leave' = 'decline',
): Leftovers | Declined {
  const mayUnname = ifStuck !== 'decline';
  const gone = [...dropped];
  const isGone = (node: t.Node): boolean =>
    gone.some((outer) => contains(outer, node)) && !excerpts.has(node);
  const statements: t.Node[] = [];
  const properties = new Set<t.Node>();
  const unnamed = new Map<Binding, t.Node | Span>();
  const losing = new Set<Binding>();

  for (const root of gone) {
    for (const { node, binding } of referencesIn(root)) {
      if (!isGone(node) || gone.some((outer) => contains(outer, binding.id))) continue;
      if (importOf(binding) || (!binding.scope.parent && isExported(binding))) continue;
      // Code that moves keeps the name in use, whatever other rewrites drop.
      if (binding.references.some((it) => excerpts.has(it))) continue;
      losing.add(binding);
      if (!binding.references.every(isGone)) continue;

      const { declaration } = binding;
      const property = propertyOf(binding);
      const pattern = property && (parentOf(property) as t.ObjectPattern);
      // Beside `...rest`, an unused name still does its job: it keeps a key out.
      if (pattern?.properties.at(-1)?.type === 'RestElement') continue;
      const statement = binding.kind === 'param' ? undefined : soleStatementOf(declaration);
      const init = declaration.type === 'VariableDeclarator' ? declaration.init : undefined;
      if (property && pattern?.properties.some((it) => it !== property && !properties.has(it))) {
        properties.add(property);
        gone.push(property);
      } else if (statement && !property && isInert(init, project)) {
        statements.push(statement);
        gone.push(statement);
      } else if (mayUnname && stateOfValue(node)?.setter && stateOfValue(node)?.value === binding) {
        // `const [, setOpen] = useState()` still renders again when it is set.
        unnamed.set(binding, binding.id);
      } else if (
        mayUnname &&
        statement &&
        isOnlyName(binding) &&
        isCall(init) &&
        isHookCall(init)
      ) {
        // A hook is still called for what it does.
        unnamed.set(binding, { start: spanOf(statement).start, end: spanOf(init).start });
      } else if (ifStuck !== 'unname or leave') {
        return decline(
          `${quote(binding.name)} would be left unused; decide by hand whether it should go too.`,
        );
      }
    }
  }
  const patterns = new Set([...properties].map((it) => parentOf(it) as t.ObjectPattern));
  const splices = [...patterns].flatMap((pattern) =>
    removingItems(fileOf(pattern), pattern.properties, (it) => properties.has(it)),
  );
  splices.push(...[...unnamed.values()].map((span) => replacing(span, '')));
  return { statements, splices, losing: [...losing] };
}
