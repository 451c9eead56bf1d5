import { useState } from 'react';

export function Results({ query, startPage }: { query: string; startPage: number }) {
  const [page, setPage] = useState(startPage);
  const [prevQuery, setPrevQuery] = useState(query);
  if (query !== prevQuery) {
    setPrevQuery(query);
    setPage(1);
  }

  return <button onClick={() => setPage(page + 1)}>{page}</button>;
}
