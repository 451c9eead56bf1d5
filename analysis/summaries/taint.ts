/** The terms in which a value is followed forwards, to all that could remember it. */
import type { Place } from './places.js';

/** Steps of a path that are no property names. */
export const ANY_KEY = '*';
/** A function whose result depends on the value. */
export const GETTER = '()';
/** A function that uses the value, and returns nothing. */
export const HANDLER = '(void)';
/** A React element that holds the value. Its component has been followed already. */
export const ELEMENT = '<>';

/**
 * How the value has been combined with others that change. Alone, a stale value equals the one
 * that was committed before. Mixed, it can give a result that no settled render has.
 */
export type Mix = 'none' | 'and' | 'or' | 'any';

/** How an expression depends on the value. */
export interface Taint {
  /** The keys under which it holds the value. With none, it is the value or is made from it. */
  path: readonly string[];
  mix: Mix;
  /** It was looked up, as in `rows[index]`, and so may be missing. */
  isLookup?: boolean;
}

const LONGEST_PATH = 4;

export const whole = ({ mix }: Taint): Taint => ({ path: [], mix });

export const under = (key: string, taint: Taint): Taint => ({
  ...taint,
  path: [key, ...taint.path].slice(0, LONGEST_PATH),
});

export const holdsFunction = ({ path }: Taint): boolean =>
  path.includes(GETTER) || path.includes(HANDLER);

/** What is read from `key` of a tainted object, or from any key. `undefined` if that is clean. */
export function atKey(taint: Taint, key: string | undefined): Taint | undefined {
  const [first, ...path] = taint.path;
  if (first === undefined) return whole(taint);
  if (first === GETTER || first === HANDLER || first === ELEMENT) return taint;
  const matches = key === undefined || key === first || (first === ANY_KEY && key !== 'length');
  return matches ? { ...taint, path } : undefined;
}

export const mixedBy = (taint: Taint, by: Mix): Taint => ({
  ...taint,
  mix: taint.mix === 'none' || taint.mix === by ? by : 'any',
});

export type SinkKind =
  /** Takes the value once, as its component mounts: `useState(value)`, `defaultValue`. */
  | 'capture'
  /** Shows it in a live region, which announces only changes. */
  | 'live-region'
  /** It is the `value` of a field, which keeps what it shows when that goes missing. */
  | 'field'
  /** A handler uses it when the focus moves, which an effect may cause. */
  | 'focus-handler'
  /** It is a style that another in the same object overlaps, as `border` does `borderTop`. */
  | 'style'
  /** Render gives it to a built-in that throws on text of the wrong form. */
  | 'parse'
  /** A memo or an effect reads it, or the elements that show it, and doesn't run again for it. */
  | 'unlisted'
  /** An effect runs again for it, and what the earlier run did is not overwritten. */
  | 'trace'
  /** An effect runs again for it, and acts on the outside each time. */
  | 'action'
  /** An effect runs again for it, and overwrites what the user may have set. */
  | 'reset'
  /** Render puts it where it outlives the render, or sets state by it. */
  | 'store'
  /** It decides whether other code is rendered. */
  | 'gate'
  /** Render takes apart what was looked up with it. */
  | 'lookup'
  /** For a setter: an effect or a `ref` calls it while React commits. */
  | 'commit'
  /** For a setter: a listener calls it, and a command may set that off at once. */
  | 'listener'
  /** For a setter: so may a command to the element or handle that a ref holds. */
  | 'handle'
  /** For a setter: a handler calls it when the focus moves, which an effect may cause. */
  | 'focus'
  /** For a setter: it is called in a transition. */
  | 'transition'
  /** For a setter: this call runs it. */
  | 'call'
  /** For a setter: an event of this element does. */
  | 'event'
  /** For a setter: a timer or a promise does. */
  | 'later'
  /** For a setter: code out of sight holds it, and may call it at any time. */
  | 'outside'
  | 'unknown';

/** Code that a gate lets through. */
export interface Region {
  place: Place;
  /** The stale value can hide it for one render, and so reset it. */
  mayRemount: boolean;
  /** The stale value can show it for one render only. */
  mayFlash: boolean;
  /** It shows `children` or a render prop. */
  showsGiven?: boolean;
}

export interface Sink {
  kind: SinkKind;
  place: Place;
  /** It can tell a stale render from the render before, and not only from the one after. */
  seesUpdates: boolean;
  regions?: Region[];
  /** For a `trace`, the call or the assignment that leaves it. */
  cause?: Place;
}

/** Where following starts in a function: a parameter, or an expression. */
export interface Start {
  place: Place;
  taint: Taint;
  isParameter?: boolean;
}

/** The value goes on into other code. */
export interface Edge extends Start {
  /** The element or call that hands it on. */
  via: Place;
  /** That code may mount in another render than this code. */
  isConditional: boolean;
  /** It goes on through a state that an effect sets, and so a render later. */
  isDelayed?: boolean;
}

/** What one function does with a value. Plain data. */
export interface FlowSummary {
  sinks: Sink[];
  edges: Edge[];
  returns: Taint[];
}

/** A `value` is followed to what keeps it; a `setter` to what calls it. */
export type Subject = 'value' | 'setter';
