/* eslint react/jsx-no-bind: error, no-shadow: error */
import { useCallback, useState } from 'react';

const Pager = ({ onPageChange }) => <button onClick={() => onPageChange(9)}>End</button>;

export function Book() {
  const [page, setPage] = useState(1);
  const handlePageChange = useCallback((nextPage) => setPage(nextPage), []);
  return (
    <div title={page}>
      <Pager onPageChange={handlePageChange} />
    </div>
  );
}
