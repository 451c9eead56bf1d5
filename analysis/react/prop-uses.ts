/** What a component does with one of its props. */
import type * as t from '@babel/types';
import { addTo } from '../collections.js';
import { memoize } from '../memoize.js';
import { bindingOf, isConstant, type Binding } from '../syntax/bindings.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  closest,
  contains,
  enclosingFunction,
  isMember,
  keyOf,
  parentOf,
  withoutDefault,
  withWrappers,
  type FunctionNode,
  type Member,
} from '../syntax/tree.js';
import { dependencyListOf } from './dependencies.js';
import { elementOfProps, isSpread, type Element } from './passed-props.js';

export interface PropUses {
  /** The places that destructure it. */
  patterns: t.ObjectProperty[];
  /** Expressions that are the prop: references to those names, and `props.name`. */
  reads: t.Node[];
  /** The elements into which it is spread along with other props. */
  spreadInto: Element[];

  /** All the props that the component mentions. */
  names: ReadonlyMap<string, unknown>;
  /** The props go somewhere whole or are read by a computed key, so the lists may be incomplete. */
  escapes: boolean;
}

/** The name that `{ key: name }` or `{ key: name = fallback }` declares. */
export const localOf = ({ value }: t.ObjectProperty): Binding | undefined =>
  bindingOf(withoutDefault(value));

/** What is done with a component's props, whichever is asked about. */
interface Index {
  /** The places that destructure a prop, or read it from `props`, by its name. */
  named: Map<string, (t.ObjectProperty | Member)[]>;
  /** The other uses, each with the props that a pattern had taken out by then. */
  wholes: { taken: Taken; element?: Element }[];
}

type Taken = readonly ReadonlySet<string>[];

const indexOf = memoize((fn: FunctionNode): Index => {
  const { named, wholes }: Index = { named: new Map(), wholes: [] };
  const addNamed = (node: t.ObjectProperty | Member, taken: Taken): void => {
    const key = keyOf(node);
    if (key === undefined) wholes.push({ taken });
    else if (!taken.some((keys) => keys.has(key))) addTo(named, key, node);
  };

  const addTarget = (target: t.Node, taken: Taken): void => {
    const holder = bindingOf(target);
    if (target.type === 'ObjectPattern') {
      const keys = new Set<string>();
      for (const property of target.properties) {
        if (property.type === 'RestElement') addTarget(property.argument, [...taken, keys]);
        else {
          addNamed(property, taken);
          keys.add(keyOf(property) ?? ' ');
        }
      }
    } else if (holder && isConstant(holder)) {
      for (const reference of holder.references) addUse(reference, taken);
    } else wholes.push({ taken });
  };

  const addUse = (reference: t.Node, taken: Taken): void => {
    const outer = withWrappers(reference);
    const parent = parentOf(outer) as t.Node;
    const element = elementOfProps(isSpread(parent) ? (parentOf(parent) as t.Node) : outer);
    if (isMember(parent) && parent.object === outer) addNamed(parent, taken);
    else if (parent.type === 'VariableDeclarator') addTarget(parent.id, taken);
    else if (parent.type !== 'JSXMemberExpression' && !dependencyListOf(outer)) {
      wholes.push({ taken, element });
    }
  };

  const [first] = fn.params;
  if (first) addTarget(withoutDefault(first) as t.Node, []);
  const hasDefaults = first?.type === 'AssignmentPattern' && !/^\{\s*\}/.test(textOf(first.right));
  const usesArguments = fileOf(fn)
    .globals.get('arguments')
    ?.some((it) => contains(fn, it));
  if (hasDefaults || usesArguments) wholes.push({ taken: [] });
  return { named, wholes };
});

export function propUsesOf(fn: FunctionNode, prop: string): PropUses {
  const { named, wholes } = indexOf(fn);
  const own = named.get(prop) ?? [];
  const patterns = own.filter((it) => it.type === 'ObjectProperty');
  const holding = wholes.filter(({ taken }) => !taken.some((keys) => keys.has(prop)));
  return {
    patterns,
    reads: own.flatMap((it): t.Node[] => (isMember(it) ? [it] : (localOf(it)?.references ?? []))),
    spreadInto: holding.flatMap((it) => it.element ?? []),

    names: named,
    escapes: holding.some((it) => !it.element) || !patterns.every(localOf),
  };
}

/** The function and the prop behind an expression that is one of its props, by name or as `props.x`. */
export function propOfRead(node: t.Node): { fn: FunctionNode; prop: string } | undefined {
  const id = bindingOf(isMember(node) ? node.object : node)?.id;
  const fn = id && enclosingFunction(id);
  if (!fn) return undefined;
  const named = isMember(node) ? node : closest(id, (it) => it.type === 'ObjectProperty');
  const prop = named && keyOf(named);
  return prop && propUsesOf(fn, prop).reads.includes(node) ? { fn, prop } : undefined;
}
