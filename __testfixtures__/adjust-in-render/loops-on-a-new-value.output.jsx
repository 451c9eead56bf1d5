import { useState } from 'react';
import { useFilters } from 'filter-kit';

export function List() {
  const filters = useFilters();
  const [page, setPage] = useState(1);
  const [prevFilters, setPrevFilters] = useState(filters);
  if (!Object.is(filters, prevFilters)) {
    setPrevFilters(filters);
    setPage(1);
  }
  return <button onClick={() => setPage(2)}>{page}</button>;
}
