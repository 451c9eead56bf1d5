import { useSyncExternalStore } from 'react';
import { gauge } from './gauge';

const initialLevel = [];

function subscribeToGauge(onChange) {
  return gauge.subscribe(onChange);
}

export const Tank = () => {
  const level = useSyncExternalStore(
    subscribeToGauge,
    () => gauge.value,
    () => initialLevel,
  );
  return <p>{JSON.stringify(level)}</p>;
};
