import { useCallback, useState } from 'react';

interface PagerProps {
  page: number;
  onPageChange: (page: number) => void;
}

const jumpToEnd = (go: PagerProps['onPageChange']) => go(99);

const Last = ({ onPageChange }: Pick<PagerProps, 'onPageChange'>) => (
  <button onClick={() => jumpToEnd(onPageChange)}>End</button>
);

const Pager = ({ page, onPageChange }: PagerProps) => (
  <p>
    {page} <Last onPageChange={onPageChange} />
  </p>
);

export function Book(props: Omit<PagerProps, 'onPageChange'>) {
  const [page, setPage] = useState(1);

  const handlePageChange = useCallback((page: number) => setPage(page), []);

  return <Pager {...props} page={page} onPageChange={handlePageChange} />;
}
