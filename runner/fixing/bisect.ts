/** Finds the items that make a test fail, in about log n runs for each. */

export interface Culprit<Item, Failure> {
  item: Item;
  failure: Failure;
}

export interface Trials<Item, Failure> {
  failureWith(items: readonly Item[]): Promise<Failure | undefined>;
  /** Does the failure point to this item? A wrong hint costs one more run. */
  pointsTo?(failure: Failure, item: Item): boolean;
  onCulprit?(culprit: Culprit<Item, Failure>): void;
}

/**
 * `passing` is known to pass. Each trial adds a prefix of the suspects to what has passed, so an
 * item is tried with the earlier ones that it may need. All but the culprits, together, are the
 * last list that passed.
 */
export async function findCulprits<Item, Failure>(
  passing: readonly Item[],
  suspects: readonly Item[],
  { failureWith, pointsTo, onCulprit }: Trials<Item, Failure>,
): Promise<Culprit<Item, Failure>[]> {
  const culprits: Culprit<Item, Failure>[] = [];
  let kept = passing;
  let left = suspects;
  while (left.length > 0) {
    const first = await failureWith([...kept, ...left]);
    if (first === undefined) break;
    const likely = new Set(left.filter((item) => pointsTo?.(first, item)));
    left = [...left.filter((item) => !likely.has(item)), ...likely];

    let failure: Failure = first;
    let passes = 0;
    let fails = left.length;
    // The first trial leaves out just the likely ones.
    let middle = left.length - likely.size;
    while (fails - passes > 1) {
      if (middle <= passes || middle >= fails) middle = (passes + fails) >>> 1;
      const outcome = await failureWith([...kept, ...left.slice(0, middle)]);
      if (outcome === undefined) passes = middle;
      else [fails, failure] = [middle, outcome];
    }
    const culprit = { item: left[passes] as Item, failure };
    culprits.push(culprit);
    onCulprit?.(culprit);
    kept = [...kept, ...left.slice(0, passes)];
    left = left.slice(fails);
  }
  return culprits;
}
