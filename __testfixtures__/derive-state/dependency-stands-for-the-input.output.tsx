import { useMemo } from 'react';

export function Cart({ skus }: { skus: string[] }) {
  const summary = skus.join(' + ');

  const sorted = useMemo<string[]>(
    () => skus.toSorted(),
    // eslint-disable-next-line react-hooks/exhaustive-deps
    [skus.length],
  );

  return <p title={summary}>{sorted.join()}</p>;
}
