import { useEffect, useRef, useState } from 'react';

export function Results({ query, startPage }: { query: string; startPage: number }) {
  const [page, setPage] = useState(startPage);
  const isFirstRun = useRef(true);

  useEffect(() => {
    if (isFirstRun.current) {
      isFirstRun.current = false;
      return;
    }
    setPage(1);
  }, [query]);

  return <button onClick={() => setPage(page + 1)}>{page}</button>;
}
