import { useEffect, useRef, useState } from 'react';

export const Ledger = ({ count }) => {
  const [hasNews, setHasNews] = useState(false);
  const listRef = useRef(null);
  const lastCount = useRef(count);
  const lastSeen = useRef(count);

  useEffect(() => {
    if (count < lastCount.current) {
      setHasNews(false);
      listRef.current.scrollTo(0, 0);
    }
    lastCount.current = count;
  }, [count]);
  // flagged
  useEffect(() => {
    if (count < lastSeen.current) setHasNews(false);
    lastSeen.current = count;
  }, [count]);
  return <List ref={listRef} hasNews={hasNews} onNews={setHasNews} />;
};
