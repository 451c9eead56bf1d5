import { useState } from 'react';

export function Table({ page }: { page?: { rows?: string[] } }) {
  const [lastRows, setLastRows] = useState<string[]>([]);
  if (page && page.rows && page.rows.length > 0 && page.rows !== lastRows) {
    setLastRows(page.rows);
  }
  return <p>{lastRows.join()}</p>;
}
