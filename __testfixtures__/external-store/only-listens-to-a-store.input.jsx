import { useEffect, useState } from 'react';
import { raiseTide, readTide, subscribe } from './tide';

const Moon = () => {
  useEffect(raiseTide, []);
  return null;
};

export const Harbour = () => {
  const [isHigh, setIsHigh] = useState(() => readTide() > 1);
  useEffect(() => subscribe(() => setIsHigh(readTide() > 1)), []);
  return <p>{isHigh ? 'Sail' : 'Wait'}<Moon /></p>;
};
