import { createHash } from 'node:crypto';

/** Ordered by a hash of the seed and the place, so that an item's rank doesn't depend on the others. */
export function shuffled<T extends { place: string }>(items: readonly T[], seed: string): T[] {
  const rankOf = ({ place }: T): string =>
    createHash('sha256').update(`${seed} ${place}`).digest('hex');
  return [...items].sort((a, b) => rankOf(a).localeCompare(rankOf(b)));
}
