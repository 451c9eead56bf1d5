/** The terms in which the table speaks of a package. */

export type Fact =
  /** Calling it changes nothing, and depends on the arguments alone. */
  | 'pure'
  /** Pure, but what it returns may be the caller's own: nothing is known of a call on that. */
  | 'sharing'
  /** Runs its second argument, and is as pure as that is. */
  | 'iterating'
  /** As `sharing`, and what follows its first argument may be a function, which it calls. */
  | 'calling'
  /** Runs its second argument on a draft of its first, which that may change. */
  | 'drafting'
  /** Checks a value against a schema, and is as pure as the functions in that schema. */
  | 'validating'
  /** Calling it acts on the outside. */
  | 'impure'
  /** Pure, but for changing its first argument. */
  | 'mutating'
  /** As `mutating`, and it changes the objects inside that argument too. */
  | 'merging'
  /** A method that reads when it has no argument, and is `mutating` when it has one. */
  | 'accessor'
  /** Gives an id, a random value or the time. */
  | 'nondeterministic'
  /** Pure when given a date; without one, it gives the time. */
  | 'clock'
  /** Depends on the machine's locale or time zone. */
  | 'localized'
  /** Reads something that changes without a render. */
  | 'live'
  /** Gives an object whose members change without a render. */
  | 'observable'
  /** Returns a string, or a boolean. */
  | 'string'
  | 'boolean'
  /** Is a string, or else `null` or `undefined`. */
  | 'text'
  /** Returns its first argument, or a function that gives the same results. */
  | 'forwarding'
  /** As `forwarding`, for a function of one parameter: its cache overlooks any others. */
  | 'indexing'
  /** Returns a new function, which calls its first argument later. */
  | 'deferring'
  /** Returns a part of its first argument, or else its third. */
  | 'picking'
  /** The hook's result, and all in it, keeps its identity across a re-render. */
  | 'stable'
  /** Stable for as long as the component lives. */
  | 'constant'
  /** A new object on each call; what is in it may still be stable. */
  | 'unstable'
  /** Not to be relied on, although a shorter name is. */
  | 'doubtful'
  /** Stable, unless an option such as `select` makes it during render. */
  | 'query'
  /** Stable if it reads by a fixed name, and its other arguments are made of stable parts. */
  | 'keyed'
  /** A hook that returns what its selector picks from a store. */
  | 'selecting'
  /** A hook that keeps its result while its second argument, a dependency list, stays the same. */
  | 'memoizing'
  /** Is what the `collect` among a hook's options has returned. */
  | 'collecting'
  /** Makes a selector that keeps its result while its inputs stay the same. */
  | 'caching'
  /** A hook built on `useSyncExternalStore`, with a snapshot function that doesn't change. */
  | 'subscribing'
  /** A hook built on `useSyncExternalStore`, with another snapshot for hydration. */
  | 'hydrating';

/**
 * Exports, or members of what they return: `useQuery.data`. A last part of `*` is any other name,
 * and `.add` is a method anywhere in a chain.
 */
export type FactLists = Partial<Record<Fact, string>>;

export interface Library {
  packages: string[];
  /** The versions that the facts were checked against. */
  version: string;
  facts: FactLists;
  /** By range of versions, what holds there instead. An unknown version counts as in every range. */
  except?: Record<string, FactLists>;
  /** For hooks that are generated: a pattern of their names, and the name that facts use. */
  generated?: [pattern: RegExp, replacement: string];
}
