import { useSyncExternalStore } from 'react';
import { gauge } from './gauge';

const initialLevel = [];

function subscribeToLevel(onChange) {
  return gauge.subscribe(onChange);
}

export const Tank = () => {
  const level = useSyncExternalStore(
    subscribeToLevel,
    () => gauge.value,
    () => initialLevel,
  );
  return <p>{JSON.stringify(level)}</p>;
};
