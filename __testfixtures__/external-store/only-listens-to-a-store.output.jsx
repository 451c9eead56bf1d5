import { useEffect, useSyncExternalStore } from 'react';
import { raiseTide, readTide, subscribe } from './tide';

const Moon = () => {
  useEffect(raiseTide, []);
  return null;
};

function subscribeToHigh(onChange) {
  return subscribe(onChange);
}

export const Harbour = () => {
  const isHigh = useSyncExternalStore(
    subscribeToHigh,
    () => readTide() > 1,
    () => readTide() > 1,
  );
  return <p>{isHigh ? 'Sail' : 'Wait'}<Moon /></p>;
};
