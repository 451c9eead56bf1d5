/** Phrases that the runner's messages share. */

/** Beyond this, a list says "and 2 more". */
const MOST_NAMES = 3;

export function someOf(names: readonly string[], most = MOST_NAMES): string {
  const more = names.length > most ? ` and ${names.length - most} more` : '';
  return names.slice(0, most).join(', ') + more;
}

export const countOf = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${amount} ${amount === 1 ? noun : plural}`;
