import { useState } from 'react';

interface PagerProps {
  setPage: (page: number) => void;
}

export const REQUIRED: (keyof PagerProps)[] = ['setPage'];

const Pager = ({ setPage }: PagerProps) => <button onClick={() => setPage(9)}>End</button>;

export function Book() {
  const [page, setPage] = useState(1);
  return (
    <div>
      {page}
      <Pager setPage={(page) => setPage(page)} />
    </div>
  );
}
