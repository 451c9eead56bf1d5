/** Finds the items that make a test fail, in about log n runs for each. */

export interface Culprit<Item, Failure> {
  item: Item;
  failure: Failure;
}

/**
 * `passing` is known to pass. Each trial adds a prefix of the suspects to what has passed, so an
 * item is never tried without the earlier ones that it may need. All but the culprits, together,
 * are the last list that passed.
 */
export async function findCulprits<Item, Failure>(
  passing: readonly Item[],
  suspects: readonly Item[],
  failureWith: (items: readonly Item[]) => Promise<Failure | undefined>,
): Promise<Culprit<Item, Failure>[]> {
  const culprits: Culprit<Item, Failure>[] = [];
  let kept = passing;
  let left = suspects;
  while (left.length > 0) {
    let failure = await failureWith([...kept, ...left]);
    if (failure === undefined) break;
    let passes = 0;
    let fails = left.length;
    while (fails - passes > 1) {
      const middle = (passes + fails) >>> 1;
      const outcome = await failureWith([...kept, ...left.slice(0, middle)]);
      if (outcome === undefined) passes = middle;
      else [fails, failure] = [middle, outcome];
    }
    culprits.push({ item: left[passes] as Item, failure: failure as Failure });
    kept = [...kept, ...left.slice(0, passes)];
    left = left.slice(fails);
  }
  return culprits;
}
