import { useEffect, useState } from 'react';

export function Table({ page }: { page?: { rows?: string[] } }) {
  const [lastRows, setLastRows] = useState<string[]>([]);
  useEffect(() => {
    if (!page) return;
    if (page.rows && page.rows.length > 0) setLastRows(page.rows);
  }, [page]);
  return <p>{lastRows.join()}</p>;
}
