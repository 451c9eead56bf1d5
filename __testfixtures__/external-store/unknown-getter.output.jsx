import { useSyncExternalStore } from 'react';
import { gauge } from './gauge';

function subscribeToGauge(onChange) {
  return gauge.subscribe(onChange);
}

export const Tank = () => {
  const level = useSyncExternalStore(
    subscribeToGauge,
    () => gauge.read(),
    () => 0,
  );
  return <p>{JSON.stringify(level)}</p>;
};
