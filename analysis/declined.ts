/** The answer when no rewrite that is both correct and better is known. */
export interface Declined {
  kind: 'declined';
  /** One line: why, and what to do by hand. */
  reason: string;
}

export const decline = (reason: string): Declined => ({ kind: 'declined', reason });

export const isDeclined = (value: unknown): value is Declined =>
  (value as Partial<Declined> | undefined)?.kind === 'declined';
