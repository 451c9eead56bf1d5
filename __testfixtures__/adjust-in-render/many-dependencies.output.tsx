import { useState } from 'react';

interface Filters {
  query: string;
  sort: { column: string };
  pageSize: number;
}

export function Pager({ query, sort, pageSize }: Filters) {
  const [page, setPage] = useState(1);
  const [prevQuery, setPrevQuery] = useState(query);
  const [prevSortColumn, setPrevSortColumn] = useState(sort.column);
  const [prevPageSize, setPrevPageSize] = useState(pageSize);
  if (
    query !== prevQuery ||
    sort.column !== prevSortColumn ||
    !Object.is(pageSize, prevPageSize)
  ) {
    setPrevQuery(query);
    setPrevSortColumn(sort.column);
    setPrevPageSize(pageSize);
    setPage(1);
  }
  return <button onClick={() => setPage(page + 1)}>{page}</button>;
}
