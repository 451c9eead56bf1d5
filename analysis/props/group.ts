/** Every mention of one prop that has to change with it, and what the search could not follow. */
import type * as t from '@babel/types';
import type { Project } from '../project/project.js';
import type { Element, PropEntry } from '../react/passed-props.js';
import { localOf } from '../react/prop-uses.js';
import type { Member } from '../syntax/tree.js';

export type TypeMember = t.TSPropertySignature | t.TSMethodSignature;

/** A place where the search stopped. */
export interface Doubt {
  /** Unseen code may give the prop, or may read it. An `obstacle` is seen, and would break. */
  kind: 'supplier' | 'reader' | 'obstacle';
  at: t.Node;
  /** Such as "`Card` is passed to `register`". */
  clause: string;
  /** It only spells the name, and is settled if it turns out to be renamed too. */
  isSpelling?: boolean;
}

export class Group {
  /** The functions and classes that are given the prop. */
  readonly receivers = new Set<t.Function | t.Class>();
  readonly elements = new Set<Element>();
  /** `prop={…}`, and `prop: …` in an object. */
  readonly entries = new Set<PropEntry>();
  /** `{ prop }` in a pattern. */
  readonly patterns = new Set<t.ObjectProperty>();
  /** `props.prop`. */
  readonly accesses = new Set<Member>();
  readonly members = new Set<TypeMember>();
  /** Its name in `Pick<Props, 'prop'>` and the like. */
  readonly quotedKeys = new Set<t.Node>();
  /** Its entries in `propTypes` and in a story's `argTypes`. */
  readonly descriptions = new Set<t.ObjectMember>();
  /** The keys beside it, list by list. A new name must be in none. */
  readonly neighbours = new Set<ReadonlyMap<string, unknown> | ReadonlySet<string>>();
  readonly doubts: Doubt[] = [];
  /** Part of its type could not be read, such as a package's, so there may be more neighbours. */
  isOpenEnded = false;
  /** Something like `memo` compares it between renders. */
  isMemoized = false;
  /** `{ prop, ...rest }`: a key that is no longer taken out would travel on. */
  hasRest = false;

  constructor(readonly prop: string) {}

  /** The expressions that are the prop. */
  get reads(): t.Node[] {
    const names = [...this.patterns].flatMap((it) => localOf(it)?.references ?? []);
    return [...names, ...this.accesses];
  }

  get mentions(): t.Node[] {
    const { entries, patterns, members, quotedKeys, descriptions } = this;
    return [...entries, ...patterns, ...this.reads, ...members, ...quotedKeys, ...descriptions];
  }
}

/** The parameter in which a function takes the props, or its result. */
export type Slot = number | 'result';

/**
 * The search for a group. Whatever has the prop shares it with all that it comes from and all that
 * it goes to, so each step follows one node in both directions.
 */
export interface Search {
  readonly group: Group;
  readonly project: Project;
  /** An expression, a variable or a pattern that holds the props. */
  object(node: t.Node): void;
  /** A component, or any other function, that takes or returns them. */
  component(node: t.Node, slot?: Slot): void;
  /** A type that describes them. */
  type(node: t.Node): void;
  /** Runs a step for a node, unless it has run under this name before. */
  once(name: string, node: t.Node, step: () => void): void;
  /** Runs a step when there is nothing else to do. */
  finally(step: () => void): void;
  /** The uses of a declared name, or of an exported expression, in all files. */
  usesOf(node: t.Node): readonly t.Node[];
  doubt(kind: Doubt['kind'], at: t.Node, clause: string): void;
}
