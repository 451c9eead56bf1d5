import { useSyncExternalStore } from 'react';
import { gauge } from './gauge';

function subscribeToGauge(onChange) {
  return gauge.subscribe(onChange);
}

export const Tank = () => {
  const level = useSyncExternalStore(
    subscribeToGauge,
    () => gauge.value,
    () => 0,
  );
  return <p>{JSON.stringify(level)}</p>;
};
