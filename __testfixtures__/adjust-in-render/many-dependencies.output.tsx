import { useState } from 'react';

interface Filters {
  query: string;
  sort: { column: string };
  pageSize: number;
}

export function Pager({ query, sort, pageSize }: Filters) {
  const [page, setPage] = useState(1);
  const [prevPageSources, setPrevPageSources] = useState({
    query,
    sortColumn: sort.column,
    pageSize,
  });
  if (
    query !== prevPageSources.query ||
    sort.column !== prevPageSources.sortColumn ||
    !Object.is(pageSize, prevPageSources.pageSize)
  ) {
    setPrevPageSources({ query, sortColumn: sort.column, pageSize });
    setPage(1);
  }
  return <button onClick={() => setPage(page + 1)}>{page}</button>;
}
