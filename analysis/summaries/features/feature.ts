/** What code can do that matters when it is mounted, skipped or run at another time. */

export type Feature =
  /** A state, a memo, a field or the focus: something that a remount resets. */
  | 'state'
  /** An effect or a live region, which a remount starts again. */
  | 'restart'
  /** Code that throws on a server, or gives other markup there. */
  | 'browser'
  /** A value in which a server and a browser differ, although it works on both. */
  | 'differs'
  /** An effect that sets state, so that something here is a render behind. */
  | 'update'
  /** An effect that acts on the outside. */
  | 'action'
  /** An effect that calls back into the components above, or acts after it is gone. */
  | 'callback'
  /** An effect that does so, or stores under a key, again for each new input. */
  | 'reaction'
  /** A field whose `defaultValue` may change. It follows that once hydrated, and not once created. */
  | 'default-value'
  /** A cleanup that calls back, or reads the latest props. */
  | 'parting'
  /** An effect that changes an object that it is given, in place. */
  | 'fills-given'
  /** A read of a ref or a shared variable, which only a later render can show up to date. */
  | 'late-read'
  /** A set during render, after which React discards the pass. */
  | 'adjustment'
  /** Code that gives up the render: it suspends, or throws. */
  | 'bail-out'
  /** A read of storage, the address or the document, which an effect may change. */
  | 'page-read'
  /** An effect that looks for elements in the whole document. */
  | 'page-search'
  /** An effect that reads a ref from above, which may not be filled yet. */
  | 'given-ref'
  | Channel
  /** An element that an HTML parser moves out of a `<p>`, or out of one like itself. */
  | `<${'div' | 'a' | 'button' | 'form'}>`;

/** What the whole page shares, so that it matters who acts last. */
export type Channel = 'focus' | 'global' | 'dispatch' | 'listener';

export const featuresThatHold = (tests: Partial<Record<Feature, boolean>>): Feature[] =>
  (Object.keys(tests) as Feature[]).filter((feature) => tests[feature]);
