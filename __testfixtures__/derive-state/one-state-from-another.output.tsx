import { useMemo } from 'react';

export function Harvest({ weights, least }: { weights: number[]; least: number }) {
  const ripe = useMemo<number[]>(
    () => weights.filter((weight) => weight >= least),
    [weights, least],
  );
  // For the crate's label.
  const ripeCount = ripe.length;
  const labels = useMemo<string[]>(() => ripe.map((weight) => `${weight} g`), [ripe]);

  const total = weights.length * least;
  const isFull = total > 4;

  return <p title={`${total} ${isFull}`}>{`${ripeCount}: ${ripe.join()} ${labels.join()}`}</p>;
}
