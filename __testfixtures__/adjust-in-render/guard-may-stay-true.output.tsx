import { useState } from 'react';

export function Carousel({ count }: { count: number }) {
  const [index, setIndex] = useState(0);
  const [prevIndex, setPrevIndex] = useState(index);
  const [prevCount, setPrevCount] = useState(count);
  if (index !== prevIndex || !Object.is(count, prevCount)) {
    setPrevIndex(index);
    setPrevCount(count);
    if (index >= count) setIndex(0);
  }
  return <button onClick={() => setIndex(index + 1)}>{index}</button>;
}
