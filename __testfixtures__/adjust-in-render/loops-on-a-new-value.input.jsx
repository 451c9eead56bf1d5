import { useEffect, useState } from 'react';
import { useFilters } from 'filter-kit';

export function List() {
  const filters = useFilters();
  const [page, setPage] = useState(1);
  useEffect(() => setPage(1), [filters]);
  return <button onClick={() => setPage(2)}>{page}</button>;
}
