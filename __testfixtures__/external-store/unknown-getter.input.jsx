import { useEffect, useState } from 'react';
import { gauge } from './gauge';

export const Tank = () => {
  const [level, setLevel] = useState(0);
  useEffect(() => {
    const copy = () => setLevel(gauge.read());
    copy();
    return gauge.subscribe(copy);
  }, []);
  return <p>{JSON.stringify(level)}</p>;
};
