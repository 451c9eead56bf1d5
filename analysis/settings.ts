/** What a user may state about an export of a package. */
export const LIBRARY_CLAIMS = ['pure', 'impure', 'stable', 'unstable'] as const;

type LibraryClaim = (typeof LIBRARY_CLAIMS)[number];

/** What the user has told us about their code base. Plain data, so that it can cross threads. */
export interface Settings {
  /** Hooks that return a `[value, setter]` pair, as `useState` does. */
  additionalStateHooks?: RegExp;
  /** Hooks that take a callback and a dependency list, as `useEffect` does. */
  additionalEffectHooks?: RegExp;
  /** `false` if the app never renders on a server. */
  serverRendering?: boolean;
  /** By package, then by export: `format`, `default`, `useCart.items`, or `*` for all the rest. */
  libraries?: Record<string, Record<string, LibraryClaim>>;
}
