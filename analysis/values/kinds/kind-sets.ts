/** Sets of the kinds that a value may have. */
import type * as t from '@babel/types';
import type { Project } from '../../project/project.js';
import type { Value } from '../flow/value.js';

export type Kind =
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'symbol'
  | 'null'
  | 'undefined'
  | 'array'
  | 'object'
  | 'function';

export interface Kinds {
  /** What the value is known to be at times, by syntax, annotation or use. */
  possible: ReadonlySet<Kind>;
  /** Nothing else is possible. */
  isComplete: boolean;
  /** False when it provably isn't: no number, or only literals, lengths and the like. */
  mayBeNaN: boolean;
  /** The project's classes of which its type says that it may be an instance. */
  classes?: readonly t.Class[];
}

/** One question about kinds, while it is being answered. */
export interface Inference {
  project: Project;
  kindsOf(value: Value): Kinds;
}

export const only = (...kinds: Kind[]): Kinds => ({
  possible: new Set(kinds),
  isComplete: true,
  mayBeNaN: kinds.includes('number'),
});

export const anything = (): Kinds => ({ possible: new Set(), isComplete: false, mayBeNaN: true });

/** A number that is never `NaN`. */
export const count = (): Kinds => ({ ...only('number'), mayBeNaN: false });

export const union = (all: readonly Kinds[]): Kinds => ({
  possible: new Set(all.flatMap(({ possible }) => [...possible])),
  isComplete: all.every(({ isComplete }) => isComplete),
  mayBeNaN: all.some(({ mayBeNaN }) => mayBeNaN),
  classes: all.flatMap(({ classes }) => classes ?? []),
});

export const without = (kinds: Kinds, ...dropped: Kind[]): Kinds => ({
  ...kinds,
  possible: new Set([...kinds.possible].filter((kind) => !dropped.includes(kind))),
});

export const isOnly = ({ possible, isComplete }: Kinds, ...allowed: Kind[]): boolean =>
  isComplete && [...possible].every((kind) => allowed.includes(kind));

/** Is it compared by value, so that it has no identity to lose? */
export const isPrimitive = (kinds: Kinds): boolean =>
  isOnly(kinds, 'string', 'number', 'bigint', 'boolean', 'null', 'undefined');
