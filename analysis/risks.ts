/** The things that a rewrite may be unable to prove. The codes are a promise to users. */
import type * as t from '@babel/types';

/** Each code, with the line that `list` shows. Its page is `docs/risks/<code>.md`. */
export const RISKS = {
  'can-throw': 'The moved code may throw in a render that did not run it before',
  impure: 'The moved code may act on the outside, or read something that changes there',
  'server-render': 'A server, or hydration, now runs code or shows markup that it did not',
  'render-loop': 'A value that render compares may be new each time, so render would loop',
  'first-value': 'Something keeps the first value of the state, and that is now another',
  'stale-value': 'Something acted on the in-between value, which no longer appears',
  'write-order': 'The state is also set elsewhere, and another write may now win',
  recomputed: 'The state kept its last value where it is now worked out again',
  remount: 'A new key resets more than the effect did',
  'event-phase': 'The work now follows the event, and no longer the change of state',
  'unseen-caller': 'A caller that could not be read may still use the old prop',
  'display-name': 'A component changes its name in DevTools and in error stacks',
  'react-bug': 'Setting state during render here may meet a known bug in React',
  unknown: 'The value goes into code that could not be followed',
} as const;

export type RiskCode = keyof typeof RISKS;

export const RISK_CODES = Object.keys(RISKS) as RiskCode[];

export interface Risk {
  code: RiskCode;
  /** Where a reviewer looks to decide. */
  at: t.Node;
  /** One sentence, in the code's own names. */
  message: string;
}

export const LONGEST_RISK_MESSAGE = 160;

const SHORTEST_QUOTE = 8;

/** Shortens the longest quote, again and again. The sentence around them stays whole. */
function withShorterQuotes(
  message: string,
  mayShorten: (code: string) => boolean,
  least: number,
): string {
  const parts = message.split('`').map((part) => [...part]);
  const quotes = parts.filter((part, index) => index % 2 === 1 && mayShorten(part.join('')));
  for (let excess = message.length - LONGEST_RISK_MESSAGE; excess > 0; excess--) {
    const [longest] = quotes.sort((a, b) => b.length - a.length);
    if (!longest || longest.length <= least) break;
    longest.splice(-2, 2, '…');
  }
  return parts.map((part) => part.join('')).join('`');
}

/** A reviewer searches for names, so those are the last to be cut. */
function fitted(message: string): string {
  if (message.length <= LONGEST_RISK_MESSAGE) return message;
  const isCode = (code: string): boolean => !/^[\w$.]+$/.test(code);
  const text = withShorterQuotes(message, isCode, 3 * SHORTEST_QUOTE);
  const bare = text.length > LONGEST_RISK_MESSAGE ? text.replace(/(?<=`) in `[\w$]+`/g, '') : text;
  return withShorterQuotes(bare, () => true, SHORTEST_QUOTE);
}

export const risk = (code: RiskCode, at: t.Node, message: string): Risk => ({
  code,
  at,
  message: fitted(message),
});

/** More of one code would not help a reviewer to decide. */
const MOST_OF_A_CODE = 3;

export function fewOfEach(risks: readonly Risk[]): Risk[] {
  const counts = new Map<RiskCode, number>();
  return risks.filter(({ code, at }, index) => {
    if (risks.findIndex((it) => it.code === code && it.at === at) < index) return false;
    return (counts.set(code, (counts.get(code) ?? 0) + 1).get(code) as number) <= MOST_OF_A_CODE;
  });
}

export const hasEnoughOf = (code: RiskCode, risks: readonly Risk[]): boolean =>
  fewOfEach(risks).filter((it) => it.code === code).length === MOST_OF_A_CODE;
