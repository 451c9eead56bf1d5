import { useEffect, useState } from 'react';

export function Harvest({ weights, least }: { weights: number[]; least: number }) {
  const [ripeCount, setRipeCount] = useState(0);
  const [ripe, setRipe] = useState<number[]>([]);
  const [labels, setLabels] = useState<string[]>([]);
  useEffect(() => {
    const heavy = weights.filter((weight) => weight >= least);
    // For the crate's label.
    setRipeCount(heavy.length);
    setRipe(heavy);
    setLabels(heavy.map((weight) => `${weight} g`));
  }, [weights, least]);

  const [total, setTotal] = useState(0);
  const [isFull, setIsFull] = useState(false);
  useEffect(() => {
    const total = weights.length * least;
    setTotal(total);
    setIsFull(total > 4);
  }, [weights, least]);

  return <p title={`${total} ${isFull}`}>{`${ripeCount}: ${ripe.join()} ${labels.join()}`}</p>;
}
