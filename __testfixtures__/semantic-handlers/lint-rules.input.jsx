/* eslint react/jsx-no-bind: error, no-shadow: error */
import { useState } from 'react';

const Pager = ({ setPage }) => <button onClick={() => setPage(9)}>End</button>;

export function Book() {
  const [page, setPage] = useState(1);
  return (
    <div title={page}>
      <Pager setPage={setPage} />
    </div>
  );
}
