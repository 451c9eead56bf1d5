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

/** Shortens the quoted code, and never the sentence around it. */
function fitted(message: string): string {
  let text = message;
  for (let width = 40; text.length > LONGEST_RISK_MESSAGE && width >= 8; width -= 4) {
    text = message.replace(/`([^`]*)`/g, (whole, code: string) => {
      const characters = [...code];
      return characters.length > width ? `\`${characters.slice(0, width - 1).join('')}…\`` : whole;
    });
  }
  return text;
}

export const risk = (code: RiskCode, at: t.Node, message: string): Risk => ({
  code,
  at,
  message: fitted(message),
});
