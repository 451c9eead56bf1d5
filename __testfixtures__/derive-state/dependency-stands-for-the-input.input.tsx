import { useEffect, useState } from 'react';

export function Cart({ skus }: { skus: string[] }) {
  const [summary, setSummary] = useState('');
  const [sorted, setSorted] = useState<string[]>([]);

  useEffect(() => {
    setSummary(skus.join(' + '));
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [JSON.stringify(skus)]);

  useEffect(() => {
    setSorted(skus.toSorted());
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [skus.length]);

  return <p title={summary}>{sorted.join()}</p>;
}
