import { useEffect, useState } from 'react';

export function Carousel({ count }: { count: number }) {
  const [index, setIndex] = useState(0);
  useEffect(() => {
    if (index >= count) setIndex(0);
  }, [index, count]);
  return <button onClick={() => setIndex(index + 1)}>{index}</button>;
}
